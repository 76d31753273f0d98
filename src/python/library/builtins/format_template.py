# str.format: finds the fields of a template and the values that they name.


@_no_overflow
class _Template:
    def __init__(self, values, named):
        self._values = values
        self._named = named
        self._automatic = 0  # how many fields had no name, or -1 once one has had a number

    def _expand(self, text, depth):
        if depth == 0:
            raise ValueError("Max string recursion exceeded")
        result = _builder_new()
        at = 0
        while at < _string_size(text):
            if _string_matches_at(text, "{{", at) or _string_matches_at(text, "}}", at):
                _builder_add_cut(result, text, at, at + 1)
                at += 2
            elif _string_matches_at(text, "}", at):
                raise ValueError("Single '}' encountered in format string")
            elif _string_matches_at(text, "{", at):
                at = self._add_field(result, text, at + 1, depth)
            else:
                end = _offset_of_any(text, "{}", at)
                _builder_add_cut(result, text, at, end)
                at = end
        return _builder_finish(result)

    # Returns the offset after the field's closing brace.
    def _add_field(self, result, text, start, depth):
        if start == _string_size(text):
            raise ValueError("Single '{' encountered in format string")
        at = _field_name_end(text, start)
        name = _string_cut(text, start, at)
        conversion = ""
        if _string_matches_at(text, "!", at):
            conversion = _conversion_at(text, at + 1)
            at += 1 + _string_size(conversion)
        spec = ""
        if not _string_matches_at(text, "}", at):
            start = at + 1
            at = _spec_end(text, start)
            spec = _string_cut(text, start, at)
        value = self._value_of(name)
        if "{" in spec:
            spec = self._expand(spec, depth - 1)
        _builder_add(result, format(value if conversion == "" else _convert(value, conversion), spec))
        return at + 1

    def _value_of(self, name):
        if _offset_of_any(name, ".[", 0) < _string_size(name):
            _fail("NotSupportedError",
                  "a field such as {" + name + "} needs a template that is a string literal")
        if name == "":
            if self._automatic < 0:
                raise ValueError("cannot switch from manual field specification to automatic field numbering")
            position = self._automatic
            self._automatic += 1
        else:
            position = _whole(_read_digits(name, 0, 10))
            if position < 0 or "_" in name:
                if self._named is None:
                    raise KeyError(name)
                return self._named[name]
            if self._automatic > 0:
                raise ValueError("cannot switch from automatic field numbering to manual field specification")
            self._automatic = -1
        if position >= len(self._values):
            raise IndexError(f"Replacement index {position} out of range for positional args tuple")
        return self._values[position]


# The offset of the first of `characters` from `at` on, or the size of the text.
def _offset_of_any(text, characters, at):
    while at < _string_size(text) and _string_cut(text, at, _string_next(text, at)) not in characters:
        at = _string_next(text, at)
    return at


def _field_name_end(text, at):
    at = _offset_of_any(text, "{}!:[", at)
    while _string_matches_at(text, "[", at):
        at = _offset_of_any(text, "{}!:[", _offset_of_any(text, "]", at))
    if at == _string_size(text):
        raise ValueError("expected '}' before end of string")
    if _string_matches_at(text, "{", at):
        raise ValueError("unexpected '{' in field name")
    return at


def _conversion_at(text, at):
    if at == _string_size(text):
        raise ValueError("end of string while looking for conversion specifier")
    end = _string_next(text, at)
    if _offset_of_any(text, ":}", end) != end:
        raise ValueError("expected ':' after conversion specifier")
    return _string_cut(text, at, end)


@_no_overflow
def _spec_end(text, start):
    depth = 0
    for at in range(start, _string_size(text)):
        if _string_matches_at(text, "{", at):
            depth += 1
        elif _string_matches_at(text, "}", at):
            if depth == 0:
                return at
            depth -= 1
    raise ValueError("unmatched '{' in format spec")


def _convert(value, conversion):
    if conversion == "s":
        return str(value)
    if conversion == "r":
        return repr(value)
    if conversion == "a":
        return ascii(value)
    raise ValueError("Unknown conversion specifier " + conversion)
