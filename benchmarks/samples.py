"""The cost of a sample grows in step with its size."""

import random
import tempfile
from pathlib import Path

from timing import RELIAB, Scoreboard, costs

FITS = "confidence: 0.95\nfit: [exponential, weibull, lognormal]\n"


def solving(folder: Path, size: int, *, in_a_file: bool, withdrawn: float, keys: str) -> tuple[str, ...]:
    draw = random.Random(size)
    times = [f"{draw.weibullvariate(1000, 1.5) + 0.01:.3f}{'*' * (draw.random() < withdrawn)}" for _ in range(size)]
    (folder / f"{size}.csv").write_text("\n".join(["time", *times]))
    source = f"data: {size}.csv" if in_a_file else f"times: [{', '.join(times)}]"
    (folder / f"{size}.yaml").write_text(f"kind: failure-times\n{source}\n{keys}")
    return (*RELIAB, "solve", str(folder / f"{size}.yaml"), "--format", "json")


CASES = {
    "typed, grouped only": {"in_a_file": False, "withdrawn": 0, "keys": ""},
    "from CSV, with three fits": {"in_a_file": True, "withdrawn": 0, "keys": FITS},
    "from CSV, a fifth withdrawn, with three fits": {"in_a_file": True, "withdrawn": 0.2, "keys": FITS},
}

if __name__ == "__main__":
    board = Scoreboard()
    for what, case in CASES.items():
        with tempfile.TemporaryDirectory() as name:
            small, large = costs(*(solving(Path(name), size, **case) for size in (10_000, 100_000)), runs=3)
        label = f"100,000 times against 10,000 ({large.seconds:.1f} s and {small.seconds:.1f} s), {what}"
        board.at_most(f"{label}: time", large.seconds / small.seconds, 12)
        board.at_most(f"{what}: memory", large.megabytes / small.megabytes, 12)
    raise SystemExit(bool(board.missed))
