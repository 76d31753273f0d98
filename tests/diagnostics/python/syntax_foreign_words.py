def a():
    return new Dog()
def b():
    var x = 1
def c():
    // note
class D extends E:
    pass
def f(x) {
}
def g():
    for (i = 0; i < 3; i++):
        pass
