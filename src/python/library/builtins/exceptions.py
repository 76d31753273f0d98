# The built-in exceptions. The compiler sets __cause__ and __context__ where one is raised.


class BaseException:
    __cause__ = None
    __context__ = None
    __suppress_context__ = False

    def _setup(self, args):
        self.args = args

    def __init__(self, *args):
        self.args = args

    def __str__(self):
        if len(self.args) == 0:
            return ""
        if len(self.args) == 1:
            return str(self.args[0])
        return repr(self.args)

    def __repr__(self):
        if len(self.args) == 1:
            return _type_name(self) + "(" + repr(self.args[0]) + ")"
        return _type_name(self) + repr(self.args)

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
    def code(self):
        if len(self.args) == 0:
            return None
        return self.args[0] if len(self.args) == 1 else self.args


class Exception(BaseException): ...


class StopIteration(Exception):
    @property
    def value(self):
        return None if len(self.args) == 0 else self.args[0]


class LookupError(Exception): ...


class KeyError(LookupError):
    def __str__(self):
        return repr(self.args[0]) if len(self.args) == 1 else BaseException.__str__(self)


class OSError(Exception):
    @property
    def errno(self):
        return self.args[0] if len(self.args) == 2 or len(self.args) == 3 else None

    @property
    def strerror(self):
        return self.args[1] if len(self.args) == 2 or len(self.args) == 3 else None

    def __str__(self):
        if len(self.args) == 2:
            return f"[Errno {self.args[0]}] {self.args[1]}"
        if len(self.args) == 3:
            return f"[Errno {self.args[0]}] {self.args[1]}: {self.args[2]!r}"
        return BaseException.__str__(self)


IOError = OSError
EnvironmentError = OSError


class ArithmeticError(Exception): ...


class FloatingPointError(ArithmeticError): ...


class OverflowError(ArithmeticError): ...


class ZeroDivisionError(ArithmeticError): ...


class AssertionError(Exception): ...


class AttributeError(Exception): ...


class BufferError(Exception): ...


class EOFError(Exception): ...


class ImportError(Exception): ...


class ModuleNotFoundError(ImportError): ...


class IndexError(LookupError): ...


class MemoryError(Exception): ...


class NameError(Exception): ...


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


class SyntaxError(Exception): ...


class IndentationError(SyntaxError): ...


class TabError(IndentationError): ...


class SystemError(Exception): ...


class TypeError(Exception): ...


class ValueError(Exception): ...


class UnicodeError(ValueError): ...


class UnicodeDecodeError(UnicodeError): ...


class UnicodeEncodeError(UnicodeError): ...


class UnicodeTranslateError(UnicodeError): ...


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
