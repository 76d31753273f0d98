# int and bool. An int is exact below 2^53 in magnitude, and a result beyond that raises OverflowError.

_INT_LIMIT = 9007199254740992.0


class int:
    def __new__(cls, value=0, /, base=_missing):
        if base is _missing:
            return _wrap(cls, _int_of(value))
        if not isinstance(value, (str, _Bytes)):
            raise TypeError("int() can't convert non-string with explicit base")
        return _wrap(cls, _parse_int(value, _index(base)))

    def __truediv__(self, other):
        if not isinstance(other, int):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("division by zero")
        return _divide(_to_float(self), _to_float(other))

    def __floordiv__(self, other):
        if not isinstance(other, int):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("integer division or modulo by zero")
        return _floor_divide(self, other)

    def __mod__(self, other):
        if not isinstance(other, int):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("integer modulo by zero")
        return _floor_modulo(self, other)

    def __divmod__(self, other):
        if not isinstance(other, int):
            return NotImplemented
        return (int.__floordiv__(self, other), _floor_modulo(self, other))

    def __pow__(self, other, modulus=None):
        if not isinstance(other, int):
            return NotImplemented
        if modulus is not None:
            if not isinstance(modulus, int):
                return NotImplemented
            return _modular_power(_to_int(self), _to_int(other), _to_int(modulus))
        if other < 0:
            return _to_float(self) ** _to_float(other)
        return _int_power(_to_int(self), _to_int(other))

    def __lshift__(self, other):
        if not isinstance(other, int):
            return NotImplemented
        return _whole(_math_ldexp(_to_float(self), _shift_count(_to_int(other))))

    def __rshift__(self, other):
        if not isinstance(other, int):
            return NotImplemented
        return _to_int(_floor(_math_ldexp(_to_float(self), -_shift_count(_to_int(other)))))

    def __add__(self, other):
        return self + other if isinstance(other, int) else NotImplemented

    def __sub__(self, other):
        return self - other if isinstance(other, int) else NotImplemented

    def __mul__(self, other):
        return self * other if isinstance(other, int) else NotImplemented

    def __and__(self, other):
        return self & other if isinstance(other, int) else NotImplemented

    def __or__(self, other):
        return self | other if isinstance(other, int) else NotImplemented

    def __xor__(self, other):
        return self ^ other if isinstance(other, int) else NotImplemented

    def __eq__(self, other):
        return self == other if isinstance(other, int) else NotImplemented

    def __ne__(self, other):
        return self != other if isinstance(other, int) else NotImplemented

    def __lt__(self, other):
        return self < other if isinstance(other, int) else NotImplemented

    def __le__(self, other):
        return self <= other if isinstance(other, int) else NotImplemented

    def __gt__(self, other):
        return self > other if isinstance(other, int) else NotImplemented

    def __ge__(self, other):
        return self >= other if isinstance(other, int) else NotImplemented

    __radd__ = __add__
    __rmul__ = __mul__
    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__

    def __rsub__(self, other):
        return int.__sub__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rtruediv__(self, other):
        return int.__truediv__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rfloordiv__(self, other):
        return int.__floordiv__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rmod__(self, other):
        return int.__mod__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rdivmod__(self, other):
        return int.__divmod__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rpow__(self, other):
        return int.__pow__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rlshift__(self, other):
        return int.__lshift__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __rrshift__(self, other):
        return int.__rshift__(_to_int(other), self) if isinstance(other, int) else NotImplemented

    def __neg__(self):
        return -_to_int(self)

    def __invert__(self):
        return ~_to_int(self)

    def __abs__(self):
        return _absolute(_to_int(self))

    def __bool__(self):
        return self != 0

    def __int__(self):
        return _to_int(self)

    __index__ = __int__
    __pos__ = __int__
    __trunc__ = __int__
    __floor__ = __int__
    __ceil__ = __int__
    conjugate = __int__

    def __float__(self):
        return _to_float(self)

    def __round__(self, digits=None):
        if digits is None or _index(digits) >= 0:
            return _to_int(self)
        return _whole(_round_decimal(_to_float(self), _decimal_places(digits)))

    def __hash__(self):
        return -2 if self == -1 else _to_int(self)

    def __repr__(self):
        return _int_to_string(_to_int(self))

    def __format__(self, spec):
        return str(self) if spec == "" else _format_int(_to_int(self), _Spec(spec, _type_name(self)))

    def bit_length(self):
        return _math_exponent(_to_float(self))

    def bit_count(self):
        return bin(self).count("1")

    def as_integer_ratio(self):
        return (_to_int(self), 1)

    @property
    def real(self):
        return _to_int(self)

    @property
    def imag(self):
        return 0

    @property
    def numerator(self):
        return _to_int(self)

    @property
    def denominator(self):
        return 1

    def to_bytes(self, length=1, byteorder="big", *, signed=False):
        return _int_to_bytes(_to_int(self), _index(length), byteorder, signed)

    @classmethod
    def from_bytes(cls, bytes, byteorder="big", *, signed=False):
        return cls(_int_from_bytes(bytes, byteorder, signed))


class bool(int):
    def __new__(cls, value=False, /):
        return True if value else False

    def __repr__(self):
        return "True" if self else "False"
