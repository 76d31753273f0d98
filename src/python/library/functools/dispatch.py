# Functions that choose their body by the class of their first argument.
from abc import ABCMeta as _ABCMeta


class _Registry:
    def __init__(self, fallback):
        self._functions = {object: fallback}

    def _register(self, cls, func=None):
        if not isinstance(cls, type):
            _fail("NotSupportedError", "register() needs one class as its argument: annotations are not kept")
        if func is None:
            return lambda function: self._remember(cls, function)
        return self._remember(cls, func)

    def _remember(self, cls, function):
        self._functions[cls] = function
        return function

    # The class's own ancestors come first, and then the abstract classes that it only resembles.
    def _dispatch(self, cls):
        for ancestor in cls.__mro__[:-1]:
            if ancestor in self._functions:
                return self._functions[ancestor]
        best = object
        for candidate in self._functions:
            if isinstance(candidate, _ABCMeta) and issubclass(cls, candidate):
                if issubclass(candidate, best):
                    best = candidate
                elif not issubclass(best, candidate):
                    raise RuntimeError(f"Ambiguous dispatch: {best} or {candidate}")
        return self._functions[best]


def singledispatch(function):
    registry = _Registry(function)

    def wrapper(*args, **keywords):
        if len(args) == 0:
            raise TypeError(function.__name__ + " requires at least 1 positional argument")
        return registry._dispatch(type(args[0]))(*args, **keywords)

    wrapper.register = registry._register
    wrapper.dispatch = registry._dispatch
    wrapper.registry = registry._functions
    return update_wrapper(wrapper, function)


class singledispatchmethod:
    def __init__(self, func):
        self.func = func
        self._registry = _Registry(func)

    def register(self, cls, method=None):
        return self._registry._register(cls, method)

    def __get__(self, instance, owner=None):
        def method(*args, **keywords):
            return self._registry._dispatch(type(args[0])).__get__(instance, owner)(*args, **keywords)

        return method
