"""Series–parallel structures of independent units, and their reliability."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reliab_cli.core.polynomial import ONE, Polynomial


@dataclass(frozen=True)
class Series:
    parts: tuple[Structure, ...]


@dataclass(frozen=True)
class Parallel:
    parts: tuple[Structure, ...]


# A string is one unit of that type; each occurrence is a unit of its own.
Structure = str | Series | Parallel
# The chances of working and of having failed. Both are carried, since either may be too small to get from the other.
Chances = tuple[float, float]


def units_of(structure: Structure) -> Iterator[str]:
    """Every unit from left to right, repeats included."""
    if isinstance(structure, str):
        yield structure
    else:
        for part in structure.parts:
            yield from units_of(part)


def exponential_chances(rate: float, time: float) -> Chances:
    """p = exp(−λt) and q = 1 − exp(−λt)."""
    return math.exp(-rate * time), -math.expm1(-rate * time)


def chances(structure: Structure, units: Mapping[str, Chances]) -> Chances:
    """P and Q as sums of disjoint events, with no subtraction.

    A series fails at its first failed part: Q = q₁ + p₁q₂ + p₁p₂q₃ + …; a parallel block is its mirror image.
    """
    if isinstance(structure, str):
        return units[structure]
    mirrored = isinstance(structure, Parallel)
    every, some_other = 1.0, 0.0
    for part in structure.parts:
        works, fails = chances(part, units)
        same, other = (fails, works) if mirrored else (works, fails)
        every, some_other = every * same, some_other + every * other
    return (some_other, every) if mirrored else (every, some_other)


def reliability_polynomial(structure: Structure, variables: Mapping[str, int]) -> Polynomial:
    """P in the units' reliabilities: ΠPᵢ in series, 1 − Π(1 − Pᵢ) in parallel. May raise TooManyTerms."""
    if isinstance(structure, str):
        return Polynomial.variable(variables[structure])
    parts = [reliability_polynomial(part, variables) for part in structure.parts]
    if isinstance(structure, Series):
        return math.prod(parts, start=ONE)
    return ONE - math.prod((ONE - part for part in parts), start=ONE)


def path_count(structure: Structure) -> int:
    if isinstance(structure, str):
        return 1
    counts = map(path_count, structure.parts)
    return math.prod(counts) if isinstance(structure, Series) else sum(counts)


def minimal_paths(structure: Structure) -> list[tuple[str, ...]]:
    """The sets of units that are each just enough to keep the structure working."""
    if isinstance(structure, str):
        return [(structure,)]
    if isinstance(structure, Parallel):
        return [path for part in structure.parts for path in minimal_paths(part)]
    paths: list[tuple[str, ...]] = [()]
    for part in structure.parts:
        tails = minimal_paths(part)
        paths = [path + tail for path in paths for tail in tails]
    return paths
