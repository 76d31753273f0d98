# flags: --brief
def mix(a, b):
    return a * b + a // b

print(mix(7, 2))
