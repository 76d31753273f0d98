# A module runs at its first import, wherever that stands, and its variables are shared.
print("main starts")


def later():
    from lib.counter import bump

    return bump(10)


print(later())
import lib.counter as counter
from lib.counter import bump, count

bump()
print(count, counter.count)
counter.count = 0.5
print(bump(), counter.__name__, __name__)
