# ChainMap: several mappings searched in turn, of which only the first is changed.


class ChainMap(MutableMapping):
    def __init__(self, *maps):
        self.maps = list(maps) or [{}]

    def __missing__(self, key):
        raise KeyError(key)

    def __getitem__(self, key):
        for mapping in self.maps:
            try:
                return mapping[key]
            except KeyError:
                pass
        return self.__missing__(key)

    def get(self, key, default=None):
        return self[key] if key in self else default

    def __contains__(self, key):
        return any(key in mapping for mapping in self.maps)

    def __iter__(self):
        return iter({key: None for mapping in reversed(self.maps) for key in mapping})

    def __len__(self):
        return len({key: None for mapping in self.maps for key in mapping})

    def __bool__(self):
        return any(self.maps)

    def __setitem__(self, key, value):
        self.maps[0][key] = value

    def __delitem__(self, key):
        ChainMap.pop(self, key)

    def pop(self, key, default=_missing):
        if key in self.maps[0]:
            return self.maps[0].pop(key)
        if default is _missing:
            raise KeyError(f"Key not found in the first mapping: {key!r}")
        return default

    def popitem(self):
        if len(self.maps[0]) == 0:
            raise KeyError("No keys found in the first mapping.")
        return self.maps[0].popitem()

    def clear(self):
        self.maps[0].clear()

    def new_child(self, m=None, **keywords):
        child = {} if m is None else m
        child.update(keywords)
        return type(self)(child, *self.maps)

    @property
    def parents(self):
        return type(self)(*self.maps[1:])

    def copy(self):
        return type(self)(self.maps[0].copy(), *self.maps[1:])

    __copy__ = copy

    @classmethod
    def fromkeys(cls, keys, value=None):
        return cls(dict.fromkeys(keys, value))

    def __or__(self, other):
        return self.copy().__ior__(other) if isinstance(other, Mapping) else NotImplemented

    def __ror__(self, other):
        return type(self)(dict(other) | dict(self)) if isinstance(other, Mapping) else NotImplemented

    def __ior__(self, other):
        self.maps[0].update(other)
        return self

    def __repr__(self):
        return _type_name(self) + "(" + ", ".join([repr(mapping) for mapping in self.maps]) + ")"
