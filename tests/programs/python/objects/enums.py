from enum import Enum, IntEnum, auto, unique


@unique
class Colour(Enum):
    RED = 1
    GREEN = auto()
    BLUE = 10
    WHITE = auto()

    def is_warm(self):
        return self is Colour.RED


print(Colour.RED, repr(Colour.GREEN), Colour.WHITE.name, Colour.WHITE.value, f"{Colour.BLUE:>12}")
print(list(Colour), len(Colour), Colour(10), Colour["RED"].is_warm(), Colour, type(Colour.RED))
print(Colour.RED == Colour.RED, Colour.RED == 1, Colour.RED in Colour, {Colour.RED: "stop"}[Colour(1)])
for attempt in (lambda: Colour(5), lambda: Colour["PINK"], lambda: Colour.PINK, lambda: Colour.RED < Colour.BLUE):
    try:
        attempt()
    except Exception as error:
        print(repr(error))
try:
    Colour.RED = 2
except AttributeError as error:
    print(error)


class Level(IntEnum):
    LOW = 1
    HIGH = 2
    TOP = HIGH


print(Level.LOW < Level.HIGH, Level.HIGH + 1, Level.TOP is Level.HIGH, Level.LOW, [Level.LOW], Level.LOW == 1)
print(list(Level.__members__), isinstance(Level.LOW, int))


class Planet(Enum):
    EARTH = (5.9, 6.3)
    MARS = (0.6, 3.3)

    def __init__(self, mass, radius):
        self.mass = mass


class Suit(str, Enum):
    HEARTS = "hearts"


Animal = Enum("Animal", "ANT BEE")
print(Planet.MARS.mass, Planet.EARTH.value, Suit.HEARTS, Suit.HEARTS == "hearts", Suit("hearts").upper())
print(list(Animal), [Suit.HEARTS])
