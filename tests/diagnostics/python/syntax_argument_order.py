def a(): f(x=1, 2)
def b(): f(x=1, x=2)
def c(): f(x for x in y, 1)
