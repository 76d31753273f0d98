"""What both halves of the benchmark use: timing a command, and writing a Markdown table."""
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

ROOT = Path(__file__).resolve().parents[2]
COMPILER = Path(os.environ.get("OOP2WAT", ROOT / "build/oop2wat")).resolve()

Command = Sequence[str | Path]


class BenchError(Exception):
    """A tool failed, or two programs disagreed."""


@dataclass(frozen=True)
class Cost:
    milliseconds: float
    megabytes: float


def output_of(command: Command) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise BenchError(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return done.stdout


def cost_of(command: Command, runs: int) -> Cost:
    """The least wall time of some runs, and the peak memory."""
    costs = []
    for _ in range(runs):
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        costs.append(Cost((time.perf_counter() - start) * 1000, usage.ru_maxrss / 1024))
        if status != 0:
            raise BenchError(f"{' '.join(map(str, command))} failed")
    return min(costs, key=lambda cost: cost.milliseconds)


def print_table(title: str, heading: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    print(f"{title}\n")
    for row in [heading, ["---"] + ["---:"] * (len(heading) - 1), *rows]:
        print("| " + " | ".join(row) + " |")
    print(flush=True)
