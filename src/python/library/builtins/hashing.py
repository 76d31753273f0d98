# Numbers, tuples and frozensets hash as in CPython, since that decides the order of a set. Such a hash has
# 64 bits, more than an int holds, so it travels in two halves: see runtime.py.

_HALF = 4294967296
_EXACT_HIGH_HALVES = 2097152  # below this, both halves together stay under 2^53

# Notes on a hash.
_FOLDED = 1  # it had too many bits, and is no longer CPython's
_ARBITRARY = 2  # CPython's is another in each run


def hash(value, /):
    if not _has(value, "__hash__"):
        raise TypeError("unhashable type: '" + _type_name(value) + "'")
    result = _special(value, "__hash__")
    if not isinstance(result, int):
        raise TypeError("__hash__ method should return an integer")
    code = _to_int(result)
    return -2 if code == -1 else code


# hash() where the program may show the number itself.
def _exact_hash(value, /):
    _take_hash_notes()
    code = hash(value)
    if _take_hash_notes() == _FOLDED:
        _fail("NotSupportedError", "this hash has more bits than an int holds: the limit is 2**53 - 1")
    return code


def _wide_hash(value):
    if type(value) is int:
        return _hash_int(value)
    if type(value) is float:
        return _hash_number(value)
    if type(value) is tuple or (isinstance(value, tuple) and hash(value) == tuple.__hash__(value)):
        return _hash_tuple(_plain(value))
    if type(value) is frozenset:
        return value._wide_hash()
    return _hash_int(hash(value))


def _hash_tuple(items):
    low = _hash_tuple_start()
    for item in items:
        high = _hash_high()
        item_low = _wide_hash(item)
        low = _hash_tuple_step(high, low, _hash_high(), item_low)
    return _hash_tuple_finish(_hash_high(), low, _tuple_length(items))


# The wide hash as an int. One that does not fit keeps its low 40 bits, which place it in a set, and the rest
# are folded into 8 more.
@_no_overflow
def _narrow_hash(low):
    high = _hash_high()
    if high > _HALF - _EXACT_HIGH_HALVES:
        high -= _HALF
    elif high >= _EXACT_HIGH_HALVES:
        _note_hash(_FOLDED)
        top = _floor_divide(high, 65536)
        high = (high ^ top & 0xFF00 ^ top * 256) & 0xFFFF
    return high * _HALF + low
