# Virtual calls over a mixed list.

class Shape:
    def area(self):
        return 0.0

    def weight(self):
        return self.area() * 0.5


class Circle(Shape):
    def __init__(self, radius):
        self.radius = radius

    def area(self):
        return 3.14159 * self.radius * self.radius


class Rectangle(Shape):
    def __init__(self, width, height):
        self.width = width
        self.height = height

    def area(self):
        return self.width * self.height


class Triangle(Shape):
    def __init__(self, base, height):
        self.base = base
        self.height = height

    def area(self):
        return 0.5 * self.base * self.height

    def weight(self):
        return self.area() + 1.0


def make_shape(i):
    size = i % 10 + 0.5
    if i % 3 == 0:
        return Circle(size)
    if i % 3 == 1:
        return Rectangle(size, 2.0)
    return Triangle(size, 3.0)


def run():
    shapes = []
    for i in range(1000):
        shapes.append(make_shape(i))
    total = 0.0
    for _ in range(10000):
        for shape in shapes:
            total += shape.area() + shape.weight()
    return int(total)


print(run())
