# Properties and operators
# Both are method calls in disguise: `a + b` calls
# __add__, and reading a property calls its getter.


class Length:
    def __init__(self, metres):
        self.metres = metres

    def __add__(self, other):
        return Length(self.metres + other.metres)

    @property
    def centimetres(self):
        return self.metres * 100.0


desk = Length(1.5)
shelf = Length(0.25)
total = desk + shelf
print(total.centimetres)
