class Point:
    def __init__(self, x, y):
        self.x = x
        self.y = y

let point = Point(1.0, 2.0)
point.y += point.x
