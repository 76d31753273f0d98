"""The shapes of large program, in DOL."""
from typing import Iterable, Iterator

from tooling.large_python import CALL_DEPTH, HIERARCHY_DEPTH


def main_adding(terms: Iterable[str]) -> Iterator[str]:
    yield "fun main() {\n  let total = 0"
    yield from (f"  total = total + {term}" for term in terms)
    yield "  println(total)\n}"


def classes(count: int) -> Iterator[str]:
    """Many unrelated genes that share their member names."""
    for n in range(count):
        yield f"""gen Account{n} {{
  has owner: string
  has balance: i64
  has history: Vec<i64>

  fun deposit(amount: i64) -> i64 {{
    if amount > {n % 7} {{
      this.balance = this.balance + amount
      this.history.push(amount)
    }}
    return this.balance
  }}

  fun score() -> i64 {{
    let total = 0
    for amount in this.history {{ total = total + amount % {n % 11 + 2} }}
    return total
  }}
}}

fun use{n}(seed: i64) -> i64 {{
  let account = Account{n} {{ owner: "owner {n}", balance: seed, history: [] }}
  account.deposit({n % 100})
  return account.score() + account.balance % 10
}}
"""
    yield from main_adding(f"use{n}({n % 13})" for n in range(count))


def hierarchy(count: int) -> Iterator[str]:
    """Deep chains of inheritance, where each gene adds a field and a method, and overrides one."""
    for n in range(count):
        is_root = n % HIERARCHY_DEPTH == 0
        yield f"""gen Level{n}{"" if is_root else f" extends Level{n - 1}"} {{
  has field{n}: i64 = {n % 13}

  fun own{n}() -> i64 {{
    return this.field{n} + {n % 5}
  }}

  fun weight() -> i64 {{
    return {"1" if is_root else f"this.own{n - 1}()"} + this.own{n}() % 7
  }}
}}
"""
    yield from main_adding(f"Level{n} {{ field{n}: {n % 11} }}.weight()" for n in range(count))


def wide(count: int) -> Iterator[str]:
    """One parent with very many children, each of which needs its own copy of an inherited method."""
    yield """gen Shape {
  has size: i64
  fun area() -> i64 { 0 }
  fun twice() -> i64 { this.area() * 2 }
}
"""
    for n in range(count):
        yield f"""gen Shape{n} extends Shape {{
  fun area() -> i64 {{
    if this.size > {n % 5} {{ return this.size * {n % 17} }}
    return {n % 3}
  }}
}}
"""
    yield from main_adding(f"Shape{n} {{ size: {n % 13} }}.twice()" for n in range(count))


def function(count: int) -> Iterator[str]:
    """One very long function."""
    yield "fun work(value0: i64) -> i64 {\n  let total = 0"
    for n in range(1, count + 1):
        yield f"""  let value{n} = (value{n - 1} * 31 + {n}) % 1009
  if value{n} % 3 == 0 {{
    total = total + value{n}
  }} else {{
    total = total - 1
  }}"""
    yield "  return total\n}\n"
    yield from main_adding(["work(7)"])


def calls(count: int) -> Iterator[str]:
    """One chain of calls."""
    for n in range(count):
        yield f"""fun step{n}(value: i64, fuel: i64) -> i64 {{
  if fuel == 0 {{ return value }}
  return step{n + 1}((value * 31 + {n}) % 1009, fuel - 1) + 1
}}
"""
    yield f"fun step{count}(value: i64, fuel: i64) -> i64 {{ value }}\n"
    yield from main_adding([f"step0(7, {CALL_DEPTH})"])


SHAPES = {shape.__name__: shape for shape in (classes, hierarchy, wide, function, calls)}
