small = set([33, 1, 17, 9, -4])
other = set(range(0, 40, 3))
print(small, other, set(), frozenset([2, 1]), frozenset())
print(small | other, small & other, small - other, small ^ other, sep="\n")
print(small.union([100], (7,)), small.intersection([1, 9]), small.difference([1]))
print({1} < small, small <= small, small.issuperset([9]), small.isdisjoint([2]), {1, 2} == frozenset([2, 1]))
small.discard(1)
small.add(41)
small |= {64}
small -= {17}
print(small, small.pop(), len(small), 41 in small)
print({n / 4 for n in range(9)})
print({(x, y) for x in range(3) for y in range(2)})
print({frozenset([1]), frozenset([2, 3])}, {1} in {frozenset([1])})


class Cell:
    def __init__(self, row, column):
        self.place = (row, column)

    def __eq__(self, other):
        return self.place == other.place

    def __hash__(self):
        return hash(self.place)


print([cell.place for cell in {Cell(n % 3, n % 2) for n in range(20)}])
print(hash(7), hash(-1), hash(2.0), hash(True), hash((1, 2)) == hash((1.0, 2)))
