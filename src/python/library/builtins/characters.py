# What is known of Unicode: the Latin of Europe and Vietnam, modern Greek and Cyrillic, the main letters of
# Hebrew, Arabic, Chinese, Japanese and Korean, and common symbols. A question about anything else stops the
# program, since the whole tables would be larger than most modules.

_UPPER = 1
_LOWER = 2
_CASED = 3
_CASELESS_LETTER = 4
_LETTERS = 7
_DECIMAL = 8
_DIGIT = 16
_NUMERIC = 32
_OTHER = 64

# A table of ranges is a string that has the first and the last character of each.
_UPPER_RANGES = "ÀÖØÞŸŸΆΆΈΊΌΌΎΏΑΡΣΫЀЯＡＺ"
_LOWER_RANGES = "ªªµµººßöøÿĸĸŉŉſſΐΐάώаџａｚ"
_PAIRED_RANGES = "ĀķĹňŊŷŹžƠơƯưǍǜȀȟҊҿӐԯḀẕẠỿ"  # a capital, then its small letter
_CASELESS_LETTER_RANGES = "\u05d0\u05ea\u0620\u064a\u3041\u3096\u30a1\u30fa\u30fc\u30ff\uac00\ud7a3"
_OTHER_RANGES = (
    "\x80\xff\u0300\u0344\u2000\u206f\u20a0\u20c0\u2122\u2122\u2190\u245f\u2500\u2775\u2794\u2bff"
    "\u3000\u3004\u3008\u3020\ufe00\ufe0f\uff01\uff0f\uff1a\uff20\uff3b\uff40\uff5b\uff65"
    "\ufffc\ufffd\U0001f1e6\U0001faff")
_WITHOUT_CASE_RANGES = (
    "\u0590\u109f\u1100\u139f\u2000\u2070\u2074\u207e\u20a0\u20ff\u2190\u24b5\u24ea\u2bff\u2e00\ua63f"
    "\uac00\ud7ff\ufb1d\uff20\uff5b\uffff\U0001f18a\U0010ffff")
_UNPRINTABLE_RANGES = (
    "\x7f\xa0\xad\xad\u0600\u0605\u061c\u061c\u06dd\u06dd\u070f\u070f\u0890\u0891\u08e2\u08e2\u1680\u1680"
    "\u180e\u180e\u2000\u200f\u2028\u202f\u205f\u206f\u3000\u3000\ue000\uf8ff\ufdd0\ufdef\ufeff\ufeff"
    "\ufff0\ufffb\ufffe\uffff\U000110bd\U000110bd\U000110cd\U000110cd\U00013430\U000143ff"
    "\U0001bca0\U0001ceff\U0001d173\U0001d17a\U0001fbfa\U0001ffff\U0003134b\U000e00ff\U000e01f0\U0010ffff")
_SPACE_RANGES = "\x85\x85\xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000"
_CASE_IGNORABLE_RANGES = "''..::^^``¨¨\xad\xad¯¯´´·¸\u0300\u036f‘’"


# The start of the range that holds `code`, or -1.
def _range_start(code, ranges):
    offset = 0
    while offset < _string_size(ranges):
        last = _string_next(ranges, offset)
        if _string_code_at(ranges, offset) <= code <= _string_code_at(ranges, last):
            return _string_code_at(ranges, offset)
        offset = _string_next(ranges, last)
    return -1


def _in_ranges(code, ranges):
    return _range_start(code, ranges) >= 0


def _unknown_character(code):
    digits = _string_ascii_upper(_u64_to_base(code, 16))
    zeros = _string_repeat("0", 4 - _string_size(digits))
    _fail("NotSupportedError", "the case and class of U+" + zeros + digits + " are not known")


def _is_space(code):
    if code < 0x80:
        return code <= 0x20 and (code >= 0x1C or 0x09 <= code <= 0x0D)
    return _in_ranges(code, _SPACE_RANGES)


def _is_line_break(code):
    return _in_ranges(code, "\n\r\x1c\x1e\x85\x85\u2028\u2029")


def _is_printable(code):
    return code >= 0x20 and (code < 0x7F or not _in_ranges(code, _UNPRINTABLE_RANGES))


def _is_case_ignorable(code):
    return _in_ranges(code, _CASE_IGNORABLE_RANGES)


def _is_ideograph(code):
    return 0x4E00 <= code <= 0x9FFF


def _kind_of(code):
    if code >= 0x80:
        return _kind_beyond_ascii(code)
    if 0x61 <= code <= 0x7A:
        return _LOWER
    if 0x41 <= code <= 0x5A:
        return _UPPER
    return _DECIMAL if 0x30 <= code <= 0x39 else _OTHER


def _kind_beyond_ascii(code):
    start = _range_start(code, _PAIRED_RANGES)
    if start >= 0:
        return _UPPER if (code ^ start) & 1 == 0 else _LOWER
    if _in_ranges(code, _UPPER_RANGES):
        return _UPPER
    if _in_ranges(code, _LOWER_RANGES):
        return _LOWER
    if _is_ideograph(code) or _in_ranges(code, _CASELESS_LETTER_RANGES):
        return _CASELESS_LETTER
    if _in_ranges(code, "²³¹¹"):
        return _DIGIT
    if _in_ranges(code, "¼¾"):
        return _NUMERIC
    if not _in_ranges(code, _OTHER_RANGES):
        _unknown_character(code)
    return _OTHER


def _case_of(code):
    return 0 if code >= 0x590 and _in_ranges(code, _WITHOUT_CASE_RANGES) else _kind_of(code) & _CASED


def _is_cased(code):
    return _case_of(code) != 0


# The letters whose other case is not at the usual distance, in step.
_IRREGULAR_CAPITALS = "ŸΆΈΉΊΌΎΏ"
_IRREGULAR_SMALLS = "ÿάέήίόύώ"


# The letter in `target` that stands where `code` does in `source`, or 0. All take two bytes.
def _counterpart(code, source, target):
    offset = _string_find(source, _string_of_code(code), 0, _string_size(source))
    return 0 if offset < 0 else _string_code_at(target, offset)


@_no_overflow
def _lower_code(code):
    if _case_of(code) != _UPPER:
        return code
    if code == 0x130:  # the dotted capital I becomes two characters
        _unknown_character(code)
    if 0x400 <= code <= 0x40F:
        return code + 0x50
    irregular = _counterpart(code, _IRREGULAR_CAPITALS, _IRREGULAR_SMALLS)
    return irregular or code + (1 if _in_ranges(code, _PAIRED_RANGES) else 0x20)


@_no_overflow
def _upper_code(code):
    if _case_of(code) != _LOWER or _in_ranges(code, "ªªººĸĸ"):
        return code
    if _in_ranges(code, "ŉŉſſΐΐΰΰ"):
        _unknown_character(code)
    if code == 0x131:  # the dotless i
        return 0x49
    if 0x450 <= code <= 0x45F:
        return code - 0x50
    irregular = _counterpart(code, _IRREGULAR_SMALLS, _IRREGULAR_CAPITALS) or _counterpart(code, "µς", "ΜΣ")
    return irregular or code - (1 if _in_ranges(code, _PAIRED_RANGES) else 0x20)
