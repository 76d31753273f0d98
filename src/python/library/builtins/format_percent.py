# The operator % on a string.


@_no_overflow
def _percent_format(directive, values):
    result = _builder_new()
    used = 0
    while directive._find_next(result):
        key = directive._take_key()
        if key is not None and not _is_percent_mapping(values):
            raise TypeError("format requires a mapping")
        directive._take_flags()
        if directive._take("*"):
            directive._set_width(_star_argument(_percent_argument(values, used)))
            used += 1
        else:
            directive._set_width(directive._take_number())
        directive._precision = -1
        if directive._take("."):
            if directive._take("*"):
                directive._precision = max(_star_argument(_percent_argument(values, used)), 0)
                used += 1
            else:
                directive._precision = directive._take_number()
        directive._take_type()
        if key is None:
            _builder_add(result, directive._apply(_percent_argument(values, used)))
        elif _has(values, "__getitem__") and not isinstance(values, (tuple, str)):
            _builder_add(result, directive._apply(values[directive._key_named(key)]))
        used += 1
    text = _builder_finish(result)
    if used == 0 and not isinstance(values, tuple) and not _is_percent_mapping(values):
        return _if_all_used(text, (values,), 0)
    return _if_all_used(text, values, used)


def _if_all_used(text, values, used):
    if isinstance(values, tuple) and used < _tuple_length(values):
        raise TypeError("not all arguments converted during string formatting")
    return text


def _is_percent_mapping(values):
    return _has(values, "__getitem__") and not isinstance(values, (tuple, str))


def _percent_argument(values, position):
    if isinstance(values, tuple):
        if position < _tuple_length(values):
            return _tuple_item(values, position)
    elif position == 0:
        return values
    raise TypeError("not enough arguments for format string")


def _star_argument(value):
    if not isinstance(value, int):
        raise TypeError("* wants int")
    return _to_int(value)


# Reads one %[(key)][flags][width][.precision]type after another.
@_no_overflow
class _Directive:
    def __init__(self, text):
        self._text = text
        self._at = 0
        self._flags = ""
        self._width = 0
        self._precision = -1
        self._type = ""

    # Copies plain text up to the next directive, and says whether there is one.
    def _find_next(self, result):
        size = _string_size(self._text)
        while True:
            start = _string_find(self._text, "%", self._at, size)
            _builder_add_cut(result, self._text, self._at, size if start < 0 else start)
            if start < 0:
                return False
            self._at = start + 1
            if not self._take("%"):
                return True
            _builder_add(result, "%")

    def _take(self, character):
        if not _string_matches_at(self._text, character, self._at):
            return False
        self._at += 1
        return True

    def _take_run(self, characters):
        start = self._at
        size = _string_size(self._text)
        while self._at < size and chr(_string_code_at(self._text, self._at)) in characters:
            self._at += 1
        return _string_cut(self._text, start, self._at)

    def _take_key(self):
        if not self._take("("):
            return None
        start = self._at
        depth = 1
        while depth > 0:
            self._at = _offset_of_any(self._text, "()", self._at)
            if self._take("("):
                depth += 1
            elif self._take(")"):
                depth -= 1
            else:
                raise ValueError("incomplete format key")
        return _string_cut(self._text, start, self._at - 1)

    def _key_named(self, name):
        return name

    def _take_flags(self):
        self._flags = self._take_run("-+ #0")

    def _take_number(self):
        digits = self._take_run("0123456789")
        return 0 if digits == "" else _whole(_read_digits(digits, 0, 10))

    def _set_width(self, width):
        if width < 0:
            self._flags += "-"
        self._width = _absolute(width)

    def _take_type(self):
        if not self._take("l") and not self._take("h"):
            self._take("L")
        if self._at == _string_size(self._text):
            raise ValueError("incomplete format")
        self._type = _string_of_code(_string_code_at(self._text, self._at))
        self._at += _string_size(self._type)

    def _apply(self, value):
        if self._type in "sra":
            return self._cut_and_padded(_convert(value, self._type))
        if self._type in "diuoxX":
            return self._int_text(_percent_int(value, self._type))
        if self._type in "eEfFgG":
            number = _real(value)
            digits = _float_digits(_absolute(number), self._type, self._precision, "#" in self._flags)
            return self._number_text(_is_negative(number), "", digits)
        if self._type == "c":
            return self._padded(_percent_character(value))
        code = ord(self._type)
        shown = self._type if 0x1F <= code < 0x7F else "?"
        index = _string_index(self._text, self._at) - 1
        raise ValueError(
            f"unsupported format character '{shown}' (0x{_u64_to_base(code, 16)}) at index {index}")

    def _cut_and_padded(self, text):
        if 0 <= self._precision < _string_length(text):
            text = _string_slice(text, 0, self._precision)
        return self._padded(text)

    def _padded(self, text):
        return _pad(text, self._width, " ", "<" if "-" in self._flags else ">")

    def _int_text(self, number):
        base = _base_of(self._type)
        digits = _pad(_u64_to_base(_absolute(number), base), self._precision, "0", ">")
        prefix = "0" + self._type if base != 10 and "#" in self._flags else ""
        if self._type == "X":
            digits = _string_ascii_upper(digits)
        return self._number_text(number < 0, prefix, digits)

    def _number_text(self, negative, prefix, digits):
        wanted = "+" if "+" in self._flags else " " if " " in self._flags else ""
        prefix = _sign_text(negative, wanted) + prefix
        if "0" in self._flags and "-" not in self._flags:
            digits = _pad(digits, self._width - _string_size(prefix), "0", ">")
        return self._padded(prefix + digits)


def _percent_int(value, kind):
    if type(value) is int:
        return value
    if _has(value, "__index__") and (isinstance(value, int) or kind in "oxX" or not _has(value, "__int__")):
        return _index(value)
    if kind in "oxX":
        raise TypeError("%" + kind + " format: an integer is required, not " + _type_name(value))
    if not _has(value, "__int__"):
        raise TypeError("%" + kind + " format: a real number is required, not " + _type_name(value))
    return _int_of(value)


def _percent_character(value):
    if _has(value, "__index__"):
        return _character_of(_index(value))
    if not isinstance(value, str) or _string_length(value) != 1:
        raise TypeError("%c requires int or char")
    return _plain(value)
