"""Times each workload in every language, and checks that all give the same result."""
import json
import os
import platform
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from measure import COMPILER, ROOT, BenchError, Command, output_of, print_table

WORKLOADS = ROOT / "tests/bench/workloads"
ASC = ROOT / "tests/node_modules/.bin/asc"
PROCESSES = 2
RUNS_IN_A_PROCESS = 4

TARGETS = [("dialect", "AssemblyScript", 4.0), ("dialect -O", "AssemblyScript", 1.0), ("DOL -O", "C", 1.2)]


@dataclass(frozen=True)
class Timing:
    result: str
    first: float  # in a new process, while the engine is still compiling
    best: float


def workload_names() -> list[str]:
    return sorted(path.stem for path in WORKLOADS.glob("*.py"))


def build_commands(name: str, wasm: Path) -> dict[str, Command]:
    source = WORKLOADS / name
    ours = ["--emit", "wasm", "-o", str(wasm)]
    return {
        "dialect": [COMPILER, f"{source}.py", *ours],
        "dialect -O": [COMPILER, f"{source}.py", "-O", *ours],
        "AssemblyScript": [ASC, f"{source}.ts", "-O3", "--runtime", "stub", "-o", wasm],
        "DOL": [COMPILER, f"{source}.dol", *ours],
        "DOL -O": [COMPILER, f"{source}.dol", "-O", *ours],
        "C": ["clang", "-O2", "--target=wasm32", "-mbulk-memory", "-nostdlib", "-Wl,--no-entry,--export=run",
              f"{source}.c", "-o", wasm],
    }


def time_module(wasm: Path) -> Timing:
    command: Command = ["node", ROOT / "tests/bench/time.mjs", wasm, str(RUNS_IN_A_PROCESS)]
    processes = [json.loads(output_of(command)) for _ in range(PROCESSES)]
    runs = [run for process in processes for run in process]
    return Timing(result=" or ".join(sorted({run["result"] for run in runs})),
                  first=min(process[0]["milliseconds"] for process in processes),
                  best=min(run["milliseconds"] for run in runs))


def time_cpython(name: str) -> Timing:
    before = os.times()
    result = output_of([sys.executable, "-I", WORKLOADS / f"{name}.py"]).strip()
    after = os.times()
    seconds = after.children_user + after.children_system - before.children_user - before.children_system
    milliseconds = seconds * 1000
    return Timing(result, milliseconds, milliseconds)


def time_workload(name: str, scratch: Path) -> dict[str, Timing]:
    print(f"timing {name}", file=sys.stderr)
    timings = {"CPython": time_cpython(name)}
    wasm = scratch / f"{name}.wasm"
    for variant, command in build_commands(name, wasm).items():
        output_of(command)
        timings[variant] = time_module(wasm)
        if timings[variant].result != timings["CPython"].result:
            raise BenchError(f"{name}: {variant} gives {timings[variant].result}, "
                             f"and CPython {timings['CPython'].result}")
    return timings


def describe_tools() -> str:
    cpu = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    clang = output_of(["clang", "-dumpversion"]).strip()
    return (f"{cpu[1] if cpu else platform.machine()}, {os.cpu_count()} cores; "
            f"Node {output_of(['node', '--version']).strip().lstrip('v')}, "
            f"AssemblyScript {output_of([ASC, '--version']).split()[-1]}, clang {clang}, "
            f"CPython {platform.python_version()}.")


def report(names: list[str], scratch: Path) -> None:
    timings = [time_workload(name, scratch) for name in names]
    variants = list(timings[0])
    best = {variant: geometric_mean(each[variant].best for each in timings) for variant in variants}
    first = {variant: geometric_mean(each[variant].first for each in timings) for variant in variants}

    rows = [[name, *(f"{each[variant].best:.1f}" for variant in variants)]
            for name, each in zip(names, timings)]
    rows.append(["**geometric mean**", *(f"{best[variant]:.1f}" for variant in variants)])
    print(describe_tools(), end="\n\n")
    print_table("Milliseconds, best run:", ["Workload", *variants], rows)

    ratios = [(f"{ours} to {theirs}, geometric mean", target, best[ours] / best[theirs],
               first[ours] / first[theirs]) for ours, theirs, target in TARGETS]
    ratios.append(("dialect to CPython, worst workload", 1.0,
                   max(each["dialect"].best / each["CPython"].best for each in timings),
                   max(each["dialect"].first / each["CPython"].first for each in timings)))
    print_table("Ratios of time:", ["Ratio", "Target", "Best run", "First run"],
                [[name, *(f"{figure:.2f}" for figure in figures)] for name, *figures in ratios])
