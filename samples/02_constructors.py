# Constructors
# Calling a class takes two steps: allocate, then run
# __init__ on the new address. A variable holds only
# that address, so two names can share one object.


class Point:
    def __init__(self, x, y):
        self.x = x
        self.y = y


class Line:
    def __init__(self, start, end):
        self.start = start
        self.end = end


corner = Point(1.0, 2.0)
line = Line(corner, Point(4.0, 6.0))
corner.x = 0.5
print(line.start.x)
