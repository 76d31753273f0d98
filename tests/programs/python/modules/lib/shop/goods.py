from .. import counter


class OutOfStock(Exception):
    pass


class Item:
    def __init__(self, name, stock):
        self.name = name
        self.stock = stock
        self.serial = counter.bump()

    def label(self):
        return self.name

    def take(self):
        if self.stock == 0:
            raise OutOfStock(self.label())
        self.stock -= 1
