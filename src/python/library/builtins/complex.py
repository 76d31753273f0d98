# complex: a pair of floats. The literal 2j is complex(0.0, 2.0).


def _is_number(value):
    return isinstance(value, (int, float, complex))


def _complex_of(value, which):
    if isinstance(value, complex):
        return value
    if _has(value, "__complex__"):
        result = _special(value, "__complex__")
        if not isinstance(result, complex):
            raise TypeError("__complex__ returned non-complex (type " + _type_name(result) + ")")
        return result
    if not _has(value, "__float__") and not _has(value, "__index__"):
        raise TypeError(f"complex() {which} a number, not '{_type_name(value)}'")
    return _real(value)


class complex:
    def __init__(self, real=0.0, imag=_missing):
        if isinstance(real, str):
            if imag is not _missing:
                raise TypeError("complex() can't take second arg if first is a string")
            self._real, self._imag = _parse_complex(real)
            return
        first = _complex_of(real, "first argument must be a string or")
        self._real = first.real
        self._imag = _to_float(first.imag)
        if imag is not _missing:
            second = _complex_of(imag, "second argument must be")
            self._real -= second.imag
            self._imag = second.real + first.imag if isinstance(first, complex) else second.real

    @property
    def real(self):
        return self._real

    @property
    def imag(self):
        return self._imag

    def conjugate(self):
        return complex(self._real, -self._imag)

    def __add__(self, other):
        if not _is_number(other):
            return NotImplemented
        return complex(self._real + other.real, self._imag + other.imag)

    def __sub__(self, other):
        if not _is_number(other):
            return NotImplemented
        return complex(self._real - other.real, self._imag - other.imag)

    def __mul__(self, other):
        if not _is_number(other):
            return NotImplemented
        right = complex(other)
        return complex(self._real * right._real - self._imag * right._imag,
                       self._real * right._imag + self._imag * right._real)

    # Divides through by the larger part of the divisor, so that nothing overflows on the way.
    def __truediv__(self, other):
        if not _is_number(other):
            return NotImplemented
        right = complex(other)
        if not right:
            raise ZeroDivisionError("complex division by zero")
        if _absolute(right._real) >= _absolute(right._imag):
            ratio = _divide(right._imag, right._real)
            size = right._real + right._imag * ratio
            return complex(_divide(self._real + self._imag * ratio, size),
                           _divide(self._imag - self._real * ratio, size))
        ratio = _divide(right._real, right._imag)
        size = right._real * ratio + right._imag
        return complex(_divide(self._real * ratio + self._imag, size),
                       _divide(self._imag * ratio - self._real, size))

    def __pow__(self, other):
        if not _is_number(other):
            return NotImplemented
        exponent = complex(other)
        if not self and (exponent._imag != 0 or exponent._real < 0):
            raise ZeroDivisionError("0.0 to a negative or complex power")
        if exponent._imag == 0 and exponent._real.is_integer() and _absolute(exponent._real) <= 100:
            result = _whole_complex_power(complex(self), _whole(exponent._real))
        else:
            result = _polar_power(self, exponent) if self else complex()
        if _absolute(result._real) == _INFINITY or _absolute(result._imag) == _INFINITY:
            raise OverflowError("complex exponentiation")
        return result

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other):
        return complex.__sub__(complex(other), self) if _is_number(other) else NotImplemented

    def __rtruediv__(self, other):
        return complex.__truediv__(complex(other), self) if _is_number(other) else NotImplemented

    def __rpow__(self, other):
        return complex.__pow__(complex(other), self) if _is_number(other) else NotImplemented

    def __neg__(self):
        return complex(-self._real, -self._imag)

    def __pos__(self):
        return complex(self)

    __complex__ = __pos__

    def __abs__(self):
        size = _math_hypot(self._real, self._imag)
        if not _is_finite(size) and _is_finite(self._real) and _is_finite(self._imag):
            raise OverflowError("absolute value too large")
        return size

    def __bool__(self):
        return self._real != 0 or self._imag != 0

    def __eq__(self, other):
        if not _is_number(other):
            return NotImplemented
        return self._real == other.real and self._imag == other.imag

    # Parts with small hashes combine as in CPython.
    def __hash__(self):
        if self._imag == 0:
            return hash(self._real)
        return _whole(_math_fmod(hash(self._real) + 1000003.0 * hash(self._imag), _INT_LIMIT))

    def __repr__(self):
        imag = _float_to_string(self._imag).removesuffix(".0") + "j"
        if self._real == 0 and not _is_negative(self._real):
            return imag
        real = _float_to_string(self._real).removesuffix(".0")
        return "(" + real + ("" if _is_negative(self._imag) else "+") + imag + ")"

    def __format__(self, spec):
        return str(self) if spec == "" else _format_complex(self, _Spec(spec, _type_name(self)))


# With no type letter, the parts are written as repr writes them.
def _format_complex(number, spec):
    spec._check_type("eEfFgGn", "")
    if spec._fill == "0":
        raise ValueError("Zero padding is not allowed in complex format specifier")
    if spec._align == "=":
        raise ValueError("'=' alignment flag is not allowed in complex format specifier")
    width = spec._width
    is_plain = spec._type == ""
    spec._width = -1
    if is_plain and spec._precision >= 0:
        spec._type = "g"
    if is_plain and number._real == 0 and not _is_negative(number._real):
        text = _complex_part(number._imag, spec) + "j"
    else:
        text = _complex_part(number._real, spec)
        spec._sign = "+"
        text += _complex_part(number._imag, spec) + "j"
        text = "(" + text + ")" if is_plain else text
    return _pad(text, width, spec._fill, spec._align or ">")


def _complex_part(number, spec):
    text = _format_float(number, spec)
    if spec._type != "" or not text.endswith(".0"):
        return text
    return text.removesuffix("0" if spec._alternate else ".0")


def _whole_complex_power(base, exponent):
    result = complex(1.0)
    left = _absolute(exponent)
    while left > 0:
        if left & 1:
            result = result * base
        base = base * base
        left //= 2
    return result if exponent > 0 else 1 / result


def _polar_power(base, exponent):
    radius = _math_hypot(base._real, base._imag)
    angle = _math_atan2(base._imag, base._real)
    size = _math_pow(radius, exponent._real)
    phase = angle * exponent._real
    if exponent._imag != 0:
        size = _divide(size, _math_exp(angle * exponent._imag))
        phase += exponent._imag * _math_log(radius)
    return complex(size * _math_cos(phase), size * _math_sin(phase))


def _parse_complex(text):
    numeral = _numeral(_plain(text))
    if numeral.startswith("(") and numeral.endswith(")"):
        numeral = numeral[1:-1].strip()
    try:
        if len(numeral.split()) != 1:
            raise ValueError
        if not numeral.endswith("j"):
            return (_parse_real(numeral), 0.0)
        at = len(numeral) - 1
        while at > 0 and (numeral[at] not in "+-" or numeral[at - 1] == "e"):
            at -= 1
        imag = numeral[at:-1]
        return (_parse_real(numeral[:at] or "0"), _parse_real(imag + "1" if imag in "+-" else imag))
    except ValueError:
        raise ValueError("complex() arg is a malformed string") from None
