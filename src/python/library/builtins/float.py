# float: an IEEE double, with Python's errors where the hardware would give an infinity or a NaN.

_INFINITY = 1e999
_NAN = _parse_float("")


class float:
    def __new__(cls, value=0.0, /):
        return _wrap(cls, _float_of(value))

    def __truediv__(self, other):
        if not isinstance(other, (int, float)):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("float division by zero")
        return _divide(_to_float(self), _to_float(other))

    def __floordiv__(self, other):
        if not isinstance(other, (int, float)):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("float floor division by zero")
        return _float_quotient(_to_float(self), _to_float(other))

    def __mod__(self, other):
        if not isinstance(other, (int, float)):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("float modulo")
        return _float_remainder(_to_float(self), _to_float(other))

    def __divmod__(self, other):
        if not isinstance(other, (int, float)):
            return NotImplemented
        if other == 0:
            raise ZeroDivisionError("float divmod()")
        return (float.__floordiv__(self, other), float.__mod__(self, other))

    def __pow__(self, other, modulus=None):
        if modulus is not None:
            raise TypeError("pow() 3rd argument not allowed unless all arguments are integers")
        if not isinstance(other, (int, float)):
            return NotImplemented
        return _float_power(_to_float(self), _to_float(other))

    def __add__(self, other):
        return self + other if isinstance(other, (int, float)) else NotImplemented

    def __sub__(self, other):
        return self - other if isinstance(other, (int, float)) else NotImplemented

    def __mul__(self, other):
        return self * other if isinstance(other, (int, float)) else NotImplemented

    def __eq__(self, other):
        return self == other if isinstance(other, (int, float)) else NotImplemented

    def __ne__(self, other):
        return self != other if isinstance(other, (int, float)) else NotImplemented

    def __lt__(self, other):
        return self < other if isinstance(other, (int, float)) else NotImplemented

    def __le__(self, other):
        return self <= other if isinstance(other, (int, float)) else NotImplemented

    def __gt__(self, other):
        return self > other if isinstance(other, (int, float)) else NotImplemented

    def __ge__(self, other):
        return self >= other if isinstance(other, (int, float)) else NotImplemented

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other):
        return float.__sub__(_to_float(other), self) if isinstance(other, (int, float)) else NotImplemented

    def __rtruediv__(self, other):
        if not isinstance(other, (int, float)):
            return NotImplemented
        return float.__truediv__(_to_float(other), self)

    def __rfloordiv__(self, other):
        if not isinstance(other, (int, float)):
            return NotImplemented
        return float.__floordiv__(_to_float(other), self)

    def __rmod__(self, other):
        return float.__mod__(_to_float(other), self) if isinstance(other, (int, float)) else NotImplemented

    def __rdivmod__(self, other):
        return float.__divmod__(_to_float(other), self) if isinstance(other, (int, float)) else NotImplemented

    def __rpow__(self, other):
        return float.__pow__(_to_float(other), self) if isinstance(other, (int, float)) else NotImplemented

    def __neg__(self):
        return -_to_float(self)

    def __abs__(self):
        return _absolute(_to_float(self))

    def __bool__(self):
        return self != 0

    def __float__(self):
        return _to_float(self)

    __pos__ = __float__
    conjugate = __float__

    def __int__(self):
        return _whole(_truncate(self))

    __trunc__ = __int__

    def __floor__(self):
        return _whole(_floor(self))

    def __ceil__(self):
        return _whole(_ceiling(self))

    def __round__(self, digits=None):
        if digits is None:
            return _whole(_nearest(self))
        result = _round_decimal(self, _decimal_places(digits))
        if _is_finite(_to_float(self)) and not _is_finite(result):
            raise OverflowError("rounded value too large to represent")
        return result

    def __hash__(self):
        return _narrow_hash(_hash_number(self))

    def __repr__(self):
        return _float_to_string(self)

    def __format__(self, spec):
        return str(self) if spec == "" else _format_float(_to_float(self), _Spec(spec, _type_name(self)))

    def is_integer(self):
        return _is_finite(_to_float(self)) and _floor(self) == self

    def as_integer_ratio(self):
        numerator = _to_float(self)
        if numerator != numerator:
            raise ValueError("cannot convert NaN to integer ratio")
        if not _is_finite(numerator):
            raise OverflowError("cannot convert Infinity to integer ratio")
        denominator = 1
        while _floor(numerator) != numerator:
            numerator *= 2
            denominator *= 2
        return (_whole(numerator), denominator)

    @property
    def real(self):
        return _to_float(self)

    @property
    def imag(self):
        return 0.0

    def hex(self):
        return _hexadecimal(_to_float(self))

    @staticmethod
    @_unsupported
    def fromhex(text):
        """float.fromhex is not supported"""


def _hexadecimal(number):
    if not _is_finite(number):
        return repr(number)
    sign = "-" if _is_negative(number) else ""
    if number == 0:
        return sign + "0x0.0p+0"
    exponent = max(_math_exponent(number) - 1, -1022)
    digits = _pad(_u64_to_base(_whole(_math_ldexp(_absolute(number), 52 - exponent)), 16), 14, "0", ">")
    return f"{sign}0x{digits[0]}.{digits[1:]}p{'' if exponent < 0 else '+'}{exponent}"
