# What src/python/simplify calls when it reduces Python's syntax to the core language.


@_singleton
class _ellipsis:
    def __repr__(self):
        return "Ellipsis"


Ellipsis = _ellipsis()


# A generator expression takes hold of its first iterable at once, and does the rest when asked.
def _start_iteration(iterable):
    if isinstance(iterable, (list, tuple, range)):
        return iterable
    return _stepper(iterable)


def _merge_mapping(entries, mapping):
    if not _has(mapping, "keys"):
        raise TypeError("'" + _type_name(mapping) + "' object is not a mapping")
    entries.update(mapping)


# CPython's compiler builds the frozenset twice, and each time can change the order.
def _constant_set(items):
    return set(frozenset(tuple(frozenset(items))))


def _unpack_at_least(iterable, count):
    if not _is_iterable(iterable):
        raise TypeError("cannot unpack non-iterable " + _type_name(iterable) + " object")
    items = list(iterable)
    if len(items) < count:
        raise ValueError(f"not enough values to unpack (expected at least {count}, got {len(items)})")
    return items


def _starred_items(items, before, after):
    return [items[index] for index in range(before, len(items) - after)]


# with

def _enter_context(manager):
    if not _has(manager, "__enter__"):
        raise TypeError(_not_a_context(manager))
    if not _has(manager, "__exit__"):
        raise TypeError(_not_a_context(manager) + " (missed __exit__ method)")
    return _special(manager, "__enter__")


def _not_a_context(manager):
    return "'" + _type_name(manager) + "' object does not support the context manager protocol"


def _leave_context(manager):
    _special(manager, "__exit__", None, None, None)


def _fail_context(manager, error):
    return _special(manager, "__exit__", type(error), error, _traceback())


class _traceback:
    def __getattr__(self, name):
        _fail("NotSupportedError", "a traceback has no attributes here")

    def __repr__(self):
        return "<traceback object>"


# match. Each of these gives _missing where the pattern fails.

def _as_sequence(subject):
    if isinstance(subject, (list, tuple, range)) or _has(subject, "_matches_as_sequence"):
        return subject
    return _missing


def _as_mapping(subject):
    if isinstance(subject, dict) or _has(subject, "_matches_as_mapping"):
        return subject
    return _missing


def _item_from_end(items, after):
    return items[len(items) - after - 1]


def _other_entries(mapping, keys):
    return {key: mapping[key] for key in mapping.keys() if key not in keys}


# What the sub-pattern at `position` of `count` is matched with. For `int(n)` it is the subject itself.
def _positional_attribute(subject, cls, position, count):
    if hasattr(cls, "__match_args__"):
        names = cls.__match_args__
        _check_sub_patterns(cls, len(names), count)
        return getattr(subject, names[position], _missing)
    matches_itself = issubclass(cls, (int, float, str, tuple, list, dict, set, frozenset))
    _check_sub_patterns(cls, 1 if matches_itself else 0, count)
    return subject


def _check_unmatched(cls, positional, name):
    if hasattr(cls, "__match_args__") and name in cls.__match_args__[:positional]:
        raise TypeError(f"{cls.__name__}() got multiple sub-patterns for attribute {name!r}")


def _check_sub_patterns(cls, accepted, count):
    if count > accepted:
        plural = "" if accepted == 1 else "s"
        raise TypeError(f"{cls.__name__}() accepts {accepted} positional sub-pattern{plural} ({count} given)")


# The iterator after `yield from`, with what is next to be sent or thrown to it.
class _Delegation:
    def __init__(self, iterable):
        self._iterator = iter(iterable)
        self._sent = None
        self._thrown = None
        self._result = None

    def advance(self):
        try:
            self._current = self._resume()
        except StopIteration as stop:
            self._result = stop.value
            return False
        return True

    def _resume(self):
        sent = self._sent
        thrown = self._thrown
        self._thrown = None
        if thrown is not None:
            return self._iterator.throw(thrown)
        return next(self._iterator) if sent is None else self._iterator.send(sent)

    def current(self):
        return self._current

    def result(self):
        return self._result

    def send(self, value):
        self._sent = value

    def throw(self, error):
        iterator = self._iterator
        if isinstance(error, GeneratorExit):
            if _has(iterator, "close"):
                iterator.close()
            raise error
        if not _has(iterator, "throw"):
            raise error
        self._thrown = error
