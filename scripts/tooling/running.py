"""Running a program under CPython and under oop2wat."""
import contextlib
import hashlib
import json
import os
import resource
import signal
import subprocess
import sys
from dataclasses import asdict, dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DEFAULT_COMPILER = Path(os.environ.get("OOP2WAT", ROOT / "build" / "oop2wat"))
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "oop2wat" / "cpython"
MOST_MEMORY = 4 << 30


@dataclass(frozen=True)
class Outcome:
    status: int | None  # None after a time-out
    output: str
    errors: str


def standard_input(program: Path) -> bytes:
    path = program.with_suffix(".in")
    return path.read_bytes() if path.exists() else b""


def limit_resources(process: int, timeout: float) -> None:
    """A program that runs away ends even if this script is killed first, and cannot take all the memory."""
    with contextlib.suppress(ProcessLookupError):
        resource.prlimit(process, resource.RLIMIT_CPU, (int(timeout) + 1, int(timeout) + 1))
        if "ASAN_OPTIONS" not in os.environ:  # AddressSanitizer reserves terabytes that it never touches
            resource.prlimit(process, resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))


def execute(command: list[str], program: Path, timeout: float, settings: dict[str, str]) -> Outcome:
    """Runs `command` in the program's folder, in its own process group so that a time-out ends Node too."""
    with subprocess.Popen(command, cwd=program.parent, env=os.environ | settings, start_new_session=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            limit_resources(process.pid, timeout)
            output, errors = process.communicate(standard_input(program), timeout)
        except subprocess.TimeoutExpired:
            return Outcome(None, "", "")
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    return Outcome(process.returncode, output.decode(errors="replace"), errors.decode(errors="replace"))


def run_oop2wat(compiler: Path, flags: list[str], program: Path, timeout: float) -> Outcome:
    command = [str(compiler.resolve()), "run", *flags, "--", program.name]
    return execute(command, program, timeout, {"OOP2WAT_VERIFY": "1"})


def run_cpython(program: Path, timeout: float) -> Outcome:
    settings = {"PYTHONHASHSEED": "0", "PYTHONUTF8": "1"}
    return execute([sys.executable, "-B", "-W", "ignore", program.name], program, timeout, settings)


def cached_cpython(program: Path, timeout: float) -> Outcome:
    """The key covers the program and its input, but not the modules that it imports."""
    parts = [sys.version.encode(), bytes(program.resolve()), program.read_bytes(), standard_input(program)]
    entry = CACHE / hashlib.sha256(b"\0".join(parts)).hexdigest()
    with contextlib.suppress(OSError, ValueError):
        return Outcome(**json.loads(entry.read_text()))
    outcome = run_cpython(program, timeout)
    if outcome.status is not None:
        with contextlib.suppress(OSError):
            CACHE.mkdir(parents=True, exist_ok=True)
            entry.write_text(json.dumps(asdict(outcome)))
    return outcome
