"""The command line and the report of scripts/random-programs."""
import argparse
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tooling.compare import add_run_options
from tooling.random_program import Program
from tooling.running import ROOT, run_cpython, run_oop2wat
from tooling.verdict import judge

LEVELS: list[list[str]] = [[], ["-O"]]


def parse_arguments(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--count", type=int, default=1000, help="how many programs (1000)")
    parser.add_argument("--first", type=int, default=1, metavar="SEED", help="the first seed (1)")
    parser.add_argument("--show", type=int, metavar="SEED", help="only print this seed's program")
    parser.add_argument("--keep", type=Path, default=ROOT / "build" / "random", metavar="FOLDER",
                        help="where programs that differ are left (build/random)")
    parser.add_argument("--plain", action="store_true", help="leave out the run with -O, which takes longest")
    add_run_options(parser)
    return parser.parse_args()


def difference(seed: int, arguments: argparse.Namespace) -> str | None:
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / f"seed{seed}.py"
        program.write_text(Program(seed).text(), encoding="utf-8")
        expected = run_cpython(program, arguments.timeout)
        for level in LEVELS[:1] if arguments.plain else LEVELS:
            flags = ["--engine", arguments.engine, *level]
            verdict = judge(expected, run_oop2wat(arguments.compiler, flags, program, arguments.timeout))
            if verdict.kind != "same":
                arguments.keep.mkdir(parents=True, exist_ok=True)
                kept = shutil.copy(program, arguments.keep)
                return f"{' '.join([verdict.kind, *level])}\t{kept}\t{verdict.reason:.300}"
    return None


def main(description: str | None) -> int:
    arguments = parse_arguments(description)
    if arguments.show is not None:
        sys.stdout.write(Program(arguments.show).text())
        return 0
    seeds = range(arguments.first, arguments.first + arguments.count)
    differing = 0
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for report in filter(None, pool.map(lambda seed: difference(seed, arguments), seeds)):
            differing += 1
            print(report, flush=True)
    print(f"{len(seeds)} programs: {len(seeds) - differing} agree with CPython, {differing} differ")
    return int(differing > 0)
