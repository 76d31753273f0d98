from dataclasses import dataclass

from . import counter
from .counter import add

__all__ = ["Square", "Cube"]


@dataclass
class Square:
    side: int
    corner: tuple = (0, 0)


@dataclass
class Cube(Square):
    depth: int = counter.total


class Hidden:
    pass


add(10)
