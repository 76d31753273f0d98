# Functions made from other functions.


def reduce(function, iterable, initial=_missing, /):
    if not _is_iterable(iterable):
        raise TypeError("reduce() arg 2 must support iteration")
    items = _stepper(iterable)
    if initial is not _missing:
        result = initial
    elif items._advance():
        result = items._current
    else:
        raise TypeError("reduce() of empty iterable with no initial value")
    while items._advance():
        result = function(result, items._current)
    return result


class partial:
    def __init__(self, function, /, *args, **keywords):
        if not callable(function):
            raise TypeError("the first argument must be callable")
        self.func = function
        self.args = args
        self.keywords = keywords

    def __call__(self, /, *args, **keywords):
        return self.func(*self.args, *args, **(self.keywords | keywords))

    def __repr__(self):
        parts = [repr(self.func)] + [repr(value) for value in self.args]
        parts += [f"{name}={value!r}" for name, value in self.keywords.items()]
        name = "functools.partial" if type(self) is partial else _type_name(self)
        return name + "(" + ", ".join(parts) + ")"


class _KeyWrapper:
    __hash__ = None

    def __init__(self, compare, value):
        self._compare = compare
        self.obj = value

    def __lt__(self, other):
        return self._compare(self.obj, other.obj) < 0

    def __le__(self, other):
        return self._compare(self.obj, other.obj) <= 0

    def __gt__(self, other):
        return self._compare(self.obj, other.obj) > 0

    def __ge__(self, other):
        return self._compare(self.obj, other.obj) >= 0

    def __eq__(self, other):
        return self._compare(self.obj, other.obj) == 0


def cmp_to_key(mycmp):
    return lambda value: _KeyWrapper(mycmp, value)


class partialmethod:
    def __init__(self, function, /, *args, **keywords):
        self.func = function
        self.args = args
        self.keywords = keywords

    def __get__(self, instance, owner=None):
        if instance is None:
            return lambda first, /, *args, **keywords: self.__get__(first)(*args, **keywords)
        return partial(self.func, instance, *self.args, **self.keywords)
