"""A line of working whose result needs more digits than the rest of its solution."""

from dataclasses import dataclass

from reliab_cli.solution.calculation import Calculation, Substitution
from reliab_cli.solution.rounding import MOST_DIGITS, Precision


@dataclass(frozen=True)
class FineCalculation(Calculation):
    """The result has at least so many significant `digits`."""

    digits: int = 0

    def substituted(self, precision: Precision) -> Substitution:
        least = min(self.digits, MOST_DIGITS)
        return super().substituted(Precision(max(precision.digits, least), max(precision.exact_digits, least)))
