# What keys(), values() and items() give, and the iterators over a dict.


@_no_overflow
class _DictIterator(_Iterator):
    def __init__(self, source, step):
        self._source = source
        self._step = step
        self._next = 0 if step > 0 else source._end - 1
        self._count = source._count
        self._left = source._count  # -1 once it has finished

    def _next_entry(self):
        if self._left < 0:
            return _NO_ENTRY
        if self._source._count != self._count:
            raise RuntimeError(self._source._changed_size())
        entry = self._source._live_entry(self._next, self._step)
        if entry == _NO_ENTRY:
            self._left = -1
        elif self._left == 0:
            raise RuntimeError("dictionary keys changed during iteration")
        else:
            self._left -= 1
            self._next = entry + self._step
        return entry


class _dict_keyiterator(_DictIterator):
    def _advance(self):
        entry = self._next_entry()
        if entry == _NO_ENTRY:
            return False
        self._current = _load(self._source._keys, entry)
        return True


class _dict_valueiterator(_DictIterator):
    def _advance(self):
        entry = self._next_entry()
        if entry == _NO_ENTRY:
            return False
        self._current = _load(self._source._values, entry)
        return True


class _dict_itemiterator(_DictIterator):
    def _advance(self):
        entry = self._next_entry()
        if entry == _NO_ENTRY:
            return False
        self._current = (_load(self._source._keys, entry), _load(self._source._values, entry))
        return True


class _dict_reversekeyiterator(_dict_keyiterator): ...


class _dict_reversevalueiterator(_dict_valueiterator): ...


class _dict_reverseitemiterator(_dict_itemiterator): ...


class _DictView:
    def __init__(self, source):
        self._source = source

    @property
    @_unsupported
    def mapping(self):
        """the attribute 'mapping' of a view is not supported; keep the dict itself"""

    def __len__(self):
        return self._source._count

    def __repr__(self):
        if not _begin_repr(self):
            return "..."
        try:
            return _type_name(self) + "(" + repr(list(self)) + ")"
        finally:
            _end_repr()


class _SetView(_DictView):
    __hash__ = None

    # A set made from the dict itself is sized ahead, and that decides its order.
    def _as_set(self):
        return set(self._source) if isinstance(self, _dict_keys) else set(self)

    def __and__(self, other):
        if type(other) is set and len(self) <= len(other):
            return other.intersection(self)
        if isinstance(other, _SetView) and len(other) > len(self):
            return {item for item in self if item in other}
        return {item for item in other if item in self}

    def __or__(self, other):
        result = self._as_set()
        result.update(other)
        return result

    def __sub__(self, other):
        result = self._as_set()
        result.difference_update(other)
        return result

    def __xor__(self, other):
        result = self._as_set()
        result.symmetric_difference_update(other)
        return result

    __rand__ = __and__

    def __ror__(self, other):
        return set(other).union(self)

    def __rsub__(self, other):
        result = set(other)
        result.difference_update(self)
        return result

    def __rxor__(self, other):
        result = set(other)
        result.symmetric_difference_update(self)
        return result

    def isdisjoint(self, other):
        for item in other:
            if item in self:
                return False
        return True

    def __eq__(self, other):
        if not isinstance(other, (_SetView, _Set)):
            return NotImplemented
        return len(self) == len(other) and _all_in(self, other)

    def __le__(self, other):
        if not isinstance(other, (_SetView, _Set)):
            return NotImplemented
        return len(self) <= len(other) and _all_in(self, other)

    def __lt__(self, other):
        if not isinstance(other, (_SetView, _Set)):
            return NotImplemented
        return len(self) < len(other) and _all_in(self, other)

    def __ge__(self, other):
        if not isinstance(other, (_SetView, _Set)):
            return NotImplemented
        return len(self) >= len(other) and _all_in(other, self)

    def __gt__(self, other):
        if not isinstance(other, (_SetView, _Set)):
            return NotImplemented
        return len(self) > len(other) and _all_in(other, self)


def _all_in(items, container):
    for item in items:
        if item not in container:
            return False
    return True


class _dict_keys(_SetView):
    def __iter__(self):
        return _dict_keyiterator(self._source, 1)

    def __reversed__(self):
        return _dict_reversekeyiterator(self._source, -1)

    def __contains__(self, key):
        return dict.__contains__(self._source, key)


class _dict_values(_DictView):
    def __iter__(self):
        return _dict_valueiterator(self._source, 1)

    def __reversed__(self):
        return _dict_reversevalueiterator(self._source, -1)


class _dict_items(_SetView):
    def __iter__(self):
        return _dict_itemiterator(self._source, 1)

    def __reversed__(self):
        return _dict_reverseitemiterator(self._source, -1)

    def __contains__(self, pair):
        if not isinstance(pair, tuple) or len(pair) != 2:
            return False
        entry = self._source._find(pair[0], _key_hash(pair[0]))
        return entry != _NO_ENTRY and _same(_load(self._source._values, entry), pair[1])
