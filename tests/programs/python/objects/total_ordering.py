from functools import total_ordering


@total_ordering
class Weight:
    def __init__(self, grams):
        self.grams = grams

    def __eq__(self, other):
        return self.grams == other.grams

    def __lt__(self, other):
        return self.grams < other.grams if isinstance(other, Weight) else NotImplemented


@total_ordering
class Height:
    def __init__(self, metres):
        self.metres = metres

    def __eq__(self, other):
        return self.metres == other.metres

    def __ge__(self, other):
        return self.metres >= other.metres


for cls in (Weight, Height):
    for left, right in ((1, 2), (2, 2), (3, 2)):
        a, b = cls(left), cls(right)
        print(a < b, a <= b, a > b, a >= b)
try:
    Weight(1) >= 1
except TypeError as error:
    print(error)
