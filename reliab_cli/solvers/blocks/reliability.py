"""The reliability of a scheme at given times, by putting numbers into the folded formulas."""

import math
from collections.abc import Mapping
from contextlib import suppress
from fractions import Fraction

from reliab_cli.core.minimal_sets import TooManySets, minimal_sets
from reliab_cli.core.structure import Structure, numbered
from reliab_cli.core.system import Fold
from reliab_cli.locales import blocks as say
from reliab_cli.locales import terms
from reliab_cli.solution.formula import Expr, Symbol, exp
from reliab_cli.solution.model import Column, Table, Value
from reliab_cli.solution.units import HOURS, PROBABILITY
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.blocks.folding import Folding, reliability_of
from reliab_cli.solvers.blocks.problem import BlockSystem
from reliab_cli.solvers.notation import SYSTEM_RELIABILITY, SYSTEM_UNRELIABILITY, TIME, givens_of, plain

_MOST_WORKED_TIMES = 2
_MOST_PATHS = 1000
# Below this, a difference from 1 is lost on a calculator, and the probability is summed from disjoint events.
_TINY = 1e-10


def work_reliability(
    sheet: Worksheet, system: BlockSystem, folding: Folding, rates: Mapping[str, Symbol], *, by_hand: bool
) -> list[Symbol]:
    times: list[Fraction | None] = [*system.t.values] or [None]
    sheet.section(terms.RELIABILITY)
    if system.t.values and not system.is_exponential:
        sheet.remark(say.CONSTANT_CHANCES)
    worked = len(times) if len(times) <= _MOST_WORKED_TIMES else 1
    results = [
        _at(sheet if position < worked else Worksheet(""), system, folding, rates, time, by_hand)
        for position, time in enumerate(times)
    ]
    reliability, unreliability = (list(each) for each in zip(*results, strict=True))
    table = None
    if worked < len(times):
        columns = (Column(TIME, HOURS), Column(SYSTEM_RELIABILITY(TIME)), Column(SYSTEM_UNRELIABILITY(TIME)))
        rows = tuple((plain(time), p.amount, q.amount) for time, (p, q) in zip(system.t.values, results, strict=True))
        table = Table(say.TIMES_CAPTION, columns, rows)
        sheet.write(say.OTHER_TIMES(table=table), table)
    sheet.answer("reliability", terms.RELIABILITY, system.t.shaped(reliability), table=table)
    sheet.answer("unreliability", terms.UNRELIABILITY, system.t.shaped(unreliability), listed=False)
    _check(sheet, system, [float(time or 0) for time in times], reliability)
    return reliability


def _at(
    sheet: Worksheet,
    system: BlockSystem,
    folding: Folding,
    rates: Mapping[str, Symbol],
    time: Fraction | None,
    by_hand: bool,
) -> tuple[Symbol, Symbol]:
    arguments = [] if time is None else [plain(time)]
    whole_p, whole_q = SYSTEM_RELIABILITY(*arguments), SYSTEM_UNRELIABILITY(*arguments)
    works, fails = Fold(system.structure).chances(system.unit_chances(float(time or 0)))
    if works < _TINY:
        reliability = whole_p.found(works, PROBABILITY)
        sheet.write(say.TINY_RELIABILITY(result=reliability.stated))
        return reliability, sheet.calculate(whole_q, 1 - reliability, PROBABILITY)

    known: dict[Structure, Expr] = {}
    moment = TIME.given(time or 0, HOURS)
    if rates and by_hand:
        sheet.write(say.UNITS_AT(t=moment.stated))
    for name, unit in system.units.items():
        if name in rates:
            known[name] = sheet.calculate(
                folding.symbol(name), exp(-(rates[name] * moment)), PROBABILITY, shown=by_hand
            )
        else:
            (known[name],) = givens_of(unit, name)
    if by_hand:
        sheet.write(say.WHY_SUBSTITUTE)
    for block in folding.blocks():
        known[block] = sheet.calculate(folding.symbol(block), reliability_of(block, known), PROBABILITY, shown=by_hand)
    reliability = sheet.calculate(whole_p, reliability_of(system.structure, known), PROBABILITY, shown=by_hand)
    if not by_hand:
        sheet.write(say.FOLDING_GIVES, reliability.stated)
    if 0 < fails < _TINY:
        unreliability = whole_q.found(fails, PROBABILITY)
        sheet.write(say.TINY_UNRELIABILITY(result=unreliability.stated))
        return reliability, unreliability
    sheet.write(say.WHY_UNRELIABILITY)
    return reliability, sheet.calculate(whole_q, 1 - reliability, PROBABILITY)


def _check(sheet: Worksheet, system: BlockSystem, times: list[float], reliability: list[Symbol]) -> None:
    units = [system.unit_chances(time) for time in times]
    if system.states:
        works, fails = zip(*map(system.states.chances, units), strict=True)
        second: dict[str, Value] = {
            "reliability": system.t.shaped([*works]),
            "unreliability": system.t.shaped([*fails]),
        }
        sheet.check("states", say.CHECK_STATES(count=len(system.states)), second)
    elif all(each.value >= _TINY for each in reliability):
        disjoint = [system.survival(time) for time in times]
        sheet.check("disjoint-events", say.CHECK_DISJOINT, {"reliability": system.t.shaped(disjoint)})
    else:
        sheet.remark(say.UNCHECKED)
    whole, types = numbered(system.structure, ())
    with suppress(TooManySets):
        paths = [[types[name] for name in sorted(path)] for path in minimal_sets(whole, _MOST_PATHS // len(times))]
        as_parallel = [1 - math.prod(1 - math.prod(at[name][0] for name in path) for path in paths) for at in units]
        sheet.slip("independent-paths", say.SLIP_PATHS, {"reliability": system.t.shaped(as_parallel)})
