# The compiler builds, unpacks and loops over tuples itself. These are the rest of their operations.


@_no_overflow
class tuple:
    def __new__(cls, iterable=(), /):
        if type(iterable) is tuple:
            return _wrap(cls, iterable)
        items = list(iterable)
        return _wrap(cls, _tuple_of(items._items, items._length))

    def __len__(self):
        return _tuple_length(self)

    def __getitem__(self, index):
        if isinstance(index, int):
            at = _to_int(index)
        elif isinstance(index, slice):
            return _tuple_slice(_plain(self), _Selection(index, _tuple_length(self)))
        else:
            at = _subscript(index, "tuple")
        length = _tuple_length(self)
        if at < 0 or at >= length:
            at += length
            if at < 0 or at >= length:
                raise IndexError("tuple index out of range")
        return _tuple_item(self, at)

    def __iter__(self):
        return _tuple_iterator(_plain(self))

    def __contains__(self, value):
        for item in _plain(self):
            if _same(item, value):
                return True
        return False

    def count(self, value):
        total = 0
        for item in _plain(self):
            if _same(item, value):
                total += 1
        return total

    def index(self, value, start=0, stop=_BEYOND_ANY_LENGTH):
        length = _tuple_length(self)
        for at in range(_search_bound(start, length), _search_bound(stop, length)):
            if _same(_tuple_item(self, at), value):
                return at
        raise ValueError("tuple.index(x): x not in tuple")

    def __add__(self, other):
        if not isinstance(other, tuple):
            return _cannot_concatenate("tuple", other)
        count = _tuple_length(self) + _tuple_length(other)
        slots = _new_slots(count)
        _spread_tuple(slots, 0, _plain(self))
        _spread_tuple(slots, _tuple_length(self), _plain(other))
        return _tuple_of(slots, count)

    def __mul__(self, times):
        if not isinstance(times, (int, float, str, list, tuple)) and _has(times, "__rmul__"):
            return NotImplemented
        count = _tuple_length(self) * _repeat_count(times)
        slots = _new_slots(count)
        at = 0
        while at < count:
            _spread_tuple(slots, at, _plain(self))
            at += _tuple_length(self)
        return _tuple_of(slots, count)

    def __rmul__(self, times):
        return tuple.__mul__(self, _repeat_count(times))

    def __eq__(self, other):
        if not isinstance(other, tuple):
            return NotImplemented
        return _tuple_mismatch(self, other) < 0 and _tuple_length(self) == _tuple_length(other)

    def __lt__(self, other):
        if not isinstance(other, tuple):
            return NotImplemented
        at = _tuple_mismatch(self, other)
        if at < 0:
            return _tuple_length(self) < _tuple_length(other)
        return _tuple_item(self, at) < _tuple_item(other, at)

    def __le__(self, other):
        if not isinstance(other, tuple):
            return NotImplemented
        at = _tuple_mismatch(self, other)
        if at < 0:
            return _tuple_length(self) <= _tuple_length(other)
        return _tuple_item(self, at) <= _tuple_item(other, at)

    def __gt__(self, other):
        if not isinstance(other, tuple):
            return NotImplemented
        at = _tuple_mismatch(self, other)
        if at < 0:
            return _tuple_length(self) > _tuple_length(other)
        return _tuple_item(self, at) > _tuple_item(other, at)

    def __ge__(self, other):
        if not isinstance(other, tuple):
            return NotImplemented
        at = _tuple_mismatch(self, other)
        if at < 0:
            return _tuple_length(self) >= _tuple_length(other)
        return _tuple_item(self, at) >= _tuple_item(other, at)

    def __hash__(self):
        return _narrow_hash(_hash_tuple(_plain(self)))

    def __repr__(self):
        if not _begin_repr(self):
            return "(...)"
        try:
            text = _begin_text("(")
            for at in range(_tuple_length(self)):
                _add_item(text, at, repr(_tuple_item(self, at)))
            return _end_text(text, ",)" if _tuple_length(self) == 1 else ")")
        finally:
            _end_repr()


def _tuple_slice(items, part):
    slots = _new_slots(part._count)
    for index in range(part._count):
        _store(slots, index, _tuple_item(items, part._at(index)))
    return _tuple_of(slots, part._count)


@_no_overflow
def _spread_tuple(slots, at, items):
    for item in items:
        _store(slots, at, item)
        at += 1


# The first position where the tuples differ, or -1 if one is the start of the other.
@_no_overflow
def _tuple_mismatch(left, right):
    at = 0
    while at < _tuple_length(left) and at < _tuple_length(right):
        if not _same(_tuple_item(left, at), _tuple_item(right, at)):
            return at
        at += 1
    return -1


@_no_overflow
class _tuple_iterator(_Iterator):
    def __init__(self, source):
        self._source = source
        self._next = 0

    def _advance(self):
        if self._next >= _tuple_length(self._source):
            return False
        self._current = _tuple_item(self._source, self._next)
        self._next += 1
        return True
