# The fields that src/python/simplify/formatting.cpp reads when it compiles, so that the commonest specs need
# none of the mini-language. A part that the spec lacks is None, and its code vanishes. `align` is "" for the
# type's own, and "=" for the flag 0. A value of another type is left to format() and the whole `spec`.


def _to_fixed(value, places, spec):
    if type(value) is int or type(value) is float:
        return _format_fixed(_to_float(value), places)
    return format(value, spec)


def _fixed_field(value, places, spec, separator, width, fill, align):
    if type(value) is int or type(value) is float:
        return _number_field(_format_fixed(_to_float(value), places), separator, width, fill, align)
    return format(value, spec)


def _int_field(value, spec, separator, width, fill, align):
    if type(value) is int:
        return _number_field(_int_to_string(value), separator, width, fill, align)
    return format(value, spec)


def _text_field(value, spec, separator, width, fill, align):
    if type(value) is str and separator is None and width is not None:
        return _pad(value, width, fill, "<" if align == "" or align == "=" else align)
    return format(value, spec)


def _untyped_field(value, spec, separator, width, fill, align):
    if type(value) is int or type(value) is float:
        return _number_field(_to_text(value), separator, width, fill, align)
    return _text_field(value, spec, separator, width, fill, align)


@_no_overflow
def _number_field(text, separator, width, fill, align):
    signs = 1 if _string_byte(text, 0) == 0x2D else 0
    if separator is not None:
        at = signs
        while at < _string_size(text) and 0x30 <= _string_byte(text, at) <= 0x39:
            at += 1
        while at - 3 > signs:
            at -= 3
            text = _string_cut(text, 0, at) + separator + _string_cut(text, at, _string_size(text))
    if width is None:
        return text
    if align != "=":
        return _pad(text, width, fill, align or ">")
    digits = _string_cut(text, signs, _string_size(text))
    return _string_cut(text, 0, signs) + _pad(digits, width - signs, fill, ">")


def _percent_decimal(value):
    return _int_to_string(_percent_int(value, "d"))


def _percent_fixed(value, places):
    return _format_fixed(_real(value), places)
