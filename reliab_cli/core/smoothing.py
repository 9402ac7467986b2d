"""Trends and averages of a series, in exact fractions."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from reliab_cli.core.exact_sums import Scaled

Numbers = Sequence[Fraction]


def normal_sums(x: Numbers, y: Numbers, degree: int) -> tuple[list[Fraction], list[Fraction]]:
    """Σxᵏ up to twice the degree, and Σxᵏy up to the degree."""
    places, heights = Scaled.of(x), Scaled.of(y)
    powers = [places**power for power in range(2 * degree + 1)]
    return [each.total for each in powers], [each.dot(heights) for each in powers[: degree + 1]]


def least_squares(sums: Numbers, sums_with_y: Numbers) -> list[Fraction]:
    """The polynomial's coefficients, constant first, from the normal equations Σₖcₖ·Σxʲ⁺ᵏ = Σxʲy."""
    size = len(sums_with_y)
    rows = [[*sums[j : j + size], sums_with_y[j]] for j in range(size)]
    # The matrix is positive definite, so no pivot is 0.
    for j in range(size):
        pivot = [each / rows[j][j] for each in rows[j]]
        rows = [
            pivot if i == j else [a - row[j] * b for a, b in zip(row, pivot, strict=True)] for i, row in enumerate(rows)
        ]
    return [row[-1] for row in rows]


def polynomial_at(coefficients: Numbers, x: Numbers) -> list[Fraction]:
    """Σcₖxᵏ at each x."""
    sizes, places, degree = Scaled.of(coefficients), Scaled.of(x), len(coefficients) - 1
    factors = [size * places.bottom ** (degree - power) for power, size in enumerate(sizes.tops)]
    tops = (sum(factor * place**power for power, factor in enumerate(factors)) for place in places.tops)
    return [Fraction(top, sizes.bottom * places.bottom**degree) for top in tops]


def centred_weights(window: int) -> list[Fraction]:
    """Equal weights. An even window has no middle term, so two neighbouring ones are averaged: 1, 2, …, 2, 1."""
    return [Fraction(each) for each in ([1] * window if window % 2 else [1, *[2] * (window - 1), 1])]


def moving_average(values: Numbers, weights: Numbers) -> list[Fraction | None]:
    """Σwⱼyⱼ/Σwⱼ at the middle term of each window (the earlier of two), and None where the window does not fit."""
    whole, size = sum(weights), len(weights)
    heights, shares = Scaled.of(values), Scaled.of(weight / whole for weight in weights)
    averages = [shares.dot(heights, start) for start in range(len(values) - size + 1)]
    return [*[None] * ((size - 1) // 2), *averages, *[None] * (size // 2)]


def exponential_average(values: Numbers, share: Fraction) -> list[float]:
    """Eᵢ = α·yᵢ + (1 − α)·Eᵢ₋₁, from E₀ = y₀."""
    # In decimals, so that an average which is a round number comes out as one.
    weight, *heights = (Decimal(each.numerator) / each.denominator for each in (share, *values))
    return list(map(float, accumulate(heights, lambda before, height: weight * height + (1 - weight) * before)))
