class Card:
    def __init__(self, rank):
        self.rank = rank

    def __eq__(self, other):
        return self.rank == other.rank if isinstance(other, Card) else NotImplemented

    def __lt__(self, other):
        return self.rank < other.rank

    def __hash__(self):
        return hash(self.rank)

    def __repr__(self):
        return f"Card({self.rank})"


class Unhashable:
    def __eq__(self, other):
        return "equal"


class Bare:
    pass


low, high = Card(2), Card(9)
print(low == Card(2), low != Card(2), low == 2, low != 2, low < high, low > high, None == low)
print(sorted([high, low]), max(low, high), Card(9) in [low, high], {low: "two"}[Card(2)], len({low, Card(2)}))
bare = Bare()
print(bare == bare, bare == Bare(), bare != Bare(), Unhashable() == 1, 1 == Unhashable(), Unhashable() != 1)
for attempt in (lambda: low <= high, lambda: hash(Unhashable()), lambda: {Unhashable()}, lambda: bare < bare):
    try:
        attempt()
    except TypeError as error:
        print(error)
