from .goods import Item
from . import prices

__all__ = ["Item", "prices", "OPEN"]
OPEN = True
CLOSED = False
