# Between text and bytes: UTF-8, ASCII and Latin-1.

_UTF_8 = "utf-8"
_ASCII = "ascii"
_LATIN_1 = "latin-1"


def _codec(encoding, caller):
    name = _text_argument(encoding, caller + "() argument 'encoding' ").lower().replace("_", "-")
    if name in ("utf-8", "utf8"):
        return _UTF_8
    if name in ("ascii", "us-ascii"):
        return _ASCII
    if name not in ("latin-1", "latin1", "iso-8859-1"):
        _fail("NotSupportedError", "the only encodings are utf-8, ascii and latin-1, not " + encoding)
    return _LATIN_1


# What stands for something that cannot be converted, unless `errors` is "strict".
def _substitute(errors, replacement):
    if errors != "ignore" and errors != "replace":
        _fail("NotSupportedError", "the only error handlers are strict, ignore and replace")
    return replacement if errors == "replace" else ""


def _encode(text, encoding, errors):
    codec = _codec(encoding, "encode")
    if codec == _UTF_8:
        return [_string_byte(text, offset) for offset in range(_string_size(text))]
    limit = 128 if codec == _ASCII else 256
    codes = []
    for at, character in enumerate(text):
        if ord(character) < limit:
            codes.append(ord(character))
        elif errors == "strict":
            end = at + 1
            while end < len(text) and ord(text[end]) >= limit:
                end += 1
            raise UnicodeEncodeError(codec, text, at, end, f"ordinal not in range({limit})")
        elif _substitute(errors, "?") != "":
            codes.append(ord("?"))
    return codes


@_no_overflow
def _decode(codes, encoding, errors):
    codec = _codec(encoding, "decode")
    result = _builder_new()
    at = 0
    while at < len(codes):
        code, end, fault = codes[at], at + 1, ""
        if code >= 0x80 and codec == _UTF_8:
            code, end, fault = _read_utf_8(codes, at)
        elif code >= 0x80 and codec == _ASCII:
            fault = "ordinal not in range(128)"
        if fault == "":
            _builder_add_code(result, code)
        elif errors == "strict":
            raise UnicodeDecodeError(codec, bytes(codes), at, end, fault)
        else:
            _builder_add(result, _substitute(errors, "\ufffd"))
        at = end
    return _builder_finish(result)


# The code point that starts at `start`, where it ends, and what is wrong with it. The bounds on the second
# byte rule out surrogates, long forms and what lies beyond U+10FFFF.
@_no_overflow
def _read_utf_8(codes, start):
    first = codes[start]
    if not 0xC2 <= first <= 0xF4:
        return (0, start + 1, "invalid start byte")
    size = 2 if first < 0xE0 else 3 if first < 0xF0 else 4
    code = first & (0x7F >> size)
    lowest = 0xA0 if first == 0xE0 else 0x90 if first == 0xF0 else 0x80
    highest = 0x9F if first == 0xED else 0x8F if first == 0xF4 else 0xBF
    for at in range(start + 1, start + size):
        if at == len(codes):
            return (0, at, "unexpected end of data")
        if not lowest <= codes[at] <= highest:
            return (0, at, "invalid continuation byte")
        code = code * 64 + codes[at] - 0x80
        lowest, highest = 0x80, 0xBF
    return (code, start + size, "")


class UnicodeEncodeError(UnicodeError):
    def __init__(self, encoding, text, start, end, reason, /):
        _describe_fault(self, encoding, text, start, end, reason)

    def __str__(self):
        if self.end != self.start + 1:
            return _fault_text(self, "encode characters")
        return _fault_text(self, f"encode character '{_numeric_escape(ord(self.object[self.start]))}'")


class UnicodeDecodeError(UnicodeError):
    def __init__(self, encoding, data, start, end, reason, /):
        _describe_fault(self, encoding, data, start, end, reason)

    def __str__(self):
        if self.end != self.start + 1:
            return _fault_text(self, "decode bytes")
        return _fault_text(self, "decode byte 0x" + _two_hex_digits(self.object[self.start]))


class UnicodeTranslateError(UnicodeError):
    @_unsupported
    def __init__(self, *args):
        """UnicodeTranslateError can be caught, but not made"""


def _describe_fault(error, encoding, subject, start, end, reason):
    error.encoding = encoding
    error.object = subject
    error.start = start
    error.end = end
    error.reason = reason


def _fault_text(error, attempt):
    place = str(error.start) if error.end == error.start + 1 else f"{error.start}-{error.end - 1}"
    return f"'{error.encoding}' codec can't {attempt} in position {place}: {error.reason}"
