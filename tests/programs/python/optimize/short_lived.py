# Objects that stay within one function behave as objects, whether or not they reach the heap.

class Point:
    def __init__(self, x, y):
        self.x = x
        self.y = y

    def __add__(self, other):
        return Point(self.x + other.x, self.y + other.y)


class Segment:
    def __init__(self, start, end):
        self.start = start
        self.end = end


def running_sum(count):
    total = Point(0, 0)
    for i in range(count):
        total = total + Point(i, 2 * i)
    return total.x * 1000 + total.y


def two_names(same):
    a = Point(1, 2)
    b = a if same else Point(1, 2)
    b.x = 10
    return a.x


def previous_round(count):
    last = Point(0, 0)
    total = 0
    for i in range(count):
        current = Point(i, i)
        total += last.x
        last = current
        current.x += 100
    return total


def nested():
    shared = Point(1, 1)
    segment = Segment(shared, shared)
    segment.start.x = 9
    return segment.end.x


def maybe(make):
    point = None
    if make:
        point = Point(3, 4)
    return -1 if point is None else point.y


def identities():
    a = Point(1, 1)
    b = Point(1, 1)
    c = a
    return a is b, a is c


def swap_rounds(count):
    a, b = Point(1, 0), Point(0, 1)
    for _ in range(count):
        a, b = b, a + b
    return a.x, a.y


print(running_sum(10), two_names(True), two_names(False), previous_round(4), nested())
print(maybe(True), maybe(False), identities(), swap_rounds(10))
