class Base:
    def chain(self):
        return ["Base"]


class Left(Base):
    def chain(self):
        return ["Left"] + super().chain()


class Right(Base):
    def chain(self):
        return ["Right"] + super().chain()


class Both(Left, Right):
    def chain(self):
        return ["Both"] + super().chain()


class Swapped(Right, Left):
    pass


for item in (Left(), Both(), Swapped()):
    print(item.chain())
print(Both.__mro__)
print([cls.__name__ for cls in Swapped.mro()])
print(Both.__bases__, Base.__bases__, Left.__base__)
print(super(Left, Both()).chain(), super(Right, Swapped()).chain(), Left.chain(Both()))
print(isinstance(Both(), Right), isinstance(Left(), Right), isinstance(Left(), (int, Base)))
print(issubclass(Both, Base), issubclass(Base, Both), issubclass(bool, int), issubclass(Both, object))
print(Base.__subclasses__())
