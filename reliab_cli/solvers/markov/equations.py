"""Kolmogorov's equations of a state graph, written by the arrow rule."""

from collections.abc import Callable, Sequence

from reliab_cli.locales import markov as say
from reliab_cli.solution.formula import Derivative, Expr, Quantity, Symbol, equation, total
from reliab_cli.solution.model import System
from reliab_cli.solution.units import PER_HOUR
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.markov.problem import Arrows, Graph
from reliab_cli.solvers.notation import RATE, TIME

P = Symbol("P")


def rate_symbol(source: str, target: str) -> Symbol:
    return RATE[source + target if len(source + target) == 2 else f"{source},{target}"]


def lettered(graph: Graph) -> Arrows:
    """The arrows with a letter for each rate that was given as a bare number."""
    return {
        ends: rate_symbol(*ends).given(rate.value, PER_HOUR) if isinstance(rate, Quantity) else rate
        for ends, rate in graph.arrows.items()
    }


def write_differential(sheet: Worksheet, states: Sequence[str], arrows: Arrows) -> None:
    def in_time(state: str) -> Symbol:
        return P[state](TIME)

    lines = (equation(Derivative(in_time(state), TIME), _net_flow(state, arrows, in_time)) for state in states)
    sheet.section(say.EQUATIONS, say.ARROW_RULE, System(tuple(lines)))


def write_limit(sheet: Worksheet, states: Sequence[str], arrows: Arrows) -> None:
    lines = (equation(_net_flow(state, arrows, P.__getitem__), 0) for state in states)
    sheet.write(System(tuple(lines)), say.WHY_NORMALISE, equation(total(P[state] for state in states), 1))


def _net_flow(state: str, arrows: Arrows, probability: Callable[[str], Symbol]) -> Expr:
    """−(Σⱼλᵢⱼ)Pᵢ + ΣⱼλⱼᵢPⱼ."""
    leaving = [rate for (source, _), rate in arrows.items() if source == state]
    outflow = [-(total(leaving) * probability(state))] if leaving else []
    return total(
        [*outflow, *(rate * probability(source) for (source, target), rate in arrows.items() if target == state)]
    )
