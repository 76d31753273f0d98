# The built-in exceptions. The compiler sets __cause__ and __context__ where one is raised.


class BaseException:
    __cause__ = None
    __context__ = None
    __suppress_context__ = False

    def _setup(self, args):
        self._args = args

    def __init__(self, *args):
        self._args = args

    @property
    def args(self):
        return self._args

    @args.setter
    def args(self, values):
        self._args = tuple(values)

    def __str__(self):
        if len(self._args) == 0:
            return ""
        if len(self._args) == 1:
            return str(self._args[0])
        return repr(self._args)

    def __repr__(self):
        if len(self._args) == 1:
            return _type_name(self) + "(" + repr(self._args[0]) + ")"
        return _type_name(self) + repr(self._args)

    def with_traceback(self, traceback):
        return self

    def add_note(self, note):
        if not isinstance(note, str):
            raise TypeError("note must be a str, not '" + _type_name(note) + "'")
        self.__notes__ = getattr(self, "__notes__", []) + [note]

    @property
    @_unsupported
    def __traceback__(self):
        """tracebacks are not kept"""


class SystemExit(BaseException):
    @property
    @_overridable
    def code(self):
        if len(self._args) == 0:
            return None
        return self._args[0] if len(self._args) == 1 else self._args


class Exception(BaseException): ...


class StopIteration(Exception):
    @property
    @_overridable
    def value(self):
        return None if len(self._args) == 0 else self._args[0]


class LookupError(Exception): ...


class KeyError(LookupError):
    def __str__(self):
        return repr(self._args[0]) if len(self._args) == 1 else BaseException.__str__(self)


class OSError(Exception):
    @_optional_keywords
    def __new__(cls, *args, **keywords):
        if cls is OSError and len(args) >= 2 and type(args[0]) is int:
            error = object.__new__(_class_for_errno(args[0]), *args)
        else:
            error = object.__new__(cls, *args)
        error._details = ()
        return error

    def __init__(self, *args):
        self._details = args if 2 <= len(args) <= 5 else ()
        self._args = args[:2] if 3 <= len(args) <= 5 and args[2] is not None else args

    def _detail(self, position):
        return self._details[position] if position < len(self._details) else None

    @property
    @_overridable
    def errno(self):
        return self._detail(0)

    @property
    @_overridable
    def strerror(self):
        return self._detail(1)

    @property
    @_overridable
    def filename(self):
        return self._detail(2)

    @property
    @_overridable
    def filename2(self):
        return self._detail(4)

    def __str__(self):
        if self.filename is not None:
            second = "" if self.filename2 is None else " -> " + repr(self.filename2)
            return f"[Errno {self.errno}] {self.strerror}: {self.filename!r}{second}"
        if len(self._details) > 0 or (self.errno is not None and self.strerror is not None):
            return f"[Errno {self.errno}] {self.strerror}"
        return BaseException.__str__(self)


# The numbers are Linux's.
def _class_for_errno(number):
    classes = {
        1: PermissionError, 2: FileNotFoundError, 3: ProcessLookupError, 4: InterruptedError,
        10: ChildProcessError, 11: BlockingIOError, 13: PermissionError, 17: FileExistsError,
        20: NotADirectoryError, 21: IsADirectoryError, 32: BrokenPipeError, 103: ConnectionAbortedError,
        104: ConnectionResetError, 108: BrokenPipeError, 110: TimeoutError, 111: ConnectionRefusedError,
        114: BlockingIOError, 115: BlockingIOError}
    return classes.get(number, OSError)


IOError = OSError
EnvironmentError = OSError


class ArithmeticError(Exception): ...


class FloatingPointError(ArithmeticError): ...


class OverflowError(ArithmeticError): ...


class ZeroDivisionError(ArithmeticError): ...


class AssertionError(Exception): ...


class AttributeError(Exception):
    @property
    @_overridable
    @_unsupported
    def name(self):
        """an AttributeError keeps only its message; use str()"""

    @property
    @_overridable
    @_unsupported
    def obj(self):
        """an AttributeError keeps only its message; use str()"""


class BufferError(Exception): ...


class EOFError(Exception): ...


class ImportError(Exception):
    name = None
    path = None

    @property
    @_overridable
    def msg(self):
        return self._args[0] if len(self._args) == 1 else None


class ModuleNotFoundError(ImportError): ...


class IndexError(LookupError): ...


class MemoryError(Exception): ...


class NameError(Exception):
    @property
    @_overridable
    @_unsupported
    def name(self):
        """a NameError keeps only its message; use str()"""


class UnboundLocalError(NameError): ...


class BlockingIOError(OSError): ...


class ChildProcessError(OSError): ...


class ConnectionError(OSError): ...


class BrokenPipeError(ConnectionError): ...


class ConnectionAbortedError(ConnectionError): ...


class ConnectionRefusedError(ConnectionError): ...


class ConnectionResetError(ConnectionError): ...


class FileExistsError(OSError): ...


class FileNotFoundError(OSError): ...


class InterruptedError(OSError): ...


class IsADirectoryError(OSError): ...


class NotADirectoryError(OSError): ...


class PermissionError(OSError): ...


class ProcessLookupError(OSError): ...


class TimeoutError(OSError): ...


class ReferenceError(Exception): ...


class RuntimeError(Exception): ...


class NotImplementedError(RuntimeError): ...


class RecursionError(RuntimeError): ...


class StopAsyncIteration(Exception): ...


class SyntaxError(Exception):
    filename = None
    lineno = None
    offset = None
    text = None
    end_lineno = None
    end_offset = None

    def __init__(self, *args):
        if len(args) == 2:
            _fail("NotSupportedError", "a SyntaxError takes only a message here, with no place")
        self._args = args

    @property
    @_overridable
    def msg(self):
        return None if len(self._args) == 0 else self._args[0]

    def __str__(self):
        return str(self.msg) if self.lineno is None else f"{self.msg} (line {self.lineno})"


class IndentationError(SyntaxError): ...


class TabError(IndentationError): ...


class SystemError(Exception): ...


class TypeError(Exception): ...


class ValueError(Exception): ...


class UnicodeError(ValueError): ...


class Warning(Exception): ...


class BytesWarning(Warning): ...


class DeprecationWarning(Warning): ...


class EncodingWarning(Warning): ...


class FutureWarning(Warning): ...


class ImportWarning(Warning): ...


class PendingDeprecationWarning(Warning): ...


class ResourceWarning(Warning): ...


class RuntimeWarning(Warning): ...


class SyntaxWarning(Warning): ...


class UnicodeWarning(Warning): ...


class UserWarning(Warning): ...


class GeneratorExit(BaseException): ...


class KeyboardInterrupt(BaseException): ...
