"""Large networks and k-of-n beside the peers, whole process, and the cost of simulation in process.

RELIAB_PEERS is the Python of an environment that holds repyability and graphillion.
"""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from timing import RELIAB, Scoreboard, costs

import reliab_cli

Command = tuple[str, ...]

# Each peer reads the file that reliab does, since JSON is YAML too, and prints the reliability.
READ = "import json, sys; problem = json.load(open(sys.argv[1]))\n"
NETWORK_PEERS = {
    "repyability": """
from repyability import Network
from surpyval import FixedEventProbability
links = {i: (a, b, FixedEventProbability.from_params(1 - p)) for i, (a, b, p) in enumerate(problem["edges"])}
print(Network(links, problem["source"], problem["sink"]).sf())
""",
    "graphillion": """
from graphillion import GraphSet, Universe
chances = {(a, b): p for a, b, p in problem["edges"]}
Universe.set_universe(list(chances), traversal="bfs", source=problem["source"])
print(GraphSet.reliability(chances, [problem["source"], problem["sink"]]))
""",
}
VOTING_PEERS = {
    "repyability": """
from repyability import NonRepairableRBD
from surpyval import FixedEventProbability
units = {name: FixedEventProbability.from_params(1 - p) for name, p in problem["units"].items()}
edges = [("in", name) for name in units] + [(name, "out") for name in units]
print(NonRepairableRBD(edges, units, k={"out": 500}).sf())
""",
    "graphillion": """
from graphillion import setset
setset.set_universe(list(problem["units"]))
print(setset({}).larger(499).probability(problem["units"]))
""",
}


def grid(folder: Path, rows: int, columns: int) -> Path:
    """Corner to corner, with the edges shuffled."""
    edges = [(node, node + 1, 0.9) for node in range(rows * columns) if (node + 1) % columns]
    edges += [(node, node + columns, 0.9) for node in range((rows - 1) * columns)]
    random.Random(0).shuffle(edges)
    return saved(folder / f"{rows}x{columns}.yaml", source=0, sink=rows * columns - 1, edges=edges)


def saved(path: Path, **keys: object) -> Path:
    path.write_text(json.dumps({"kind": "blocks", **keys}))
    return path


def ours(path: Path) -> Command:
    return *RELIAB, "solve", str(path)


def peer(script: str, path: Path) -> Command:
    return os.environ["RELIAB_PEERS"], "-c", READ + script, str(path)


def require_agreement(path: Path, rivals: Sequence[Command]) -> None:
    """A time counts only for a right answer. This run also warms the caches."""
    report = json.loads(subprocess.check_output((*ours(path), "--format", "json")))
    reliability = report["problems"][0]["answers"]["reliability"]
    for command in rivals:
        if not math.isclose(theirs := float(subprocess.check_output(command)), reliability, rel_tol=1e-9):
            raise SystemExit(f"{path.name}: we give {reliability}, and a peer {theirs}")


def race(board: Scoreboard, what: str, path: Path, scripts: dict[str, str], limit: float, runs: int) -> None:
    rivals = [peer(script, path) for script in scripts.values()]
    require_agreement(path, rivals)
    own, *theirs = (cost.seconds for cost in costs(ours(path), *rivals, runs=runs))
    print(f"     reliab {own:.2f} s", *(f"{name} {s:.2f} s" for name, s in zip(scripts, theirs, strict=True)), sep=", ")
    board.at_most(f"{what} against the fastest peer", own / min(theirs), limit)


def small_grid(board: Scoreboard, folder: Path) -> None:
    race(board, "a 10×10 grid", grid(folder, 10, 10), NETWORK_PEERS, 0.5, runs=3)


def large_grid(board: Scoreboard, folder: Path) -> None:
    own, theirs = costs(ours(grid(folder, 12, 12)), peer(NETWORK_PEERS["graphillion"], grid(folder, 11, 11)), runs=1)
    print(f"     reliab {own.seconds:.2f} s, graphillion {theirs.seconds:.2f} s and {theirs.megabytes:.0f} MB")
    board.at_most("a 12×12 grid against graphillion's 11×11", own.seconds / theirs.seconds, 1)
    board.at_most("memory for a 12×12 grid", own.megabytes, 500, " MB")


def ladder(board: Scoreboard, folder: Path) -> None:
    short, long = costs(*(ours(grid(folder, 2, rungs)) for rungs in (100, 1000)), runs=5)
    board.at_most("a 2×1000 ladder against a 2×100 one", long.seconds / short.seconds, 12)


def voting(board: Scoreboard, folder: Path) -> None:
    chance = random.Random(0)
    units = {f"u{number}": round(chance.uniform(0.3, 0.7), 6) for number in range(1000)}
    path = saved(folder / "voting.yaml", scheme=f"500/1000({', '.join(units)})", units=units)
    race(board, "500 of 1000 unlike units", path, VOTING_PEERS, 1, runs=11)


def refusal(board: Scoreboard, folder: Path) -> None:
    spent = costs(*(ours(grid(folder, side, side)) for side in (13, 14, 70)), runs=1, exit_code=2)
    board.at_most("the slowest refusal of a grid that is too wide", max(cost.seconds for cost in spent), 3, " s")


def simulation(board: Scoreboard, _folder: Path) -> None:
    """The whole solution, exact answers included, against the bare drawing of its five million lives."""
    units = {name: {"rate": number * 1e-4} for number, name in enumerate("ABCDE", 1)}
    bridge = {"kind": "blocks", "scheme": "bridge(A, B, C, D, E)", "units": units, "t": 1000, "simulate": 10**6}
    jobs = (lambda: reliab_cli.solve_mapping(bridge), lambda: np.random.default_rng(1).exponential(size=(5, 10**6)))
    solving, drawing = np.median([[timeit.timeit(job, number=1) for job in jobs] for _ in range(15)], axis=0)
    board.at_most("a million simulated bridges against drawing their lives", solving / drawing, 3)


PARTS = {part.__name__: part for part in (small_grid, large_grid, ladder, voting, refusal, simulation)}

if __name__ == "__main__":
    if "RELIAB_PEERS" not in os.environ or not PARTS.keys() >= set(sys.argv[1:]):
        raise SystemExit(f"usage: RELIAB_PEERS=PYTHON python structures.py [{' | '.join(PARTS)} …]")
    scoreboard = Scoreboard()
    with tempfile.TemporaryDirectory() as temporary:
        for name in sys.argv[1:] or PARTS:
            PARTS[name](scoreboard, Path(temporary))
    raise SystemExit(bool(scoreboard.missed))
