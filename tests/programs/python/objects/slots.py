class Point:
    __slots__ = ("x", "y", "__tag")

    def __init__(self, x):
        self.x = x
        self.__tag = "p"


class Loose(Point):
    pass


class Deep(Point):
    __slots__ = "z"


point = Point(1)
for attempt in (lambda: point.y, lambda: setattr(point, "z", 1), lambda: point.__dict__):
    try:
        attempt()
    except AttributeError as error:
        print(error)
try:
    point.colour = "red"
except AttributeError as error:
    print(error)
point.y = 2
loose, deep = Loose(3), Deep(4)
loose.colour = "red"
deep.z = 5
print(point.x + point.y, vars(loose), deep.x + deep.z, Point.__slots__)
