# From any value to text: str, repr, ascii and format, and what the containers' reprs share.


def _text_of(value):
    if type(value) is str:
        return value
    if type(value) is int:
        return _int_to_string(value)
    if type(value) is float:
        return _float_to_string(value)
    if type(value) is bool:
        return "True" if value else "False"
    if value is None:
        return "None"
    if type(value) is list or type(value) is tuple or type(value) is dict or type(value) is set:
        return _special(value, "__repr__")
    result = _special(value, "__str__")
    return result if type(result) is str else _checked_text(result, "__str__")


def repr(value, /):
    if type(value) is int:
        return _int_to_string(value)
    if type(value) is float:
        return _float_to_string(value)
    if type(value) is bool:
        return "True" if value else "False"
    if value is None:
        return "None"
    if type(value) is str:
        return _quote(value)
    result = _special(value, "__repr__")
    return result if type(result) is str else _checked_text(result, "__repr__")


def _checked_text(result, method):
    if not isinstance(result, str):
        raise TypeError(method + " returned non-string (type " + _type_name(result) + ")")
    return _plain(result)


def format(value, spec=_missing, /):
    if spec is _missing:
        return _to_text(value)
    result = _special(value, "__format__", _text_argument(spec, "format() argument 2 "))
    if not isinstance(result, str):
        raise TypeError("__format__ must return a str, not " + _type_name(result))
    return _plain(result)


# An f-string's field with no format spec. It keeps the mini-language out of programs that do not use it.
def _to_text(value):
    if type(value) is str:
        return value
    if type(value) is int:
        return _int_to_string(value)
    if type(value) is float:
        return _float_to_string(value)
    if type(value) is bool:
        return "True" if value else "False"
    if value is None:
        return "None"
    return format(value, "")


def ascii(value, /):
    text = repr(value)
    result = _builder_new()
    for character in text:
        code = ord(character)
        _builder_add(result, character if code < 0x80 else _numeric_escape(code))
    return _builder_finish(result)


@_no_overflow
def _quote(text):
    quote = '"' if "'" in text and '"' not in text else "'"
    result = _begin_text(quote)
    offset = 0
    while offset < _string_size(text):
        code = _string_code_at(text, offset)
        if code == 0x5C or code == _string_byte(quote, 0):
            _builder_add(result, "\\")
        if _is_printable(code):
            _builder_add_code(result, code)
        else:
            _builder_add(result, _escape(code))
        offset = _string_next(text, offset)
    return _end_text(result, quote)


def _escape(code):
    if code == 0x09:
        return "\\t"
    if code == 0x0A:
        return "\\n"
    return "\\r" if code == 0x0D else _numeric_escape(code)


@_no_overflow
def _numeric_escape(code):
    digits = _u64_to_base(code, 16)
    padding = "\\x00" if code < 0x100 else "\\u0000" if code < 0x10000 else "\\U00000000"
    return _string_cut(padding, 0, _string_size(padding) - _string_size(digits)) + digits


def _begin_text(opening):
    builder = _builder_new()
    _builder_add(builder, opening)
    return builder


def _add_item(builder, position, text):
    if position > 0:
        _builder_add(builder, ", ")
    _builder_add(builder, text)


def _end_text(builder, closing):
    _builder_add(builder, closing)
    return _builder_finish(builder)


# The chain of containers whose repr is being made, so that one which holds itself shows as "...".
class _Showing:
    def __init__(self, address, outer):
        self._address = address
        self._outer = outer


_showing = _Showing(0, None)


def _begin_repr(container):
    return _begin_showing(_address(container))


def _begin_showing(address):
    link = _showing._outer
    while link is not None:
        if link._address == address:
            return False
        link = link._outer
    _showing._outer = _Showing(address, _showing._outer)
    return True


def _end_repr():
    link = _showing._outer
    if link is not None:
        _showing._outer = link._outer
