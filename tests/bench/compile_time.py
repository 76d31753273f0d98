"""Times the compiler on generated programs, beside the time that wat2wasm takes over its output."""
import sys
from pathlib import Path

from measure import COMPILER, ROOT, cost_of, output_of, print_table

LANGUAGES = ["py", "dol"]
SHAPES = ["classes", "hierarchy", "wide", "function", "calls"]
LINES = 50_000
RUNS = 3

SMALL_PROGRAM = """\
class Lamp:
    def __init__(self, watts):
        self.watts = watts

    def brighten(self):
        self.watts = self.watts + 20

lamp = Lamp(40)
lamp.brighten()
print(lamp.watts)
"""


def generate(language: str, shape: str, lines: int, scratch: Path) -> Path:
    source = scratch / f"{shape}{lines}.{language}"
    generator = ROOT / "scripts/large-program"
    source.write_text(output_of([sys.executable, generator, language, shape, str(lines)]))
    return source


def time_large(language: str, shape: str, scratch: Path) -> list[str]:
    print(f"compiling {shape}.{language}", file=sys.stderr)
    wat = scratch / "large.wat"
    source = generate(language, shape, LINES, scratch)
    tenth = cost_of([COMPILER, generate(language, shape, LINES // 10, scratch), "-o", wat], RUNS)
    optimized = cost_of([COMPILER, source, "-O", "-o", wat], 1)
    whole = cost_of([COMPILER, source, "-o", wat], RUNS)
    assembly = cost_of(["wat2wasm", wat, "-o", scratch / "large.wasm"], RUNS)
    return [f"{shape}.{language}", f"{whole.milliseconds:.0f}", f"{assembly.milliseconds:.0f}",
            f"{whole.megabytes:.0f}", f"{whole.milliseconds / tenth.milliseconds:.1f}",
            f"{whole.megabytes / tenth.megabytes:.1f}", f"{optimized.milliseconds:.0f}"]


def report(scratch: Path) -> None:
    print_table(f"Programs of {LINES:,} lines:",
                ["Program", "oop2wat, ms", "wat2wasm, ms", "Peak MB", "Time to a tenth's",
                 "Memory to a tenth's", "oop2wat -O, ms"],
                [time_large(language, shape, scratch) for language in LANGUAGES for shape in SHAPES])
    small = scratch / "small.py"
    small.write_text(SMALL_PROGRAM)
    print_table("Start-up:", ["Command", "Milliseconds"], [
        ["`oop2wat` on a ten-line class", f"{cost_of([COMPILER, small], 20).milliseconds:.1f}"],
        ["`python3 -I -c pass`", f"{cost_of([sys.executable, '-I', '-c', 'pass'], 20).milliseconds:.1f}"],
    ])
