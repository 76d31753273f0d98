from dataclasses import dataclass, field
from typing import ClassVar, List


@dataclass
class Item:
    name: str
    price: float = 0.0
    tags: List[str] = field(default_factory=list)
    secret: int = field(default=1, repr=False, compare=False)
    total: float = field(init=False)
    made: ClassVar[int] = 0

    def __post_init__(self):
        self.total = self.price * 2
        Item.made += 1


@dataclass
class Book(Item):
    pages: int = 100
    price: float = 9.5


pen, other = Item("pen", 1.5), Item("pen", price=1.5, secret=2)
print(pen, pen == other, pen != other, pen == "pen", pen.tags is other.tags)
pen.tags.append("blue")
print(pen == other, Book("Emma", tags=["old"]), Item.made, Item.price, Book("a") == Item("a", 9.5))
print(vars(Book("b")), Item.__match_args__, hasattr(Item, "tags"))
for attempt in (lambda: Item(), lambda: hash(pen), lambda: pen < other):
    try:
        attempt()
    except TypeError as error:
        print(error)


@dataclass
class Link:
    next: "Link" = None


link = Link()
link.next = link
print(link)
