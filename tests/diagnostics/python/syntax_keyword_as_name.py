def a():
    class = 1
def b(from):
    pass
def c():
    pass = 1
def d():
    f(lambda=1)
