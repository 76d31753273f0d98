# The format mini-language: [[fill]align][sign][z][#][0][width][grouping][.precision][type].


@_no_overflow
class _Spec:
    def __init__(self, text, owner):
        self._text = _text_argument(text, "__format__() argument ")
        self._owner = owner
        self._at = 0
        self._fill = ""
        if _string_length(self._text) > 1 and _string_item(self._text, 1) in "<>^=":
            self._fill = _string_item(self._text, 0)
            self._at = 1
        self._align = self._take("<>^=")
        self._sign = self._take("+- ")
        self._plain_zero = self._take("z") != ""
        self._alternate = self._take("#") != ""
        self._zero_padded = self._fill == "" and self._take("0") != ""
        if self._fill == "":
            self._fill = "0" if self._zero_padded else " "
        self._width = self._take_number()
        self._grouping = self._take(",_")
        if self._grouping != "" and self._take("_" if self._grouping == "," else ",") != "":
            raise ValueError("Cannot specify both ',' and '_'.")
        self._precision = -1
        if self._take(".") != "":
            self._precision = self._take_number()
            if self._precision < 0:
                raise ValueError("Format specifier missing precision")
        self._type = _string_slice(self._text, self._at, _string_length(self._text))
        if _string_length(self._type) > 1:
            raise ValueError(
                "Invalid format specifier '" + self._text + "' for object of type '" + owner + "'")

    # The next character if it is one of `choices`, else "".
    def _take(self, choices):
        if self._at == _string_length(self._text) or _string_item(self._text, self._at) not in choices:
            return ""
        self._at += 1
        return _string_item(self._text, self._at - 1)

    def _take_number(self):
        number = -1
        digit = self._take("0123456789")
        while digit != "":
            number = (0 if number < 0 else number * 10) + _string_byte(digit, 0) - 0x30
            if number > _BEYOND_ANY_LENGTH:
                raise ValueError("Too many decimal digits in format string")
            digit = self._take("0123456789")
        return number

    # `types` are those that the value's class knows, and `default` is the one that stands for none.
    def _check_type(self, types, default):
        kind = self._type or default
        if self._grouping != "" and kind not in ("deEfFgG%" if self._grouping == "," else "deEfFgG%boxX"):
            raise ValueError("Cannot specify '" + self._grouping + "' with '" + kind + "'.")
        if kind not in types:
            raise ValueError("Unknown format code '" + kind + "' for object of type '" + self._owner + "'")


def _format_text(text, spec):
    spec._check_type("s", "s")
    if spec._sign != "":
        raise ValueError(
            ("Space" if spec._sign == " " else "Sign") + " not allowed in string format specifier")
    if spec._plain_zero:
        raise ValueError("Negative zero coercion (z) not allowed in string format specifier")
    if spec._alternate:
        raise ValueError("Alternate form (#) not allowed in string format specifier")
    if spec._align == "=":
        raise ValueError("'=' alignment not allowed in string format specifier")
    if 0 <= spec._precision < _string_length(text):
        text = _string_slice(text, 0, spec._precision)
    return _pad(text, spec._width, spec._fill, spec._align or "<")


def _format_int(number, spec):
    kind = spec._type
    if kind != "" and kind in "eEfFgG%":
        return _format_float(_to_float(number), spec)
    spec._check_type("bcdnoxX", "d")
    if spec._precision >= 0:
        raise ValueError("Precision not allowed in integer format specifier")
    if spec._plain_zero:
        raise ValueError("Negative zero coercion (z) not allowed in integer format specifier")
    if kind == "c":
        return _format_character(number, spec)
    base = _base_of(kind)
    prefix = "0" + kind if spec._alternate and base != 10 else ""
    digits = _u64_to_base(_absolute(number), base)
    if kind == "X":
        digits = _string_ascii_upper(digits)
    sign = _sign_text(number < 0, spec._sign)
    return _lay_out_number(sign + prefix, digits, "", 3 if base == 10 else 4, spec)


def _base_of(kind):
    return 2 if kind == "b" else 8 if kind == "o" else 16 if kind == "x" or kind == "X" else 10


def _format_character(code, spec):
    if spec._sign != "":
        raise ValueError("Sign not allowed with integer format specifier 'c'")
    if spec._alternate:
        raise ValueError("Alternate form (#) not allowed with integer format specifier 'c'")
    return _lay_out_number("", "", _character_of(code), 0, spec)


def _character_of(code):
    if code < 0 or code > 0x10FFFF:
        raise OverflowError("%c arg not in range(0x110000)")
    return chr(code)


@_no_overflow
def _format_float(number, spec):
    spec._check_type("eEfFgGn%", "")
    text = _float_digits(_absolute(number), spec._type, spec._precision, spec._alternate)
    negative = _is_negative(number) and not (spec._plain_zero and _shows_zero(text))
    whole = 0
    while whole < _string_size(text) and _digit_value(_string_byte(text, whole)) < 10:
        whole += 1
    return _lay_out_number(_sign_text(negative, spec._sign), _string_cut(text, 0, whole),
                           _string_cut(text, whole, _string_size(text)), 3, spec)


def _is_negative(number):
    return number == number and _copy_sign(1.0, number) < 0


def _shows_zero(text):
    return _strip(text, "0.eE+%", True, True) == ""


def _sign_text(negative, wanted):
    return "-" if negative else "" if wanted == "-" else wanted


# A float that is not negative, in the form that a type letter names. A precision of -1 is none.
def _float_digits(number, kind, precision, alternate):
    if kind == "%":
        return _float_digits(number * 100, "f", precision, alternate) + "%"
    if kind == "E" or kind == "F" or kind == "G":
        return _string_ascii_upper(_float_digits(number, _string_ascii_lower(kind), precision, alternate))
    if not _is_finite(number):
        return "inf" if number == number else "nan"
    places = 6 if precision < 0 else precision
    if kind == "f":
        text = _format_fixed(number, places)
    elif kind == "e":
        text = _format_exponent(number, places)
    elif kind == "" and precision < 0:
        text = _float_to_string(number)
    else:
        text = _significant_digits(number, places or 1, kind == "", alternate)
    if alternate and "." not in text:
        end = _mantissa_end(text)
        return _string_cut(text, 0, end) + "." + _string_cut(text, end, _string_size(text))
    return text


def _mantissa_end(text):
    end = _string_find(text, "e", 0, _string_size(text))
    return _string_size(text) if end < 0 else end


# The type "g". With no type at all, a number written without an exponent keeps a digit after its point.
@_no_overflow
def _significant_digits(number, count, keeps_point, keeps_zeros):
    text = _format_exponent(number, count - 1)
    exponent = _decimal_point() - 1
    fixed = -4 <= exponent < (count - 1 if keeps_point else count)
    if fixed:
        text = _format_fixed(number, count - 1 - exponent)
    if keeps_zeros or "." not in text:
        return text
    end = _mantissa_end(text)
    kept = end
    while _string_matches_at(text, "0", kept - 1):
        kept -= 1
    if _string_matches_at(text, ".", kept - 1):
        kept += 1 if fixed and keeps_point else -1
    return _string_cut(text, 0, kept) + _string_cut(text, end, _string_size(text))


# Zeros that pad a number are grouped along with its digits.
@_no_overflow
def _lay_out_number(prefix, digits, rest, group, spec):
    align = spec._align or ("=" if spec._zero_padded else ">")
    room = spec._width - _string_size(prefix)
    if spec._grouping != "" and digits != "":
        least = room - _string_size(rest) if align == "=" and spec._fill == "0" else 0
        digits = _group_digits(digits, spec._grouping, group, least)
    if align == "=":
        return prefix + _pad(digits + rest, room, spec._fill, ">")
    return _pad(prefix + digits + rest, spec._width, spec._fill, align)


@_no_overflow
def _group_digits(digits, separator, group, least):
    count = _string_size(digits)
    while count + _floor_divide(count - 1, group) < least:
        count += 1
    digits = _pad(digits, count, "0", ">")
    result = _builder_new()
    for at in range(count):
        if at > 0 and _floor_modulo(count - at, group) == 0:
            _builder_add(result, separator)
        _builder_add_code(result, _string_byte(digits, at))
    return _builder_finish(result)
