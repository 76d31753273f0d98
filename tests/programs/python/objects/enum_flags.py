from enum import Flag, IntFlag, StrEnum, auto


class Access(Flag):
    READ = auto()
    WRITE = auto()
    RUN = auto()
    EDIT = READ | WRITE


class Bits(IntFlag):
    ONE = 1
    TWO = 2


class Mode(StrEnum):
    FAST = auto()


both = Access.READ | Access.RUN
print(both, repr(both), Access.READ in both, Access.WRITE in both, list(both), ~both, both & Access.WRITE)
print(Access.READ | Access.WRITE, list(Access), bool(Access(0)), repr(Access(0)), both is Access(5), Access)
print(Bits.ONE | Bits.TWO, repr(Bits.ONE | 2), Bits.TWO + 1, Mode.FAST, repr(Mode.FAST), Mode.FAST == "fast")
