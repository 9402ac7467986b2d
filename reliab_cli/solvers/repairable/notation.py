"""The symbols of `repairable`, and the table of its measures in time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reliab_cli.locales import lifetime, terms
from reliab_cli.locales import repairable as say
from reliab_cli.reading.values import Times
from reliab_cli.solution.formula import Symbol, symbol
from reliab_cli.solution.model import Column, Table
from reliab_cli.solution.units import HOURS
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.notation import TIME, plain

WORKED_TIMES = 3

UP_TIME = Symbol("T", "0")
REPAIR_TIME = symbol(terms.REPAIR_TIME_SYMBOL)
REPAIR_RATE = Symbol("μ")
AVAILABILITY = symbol(terms.AVAILABILITY_SYMBOL)
OPERATIONAL = symbol(terms.OPERATIONAL_AVAILABILITY_SYMBOL)
INTERVAL_RELIABILITY = Symbol("R")
FAILURES = Symbol("H")

_IN_TIME = {
    "reliability": (Symbol("P"), terms.RELIABILITY),
    "operational_availability": (OPERATIONAL, terms.OPERATIONAL_AVAILABILITY),
    "interval_reliability": (INTERVAL_RELIABILITY, say.INTERVAL_RELIABILITY),
    "availability_at": (AVAILABILITY, say.AVAILABILITY_AT),
    "expected_failures": (FAILURES, say.EXPECTED_FAILURES),
}


@dataclass(frozen=True)
class Means:
    """A unit that is replaced at once has only its `up_time`."""

    up_time: Symbol
    repair_time: Symbol | None = None
    availability: Symbol | None = None
    unavailability: Symbol | None = None


def answer_in_time(sheet: Worksheet, times: Times, found: Mapping[str, Sequence[Symbol]]) -> None:
    table = None
    if len(times.values) > 1:
        columns = (Column(TIME, HOURS), *(Column(_IN_TIME[name][0](TIME)) for name in found))
        rows = zip(map(plain, times.values), *([each.amount for each in row] for row in found.values()), strict=True)
        table = Table(say.CAPTION, columns, tuple(rows))
        sheet.write(lifetime.SEE_MEASURES(table=table), table)
    for name, symbols in found.items():
        sheet.answer(name, _IN_TIME[name][1], times.shaped(symbols), table=table)
