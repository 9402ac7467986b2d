"""The sweep in NumPy, for wide undirected graphs. A state says how the frontier is split into connected groups.

It is one 64-bit key with four bits for each slot. They hold the label of the node's group: the source's, the sink's,
or else the slot of the member that leaves the frontier last. So equal splits have equal keys with no relabelling.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import cast

import numpy as np
from numpy.typing import NDArray

from reliab_cli.core import progress
from reliab_cli.core.network.diagram import DOWN, FIRST_OPEN, UP, Layer
from reliab_cli.core.network.model import Link, TooWide
from reliab_cli.core.network.ordering import Sweep

MOST_SLOTS = 14
MOST_STATES = 60_000_000
MOST_IN_LAYER = 3_000_000
_FORECAST_MARGIN = 1.5
# The many passes over the keys are several times faster on a piece that stays in the processor's cache.
_PIECE = 16_384

_SOURCE, _SINK = 14, 15
_ONES = sum(1 << 4 * slot for slot in range(MOST_SLOTS))
_ALL_APART = sum(slot << 4 * slot for slot in range(MOST_SLOTS))
# Open states carry this bit, so that they sort after the keys DOWN and UP.
_OPEN = 1 << 4 * MOST_SLOTS

_Keys = NDArray[np.int64]


def layers_of(sweep: Sweep) -> Iterator[Layer]:
    """The layers of an undirected graph that works while all its links do, and needs at most MOST_SLOTS slots."""
    keys = np.array([_OPEN | _ALL_APART], np.int64)
    size = 0
    done = list(accumulate(sweep.weights))
    rules = _Rules(sweep)
    for number, step in enumerate(sweep.steps):
        rules.advance(number)
        # The successors if the part fails, then those if it works; each half starts with the settled states.
        successors = np.empty((2, FIRST_OPEN + len(keys)), np.int64)
        successors[:, :FIRST_OPEN] = DOWN, UP
        for start in range(0, len(keys), _PIECE):
            piece, place = keys[start : start + _PIECE], slice(FIRST_OPEN + start, FIRST_OPEN + start + _PIECE)
            successors[0, place], successors[1, place] = rules.settled(piece), rules.working(piece, step)
        keys, numbers = _numbered(successors.ravel())
        yield Layer(step[0].part, *cast(Sequence[Sequence[int]], numbers.reshape(2, -1)))
        size += len(keys)
        if len(keys) > MOST_IN_LAYER or size + sweep.forecast(number, len(keys)) / _FORECAST_MARGIN > MOST_STATES:
            raise TooWide(sweep.width)
        progress.report(done[number] / done[-1])


def _numbered(keys: _Keys) -> tuple[_Keys, NDArray[np.int32]]:
    """The distinct open keys, and the number of the state that each key is."""
    # Keys come in long sorted runs, which the stable sort merges instead of sorting afresh.
    order = keys.argsort(kind="stable")
    keys = keys.take(order)
    is_new = np.empty(len(keys), bool)
    is_new[0] = False
    np.not_equal(keys[1:], keys[:-1], out=is_new[1:])
    numbers = np.empty(len(keys), np.int32)
    numbers[order] = is_new.cumsum(dtype=np.int32)
    return keys.compress(is_new)[UP:], numbers


def _holding(keys: _Keys, label: _Keys | int) -> _Keys:
    """The lowest bit of each slot that holds the label."""
    differences = keys ^ label * _ONES
    differences |= differences >> 2
    differences |= differences >> 1
    return ~differences & _ONES


class _Rules:
    def __init__(self, sweep: Sweep) -> None:
        self._sweep = sweep
        self._end_labels = dict(zip(sweep.graph.ends or (), (_SOURCE, _SINK), strict=False))
        by_leaving = (node for number in range(len(sweep.steps)) for node in sweep.leaving(number))
        self._turns = {node: turn for turn, node in enumerate(by_leaving)}
        # When the node that gives each label leaves the frontier. The ends' labels outlast all others.
        self._label_turns = np.full(16, len(self._turns))

    def advance(self, number: int) -> None:
        sweep = self._sweep
        for node in {node for link in sweep.steps[number] for node in link[:2]} & sweep.slots.keys():
            self._label_turns[sweep.slots[node]] = self._turns[node]
        first, second = np.divmod(np.arange(256), 16)
        # For two labels 16a + b, the one that gives way when their groups join.
        self._yielding = np.where(self._label_turns[first] < self._label_turns[second], first, second)
        self._leaving = [sweep.slots[node] for node in sweep.leaving(number) if node in sweep.slots]
        self._is_last = number == len(sweep.steps) - 1
        left = [label for end, label in self._end_labels.items() if sweep.spans[end][1] <= number]
        self._may_be_lost = left if sweep.leaving(number) else []

    def working(self, keys: _Keys, links: Sequence[Link]) -> _Keys:
        met = np.zeros(len(keys), bool)
        for tail, head, _ in links:
            one, other = self._label(keys, tail), self._label(keys, head)
            pair = one << 4 | other
            met |= (pair == _SOURCE << 4 | _SINK) | (pair == _SINK << 4 | _SOURCE)
            keys = keys ^ _holding(keys, self._yielding.take(pair)) * (one ^ other)
        return np.where(met, UP, self.settled(keys))

    def settled(self, keys: _Keys) -> _Keys:
        """The keys with the slots of the leaving nodes freed; DOWN where a group that matters leaves with them."""
        lost = np.zeros(len(keys), bool)
        if not self._end_labels:
            for slot in self._leaving[: -1 if self._is_last else None]:
                lost |= keys >> 4 * slot & 15 == slot
            if self._is_last:
                return np.where(lost, DOWN, UP)
        freed = sum(15 << 4 * slot for slot in self._leaving)
        keys = keys & ~freed | _ALL_APART & freed
        for label in self._may_be_lost:
            lost |= _holding(keys, label) == 0
        return np.where(lost, DOWN, keys)

    def _label(self, keys: _Keys, node: str) -> _Keys:
        if node in self._end_labels:
            return np.full_like(keys, self._end_labels[node])
        return keys >> 4 * self._sweep.slots[node] & 15
