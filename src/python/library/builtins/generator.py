# A generator's protocol. The compiled body reads `_sent` and `_thrown`, and sets `_current` and `_result`.

_FRESH = 0
_SUSPENDED = 1
_RUNNING = 2
_FINISHED = 3


class _generator(_Iterator):
    def _setup(self):
        self._state = _FRESH
        self._result = None

    def _advance(self):
        if self._state >= _RUNNING:
            return self._cannot_resume()
        self._state = _RUNNING
        state = _FINISHED
        try:
            if _resume(self):
                state = _SUSPENDED
        finally:
            self._state = state
        return state == _SUSPENDED

    def _cannot_resume(self):
        if self._state == _RUNNING:
            raise ValueError("generator already executing")
        self._result = None
        return False

    def __next__(self):
        if self._advance():
            return self._current
        result = self._result
        if result is None:
            raise StopIteration
        raise StopIteration(result)

    def send(self, value):
        if self._state == _FRESH and value is not None:
            raise TypeError("can't send non-None value to a just-started generator")
        self._sent = value
        return self.__next__()

    def throw(self, error, value=None, traceback=None, /):
        if traceback is not None and not isinstance(traceback, _traceback):
            raise TypeError("throw() third argument must be a traceback object")
        if isinstance(error, type) and issubclass(error, BaseException):
            error = _exception_of(error, value)
        elif isinstance(error, BaseException) and value is not None:
            raise TypeError("instance exception may not have a separate value")
        if not isinstance(error, BaseException):
            raise TypeError("exceptions must be classes or instances deriving from BaseException, not "
                            + _type_name(error))
        if self._state == _FRESH or self._state == _FINISHED:
            self._state = _FINISHED
            raise error
        self._thrown = error
        return self.__next__()

    def close(self):
        try:
            self.throw(GeneratorExit())
        except (GeneratorExit, StopIteration):
            return
        raise RuntimeError("generator ignored GeneratorExit")

    @property
    def __name__(self):
        return _fact_about(self, "__name__")

    def __repr__(self):
        return "<generator object " + _fact_about(self, "__qualname__") + _at_address(self)


def _exception_of(cls, value):
    if isinstance(value, cls):
        return value
    error = cls() if value is None else cls(*value) if isinstance(value, tuple) else cls(value)
    if not isinstance(error, BaseException):
        return TypeError(
            f"calling {cls!r} should have returned an instance of BaseException, not {_type_name(error)}")
    return error


def _raise_thrown(error):
    if error is not None:
        raise error


class _Unfinished:
    def __init__(self):
        self._count = 0


# The generators that rest inside a `try` with a `finally`, or inside a `with`.
_unfinished = _Unfinished()


@_no_overflow
def _count_unfinished(change):
    _unfinished._count += change


def _check_unfinished():
    if _unfinished._count > 0:
        _fail("NotSupportedError", "a generator was left inside 'with' or 'try ... finally', whose cleanup "
              "CPython would run on freeing it; finish the generator or call its close()")
