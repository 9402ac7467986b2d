"""Polynomials in named variables with exact coefficients: enough algebra for the working, without SymPy's start-up."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

Coefficient = int | Fraction
# (variable, power) pairs sorted by variable. Variables are numbered, which also fixes the order of printing.
Monomial = tuple[tuple[int, int], ...]


class TooManyTerms(Exception):
    """An expansion grew past what is worth computing."""


MOST_PRODUCTS = 50_000


class Polynomial:
    def __init__(self, terms: Mapping[Monomial, Coefficient]) -> None:
        self.terms = {monomial: coefficient for monomial, coefficient in terms.items() if coefficient}

    @staticmethod
    def constant(value: Coefficient) -> Polynomial:
        return Polynomial({(): value})

    @staticmethod
    def variable(number: int) -> Polynomial:
        return Polynomial({((number, 1),): 1})

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __len__(self) -> int:
        return len(self.terms)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.terms == other.terms

    def __add__(self, other: Polynomial | int) -> Polynomial:
        terms = dict(self.terms)
        for monomial, coefficient in _lifted(other).terms.items():
            terms[monomial] = terms.get(monomial, 0) + coefficient
        return Polynomial(terms)

    __radd__ = __add__

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + Polynomial({monomial: -coefficient for monomial, coefficient in other.terms.items()})

    def __mul__(self, factor: Polynomial | int) -> Polynomial:
        other = _lifted(factor)
        if len(self) * len(other) > MOST_PRODUCTS:
            raise TooManyTerms
        terms: dict[Monomial, Coefficient] = {}
        for left, left_coefficient in self.terms.items():
            for right, right_coefficient in other.terms.items():
                monomial = _times(left, right)
                terms[monomial] = terms.get(monomial, 0) + left_coefficient * right_coefficient
        return Polynomial(terms)

    __rmul__ = __mul__

    def divided_by(self, divisor: Polynomial) -> Polynomial | None:
        """The exact quotient by long division, or None if there is a remainder."""
        quotient, remainder = ZERO, self
        head = min(divisor.terms, key=_lexicographic)
        while remainder:
            leading = min(remainder.terms, key=_lexicographic)
            if Counter(dict(head)) - Counter(dict(leading)):
                return None
            monomial = tuple(sorted((Counter(dict(leading)) - Counter(dict(head))).items()))
            term = Polynomial({monomial: Fraction(remainder.terms[leading], divisor.terms[head])})
            quotient, remainder = quotient + term, remainder - term * divisor
        return quotient

    def ordered(self) -> list[tuple[Monomial, Coefficient]]:
        """The terms by rising degree, and within a degree by falling powers of the first variables."""
        return sorted(self.terms.items(), key=lambda term: (sum(dict(term[0]).values()), _lexicographic(term[0])))


ZERO = Polynomial({})
ONE = Polynomial.constant(1)


def cancelled(polynomials: Sequence[Polynomial], suspects: Iterable[Polynomial] = ()) -> list[Polynomial]:
    """Divide all by their common number and monomial, and by each of the `suspects` that divides them all."""
    result = list(polynomials)
    for suspect in suspects:
        (factor,) = cancelled([suspect])
        while len(factor) > 1 and (quotients := _all_divided(result, factor)):
            result = quotients
    return _all_divided(result, _common_term(result)) or result


def _lifted(value: Polynomial | int) -> Polynomial:
    return value if isinstance(value, Polynomial) else Polynomial.constant(value)


def _all_divided(polynomials: Sequence[Polynomial], divisor: Polynomial) -> list[Polynomial] | None:
    quotients = []
    for polynomial in polynomials:
        quotient = polynomial.divided_by(divisor)
        if quotient is None:
            return None
        quotients.append(quotient)
    return quotients


def _common_term(polynomials: Sequence[Polynomial]) -> Polynomial:
    terms = [term for polynomial in polynomials for term in polynomial.terms.items()]
    powers = Counter(dict(terms[0][0]))
    for monomial, _ in terms:
        powers &= Counter(dict(monomial))
    numerator = math.gcd(*(coefficient.numerator for _, coefficient in terms))
    denominator = math.lcm(*(coefficient.denominator for _, coefficient in terms))
    return Polynomial({tuple(sorted(powers.items())): Fraction(numerator, denominator)})


def _times(left: Monomial, right: Monomial) -> Monomial:
    powers = dict(left)
    for variable, power in right:
        powers[variable] = powers.get(variable, 0) + power
    return tuple(sorted(powers.items()))


def _lexicographic(monomial: Monomial) -> tuple[tuple[float, int], ...]:
    """A key under which x² < xy < x < y < 1."""
    return (*((variable, -power) for variable, power in monomial), (math.inf, 0))
