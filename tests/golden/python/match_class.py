# flags: --brief
class Point:
    def __init__(self, x):
        self.x = x

match Point(1.0):
    case Point(x=0.0):
        print("origin")
    case Point(x=x):
        print(x)
