from collections.abc import Sequence
from functools import partialmethod, singledispatch, singledispatchmethod


@singledispatch
def describe(value, mark="."):
    return "something" + mark


@describe.register(int)
@describe.register(float)
def _(value, mark="."):
    return f"the number {value}{mark}"


@describe.register(Sequence)
def _(value, mark="."):
    return f"{len(value)} items{mark}"


class Lamp:
    @singledispatchmethod
    def set(self, level):
        print("unknown level")

    @set.register(bool)
    def _(self, level):
        print("on" if level else "off")

    def dim(self, level, unit):
        print("dimmed to", level, unit)

    half = partialmethod(dim, 50, unit="%")


print(describe(None), describe(True), describe(2.5, mark="!"), describe([1, 2]), describe.__name__)
Lamp().set(True)
Lamp().set("bright")
Lamp().half()
