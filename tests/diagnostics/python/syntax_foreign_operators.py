def a(x):
    return x && 1
def b(x):
    x++
def c(x):
    return !x
def d(x):
    return x === 1
def e(x):
    return x => 1
