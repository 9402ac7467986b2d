"""Trends and averages of a series, in exact fractions."""

import math
from collections.abc import Sequence
from fractions import Fraction
from operator import mul

Numbers = Sequence[Fraction]


def least_squares(x: Numbers, y: Numbers, degree: int) -> list[Fraction]:
    """The polynomial's coefficients, constant first, from the normal equations Σₖcₖ·Σxʲ⁺ᵏ = Σxʲy."""
    sums = [sum((each**power for each in x), Fraction(0)) for power in range(2 * degree + 1)]
    rows = [
        [*sums[j : j + degree + 1], sum((place**j * value for place, value in zip(x, y, strict=True)), Fraction(0))]
        for j in range(degree + 1)
    ]
    # The matrix is positive definite, so no pivot is 0.
    for j in range(degree + 1):
        pivot = [each / rows[j][j] for each in rows[j]]
        rows = [
            pivot if i == j else [a - row[j] * b for a, b in zip(row, pivot, strict=True)] for i, row in enumerate(rows)
        ]
    return [row[-1] for row in rows]


def centred_weights(window: int) -> list[Fraction]:
    """Equal weights. An even window has no middle term, so two neighbouring ones are averaged: 1, 2, …, 2, 1."""
    return [Fraction(each) for each in ([1] * window if window % 2 else [1, *[2] * (window - 1), 1])]


def moving_average(values: Numbers, weights: Numbers) -> list[Fraction | None]:
    """Σwⱼyⱼ/Σwⱼ at the middle term of each window (the earlier of two), and None where the window does not fit."""
    (tops, bottom), (shares, _), size = _over_one_denominator(values), _over_one_denominator(weights), len(weights)
    starts = range(len(values) - size + 1)
    averages = [Fraction(sum(map(mul, shares, tops[start : start + size])), bottom * sum(shares)) for start in starts]
    return [*[None] * ((size - 1) // 2), *averages, *[None] * (size // 2)]


def exponential_average(values: Numbers, share: Fraction) -> list[float]:
    """Eᵢ = α·yᵢ + (1 − α)·Eᵢ₋₁, from E₀ = y₀."""
    averages = [float(values[0])]
    for value in values[1:]:
        averages.append(float(share * value + (1 - share) * Fraction(repr(averages[-1]))))
    return averages


def _over_one_denominator(numbers: Numbers) -> tuple[list[int], int]:
    denominator = math.lcm(*(each.denominator for each in numbers))
    return [int(each * denominator) for each in numbers], denominator
