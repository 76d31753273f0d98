count = 1


def reads_too_soon():
    print(count)
    count = 2


def deletes():
    value = 1
    del value
    return value


def closes_too_soon():
    def inner():
        return later

    inner()
    later = 1


def after_handler():
    error = "before"
    try:
        raise KeyError
    except KeyError as error:
        pass
    return error


def only_sometimes(flag=False):
    if flag:
        value = 1
    return value


for attempt in (reads_too_soon, deletes, closes_too_soon, after_handler, only_sometimes):
    try:
        attempt()
    except NameError as caught:
        print(type(caught).__name__, caught)
try:
    print(caught)
except NameError as error:
    print(error)
print(len("abc"))
len = 7
print(len)
del len
print(len("ab"))
try:
    class Node:
        def link(self, other: Node):
            pass
except NameError as error:
    print(error)
