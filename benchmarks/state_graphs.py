"""A large scheme of repairable units beside jmarkov, and the time of a refusal, whole process.

RELIAB_PEERS is the Python of an environment that holds jmarkov.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import RELIAB, Scoreboard, costs

CREWS, SPARES = 2, 2

# It reads the file that reliab does, since JSON is YAML too. Bit k of a state says that unit k has failed.
JMARKOV = f"""
import json, sys
import numpy as np
from jmarkov.ctmc import ctmc
units = list(json.load(open(sys.argv[1]))["units"].values())
states = np.arange(2 ** len(units))
generator, failed = np.zeros((len(states), len(states))), np.zeros_like(states)
for number, unit in enumerate(units):
    is_down = states >> number & 1
    generator[states, states ^ 1 << number] = np.where(is_down, unit["repair_rate"] * (failed < {CREWS}), unit["rate"])
    failed += is_down
generator[states, states] = -generator.sum(axis=1)
print(ctmc(generator).steady_state()[failed > {SPARES}].sum())
"""


def plant(folder: Path, count: int, **keys: object) -> str:
    """Unlike units, all but two of which must work."""
    units = {f"U{k}": {"rate": (7 + k) / 1000, "repair_rate": (2 + k) / 10} for k in range(count)}
    scheme = f"{count - SPARES}/{count}({', '.join(units)})"
    path = folder / f"{count}.yaml"
    path.write_text(json.dumps({"kind": "blocks", "scheme": scheme, "units": units, "crews": CREWS, **keys}))
    return str(path)


def beside_jmarkov(board: Scoreboard, folder: Path, peers: str) -> None:
    small, large = plant(folder, 13), plant(folder, 16)
    jmarkov = (peers, "-c", JMARKOV, small)
    report = json.loads(subprocess.check_output((*RELIAB, "solve", small, "--format", "json")))
    gap = abs(report["problems"][0]["answers"]["unavailability"] / float(subprocess.check_output(jmarkov)) - 1)
    board.at_most("gap between the two unavailabilities on 8,192 states", gap, 1e-9, "")
    ours, theirs = costs((*RELIAB, "solve", large), jmarkov, runs=3)
    for name, cost in (("reliab, 65,536 states", ours), ("jmarkov, 8,192 states", theirs)):
        print(f"     {name}: {cost.seconds:.2f} s, {cost.megabytes:.0f} MB")
    board.at_most("65,536 states against jmarkov's 8,192", ours.seconds / theirs.seconds, 1)


def refusals(board: Scoreboard, folder: Path) -> None:
    (small,) = costs((*RELIAB, "solve", plant(folder, 3)), runs=3)
    for what, keys in (("40 units", {}), ("1,000 units that halt", {"halt_when_down": True})):
        (refused,) = costs((*RELIAB, "solve", plant(folder, 1000 if keys else 40, **keys)), runs=3, exit_code=2)
        board.at_most(f"refusing {what} against solving 3", refused.seconds / small.seconds, 4)


if __name__ == "__main__":
    if not (peers := os.environ.get("RELIAB_PEERS")):
        sys.exit(__doc__)
    board = Scoreboard()
    with tempfile.TemporaryDirectory() as name:
        beside_jmarkov(board, Path(name), peers)
        refusals(board, Path(name))
    raise SystemExit(bool(board.missed))
