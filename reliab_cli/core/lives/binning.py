"""The edges of a histogram's bins, when the problem does not give them."""

import math
from fractions import Fraction


def sturges(size: int) -> int:
    """k = ⌈1 + log₂n⌉."""
    return 1 + (size - 1).bit_length()


def round_bins(least: Fraction, greatest: Fraction, count: int) -> tuple[Fraction, Fraction]:
    """A round start and width for `count` bins. They start at 0, unless that would leave the first bin empty."""
    span = greatest - least if greatest > least > greatest / count else greatest
    step = _leading_power(span / count) / (10 if count < 10 else 100)
    start = math.floor((greatest - span) / step) * step
    return start, math.ceil((greatest - start) / count / step) * step


def _leading_power(value: Fraction) -> Fraction:
    return Fraction(10) ** math.floor(math.log10(value))
