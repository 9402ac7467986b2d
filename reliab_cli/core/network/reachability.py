"""The sweep in plain Python, for any graph. A state says which nodes of the frontier can reach which.

It is a tuple of bit masks, one for each slot. Between two ends, two more slots stand for the source and the sink.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from reliab_cli.core import progress
from reliab_cli.core.network.diagram import DOWN, UP, Layer
from reliab_cli.core.network.model import TooWide
from reliab_cli.core.network.ordering import Sweep

# States times slots: the memory of one layer, and the work of all. The work is foretold from a short trial, so that a
# refusal comes within a second or two, and a sweep that has passed its trial may overrun.
MOST_IN_LAYER = 1_000_000
MOST_WORK = 15_000_000
_TRIAL_WORK = 700_000
_FORECAST_MARGIN = 2

_State = tuple[int, ...]


def layers_of(sweep: Sweep, most_work: int = MOST_WORK) -> Iterator[Layer]:
    """The layers of a graph that works while all its links do."""
    rules = _BetweenEnds(sweep) if sweep.graph.ends else _AllNodes(sweep)
    states: list[_State] = [(0,) * rules.count]
    work, done = 0, list(accumulate(sweep.weights))
    for number, step in enumerate(sweep.steps):
        rules.advance(number)
        following: dict[_State | int, int] = {DOWN: DOWN, UP: UP}
        if_fails, if_works = [DOWN, UP], [DOWN, UP]
        for state in states:
            if_fails.append(following.setdefault(rules.settled(state), len(following)))
            if_works.append(following.setdefault(rules.settled(rules.joined(state)), len(following)))
        yield Layer(step[0].part, if_fails, if_works)
        states = [state for state in following if isinstance(state, tuple)]
        on_trial, work = work < _TRIAL_WORK, work + len(states) * rules.count
        if work < _TRIAL_WORK:
            foreseen = sweep.forecast(number, len(states)) * rules.count / _FORECAST_MARGIN
        else:
            foreseen = work * done[-1] / done[number] if on_trial else work / _FORECAST_MARGIN
        if foreseen > most_work or len(states) * rules.count > MOST_IN_LAYER:
            raise TooWide(sweep.width)
        progress.report(number / len(sweep.steps))


class _Rules:
    def __init__(self, sweep: Sweep) -> None:
        self._sweep = sweep
        inner = max(sweep.slots.values(), default=-1) + 1
        self._slots = sweep.slots | {end: slot for slot, end in enumerate(sweep.graph.ends or (), inner)}
        self.count = inner + len(sweep.graph.ends or ())
        self._arcs: list[tuple[int, int]] = []

    def advance(self, number: int) -> None:
        self._arcs = [(self._slots[tail], self._slots[head]) for tail, head in self._arcs_of(number)]

    def joined(self, state: _State) -> Sequence[int]:
        """Whatever reaches the tail of a working arc now reaches all that its head does."""
        rows: Sequence[int] = state
        for tail, head in self._arcs:
            gained, through = rows[head] | 1 << head, 1 << tail
            rows = [(row | gained) & ~(1 << at) if row & through or at == tail else row for at, row in enumerate(rows)]
        return rows

    def _arcs_of(self, number: int) -> list[tuple[str, str]]:
        return self._sweep.graph.keeping(self._sweep.steps[number]).arcs()


class _AllNodes(_Rules):
    """All nodes reach each other just if each, as it leaves, reaches one that stays and is reached by one."""

    def advance(self, number: int) -> None:
        super().advance(number)
        self._is_last = number == len(self._sweep.steps) - 1
        self._leaving = [self._slots[node] for node in self._sweep.leaving(number)][self._is_last :]

    def settled(self, rows: Sequence[int]) -> _State | int:
        for slot in self._leaving:
            if not rows[slot] or not any(row >> slot & 1 for row in rows):
                return DOWN
            rows = [0 if at == slot else row & ~(1 << slot) for at, row in enumerate(rows)]
        return UP if self._is_last else tuple(rows)


class _BetweenEnds(_Rules):
    """A route matters only from a node that may yet be entered to one that may yet be left."""

    def __init__(self, sweep: Sweep) -> None:
        super().__init__(sweep)
        self._source, self._sink = self.count - 2, self.count - 1
        arcs = [(number, arc) for number in range(len(sweep.steps)) for arc in self._arcs_of(number)]
        self._last_out = {tail: number for number, (tail, _) in arcs}
        self._last_in = {head: number for number, (_, head) in arcs}
        self._in_view = set(sweep.graph.ends or ())

    def advance(self, number: int) -> None:
        super().advance(number)
        self._in_view.update(node for link in self._sweep.steps[number] for node in link[:2])
        self._exits, self._entries = (
            sum(1 << self._slots[node] for node in self._in_view if last.get(node, 0) > number)
            for last in (self._last_out, self._last_in)
        )
        self._in_view.difference_update(self._sweep.leaving(number))

    def settled(self, rows: Sequence[int]) -> _State | int:
        source, sink = 1 << self._source, 1 << self._sink
        fed = rows[self._source] | source
        if fed & sink:
            return UP
        draining = sink
        for slot, row in enumerate(rows):
            if row & sink:
                draining |= 1 << slot
        if not fed & self._exits or not draining & self._entries:
            return DOWN
        # A node that the source feeds is as good as the source, and one that drains into the sink as good as the sink.
        entries, exits = self._entries & ~fed, self._exits & ~(fed | draining)
        inner = [
            (sink if row & sink else row & exits) if entries >> slot & 1 else 0 for slot, row in enumerate(rows[:-2])
        ]
        return (*inner, rows[self._source] & self._exits & ~source, 0)
