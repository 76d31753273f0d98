"""Shrinking a program while it keeps the verdict that it has."""
import argparse
import ast
import re
import sys
import tempfile
from pathlib import Path
from typing import Callable, Iterator

from tooling.compare import add_run_options
from tooling.running import run_cpython, run_oop2wat
from tooling.verdict import judge

Test = Callable[[], bool]


def shrink_statements(body: list[ast.stmt], holds: Test) -> None:
    """Drops ever shorter runs of statements from the end backwards, then tries each one's own body."""
    def attempt(start: int, end: int, replacement: list[ast.stmt]) -> None:
        before = body[:]
        body[start:end] = replacement
        if not body:
            body.append(ast.Pass())
        if not holds():
            body[:] = before

    length = len(body)
    while length > 0:
        for start in reversed(range(0, len(body), length)):
            attempt(start, start + length, [])
        length //= 2
    for place in reversed(range(len(body))):
        if not isinstance(body[place], (ast.ClassDef, ast.FunctionDef)) and hasattr(body[place], "body"):
            attempt(place, place + 1, getattr(body[place], "body"))


def simpler_expressions(expression: ast.expr) -> Iterator[ast.expr]:
    if not isinstance(expression, ast.Constant):
        yield ast.Constant(1)
        yield from (child for child in ast.iter_child_nodes(expression) if isinstance(child, ast.expr))


def shrink_expressions(node: ast.AST, holds: Test) -> None:
    for name, value in ast.iter_fields(node):
        children = value if isinstance(value, list) else [value]

        def put(place: int, expression: ast.expr) -> None:
            children[place] = expression
            setattr(node, name, children if isinstance(value, list) else expression)

        for place, child in enumerate(children):
            if isinstance(child, ast.expr) and not isinstance(node, (ast.JoinedStr, ast.pattern)):
                for simpler in simpler_expressions(child):
                    put(place, simpler)
                    if holds():
                        break
                    put(place, child)


def shrink_once(tree: ast.Module, holds: Test, step: Callable[[ast.AST, Test], None]) -> None:
    pending: list[ast.AST] = [tree]
    while pending:
        node = pending.pop()
        step(node, holds)
        pending += ast.iter_child_nodes(node)


def shrink_bodies(node: ast.AST, holds: Test) -> None:
    for _, value in ast.iter_fields(node):
        if isinstance(value, list) and value and isinstance(value[0], ast.stmt):
            shrink_statements(value, holds)


def main(description: str | None) -> int:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("program", type=Path)
    parser.add_argument("-O", dest="level", action="store_const", const=["-O"], default=[], help="use -O")
    add_run_options(parser)
    arguments = parser.parse_args()
    tree = ast.parse(arguments.program.read_bytes())
    symptoms: dict[str, tuple[str, str, bool]] = {}

    def symptom() -> tuple[str, str, bool]:
        text = ast.unparse(tree)
        if text not in symptoms:
            with tempfile.TemporaryDirectory() as folder:
                program = Path(folder) / "reduced.py"
                program.write_text(text, encoding="utf-8")
                flags = ["--engine", arguments.engine, *arguments.level]
                actual = run_oop2wat(arguments.compiler, flags, program, arguments.timeout)
                expected = run_cpython(program, arguments.timeout)
            verdict = judge(expected, actual)
            reason = "" if verdict.kind == "wrong" else re.sub(r"\d", "", verdict.reason)[:60]
            symptoms[text] = verdict.kind, reason, " at 0x" in expected.output
        return symptoms[text]

    wanted = symptom()
    if wanted[0] == "same":
        parser.error("this program already does what it does under CPython")
    for step in (shrink_bodies, shrink_bodies, shrink_expressions, shrink_bodies, shrink_expressions):
        shrink_once(tree, lambda: symptom() == wanted, step)
    sys.stdout.write(ast.unparse(tree) + "\n")
    return 0
