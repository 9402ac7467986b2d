"""What a simulation has counted or averaged, and from which its confidence interval follows."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reliab_cli.core.transient import Array

CONFIDENCE = 0.95


@dataclass(frozen=True)
class Share:
    """An event that came about in `hits` of the `runs`."""

    hits: int
    runs: int


@dataclass(frozen=True)
class Mean:
    """The average of `runs` independent results, and the standard deviation of one of them."""

    value: float
    sd: float
    runs: int

    @staticmethod
    def of(results: Array) -> Mean:
        return Mean(float(results.mean()), float(results.std(ddof=1)), len(results))

    @staticmethod
    def of_ratio(gains: Array, lengths: Array) -> Mean:
        """A long-run average over independent cycles: r = Σyᵢ/Σxᵢ, with s = sd(yᵢ − r·xᵢ)/mean(xᵢ)."""
        ratio = float(gains.sum() / lengths.sum())
        return Mean(ratio, float((gains - ratio * lengths).std(ddof=1) / lengths.mean()), len(gains))

    @property
    def student(self) -> float:
        """The quantile of Student's law for the two-sided interval."""
        from scipy.special import stdtrit

        return float(stdtrit(self.runs - 1, (1 + CONFIDENCE) / 2))


Estimate = Share | Mean
