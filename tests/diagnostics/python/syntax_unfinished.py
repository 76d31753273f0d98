def a():
    x = 1 +
def b():
    x = 1 if x
def c():
    for x range(3):
        pass
def d():
    x = 1 \ 2
def e():
    x.
