import typing
from typing import TYPE_CHECKING, Dict, Generic, Iterable, List, NewType, Optional, Protocol, TypeVar, cast
from typing import TypedDict, runtime_checkable

if TYPE_CHECKING:
    from nowhere import Anything

T = TypeVar("T")
Table = Dict[str, List[Optional[int]]]
Row = list[int]
UserId = NewType("UserId", int)


class Stack(Generic[T]):
    def __init__(self) -> None:
        self.items: List[T] = []

    def push(self, item: T) -> "Stack[T]":
        self.items.append(item)
        return self


class Numbers(Stack[int]):
    pass


@runtime_checkable
class Closable(Protocol):
    def close(self) -> None: ...


class Door:
    def close(self) -> None:
        print("closed")


class Film(TypedDict):
    title: str


def total(values: Iterable[int], table: typing.Optional[Table] = None) -> int | None:
    return sum(values)


wrong: int = "annotations are only hints"
print(Stack[str]().push("a").items, total(Numbers().push(1).push(2).items), cast(int, wrong), UserId(5), T)
print(isinstance(Door(), Closable), isinstance(5, Closable), Film(title="Up"), Row((1, 2)))
