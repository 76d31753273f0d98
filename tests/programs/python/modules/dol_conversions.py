from lib.shapes import *

print(RATIO, MARK, DEBUG, twice(21), byte(255), byte(True), same_letter("ß"), negated(False), greet("Zoë"))


def attempt(action, *arguments):
    try:
        print(action(*arguments))
    except (TypeError, OverflowError, AttributeError) as error:
        print(type(error).__name__ + ":", error)


for value in (7, 256, -1, 1.5, "7", None):
    attempt(byte, value)
attempt(lambda: twice(2**52 - 1))
attempt(lambda: twice(2**52))
attempt(lambda: LIMIT)
attempt(lambda: same_letter("ab"))
attempt(lambda: negated(1))
attempt(lambda: moved(None))
attempt(lambda: Point())
attempt(lambda: Point(1, 2, 3))
attempt(lambda: Point(1, x=2))
attempt(lambda: Point(1, z=2))
attempt(lambda: Box(origin(), 0).next.depth)
attempt(lambda: setattr(origin(), "z", 1))
attempt(lambda: setattr(Box(origin(), 0), "depth", 128))
