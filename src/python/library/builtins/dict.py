# A dict keeps its entries in the order they came, in three parallel rows: hashes, keys and values. The table
# of runtime-wat/table.wat leads from a hash to an entry. A deleted entry stays where it is, with the hash
# _DELETED, until the rows are full. Hashes are kept as floats, which a slot holds with no tag.

_DELETED = -1.0
_NO_ENTRY = -1


# Never negative, so that it can be told from _DELETED.
def _key_hash(key):
    if type(key) is int:
        return _absolute(key) if key != -1 else 2
    if type(key) is str:
        return _string_hash(key)
    return _absolute(hash(key))


@_no_overflow
class dict:
    __hash__ = None

    def _setup(self):
        self._table = 0
        self._hashes = _new_slots(0)
        self._keys = _new_slots(0)
        self._values = _new_slots(0)
        self._capacity = 0
        self._count = 0
        self._end = 0  # of the entries, deleted ones included

    @_optional_keywords
    def __init__(self, source=_missing, /, **keywords):
        if source is not _missing:
            _update_dict(self, source)
        if keywords is not None:
            _update_dict(self, keywords)

    def _find(self, key, code):
        if self._count == 0:
            return _NO_ENTRY
        entry = _NO_ENTRY
        while True:
            entry = _table_find(self._table, code, entry)
            if entry == _NO_ENTRY or _same(_load(self._keys, entry), key):
                return entry

    # Adds a key that is known to be absent.
    def _add(self, key, code, value):
        if self._end == self._capacity:
            self._rebuild()
        entry = self._end
        _store(self._hashes, entry, _to_float(code))
        _store(self._keys, entry, key)
        _store(self._values, entry, value)
        _table_add(self._table, code, entry)
        self._end = entry + 1
        self._count += 1

    # The rows stay in place when dropping the deleted entries makes enough room.
    def _rebuild(self):
        hashes = self._hashes
        keys = self._keys
        values = self._values
        end = self._end
        if self._count * 3 >= end * 2:
            capacity = 4 if end == 0 else end * 2
            self._table = _table_new(capacity)
            self._hashes = _new_slots(capacity)
            self._keys = _new_slots(capacity)
            self._values = _new_slots(capacity)
            self._capacity = capacity
        else:
            _table_clear(self._table, end)
        self._end = 0
        self._count = 0
        for entry in range(end):
            code = _load(hashes, entry)
            if code != _DELETED:
                self._add(_load(keys, entry), _to_int(code), _load(values, entry))

    def _hash_at(self, entry):
        return _to_int(_load(self._hashes, entry))

    # A key's __eq__ may have deleted the entry while it was being found.
    def _delete(self, entry):
        if entry < self._end and _load(self._hashes, entry) != _DELETED:
            _table_remove(self._table, entry)
            _store(self._hashes, entry, _DELETED)
            self._count -= 1

    # The first live entry from `entry` on, going by `step`, or _NO_ENTRY.
    def _live_entry(self, entry, step):
        while 0 <= entry < self._end:
            if _load(self._hashes, entry) != _DELETED:
                return entry
            entry += step
        return _NO_ENTRY

    def _changed_size(self):
        return "dictionary changed size during iteration"

    def __len__(self):
        return self._count

    def __contains__(self, key):
        return self._find(key, _key_hash(key)) != _NO_ENTRY

    def __getitem__(self, key):
        entry = self._find(key, _key_hash(key))
        if entry != _NO_ENTRY:
            return _load(self._values, entry)
        if _has(self, "__missing__"):
            return _special(self, "__missing__", key)
        raise KeyError(key)

    def __setitem__(self, key, value):
        code = _key_hash(key)
        entry = self._find(key, code)
        if entry == _NO_ENTRY:
            self._add(key, code, value)
        else:
            _store(self._values, entry, value)

    def __delitem__(self, key):
        entry = self._find(key, _key_hash(key))
        if entry == _NO_ENTRY:
            raise KeyError(key)
        self._delete(entry)

    def get(self, key, default=None, /):
        entry = self._find(key, _key_hash(key))
        return default if entry == _NO_ENTRY else _load(self._values, entry)

    def setdefault(self, key, default=None, /):
        code = _key_hash(key)
        entry = self._find(key, code)
        if entry != _NO_ENTRY:
            return _load(self._values, entry)
        self._add(key, code, default)
        return default

    def pop(self, key, default=_missing, /):
        entry = _NO_ENTRY if self._count == 0 else self._find(key, _key_hash(key))
        if entry != _NO_ENTRY:
            self._delete(entry)
            return _load(self._values, entry)
        if default is _missing:
            raise KeyError(key)
        return default

    def popitem(self):
        if self._count == 0:
            raise KeyError("popitem(): dictionary is empty")
        entry = self._live_entry(self._end - 1, -1)
        self._delete(entry)
        self._end = entry
        return (_load(self._keys, entry), _load(self._values, entry))

    def clear(self):
        if self._count > 0:
            _table_clear(self._table, self._capacity)
        self._count = 0
        self._end = 0

    def copy(self):
        result = dict()
        _copy_entries(result, self)
        return result

    def _copy_items(self, source, convert):
        self._setup()
        for key, value in source.items():
            self[convert(key)] = convert(value)

    @_optional_keywords
    def update(self, source=_missing, /, **keywords):
        if source is not _missing:
            _update_dict(self, source)
        if keywords is not None:
            _update_dict(self, keywords)

    @classmethod
    def fromkeys(cls, keys, value=None, /):
        result = cls()
        for key in keys:
            result[key] = value
        return result

    def keys(self):
        return _dict_keys(self)

    def values(self):
        return _dict_values(self)

    def items(self):
        return _dict_items(self)

    def __iter__(self):
        return _dict_keyiterator(self, 1)

    def __reversed__(self):
        return _dict_reversekeyiterator(self, -1)

    def __or__(self, other):
        if not isinstance(other, dict):
            return NotImplemented
        result = dict.copy(self)
        _update_dict(result, other)
        return result

    def __ror__(self, other):
        return dict.__or__(other, self) if isinstance(other, dict) else NotImplemented

    def __ior__(self, other):
        _update_dict(self, other)
        return self

    def __eq__(self, other):
        if not isinstance(other, dict):
            return NotImplemented
        if self._count != other._count:
            return False
        entry = self._live_entry(0, 1)
        while entry != _NO_ENTRY:
            twin = other._find(_load(self._keys, entry), self._hash_at(entry))
            if twin == _NO_ENTRY or not _same(_load(self._values, entry), _load(other._values, twin)):
                return False
            entry = self._live_entry(entry + 1, 1)
        return True

    def __repr__(self):
        if not _begin_repr(self):
            return "{...}"
        try:
            text = _begin_text("{")
            shown = 0
            entry = self._live_entry(0, 1)
            while entry != _NO_ENTRY:
                _add_item(text, shown, repr(_load(self._keys, entry)))
                _builder_add(text, ": ")
                _builder_add(text, repr(_load(self._values, entry)))
                shown += 1
                entry = self._live_entry(entry + 1, 1)
            return _end_text(text, "}")
        finally:
            _end_repr()


def _copy_entries(target, source):
    for entry in range(source._end):
        code = source._hash_at(entry)
        if code != _DELETED:
            key = _load(source._keys, entry)
            twin = target._find(key, code)
            if twin == _NO_ENTRY:
                target._add(key, code, _load(source._values, entry))
            else:
                _store(target._values, twin, _load(source._values, entry))


def _update_dict(target, source):
    if type(source) is dict or (isinstance(source, dict) and type(source).__iter__ is dict.__iter__):
        _copy_entries(target, source)
    else:
        for key, value in _pairs_of(source):
            dict.__setitem__(target, key, value)


# The pairs in anything that dict() accepts.
def _pairs_of(source):
    if hasattr(source, "keys"):
        return [(key, source[key]) for key in source.keys()]
    pairs = []
    for pair in source:
        if not _is_iterable(pair):
            raise TypeError(f"cannot convert dictionary update sequence element #{len(pairs)} to a sequence")
        items = tuple(pair)
        if len(items) != 2:
            raise ValueError(
                f"dictionary update sequence element #{len(pairs)} has length {len(items)}; 2 is required")
        pairs.append((items[0], items[1]))
    return pairs
