# What the sequences share: indexes, slices, and rows of slots.


# Containers take an object to equal itself, so that a NaN can be found in a list.
def _same(left, right):
    if left is right or left == right:
        return True
    return False


def _index(value):
    if isinstance(value, int):
        return _to_int(value)
    if not _has(value, "__index__"):
        raise TypeError("'" + _type_name(value) + "' object cannot be interpreted as an integer")
    result = _special(value, "__index__")
    if not isinstance(result, int):
        raise TypeError("__index__ returned non-int (type " + _type_name(result) + ")")
    return _to_int(result)


def _subscript(value, container):
    if not _has(value, "__index__"):
        raise TypeError(container + " indices must be integers or slices, not " + _type_name(value))
    return _index(value)


# Held to a size that no memory has room for, so that a length times it cannot wrap around.
def _repeat_count(value):
    if not _has(value, "__index__"):
        raise TypeError("can't multiply sequence by non-int of type '" + _type_name(value) + "'")
    count = _index(value)
    return 0 if count < 0 else count if count < _BEYOND_ANY_LENGTH else _BEYOND_ANY_LENGTH


def _slice_index(value):
    if not _has(value, "__index__"):
        raise TypeError("slice indices must be integers or None or have an __index__ method")
    return _index(value)


# One end of a slice, counted from the front and held between `lowest` and `highest`.
@_no_overflow
def _bound(value, length, lowest, highest):
    at = _slice_index(value)
    if at < 0:
        at += length
    if at < lowest:
        return lowest
    return highest if at > highest else at


def _search_bound(value, length):
    if not _has(value, "__index__"):
        raise TypeError("slice indices must be integers or have an __index__ method")
    return _bound(value, length, 0, length)


@_no_overflow
def _count_steps(start, stop, step):
    if step > 0:
        return _floor_divide(stop - start - 1, step) + 1 if start < stop else 0
    return _floor_divide(start - stop - 1, -step) + 1 if start > stop else 0


# Unlike _move, this leaves the two rows their own element types.
@_no_overflow
def _copy_slots(target, at, source, count):
    for index in range(count):
        _store(target, at + index, _load(source, index))


@_no_overflow
def _fill_slots(slots, start, stop, step, value):
    while start < stop:
        _store(slots, start, value)
        start += step


@_no_overflow
def _reverse_slots(slots, start, stop):
    stop -= 1
    while start < stop:
        item = _load(slots, start)
        _store(slots, start, _load(slots, stop))
        _store(slots, stop, item)
        start += 1
        stop -= 1


# The positions that a slice selects in a sequence of a given length.
@_no_overflow
class _Selection:
    def __init__(self, part, length):
        step = 1 if part._step is None else _slice_index(part._step)
        if step == 0:
            raise ValueError("slice step cannot be zero")
        lowest = 0 if step > 0 else -1
        highest = length + lowest
        if part._start is None:
            self._start = lowest if step > 0 else highest
        else:
            self._start = _bound(part._start, length, lowest, highest)
        if part._stop is None:
            self._stop = highest if step > 0 else lowest
        else:
            self._stop = _bound(part._stop, length, lowest, highest)
        self._step = step
        self._count = _count_steps(self._start, self._stop, step)

    def _at(self, index):
        return self._start + index * self._step


class slice:
    __hash__ = None

    def __init__(self, first, stop=_missing, step=None):
        if stop is _missing:
            self._start = None
            self._stop = first
        else:
            self._start = first
            self._stop = stop
        self._step = step

    @property
    def start(self):
        return self._start

    @property
    def stop(self):
        return self._stop

    @property
    def step(self):
        return self._step

    def indices(self, length):
        length = _index(length)
        if length < 0:
            raise ValueError("length should not be negative")
        selection = _Selection(self, length)
        return (selection._start, selection._stop, selection._step)

    def _parts(self):
        return (self._start, self._stop, self._step)

    def __eq__(self, other):
        return self._parts() == other._parts() if isinstance(other, slice) else NotImplemented

    def __lt__(self, other):
        return self._parts() < other._parts() if isinstance(other, slice) else NotImplemented

    def __le__(self, other):
        return self._parts() <= other._parts() if isinstance(other, slice) else NotImplemented

    def __repr__(self):
        return f"slice({self._start!r}, {self._stop!r}, {self._step!r})"
