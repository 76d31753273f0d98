"""The command line and the report of scripts/compare."""
import argparse
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tooling.running import DEFAULT_COMPILER, cached_cpython, run_cpython, run_oop2wat
from tooling.verdict import FAULTS, KINDS, Verdict, judge


def add_run_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--compiler", type=Path, default=DEFAULT_COMPILER, help="default: build/oop2wat")
    parser.add_argument("--engine", choices=["wabt", "node"], default="wabt")
    parser.add_argument("--timeout", type=float, default=30, metavar="SECONDS", help="for each run (30)")
    parser.add_argument("-j", "--jobs", type=int, default=2, help="programs at a time (2)")


def parse_arguments(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a folder or a .py file")
    parser.add_argument("-O", dest="optimize", action="store_true", help="compile with -O")
    add_run_options(parser)
    parser.add_argument("--list", default=",".join(FAULTS), metavar="VERDICT,...",
                        help="name the programs with these verdicts, or `all` (wrong,crashed)")
    parser.add_argument("--reasons", type=int, default=20, metavar="N", help="how many reasons to rank (20)")
    parser.add_argument("--no-cache", action="store_true", help="ignore the CPython results in ~/.cache")
    arguments = parser.parse_args()
    arguments.list = KINDS if arguments.list == "all" else arguments.list.split(",")
    for kind in set(arguments.list) - set(KINDS):
        parser.error(f"'{kind}' is not one of {', '.join(KINDS)}")
    for path in [arguments.compiler, *arguments.paths]:
        if not path.exists():
            parser.error(f"'{path}' does not exist")
    return arguments


def find_programs(paths: list[Path]) -> list[Path]:
    return [found for path in paths for found in (sorted(path.rglob("*.py")) if path.is_dir() else [path])]


def print_ranking(kind: str, verdicts: list[Verdict], most: int) -> None:
    reasons = Counter(re.sub(r"; did you mean.*", "", v.reason) for v in verdicts if v.kind == kind)
    if reasons and most > 0:
        print(f"Why {kind}:")
        for reason, count in reasons.most_common(most):
            print(f"{count:6}  {reason:.160}")
        print()


def main(description: str | None) -> int:
    arguments = parse_arguments(description)
    flags = ["--engine", arguments.engine] + (["-O"] if arguments.optimize else [])
    reference = run_cpython if arguments.no_cache else cached_cpython

    def try_program(program: Path) -> Verdict:
        return judge(reference(program, arguments.timeout),
                     run_oop2wat(arguments.compiler, flags, program, arguments.timeout))

    programs = find_programs(arguments.paths)
    verdicts = []
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for program, verdict in zip(programs, pool.map(try_program, programs)):
            verdicts.append(verdict)
            if verdict.kind in arguments.list:
                print(f"{verdict.kind}\t{program}\t{verdict.reason:.300}", flush=True)
    for kind in ("refused", "stopped"):
        print_ranking(kind, verdicts, arguments.reasons)
    counts = Counter(verdict.kind for verdict in verdicts)
    print(f"{len(programs)} programs: " + ", ".join(f"{counts[kind]} {kind}" for kind in KINDS))
    return int(any(counts[kind] for kind in FAULTS))
