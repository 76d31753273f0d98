# Annotations are never evaluated, so most of these names only need to exist. Where a type is a value, as in
# `Grid = List[List[int]]`, src/python/simplify drops what is in the brackets and makes a _GenericAlias.
from abc import ABCMeta as _ABCMeta
from collections import Counter, OrderedDict, defaultdict as DefaultDict, deque as Deque
from collections.abc import (Callable, Collection, Container, Generator, Hashable, Iterable, Iterator,
                             Mapping, MutableMapping, MutableSequence, MutableSet, Reversible, Sequence,
                             Set as AbstractSet, Sized)

TYPE_CHECKING = False

Dict = dict
FrozenSet = frozenset
List = list
Set = set
Text = str
Tuple = tuple
Type = type


class _Hint:
    def __or__(self, other):
        return self

    __ror__ = __or__

    def __getitem__(self, parameters):
        return self

    @_unsupported
    def __repr__(self):
        """a type hint cannot be printed: its parameters are not kept at run time"""

    @_unsupported
    def __eq__(self, other):
        """type hints cannot be compared: their parameters are not kept at run time"""


class _GenericAlias(_Hint):
    def __init__(self, origin):
        self.__origin__ = origin

    def __call__(self, *arguments, **keywords):
        return self.__origin__(*arguments, **keywords)


class TypeVar(_Hint):
    def __init__(self, name, *constraints, bound=None, covariant=False, contravariant=False):
        self.__name__ = name
        self._sign = "+" if covariant else "-" if contravariant else "~"

    def __repr__(self):
        return self._sign + self.__name__

    def __eq__(self, other):
        return self is other


class ParamSpec(TypeVar):
    pass


class NewType(_Hint):
    def __init__(self, name, supertype):
        self.__name__ = name

    def __call__(self, value):
        return value


class Generic:
    def __class_getitem__(cls, parameters):
        return _GenericAlias(cls)


class Protocol(Generic, metaclass=_ABCMeta):
    pass


# Calling a subclass gives a plain dict.
class TypedDict:
    def __init_subclass__(cls, total=True):
        pass

    def __new__(cls, *arguments, **keywords):
        return dict(*arguments, **keywords)


@_unsupported
def NamedTuple(typename, fields):
    """NamedTuple is supported only as the one base of a class, or where it is called by its name"""


@_unsupported
def runtime_checkable(cls):
    """runtime_checkable is supported only as a decorator directly above a 'class'"""


@_unsupported
def get_type_hints(value):
    """get_type_hints is not supported: annotations are not kept at run time"""


def cast(hint, value):
    return value


def final(definition):
    return definition


overload = final
no_type_check = final


def assert_never(value):
    raise AssertionError(f"Expected code to be unreachable, but got: {value!r}")


_hint = _Hint()
Annotated = _hint
Any = _hint
AnyStr = _hint
AsyncGenerator = _hint
AsyncIterable = _hint
AsyncIterator = _hint
Awaitable = _hint
BinaryIO = _hint
ClassVar = _hint
Concatenate = _hint
ContextManager = _hint
Coroutine = _hint
Final = _hint
IO = _hint
Literal = _hint
LiteralString = _hint
Match = _hint
Never = _hint
NoReturn = _hint
NotRequired = _hint
Optional = _hint
Pattern = _hint
Required = _hint
Self = _hint
SupportsAbs = _hint
SupportsFloat = _hint
SupportsIndex = _hint
SupportsInt = _hint
SupportsRound = _hint
TextIO = _hint
TypeAlias = _hint
TypeGuard = _hint
Union = _hint
Unpack = _hint
