class Plain:
    def __repr__(self):
        return "Plain()"


class Money:
    def __init__(self, amount):
        self.amount = amount

    def __str__(self):
        return f"${self.amount}"

    def __repr__(self):
        return f"Money({self.amount!r})"

    def __format__(self, spec):
        return "$" + format(self.amount, spec or ".2f")


class Broken:
    def __str__(self):
        return 5


money = Money(3)
print(money, [money], repr(money), f"{money} {money:.0f} {money!s} {money!r:>10}", "%s %r" % (money, money))
print(Plain(), str(Plain()), f"{Plain()}", {"key": (Plain(),)}, money.__str__())
for attempt in (lambda: str(Broken()), lambda: f"{Plain():>5}"):
    try:
        attempt()
    except TypeError as error:
        print(error)
print(str(Broken.__new__(Broken).__repr__()).startswith("<__main__.Broken object at 0x"))
