# flags: --brief
def sign(x):
    if x > 0.0 and x < 100.0:
        return 1
    elif x == 0.0:
        return 0
    else:
        return -1

print(sign(2.5))
