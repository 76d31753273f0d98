import dataclasses
from dataclasses import KW_ONLY, FrozenInstanceError, InitVar, dataclass


@dataclass(frozen=True, order=True)
class Version:
    major: int
    minor: int = 0


@dataclass(slots=True)
class Circle:
    diameter: InitVar[float]
    _: KW_ONLY
    radius: float = 0

    def __post_init__(self, diameter):
        self.radius = diameter / 2


@dataclass(eq=False, repr=False)
class Token:
    text: str

    def __repr__(self):
        return "<" + self.text + ">"


print(sorted([Version(2), Version(1, 5), Version(1)]), Version(1) <= Version(1), len({Version(1), Version(1)}))
try:
    Version(1).major = 2
except FrozenInstanceError as error:
    print(error)
print(Circle(3), Circle.__slots__, Token("a"), Token("a") == Token("a"))
try:
    Circle(1, 2)
except TypeError as error:
    print(error)
try:
    @dataclasses.dataclass
    class Backwards:
        first: int = 0
        second: int
except TypeError as error:
    print(error)
try:
    @dataclass
    class Shared:
        items: list = []
except ValueError as error:
    print(error)
