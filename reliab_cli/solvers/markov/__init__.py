"""A repairable system given by its state graph: limit probabilities and availability."""

from collections.abc import Mapping, Sequence

from reliab_cli.core import markov
from reliab_cli.locales import markov as say
from reliab_cli.locales import terms
from reliab_cli.solution.figures import Arrow, Figure, StateGraph
from reliab_cli.solution.formula import Quantity, Symbol, symbol, total
from reliab_cli.solution.model import Column, Solution, Table, Value
from reliab_cli.solution.units import PER_HOUR, PROBABILITY
from reliab_cli.solution.worksheet import CHECK_TOLERANCE, Worksheet
from reliab_cli.solvers.markov import in_numbers
from reliab_cli.solvers.markov.equations import P, lettered, write_differential, write_limit
from reliab_cli.solvers.markov.in_letters import Literal
from reliab_cli.solvers.markov.problem import Graph, read
from reliab_cli.solvers.notation import listed

__all__ = ["read", "solve"]

_MOST_STATES_WRITTEN = 12
_MOST_ARROWS_DRAWN = 30
_MOST_STATES_LISTED = 6


def solve(graph: Graph) -> Solution:
    sheet = Worksheet(say.TITLE)
    _state(sheet, graph)
    if len(graph.states) <= _MOST_STATES_WRITTEN:
        write_differential(sheet, graph.states, lettered(graph))
    all_classes = markov.closed_classes(graph.rates)
    reached = markov.reachable(graph.rates, graph.initial)
    classes = [states for states in all_classes if states[0] in reached]
    sheet.section(say.STEADY_STATE, say.WHY_LIMIT if all_classes == [list(graph.states)] else say.WHY_LIMIT_REDUCIBLE)
    if len(all_classes) > 1:
        sheet.remark(say.SEVERAL_CLASSES(count=len(all_classes), initial=graph.initial))

    literal = None
    if len(classes) == 1:
        found, literal = _within_class(sheet, graph, classes[0])
    else:
        sheet.write(say.BY_CLASSES)
        values = _by_elimination(graph, classes, markov.entry_chances(graph.rates, classes, graph.initial))
        found = {state: P[state].found(value, PROBABILITY) for state, value in values.items()}
    steady = {state: found.get(state, P[state].found(0, PROBABILITY)) for state in graph.states}
    _answer(sheet, graph, steady, tabulated=len(steady) > _MOST_STATES_LISTED or len(classes) > 1)

    values = {state: float(each.value) for state, each in steady.items()}
    sheet.confirm("steady", "residual", markov.balance_error(graph.rates, values) < CHECK_TOLERANCE, say.CHECK_BALANCE)
    if literal or len(classes) > 1:
        chances = [1.0] if literal else markov.entry_chances_by_squaring(graph.rates, all_classes, graph.initial)
        second = _answers_from(graph, _by_elimination(graph, classes if literal else all_classes, chances))
        sheet.check(*(("elimination", say.CHECK_ELIMINATION) if literal else ("powers", say.CHECK_POWERS)), second)
    return sheet.finish()


def _state(sheet: Worksheet, graph: Graph) -> None:
    arrows = lettered(graph)
    if len(graph.states) <= _MOST_STATES_WRITTEN and len(arrows) <= _MOST_ARROWS_DRAWN:
        drawn = tuple(Arrow(source, target, rate) for (source, target), rate in arrows.items())
        picture = StateGraph(graph.states, drawn, frozenset(graph.down if graph.up else ()))
        exhibit: Figure | Table = Figure(say.GRAPH_CAPTION, picture, shows=("transitions",))
        sheet.state(say.GRAPH_IN_FIGURE(figure=exhibit))
        numbered = [arrows[ends] for ends, rate in graph.arrows.items() if isinstance(rate, Quantity)]
    else:
        columns = (Column(say.FROM), Column(say.TO), Column(say.RATE, PER_HOUR))
        exhibit = Table(say.ARROWS_CAPTION, columns, tuple((*ends, rate) for ends, rate in graph.arrows.items()))
        sheet.state(say.GRAPH_IN_TABLE(table=exhibit, count=len(graph.states)))
        numbered = []
    if givens := [each.stated for each in (*graph.parameters, *numbered) if isinstance(each, Symbol)]:
        sheet.state(say.GIVENS(givens=givens))
    if graph.up:
        sheet.state((say.UP_STATES if len(graph.up) > 1 else say.UP_STATE)(states=listed(graph.up)))
    sheet.state(say.FIND(availability=say.AND_AVAILABILITY if graph.up else ""), exhibit)


def _within_class(sheet: Worksheet, graph: Graph, states: list[str]) -> tuple[dict[str, Symbol], Literal | None]:
    """Solve the one closed class that the system ends in, in as much detail as can be read."""
    if left := [state for state in graph.states if state not in states]:
        sheet.write((say.STATES_LEFT if len(left) > 1 else say.STATE_LEFT)(states=listed(left)))
    if len(states) == 1:
        sheet.write(say.ABSORBED(state=states[0]))
        certain = 1 - total(P[state].found(0, PROBABILITY) for state in left)
        return {states[0]: sheet.calculate(P[states[0]], certain, PROBABILITY)}, None
    arrows = {ends: rate for ends, rate in lettered(graph).items() if ends[0] in states}
    if len(graph.states) <= _MOST_STATES_WRITTEN:
        sheet.write(say.ALGEBRAIC)
        write_limit(sheet, states, arrows)
        if literal := Literal.of(states, arrows, graph.parameters):
            return literal.work(sheet, graph.up), literal
        if in_numbers.is_short_enough(states, arrows):
            return in_numbers.work(sheet, states, arrows), None
    sheet.write(say.TOO_LARGE)
    values = markov.stationary(graph.rates, states)
    found = {state: P[state].found(value, PROBABILITY) for state, value in values.items()}
    if len(graph.states) <= _MOST_STATES_LISTED:
        sheet.write(*(each.stated for each in found.values()))
    return found, None


def _by_elimination(graph: Graph, classes: Sequence[list[str]], chances: Sequence[float]) -> dict[str, float]:
    """Each class's own limit probabilities, weighted by the chance of ending in it."""
    return dict.fromkeys(graph.states, 0.0) | {
        state: chance * value
        for states, chance in zip(classes, chances, strict=True)
        for state, value in markov.stationary(graph.rates, states).items()
    }


def _answers_from(graph: Graph, steady: Mapping[str, float]) -> dict[str, Value]:
    sums = {"availability": graph.up, "unavailability": graph.down} if graph.up else {}
    return {"steady": steady} | {name: sum(steady[state] for state in states) for name, states in sums.items()}


def _answer(sheet: Worksheet, graph: Graph, steady: Mapping[str, Symbol], *, tabulated: bool) -> None:
    table = None
    if tabulated:
        rows = tuple((state, each.amount) for state, each in steady.items())
        table = Table(say.STEADY, (Column(say.STATE), Column(say.PROBABILITY)), rows)
        sheet.write(say.SEE_STEADY(table=table), table)
    sheet.answer("steady", say.STEADY, steady, table=table)
    if not graph.up:
        return

    def share(letter: Symbol, states: Sequence[str]) -> Symbol:
        by_hand = len(states) <= _MOST_STATES_WRITTEN
        result = sheet.calculate(letter, total(steady[state] for state in states), PROBABILITY, shown=by_hand)
        sheet.write(*([] if by_hand else [result.stated]))
        return result

    sheet.section(terms.AVAILABILITY, say.WHY_AVAILABILITY)
    sheet.answer("availability", terms.AVAILABILITY, share(symbol(terms.AVAILABILITY_SYMBOL), graph.up))
    sheet.write(say.WHY_UNAVAILABILITY)
    sheet.answer("unavailability", terms.UNAVAILABILITY, share(symbol(terms.UNAVAILABILITY_SYMBOL), graph.down))
    first = steady[graph.up[0]]
    sheet.slip("first-state", say.SLIP_FIRST_STATE(first=P[graph.up[0]]), {"availability": first.value})
