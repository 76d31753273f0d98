from lib import shapes
from lib.shapes import Box, Label, Point, is_missing, moved, origin

point = Point(1, 2.5)
point.shift(2)
print(point, point.sum(), Point(y=1, x=2), Point(4))
print(moved(point).x, point.x)

box = Box(point, -3)
box.corner.x = 10
print(box.corner.x, point.x, box.next)
box.corner = origin()
box.next = box
print(box, box.next.next.depth, box.next is box)

things = [point, Label(0, 1, "é"), None, 5]
for thing in things:
    if isinstance(thing, Point):
        print(type(thing).__name__, thing.name(), thing.sum(), is_missing(thing))
print(is_missing(None), issubclass(Label, Point), type(point) is shapes.Point)
print(Point(1, 2) == Point(1, 2), Point(1, 2) != Point(1, 3), Point(1, 2) == Label(1, 2), point == 1)

total = point.sum
point.y = 0
print(total(), Point.sum(point), hasattr(point, "z"), [each.x for each in map(Point, (1, 2))])
match point:
    case Point(x=x):
        print("x is", x)
