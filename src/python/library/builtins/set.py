# The operations of set and frozenset. Each walks the operand that CPython walks, so that the result has the
# same order.


@_no_overflow
class _Set(_SetTable):
    def _new(self):
        return frozenset() if isinstance(self, frozenset) else set()

    def _copy(self):
        result = self._new()
        result._merge(self)
        return result

    def _copy_items(self, source, convert):
        self._setup()
        for key in _set_iterator(source):
            self._add(convert(key))

    def _intersection(self, other):
        if other is self:
            return self._copy()
        result = self._new()
        if isinstance(other, _Set) and other._count > self._count:
            result._add_found(self, other, True)
        else:
            result._add_found(other, self, True)
        return result

    def _add_found(self, keys, container, wanted):
        for key in keys:
            if (key in container) == wanted:
                self._add(key)

    def _difference(self, other):
        if (isinstance(other, _Set) or type(other) is dict) and _floor_divide(self._count, 4) <= len(other):
            result = self._new()
            result._add_found(self, other, False)
        else:
            result = self._copy()
            result._remove_all(other)
        return result

    def _remove_all(self, other):
        if other is self:
            self._allocate(8)
            return
        for key in other:
            low = _wide_hash(key)
            self._vacate(self._probe(key, _hash_high(), low))
        if self._filled - self._count > _floor_divide(self._mask, 4):
            self._resize_to_fit()

    def _toggle_all(self, other):
        if other is self:
            self._allocate(8)
            return
        for key in other if isinstance(other, _Set) or type(other) is dict else set(other):
            if not self._vacate(self._find(key)):
                self._add(key)

    def __len__(self):
        return self._count

    def __contains__(self, key):
        return self._find(key) >= 0

    def __iter__(self):
        return _set_iterator(self)

    def union(self, *others):
        result = self._copy()
        for other in others:
            if other is not self:
                result._add_all(other)
        return result

    def intersection(self, *others):
        if len(others) == 0:
            return self._copy()
        result = self._intersection(others[0])
        for at in range(1, len(others)):
            result._take_table(result._intersection(others[at]))
        return result

    def difference(self, *others):
        if len(others) == 0:
            return self._copy()
        result = self._difference(others[0])
        for at in range(1, len(others)):
            result._remove_all(others[at])
        return result

    def symmetric_difference(self, other):
        result = self._new()
        result._add_all(other)
        result._toggle_all(self)
        return result

    def isdisjoint(self, other):
        for key in other:
            if self._find(key) >= 0:
                return False
        return True

    def issubset(self, other):
        return _Set.__le__(self, other if isinstance(other, _Set) else set(other))

    def issuperset(self, other):
        return _all_in(other, self)

    def __or__(self, other):
        return _Set.union(self, other) if isinstance(other, _Set) else NotImplemented

    def __and__(self, other):
        return self._intersection(other) if isinstance(other, _Set) else NotImplemented

    def __sub__(self, other):
        return self._difference(other) if isinstance(other, _Set) else NotImplemented

    def __xor__(self, other):
        return _Set.symmetric_difference(self, other) if isinstance(other, _Set) else NotImplemented

    def __ror__(self, other):
        return _Set.__or__(other, self) if isinstance(other, _Set) else NotImplemented

    def __rand__(self, other):
        return _Set.__and__(other, self) if isinstance(other, _Set) else NotImplemented

    def __rsub__(self, other):
        return _Set.__sub__(other, self) if isinstance(other, _Set) else NotImplemented

    def __rxor__(self, other):
        return _Set.__xor__(other, self) if isinstance(other, _Set) else NotImplemented

    def __eq__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        return self._count == other._count and _all_in(self, other)

    def __le__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        return self._count <= other._count and _all_in(self, other)

    def __lt__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        return self._count < other._count and _all_in(self, other)

    def __ge__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        return self._count >= other._count and _all_in(other, self)

    def __gt__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        return self._count > other._count and _all_in(other, self)

    def __repr__(self):
        if self._count == 0:
            return _type_name(self) + "()"
        if not _begin_repr(self):
            return _type_name(self) + "(...)"
        try:
            text = _begin_text("{" if type(self) is set else _type_name(self) + "({")
            shown = 0
            for key in self:
                _add_item(text, shown, repr(key))
                shown += 1
            return _end_text(text, "}" if type(self) is set else "})")
        finally:
            _end_repr()


class frozenset(_Set):
    def __init__(self, iterable=_missing, /):
        if iterable is not _missing:
            self._add_all(iterable)

    def copy(self):
        return self if type(self) is frozenset else self._copy()

    def __hash__(self):
        return _narrow_hash(self._wide_hash())


@_no_overflow
class set(_Set):
    __hash__ = None

    def __init__(self, iterable=_missing, /):
        if self._filled > 0:
            self._allocate(8)
        if iterable is not _missing:
            self._add_all(iterable)

    def copy(self):
        return self._copy()

    def add(self, key):
        self._add(key)

    def discard(self, key):
        self._vacate(self._find(key))

    def remove(self, key):
        if not self._vacate(self._find(key)):
            raise KeyError(key)

    def pop(self):
        if self._count == 0:
            raise KeyError("pop from an empty set")
        slot = self._used_slot(self._finger & self._mask)
        if slot < 0:
            slot = self._used_slot(0)
        self._vacate(slot)
        self._finger = slot + 1
        return _load(self._keys, slot)

    def clear(self):
        self._allocate(8)

    def update(self, *others):
        for other in others:
            self._add_all(other)

    def intersection_update(self, *others):
        self._take_table(_Set.intersection(self, *others))

    def difference_update(self, *others):
        for other in others:
            self._remove_all(other)

    def symmetric_difference_update(self, other):
        self._toggle_all(other)

    def __ior__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        self._merge(other)
        return self

    def __iand__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        self._take_table(self._intersection(other))
        return self

    def __isub__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        self._remove_all(other)
        return self

    def __ixor__(self, other):
        if not isinstance(other, _Set):
            return NotImplemented
        self._toggle_all(other)
        return self
