class Single:
    instance = None

    def __new__(cls, *arguments):
        if cls.instance is None:
            print("allocating")
            cls.instance = super().__new__(cls)
        return cls.instance

    def __init__(self, value):
        self.value = value


first, second = Single(1), Single(2)
print(first is second, first.value)


class Other:
    def __new__(cls):
        return 42

    def __init__(self):
        print("never runs")


print(Other())


class Pet:
    def __new__(cls, kind):
        return object.__new__(Cat if kind == "cat" else Fish)

    def __init__(self, kind):
        self.kind = kind


class Cat(Pet):
    sound = "meow"


class Fish(Pet):
    sound = "..."


print([(type(pet).__name__, pet.kind, pet.sound) for pet in (Pet("cat"), Pet("cod"))])
