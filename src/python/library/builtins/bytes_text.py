# The methods that bytes and bytearray share with str, which does the work. Only ASCII has case and space in
# bytes, so every other byte is spelled as a symbol that has neither: the code point _SYMBOLS above it.

_SYMBOLS = 0x2500


def _symbol_for(code):
    return _string_of_code(code + _SYMBOLS if code >= 0x80 or 0x1C <= code <= 0x1F else code)


def _spelled(data):
    return "".join([_symbol_for(code) for code in _codes_of(data)])


def _spelled_or_none(data):
    return None if data is None else _spelled(data)


def _spelled_part(part):
    if _has(part, "__index__"):
        return _symbol_for(_byte(part))
    if not isinstance(part, _Bytes):
        raise TypeError("argument should be integer or bytes-like object, not '" + _type_name(part) + "'")
    return _spelled(part)


def _spelled_affix(affix, method):
    if isinstance(affix, tuple):
        return tuple([_spelled(choice) for choice in affix])
    if not isinstance(affix, _Bytes):
        raise TypeError(f"{method} first arg must be bytes or a tuple of bytes, not {_type_name(affix)}")
    return _spelled(affix)


def _spelled_fill(fill, method):
    if fill is _missing:
        return " "
    if not isinstance(fill, _Bytes) or len(fill) != 1:
        raise TypeError(f"{method}() argument 2 must be a byte string of length 1, not {_type_name(fill)}")
    return _spelled(fill)


def _found_bytes(index):
    if index < 0:
        raise ValueError("subsection not found")
    return index


class _BytesAsText:
    def _read(self, text):
        codes = [ord(symbol) & 0xFF for symbol in text]
        return self if type(self) is bytes and codes == _codes_of(self) else self._like(codes)

    def join(self, parts, /):
        if not _is_iterable(parts):
            raise TypeError("can only join an iterable")
        texts = []
        for part in parts:
            if not isinstance(part, _Bytes):
                raise TypeError(
                    f"sequence item {len(texts)}: expected a bytes-like object, {_type_name(part)} found")
            texts.append(_spelled(part))
        return self._read(_spelled(self).join(texts))

    def find(self, part, start=None, end=None, /):
        return _spelled(self).find(_spelled_part(part), start, end)

    def rfind(self, part, start=None, end=None, /):
        return _spelled(self).rfind(_spelled_part(part), start, end)

    def count(self, part, start=None, end=None, /):
        return _spelled(self).count(_spelled_part(part), start, end)

    def index(self, part, start=None, end=None, /):
        return _found_bytes(_BytesAsText.find(self, part, start, end))

    def rindex(self, part, start=None, end=None, /):
        return _found_bytes(_BytesAsText.rfind(self, part, start, end))

    def startswith(self, affix, start=None, end=None, /):
        return _spelled(self).startswith(_spelled_affix(affix, "startswith"), start, end)

    def endswith(self, affix, start=None, end=None, /):
        return _spelled(self).endswith(_spelled_affix(affix, "endswith"), start, end)

    def removeprefix(self, affix, /):
        return self._read(_spelled(self).removeprefix(_spelled(affix)))

    def removesuffix(self, affix, /):
        return self._read(_spelled(self).removesuffix(_spelled(affix)))

    def replace(self, old, new, count=-1, /):
        return self._read(_spelled(self).replace(_spelled(old), _spelled(new), count))

    def strip(self, choices=None, /):
        return self._read(_spelled(self).strip(_spelled_or_none(choices)))

    def lstrip(self, choices=None, /):
        return self._read(_spelled(self).lstrip(_spelled_or_none(choices)))

    def rstrip(self, choices=None, /):
        return self._read(_spelled(self).rstrip(_spelled_or_none(choices)))

    def split(self, sep=None, maxsplit=-1):
        return [self._read(part) for part in _spelled(self).split(_spelled_or_none(sep), maxsplit)]

    def rsplit(self, sep=None, maxsplit=-1):
        return [self._read(part) for part in _spelled(self).rsplit(_spelled_or_none(sep), maxsplit)]

    # A vertical tab and a form feed are space, but end no line.
    def splitlines(self, keepends=False):
        text = _spelled(self).replace("\v", "\u250b").replace("\f", "\u250c")
        return [self._read(line) for line in text.splitlines(keepends)]

    def partition(self, separator, /):
        return tuple([self._read(part) for part in _spelled(self).partition(_spelled(separator))])

    def rpartition(self, separator, /):
        return tuple([self._read(part) for part in _spelled(self).rpartition(_spelled(separator))])

    def ljust(self, width, fill=_missing, /):
        return self._read(_spelled(self).ljust(width, _spelled_fill(fill, "ljust")))

    def rjust(self, width, fill=_missing, /):
        return self._read(_spelled(self).rjust(width, _spelled_fill(fill, "rjust")))

    def center(self, width, fill=_missing, /):
        return self._read(_spelled(self).center(width, _spelled_fill(fill, "center")))

    def zfill(self, width, /):
        return self._read(_spelled(self).zfill(width))

    def expandtabs(self, tabsize=8):
        return self._read(_spelled(self).expandtabs(tabsize))

    def upper(self):
        return self._read(_spelled(self).upper())

    def lower(self):
        return self._read(_spelled(self).lower())

    def capitalize(self):
        return self._read(_spelled(self).capitalize())

    def title(self):
        return self._read(_spelled(self).title())

    def swapcase(self):
        return self._read(_spelled(self).swapcase())

    def isupper(self):
        return _spelled(self).isupper()

    def islower(self):
        return _spelled(self).islower()

    def istitle(self):
        return _spelled(self).istitle()

    def isalpha(self):
        return _spelled(self).isalpha()

    def isalnum(self):
        return _spelled(self).isalnum()

    def isdigit(self):
        return _spelled(self).isdigit()

    def isspace(self):
        return _spelled(self).isspace()

    def isascii(self):
        return all([code < 0x80 for code in _codes_of(self)])
