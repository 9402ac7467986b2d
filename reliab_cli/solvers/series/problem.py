"""The inputs of `series`."""

import math
from dataclasses import dataclass

from reliab_cli.locales import series as say
from reliab_cli.locales import structures
from reliab_cli.reading import limits, values
from reliab_cli.reading.components import Component, component
from reliab_cli.reading.errors import Refusal
from reliab_cli.reading.records import key
from reliab_cli.reading.values import Times


@dataclass(frozen=True)
class Group(Component):
    """`count` units of one type."""

    count: int = key(values.count, default=1, also=["N"])
    name: str = key(values.line, default="")

    def rate_at(self, time: float) -> float:
        """λ of one unit; for one given by its probability at `time`, λ = −ln p/t."""
        if self.p is None:
            return float(self.failure_rate)
        return -(math.log1p(self.p - 1) if self.p > 0.5 else math.log(self.p)) / time


@dataclass(frozen=True)
class SeriesSystem:
    units: tuple[Group, ...] = key(values.list_of(component(Group)))
    t: Times = key(values.times, default=Times())
    method: str = key(values.choice("exact", "approximate"), default="exact")

    def __post_init__(self) -> None:
        if len(self.units) > limits.UNITS:
            raise Refusal(structures.TOO_MANY_UNITS(limit=limits.UNITS), "units")
        probabilities = [unit.p for unit in self.units if unit.p is not None]
        if probabilities and (self.t.values or len(probabilities) < len(self.units)):
            if len(self.t.values) != 1 or not self.t.values[0]:
                raise Refusal(say.ONE_TIME_NEEDED, "t")
            if not all(probabilities):
                raise Refusal(say.NEVER_WORKS, "units")
        if self.method == "approximate" and (worst := self.first_order_unreliability()) >= 1:
            raise Refusal(say.TOO_UNRELIABLE(total=round(worst, 3)), "method")

    @property
    def by_probabilities(self) -> bool:
        return all(unit.p is not None for unit in self.units)

    def first_order_unreliability(self) -> float:
        """Σq at the longest time, with q = 1 − p or q ≈ λt."""
        longest = max(self.t.values, default=0)
        chances = (unit.count * (unit.failure_rate * longest if unit.p is None else 1 - unit.p) for unit in self.units)
        return float(sum(chances))
