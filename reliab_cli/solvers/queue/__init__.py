"""A queueing system in its steady state, for one number of servers or for several to choose from."""

from collections.abc import Sequence

from reliab_cli.core.queueing.station import NEGLIGIBLE, Station
from reliab_cli.locales import queue as say
from reliab_cli.reading.records import record
from reliab_cli.solution.formula import Quantity, Relation
from reliab_cli.solution.model import Solution, Table
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.queue import checks, choice, deterministic, measures
from reliab_cli.solvers.queue.notation import SERVERS, Flows, Working, is_trivial, work_flows
from reliab_cli.solvers.queue.problem import Queue
from reliab_cli.solvers.queue.statement import state, title_of
from reliab_cli.solvers.queue.states import work_states

_UNLISTED = ("all_busy", "idle_servers", "idle_share")
_NEVER_ZERO = ("idle", "loss")

read = record(Queue)


def solve(queue: Queue) -> Solution:
    if queue.deterministic:
        return deterministic.solve(queue)
    sheet = Worksheet(title_of(queue))
    first = next(station for station in queue.stations if not station.is_overloaded)
    state(sheet, queue, first)
    flows = work_flows(sheet, queue)
    if queue.servers.is_list:
        sheet.write(say.WORKED_FOR(servers=SERVERS.given(first.servers).stated))
    works = [
        None if station.is_overloaded else _worked(sheet if station is first else Worksheet(""), queue, station, flows)
        for station in queue.stations
    ]
    solved = [work for work in works if work]
    comparison = choice.work_comparison(sheet, queue, solved) if queue.servers.is_list else None
    _answer(sheet, queue, works, comparison)
    if comparison:
        choice.choose(sheet, queue, solved)
    checks.check(sheet, queue, works)
    checks.note_slips(sheet, queue, works)
    if queue.simulate:
        # Only this part needs NumPy.
        from reliab_cli.solvers.queue.simulated import simulate

        simulate(sheet, queue, queue.simulate, works)
    return sheet.finish()


def _worked(sheet: Worksheet, queue: Queue, station: Station, flows: Flows) -> Working:
    work = Working(sheet, station, flows)
    if queue.is_birth_death:
        if not queue.is_exponential:
            sheet.remark(say.INSENSITIVE)
        work_states(work)
        measures.work_measures(work)
    else:
        assert queue.service_sd is not None
        measures.work_any_service(work, queue.service_sd)
    if queue.wait_over is not None:
        measures.work_wait_over(work, queue.wait_over)
    if queue.queue_over is not None:
        measures.work_queue_over(work, queue.queue_over)
    if queue.costs:
        choice.work_cost(work, queue.costs)
    return work


def _answer(sheet: Worksheet, queue: Queue, works: Sequence[Working | None], comparison: Table | None) -> None:
    first = next(work for work in works if work)
    if comparison:
        # One line of the answers points to the table for them all.
        sheet.record("servers", say.ALL_MEASURES, queue.servers.counts, comparison)
    for name, label in say.LABELS.items():
        if name in first.found:
            listed = not (comparison or name in _UNLISTED or is_trivial(first.station, name))
            result = queue.servers.shaped([work[name] if work else None for work in works])
            if listed and name in _NEVER_ZERO and not first[name].value:
                bound = Relation((first[name], Quantity(NEGLIGIBLE)), ("<",))
                sheet.record(name, label, 0, say.BOUND(bound=bound))
            else:
                sheet.answer(name, label, result, listed=listed)
    if first.states:
        states = [{str(state): each for state, each in enumerate(work.states)} if work else None for work in works]
        sheet.answer("states", say.STATES, queue.servers.shaped(states), table=first.table, listed=not comparison)
