# Helpers for the `with` statement.
from abc import ABC as _ABC, abstractmethod
from functools import update_wrapper as _update_wrapper


@_structural
class AbstractContextManager(_ABC):
    def __enter__(self):
        return self

    @abstractmethod
    def __exit__(self, kind, error, traceback): ...


class ContextDecorator:
    def _for_one_call(self):
        return self

    def __call__(self, function):
        def wrapper(*arguments, **keywords):
            with self._for_one_call():
                return function(*arguments, **keywords)

        return _update_wrapper(wrapper, function)


class _GeneratorContextManager(ContextDecorator):
    def __init__(self, start):
        self._start = start
        self.gen = start()

    def _for_one_call(self):
        return _GeneratorContextManager(self._start)

    def __enter__(self):
        if not self.gen._advance():
            raise RuntimeError("generator didn't yield")
        return self.gen._current

    def __exit__(self, kind, error, traceback):
        if error is None:
            if self.gen._advance():
                raise RuntimeError("generator didn't stop")
            return False
        try:
            self.gen.throw(error)
        except StopIteration as stop:
            return stop is not error
        except RuntimeError as failure:
            if isinstance(error, StopIteration) and failure.__cause__ is error:
                return False
            raise
        raise RuntimeError("generator didn't stop after throw()")


def contextmanager(function):
    def helper(*arguments, **keywords):
        return _GeneratorContextManager(lambda: function(*arguments, **keywords))

    return _update_wrapper(helper, function)


class closing(AbstractContextManager):
    def __init__(self, thing):
        self.thing = thing

    def __enter__(self):
        return self.thing

    def __exit__(self, kind, error, traceback):
        self.thing.close()


class nullcontext(AbstractContextManager):
    def __init__(self, enter_result=None):
        self.enter_result = enter_result

    def __enter__(self):
        return self.enter_result

    def __exit__(self, kind, error, traceback):
        pass


class suppress(AbstractContextManager):
    def __init__(self, *exceptions):
        self._exceptions = exceptions

    def __enter__(self):
        pass

    def __exit__(self, kind, error, traceback):
        return kind is not None and issubclass(kind, self._exceptions)
