# The classes behind every object, class and function.


class object:
    @_shortcut
    def __new__(*arguments):
        raise TypeError("object.__new__(): not enough arguments")

    @_shortcut
    @_optional_keywords
    def __init__(self, *arguments, **keywords):
        if len(arguments) > 0 or (keywords is not None and len(keywords) > 0):
            raise TypeError("object.__init__() takes exactly one argument (the instance to initialize)")

    @_shortcut
    def __init_subclass__(cls, **keywords):
        if len(keywords) > 0:
            raise TypeError(cls.__name__ + ".__init_subclass__() takes no keyword arguments")

    @_intrinsic
    def __getattribute__(self, name): ...

    @_intrinsic
    def __setattr__(self, name, value): ...

    @_intrinsic
    def __delattr__(self, name): ...

    def __eq__(self, other):
        return True if self is other else NotImplemented

    def __ne__(self, other):
        equal = _special(self, "__eq__", other)
        return NotImplemented if equal is NotImplemented else not equal

    def __lt__(self, other):
        return NotImplemented

    __le__ = __lt__
    __gt__ = __lt__
    __ge__ = __lt__

    def __hash__(self):
        return _floor_divide(_address(self), 4)

    def __repr__(self):
        return "<" + _full_name(type(self)) + " object" + _at_address(self)

    def __str__(self):
        return repr(self)

    def __format__(self, spec):
        if spec != "":
            raise TypeError("unsupported format string passed to " + _type_name(self) + ".__format__")
        return _text_of(self)

    @property
    def __class__(self):
        return _class_of(self)

    @property
    def __dict__(self):
        entries = _or_missing(_dict_or_unset(self))
        if entries is _missing:
            raise AttributeError("'" + _type_name(self) + "' object has no attribute '__dict__'")
        return entries

    @__dict__.setter
    def __dict__(self, entries):
        if not isinstance(entries, dict):
            raise TypeError("__dict__ must be set to a dictionary, not a '" + _type_name(entries) + "'")
        _replace_dict(self, entries)

    @property
    @_overridable
    def __doc__(self):
        return type(self).__doc__

    @property
    @_overridable
    def __module__(self):
        return type(self).__module__

    def __dir__(self):
        return list(dict.fromkeys(_names_in(type(self)) + list(vars(self))))

    @_unsupported
    def __sizeof__(self):
        """__sizeof__ is not supported; `oop2wat layout` shows the size of each class"""


def _at_address(value):
    return " at 0x" + _u64_to_base(_address(value), 16) + ">"


def _full_name(cls):
    module = _fact_about(cls, "__module__")
    name = _fact_about(cls, "__qualname__")
    return name if module == "builtins" else module + "." + name


class type:
    # src/python/lower handles type(value).
    def __new__(cls, *arguments, **keywords):
        if len(arguments) != 3:
            raise TypeError("type() takes 1 or 3 arguments")
        _fail("NotSupportedError", "a class cannot be made while the program runs; write a class statement")

    @_optional_keywords
    def __init__(cls, *arguments, **keywords):
        pass

    @_shortcut
    def __call__(*arguments):
        raise TypeError("descriptor '__call__' of 'type' object needs an argument")

    def __repr__(cls):
        return "<class '" + _full_name(cls) + "'>"

    def __or__(cls, other):
        return _UnionType(cls, other)

    def __ror__(cls, other):
        return _UnionType(other, cls)

    def __instancecheck__(cls, value):
        return cls in _lookup_order(type(value))

    def __subclasscheck__(cls, other):
        return cls in _lookup_order(other)

    def mro(cls):
        return list(_lookup_order(cls))

    @property
    def __mro__(cls):
        return _lookup_order(cls)

    @property
    def __bases__(cls):
        return _bases(cls)

    @property
    def __base__(cls):
        return None if cls is object else _bases(cls)[0]

    @property
    def __name__(cls):
        return _fact_about(cls, "__name__")

    @property
    def __qualname__(cls):
        return _fact_about(cls, "__qualname__")

    @property
    def __module__(cls):
        return _fact_about(cls, "__module__")

    @property
    def __doc__(cls):
        return _fact_about(cls, "__doc__")

    @property
    def __dict__(cls):
        return _mappingproxy(cls)

    def __subclasses__(cls):
        found = []
        _visit_subclasses(cls, found.append)
        return found

    def __dir__(cls):
        return _names_in(cls)


class _UnionType:
    def __init__(self, left, right):
        self._left = type(None) if left is None else left
        self._right = type(None) if right is None else right

    def __or__(self, other):
        return _UnionType(self, other)

    def __ror__(self, other):
        return _UnionType(other, self)

    def __instancecheck__(self, value):
        return isinstance(value, self._left) or isinstance(value, self._right)

    def __subclasscheck__(self, cls):
        return issubclass(cls, self._left) or issubclass(cls, self._right)

    @_unsupported
    def __repr__(self):
        """a union of types cannot be printed"""


class super:
    @_unsupported
    def __new__(cls, *arguments):
        """super() can only be followed by an attribute, as in super().method()"""

    # Without this, `super.__init__(self)` would find that of `object`, and quietly do nothing.
    def __init__(self, *arguments):
        raise TypeError("descriptor '__init__' requires a 'super' object")


class _NoneType:
    def __new__(cls):
        return None

    def __bool__(self):
        return False

    def __hash__(self):
        return 0xFCA86420

    def __repr__(self):
        return "None"


@_singleton
class _NotImplementedType:
    def __repr__(self):
        return "NotImplemented"


NotImplemented = _NotImplementedType()


# The default of a parameter whose absence must be told from None.
@_singleton
class _Missing: ...


_missing = _Missing()


class _module:
    @property
    def __name__(self):
        return _fact_about(self, "__name__")

    @_unsupported
    def __repr__(self):
        """a module cannot be printed"""



