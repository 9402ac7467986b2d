"""Timing whole processes against each other, so that every figure is a ratio within one run."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass

RELIAB = (sys.executable, "-m", "reliab_cli")


@dataclass(frozen=True)
class Cost:
    """The median wall time, and the peak memory of the largest process."""

    seconds: float
    megabytes: float


def python(code: str) -> tuple[str, ...]:
    return sys.executable, "-c", code


def costs(*commands: Sequence[str], runs: int = 7, exit_code: int = 0) -> list[Cost]:
    """Run the commands in turn, so that a slow spell of the machine falls on all alike. Each gets an empty folder."""
    samples = [[_once(command, exit_code) for command in commands] for _ in range(runs)]
    return [
        Cost(statistics.median(run.seconds for run in column), max(run.megabytes for run in column))
        for column in zip(*samples, strict=True)
    ]


def _once(command: Sequence[str], exit_code: int) -> Cost:
    # An installed package starts from compiled bytecode, so a checkout must be allowed to write it.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=quiet, stderr=quiet)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != exit_code:
        raise SystemExit(f"exit code {process.returncode} from {' '.join(command)[:200]}")
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


class Scoreboard:
    def __init__(self) -> None:
        self.missed = 0

    def at_most(self, what: str, figure: float, limit: float, unit: str = "×") -> None:
        self.missed += figure > limit
        print(f"{'ok  ' if figure <= limit else 'MISS'} {what}: {figure:.3g}{unit} (at most {limit:g})", flush=True)
