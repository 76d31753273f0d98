# The hash table under set and frozenset. It probes and grows as CPython's does, because programs print sets
# and their order is the table's.

_UNUSED = -1
_VACATED = -2
_NEIGHBOURS = 9  # the slots tried in a row before the next jump


@_no_overflow
class _SetTable:
    def _setup(self):
        self._allocate(8)
        self._finger = 0  # where pop() goes on from

    def _allocate(self, size):
        self._keys = _new_slots(size)
        self._lows = _new_slots(size)  # the low half of the key's hash, _UNUSED or _VACATED
        self._highs = _new_slots(size)
        _fill_slots(self._lows, 0, size, 1, _UNUSED)
        self._mask = size - 1
        self._count = 0
        self._filled = 0  # vacated slots included

    # The slot that holds `key`, or else the complement of the slot where it would go.
    def _probe(self, key, high, low):
        start = low & self._mask
        shift = 0
        vacated = -1
        while True:
            last = start + _NEIGHBOURS if start + _NEIGHBOURS <= self._mask else start
            for slot in range(start, last + 1):
                found = _load(self._lows, slot)
                if found == _UNUSED:
                    return ~slot if vacated < 0 else ~vacated
                if found == _VACATED:
                    vacated = slot
                elif key is not _missing and found == low and _same(_load(self._keys, slot), key):
                    return slot
            shift += 5
            start = (start * 5 + 1 + _hash_shifted(high, low, shift)) & self._mask

    def _put(self, slot, key, high, low):
        if _load(self._lows, slot) == _UNUSED:
            self._filled += 1
        self._count += 1
        _store(self._keys, slot, key)
        _store(self._lows, slot, low)
        _store(self._highs, slot, high)

    def _insert(self, key, high, low):
        slot = self._probe(key, high, low)
        if slot < 0:
            filled = self._filled
            self._put(~slot, key, high, low)
            if self._filled > filled and self._filled * 5 >= self._mask * 3:
                self._resize_to_fit()

    def _add(self, key):
        low = _wide_hash(key)
        self._insert(key, _hash_high(), low)

    # A set can be looked up, though not added: it stands for the frozenset that equals it.
    def _find(self, key):
        low = key._wide_hash() if isinstance(key, set) else _wide_hash(key)
        return self._probe(key, _hash_high(), low)

    def _vacate(self, slot):
        if slot < 0:
            return False
        _store(self._lows, slot, _VACATED)
        self._count -= 1
        return True

    def _resize_to_fit(self):
        self._resize(self._count * (2 if self._count > 50000 else 4))

    def _resize(self, above):
        size = 8
        while size <= above:
            size *= 2
        keys = self._keys
        lows = self._lows
        highs = self._highs
        old_size = self._mask + 1
        self._allocate(size)
        for slot in range(old_size):
            low = _load(lows, slot)
            if low >= 0:
                high = _load(highs, slot)
                self._put(~self._probe(_missing, high, low), _load(keys, slot), high, low)

    def _reserve(self, more):
        if (self._filled + more) * 5 >= self._mask * 3:
            self._resize((self._count + more) * 2)

    # The first slot in use from `slot` on, or -1.
    def _used_slot(self, slot):
        while slot <= self._mask:
            if _load(self._lows, slot) >= 0:
                return slot
            slot += 1
        return -1

    def _merge(self, other):
        if other is self or other._count == 0:
            return
        self._reserve(other._count)
        same_places = self._filled == 0 and self._mask == other._mask and other._filled == other._count
        slot = other._used_slot(0)
        while slot >= 0:
            key = _load(other._keys, slot)
            if same_places:
                self._put(slot, key, _load(other._highs, slot), _load(other._lows, slot))
            else:
                self._insert(key, _load(other._highs, slot), _load(other._lows, slot))
            slot = other._used_slot(slot + 1)

    def _add_all(self, iterable):
        if isinstance(iterable, _SetTable):
            self._merge(iterable)
            return
        if type(iterable) is dict:
            self._reserve(len(iterable))
        for key in iterable:
            self._add(key)

    def _take_table(self, other):
        self._keys = other._keys
        self._lows = other._lows
        self._highs = other._highs
        self._mask = other._mask
        self._count = other._count
        self._filled = other._filled

    def _wide_hash(self):
        high = 0
        low = 0
        slot = self._used_slot(0)
        while slot >= 0:
            low ^= _hash_frozenset_item(_load(self._highs, slot), _load(self._lows, slot))
            high ^= _hash_high()
            slot = self._used_slot(slot + 1)
        return _hash_frozenset_finish(high, low, self._count)


@_no_overflow
class _set_iterator(_Iterator):
    def __init__(self, source):
        self._source = source
        self._count = source._count
        self._next = 0  # -1 once it has finished

    def _advance(self):
        if self._next < 0:
            return False
        if self._source._count != self._count:
            raise RuntimeError("Set changed size during iteration")
        slot = self._source._used_slot(self._next)
        if slot < 0:
            self._next = -1
            return False
        self._current = _load(self._source._keys, slot)
        self._next = slot + 1
        return True
