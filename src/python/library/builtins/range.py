# A `for` over a range reads _start, _stop and _step itself, and calls nothing here.


class range:
    def __init__(self, first, stop=_missing, step=_missing, /):
        if stop is _missing:
            self._start = 0
            self._stop = _index(first)
        else:
            self._start = _index(first)
            self._stop = _index(stop)
        if step is _missing:
            self._step = 1
        else:
            self._step = _index(step)
            if self._step == 0:
                raise ValueError("range() arg 3 must not be zero")

    @property
    def start(self):
        return self._start

    @property
    def stop(self):
        return self._stop

    @property
    def step(self):
        return self._step

    def __bool__(self):
        return len(self) > 0

    def __len__(self):
        return _count_steps(self._start, self._stop, self._step)

    def __iter__(self):
        return _range_iterator(self._start, self._step, len(self))

    def __reversed__(self):
        return _range_iterator(self._at(len(self) - 1), -self._step, len(self))

    def _at(self, index):
        return self._start + index * self._step

    def __getitem__(self, index):
        if isinstance(index, slice):
            part = _Selection(index, len(self))
            return range(self._at(part._start), self._at(part._stop), self._step * part._step)
        at = _subscript(index, "range")
        if at < 0:
            at += len(self)
        if at < 0 or at >= len(self):
            raise IndexError("range object index out of range")
        return self._at(at)

    def _find(self, value):
        if isinstance(value, int):
            distance = _to_int(value) - self._start
            at = _floor_divide(distance, self._step)
            return at if 0 <= at < len(self) and at * self._step == distance else -1
        for at in range(len(self)):
            if self._at(at) == value:
                return at
        return -1

    def __contains__(self, value):
        return self._find(value) >= 0

    def count(self, value):
        return 1 if value in self else 0

    def index(self, value):
        at = self._find(value)
        if at >= 0:
            return at
        if isinstance(value, int):
            raise ValueError(f"{value!r} is not in range")
        raise ValueError("sequence.index(x): x not in sequence")

    # Ranges that give the same numbers are equal, however they were written.
    def _essence(self):
        length = len(self)
        return (length, self._start if length > 0 else None, self._step if length > 1 else None)

    def __eq__(self, other):
        return self._essence() == other._essence() if isinstance(other, range) else NotImplemented

    def __hash__(self):
        return hash(self._essence())

    def __repr__(self):
        if self._step == 1:
            return f"range({self._start}, {self._stop})"
        return f"range({self._start}, {self._stop}, {self._step})"


@_no_overflow
class _range_iterator(_Iterator):
    def __init__(self, start, step, count):
        self._next = start
        self._step = step
        self._left = count

    def _advance(self):
        if self._left == 0:
            return False
        self._left -= 1
        self._current = self._next
        self._next += self._step
        return True
