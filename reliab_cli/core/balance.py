"""The balance equations of a state graph, solved by substitution with the rates kept as letters."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reliab_cli.core.polynomial import ONE, ZERO, Polynomial, TooManyTerms, cancelled


@dataclass(frozen=True)
class Balance:
    """outflow·P(state) = Σ inflows[source]·P(source)."""

    state: str
    outflow: Polynomial
    inflows: Mapping[str, Polynomial]


@dataclass(frozen=True)
class Elimination:
    """One equation solved for its state, and the equations that changed when it was substituted into them."""

    solved: Balance
    changed: tuple[Balance, ...]


@dataclass(frozen=True)
class LiteralSolution:
    """P(state) = weights[state]/Σweights, and P(state)/P(first) as a cancelled fraction in `ratios`."""

    eliminations: tuple[Elimination, ...]
    weights: Mapping[str, Polynomial]
    ratios: Mapping[str, tuple[Polynomial, Polynomial]]


def solve_in_letters(
    states: Sequence[str], rates: Mapping[tuple[str, str], Polynomial], most_terms: int
) -> LiteralSolution:
    """Express every probability of a closed class through the first. Raises TooManyTerms past `most_terms`.

    The first state's equation follows from the others and is dropped. The rest are eliminated from the last one up.
    """
    equations = {state: _balance(state, rates) for state in states[1:]}
    eliminations = []
    # A common factor can only be a coefficient by which an equation was once multiplied.
    pivots: list[Polynomial] = []
    while equations:
        _, solved = equations.popitem()
        pivots.append(solved.outflow)
        changed = [_substituted(other, solved, pivots) for other in equations.values() if solved.state in other.inflows]
        equations.update((equation.state, equation) for equation in changed)
        eliminations.append(Elimination(solved, tuple(changed)))
        if any(len(equation.outflow) > most_terms for equation in changed):
            raise TooManyTerms

    weights = {states[0]: ONE}
    for solved in (elimination.solved for elimination in reversed(eliminations)):
        inflow = sum((rate * weights[source] for source, rate in solved.inflows.items()), ZERO)
        scaled = [weight * solved.outflow for weight in weights.values()]
        weights = dict(zip([*weights, solved.state], cancelled([*scaled, inflow], pivots), strict=True))
        if len(sum(weights.values(), ZERO)) > most_terms:
            raise TooManyTerms
    pairs = {state: cancelled([weights[state], weights[states[0]]], pivots) for state in states[1:]}
    return LiteralSolution(tuple(eliminations), weights, {state: (top, low) for state, (top, low) in pairs.items()})


def _balance(state: str, rates: Mapping[tuple[str, str], Polynomial]) -> Balance:
    outflow = sum((rate for (source, _), rate in rates.items() if source == state), ZERO)
    return Balance(state, outflow, {source: rate for (source, target), rate in rates.items() if target == state})


def _substituted(equation: Balance, solved: Balance, pivots: Sequence[Polynomial]) -> Balance:
    through = equation.inflows[solved.state]
    inflows = {source: rate * solved.outflow for source, rate in equation.inflows.items() if source != solved.state}
    for source, rate in solved.inflows.items():
        inflows[source] = inflows.get(source, ZERO) + through * rate
    outflow = equation.outflow * solved.outflow - inflows.pop(equation.state, ZERO)
    outflow, *reduced = cancelled([outflow, *inflows.values()], pivots)
    return Balance(equation.state, outflow, dict(zip(inflows, reduced, strict=True)))
