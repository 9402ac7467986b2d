"""Kolmogorov's equations of a state graph, written by the arrow rule."""

from collections.abc import Callable, Sequence

from reliab_cli.locales import markov as say
from reliab_cli.solution.formula import Derivative, Expr, Relation, Symbol, equation, total
from reliab_cli.solution.model import Step, System
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.markov.problem import Arrows
from reliab_cli.solvers.notation import TIME

P = Symbol("P")
# Past this many states, equations and sums over the states are no longer written out.
MOST_STATES_WRITTEN = 16


def braced(lines: Sequence[Relation]) -> Step:
    return System(tuple(lines)) if len(lines) > 1 else lines[0]


def differential(states: Sequence[str], arrows: Arrows, letter: Symbol = P) -> Step:
    def in_time(state: str) -> Symbol:
        return letter[state](TIME)

    return braced([equation(Derivative(in_time(each), TIME), _net_flow(each, arrows, in_time)) for each in states])


def write_limit(sheet: Worksheet, states: Sequence[str], arrows: Arrows) -> None:
    lines = (equation(_net_flow(state, arrows, P.__getitem__), 0) for state in states)
    sheet.write(System(tuple(lines)), say.WHY_NORMALISE, equation(total(P[state] for state in states), 1))


def exits_of(state: str, arrows: Arrows) -> dict[str, Expr]:
    return {target: rate for (source, target), rate in arrows.items() if source == state}


def entries_of(state: str, arrows: Arrows) -> dict[str, Expr]:
    return {source: rate for (source, target), rate in arrows.items() if target == state}


def _net_flow(state: str, arrows: Arrows, probability: Callable[[str], Symbol]) -> Expr:
    """−(Σⱼλᵢⱼ)Pᵢ + ΣⱼλⱼᵢPⱼ."""
    leaving = exits_of(state, arrows).values()
    outflow = [-(total(leaving) * probability(state))] if leaving else []
    return total([*outflow, *(rate * probability(source) for source, rate in entries_of(state, arrows).items())])
