import lib.shapes
import lib.counter as counter
from lib import shapes as same
from lib.shapes import *
from lib.counter import total, add
import math as m
from math import sqrt, pi as half_turn

add(2)
counter.total += 1
print(total, counter.total, lib.counter.current(), same is lib.shapes, counter.__name__)
print(Square(2), Cube(2), sqrt(16), m.floor(half_turn), lib.VERSION)


def late():
    from math import floor
    import lib.counter

    return floor(2.5), lib.counter.total


print(late())
try:
    Hidden
except NameError as error:
    print(error)
