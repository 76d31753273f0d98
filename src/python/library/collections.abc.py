# The abstract containers, with the methods that each derives from its abstract ones. `_registered` names the
# classes that count as subclasses without inheriting.

from abc import ABCMeta as _ABCMeta, abstractmethod
from collections import deque


@_structural
class Hashable(metaclass=_ABCMeta):
    @abstractmethod
    def __hash__(self): ...


@_structural
class Callable(metaclass=_ABCMeta):
    @abstractmethod
    def __call__(self, *arguments, **keywords): ...


@_structural
class Sized(metaclass=_ABCMeta):
    @abstractmethod
    def __len__(self): ...


@_structural
class Container(metaclass=_ABCMeta):
    @abstractmethod
    def __contains__(self, value): ...


@_structural
class Iterable(metaclass=_ABCMeta):
    @abstractmethod
    def __iter__(self): ...


@_structural
class Iterator(Iterable):
    @abstractmethod
    def __next__(self):
        raise StopIteration

    def __iter__(self):
        return self


class Generator(Iterator):
    _registered = (_generator,)

    @abstractmethod
    def send(self, value): ...

    @abstractmethod
    def throw(self, error): ...

    def __next__(self):
        return self.send(None)

    def close(self):
        try:
            self.throw(GeneratorExit)
        except (GeneratorExit, StopIteration):
            return
        raise RuntimeError("generator ignored GeneratorExit")


@_structural
class Reversible(Iterable):
    @abstractmethod
    def __reversed__(self): ...


@_structural
class Collection(Sized, Iterable, Container): ...


class Sequence(Reversible, Collection):
    _registered = (list, tuple, str, range, deque, bytes, bytearray)
    _matches_as_sequence = True

    @abstractmethod
    def __getitem__(self, index):
        raise IndexError

    def __iter__(self):
        index = 0
        while True:
            try:
                item = self[index]
            except IndexError:
                return
            yield item
            index += 1

    def __contains__(self, value):
        return any(_same(item, value) for item in self)

    def __reversed__(self):
        for index in reversed(range(len(self))):
            yield self[index]

    def index(self, value, start=0, stop=None):
        for index in range(len(self))[start:stop]:
            if _same(self[index], value):
                return index
        raise ValueError

    def count(self, value):
        return list(self).count(value)


class MutableSequence(Sequence):
    _registered = (list, deque, bytearray)

    @abstractmethod
    def __setitem__(self, index, value): ...

    @abstractmethod
    def __delitem__(self, index): ...

    @abstractmethod
    def insert(self, index, value): ...

    def append(self, value):
        self.insert(len(self), value)

    def extend(self, values):
        for value in list(values):
            self.append(value)

    def pop(self, index=-1):
        value = self[index]
        del self[index]
        return value

    def remove(self, value):
        del self[self.index(value)]

    def clear(self):
        while len(self) > 0:
            self.pop()

    def reverse(self):
        last = len(self) - 1
        for index in range(len(self) // 2):
            self[index], self[last - index] = self[last - index], self[index]

    def __iadd__(self, values):
        self.extend(values)
        return self


class Set(Collection):
    _registered = (set, frozenset, _dict_keys, _dict_items)
    __hash__ = None

    @classmethod
    def _from_iterable(cls, values):
        return cls(values)

    def __le__(self, other):
        return len(self) <= len(other) and _all_in(self, other) if isinstance(other, Set) else NotImplemented

    def __ge__(self, other):
        return len(self) >= len(other) and _all_in(other, self) if isinstance(other, Set) else NotImplemented

    def __lt__(self, other):
        return len(self) < len(other) and self.__le__(other) if isinstance(other, Set) else NotImplemented

    def __gt__(self, other):
        return len(self) > len(other) and self.__ge__(other) if isinstance(other, Set) else NotImplemented

    def __eq__(self, other):
        return len(self) == len(other) and self.__le__(other) if isinstance(other, Set) else NotImplemented

    def __and__(self, other):
        return self._from_iterable(value for value in other if value in self)

    def __or__(self, other):
        return self._from_iterable(iter(list(self) + list(other)))

    def __sub__(self, other):
        removed = other if isinstance(other, Set) else self._from_iterable(other)
        return self._from_iterable(value for value in self if value not in removed)

    def __rsub__(self, other):
        return self._from_iterable(value for value in other if value not in self)

    def __xor__(self, other):
        values = other if isinstance(other, Set) else self._from_iterable(other)
        return (self - values) | (values - self)

    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__

    def isdisjoint(self, other):
        return not any(value in self for value in other)


class MutableSet(Set):
    _registered = (set,)

    @abstractmethod
    def add(self, value): ...

    @abstractmethod
    def discard(self, value): ...

    def remove(self, value):
        if value not in self:
            raise KeyError(value)
        self.discard(value)

    def pop(self):
        for value in self:
            self.discard(value)
            return value
        raise KeyError

    def clear(self):
        while len(self) > 0:
            self.pop()

    def __ior__(self, values):
        for value in values:
            self.add(value)
        return self

    def __isub__(self, values):
        for value in list(values):
            self.discard(value)
        return self

    def __iand__(self, values):
        return self.__isub__(self - values)

    def __ixor__(self, values):
        for value in list(self._from_iterable(values)):
            if value in self:
                self.discard(value)
            else:
                self.add(value)
        return self


class Mapping(Collection):
    _registered = (dict,)
    _matches_as_mapping = True
    __reversed__ = None
    __hash__ = None

    @abstractmethod
    def __getitem__(self, key):
        raise KeyError

    def get(self, key, default=None):
        try:
            return self[key]
        except KeyError:
            return default

    def __contains__(self, key):
        try:
            self[key]
        except KeyError:
            return False
        return True

    def keys(self):
        return KeysView(self)

    def items(self):
        return ItemsView(self)

    def values(self):
        return ValuesView(self)

    def __eq__(self, other):
        return dict(self.items()) == dict(other.items()) if isinstance(other, Mapping) else NotImplemented


class MutableMapping(Mapping):
    _registered = (dict,)

    @abstractmethod
    def __setitem__(self, key, value): ...

    @abstractmethod
    def __delitem__(self, key): ...

    def pop(self, key, default=_missing):
        try:
            value = self[key]
        except KeyError:
            if default is _missing:
                raise
            return default
        del self[key]
        return value

    def popitem(self):
        for key in self:
            value = self[key]
            del self[key]
            return (key, value)
        raise KeyError

    def clear(self):
        while len(self) > 0:
            self.popitem()

    def update(self, source=(), /, **keywords):
        for key, value in _pairs_of(source):
            self[key] = value
        for name, item in keywords.items():
            self[name] = item

    def setdefault(self, key, default=None):
        try:
            return self[key]
        except KeyError:
            self[key] = default
        return default


class MappingView(Sized):
    def __init__(self, mapping):
        self._mapping = mapping

    def __len__(self):
        return len(self._mapping)

    def __repr__(self):
        return f"{_type_name(self)}({self._mapping!r})"


class KeysView(MappingView, Set):
    _registered = (_dict_keys,)

    @classmethod
    def _from_iterable(cls, values):
        return set(values)

    def __contains__(self, key):
        return key in self._mapping

    def __iter__(self):
        return iter(self._mapping)


class ItemsView(MappingView, Set):
    _registered = (_dict_items,)

    @classmethod
    def _from_iterable(cls, values):
        return set(values)

    def __contains__(self, pair):
        key, value = pair
        return key in self._mapping and _same(self._mapping[key], value)

    def __iter__(self):
        return ((key, self._mapping[key]) for key in self._mapping)


class ValuesView(MappingView, Collection):
    _registered = (_dict_values,)

    def __contains__(self, value):
        return any(_same(item, value) for item in self)

    def __iter__(self):
        return (self._mapping[key] for key in self._mapping)
