# flags: --brief
class Shape:
    def describe(self):
        return self.sides()

    def sides(self):
        return 0

class Square(Shape):
    def sides(self):
        return 4

print(Shape().describe())
print(Square().describe())
