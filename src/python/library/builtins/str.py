# str: immutable UTF-8, indexed by code point. The longer methods are in the files named str_*.py.


@_no_overflow
class str:
    def __new__(cls, object="", encoding=_missing, errors=_missing):
        if encoding is _missing and errors is _missing:
            return _wrap(cls, _text_of(object))
        if isinstance(object, str):
            raise TypeError("decoding str is not supported")
        if not isinstance(object, _Bytes):
            raise TypeError("decoding to str: need a bytes-like object, " + _type_name(object) + " found")
        return _wrap(cls, _decode(object._codes, _UTF_8 if encoding is _missing else encoding,
                                  "strict" if errors is _missing else errors))

    def __len__(self):
        return _string_length(self)

    def __bool__(self):
        return _string_size(self) != 0

    def __getitem__(self, index):
        if isinstance(index, int):
            at = _to_int(index)
        elif isinstance(index, slice):
            return _text_slice(_plain(self), _Selection(index, _string_length(self)))
        elif _has(index, "__index__"):
            at = _index(index)
        else:
            raise TypeError("string indices must be integers, not '" + _type_name(index) + "'")
        length = _string_length(self)
        if at < 0 or at >= length:
            at += length
            if at < 0 or at >= length:
                raise IndexError("string index out of range")
        return _string_item(self, at)

    def __iter__(self):
        return _str_ascii_iterator(_plain(self)) if _string_is_ascii(self) else _str_iterator(_plain(self))

    def __contains__(self, part):
        if not isinstance(part, str):
            raise TypeError("'in <string>' requires string as left operand, not " + _type_name(part))
        return _string_find(self, part, 0, _string_size(self)) >= 0

    def __add__(self, other):
        if not isinstance(other, str):
            return _cannot_concatenate("str", other)
        return _string_concat(self, other)

    def __mul__(self, times):
        if not isinstance(times, (int, float, str, list, tuple)) and _has(times, "__rmul__"):
            return NotImplemented
        return _string_repeat(self, _repeat_count(times))

    def __rmul__(self, times):
        return _string_repeat(self, _repeat_count(times))

    def __mod__(self, values):
        return _percent_format(_Directive(_plain(self)), values)

    def __eq__(self, other):
        return _string_equal(self, other) if isinstance(other, str) else NotImplemented

    def __lt__(self, other):
        return _string_compare(self, other) < 0 if isinstance(other, str) else NotImplemented

    def __le__(self, other):
        return _string_compare(self, other) <= 0 if isinstance(other, str) else NotImplemented

    def __gt__(self, other):
        return _string_compare(self, other) > 0 if isinstance(other, str) else NotImplemented

    def __ge__(self, other):
        return _string_compare(self, other) >= 0 if isinstance(other, str) else NotImplemented

    def __hash__(self):
        _note_hash(_ARBITRARY)
        return _string_hash(self)

    def __str__(self):
        return _plain(self)

    def __repr__(self):
        return _quote(_plain(self))

    def __format__(self, spec):
        return str(self) if spec == "" else _format_text(_plain(self), _Spec(spec, _type_name(self)))

    @_optional_keywords
    def format(self, /, *values, **named):
        return _Template(values, named)._expand(_plain(self), 2)

    def format_map(self, named, /):
        return _Template((), named)._expand(_plain(self), 2)

    def join(self, parts, /):
        if not _is_iterable(parts):
            raise TypeError("can only join an iterable")
        result = _builder_new()
        count = 0
        for part in parts:
            if not isinstance(part, str):
                raise TypeError(f"sequence item {count}: expected str instance, {_type_name(part)} found")
            if count > 0:
                _builder_add(result, self)
            _builder_add(result, part)
            count += 1
        return _builder_finish(result)

    def find(self, part, start=None, end=None, /):
        return _find_text(_plain(self), _text_argument(part), start, end)

    def rfind(self, part, start=None, end=None, /):
        return _find_last_text(_plain(self), _text_argument(part), start, end)

    def index(self, part, start=None, end=None, /):
        return _found(str.find(self, part, start, end))

    def rindex(self, part, start=None, end=None, /):
        return _found(str.rfind(self, part, start, end))

    def count(self, part, start=None, end=None, /):
        return _count_text(_plain(self), _text_argument(part), start, end)

    def startswith(self, prefix, start=None, end=None, /):
        return _has_affix(_plain(self), prefix, start, end, False)

    def endswith(self, suffix, start=None, end=None, /):
        return _has_affix(_plain(self), suffix, start, end, True)

    def removeprefix(self, prefix, /):
        if _string_matches_at(self, _text_argument(prefix, "removeprefix() argument "), 0):
            return _string_cut(self, _string_size(prefix), _string_size(self))
        return _plain(self)

    def removesuffix(self, suffix, /):
        end = _string_size(self) - _string_size(_text_argument(suffix, "removesuffix() argument "))
        return _string_cut(self, 0, end) if _string_matches_at(self, suffix, end) else _plain(self)

    def replace(self, old, new, count=-1, /):
        return _replace(_plain(self), _text_argument(old, "replace() argument 1 "),
                        _text_argument(new, "replace() argument 2 "), _index(count))

    def strip(self, characters=None, /):
        return _strip(_plain(self), _strip_argument(characters, "strip"), True, True)

    def lstrip(self, characters=None, /):
        return _strip(_plain(self), _strip_argument(characters, "lstrip"), True, False)

    def rstrip(self, characters=None, /):
        return _strip(_plain(self), _strip_argument(characters, "rstrip"), False, True)

    # Each of these makes its own list, so that what a caller adds to one does not widen the others' type.

    def split(self, sep=None, maxsplit=-1):
        if sep is None:
            return _split_at_space(_plain(self), _index(maxsplit), [])
        return _split_at(_plain(self), _separator(sep, "must be str or None"), _index(maxsplit), [])

    def rsplit(self, sep=None, maxsplit=-1):
        if sep is None:
            return _split_back_at_space(_plain(self), _index(maxsplit), [])
        return _split_back_at(_plain(self), _separator(sep, "must be str or None"), _index(maxsplit), [])

    def splitlines(self, keepends=False):
        return _split_lines(_plain(self), _index(keepends) != 0, [])

    def partition(self, separator, /):
        at = _string_find(self, _separator(separator, "must be str"), 0, _string_size(self))
        return (_plain(self), "", "") if at < 0 else _parts_around(_plain(self), _plain(separator), at)

    def rpartition(self, separator, /):
        at = _string_find_last(self, _separator(separator, "must be str"), 0, _string_size(self))
        return ("", "", _plain(self)) if at < 0 else _parts_around(_plain(self), _plain(separator), at)

    def ljust(self, width, fill=" ", /):
        return _pad(_plain(self), _index(width), _fill_argument(fill), "<")

    def rjust(self, width, fill=" ", /):
        return _pad(_plain(self), _index(width), _fill_argument(fill), ">")

    # An odd margin leans the other way than in a format spec when the width is odd too.
    def center(self, width, fill=" ", /):
        size = _index(width)
        margin = size - _string_length(self)
        left = _string_repeat(_fill_argument(fill), _floor_divide(margin, 2) + (margin & size & 1))
        return _pad(_string_concat(left, self), size, _plain(fill), "<")

    def zfill(self, width, /):
        zeros = _string_repeat("0", _index(width) - _string_length(self))
        signs = 1 if _string_matches_at(self, "-", 0) or _string_matches_at(self, "+", 0) else 0
        return _string_cut(self, 0, signs) + zeros + _string_cut(self, signs, _string_size(self))

    def expandtabs(self, tabsize=8):
        return _expand_tabs(_plain(self), _index(tabsize))

    def translate(self, table, /):
        return _translate(_plain(self), table)

    @staticmethod
    def maketrans(source, target=_missing, removed="", /):
        return _translation_table(source, target, removed)

    def upper(self):
        return _string_ascii_upper(self) if _string_is_ascii(self) else _upper_text(_plain(self))

    def lower(self):
        return _string_ascii_lower(self) if _string_is_ascii(self) else _lower_text(_plain(self))

    def casefold(self):
        return _fold_case(_plain(self))

    def capitalize(self):
        return _capitalize(_plain(self))

    def title(self):
        return _title(_plain(self))

    def swapcase(self):
        return _swap_case(_plain(self))

    def isupper(self):
        return _kinds_in(_plain(self)) & _CASED == _UPPER

    def islower(self):
        return _kinds_in(_plain(self)) & _CASED == _LOWER

    def istitle(self):
        return _is_title(_plain(self))

    def isalpha(self):
        return _only_kinds(_plain(self), _LETTERS)

    def isalnum(self):
        return _only_kinds(_plain(self), _LETTERS | _DECIMAL | _DIGIT | _NUMERIC)

    def isdecimal(self):
        return _only_kinds(_plain(self), _DECIMAL)

    def isdigit(self):
        return _only_kinds(_plain(self), _DECIMAL | _DIGIT)

    def isnumeric(self):
        return _is_numeric(_plain(self))

    def isspace(self):
        return _string_size(self) > 0 and _skip_space(_plain(self), 0) == _string_size(self)

    def isascii(self):
        return _string_is_ascii(self)

    def isprintable(self):
        return all([_is_printable(ord(character)) for character in _plain(self)])

    def isidentifier(self):
        if not _string_is_ascii(self):
            _fail("NotSupportedError", "str.isidentifier is supported only on ASCII text")
        word = _replace(_plain(self), "_", "a", -1)
        return word.isalnum() and word[0].isalpha()

    def encode(self, encoding="utf-8", errors="strict"):
        return bytes._of(_encode(_plain(self), encoding, errors))


def ord(character, /):
    if isinstance(character, _Bytes):
        if len(character) != 1:
            raise TypeError(f"ord() expected a character, but string of length {len(character)} found")
        return character[0]
    if not isinstance(character, str):
        raise TypeError("ord() expected string of length 1, but " + _type_name(character) + " found")
    if _string_size(character) != 1 and _string_length(character) != 1:
        raise TypeError(f"ord() expected a character, but string of length {_string_length(character)} found")
    return _string_code_at(character, 0)


def chr(number, /):
    code = _index(number)
    if code < 0 or code > 0x10FFFF:
        raise ValueError("chr() arg not in range(0x110000)")
    if 0xD800 <= code <= 0xDFFF:
        _fail("NotSupportedError", "a string is UTF-8, and cannot hold a surrogate")
    return _string_of_code(code)


def _text_argument(value, role=""):
    if not isinstance(value, str):
        raise TypeError(
            role + "must be str, not " + ("None" if value is None and role else _type_name(value)))
    return _plain(value)


@_no_overflow
def _text_slice(text, part):
    if part._step == 1:
        return _string_slice(text, part._start, part._start + part._count)
    result = _builder_new()
    for index in range(part._count):
        _builder_add_code(result, _string_code_at(text, _string_offset(text, part._at(index))))
    return _builder_finish(result)


class _str_iterator(_Iterator):
    def __init__(self, source):
        self._source = source
        self._offset = 0

    def _advance(self):
        start = self._offset
        if start == _string_size(self._source):
            return False
        self._offset = _string_next(self._source, start)
        self._current = _string_cut(self._source, start, self._offset)
        return True


class _str_ascii_iterator(_str_iterator): ...
