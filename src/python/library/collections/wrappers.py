# Containers that keep their items in other containers, and are meant to be subclassed.

from collections.abc import Mapping, MutableMapping, MutableSequence


class UserDict(MutableMapping):
    def __init__(self, source=None, /, **keywords):
        self.data = {}
        if source is not None:
            self.update(source)
        self.update(keywords)

    def __len__(self):
        return len(self.data)

    def __getitem__(self, key):
        if key not in self.data and _has(self, "__missing__"):
            return _special(self, "__missing__", key)
        return self.data[key]

    def __setitem__(self, key, value):
        self.data[key] = value

    def __delitem__(self, key):
        del self.data[key]

    def __iter__(self):
        return iter(self.data)

    def __contains__(self, key):
        return key in self.data

    def __or__(self, other):
        return type(self)(self.data | (other.data if isinstance(other, UserDict) else other))

    def __ror__(self, other):
        return type(self)(other | self.data)

    def __ior__(self, other):
        self.data |= other.data if isinstance(other, UserDict) else other
        return self

    def __repr__(self):
        return repr(self.data)

    def __copy__(self):
        result = _blank_like(self)
        _copy_attributes(self, result, lambda value: value)
        result.data = self.data.copy()
        return result

    copy = __copy__

    @classmethod
    def fromkeys(cls, keys, value=None):
        return cls(dict.fromkeys(keys, value))


def _items_of(value):
    return value.data if isinstance(value, UserList) else value


class UserList(MutableSequence):
    __hash__ = None

    def __init__(self, initlist=None):
        self.data = [] if initlist is None else list(_items_of(initlist))

    def __len__(self):
        return len(self.data)

    def __getitem__(self, index):
        return type(self)(self.data[index]) if isinstance(index, slice) else self.data[index]

    def __setitem__(self, index, value):
        self.data[index] = value

    def __delitem__(self, index):
        del self.data[index]

    def __contains__(self, value):
        return value in self.data

    def __eq__(self, other):
        return self.data == _items_of(other)

    def __lt__(self, other):
        return self.data < _items_of(other)

    def __le__(self, other):
        return self.data <= _items_of(other)

    def __gt__(self, other):
        return self.data > _items_of(other)

    def __ge__(self, other):
        return self.data >= _items_of(other)

    def __add__(self, other):
        return type(self)(self.data + list(_items_of(other)))

    def __radd__(self, other):
        return type(self)(list(other) + self.data)

    def __iadd__(self, other):
        self.data += _items_of(other)
        return self

    def __mul__(self, times):
        return type(self)(self.data * times)

    __rmul__ = __mul__

    def __imul__(self, times):
        self.data *= times
        return self

    def __repr__(self):
        return repr(self.data)

    def __copy__(self):
        result = _blank_like(self)
        _copy_attributes(self, result, lambda value: value)
        result.data = self.data.copy()
        return result

    def copy(self):
        return type(self)(self)

    def append(self, item):
        self.data.append(item)

    def extend(self, other):
        self.data.extend(_items_of(other))

    def insert(self, index, item):
        self.data.insert(index, item)

    def pop(self, index=-1):
        return self.data.pop(index)

    def remove(self, item):
        self.data.remove(item)

    def clear(self):
        self.data.clear()

    def count(self, item):
        return self.data.count(item)

    def index(self, item, *bounds):
        return self.data.index(item, *bounds)

    def reverse(self):
        self.data.reverse()

    def sort(self, *, key=None, reverse=False):
        self.data.sort(key=key, reverse=reverse)


class UserString:
    @_unsupported
    def __new__(cls, *arguments, **keywords):
        """collections.UserString is not supported; subclass str"""
