"""A solver a kind of problem. Each offers `read(node)`, which checks its inputs, and `solve(problem)`."""

from importlib import import_module
from typing import Any, Protocol, cast

from reliab_cli.locales.course import UNKNOWN_KIND
from reliab_cli.reading import values
from reliab_cli.reading.nodes import Node
from reliab_cli.solution.model import Solution

# Loaded on demand, so that no kind waits for another's imports.
KINDS = {
    "life-test": "life_test",
    "failure-times": "failure_times",
    "growth": "growth",
    "delays": "delays",
    "lifetime": "lifetime",
    "repairable": "repairable",
    "series": "series",
    "blocks": "blocks",
    "markov": "markov",
    "markov-chain": "markov_chain",
    "rotation": "rotation",
    "dual-programming": "dual_programming",
    "queue": "queue",
    "probability": "probability",
    "optimize": "optimize",
    "random-numbers": "random_numbers",
    "sample-size": "sample_size",
    "time-series": "time_series",
    "random-process": "random_process",
}
read_kind = values.choice(*KINDS, message=UNKNOWN_KIND)


class Solver(Protocol):
    def read(self, node: Node, /) -> Any: ...

    def solve(self, problem: Any, /) -> Solution: ...


def solver_for(kind: str) -> Solver:
    return cast(Solver, import_module(f"{__name__}.{KINDS[kind]}"))
