# flags: --brief
x = 1.0
while x < 100.0:
    x *= 3.0
    if x == 27.0:
        break
print(x)
