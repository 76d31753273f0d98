# flags: --brief
class Money:
    def __init__(self, amount):
        self.amount = amount

    def __rmul__(self, factor):
        return factor * self.amount

    def __lt__(self, other):
        return self.amount < other.amount

coin = Money(2.0)
print(3.0 * coin)
print(coin > coin)
