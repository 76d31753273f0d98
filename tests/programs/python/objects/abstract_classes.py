from abc import ABC, ABCMeta, abstractmethod


class Shape(ABC):
    @abstractmethod
    def area(self):
        return 0

    @property
    @abstractmethod
    def name(self): ...

    @classmethod
    @abstractmethod
    def unit(cls): ...

    def describe(self):
        return f"{self.name} of area {self.area()}"


class Half(Shape):
    def area(self):
        return 1

    name = "half"


class Square(Shape):
    def __init__(self, side):
        self.side = side

    def area(self):
        return super().area() + self.side**2

    @property
    def name(self):
        return "square"

    @classmethod
    def unit(cls):
        return cls(1)


class Old(metaclass=ABCMeta):
    @abstractmethod
    def run(self):
        pass


class NotAbstract:
    @abstractmethod
    def run(self):
        return "runs, as its class is no ABC"


for cls in (Shape, Half, Old):
    try:
        cls()
    except TypeError as error:
        print(error)
print(Square(3).describe(), Square.unit().describe(), isinstance(Square(1), Shape))
print(NotAbstract().run(), type(Shape), Square.__mro__)
