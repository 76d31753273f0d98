# Fields
# An object is a row of 8-byte fields. Reading one is a
# load at a fixed offset from the object's address.


class Box:
    def __init__(self, width, height):
        self.width = width
        self.height = height

    def area(self):
        return self.width * self.height


box = Box(2.5, 4.0)
box.height = 6.0
print(box.area())
