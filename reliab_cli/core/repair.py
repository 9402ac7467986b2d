"""The state graph of repairable units. A state is the number of failed units in each group of like ones."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Counts = NDArray[np.int64]
# Both take, for each unit, where among many states it is unfailed.
Works = Callable[[Sequence[Flags]], Flags]
Waiting = Callable[[Sequence[Flags]], Sequence[Flags]]

MOST_STATES = 300_000
# States times units: what the structure function is given.
MOST_CELLS = 50_000_000


class TooManyStates(Exception):
    """The graph has more states than `limit`."""

    def __init__(self, limit: int) -> None:
        super().__init__(limit)
        self.limit = limit


@dataclass(frozen=True)
class Plant:
    """`groups` holds the numbers of like units, in the order in which the crews serve them.

    A spare that is `waiting` fails only if its group is `warm`.
    """

    groups: Sequence[Sequence[int]]
    warm: Sequence[bool]
    works: Works
    waiting: Waiting | None
    crews: int
    halt_when_down: bool

    @property
    def sizes(self) -> list[int]:
        return [len(group) for group in self.groups]


@dataclass(frozen=True)
class RepairGraph:
    """The states by rising number of failures, from the one with none, and the arrows between them.

    `failed` has a row a state and a column a group. An arrow is a change in one `group`; `causes` has a row an arrow:
    how many loaded units and how many waiting ones can fail, and how many are under repair.
    """

    failed: Counts
    up: Flags
    source: Counts
    target: Counts
    group: Counts
    causes: Counts


def waiting_spares(members: Sequence[Flags], needed: int) -> list[Flags]:
    """Where each member of a standby group waits: there, `needed` members before it work."""
    working_before = accumulate(members[:-1], np.add, initial=np.zeros(len(members[0]), dtype=np.int64))
    return [count >= needed for count in working_before]


def build(plant: Plant) -> RepairGraph:
    """Follow failures and repairs from the state with no failures. Raises TooManyStates."""
    limit = min(MOST_STATES, MOST_CELLS // sum(plant.sizes))
    combinations = math.prod(size + 1 for size in plant.sizes)
    if combinations > limit and not plant.halt_when_down:
        raise TooManyStates(limit)
    # A state's code has the failures of each group as its digits; past 64 bits, Python's integers hold it.
    kind = np.int64 if combinations < 2**62 else object
    places = np.array([math.prod(size + 1 for size in plant.sizes[:group]) for group in range(len(plant.groups))], kind)
    fresh = known = np.arange(1 if plant.halt_when_down or plant.waiting else combinations).astype(kind)
    waves = []
    while len(fresh):
        waves.append(_wave(plant, fresh, places))
        fresh = np.setdiff1d(waves[-1][4], known) if len(known) < combinations else known[:0]
        known = np.concatenate([known, fresh])
        if len(known) > limit:
            raise TooManyStates(limit)
    codes, failed, up, sources, targets, group, causes = map(np.concatenate, zip(*waves, strict=True))

    by_code = np.argsort(codes)
    order = by_code[np.argsort(failed.sum(axis=1)[by_code], kind="stable")]
    numbers = np.argsort(order)[by_code]
    source, target = (numbers[np.searchsorted(codes[by_code], ends)] for ends in (sources, targets))
    return RepairGraph(failed[order], up[order], source, target, group, causes)


def _wave(plant: Plant, codes: NDArray[Any], places: NDArray[Any]) -> tuple[NDArray[Any], ...]:
    """Some states and the arrows that leave them, in the order of RepairGraph's fields but with codes for numbers."""
    sizes = np.array(plant.sizes)
    failed = (codes[:, None] // places % (sizes + 1)).astype(np.int64)
    # Like units are interchangeable, so the first of a group may stand for its failed ones.
    unfailed = {
        unit: column <= rank
        for column, units in zip(np.ascontiguousarray(failed.T), plant.groups, strict=True)
        for rank, unit in enumerate(units)
    }
    alive = [unfailed[unit] for unit in sorted(unfailed)]
    up = plant.works(alive)
    idle = np.zeros_like(failed)
    if plant.waiting:
        waits = plant.waiting(alive)
        idle = np.transpose([sum(alive[unit] & waits[unit] for unit in units) for units in plant.groups])
    running = (up | (not plant.halt_when_down))[:, None]
    loaded, idle = (sizes - failed - idle) * running, idle * running * np.array(plant.warm)
    repaired = np.clip(plant.crews - (failed.cumsum(axis=1) - failed), 0, failed)

    failing, mending = np.nonzero(loaded + idle), np.nonzero(repaired)
    rows, group = np.concatenate([failing, mending], axis=1)
    is_failure = np.arange(len(rows)) < len(failing[0])
    causes = np.transpose(
        [loaded[rows, group] * is_failure, idle[rows, group] * is_failure, repaired[rows, group] * ~is_failure]
    )
    return codes, failed, up, codes[rows], codes[rows] + np.where(is_failure, 1, -1) * places[group], group, causes
