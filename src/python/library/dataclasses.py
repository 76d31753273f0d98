# src/python/simplify writes the methods of a dataclass, with three more that the functions here call.
from copy import deepcopy as _deepcopy

_object = object  # a field may hide the usual name in __init__


@_unsupported
def dataclass(cls=None, /, **options):
    """dataclass is supported only as a decorator directly above a 'class'"""


@_unsupported
def field(**options):
    """field() is supported only as the value of an annotated name in the body of a @dataclass"""


@_unsupported
def make_dataclass(name, fields, **options):
    """make_dataclass is not supported; write a class with @dataclass"""


class FrozenInstanceError(AttributeError):
    pass


class InitVar:
    pass


class KW_ONLY:
    pass


class _MISSING_TYPE:
    pass


MISSING = _MISSING_TYPE()


class Field:
    def __init__(self, name, default, default_factory, init, repr, hash, compare, metadata, kw_only):
        self.name = name
        self.default = default
        self.default_factory = default_factory
        self.init = init
        self.repr = repr
        self.hash = hash
        self.compare = compare
        self.metadata = metadata
        self.kw_only = kw_only

    @property
    @_unsupported
    def type(self):
        """the type of a field is not supported: annotations are not kept at run time"""

    @_unsupported
    def __repr__(self):
        """a Field cannot be printed; print its name"""


def _checked_default(value, name):
    if not _has(value, "__hash__"):
        raise ValueError(
            f"mutable default {type(value)} for field {name} is not allowed: use default_factory")
    return value


def is_dataclass(value):
    return hasattr(value, "_dataclass_fields")


def fields(value):
    if not hasattr(value, "_dataclass_fields"):
        raise TypeError("must be called with a dataclass type or instance")
    return value._dataclass_fields()


def asdict(value, *, dict_factory=dict):
    if not _has(value, "_dataclass_items"):
        raise TypeError("asdict() should be called on dataclass instances")
    return _convert(value, dict_factory, True)


def astuple(value, *, tuple_factory=tuple):
    if not _has(value, "_dataclass_items"):
        raise TypeError("astuple() should be called on dataclass instances")
    return _convert(value, tuple_factory, False)


def _convert(value, factory, with_names):
    if _has(value, "_dataclass_items"):
        entries = [(name, _convert(item, factory, with_names)) for name, item in value._dataclass_items()]
        return factory(entries) if with_names else factory([item for _, item in entries])
    if isinstance(value, (list, tuple)):
        items = [_convert(item, factory, with_names) for item in value]
        return type(value)(*items) if _has(value, "_fields") else type(value)(items)
    if isinstance(value, dict):
        return type(value)([(_convert(key, factory, with_names), _convert(item, factory, with_names))
                            for key, item in value.items()])
    return _deepcopy(value)


def replace(value, /, **changes):
    if not _has(value, "_dataclass_items"):
        raise TypeError("replace() should be called on dataclass instances")
    return value._dataclass_replace(changes)


def _require(changes, name):
    if name not in changes:
        raise ValueError(f"InitVar '{name}' must be specified with replace()")


def _forbid(changes, name):
    if name in changes:
        raise ValueError(f"field {name} is declared with init=False, it cannot be specified with replace()")
