from dataclasses import dataclass
from enum import Enum


@dataclass
class Point:
    x: int
    y: int


class Line:
    __match_args__ = ("start", "end")

    def __init__(self, start, end):
        self.start, self.end = start, end


class Kind(Enum):
    EMPTY = 0


def describe(shape):
    match shape:
        case Point(0, 0):
            return "origin"
        case Point(x, y=0) | Point(0, x):
            return f"on an axis at {x}"
        case Point(z=_):
            return "never: there is no such attribute"
        case Point(x, y) if x == y:
            return "diagonal"
        case Line(Point() as start, Point(x=x)):
            return f"from {start} to x={x}"
        case Kind.EMPTY:
            return "nothing"
        case bool():
            return "a bool"
        case int(number) | float(number):
            return f"the number {number}"
        case str():
            return "text"
        case _:
            return "unknown"


shapes = [Point(0, 0), Point(3, 0), Point(0, 4), Point(2, 2), Point(1, 2), Line(Point(1, 1), Point(5, 6))]
for shape in shapes + [Kind.EMPTY, True, 7, 1.5, "s", None]:
    print(describe(shape))
try:
    match Point(1, 2):
        case Point(1, 2, 3):
            pass
except TypeError as error:
    print(error)
