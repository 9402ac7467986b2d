"""Cost grows in step with the input below the limits, and past them the refusal is quick."""

import tempfile
from pathlib import Path

from timing import RELIAB, Scoreboard, costs

BLOCKS = "kind: blocks\nunits: {A: 0.9}\nscheme: "
MARKOV = "kind: markov\nup: 0\ntransitions: "
TOO_LARGE = {
    "file size": "# filler\n" * 2_000_000,
    "nesting": "t: " + "[" * 1_000_000,
    "aliases": "a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60)),
    "values": "kind: series\nunits:\n" + "- {p: 0.9}\n" * 150_000,
    "list length": "kind: life-test\nn0: 1\ndt: 1\nfailures: " + "0 " * 900_000,
    "units": BLOCKS + "A-" * 900_000 + "A",
    "brackets": BLOCKS + "(" * 1_000_000,
    "transitions": MARKOV + ", ".join(f"{i}>{i + 1}:1" for i in range(110_000)),
    "expression": MARKOV + "0>1:" + "1+" * 900_000 + "1",
}


def life_test(intervals: int) -> str:
    failures = [1 + number * 7 % 5 for number in range(intervals)]
    return f"kind: life-test\nn0: {4 * intervals}\ndt: 10\nfailures: {failures}\n"


def solving(folder: Path, name: str, text: str) -> tuple[str, ...]:
    (folder / name).write_text(text)
    return (*RELIAB, "solve", str(folder / name))


if __name__ == "__main__":
    board = Scoreboard()
    with tempfile.TemporaryDirectory() as name:
        tests = [solving(Path(name), f"{size}.yaml", life_test(size)) for size in (1000, 10_000)]
        for form in ("json", "docx"):
            small, large = costs(*((*command, "-o", f"work.{form}") for command in tests), runs=3)
            board.at_most(f"10,000 intervals against 1,000, to {form}: time", large.seconds / small.seconds, 12)
            board.at_most(f"10,000 intervals against 1,000, to {form}: memory", large.megabytes / small.megabytes, 12)
        refusals = costs(*(solving(Path(name), *each) for each in TOO_LARGE.items()), runs=1, exit_code=2)
        board.at_most("the slowest refusal", max(cost.seconds for cost in refusals), 2, " s")
        board.at_most("the largest refusal", max(cost.megabytes for cost in refusals), 300, " MB")
    raise SystemExit(bool(board.missed))
