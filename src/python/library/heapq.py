# Binary heaps in lists. Items move as they do in CPython, since programs print their heaps.


def _check_heap(heap, function):
    if not isinstance(heap, list):
        raise TypeError(function + " must be list, not " + ("None" if heap is None else _type_name(heap)))


# Moves the item at `at` up towards `top` while it is less than its parent.
@_no_overflow
def _raise_item(items, top, at):
    item = _load(items, at)
    while at > top:
        parent = _floor_divide(at - 1, 2)
        if not item < _load(items, parent):
            break
        _store(items, at, _load(items, parent))
        _store(items, parent, item)
        at = parent


# Takes the item at `top` all the way down, then back up: it most likely belongs near the bottom.
@_no_overflow
def _sink_item(items, top, count):
    item = _load(items, top)
    at = top
    child = 2 * at + 1
    while child < count:
        if child + 1 < count and not _load(items, child) < _load(items, child + 1):
            child += 1
        _store(items, at, _load(items, child))
        _store(items, child, item)
        at = child
        child = 2 * at + 1
    _raise_item(items, top, at)


def heappush(heap, item, /):
    _check_heap(heap, "heappush() argument 1")
    list.append(heap, item)
    _raise_item(heap._items, 0, heap._length - 1)


def heappop(heap, /):
    _check_heap(heap, "heappop() argument")
    if heap._length == 0:
        raise IndexError("index out of range")
    last = list.pop(heap)
    return last if heap._length == 0 else heapreplace(heap, last)


def heapreplace(heap, item, /):
    _check_heap(heap, "heapreplace() argument 1")
    if heap._length == 0:
        raise IndexError("index out of range")
    least = _load(heap._items, 0)
    _store(heap._items, 0, item)
    _sink_item(heap._items, 0, heap._length)
    return least


def heappushpop(heap, item, /):
    _check_heap(heap, "heappushpop() argument 1")
    return heapreplace(heap, item) if heap._length > 0 and _load(heap._items, 0) < item else item


def heapify(heap, /):
    _check_heap(heap, "heapify() argument")
    for top in range(heap._length // 2 - 1, -1, -1):
        _sink_item(heap._items, top, heap._length)


def nsmallest(n, iterable, key=None):
    return sorted(iterable, key=key)[:n if n >= 0 else 0]


def nlargest(n, iterable, key=None):
    return sorted(iterable, key=key, reverse=True)[:n if n >= 0 else 0]


# The next item of one of the inputs of a merge. Of equal items, the earlier input's comes first.
class _Head:
    def __init__(self, items, order, key, reverse):
        self._items = items
        self._item = items._current
        self._rank = self._item if key is None else key(self._item)
        self._order = order
        self._reverse = reverse

    def __lt__(self, other):
        if _same(self._rank, other._rank):
            return self._order < other._order
        return other._rank < self._rank if self._reverse else self._rank < other._rank


def merge(*iterables, key=None, reverse=False):
    heads = []
    for iterable in iterables:
        items = _stepper(iterable)
        if items._advance():
            heappush(heads, _Head(items, len(heads), key, reverse))
    while heads:
        head = heappop(heads)
        yield head._item
        if head._items._advance():
            heappush(heads, _Head(head._items, head._order, key, reverse))
