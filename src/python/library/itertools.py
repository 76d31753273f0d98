# Iterators built from other iterators.


# A class whose items a generator makes.
class _Generated(_Iterator):
    def _advance(self):
        if not self._source._advance():
            return False
        self._current = self._source._current
        return True


class count(_Iterator):
    def __init__(self, start=0, step=1):
        if not isinstance(start, (int, float)) or not isinstance(step, (int, float)):
            raise TypeError("a number is required")
        self._next = start
        self._step = step

    def _advance(self):
        self._current = self._next
        self._next += self._step
        return True

    def __repr__(self):
        if type(self._step) is int and self._step == 1:
            return f"count({self._next!r})"
        return f"count({self._next!r}, {self._step!r})"


class cycle(_Generated):
    def __init__(self, iterable, /):
        self._source = _cycle(iter(iterable))


def _cycle(iterable):
    seen = []
    for item in iterable:
        seen.append(item)
        yield item
    while seen:
        for item in seen:
            yield item


class repeat(_Iterator):
    def __init__(self, object, times=_missing):
        self._current = object
        self._left = -1 if times is _missing else max(_index(times), 0)

    def _advance(self):
        if self._left <= 0:
            return self._left < 0
        self._left -= 1
        return True

    def __repr__(self):
        return f"repeat({self._current!r})" if self._left < 0 else f"repeat({self._current!r}, {self._left})"


class accumulate(_Generated):
    def __init__(self, iterable, func=None, *, initial=None):
        self._source = _accumulate(_stepper(iterable), func, initial)


def _accumulate(items, func, initial):
    if initial is not None:
        total = initial
    elif items._advance():
        total = items._current
    else:
        return
    yield total
    while items._advance():
        total = total + items._current if func is None else func(total, items._current)
        yield total


class chain(_Generated):
    def __init__(self, *iterables):
        self._source = _flatten(iterables)

    @classmethod
    def from_iterable(cls, iterables, /):
        result = cls()
        result._source = _flatten(iter(iterables))
        return result


def _flatten(iterables):
    for iterable in iterables:
        for item in iterable:
            yield item


class compress(_Generated):
    def __init__(self, data, selectors):
        self._source = (item for item, selected in zip(data, selectors) if selected)


class dropwhile(_Generated):
    def __init__(self, predicate, iterable, /):
        self._source = _dropwhile(predicate, iter(iterable))


def _dropwhile(predicate, iterable):
    dropping = True
    for item in iterable:
        if not dropping or not predicate(item):
            dropping = False
            yield item


class takewhile(_Generated):
    def __init__(self, predicate, iterable, /):
        self._source = _takewhile(predicate, iter(iterable))


def _takewhile(predicate, iterable):
    for item in iterable:
        if not predicate(item):
            return
        yield item


class filterfalse(_Generated):
    def __init__(self, predicate, iterable, /):
        self._source = (item for item in iterable if not (item if predicate is None else predicate(item)))


class starmap(_Generated):
    def __init__(self, function, iterable, /):
        self._source = (function(*arguments) for arguments in iterable)


class pairwise(_Generated):
    def __init__(self, iterable, /):
        self._source = _pairwise(_stepper(iterable))


def _pairwise(items):
    if items._advance():
        previous = items._current
        while items._advance():
            item = items._current
            yield (previous, item)
            previous = item


class groupby(_Iterator):
    def __init__(self, iterable, key=None):
        self._items = _stepper(iterable)
        self._key = key
        self._ahead = []  # the key and the item that have been read but not given out, if any
        self._open = []  # the key of the latest group, once there is one
        self._groups = 0

    def _look_ahead(self):
        if not self._ahead and self._items._advance():
            item = self._items._current
            key = self._key
            self._ahead.append((item if key is None else key(item), item))
        return len(self._ahead) > 0

    def _advance(self):
        self._groups += 1
        while self._look_ahead():
            key = self._ahead[0][0]
            if not self._open or not _same(self._open[0], key):
                self._open = [key]
                self._current = (key, self._group(key, self._groups))
                return True
            self._ahead.pop()
        return False

    def _group(self, key, number):
        while number == self._groups and self._look_ahead() and _same(key, self._ahead[0][0]):
            yield self._ahead.pop()[1]


class islice(_Iterator):
    def __init__(self, iterable, first, stop=_missing, step=None, /):
        start = None if stop is _missing else first
        end = first if stop is _missing else stop
        if end is not None and (not isinstance(end, int) or end == -1):
            raise ValueError("Stop argument for islice() must be None or an integer: 0 <= x <= sys.maxsize.")
        if (start is not None and (not isinstance(start, int) or start < 0)) or (end is not None and end < 0):
            raise ValueError("Indices for islice() must be None or an integer: 0 <= x <= sys.maxsize.")
        if step is not None and (not isinstance(step, int) or step < 1):
            raise ValueError("Step for islice() must be a positive integer or None.")
        self._items = _stepper(iterable)
        self._read = 0
        self._wanted = 0 if start is None else _index(start)
        self._end = -1 if end is None else _index(end)
        self._step = 1 if step is None else _index(step)

    def _advance(self):
        while self._read < self._wanted:
            if not self._items._advance():
                return False
            self._read += 1
        if 0 <= self._end <= self._read or not self._items._advance():
            return False
        self._current = self._items._current
        self._read += 1
        self._wanted += self._step
        if 0 <= self._end < self._wanted:
            self._wanted = self._end
        return True


def tee(iterable, n=2, /):
    items = _stepper(iterable)
    seen = []
    return tuple([_replay(items, seen) for _ in range(n)])


def _replay(items, seen):
    for at in count():
        if at == len(seen):
            if not items._advance():
                return
            seen.append(items._current)
        yield seen[at]


class zip_longest(_Generated):
    def __init__(self, *iterables, fillvalue=None):
        self._source = _zip_longest([_stepper(iterable) for iterable in iterables], fillvalue)


def _zip_longest(sources, fillvalue):
    live = [True] * len(sources)
    while True:
        row = []
        for at, source in enumerate(sources):
            live[at] = live[at] and source._advance()
            row.append(source._current if live[at] else fillvalue)
        if not any(live):
            return
        yield tuple(row)


class product(_Generated):
    def __init__(self, *iterables, repeat=1):
        if _index(repeat) < 0:
            raise ValueError("repeat argument cannot be negative")
        self._source = _product([list(iterable) for iterable in iterables] * repeat)


def _product(pools):
    if not all(pools):
        return
    picks = [0] * len(pools)
    while True:
        yield tuple([pools[at][picks[at]] for at in range(len(pools))])
        at = len(pools) - 1
        while at >= 0 and picks[at] == len(pools[at]) - 1:
            picks[at] = 0
            at -= 1
        if at < 0:
            return
        picks[at] += 1


def _pick_count(r):
    if _index(r) < 0:
        raise ValueError("r must be non-negative")
    return _index(r)


class combinations(_Generated):
    def __init__(self, iterable, r):
        self._source = _combinations(list(iterable), _pick_count(r), 1)


class combinations_with_replacement(_Generated):
    def __init__(self, iterable, r):
        self._source = _combinations(list(iterable), _pick_count(r), 0)


# Each pick is at least `gap` after the one before it.
def _combinations(pool, size, gap):
    picks = [at * gap for at in range(size)]
    if size > 0 and picks[-1] >= len(pool):
        return
    while True:
        yield tuple([pool[pick] for pick in picks])
        at = size - 1
        while at >= 0 and picks[at] == len(pool) - 1 - (size - 1 - at) * gap:
            at -= 1
        if at < 0:
            return
        picks[at] += 1
        for later in range(at + 1, size):
            picks[later] = picks[later - 1] + gap


class permutations(_Generated):
    def __init__(self, iterable, r=None):
        pool = list(iterable)
        if r is not None and not isinstance(r, int):
            raise TypeError("Expected int as r")
        self._source = _permutations(pool, len(pool) if r is None else _pick_count(r))


# Steps through the orders of all the positions, skipping those that differ only after the first `size`.
def _permutations(pool, size):
    order = list(range(len(pool)))
    while size <= len(pool):
        yield tuple([pool[order[at]] for at in range(size)])
        _reverse_slots(order._items, size, len(order))
        at = len(order) - 2
        while at >= 0 and order[at] > order[at + 1]:
            at -= 1
        if at < 0:
            return
        larger = len(order) - 1
        while order[larger] < order[at]:
            larger -= 1
        order[at], order[larger] = order[larger], order[at]
        _reverse_slots(order._items, at + 1, len(order))
