# A list is a row of slots that doubles when it is full. Methods call each other as `list.append(self, ...)`,
# since a subclass's overrides must not change what the other methods do.


@_no_overflow
class list:
    __hash__ = None

    def _setup(self):
        self._items = _new_slots(0)
        self._length = 0
        self._capacity = 0

    def __init__(self, iterable=_missing, /):
        self._length = 0
        if iterable is not _missing:
            list.extend(self, iterable)

    @staticmethod
    def _of(slots, count):
        result = list()
        result._items = slots
        result._length = count
        result._capacity = count
        return result

    def _grow(self, needed):
        capacity = self._capacity * 2 if self._capacity > 2 else 4
        if capacity < needed:
            capacity = needed
        items = _new_slots(capacity)
        _move(items, 0, self._items, 0, self._length)
        self._items = items
        self._capacity = capacity

    # Puts `count` slots, to be written at once, in the place of those from `start` up to `stop`.
    def _splice(self, start, stop, count):
        length = self._length + count - (stop - start)
        if length > self._capacity:
            self._grow(length)
        _move(self._items, start + count, self._items, stop, self._length - stop)
        self._length = length

    def __len__(self):
        return self._length

    def __getitem__(self, index):
        if isinstance(index, int):
            at = _to_int(index)
        elif isinstance(index, slice):
            return self._slice(_Selection(index, self._length))
        else:
            at = _subscript(index, "list")
        length = self._length
        if at < 0 or at >= length:
            at += length
            if at < 0 or at >= length:
                raise IndexError("list index out of range")
        return _load(self._items, at)

    def __setitem__(self, index, value):
        if isinstance(index, int):
            at = _to_int(index)
        elif isinstance(index, slice):
            return self._assign_slice(index, value)
        else:
            at = _subscript(index, "list")
        length = self._length
        if at < 0 or at >= length:
            at += length
            if at < 0 or at >= length:
                raise IndexError("list assignment index out of range")
        _store(self._items, at, value)

    def __delitem__(self, index):
        if isinstance(index, slice):
            return self._delete_slice(_Selection(index, self._length))
        at = _subscript(index, "list")
        length = self._length
        if at < 0 or at >= length:
            at += length
            if at < 0 or at >= length:
                raise IndexError("list assignment index out of range")
        self._splice(at, at + 1, 0)

    def _slice(self, part):
        items = _new_slots(part._count)
        for index in range(part._count):
            _store(items, index, _load(self._items, part._at(index)))
        return list._of(items, part._count)

    def _assign_slice(self, index, iterable):
        if not _is_iterable(iterable):
            raise TypeError("can only assign an iterable")
        values = list(iterable)
        part = _Selection(index, self._length)
        if part._step == 1:
            self._splice(part._start, part._start + part._count, values._length)
        elif values._length != part._count:
            raise ValueError(
                f"attempt to assign sequence of size {len(values)} to extended slice of size {part._count}")
        for offset in range(values._length):
            _store(self._items, part._at(offset), _load(values._items, offset))

    def _delete_slice(self, part):
        if part._count == 0:
            return
        first = part._start if part._step > 0 else part._at(part._count - 1)
        step = _absolute(part._step)
        for deleted in range(part._count):
            start = first + deleted * step + 1
            kept = step - 1 if deleted + 1 < part._count else self._length - start
            _move(self._items, start - deleted - 1, self._items, start, kept)
        self._length -= part._count

    def append(self, value):
        length = self._length
        if length == self._capacity:
            self._grow(length + 1)
        _store(self._items, length, value)
        self._length = length + 1

    def extend(self, iterable):
        if isinstance(iterable, list) and (type(iterable) is list or iterable is self):
            start = self._length
            count = iterable._length
            self._splice(start, start, count)
            _copy_slots(self._items, start, iterable._items, count)
        elif (_has(iterable, "__len__")
              and not isinstance(iterable, (str, tuple, range, dict, _Set, _DictView))):
            items = _stepper(iterable)
            _special(iterable, "__len__")  # CPython asks, to size the list, and the method may print
            while items._advance():
                list.append(self, items._current)
        else:
            for item in iterable:
                list.append(self, item)

    def insert(self, index, value):
        at = _bound(_index(index), self._length, 0, self._length)
        self._splice(at, at, 1)
        _store(self._items, at, value)

    def pop(self, index=_missing):
        at = -1 if index is _missing else _index(index)
        if self._length == 0:
            raise IndexError("pop from empty list")
        if index is _missing:
            self._length -= 1
            return _load(self._items, self._length)
        if at < 0:
            at += self._length
        if at < 0 or at >= self._length:
            raise IndexError("pop index out of range")
        item = _load(self._items, at)
        self._length -= 1
        _move(self._items, at, self._items, at + 1, self._length - at)
        return item

    def _find(self, value, at):
        while at < self._length:
            if _same(_load(self._items, at), value):
                return at
            at += 1
        return -1

    def __contains__(self, value):
        return self._find(value, 0) >= 0

    def index(self, value, start=_missing, stop=_missing):
        length = self._length
        at = self._find(value, 0 if start is _missing else _search_bound(start, length))
        if at < 0 or (stop is not _missing and at >= _search_bound(stop, length)):
            raise ValueError(repr(value) + " is not in list")
        return at

    def count(self, value):
        total = 0
        at = self._find(value, 0)
        while at >= 0:
            total += 1
            at = self._find(value, at + 1)
        return total

    def remove(self, value):
        at = self._find(value, 0)
        if at < 0:
            raise ValueError("list.remove(x): x not in list")
        if at < self._length:  # __eq__ may have shortened the list
            self._splice(at, at + 1, 0)

    def clear(self):
        self._length = 0

    def copy(self):
        items = _new_slots(self._length)
        _copy_slots(items, 0, self._items, self._length)
        return list._of(items, self._length)

    # For the module copy: gives a blank copy of `source` items of its own, through any override.
    def _copy_items(self, source, convert):
        list._setup(self)
        for item in _list_iterator(source):
            self.append(convert(item))

    def reverse(self):
        _reverse_slots(self._items, 0, self._length)

    def sort(self, *, key=None, reverse=_missing):
        _sort_list(self, key, reverse)

    def __iter__(self):
        return _list_iterator(self)

    def __reversed__(self):
        return _list_reverseiterator(self)

    def __add__(self, other):
        if not isinstance(other, list):
            return _cannot_concatenate("list", other)
        count = self._length + other._length
        items = _new_slots(count)
        _copy_slots(items, 0, self._items, self._length)
        _copy_slots(items, self._length, other._items, other._length)
        return list._of(items, count)

    def __iadd__(self, iterable):
        list.extend(self, iterable)
        return self

    def __mul__(self, times):
        if not isinstance(times, (int, float, str, list, tuple)) and _has(times, "__rmul__"):
            return NotImplemented
        count = self._length * _repeat_count(times)
        items = _new_slots(count)
        for first in range(self._length if count > 0 else 0):
            _fill_slots(items, first, count, self._length, _load(self._items, first))
        return list._of(items, count)

    def __rmul__(self, times):
        return list.__mul__(self, _repeat_count(times))

    def __imul__(self, times):
        repeated = list.__mul__(self, _repeat_count(times))
        self._length = 0
        list.extend(self, repeated)
        return self

    # The first position where the lists differ, or -1 if one is the start of the other.
    def _mismatch(self, other):
        at = 0
        while at < self._length and at < other._length:
            if not _same(_load(self._items, at), _load(other._items, at)):
                return at
            at += 1
        return -1

    def __eq__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        return self._length == other._length and self._mismatch(other) < 0

    def __lt__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        at = self._mismatch(other)
        return self._length < other._length if at < 0 else _load(self._items, at) < _load(other._items, at)

    def __le__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        at = self._mismatch(other)
        return self._length <= other._length if at < 0 else _load(self._items, at) <= _load(other._items, at)

    def __gt__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        at = self._mismatch(other)
        return self._length > other._length if at < 0 else _load(self._items, at) > _load(other._items, at)

    def __ge__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        at = self._mismatch(other)
        return self._length >= other._length if at < 0 else _load(self._items, at) >= _load(other._items, at)

    def __repr__(self):
        if not _begin_repr(self):
            return "[...]"
        try:
            text = _begin_text("[")
            at = 0
            while at < self._length:
                _add_item(text, at, repr(_load(self._items, at)))
                at += 1
            return _end_text(text, "]")
        finally:
            _end_repr()


# A sequence gives its own error only if the other operand has no say.
def _cannot_concatenate(kind, other):
    if _has(other, "__radd__") and not (type(other) is int or type(other) is float or type(other) is bool):
        return NotImplemented
    raise TypeError("can only concatenate " + kind + ' (not "' + _type_name(other) + '") to ' + kind)


@_no_overflow
class _list_iterator(_Iterator):
    def __init__(self, source):
        self._source = source
        self._next = 0

    def _advance(self):
        if self._next >= self._source._length:
            self._next = _BEYOND_ANY_LENGTH  # it stays finished, though the list may grow
            return False
        self._current = _load(self._source._items, self._next)
        self._next += 1
        return True


@_no_overflow
class _list_reverseiterator(_Iterator):
    def __init__(self, source):
        self._source = source
        self._next = source._length - 1

    def _advance(self):
        if self._next < 0 or self._next >= self._source._length:
            self._next = -1
            return False
        self._current = _load(self._source._items, self._next)
        self._next -= 1
        return True


_BEYOND_ANY_LENGTH = 2147483647
