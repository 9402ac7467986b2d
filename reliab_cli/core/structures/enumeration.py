"""Second methods for a structure's chances, which share nothing with folding: all its states, or a recurrence."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import compress, pairwise, product
from operator import not_

from reliab_cli.core.lives.life import Chances
from reliab_cli.core.structures.structure import Bridge, Group, Standby, Structure, Threshold

MOST_UNITS = 12
# Past this, the first method has imported NumPy already.
_MOST_STEPS_IN_PYTHON = 5_000


def elements_of(structure: Structure, shared: Collection[str]) -> list[Structure]:
    """The units and standby blocks that fail independently: a shared unit once, and any other each time it occurs."""
    occurrences = list(_occurrences(structure))
    return [each for each in occurrences if each not in shared] + [name for name in shared if name in occurrences]


class StateSpace:
    """The 2ⁿ states of a structure's elements. Bit i of a state is set while element i works."""

    def __init__(self, structure: Structure, shared: Collection[str] = ()) -> None:
        self._elements = elements_of(structure, shared)
        own = iter(range(len(self._elements)))
        bits = [self._elements.index(each) if each in shared else next(own) for each in _occurrences(structure)]
        self._working = [
            _works(structure, (bool(state >> bit & 1) for bit in bits)) for state in range(2 ** len(self._elements))
        ]

    def __len__(self) -> int:
        return len(self._working)

    def chances(self, elements: Mapping[Structure, Chances]) -> Chances:
        return weighed([elements[each] for each in self._elements], self._working)

    def mean_life(self, rates: Mapping[Structure, float]) -> float:
        """T(S) = (1 + Σλᵢ·T(S − i))/Σλᵢ over the working units i of state S, and T = 0 once the system is down."""
        lives: list[float] = []
        for state, up in enumerate(self._working):
            alive = [(rates[name], 1 << bit) for bit, name in enumerate(self._elements) if up and state >> bit & 1]
            onward = sum(rate * lives[state ^ unit] for rate, unit in alive if rate)
            leaving = sum(rate for rate, _ in alive)
            lives.append((1 + onward) / leaving if leaving else math.inf if up else 0.0)
        return lives[-1]


def by_recurrence(groups: Sequence[Group], elements: Mapping[Structure, Chances]) -> dict[Structure, Chances]:
    """The chances of each group in turn. A bridge goes through its 32 states, and k of n parts by

    R(k, n) = pₙ·R(k − 1, n − 1) + qₙ·R(k, n − 1), and likewise for the chance of failure.
    """
    known = dict(elements)
    for group in groups:
        parts = [known[part] for part in group.parts]
        if isinstance(group, Threshold):
            known[group] = _tail(group.needed, parts, 1.0, 0.0), _tail(group.needed, parts, 0.0, 1.0)
        elif isinstance(group, Bridge):
            known[group] = weighed(parts, [group.works(state[::-1]) for state in product((False, True), repeat=5)])
        else:
            known[group] = group.recounted(parts)
    return known


def _tail(needed: int, parts: Sequence[Chances], if_enough: float, if_too_few: float) -> float:
    # Entry j is for j failures still to be borne, or for j more working parts still wanted, whichever are the fewer.
    borne = len(parts) - needed + 1
    if borne < needed:
        return _tail(borne, [(fails, works) for works, fails in parts], if_too_few, if_enough)
    row = [if_enough] + [if_too_few] * needed
    if needed * len(parts) > _MOST_STEPS_IN_PYTHON:
        import numpy as np

        cells = np.array(row)
        for works, fails in parts:
            cells[1:] = works * cells[:-1] + fails * cells[1:]
        return float(cells[needed])
    for works, fails in parts:
        row[1:] = [works * fewer + fails * same for fewer, same in pairwise(row)]
    return row[needed]


def weighed(elements: Sequence[Chances], working: Sequence[bool]) -> Chances:
    """P and Q: the sums of Πpᵢ·Πqⱼ over the `working` states and over the others."""
    weights = [1.0]
    for works, fails in elements:
        weights = [weight * fails for weight in weights] + [weight * works for weight in weights]
    return math.fsum(compress(weights, working)), math.fsum(compress(weights, map(not_, working)))


def _occurrences(structure: Structure) -> Iterator[Structure]:
    if isinstance(structure, str | Standby):
        yield structure
    else:
        for part in structure.parts:
            yield from _occurrences(part)


def _works(structure: Structure, elements: Iterator[bool]) -> bool:
    if isinstance(structure, str | Standby):
        return next(elements)
    return bool(structure.works([_works(part, elements) for part in structure.parts]))
