from collections import namedtuple
from typing import NamedTuple

Point = namedtuple("Point", "x, y")
Span = namedtuple("Span", ["start", "length"], defaults=[1])


class Person(NamedTuple):
    name: str
    age: int = 30

    def greet(self):
        return f"{self.name} is {self.age}"


class Vector(namedtuple("Vector", "x y")):
    def length(self):
        return (self.x**2 + self.y**2) ** 0.5


point = Point(1, y=2.5)
x, y = point
print(point, point.x, point[1], x, y, len(point), point == (1, 2.5), isinstance(point, tuple), point + (3,))
print(point._replace(x=9), point._asdict(), Point._fields, Point._make([3, 4]), Span(5), Span._field_defaults)
print(Person("Ann").greet(), sorted([Person("Bo", 2), Person("Al")]), Vector(3, 4), Vector(3, 4).length())
print({point: "found"}[(1, 2.5)], Point.__doc__)
try:
    point.x = 5
except AttributeError as error:
    print(error)
