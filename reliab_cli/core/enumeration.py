"""Reliability by going through every state of the units: slow, but it shares nothing with folding."""

import math
from collections.abc import Iterator, Mapping

from reliab_cli.core.structure import Chances, Series, Structure, units_of

MOST_UNITS = 12


class StateSpace:
    """The 2ⁿ states of a structure's units. Bit i of a state is set while unit i works."""

    def __init__(self, structure: Structure) -> None:
        self._units = list(units_of(structure))
        self._working = [
            _works(structure, (bool(state >> bit & 1) for bit in range(len(self._units))))
            for state in range(2 ** len(self._units))
        ]

    def __len__(self) -> int:
        return len(self._working)

    def chances(self, units: Mapping[str, Chances]) -> Chances:
        """P and Q: the sums of Πpᵢ·Πqⱼ over the working states and over the failed ones."""
        weights = [1.0]
        for name in self._units:
            works, fails = units[name]
            weights = [weight * fails for weight in weights] + [weight * works for weight in weights]
        states = list(zip(weights, self._working, strict=True))
        return math.fsum(w for w, up in states if up), math.fsum(w for w, up in states if not up)

    def mean_life(self, rates: Mapping[str, float]) -> float:
        """T(S) = (1 + Σλᵢ·T(S − i))/Σλᵢ over the working units i of state S, and T = 0 once the system is down."""
        lives: list[float] = []
        for state, up in enumerate(self._working):
            alive = [(rates[name], 1 << bit) for bit, name in enumerate(self._units) if up and state >> bit & 1]
            onward = sum(rate * lives[state ^ unit] for rate, unit in alive if rate)
            leaving = sum(rate for rate, _ in alive)
            lives.append((1 + onward) / leaving if leaving else math.inf if up else 0.0)
        return lives[-1]


def _works(structure: Structure, units: Iterator[bool]) -> bool:
    if isinstance(structure, str):
        return next(units)
    parts = [_works(part, units) for part in structure.parts]
    return all(parts) if isinstance(structure, Series) else any(parts)
