# flags: --brief
def scale(x, factor=2.0, offset=0.0):
    return x * factor + offset

print(scale(3.0, offset=1.0))
