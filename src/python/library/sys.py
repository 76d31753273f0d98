# The standard streams, and the few facts about the implementation that programs ask for.


class _Stream:
    encoding = "utf-8"

    def __getattr__(self, name):
        _fail("NotSupportedError", "a standard stream has no attribute '" + name + "' here")


class _Output(_Stream):
    def __init__(self, is_error):
        self._is_error = is_error

    def write(self, text, /):
        if self._is_error:
            _print_error(_text_argument(text, "write() argument "))
        else:
            _print_string(_text_argument(text, "write() argument "))
        return _string_length(text)

    def writelines(self, lines, /):
        for line in lines:
            self.write(line)

    def flush(self):
        _flush()


class _Input(_Stream, _Iterator):
    def readline(self, size=-1, /):
        _refuse_size(size)
        return _read_line()

    def readlines(self, size=-1, /):
        _refuse_size(size)
        return list(self)

    def read(self, size=-1, /):
        _refuse_size(size)
        return "".join(self)

    def _advance(self):
        self._current = _read_line()
        return self._current != ""


def _refuse_size(size):
    if size is not None and size >= 0:
        _fail("NotSupportedError", "standard input is read by whole lines; leave the size out")


class _float_info:
    max = 1.7976931348623157e308
    max_exp = 1024
    max_10_exp = 308
    min = 2.2250738585072014e-308
    min_exp = -1021
    min_10_exp = -307
    dig = 15
    mant_dig = 53
    epsilon = 2.220446049250313e-16
    radix = 2
    rounds = 1

    @_unsupported
    def __repr__(self):
        """sys.float_info is no tuple here; name one of its fields"""

    __getitem__ = __repr__
    __len__ = __repr__


class _Recursion:
    def __init__(self):
        self._limit = 1000


stdin = _Input()
stdout = _Output(False)
stderr = _Output(True)
float_info = _float_info()
_recursion = _Recursion()

# The largest int there is. CPython's is 2^63 - 1; programs use it as a bound that nothing exceeds.
maxsize = 9007199254740991
maxunicode = 0x10FFFF


def exit(status=_missing, /):
    if status is _missing:
        raise SystemExit()
    raise SystemExit(status)


# The limit is only remembered: how deep calls may go is up to the engine.
def setrecursionlimit(limit, /):
    if _index(limit) < 1:
        raise ValueError("recursion limit must be greater or equal than 1")
    _recursion._limit = _index(limit)


def getrecursionlimit():
    return _recursion._limit


@_unsupported
def getsizeof(value):
    """sys.getsizeof is not supported; `oop2wat layout` shows the size of each class"""


@_unsupported
def getrefcount(value):
    """sys.getrefcount is not supported, since references are not counted"""


@_unsupported
def exc_info():
    """sys.exc_info is not supported; name the exception with `except ... as error`"""
