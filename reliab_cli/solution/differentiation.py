"""Derivatives of a formula tree, tidied as a person would write them."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from reliab_cli.solution.evaluation import as_decimal
from reliab_cli.solution.formula import (
    PI,
    Call,
    Expr,
    Negative,
    Number,
    Power,
    Product,
    Quantity,
    Quotient,
    Sum,
    Symbol,
    as_expr,
    exp,
    leaves,
    log,
    product,
    sqrt,
    total,
)

# A coefficient, and the power of each other factor.
_Term = tuple[Fraction, dict[Expr, Fraction]]

_MOST_FOLDED_BITS = 120


def derivative(expr: Expr, variable: Symbol) -> Expr:
    return tidied(_derivative(expr, variable))


def _derivative(expr: Expr, variable: Symbol) -> Expr:
    def of(part: Expr) -> Expr:
        return _derivative(part, variable)

    def varies(part: Expr) -> bool:
        return variable in leaves(part)

    match expr:
        case _ if not varies(expr):
            return as_expr(0)
        case Symbol():
            return as_expr(1)
        case Sum(terms):
            return total(map(of, terms))
        case Negative(operand):
            return -of(operand)
        case Product(factors):
            return total(product([*factors[:i], of(f), *factors[i + 1 :]]) for i, f in enumerate(factors) if varies(f))
        case Quotient(top, bottom):
            return (of(top) * bottom - top * of(bottom)) / bottom**2 if varies(bottom) else of(top) / bottom
        case Power(base, exponent) if not varies(exponent):
            return exponent * base ** (exponent - 1) * of(base)
        case Power(base, exponent):
            return expr * (of(exponent) * log(base) + exponent * of(base) / base)
        case Call(function, argument):
            return of(argument) * _outer_derivative(function, argument)
    raise NotImplementedError(f"{type(expr).__name__} has no derivative")


def _outer_derivative(function: str, u: Expr) -> Expr:
    return {
        "exp": exp(u),
        "log": 1 / u,
        "sqrt": 1 / (2 * sqrt(u)),
        "abs": u / Call("abs", u),
        "sin": Call("cos", u),
        "cos": -Call("sin", u),
        "tan": 1 / Call("cos", u) ** 2,
        "Phi": exp(-(u**2) / 2) / sqrt(2 * PI),
    }[function]


def tidied(expr: Expr) -> Expr:
    """The same function with its numbers folded and like terms and factors gathered. No product is expanded."""
    return _sum(_terms(expr))


def gathered(expr: Expr) -> Expr:
    """Tidied, with each number multiplied into its bracket: 3 − 2(x − 1) is 5 − 2x."""
    return tidied(_sum(each for term in _terms(expr) for each in _opened(term)))


def _opened(term: _Term) -> list[_Term]:
    coefficient, powers = term
    if list(powers.values()) == [1] and isinstance(bracket := next(iter(powers)), Sum):
        return [(coefficient * inner, rest) for inner, rest in _terms(bracket)]
    return [term]


def _terms(expr: Expr) -> list[_Term]:
    """The unlike terms of a sum, without those that vanish."""
    match expr:
        case Sum(parts):
            alike: dict[frozenset[tuple[Expr, Fraction]], _Term] = {}
            for coefficient, powers in (term for part in parts for term in _terms(part)):
                before, kept = alike.get(likeness := frozenset(powers.items()), (Fraction(0), powers))
                alike[likeness] = before + coefficient, kept
            return [term for term in alike.values() if term[0]]
        case Negative(operand):
            return [(-coefficient, powers) for coefficient, powers in _terms(operand)]
    coefficient, _ = term = _factored(expr)
    return _opened(term) if abs(coefficient) == 1 else [term] if coefficient else []


def _factored(expr: Expr) -> _Term:
    match expr:
        case Number(digits):
            return Fraction(digits), {}
        case Quantity(value):
            return Fraction(value), {}
        case Sum() | Negative():
            terms = _terms(expr)
            if len(terms) > 1:
                return Fraction(1), {_sum(terms): Fraction(1)}
            return terms[0] if terms else (Fraction(0), {})
        case Product(factors):
            return _multiplied(map(_factored, factors))
        case Quotient(top, bottom):
            return _multiplied([_factored(top), _raised(_factored(bottom), Fraction(-1))])
        case Power(base, exponent):
            size, letters = power = _factored(exponent)
            if letters:
                return Fraction(1), {Power(tidied(base), _sum([power])): Fraction(1)}
            return _raised(_factored(base), size)
        case Call(function, argument):
            expr = Call(function, tidied(argument))
    return Fraction(1), {expr: Fraction(1)}


def _multiplied(terms: Iterable[_Term]) -> _Term:
    coefficient, powers = Fraction(1), dict[Expr, Fraction]()
    for factor, more in terms:
        coefficient *= factor
        powers |= {base: powers.get(base, 0) + power for base, power in more.items()}
    return coefficient, {base: power for base, power in powers.items() if power and coefficient}


def _raised(term: _Term, exponent: Fraction) -> _Term:
    coefficient, powers = term
    bits = max(abs(coefficient.numerator), coefficient.denominator).bit_length() - 1
    # Only a whole power passes inside: (x²)^(1/2) is not x.
    if exponent.denominator == 1 and bits * abs(exponent) <= _MOST_FOLDED_BITS:
        return coefficient ** int(exponent), {base: power * exponent for base, power in powers.items() if exponent}
    return Fraction(1), {_sum([term]): exponent}


def _sum(terms: Iterable[_Term]) -> Expr:
    return total(-_product(-size, powers) if size < 0 else _product(size, powers) for size, powers in terms)


def _product(size: Fraction, powers: dict[Expr, Fraction]) -> Expr:
    ordered = sorted(powers.items(), key=lambda item: not isinstance(item[0], Symbol))
    above, below = ([_power(base, sign * power) for base, power in ordered if sign * power > 0] for sign in (1, -1))
    if size.denominator > 1 and not below and _is_decimal(size):
        return product([_number(size), *above])
    top = product([size.numerator, *above])
    return top / product([size.denominator, *below]) if below or size.denominator > 1 else top


def _power(base: Expr, exponent: Fraction) -> Expr:
    return base if exponent == 1 else Power(base, _number(exponent))


def _number(value: Fraction) -> Expr:
    if not _is_decimal(value):
        return as_expr(value.numerator) / value.denominator
    return Number(Decimal(f"{as_decimal(value):f}"))


def _is_decimal(value: Fraction) -> bool:
    return 10**15 % value.denominator == 0
