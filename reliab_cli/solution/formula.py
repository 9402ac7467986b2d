"""The formula tree. One tree is both printed and evaluated, so a line and its result cannot drift apart.

Trees are written with Python's operators: `(n0 - failed) / n0`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from reliab_cli.locales.phrase import Phrase, Wording
from reliab_cli.solution.units import NUMBER, Unit

Real = Fraction | float | int


class Expr:
    """A node of the tree."""

    def __add__(self, other: Operand) -> Expr:
        return Sum((*_terms(self), as_expr(other)))

    def __radd__(self, other: Operand) -> Expr:
        return as_expr(other) + self

    def __sub__(self, other: Operand) -> Expr:
        return self + Negative(as_expr(other))

    def __rsub__(self, other: Operand) -> Expr:
        return as_expr(other) - self

    def __mul__(self, other: Operand) -> Expr:
        return product([self, other])

    def __rmul__(self, other: Operand) -> Expr:
        return product([other, self])

    def __truediv__(self, other: Operand) -> Expr:
        return Quotient(self, as_expr(other))

    def __rtruediv__(self, other: Operand) -> Expr:
        return Quotient(as_expr(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return self if other == 1 else Power(self, as_expr(other))

    def __neg__(self) -> Expr:
        return Negative(self)


Operand = Expr | int


@dataclass(frozen=True)
class Number(Expr):
    """A number exactly as it is printed, trailing zeros included."""

    digits: Decimal
    scientific: bool = False


@dataclass(frozen=True)
class Quantity(Expr):
    """A value at full precision, rounded only when printed. One that was `given` is printed as it was typed."""

    value: Real
    unit: Unit = NUMBER
    given: bool = False
    # It follows ≈ however round it looks, as a 0 that stands for what is too small for a float.
    inexact: bool = False


@dataclass(frozen=True)
class Symbol(Expr):
    """A letter with its index and arguments. It may stand for a quantity, which substitution puts in its place."""

    name: Wording
    index: Wording = ""
    arguments: tuple[Expr, ...] = ()
    mark: str = ""
    quantity: Quantity | None = None

    def __call__(self, *arguments: Operand) -> Symbol:
        return replace(self, arguments=tuple(map(as_expr, arguments)))

    def __getitem__(self, index: Wording | int) -> Symbol:
        return replace(self, index=str(index) if isinstance(index, int) else index)

    def given(self, value: Real, unit: Unit = NUMBER) -> Symbol:
        """This symbol standing for an input of the problem."""
        return replace(self, quantity=Quantity(value, unit, given=True))

    def found(self, value: Real, unit: Unit = NUMBER) -> Symbol:
        """This symbol standing for a computed value."""
        return replace(self, quantity=Quantity(value, unit))

    def about(self, value: Real, unit: Unit = NUMBER) -> Symbol:
        """This symbol standing for a value that is known not to be exact."""
        return replace(self, quantity=Quantity(value, unit, inexact=True))

    @property
    def amount(self) -> Quantity:
        assert self.quantity is not None, f"{self.name} has no value"
        return self.quantity

    @property
    def value(self) -> Real:
        return self.amount.value

    @property
    def stated(self) -> Relation:
        """`N₀ = 1000`, to put in a sentence."""
        return Relation((self, self.amount))


@dataclass(frozen=True)
class Sum(Expr):
    """Terms added together; a subtracted term is a `Negative`."""

    terms: tuple[Expr, ...]


@dataclass(frozen=True)
class Negative(Expr):
    operand: Expr


@dataclass(frozen=True)
class Product(Expr):
    factors: tuple[Expr, ...]


@dataclass(frozen=True)
class Quotient(Expr):
    numerator: Expr
    denominator: Expr


@dataclass(frozen=True)
class Power(Expr):
    base: Expr
    exponent: Expr


@dataclass(frozen=True)
class Call(Expr):
    """A function of `evaluation.FUNCTIONS`, applied."""

    function: str
    argument: Expr


@dataclass(frozen=True)
class Binomial(Expr):
    """The number of ways to choose `chosen` things out of `among`."""

    among: int
    chosen: int


@dataclass(frozen=True)
class Pi(Expr):
    """π, which stays a letter when numbers are substituted."""


@dataclass(frozen=True)
class Iterated(Expr):
    """Σ or Π of a general term over i = 1 … count. With numbers substituted it is `written_out`."""

    sign: str
    count: int
    general_term: Expr
    written_out: Expr


@dataclass(frozen=True)
class Integral(Expr):
    integrand: Expr
    variable: Symbol
    lower: Expr
    upper: Expr


@dataclass(frozen=True)
class Derivative(Expr):
    function: Expr
    variable: Symbol


@dataclass(frozen=True)
class Partial(Expr):
    """A partial derivative, by each of the `variables` in turn."""

    function: Expr
    variables: tuple[Symbol, ...]


@dataclass(frozen=True)
class Remainder(Expr):
    """`dividend mod divisor`, for whole numbers that are not negative."""

    dividend: Expr
    divisor: Expr


@dataclass(frozen=True)
class Relation(Expr):
    """`a = b = c`. `signs` replaces the first equals signs."""

    sides: tuple[Expr, ...]
    signs: tuple[str, ...] = ()


INFINITY = Symbol("∞")
PI = Pi()


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(Decimal(operand))


def symbol(spelling: Wording) -> Symbol:
    """Make a symbol from `N_0`, or from a phrase that spells it for each language."""
    if isinstance(spelling, str):
        name, _, index = spelling.partition("_")
        return Symbol(name, index)
    (ru_name, _, ru_index), (en_name, _, en_index) = spelling.ru.partition("_"), spelling.en.partition("_")
    return Symbol(Phrase(ru_name, en_name), Phrase(ru_index, en_index))


def total(terms: Iterable[Operand]) -> Expr:
    listed = tuple(map(as_expr, terms))
    return Sum(listed) if len(listed) > 1 else listed[0] if listed else as_expr(0)


def product(factors: Iterable[Operand]) -> Expr:
    """Multiply the factors, leaving out any that is the integer 1."""
    kept = (as_expr(factor) for factor in factors if factor != 1)
    flat = tuple(part for factor in kept for part in (factor.factors if isinstance(factor, Product) else [factor]))
    return Product(flat) if len(flat) > 1 else flat[0] if flat else as_expr(1)


def sum_over(general_term: Expr, terms: Iterable[Expr]) -> Expr:
    listed = list(terms)
    return Iterated("∑", len(listed), general_term, total(listed))


def product_over(general_term: Expr, factors: Iterable[Expr]) -> Expr:
    listed = list(factors)
    return Iterated("∏", len(listed), general_term, product(listed))


def exp(argument: Expr) -> Expr:
    return Call("exp", argument)


def log(argument: Expr) -> Expr:
    return Call("log", argument)


def sqrt(argument: Operand) -> Expr:
    return Call("sqrt", as_expr(argument))


def gamma(argument: Expr) -> Expr:
    return Call("gamma", argument)


def phi(argument: Expr) -> Expr:
    """Φ, the distribution function of the standard normal law."""
    return Call("Phi", argument)


def factorial(argument: Operand) -> Expr:
    return Call("factorial", as_expr(argument))


def equation(*sides: Operand) -> Relation:
    """Chain the sides with equals signs, skipping a side that repeats the one before it."""
    listed = [as_expr(side) for side in sides]
    return Relation(tuple(side for position, side in enumerate(listed) if not position or side != listed[position - 1]))


def approximation(left: Expr, right: Expr) -> Relation:
    return Relation((left, right), ("≈",))


def with_leaves(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Rebuild the arithmetic of a tree with each leaf changed and each Σ and Π written out."""

    def rebuilt(node: Expr) -> Expr:
        match node:
            case Sum(terms):
                return Sum(tuple(map(rebuilt, terms)))
            case Product(factors):
                return Product(tuple(map(rebuilt, factors)))
            case Negative(operand):
                return Negative(rebuilt(operand))
            case Quotient(numerator, denominator):
                return Quotient(rebuilt(numerator), rebuilt(denominator))
            case Remainder(dividend, divisor):
                return Remainder(rebuilt(dividend), rebuilt(divisor))
            case Power(base, exponent):
                return Power(rebuilt(base), rebuilt(exponent))
            case Call(function, argument):
                return Call(function, rebuilt(argument))
            case Iterated(written_out=written_out):
                return rebuilt(written_out)
        return change(node)

    return rebuilt(expr)


def leaves(expr: Expr) -> Iterator[Expr]:
    """The numbers and symbols of a tree, in the order in which they are substituted."""
    found: list[Expr] = []

    def note(leaf: Expr) -> Expr:
        found.append(leaf)
        return leaf

    with_leaves(expr, note)
    return iter(found)


def _terms(expr: Expr) -> tuple[Expr, ...]:
    return expr.terms if isinstance(expr, Sum) else (expr,)
