# flags: --brief
class Circle:
    def __init__(self):
        self.radius = 1.0

    @property
    def diameter(self):
        return self.radius * 2.0

    @diameter.setter
    def diameter(self, value):
        self.radius = value * 0.5

circle = Circle()
circle.diameter = circle.diameter + 1.0
