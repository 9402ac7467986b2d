"""Sums of terms c·tᵏ·exp(−Λt) with exact coefficients: the closed form of any system of exponential units."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from decimal import Context, Decimal, localcontext
from fractions import Fraction

from reliab_cli.core.polynomial import MOST_PRODUCTS, TooManyTerms

# The rate Λ and the power k of a term.
Shape = tuple[Fraction, int]

_FIRST_PRECISION = 34
_SURE_DIGITS = 17
_SMALLEST_FLOAT = Decimal("1e-330")


class Exponentials:
    def __init__(self, terms: Iterable[tuple[Shape, Fraction]]) -> None:
        sums: dict[Shape, Fraction] = defaultdict(Fraction)
        for shape, coefficient in terms:
            sums[shape] += coefficient
        self.terms = {shape: coefficient for shape, coefficient in sums.items() if coefficient}

    @staticmethod
    def decay(rate: Fraction) -> Exponentials:
        return Exponentials([((rate, 0), Fraction(1))])

    def __add__(self, other: Exponentials | int) -> Exponentials:
        addend = other if isinstance(other, Exponentials) else Exponentials.decay(Fraction(0)) * other
        return Exponentials([*self.terms.items(), *addend.terms.items()])

    __radd__ = __add__

    def __rsub__(self, other: int) -> Exponentials:
        return self * -1 + other

    def __mul__(self, other: Exponentials | Fraction | int) -> Exponentials:
        if not isinstance(other, Exponentials):
            return Exponentials((shape, coefficient * other) for shape, coefficient in self.terms.items())
        if len(self.terms) * len(other.terms) > MOST_PRODUCTS // 20:
            raise TooManyTerms
        return Exponentials(
            ((rate + other_rate, power + other_power), coefficient * other_coefficient)
            for (rate, power), coefficient in self.terms.items()
            for (other_rate, other_power), other_coefficient in other.terms.items()
        )

    __rmul__ = __mul__

    def convolved(self, rate: Fraction) -> Exponentials:
        """∫g(u)·exp(−Λ(t − u))du over (0, t), term by term."""
        terms: list[tuple[Shape, Fraction]] = []
        for (own, power), coefficient in self.terms.items():
            if own == rate:
                terms.append(((rate, power + 1), coefficient / (power + 1)))
                continue
            # Integration by parts lowers the power one step at a time.
            share = coefficient
            for lower in range(power, -1, -1):
                share = share / (own - rate)
                terms.append(((own, lower), -share))
                share *= lower or 1
            terms.append(((rate, 0), share))
        return Exponentials(terms)

    def derivative(self) -> Exponentials:
        lowered = (((rate, power - 1), c * power) for (rate, power), c in self.terms.items() if power)
        return Exponentials([*lowered, *((shape, -c * shape[0]) for shape, c in self.terms.items())])

    def at(self, time: float) -> float:
        """The value, taken with as many digits as the cancellation between the terms calls for."""
        if not time:
            return float(sum(coefficient for (_, power), coefficient in self.terms.items() if not power))
        precision, moment = _FIRST_PRECISION, Decimal(time)
        while True:
            with localcontext(Context(prec=precision)):
                decays = {rate: (-_decimal(rate) * moment).exp() for rate in {rate for rate, _ in self.terms}}
                values = [_decimal(c) * moment**power * decays[rate] for (rate, power), c in self.terms.items()]
                value, noise = sum(values, Decimal(0)), sum(map(abs, values), Decimal(0)).scaleb(-precision)
                if max(abs(value).scaleb(-_SURE_DIGITS), _SMALLEST_FLOAT) >= noise:
                    return float(value)
            precision *= 2


def _decimal(value: Fraction) -> Decimal:
    return Decimal(value.numerator) / value.denominator
