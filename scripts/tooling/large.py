"""Large programs, in the shapes that make inference, copy-up and emission go quadratic.

A shape is a function from a count to lines of source. Nothing is random.
"""
import argparse
import sys
from typing import Callable, Iterator

from tooling import large_dol, large_python

Shape = Callable[[int], Iterator[str]]
SHAPES = {"py": large_python.SHAPES, "dol": large_dol.SHAPES}


def program(shape: Shape, lines: int) -> str:
    sample = 1000
    lines_in_sample = "\n".join(shape(sample)).count("\n")
    return "\n".join(shape(max(1, lines * sample // lines_in_sample))) + "\n"


def main(description: str | None) -> int:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("language", choices=SHAPES)
    parser.add_argument("shape", choices=SHAPES["py"])
    parser.add_argument("lines", type=int, nargs="?", default=50_000, metavar="LINES")
    arguments = parser.parse_args()
    sys.stdout.write(program(SHAPES[arguments.language][arguments.shape], arguments.lines))
    return 0
