# src/python/simplify writes the class that a call of namedtuple stands for. Its methods call these.


@_unsupported
def namedtuple(typename, field_names, *, rename=False, defaults=None):
    """namedtuple is supported only where it is called by its name"""


def _counted_items(iterable, count):
    items = tuple(iterable)
    if len(items) != count:
        raise TypeError(f"Expected {count} arguments, got {len(items)}")
    return items


def _without_leftovers(items, changes):
    if changes:
        raise ValueError(f"Got unexpected field names: {list(changes)!r}")
    return items


# A descriptor, so that only a program which asks for `_field_defaults` holds a dict.
class _FieldDefaults:
    def __init__(self, make):
        self._make = make

    def __get__(self, instance, owner):
        return self._make()
