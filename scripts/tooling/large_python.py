"""The shapes of large program, in the dialect."""
from typing import Iterator

HIERARCHY_DEPTH = 100
CALL_DEPTH = 500


def classes(count: int) -> Iterator[str]:
    """Many unrelated classes that share their member names."""
    for n in range(count):
        yield f"""class Account{n}:
    def __init__(self, owner, balance):
        self.owner = owner
        self.balance = balance
        self.history = []

    def deposit(self, amount):
        if amount > {n % 7}:
            self.balance += amount
            self.history.append(amount)
        return self.balance

    def score(self):
        total = len(self.owner)
        for amount in self.history:
            total += amount % {n % 11 + 2}
        return total

def use{n}(seed):
    account = Account{n}("owner {n}", seed)
    account.deposit({n % 100})
    return account.score() + account.balance % 10
"""
    yield "total = 0"
    yield from (f"total += use{n}({n % 13})" for n in range(count))
    yield "print(total)"


def hierarchy(count: int) -> Iterator[str]:
    """Deep chains of inheritance, where each class adds a field and a method, and overrides one."""
    for n in range(count):
        is_root = n % HIERARCHY_DEPTH == 0
        yield f"""class Level{n}{"" if is_root else f"(Level{n - 1})"}:
    def __init__(self, seed):
        {"self.seed = seed" if is_root else "super().__init__(seed + 1)"}
        self.field{n} = seed

    def own{n}(self):
        return self.field{n} + self.seed

    def weight(self):
        return {"1" if is_root else "super().weight()"} + self.own{n}() % 7
"""
    yield "total = 0"
    yield from (f"total += Level{n}({n % 13}).weight()" for n in range(count))
    yield "print(total)"


def wide(count: int) -> Iterator[str]:
    """One base with very many subclasses, all called from one site."""
    yield "class Shape:\n    def __init__(self, size):\n        self.size = size\n"
    for n in range(count):
        yield f"""class Shape{n}(Shape):
    def area(self):
        if self.size > {n % 5}:
            return self.size * {n % 17}
        return {n % 3}
"""
    yield "shapes = []"
    yield from (f"shapes.append(Shape{n}({n % 13}))" for n in range(count))
    yield "total = 0\nfor shape in shapes:\n    total += shape.area()\nprint(total)"


def function(count: int) -> Iterator[str]:
    """One very long function."""
    yield "def work(value0):\n    total = 0"
    for n in range(1, count + 1):
        yield f"""    value{n} = (value{n - 1} * 31 + {n}) % 1009
    if value{n} % 3 == 0:
        total += value{n}
    else:
        total -= 1"""
    yield "    return total\n\nprint(work(7))"


def calls(count: int) -> Iterator[str]:
    """One chain of calls, along which types must travel in both directions."""
    for n in range(count):
        yield f"""def step{n}(value, fuel):
    if fuel == 0:
        return value
    return step{n + 1}((value * 31 + {n}) % 1009, fuel - 1) + 1
"""
    yield f"def step{count}(value, fuel):\n    return value\n\nprint(step0(7, {CALL_DEPTH}))"


SHAPES = {shape.__name__: shape for shape in (classes, hierarchy, wide, function, calls)}
