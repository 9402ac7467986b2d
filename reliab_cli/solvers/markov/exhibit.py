"""Showing a state graph: as a figure if it can be drawn legibly, else as a table of its arrows."""

from collections.abc import Sequence

from reliab_cli.locales import markov as say
from reliab_cli.locales.phrase import Phrase, worded
from reliab_cli.solution.evaluation import evaluate
from reliab_cli.solution.figures import Arrow, Figure, StateGraph
from reliab_cli.solution.formula import Expr, Quantity, Symbol, leaves
from reliab_cli.solution.model import Column, Table
from reliab_cli.solution.units import PER_HOUR
from reliab_cli.solvers.markov.letters import Lettered
from reliab_cli.solvers.markov.problem import Arrows, Graph

MOST_STATES_DRAWN = 16
MOST_ARROWS_DRAWN = 32
LONGEST_NAME_DRAWN = 30
_LONGEST_LABEL = 16
_NUMBER_LENGTH = 3


def why_not_drawn(states: Sequence[str], arrows: Arrows) -> Phrase | None:
    if len(states) > MOST_STATES_DRAWN or len(arrows) > MOST_ARROWS_DRAWN:
        return say.TOO_LARGE_TO_DRAW(states=MOST_STATES_DRAWN, arrows=MOST_ARROWS_DRAWN)
    if max(map(len, states)) > LONGEST_NAME_DRAWN:
        return say.NAMES_TOO_LONG(limit=LONGEST_NAME_DRAWN)
    return None


def exhibit_of(graph: Graph, lettered: Lettered) -> tuple[Phrase, Figure | Table]:
    """The graph, and the sentence that points to it."""
    if reason := why_not_drawn(graph.states, graph.arrows):
        columns = (Column(say.FROM), Column(say.TO), Column(say.RATE, PER_HOUR))
        table = Table(say.ARROWS_CAPTION, columns, tuple((*ends, rate) for ends, rate in graph.arrows.items()))
        return say.GRAPH_IN_TABLE(table=table, count=len(graph.states), reason=reason), table
    arrows = tuple(Arrow(*ends, _label(rate, lettered.arrows[ends])) for ends, rate in graph.arrows.items())
    picture = StateGraph(graph.states, arrows, frozenset(graph.down if graph.up else ()))
    figure = Figure(say.GRAPH_CAPTION, picture, shows=("transitions",))
    return say.GRAPH_IN_FIGURE(figure=figure), figure


def _label(typed: Expr, written: Expr) -> Expr:
    """The rate as typed or as the equations write it, or its value where long names would crowd the figure."""
    choices = (written,) if isinstance(typed, Quantity) else (typed, written)
    return next((each for each in choices if _length(each) <= _LONGEST_LABEL), Quantity(evaluate(typed), PER_HOUR))


def _length(rate: Expr) -> int:
    """Roughly, in characters."""
    return sum(
        len(worded(leaf.name, "en") + worded(leaf.index, "en")) + 1 if isinstance(leaf, Symbol) else _NUMBER_LENGTH
        for leaf in leaves(rate)
    )
