"""The limit probabilities of a small graph, solved in its letters before any number goes in."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reliab_cli.core.balance import Balance, LiteralSolution, solve_in_letters
from reliab_cli.core.polynomial import ONE, ZERO, Polynomial, TooManyTerms
from reliab_cli.locales import markov as say
from reliab_cli.locales import terms
from reliab_cli.solution.evaluation import evaluate
from reliab_cli.solution.formula import (
    Expr,
    Negative,
    Number,
    Product,
    Quantity,
    Relation,
    Sum,
    Symbol,
    equation,
    symbol,
    total,
)
from reliab_cli.solution.model import System
from reliab_cli.solution.units import NUMBER, PER_HOUR, PROBABILITY, Unit
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.markov.equations import P, rate_symbol
from reliab_cli.solvers.markov.problem import Arrows
from reliab_cli.solvers.notation import listed, written

_MOST_STATES = 7
_MOST_TERMS = 12
_MOST_TERMS_IN_A_DENOMINATOR = 3


@dataclass(frozen=True)
class Literal:
    """A solution in `letters`. A rate that is no polynomial in the parameters gets a letter of its own, `named`."""

    states: Sequence[str]
    letters: Sequence[Symbol]
    named: Mapping[Symbol, Expr]
    solution: LiteralSolution

    @staticmethod
    def of(states: Sequence[str], arrows: Arrows, parameters: Sequence[Symbol]) -> "Literal | None":
        """None if the formulas would be too long to read."""
        if len(states) > _MOST_STATES:
            return None
        letters, rates = list(parameters), {}
        named: dict[Symbol, Expr] = {}
        try:
            for ends, rate in arrows.items():
                if not (polynomial := _polynomial(rate, letters)):
                    own = rate if isinstance(rate, Symbol) else rate_symbol(*ends).found(evaluate(rate), PER_HOUR)
                    named |= {} if own is rate else {own: rate}
                    polynomial = Polynomial.variable(len(letters))
                    letters.append(own)
                rates[ends] = polynomial
            return Literal(states, letters, named, solve_in_letters(states, rates, _MOST_TERMS))
        except TooManyTerms:
            return None

    def work(self, sheet: Worksheet, up: Sequence[str]) -> dict[str, Symbol]:
        first, weights = self.states[0], self.solution.weights
        sheet.section(say.SOLVING)
        if self.named:
            sheet.write(say.NAME_RATES)
        for letter, rate in self.named.items():
            sheet.calculate(letter, rate, PER_HOUR)
        sheet.write(say.WHY_SUBSTITUTION(first=P[first], state=first))
        self._eliminate(sheet)

        ratios = [self._fraction(*self.solution.ratios[state]) for state in self.states[1:]]
        sheet.write(say.INTO_NORMALISING, equation(P[first] * total([1, *ratios]), 1))
        whole = sum(weights.values(), ZERO)
        denominator = self._written(whole)
        if is_long := len(whole) > _MOST_TERMS_IN_A_DENOMINATOR:
            letter = Symbol("D").found(evaluate(denominator), self._unit_of(whole))
            sheet.write(say.COMMON_DENOMINATOR, equation(letter, denominator))
            denominator = letter
        formulas = {state: self._written(weights[state]) / denominator for state in self.states}
        sheet.write(say.HENCE, System(tuple(equation(P[state], formula) for state, formula in formulas.items())))
        if working := [state for state in self.states if state in up]:
            share = self._written(sum((weights[state] for state in working), ZERO)) / denominator
            availability = equation(symbol(terms.AVAILABILITY_SYMBOL), total(P[state] for state in working), share)
            sheet.write(say.AVAILABILITY_IN_LETTERS, availability)

        sheet.section(say.NUMBERS, say.WHY_NUMBERS)
        if is_long:
            sheet.calculate(Symbol("D"), self._written(whole), self._unit_of(whole))
        return {state: sheet.calculate(P[state], formula, PROBABILITY) for state, formula in formulas.items()}

    def _eliminate(self, sheet: Worksheet) -> None:
        first = self.states[0]
        for step in self.solution.eliminations:
            solved = step.solved
            shares = (self._fraction(rate, solved.outflow) * P[source] for source, rate in solved.inflows.items())
            sheet.write(say.FROM_EQUATION(state=solved.state), equation(P[solved.state], total(shares)))
            if step.changed:
                states = [changed.state for changed in step.changed]
                into = say.INTO_EQUATION if len(states) == 1 else say.INTO_EQUATIONS
                sheet.write(into(states=listed(states)), *map(self._balance, step.changed))
        indirect = [step.solved.state for step in self.solution.eliminations if step.solved.inflows.keys() != {first}]
        if indirect:
            sheet.write(say.BACK_SUBSTITUTE(first=P[first]))
        for state in reversed(indirect):
            sheet.write(equation(P[state], self._fraction(*self.solution.ratios[state]) * P[first]))

    def _balance(self, balance: Balance) -> Relation:
        inflow = total(self._times(rate, P[source]) for source, rate in balance.inflows.items())
        return equation(self._times(balance.outflow, P[balance.state]), inflow)

    def _times(self, factor: Polynomial, probability: Symbol) -> Expr:
        return probability if factor == ONE else self._written(factor) * probability

    def _fraction(self, numerator: Polynomial, denominator: Polynomial) -> Expr:
        top = self._written(numerator)
        return top if denominator == ONE else top / self._written(denominator)

    def _written(self, polynomial: Polynomial) -> Expr:
        return written(polynomial, self.letters)

    def _unit_of(self, polynomial: Polynomial) -> Unit:
        powers = {
            sum(power * self.letters[number].amount.unit.power for number, power in monomial if self._has_unit(number))
            for monomial in polynomial.terms
        }
        power = powers.pop()
        return Unit(terms.HOUR, power) if power and not powers else NUMBER

    def _has_unit(self, number: int) -> bool:
        return self.letters[number].amount.unit.name is not None


def _polynomial(rate: Expr, letters: Sequence[Symbol]) -> Polynomial | None:
    """The rate as a polynomial in the letters, if sums and products alone make it."""
    match rate:
        case Symbol() if rate in letters:
            return Polynomial.variable(letters.index(rate))
        case Number() | Quantity():
            return Polynomial.constant(evaluate(rate))
        case Negative(operand):
            inner = _polynomial(operand, letters)
            return inner and ZERO - inner
        case Sum(parts) | Product(parts):
            found = [polynomial for part in parts if (polynomial := _polynomial(part, letters)) is not None]
            if len(found) == len(parts):
                return sum(found, ZERO) if isinstance(rate, Sum) else math.prod(found, start=ONE)
    return None
