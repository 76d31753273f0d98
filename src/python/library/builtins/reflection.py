# Looking at objects and classes from outside: id, vars, dir, and a class's __dict__.


def id(value, /):
    if type(value) is int or type(value) is float or type(value) is bool:
        return _id_of_number(value)
    return _address(value)


# Equal numbers of one class are one object here. No address is odd.
def _id_of_number(number):
    kind = 1 if type(number) is int else 3 if type(number) is float else 5
    return (hash(number) & 0xFFFFFFFFFFF) * 8 + kind


def vars(value, /):
    if isinstance(value, type):
        return value.__dict__
    entries = _or_missing(_dict_or_unset(value))
    if entries is _missing:
        raise TypeError("vars() argument must have __dict__ attribute")
    return entries


def dir(value=_missing, /):
    if value is _missing:
        _fail("NotSupportedError", "dir() needs an argument, since variables have no names at run time")
    return sorted(_special(value, "__dir__"))


_NAMES_IN_OBJECT = (
    "__class__ __delattr__ __dir__ __doc__ __eq__ __format__ __ge__ __getattribute__ __getstate__ __gt__ "
    "__hash__ __init__ __init_subclass__ __le__ __lt__ __ne__ __new__ __reduce__ __reduce_ex__ __repr__ "
    "__setattr__ __sizeof__ __str__ __subclasshook__")


def _names_in(cls):
    _require_plain(cls)
    names = dict.fromkeys(_NAMES_IN_OBJECT.split())
    for ancestor in _lookup_order(cls):
        if ancestor is not object:
            names.update(dict.fromkeys(_class_entries(ancestor)))
    return list(names)


def _require_plain(cls):
    if not _is_plain_class(cls):
        _fail("NotSupportedError", "attributes can be listed only for a class of the program's own with no "
              "annotations, __slots__, metaclass or built-in base")


# What a metaclass's __init__ is given.
def _namespace(cls):
    members = {"__module__": cls.__module__, "__qualname__": cls.__qualname__}
    _visit_members(cls, members.__setitem__)
    return members


def _class_entries(cls):
    entries = {"__module__": cls.__module__}
    if cls.__doc__ is not None:
        entries["__doc__"] = cls.__doc__
    _visit_members(cls, entries.__setitem__)
    is_unhashable = "__eq__" in entries and entries.get("__hash__", 0) is None
    if is_unhashable:
        del entries["__hash__"]
    if cls.__base__ is object and len(cls.__bases__) == 1:
        entries["__dict__"] = _getset_descriptor("__dict__", cls.__name__)
        entries["__weakref__"] = _getset_descriptor("__weakref__", cls.__name__)
    entries.setdefault("__doc__", None)
    if is_unhashable:
        entries["__hash__"] = None
    _visit_added_members(cls, entries.__setitem__)
    return entries


class _getset_descriptor:
    def __init__(self, name, owner):
        self._name = name
        self._owner = owner

    def __repr__(self):
        return "<attribute '" + self._name + "' of '" + self._owner + "' objects>"


class _mappingproxy:
    def __init__(self, cls):
        self._cls = cls

    def _entries(self):
        _require_plain(self._cls)
        return _class_entries(self._cls)

    # Any class can answer for a name that CPython would not have added itself.
    def _entries_for(self, name):
        entries = _class_entries(self._cls)
        if name.startswith("_") and name not in entries:
            _require_plain(self._cls)
        return entries

    def __getitem__(self, name):
        return self._entries_for(name)[name]

    def __contains__(self, name):
        return name in self._entries_for(name)

    def get(self, name, default=None):
        return self._entries_for(name).get(name, default)

    def __iter__(self):
        return iter(self._entries())

    def __len__(self):
        return len(self._entries())

    def keys(self):
        return self._entries().keys()

    def values(self):
        return self._entries().values()

    def items(self):
        return self._entries().items()

    def copy(self):
        return self._entries()

    def __str__(self):
        return repr(self._entries())

    def __repr__(self):
        return "mappingproxy(" + repr(self._entries()) + ")"
