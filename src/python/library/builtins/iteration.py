# The built-in functions that walk over iterables. The common numbers of arguments have parameters of their
# own, so that each keeps its type and no tuple is made for them.


# A guard that must rule out types for the code after it spells this test out, since a call does not narrow.
def _is_iterable(value):
    return _has(value, "__iter__") or _has(value, "__getitem__")


def all(iterable, /):
    for item in iterable:
        if not item:
            return False
    return True


def any(iterable, /):
    for item in iterable:
        if item:
            return True
    return False


def sum(iterable, /, start=0):
    if isinstance(start, str):
        raise TypeError("sum() can't sum strings [use ''.join(seq) instead]")
    if isinstance(start, _Bytes):
        raise TypeError("sum() can't sum " + _type_name(start) + " [use b''.join(seq) instead]")
    total = start
    for item in iterable:
        total = total + item
    return total


def min(first, second=_missing, /, *rest, key=None, default=_missing):
    if second is _missing:
        return _extreme(first, key, default, _Least)
    if default is not _missing:
        raise TypeError("Cannot specify a default for min() with multiple positional arguments")
    if key is None and len(rest) == 0:
        return second if second < first else first
    return _extreme([first, second, *rest], key, default, _Least)


def max(first, second=_missing, /, *rest, key=None, default=_missing):
    if second is _missing:
        return _extreme(first, key, default, _Greatest)
    if default is not _missing:
        raise TypeError("Cannot specify a default for max() with multiple positional arguments")
    if key is None and len(rest) == 0:
        return second if second > first else first
    return _extreme([first, second, *rest], key, default, _Greatest)


class _Least:
    _name = "min"

    @staticmethod
    def _beats(challenger, best):
        return challenger < best


class _Greatest:
    _name = "max"

    @staticmethod
    def _beats(challenger, best):
        return challenger > best


def _extreme(iterable, key, default, order):
    items = _stepper(iterable)
    if not items._advance():
        if default is _missing:
            raise ValueError(order._name + "() arg is an empty sequence")
        return default
    best = items._current
    best_key = best if key is None else key(best)
    while items._advance():
        item = items._current
        item_key = item if key is None else key(item)
        if order._beats(item_key, best_key):
            best = item
            best_key = item_key
    return best


class enumerate(_Iterator):
    def __init__(self, iterable, start=0):
        self._count = _index(start)
        self._items = _stepper(iterable)

    def _advance(self):
        if not self._items._advance():
            return False
        self._current = (self._count, self._items._current)
        self._count += 1
        return True


class zip(_Iterator):
    def __init__(self, *iterables, strict=_missing):
        self._strict = strict
        if len(iterables) == 2 or len(iterables) == 3:
            self._first = _stepper(iterables[0])
            self._second = _stepper(iterables[1])
            self._third = _stepper(iterables[2]) if len(iterables) == 3 else None
            self._all = None
        else:
            self._first = None
            self._second = None
            self._third = None
            self._all = [_stepper(iterable) for iterable in iterables]

    def _advance(self):
        sources = self._all
        if sources is not None:
            return self._advance_all(sources)
        first = self._first
        second = self._second
        third = self._third
        if first is None or second is None:
            return False
        if not first._advance():
            return self._finish(0)
        left = first._current
        if not second._advance():
            return self._finish(1)
        middle = second._current
        if third is None:
            self._current = (left, middle)
        elif third._advance():
            self._current = (left, middle, third._current)
        else:
            return self._finish(2)
        return True

    def _advance_all(self, sources):
        items = []
        for source in sources:
            if not source._advance():
                return self._finish(len(items))
            items.append(source._current)
        self._current = tuple(items)
        return len(items) > 0

    # The source at `ended` has run out. If the zip is strict, all must have.
    def _finish(self, ended):
        if self._strict is _missing or not self._strict:
            return False
        if ended > 0:
            raise ValueError(_uneven_zip(ended, "shorter"))
        for position, source in enumerate(self._all or [self._first, self._second, self._third]):
            if position > 0 and source is not None and source._advance():
                raise ValueError(_uneven_zip(position, "longer"))
        return False


def _uneven_zip(position, how):
    others = "argument 1" if position == 1 else f"arguments 1-{position}"
    return f"zip() argument {position + 1} is {how} than {others}"


class map(_Iterator):
    def __init__(self, function, first, second=_missing, /, *rest):
        self._function = function
        self._second = second
        if second is _missing:
            self._items = _stepper(first)
        else:
            self._items = zip(first, second) if len(rest) == 0 else zip(first, second, *rest)

    def _advance(self):
        if not self._items._advance():
            return False
        function = self._function
        item = self._items._current
        self._current = function(item) if self._second is _missing else function(*item)
        return True


class filter(_Iterator):
    def __init__(self, function, iterable, /):
        self._function = function
        self._items = _stepper(iterable)

    def _advance(self):
        function = self._function
        while self._items._advance():
            item = self._items._current
            if item if function is None else function(item):
                self._current = item
                return True
        return False


@_no_overflow
class reversed(_Iterator):
    def __new__(cls, sequence, /):
        if _has(sequence, "__reversed__"):
            return _special(sequence, "__reversed__")
        if not _has(sequence, "__getitem__") or hasattr(type(sequence), "__reversed__"):
            raise TypeError("'" + _type_name(sequence) + "' object is not reversible")
        return object.__new__(cls)._start(sequence)

    def _start(self, sequence):
        self._sequence = sequence
        self._left = len(sequence)
        return self

    def _advance(self):
        if self._left == 0:
            return False
        self._left -= 1
        self._current = self._sequence[self._left]
        return True
