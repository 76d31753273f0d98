class Card:
    def __init__(self, rank, suit):
        self.rank = rank
        self.suit = suit

    def __lt__(self, other):
        global comparisons
        comparisons += 1
        return self.rank < other.rank


comparisons = 0
cards = [Card(n * 37 % 11, n) for n in range(2000)]
cards.sort()
print(all((a.rank, a.suit) < (b.rank, b.suit) for a, b in zip(cards, cards[1:])), comparisons < 2000 * 12)

words = ["pear", "Fig", "apple", "kiwi", "date", "éclair"]
print(sorted(words), sorted(words, key=len), sorted(words, key=len, reverse=True), sep="\n")
print(sorted(words, key=str.lower), sorted("banana"), sorted({3: 0, 1: 0}), sorted([]))
print(sorted([(2, "b"), (1, "z"), (2, "a")]), sorted([2.5, 1, True, -3]))
print(min(words, key=len), max(words, key=len), max(1, 3, 2), min(2, 1.5), max([], default=None))
