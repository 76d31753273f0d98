from lib.shop import *
from lib.shop.goods import OutOfStock


class Book(Item):
    def label(self):
        return f"book {self.serial}: {super().label()}"


for item in (Item("pen", 1), Book("atlas", 1)):
    try:
        item.take()
        item.take()
    except OutOfStock as error:
        print(type(error).__module__, error)

prices.TAX = 0.5
print(prices.gross(10), OPEN)
try:
    print(CLOSED)
except NameError as error:
    print(error)
