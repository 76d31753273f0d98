# The standard streams, and the few facts about the implementation that programs ask for.


class _Output:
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


class _Input(_Iterator):
    def readline(self):
        return _read_line()

    def readlines(self):
        return list(self)

    def read(self):
        return "".join(self)

    def _advance(self):
        self._current = _read_line()
        return self._current != ""


class _Recursion:
    def __init__(self):
        self._limit = 1000


stdin = _Input()
stdout = _Output(False)
stderr = _Output(True)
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
