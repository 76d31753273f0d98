# flags: --brief
def first(*numbers):
    return numbers[0]

print(first(1.5, 2.5))
