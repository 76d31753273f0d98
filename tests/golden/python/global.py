# flags: --brief
level = 1.0

def double():
    global level
    level *= 2.0

double()
print(level)
