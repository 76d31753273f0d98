# A built-in method, taken from its class, refuses an object of any other.
class Animal:
    def __init__(self, name="nameless"):
        self.name = name


class Dog(Animal):
    def __init__(self):
        super.__init__(self)


class Names(list):
    pass


def attempt(act):
    try:
        print(act())
    except TypeError as error:
        print("TypeError:", error)


attempt(Dog)
attempt(lambda: list.append((1,), 2))
attempt(lambda: dict.__eq__(1, 1))
attempt(lambda: BaseException.__init__(Animal(), "lost"))
attempt(lambda: list(map(str.upper, ["a", 3])))
attempt(lambda: int.bit_length(True))
attempt(lambda: list.count(Names([1, 1]), 1))
for mixed in [3, 1, 2], (3, 1, 2), {3}:
    attempt(lambda: list.index(mixed, 2))
