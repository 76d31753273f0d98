"""Times each workload in every language, and checks that all give the same result."""
import json
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from measure import COMPILER, ROOT, BenchError, Command, output_of, print_table

WORKLOADS = ROOT / "tests/bench/workloads"
PROCESSES = 2
RUNS_IN_A_PROCESS = 4

RATIOS = [("dialect", "AssemblyScript"), ("dialect -O", "AssemblyScript"), ("DOL -O", "C")]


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
        "AssemblyScript": [ROOT / "tests/node_modules/.bin/asc", f"{source}.ts", "-O3", "--runtime", "stub",
                           "-o", wasm],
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
    start = time.perf_counter()
    result = output_of([sys.executable, "-I", WORKLOADS / f"{name}.py"]).strip()
    milliseconds = (time.perf_counter() - start) * 1000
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


def report(names: list[str], scratch: Path) -> None:
    timings = [time_workload(name, scratch) for name in names]
    variants = list(timings[0])
    best = {variant: geometric_mean(each[variant].best for each in timings) for variant in variants}
    first = {variant: geometric_mean(each[variant].first for each in timings) for variant in variants}

    rows = [[name, *(f"{each[variant].best:.1f}" for variant in variants)]
            for name, each in zip(names, timings)]
    rows.append(["**geometric mean**", *(f"{best[variant]:.1f}" for variant in variants)])
    print_table("Milliseconds, best run:", ["Workload", *variants], rows)
    print_table("Ratios of geometric means:", ["Ratio", "Best run", "First run"],
                [[f"{ours} to {theirs}", f"{best[ours] / best[theirs]:.2f}", f"{first[ours] / first[theirs]:.2f}"]
                 for ours, theirs in RATIOS])
