# bytes and bytearray hold a list of ints. The methods that they share with str are in bytes_text.py.


# A literal's bytes come as the code points of a string.
def _bytes_literal(text):
    return bytes._of([ord(character) for character in text])


def _byte(value, complaint="byte must be in range(0, 256)"):
    code = _index(value)
    if not 0 <= code <= 255:
        raise ValueError(complaint)
    return code


def _codes_of(value):
    if not isinstance(value, _Bytes):
        raise TypeError("a bytes-like object is required, not '" + _type_name(value) + "'")
    return value._codes


def _codes_from(source, encoding, errors, kind):
    if isinstance(source, str):
        if encoding is _missing:
            raise TypeError("string argument without an encoding")
        return _encode(_plain(source), encoding, "strict" if errors is _missing else errors)
    if encoding is not _missing or errors is not _missing:
        raise TypeError(("errors" if encoding is _missing else "encoding") + " without a string argument")
    if _has(source, "__index__"):
        if _index(source) < 0:
            raise ValueError("negative count")
        return [0] * _index(source)
    if not _is_iterable(source):
        raise TypeError("cannot convert '" + _type_name(source) + "' object to " + kind)
    complaint = ("bytes" if kind == "bytes" else "byte") + " must be in range(0, 256)"
    return [_byte(item, complaint) for item in source]


def _two_hex_digits(code):
    return ("0" if code < 16 else "") + _u64_to_base(code, 16)


class _Bytes(_BytesAsText):
    # Of the built-in class, as the results of a subclass's methods are.
    def _like(self, codes):
        return bytearray._of(codes) if isinstance(self, bytearray) else bytes._of(codes)

    def __len__(self):
        return len(self._codes)

    def __getitem__(self, index):
        if isinstance(index, slice):
            return self._like(self._codes[index])
        return self._codes[self._position(index)]

    def _position(self, index):
        is_array = isinstance(self, bytearray)
        at = _subscript(index, "bytearray" if is_array else "byte")
        if not -len(self._codes) <= at < len(self._codes):
            raise IndexError("bytearray index out of range" if is_array else "index out of range")
        return at

    def __iter__(self):
        return iter(self._codes)

    def __contains__(self, part):
        if _has(part, "__index__"):
            return _byte(part) in self._codes
        return _spelled(part) in _spelled(self)

    def __add__(self, other):
        if isinstance(other, _Bytes):
            return self._like(self._codes + other._codes)
        if _has(other, "__radd__") and not isinstance(other, (int, float)):
            return NotImplemented
        raise TypeError("can't concat " + _type_name(other) + " to " + _type_name(self))

    def __mul__(self, times):
        return self._like(self._codes * _repeat_count(times))

    __rmul__ = __mul__

    def __mod__(self, values):
        text = _percent_format(_BytesDirective(_decode(self._codes, _LATIN_1, "strict")), values)
        return self._like([ord(character) for character in text])

    def __eq__(self, other):
        return self._codes == other._codes if isinstance(other, _Bytes) else NotImplemented

    def __lt__(self, other):
        return self._codes < other._codes if isinstance(other, _Bytes) else NotImplemented

    def __le__(self, other):
        return self._codes <= other._codes if isinstance(other, _Bytes) else NotImplemented

    def __gt__(self, other):
        return self._codes > other._codes if isinstance(other, _Bytes) else NotImplemented

    def __ge__(self, other):
        return self._codes >= other._codes if isinstance(other, _Bytes) else NotImplemented

    def _literal(self):
        quote = '"' if ord("'") in self._codes and ord('"') not in self._codes else "'"
        result = _begin_text("b" + quote)
        for code in self._codes:
            if code == 0x5C or code == ord(quote) or (code == ord("'") and isinstance(self, bytearray)):
                _builder_add(result, "\\")
            _builder_add(result, _string_of_code(code) if 0x20 <= code < 0x7F else _escape(code))
        return _end_text(result, quote)

    def decode(self, encoding="utf-8", errors="strict"):
        return _decode(self._codes, encoding, errors)

    def hex(self, sep=_missing, bytes_per_sep=1):
        if sep is _missing or bytes_per_sep == 0:
            return "".join([_two_hex_digits(code) for code in self._codes])
        if len(sep) != 1:
            raise ValueError("sep must be length 1.")
        mark = sep if isinstance(sep, str) else sep.decode()
        if not mark.isascii():
            raise ValueError("sep must be ASCII.")
        result = _builder_new()
        for at, code in enumerate(self._codes):
            if at > 0 and (len(self._codes) - at if bytes_per_sep > 0 else at) % bytes_per_sep == 0:
                _builder_add(result, mark)
            _builder_add(result, _two_hex_digits(code))
        return _builder_finish(result)

    @classmethod
    def fromhex(cls, text, /):
        digits = _string_ascii_lower(_text_argument(text, "fromhex() argument "))
        codes = []
        at = 0
        while at < len(digits):
            if digits[at] in " \t\n\v\f\r":
                at += 1
            else:
                codes.append(_hex_digit_at(digits, at) * 16 + _hex_digit_at(digits, at + 1))
                at += 2
        return cls(bytes._of(codes))

    def translate(self, table, /, delete=_missing):
        if table is not None and len(_codes_of(table)) != 256:
            raise ValueError("translation table must be 256 characters long")
        kept = [code for code in self._codes if delete is _missing or code not in _codes_of(delete)]
        return self._like(kept if table is None else [_codes_of(table)[code] for code in kept])

    @staticmethod
    def maketrans(source, target, /):
        if len(_codes_of(source)) != len(_codes_of(target)):
            raise ValueError("maketrans arguments must have same length")
        table = list(range(256))
        for old, new in zip(_codes_of(source), _codes_of(target)):
            table[old] = new
        return bytes._of(table)


def _hex_digit_at(digits, at):
    if at == len(digits) or _digit_value(ord(digits[at])) >= 16:
        raise ValueError(f"non-hexadecimal number found in fromhex() arg at position {at}")
    return _digit_value(ord(digits[at]))


class bytes(_Bytes):
    def __new__(cls, source=(), encoding=_missing, errors=_missing):
        result = object.__new__(cls)
        if encoding is _missing and _has(source, "__bytes__"):
            converted = _special(source, "__bytes__")
            if not isinstance(converted, bytes):
                raise TypeError("__bytes__ returned non-bytes (type " + _type_name(converted) + ")")
            result._codes = converted._codes
        else:
            result._codes = _codes_from(source, encoding, errors, "bytes")
        return result

    def _setup(self):
        self._codes = []

    @staticmethod
    def _of(codes):
        result = object.__new__(bytes)
        result._codes = codes
        return result

    def __bytes__(self):
        return bytes._of(self._codes)

    def __hash__(self):
        return hash(_spelled(self))

    def __repr__(self):
        return self._literal()


class bytearray(_Bytes):
    __hash__ = None

    def _setup(self):
        self._codes = []

    def __init__(self, source=(), encoding=_missing, errors=_missing):
        self._codes = _codes_from(source, encoding, errors, "bytearray")

    @staticmethod
    def _of(codes):
        result = object.__new__(bytearray)
        result._codes = codes
        return result

    def __setitem__(self, index, value):
        if not isinstance(index, slice):
            self._codes[self._position(index)] = _byte(value)
        elif isinstance(value, (int, float, str)):
            raise TypeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)")
        else:
            self._assign_slice(index, bytearray(value)._codes)

    def _assign_slice(self, index, codes):
        part = _Selection(index, len(self._codes))
        if len(codes) == 0:
            del self._codes[index]
        elif part._step == 1 or len(codes) == part._count:
            self._codes[index] = codes
        else:
            raise ValueError(
                f"attempt to assign bytes of size {len(codes)} to extended slice of size {part._count}")

    def __delitem__(self, index):
        del self._codes[index if isinstance(index, slice) else self._position(index)]

    def append(self, value, /):
        self._codes.append(_byte(value))

    def extend(self, values, /):
        if not _is_iterable(values):
            raise TypeError("can't extend bytearray with " + _type_name(values))
        self._codes.extend([_byte(value) for value in values])

    def insert(self, index, value, /):
        self._codes.insert(index, _byte(value))

    def pop(self, index=-1, /):
        if len(self._codes) == 0:
            raise IndexError("pop from empty bytearray")
        return self._codes.pop(index)

    def remove(self, value, /):
        if _byte(value) not in self._codes:
            raise ValueError("value not found in bytearray")
        self._codes.remove(_byte(value))

    def clear(self):
        self._codes.clear()

    def reverse(self):
        self._codes.reverse()

    def copy(self):
        return bytearray._of(self._codes.copy())

    def _copy_items(self, source, convert):
        self._codes = source._codes.copy()

    def __iadd__(self, other):
        if not isinstance(other, _Bytes):
            raise TypeError("can't concat " + _type_name(other) + " to " + _type_name(self))
        if other is self and len(self._codes) > 0:
            raise BufferError("Existing exports of data: object cannot be re-sized")
        self._codes.extend(other._codes)
        return self

    def __imul__(self, times):
        self._codes *= _repeat_count(times)
        return self

    def __repr__(self):
        return _type_name(self) + "(" + self._literal() + ")"


class _BytesDirective(_Directive):
    def _key_named(self, name):
        return _bytes_literal(name)

    def _apply(self, value):
        if self._type in "ra":
            return self._cut_and_padded(ascii(value))
        if self._type == "c":
            if isinstance(value, _Bytes) and len(value) == 1:
                return self._padded(chr(value[0]))
            if not _has(value, "__index__"):
                raise TypeError("%c requires an integer in range(256) or a single byte")
            if not 0 <= _index(value) <= 255:
                raise OverflowError("%c arg not in range(256)")
        if self._type not in "sb":
            return _Directive._apply(self, value)
        if not isinstance(value, _Bytes) and not _has(value, "__bytes__"):
            raise TypeError("%b requires a bytes-like object, or an object that implements __bytes__, "
                            f"not '{_type_name(value)}'")
        return self._cut_and_padded(bytes(value).decode(_LATIN_1))


def _is_little_endian(byteorder):
    if byteorder != "little" and byteorder != "big":
        raise ValueError("byteorder must be either 'little' or 'big'")
    return byteorder == "little"


def _int_to_bytes(number, length, byteorder, signed):
    is_little = _is_little_endian(byteorder)
    if length < 0:
        raise ValueError("length argument must be non-negative")
    if number < 0 and not signed:
        raise OverflowError("can't convert negative int to unsigned")
    bits = (~number if number < 0 else number).bit_length()
    if bits > 0 and bits + (1 if signed else 0) > 8 * length:
        raise OverflowError("int too big to convert")
    codes = [(number >> 8 * at) & 0xFF for at in range(length)]
    return bytes._of(codes if is_little else codes[::-1])


def _int_from_bytes(source, byteorder, signed):
    if isinstance(source, (int, str)):
        raise TypeError("cannot convert '" + _type_name(source) + "' object to bytes")
    codes = bytes(source)._codes[::-1 if _is_little_endian(byteorder) else 1]
    number = -1 if signed and len(codes) > 0 and codes[0] >= 0x80 else 0
    for code in codes:
        number = number * 256 + code
    return number
