"""The chance that an estimate from N runs misses by more than its allowed error, and the quantiles that bound it."""

import math
from statistics import NormalDist


def normal_quantile(miss: float) -> float:
    """The z with P(|Z| > z) = miss."""
    return -NormalDist().inv_cdf(miss / 2)


def student_quantile(miss: float, degrees: int) -> float:
    """The t with P(|T| > t) = miss."""
    from scipy.special import stdtrit

    return -float(stdtrit(degrees, miss / 2))


def student_runs(miss: float, ratio: float) -> int:
    """The least N with N ≥ (t·S/d)² + 1, where t itself has N − 1 degrees of freedom. `ratio` is S/d."""
    # Student's quantile is above the normal one, so the search starts no later than the answer.
    runs = max(2, math.floor((normal_quantile(miss) * ratio) ** 2))
    while runs < (student_quantile(miss, runs - 1) * ratio) ** 2 + 1:
        runs += 1
    return runs


def chance_of_missing(method: str, runs: int, ratio: float) -> float:
    """By each method's own law, straight from N and with no quantile. `ratio` is σ/d, or 1/d for a variance."""
    if method == "chebyshev":
        return ratio**2 / runs if runs else math.inf
    if method == "normal":
        return math.erfc(math.sqrt(runs / 2) / ratio)
    if method == "variance":
        return math.erfc(math.sqrt(max(runs - 1, 0)) / (2 * ratio))
    from scipy.special import stdtr

    return 2 * float(stdtr(runs - 1, -math.sqrt(runs - 1) / ratio)) if runs > 1 else 1.0
