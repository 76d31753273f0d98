"""Judging a run of oop2wat against a run of CPython."""
import itertools
import re
from dataclasses import dataclass

from tooling.running import Outcome

KINDS = ("same", "refused", "stopped", "wrong", "crashed", "slow")
FAULTS = ("wrong", "crashed")
REFUSED_STATUS = 1
FAILED_STATUS = 3


@dataclass(frozen=True)
class Verdict:
    kind: str
    reason: str = ""


def last_line(text: str) -> str:
    return text.rstrip().rpartition("\n")[2]


def first_difference(expected: str, actual: str) -> str:
    pairs = itertools.zip_longest(expected.splitlines(keepends=True), actual.splitlines(keepends=True))
    number, (wanted, found) = next((n, pair) for n, pair in enumerate(pairs, 1) if pair[0] != pair[1])
    return f"line {number}: expected {wanted!r:.120}, got {found!r:.120}"


def raises_the_same(expected: Outcome, actual: Outcome) -> bool:
    """CPython's last line is `Type: message`, perhaps with a module in front and a guess behind."""
    exception = re.sub(r"^(\w+\.)+(?=\w+(:|$))|\. Did you mean: .*", "", last_line(expected.errors))
    return "Traceback" in expected.errors and exception in actual.errors


def judge(expected: Outcome, actual: Outcome) -> Verdict:
    if expected.status is None or actual.status is None:
        return Verdict("slow", "under CPython" if expected.status is None else "under oop2wat")
    if actual.status < 0 or "internal error" in actual.errors:
        return Verdict("crashed", " ".join(actual.errors.split("\n")[:2]) or f"signal {-actual.status}")
    refusal = re.search(r":\d+:\d+: error: (.*)", actual.errors)
    if actual.status == REFUSED_STATUS and refusal:
        return Verdict("refused", refusal[1])

    failed = actual.status == FAILED_STATUS
    same_ending = actual.status == expected.status or (failed and raises_the_same(expected, actual))
    if same_ending and actual.output == expected.output:
        return Verdict("same")
    if actual.output == expected.output and expected.status != 0:
        return Verdict("wrong", f"expected {last_line(expected.errors)!r}, got {failure(actual)!r}")
    if failed and expected.output.startswith(actual.output):
        return Verdict("stopped", failure(actual))
    if actual.output != expected.output:
        return Verdict("wrong", first_difference(expected.output, actual.output))
    return Verdict("wrong", f"exit status {actual.status}: {failure(actual)}")


def failure(outcome: Outcome) -> str:
    named: list[str] = re.findall(r"\b\w*(?:Error|Exception)\b.*", outcome.errors)
    return named[-1] if named else last_line(outcome.errors)
