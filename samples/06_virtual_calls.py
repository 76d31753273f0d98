# Virtual calls
# Where one call can reach several methods, the class id
# in the object's header picks a function from a table.


class Shape:
    def __init__(self, size):
        self.size = size

    def paint(self):
        return self.area() * 0.5


class Square(Shape):
    def area(self):
        return self.size * self.size


class Circle(Shape):
    def area(self):
        return 3.14 * self.size * self.size


square = Square(3.0)
circle = Circle(1.0)
print(square.paint())
print(circle.paint())
