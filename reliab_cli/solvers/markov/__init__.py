"""A system given by its state graph in continuous time: limit probabilities, mean times and the way there."""

from reliab_cli.locales import markov as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.reading.values import Times
from reliab_cli.solution.figures import Figure
from reliab_cli.solution.formula import Quantity, Symbol
from reliab_cli.solution.model import Solution
from reliab_cli.solution.units import HOURS, PER_HOUR
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.common.notation import TIME, listed
from reliab_cli.solvers.markov.equations import MOST_STATES_WRITTEN, differential
from reliab_cli.solvers.markov.exhibit import exhibit_of
from reliab_cli.solvers.markov.letters import Lettered
from reliab_cli.solvers.markov.mean_times import work_cycle, work_mttf
from reliab_cli.solvers.markov.naming import named
from reliab_cli.solvers.markov.problem import Graph, read
from reliab_cli.solvers.markov.steady import work_steady

__all__ = ["read", "solve", "to_find_at", "work"]


def solve(graph: Graph) -> Solution:
    sheet, lettered = Worksheet(say.TITLE), Lettered.of(graph)
    _state(sheet, graph, lettered)
    work(sheet, graph, lettered)
    return sheet.finish()


def work(sheet: Worksheet, graph: Graph, lettered: Lettered) -> None:
    """All the working and the answers, for a graph that has been shown."""
    if len(graph.states) <= MOST_STATES_WRITTEN:
        sheet.section(say.EQUATIONS, *([say.NAME_RATES] if lettered.named else []))
        for letter, rate in lettered.named.items():
            sheet.calculate(letter, rate, PER_HOUR)
        sheet.write(say.ARROW_RULE, differential(graph.states, lettered.arrows))
    steady = work_steady(sheet, graph, lettered)
    mttf = None
    if graph.up and graph.mean_times:
        work_cycle(sheet, graph, lettered, steady)
        mttf = work_mttf(sheet, graph, lettered)
    if graph.t.values:
        # Only the parts from here on need NumPy.
        from reliab_cli.solvers.markov.in_time import work_in_time

        work_in_time(sheet, graph, lettered, steady, mttf)
    if graph.simulate:
        from reliab_cli.solvers.markov.simulation import Model, work_simulation

        work_simulation(sheet, graph.simulate, Model.of(graph, steady))


def to_find_at(t: Times, *, of_system: bool) -> Phrase:
    moments = listed([TIME.given(time, HOURS).stated for time in t.values])
    return (say.FIND_SYSTEM_AT if of_system else say.FIND_STATES_AT)(t=moments)


def _state(sheet: Worksheet, graph: Graph, lettered: Lettered) -> None:
    sentence, exhibit = exhibit_of(graph, lettered)
    sheet.state(sentence)
    numbers = [lettered.arrows[ends] for ends, rate in graph.arrows.items() if isinstance(rate, Quantity)]
    letters = (*graph.parameters, *(numbers if isinstance(exhibit, Figure) else ()))
    if givens := [each.stated for each in letters if isinstance(each, Symbol)]:
        sheet.state(say.GIVENS(givens=givens))
    if graph.up:
        sheet.state((say.UP_STATES if len(graph.up) > 1 else say.UP_STATE)(states=named(*graph.up)))
    with_means = bool(graph.up) and graph.mean_times
    if with_means or graph.t.values:
        sheet.state(say.STARTS_IN(state=named(graph.initial)))
    means = say.AND_MEAN_TIMES if graph.lasting_failures else say.AND_MTTF
    sheet.state(say.FIND(more=means if with_means else say.AND_AVAILABILITY if graph.up else ""))
    if graph.t.values:
        sheet.state(to_find_at(graph.t, of_system=bool(graph.up)))
    sheet.state(exhibit)
