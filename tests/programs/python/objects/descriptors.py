class Positive:
    def __set_name__(self, owner, name):
        print("naming", owner.__name__, name)
        self.name = name

    def __get__(self, instance, owner):
        if instance is None:
            return self
        return getattr(instance, "_" + self.name)

    def __set__(self, instance, value):
        if value <= 0:
            raise ValueError(self.name + " must be positive")
        setattr(instance, "_" + self.name, value)

    def __delete__(self, instance):
        print("deleting", self.name)


class Lazy:
    def __init__(self, compute):
        self.compute = compute

    def __get__(self, instance, owner=None):
        value = instance.__dict__[self.compute.__name__] = self.compute(instance)
        return value


class Order:
    price = Positive()
    count = Positive()

    def __init__(self, price, count):
        self.price = price
        self.count = count

    @Lazy
    def total(self):
        print("computing")
        return self.price * self.count


order = Order(2.5, 4)
print(order.total, order.total, Order.price.name, vars(order))
try:
    order.count -= 4
except ValueError as error:
    print(error)
del order.price
order.__dict__["price"] = "hidden by the data descriptor"
print(order.price)
