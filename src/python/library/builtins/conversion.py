# What int() and float() make of their argument.


def _int_of(value):
    if type(value) is int:
        return value
    if type(value) is float:
        return _whole(_truncate(value))
    if _has(value, "__int__"):
        result = _special(value, "__int__")
        if not isinstance(result, int):
            raise TypeError("__int__ returned non-int (type " + _type_name(result) + ")")
        return _to_int(result)
    if _has(value, "__index__"):
        return _index(value)
    if _has(value, "__trunc__"):
        return _index(_special(value, "__trunc__"))
    if isinstance(value, (str, _Bytes)):
        return _parse_int(value, 10)
    raise TypeError(
        f"int() argument must be a string, a bytes-like object or a real number, not '{_type_name(value)}'")


def _float_of(value):
    if _has(value, "__float__") or _has(value, "__index__"):
        return _real(value)
    if isinstance(value, (str, _Bytes)):
        return _parse_real(value)
    raise TypeError("float() argument must be a string or a real number, not '" + _type_name(value) + "'")


# The argument of a function that works on floats.
def _real(value):
    if type(value) is int or type(value) is float:
        return _to_float(value)
    if _has(value, "__float__"):
        result = _special(value, "__float__")
        if not isinstance(result, float):
            raise TypeError(f"{_type_name(value)}.__float__ returned non-float (type {_type_name(result)})")
        return _to_float(result)
    if _has(value, "__index__"):
        return _to_float(_index(value))
    raise TypeError("must be real number, not " + _type_name(value))


# Each script's digit zero. Its other digits follow.
_ZEROS = (
    "\u0660\u06f0\u07c0\u0966\u09e6\u0a66\u0ae6\u0b66\u0be6\u0c66\u0ce6\u0d66\u0de6\u0e50\u0ed0\u0f20\u1040"
    "\u1090\u17e0\u1810\u1946\u19d0\u1a80\u1a90\u1b50\u1bb0\u1c40\u1c50\ua620\ua8d0\ua900\ua9d0\ua9f0\uaa50"
    "\uabf0\uff10\U000104a0\U00010d30\U00011066\U000110f0\U00011136\U000111d0\U000112f0\U00011450\U000114d0"
    "\U00011650\U000116c0\U00011730\U000118e0\U00011950\U00011c50\U00011d50\U00011da0\U00016a60\U00016ac0"
    "\U00016b50\U0001d7ce\U0001d7d8\U0001d7e2\U0001d7ec\U0001d7f6\U0001e140\U0001e2f0\U0001e950\U0001fbf0")


# The text of a number, in ASCII's digits, in lower case and without the space around it.
@_no_overflow
def _numeral(source):
    text = _plain(source) if isinstance(source, str) else _spelled(source)
    numeral = _string_ascii_lower(_strip(text, None, True, True))
    offset = 0
    while offset < _string_size(numeral):
        if _string_byte(numeral, offset) >= 0x80:
            numeral = _with_ascii_digit(numeral, offset)
        offset += 1
    return numeral


# Replaces the character at `offset`, by "?" if it is no digit.
@_no_overflow
def _with_ascii_digit(text, offset):
    digit = "?"
    at = 0
    while at < _string_size(_ZEROS):
        value = _string_code_at(text, offset) - _string_code_at(_ZEROS, at)
        if 0 <= value <= 9:
            digit = _string_cut("0123456789", value, value + 1)
        at = _string_next(_ZEROS, at)
    rest = _string_cut(text, _string_next(text, offset), _string_size(text))
    return _string_cut(text, 0, offset) + digit + rest


def _digit_value(code):
    if 0x30 <= code <= 0x39:
        return code - 0x30
    return code - 0x57 if 0x61 <= code <= 0x7A else 36


def _prefix_base(numeral, at):
    if _string_matches_at(numeral, "0x", at):
        return 16
    if _string_matches_at(numeral, "0o", at):
        return 8
    return 2 if _string_matches_at(numeral, "0b", at) else 0


@_no_overflow
def _parse_int(text, base):
    if base != 0 and not 2 <= base <= 36:
        raise ValueError("int() base must be >= 2 and <= 36, or 0")
    numeral = _numeral(text)
    negative = _string_matches_at(numeral, "-", 0)
    at = 1 if negative or _string_matches_at(numeral, "+", 0) else 0
    prefixed = _prefix_base(numeral, at)
    if prefixed != 0 and (base == 0 or base == prefixed):
        value = _read_digits(numeral, at + (3 if _string_matches_at(numeral, "_", at + 2) else 2), prefixed)
    elif base == 0:
        value = _read_digits(numeral, at, 1 if _string_matches_at(numeral, "0", at) else 10)
    else:
        value = _read_digits(numeral, at, base)
    if value < 0:
        shown = repr(_plain(text)) if isinstance(text, str) else repr(bytes(text))
        raise ValueError(f"invalid literal for int() with base {base}: {shown}")
    return _whole(-value if negative else value)


# As a float, and negative if they are malformed.
def _read_digits(numeral, start, base):
    value = 0.0
    after_digit = False
    for at in range(start, _string_size(numeral)):
        code = _string_byte(numeral, at)
        if code == 0x5F and after_digit:
            after_digit = False
        elif _digit_value(code) < base:
            value = value * base + _digit_value(code)
            after_digit = True
        else:
            return -1.0
    return value if after_digit else -1.0


def _parse_real(text):
    numeral = _numeral(text)
    value = _parse_float(_without_separators(numeral))
    if value == value:
        return value
    sign = -1.0 if _string_matches_at(numeral, "-", 0) else 1.0
    if sign < 0 or _string_matches_at(numeral, "+", 0):
        numeral = _string_cut(numeral, 1, _string_size(numeral))
    if numeral == "inf" or numeral == "infinity":
        return sign * _INFINITY
    if numeral == "nan":
        return _copy_sign(_NAN, sign)
    raise ValueError("could not convert string to float: " + repr(text))


# Drops each underscore that stands between two digits.
@_no_overflow
def _without_separators(numeral):
    for at in range(_string_size(numeral) - 2, 0, -1):
        if (_string_byte(numeral, at) == 0x5F and _digit_value(_string_byte(numeral, at - 1)) < 10
                and _digit_value(_string_byte(numeral, at + 1)) < 10):
            numeral = _string_cut(numeral, 0, at) + _string_cut(numeral, at + 1, _string_size(numeral))
    return numeral
