# Numbers, tuples and frozensets hash as in CPython, since that decides the order of a set. Such a hash has
# 64 bits, more than an int holds, so it travels in two halves: see runtime.py.

_HALF = 4294967296
_EXACT_HIGH_HALVES = 2097152  # below this, both halves together stay under 2^53


def hash(value, /):
    if not _has(value, "__hash__"):
        raise TypeError("unhashable type: '" + _type_name(value) + "'")
    result = _special(value, "__hash__")
    if not isinstance(result, int):
        raise TypeError("__hash__ method should return an integer")
    code = _to_int(result)
    return -2 if code == -1 else code


def _wide_hash(value):
    if type(value) is int or type(value) is float:
        return _hash_number(_to_float(value))
    if type(value) is tuple or (isinstance(value, tuple) and hash(value) == tuple.__hash__(value)):
        return _hash_tuple(_plain(value))
    if type(value) is frozenset:
        return value._wide_hash()
    return _hash_number(_to_float(hash(value)))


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
        top = _floor_divide(high, 65536)
        high = (high ^ top & 0xFF00 ^ top * 256) & 0xFFFF
    return high * _HALF + low
