# defaultdict and OrderedDict.


class defaultdict(dict):
    def _setup(self):
        dict._setup(self)
        self.default_factory = None

    @_optional_keywords
    def __init__(self, default_factory=None, source=_missing, /, **keywords):
        if default_factory is not None and not callable(default_factory):
            raise TypeError("first argument must be callable or None")
        self.default_factory = default_factory
        if source is not _missing:
            _update_dict(self, source)
        if keywords is not None:
            _update_dict(self, keywords)

    def __missing__(self, key):
        factory = self.default_factory
        if factory is None:
            raise KeyError(key)
        value = factory()
        self[key] = value
        return value

    def copy(self):
        return type(self)(self.default_factory, self)

    __copy__ = copy

    def _copy_items(self, source, convert):
        dict._copy_items(self, source, convert)
        self.default_factory = source.default_factory

    def __or__(self, other):
        return defaultdict.copy(self).__ior__(other) if isinstance(other, dict) else NotImplemented

    def __ror__(self, other):
        if not isinstance(other, dict):
            return NotImplemented
        return type(self)(self.default_factory, other).__ior__(self)

    def __repr__(self):
        return f"{_type_name(self)}({self.default_factory!r}, {dict.__repr__(self)})"


# Unlike dict, it fills itself through __setitem__, which a subclass may override.
@_no_overflow
class OrderedDict(dict):
    def _setup(self):
        dict._setup(self)
        self._oldest = 0  # no entry before this one is live

    @_optional_keywords
    def __init__(self, source=(), /, **keywords):
        self._assign(source, keywords)

    @_optional_keywords
    def update(self, source=(), /, **keywords):
        self._assign(source, keywords)

    def _assign(self, source, keywords):
        for key, value in _pairs_of(source):
            self[key] = value
        if keywords is not None:
            self._assign(keywords, None)

    def _rebuild(self):
        self._oldest = 0
        dict._rebuild(self)

    def clear(self):
        self._oldest = 0
        dict.clear(self)

    def _changed_size(self):
        return "OrderedDict mutated during iteration"

    def setdefault(self, key, default=None):
        if key in self:
            return self[key]
        self[key] = default
        return default

    def popitem(self, last=True):
        if self._count == 0:
            raise KeyError("dictionary is empty")
        if last:
            return dict.popitem(self)
        self._oldest = self._live_entry(self._oldest, 1)
        self._delete(self._oldest)
        return (_load(self._keys, self._oldest), _load(self._values, self._oldest))

    def move_to_end(self, key, last=True):
        entry = self._find(key, _key_hash(key))
        if entry == _NO_ENTRY:
            raise KeyError(key)
        self._requeue(entry)
        if not last:
            for _ in range(self._count - 1):
                self._oldest = self._live_entry(self._oldest, 1)
                self._requeue(self._oldest)

    def _requeue(self, entry):
        code = self._hash_at(entry)
        self._delete(entry)
        self._add(_load(self._keys, entry), code, _load(self._values, entry))

    def copy(self):
        return type(self)(self)

    def keys(self):
        return _odict_keys(self)

    def values(self):
        return _odict_values(self)

    def items(self):
        return _odict_items(self)

    def __or__(self, other):
        return type(self)(self).__ior__(other) if isinstance(other, dict) else NotImplemented

    def __ror__(self, other):
        return type(self)(other).__ior__(self) if isinstance(other, dict) else NotImplemented

    def __eq__(self, other):
        if not isinstance(other, OrderedDict):
            return dict.__eq__(self, other)
        return dict.__eq__(self, other) and list(self) == list(other)

    def __repr__(self):
        if self._count == 0:
            return _type_name(self) + "()"
        if not _begin_repr(self):
            return "..."
        try:
            return f"{_type_name(self)}({list(self.items())!r})"
        finally:
            _end_repr()


class _odict_keys(_dict_keys): ...


class _odict_values(_dict_values): ...


class _odict_items(_dict_items): ...
