def note(label, value=None):
    print(label)
    return value


def marks(label):
    print("make", label)
    return lambda target: note("apply " + label, target)


@marks("outer")
@marks("inner")
def function(a=note("default a"), *, b=note("default b")):
    pass


@marks("class")
class Child(note("base", object)):
    note("body")


def outer():
    def inner():
        pass

    return inner.__qualname__, (lambda: 0).__qualname__


print(outer(), __name__, ...)
if __name__ != "__main__":
    import not_even_looked_for
else:
    print("run as a program")
