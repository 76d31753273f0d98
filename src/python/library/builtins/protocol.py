# What src/python/lower calls to carry out the protocols of truth, length, iteration and attributes.


def _checked_truth(answer):
    if type(answer) is not bool:
        raise TypeError("__bool__ should return bool, returned " + _type_name(answer))
    return answer


def _length_of(value):
    if type(value) is str or type(value) is list or type(value) is dict or type(value) is tuple:
        return _special(value, "__len__")
    if not _has(value, "__len__"):
        raise TypeError("object of type '" + _type_name(value) + "' has no len()")
    length = _index(_special(value, "__len__"))
    if length < 0:
        raise ValueError("__len__() should return >= 0")
    return length


# An iterator that tells of its end with no exception: `_advance()` sets `_current`, or gives False.
class _Iterator:
    def __iter__(self):
        return self

    def __next__(self):
        if not self._advance():
            raise StopIteration
        return self._current


# Makes the user's iterator one of those.
class _Stepper(_Iterator):
    def __init__(self, iterator):
        self._iterator = iterator

    def _advance(self):
        try:
            self._current = _special(self._iterator, "__next__")
        except StopIteration:
            return False
        return True


# Iterates over what has only __getitem__.
@_no_overflow
class _iterator(_Iterator):
    def __init__(self, sequence):
        self._sequence = sequence
        self._next = 0

    def _advance(self):
        if self._next < 0:
            return False
        try:
            self._current = self._sequence[self._next]
        except (IndexError, StopIteration):
            self._next = -1
            return False
        self._next += 1
        return True


class _callable_iterator(_Iterator):
    def __init__(self, function, sentinel):
        self._function = function
        self._sentinel = sentinel
        self._is_finished = False

    def _advance(self):
        if not self._is_finished:
            try:
                self._current = self._function()
                self._is_finished = _same(self._sentinel, self._current)
            except StopIteration:
                self._is_finished = True
        return not self._is_finished


def iter(source, sentinel=_missing, /):
    if sentinel is not _missing:
        if not callable(source):
            raise TypeError("iter(v, w): v must be callable")
        return _callable_iterator(source, sentinel)
    if _has(source, "__iter__"):
        iterator = _special(source, "__iter__")
        if not _has(iterator, "__next__"):
            raise TypeError("iter() returned non-iterator of type '" + _type_name(iterator) + "'")
        return iterator
    if not _has(source, "__getitem__"):
        raise TypeError("'" + _type_name(source) + "' object is not iterable")
    return _iterator(source)


def _stepper(iterable):
    if type(iterable) is str:
        return _str_iterator(iterable)
    iterator = iter(iterable)
    return iterator if _steps_itself(iterator) else _Stepper(iterator)


def next(iterator, default=_missing, /):
    if not _has(iterator, "__next__"):
        raise TypeError("'" + _type_name(iterator) + "' object is not an iterator")
    if default is _missing:
        return _special(iterator, "__next__")
    items = iterator if _steps_itself(iterator) else _Stepper(iterator)
    return items._current if items._advance() else default


def _found_by_iterating(container, wanted):
    if not (_has(container, "__iter__") or _has(container, "__getitem__")):
        raise TypeError("argument of type '" + _type_name(container) + "' is not iterable")
    for item in container:
        if _same(item, wanted):
            return True
    return False


# The items as a tuple, with one too many if there are more than `count`.
@_no_overflow
def _unpack(iterable, count):
    if not (_has(iterable, "__iter__") or _has(iterable, "__getitem__")):
        raise TypeError("cannot unpack non-iterable " + _type_name(iterable) + " object")
    slots = _new_slots(count + 1)
    taken = 0
    for item in iterable:
        _store(slots, taken, item)
        taken += 1
        if taken > count:
            break
    return _tuple_of(slots, taken)


def _miscounted(length, count):
    if length > count:
        raise ValueError(f"too many values to unpack (expected {count})")
    raise ValueError(f"not enough values to unpack (expected {count}, got {length})")


def _is_instance_of_any(value, classes):
    for cls in classes:
        if isinstance(value, cls):
            return True
    return False


def _is_subclass_of_any(value, classes):
    for cls in classes:
        if issubclass(value, cls):
            return True
    return False


# An instance's __dict__, and names that are known only at run time.


def _entry_or_unset(entries, name):
    entry = entries._find(name, _key_hash(name))
    return _unset() if entry == _NO_ENTRY else _load(entries._values, entry)


def _set_entry(entries, name, value):
    dict.__setitem__(entries, name, value)


def _take_entry(entries, name):
    return dict.pop(entries, name) if dict.__contains__(entries, name) else _unset()


def _copy_dict(entries, transform):
    return {name: transform(entries[name]) for name in entries}


def _refuse_if_among(name, omitted):
    if name.startswith("__") and _is_among(name, omitted):
        _fail("NotSupportedError", "the name '" + name + "' must be written in the program, not computed")


def _result_of(hook, name):
    return hook(name)


def _result_or_unset(hook, name):
    try:
        return hook(name)
    except AttributeError:
        return _unset()
