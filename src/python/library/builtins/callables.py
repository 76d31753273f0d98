# Functions and methods as values, and the descriptors that wrap them. Where one of the descriptors is plainly
# a decorator in a class body, the compiler does its work and none of this is reached.


class _function:
    @property
    @_overridable
    def __name__(self):
        return _fact_about(self, "__name__")

    @property
    @_overridable
    def __qualname__(self):
        return _fact_about(self, "__qualname__")

    @property
    @_overridable
    def __module__(self):
        return _fact_about(self, "__module__")

    @property
    @_overridable
    def __doc__(self):
        return _fact_about(self, "__doc__")

    def __call__(self, /, *arguments, **keywords):
        return self(*arguments, **keywords)

    def __get__(self, instance, owner=None):
        return self if instance is None else _bound_to(self, instance)

    def __repr__(self):
        if _fact_about(self, "__module__") == "builtins":
            _fail("NotSupportedError", "a method of a built-in class cannot be printed")
        return "<function " + self.__qualname__ + _at_address(self)

    @property
    @_unsupported
    def __defaults__(self):
        """a function's defaults cannot be listed"""

    @property
    @_unsupported
    def __kwdefaults__(self):
        """a function's defaults cannot be listed"""


def _bound_to(function, first):
    return lambda *arguments, **keywords: function(first, *arguments, **keywords)


class _method:
    def __call__(self, /, *arguments, **keywords):
        return self(*arguments, **keywords)

    @property
    def __doc__(self):
        return self.__func__.__doc__

    def __eq__(self, other):
        if not isinstance(other, _method):
            return NotImplemented
        return self.__self__ is other.__self__ and self.__func__ is other.__func__

    def __hash__(self):
        return id(self.__self__) ^ id(self.__func__)

    def __repr__(self):
        return "<bound method " + self.__qualname__ + " of " + repr(self.__self__) + ">"


# A function of the library, or a method of it with its receiver.
class _builtin_function_or_method(_function):
    def __eq__(self, other):
        if hasattr(self, "__self__") and hasattr(other, "__self__"):
            return self.__self__ is other.__self__ and self.__func__ is other.__func__
        return self is other

    def __hash__(self):
        return hash(self.__qualname__)

    def __repr__(self):
        if not hasattr(self, "__self__"):
            return "<built-in function " + self.__name__ + ">"
        owner = self.__self__
        return f"<built-in method {self.__name__} of {_type_name(owner)} object" + _at_address(owner)


def callable(value, /):
    return _has(value, "__call__")


class property:
    def __init__(self, fget=None, fset=None, fdel=None, doc=None):
        self.fget = fget
        self.fset = fset
        self.fdel = fdel
        self._doc = doc
        self._name = ""

    def __set_name__(self, owner, name):
        self._name = " '" + name + "'"

    def __get__(self, instance, owner=None):
        if instance is None:
            return self
        return self._accessor(self.fget, instance, "getter")(instance)

    def __set__(self, instance, value):
        self._accessor(self.fset, instance, "setter")(instance, value)

    def __delete__(self, instance):
        self._accessor(self.fdel, instance, "deleter")(instance)

    def _accessor(self, function, instance, role):
        if function is None:
            raise AttributeError(f"property{self._name} of '{_type_name(instance)}' object has no {role}")
        return function

    def getter(self, function):
        return type(self)(function, self.fset, self.fdel, self._doc)

    def setter(self, function):
        return type(self)(self.fget, function, self.fdel, self._doc)

    def deleter(self, function):
        return type(self)(self.fget, self.fset, function, self._doc)

    @property
    def __doc__(self):
        if self._doc is not None or self.fget is None:
            return self._doc
        return self.fget.__doc__


class staticmethod:
    def __init__(self, function, /):
        self._function = function

    def __get__(self, instance, owner=None):
        return self._function

    def __call__(self, /, *arguments, **keywords):
        return self._function(*arguments, **keywords)

    def __repr__(self):
        return "<staticmethod(" + repr(self._function) + ")>"

    @property
    def __func__(self):
        return self._function

    @property
    def __name__(self):
        return self._function.__name__


class classmethod:
    def __init__(self, function, /):
        self._function = function

    def __get__(self, instance, owner=None):
        return _bound_to(self._function, type(instance) if owner is None else owner)

    def __repr__(self):
        return "<classmethod(" + repr(self._function) + ")>"

    @property
    def __func__(self):
        return self._function

    @property
    def __name__(self):
        return self._function.__name__
