# A deque is a ring of slots whose size is a power of two.


@_no_overflow
class deque:
    __hash__ = None
    _matches_as_sequence = True

    def _setup(self):
        self._items = _new_slots(8)
        self._mask = 7
        self._head = 0
        self._length = 0
        self._limit = -1
        self._changes = 0

    def __init__(self, iterable=_missing, maxlen=None):
        if maxlen is not None:
            if not isinstance(maxlen, int):
                raise TypeError("an integer is required")
            if maxlen < 0:
                raise ValueError("maxlen must be non-negative")
            self._limit = _to_int(maxlen)
        self._length = 0
        if iterable is not _missing:
            deque.extend(self, iterable)

    @property
    def maxlen(self):
        return None if self._limit < 0 else self._limit

    def _slot(self, index):
        return (self._head + index) & self._mask

    def _make_room(self):
        if self._length > self._mask:
            items = _new_slots(self._length * 2)
            _move(items, 0, self._items, self._head, self._length - self._head)
            _move(items, self._length - self._head, self._items, 0, self._head)
            self._items = items
            self._mask = self._length * 2 - 1
            self._head = 0
        self._length += 1
        self._changes += 1

    def append(self, value):
        self._make_room()
        _store(self._items, self._slot(self._length - 1), value)
        if self._length - 1 == self._limit:
            self._head = self._slot(1)
            self._length -= 1

    def appendleft(self, value):
        self._make_room()
        self._head = self._slot(-1)
        _store(self._items, self._head, value)
        if self._length - 1 == self._limit:
            self._length -= 1

    def pop(self):
        if self._length == 0:
            raise IndexError("pop from an empty deque")
        self._length -= 1
        self._changes += 1
        return _load(self._items, self._slot(self._length))

    def popleft(self):
        if self._length == 0:
            raise IndexError("pop from an empty deque")
        item = _load(self._items, self._head)
        self._head = self._slot(1)
        self._length -= 1
        self._changes += 1
        return item

    def extend(self, iterable):
        for item in list(self) if iterable is self else iterable:
            deque.append(self, item)

    def extendleft(self, iterable):
        for item in list(self) if iterable is self else iterable:
            deque.appendleft(self, item)

    def clear(self):
        self._length = 0
        self._changes += 1

    def rotate(self, steps=1):
        count = _index(steps)
        if self._length > 1:
            count %= self._length
            if count * 2 <= self._length:
                for _ in range(count):
                    deque.appendleft(self, deque.pop(self))
            else:
                for _ in range(self._length - count):
                    deque.append(self, deque.popleft(self))

    def reverse(self):
        items = list(self)
        deque.clear(self)
        deque.extendleft(self, items)

    def insert(self, index, value):
        if self._length == self._limit:
            raise IndexError("deque already at its maximum size")
        at = _bound(_index(index), self._length, 0, self._length)
        deque.rotate(self, -at)
        deque.appendleft(self, value)
        deque.rotate(self, at)

    def _position(self, index):
        if not _has(index, "__index__"):
            raise TypeError("sequence index must be integer, not '" + _type_name(index) + "'")
        at = _index(index)
        length = self._length
        if at < 0 or at >= length:
            at += length
            if at < 0 or at >= length:
                raise IndexError("deque index out of range")
        return at

    def __getitem__(self, index):
        return _load(self._items, self._slot(self._position(index)))

    def __setitem__(self, index, value):
        _store(self._items, self._slot(self._position(index)), value)

    def __delitem__(self, index):
        at = self._position(index)
        deque.rotate(self, -at)
        deque.popleft(self)
        deque.rotate(self, at)

    def index(self, value, start=0, stop=_BEYOND_ANY_LENGTH):
        for at in range(self._length)[start:stop]:
            if _same(_load(self._items, self._slot(at)), value):
                return at
        raise ValueError(repr(value) + " is not in deque")

    def remove(self, value):
        deque.__delitem__(self, deque.index(self, value))

    def count(self, value):
        return list(self).count(value)

    def __contains__(self, value):
        for item in _deque_iterator(self, 0, 1):
            if _same(item, value):
                return True
        return False

    def __len__(self):
        return self._length

    def __iter__(self):
        return _deque_iterator(self, 0, 1)

    def __reversed__(self):
        return _deque_iterator(self, self._length - 1, -1)

    def copy(self):
        return type(self)(self) if self._limit < 0 else type(self)(self, self._limit)

    __copy__ = copy

    def __add__(self, other):
        if not isinstance(other, deque):
            return _cannot_concatenate("deque", other)
        return deque.copy(self).__iadd__(other)

    def __iadd__(self, iterable):
        deque.extend(self, iterable)
        return self

    def __mul__(self, times):
        return deque.copy(self).__imul__(times)

    __rmul__ = __mul__

    def __imul__(self, times):
        items = list(self) * times
        deque.clear(self)
        return deque.__iadd__(self, items)

    def __eq__(self, other):
        return list(self) == list(other) if isinstance(other, deque) else NotImplemented

    def __lt__(self, other):
        return list(self) < list(other) if isinstance(other, deque) else NotImplemented

    def __le__(self, other):
        return list(self) <= list(other) if isinstance(other, deque) else NotImplemented

    def __gt__(self, other):
        return list(self) > list(other) if isinstance(other, deque) else NotImplemented

    def __ge__(self, other):
        return list(self) >= list(other) if isinstance(other, deque) else NotImplemented

    def __repr__(self):
        if not _begin_repr(self):
            return "[...]"
        try:
            limit = "" if self._limit < 0 else f", maxlen={self._limit}"
            return f"{_type_name(self)}({list(self)!r}{limit})"
        finally:
            _end_repr()

    def _copy_items(self, source, convert):
        deque._setup(self)
        self._limit = source._limit
        for item in _deque_iterator(source, 0, 1):
            deque.append(self, convert(item))


@_no_overflow
class _deque_iterator(_Iterator):
    def __init__(self, source, start, step):
        self._source = source
        self._next = start
        self._step = step
        self._changes = source._changes

    def _advance(self):
        source = self._source
        if source._changes != self._changes:
            raise RuntimeError("deque mutated during iteration")
        if self._next < 0 or self._next >= source._length:
            return False
        self._current = _load(source._items, source._slot(self._next))
        self._next += self._step
        return True
