# Multiple inheritance
# super() follows the object's MRO, not the class that
# it is written in. Where that, or a field's offset,
# differs in a subclass, the method is compiled again.


class Drink:
    def __init__(self, base):
        self.base = base

    def price(self):
        return self.base


class Milky(Drink):
    def price(self):
        return super().price() + 0.5


class Large(Drink):
    def price(self):
        return super().price() * 2.0


class Latte(Milky, Large):
    pass


cocoa = Milky(2.0)
latte = Latte(3.0)
print(cocoa.price())
print(latte.price())
