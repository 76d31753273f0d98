# The product is a multiple of 2^64, so in an i64 it would wrap around to 0.
def square(n):
    return n * n


for n in [2**10, 2**32]:
    print(square(n) > 0 and n)
