"""A life test whose failures are counted by interval."""

from collections.abc import Sequence
from itertools import pairwise

from reliab_cli.core.life_table import SurvivalCurve
from reliab_cli.locales import life_test as say
from reliab_cli.locales import terms
from reliab_cli.locales.phrase import Phrase
from reliab_cli.reading.records import record
from reliab_cli.solution.figures import Axis, Curve, Figure, Plot
from reliab_cli.solution.formula import Real, Symbol, sum_over, symbol
from reliab_cli.solution.model import Column, Solution, Table
from reliab_cli.solution.units import HOURS, PER_HOUR
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.life_test.intervals import (
    FAILURES,
    RELIABILITY,
    SURVIVORS,
    WIDTH,
    Estimates,
    Interval,
    averaged,
    count_failures,
    count_survivors,
    estimate,
    estimates_table,
)
from reliab_cli.solvers.life_test.problem import LifeTest
from reliab_cli.solvers.notation import DENSITY, RATE, TIME, plain

_MOST_MULTIPLIERS_QUOTED = 40

read = record(LifeTest)


def solve(test: LifeTest) -> Solution:
    sheet = Worksheet(say.TITLE)
    n0 = SURVIVORS[0].given(test.n0)
    _state(sheet, test, n0)
    intervals = count_survivors(sheet, test, n0, count_failures(sheet, test))
    found = estimate(sheet, test, n0, intervals)
    table, (first, second, third) = estimates_table(intervals, found), _plots(test, found)
    sheet.section(say.RESULTS, say.SEE_RESULTS(table=table, first=first, last=third), table, first, second, third)
    mean_life, mttf = _mean_lives(sheet, intervals)

    sheet.answer("reliability", terms.RELIABILITY, found.reliability, table=table)
    sheet.answer("unreliability", terms.UNRELIABILITY, found.unreliability, listed=False)
    sheet.answer("density", terms.DENSITY, found.density, table=table)
    sheet.answer("hazard", terms.HAZARD, found.hazard, table=table)
    sheet.answer("mean_life", say.MEAN_LIFE, mean_life)
    sheet.answer("mttf", say.MTTF, mttf)
    _check(sheet, test)
    _list_slips(sheet, test, intervals, mean_life, mttf)
    return sheet.finish()


def _state(sheet: Worksheet, test: LifeTest, n0: Symbol) -> None:
    duration = TIME.given(test.bounds[-1], HOURS).stated
    when = say.EVERY(dt=WIDTH.given(test.width, HOURS).stated) if test.width else say.BY_INTERVAL
    opening = say.ON_TEST(n0=n0.stated, count=test.n0, when=when, t=duration)
    if test.n is not None:
        multipliers: list[object] = [plain(multiplier) for multiplier in test.k[: len(test.counts)]]
        if len(multipliers) > _MOST_MULTIPLIERS_QUOTED:
            multipliers[_MOST_MULTIPLIERS_QUOTED:] = ["…"]
        sheet.state(opening(failures=say.BY_MULTIPLIERS(n=FAILURES.given(test.n).stated, k=multipliers)), say.FIND)
    else:
        spans = (terms.RANGE(start=plain(start), end=plain(end)) for start, end in pairwise(test.bounds))
        rows = tuple(zip(spans, map(plain, test.raw_counts), strict=True))
        table = Table(say.DATA_CAPTION, (Column(say.SPAN, HOURS), Column(say.FAILURES)), rows)
        sheet.state(opening(failures=say.IN_TABLE(table=table)), say.FIND, table)
    if test.bounds[0]:
        sheet.remark(say.LATE_START(start=TIME.given(test.bounds[0], HOURS).amount))


def _plots(test: LifeTest, found: Estimates) -> list[Figure]:
    edges, time = tuple(map(float, test.bounds)), Axis(TIME, HOURS)
    survival = Curve(edges, (1.0, *(float(each.value) for each in found.reliability)), "points")
    figures = [Figure(terms.RELIABILITY, Plot(time, Axis(RELIABILITY(TIME)), (survival,)))]
    for caption, letter, symbols in ((terms.DENSITY, DENSITY, found.density), (terms.HAZARD, RATE, found.hazard)):
        heights = tuple(float(each.value) for each in symbols if each)
        bars = Curve(edges[: len(heights) + 1], heights, "bars")
        figures.append(Figure(caption, Plot(time, Axis(letter(TIME), PER_HOUR), (bars,))))
    return figures


def _mean_lives(sheet: Worksheet, intervals: Sequence[Interval]) -> tuple[Symbol | None, Symbol | None]:
    """T = Σnᵢtᵢ/n(t) over the failed units, and T₀ = (Σnᵢtᵢ + N·t)/n(t) with the survivors' time added."""
    last = intervals[-1]
    sheet.section(terms.MTTF)
    if not last.failed.value:
        sheet.write(say.NOTHING_FAILED)
        return None, None
    sheet.write(say.WHY_TOTAL_TIME)
    lives = sum_over(FAILURES["i"] * averaged(TIME, "i"), (row.failures * row.middle for row in intervals))
    lived = sheet.calculate(Symbol("S"), lives, HOURS)
    sheet.write(say.WHY_MEAN_LIFE)
    mean_life = sheet.calculate(symbol(say.MEAN_LIFE_SYMBOL), lived / last.failed, HOURS)
    sheet.write(say.WHY_MTTF(survivors=last.after.stated) if last.after.value else say.ALL_FAILED)
    mttf = sheet.calculate(Symbol("T", "0"), (lived + last.after * TIME.given(last.end.value)) / last.failed, HOURS)
    return mean_life, mttf


def _check(sheet: Worksheet, test: LifeTest) -> None:
    curve = SurvivalCurve.of(test.n0, test.bounds, test.counts)
    hazard = curve.hazard(from_start=test.hazard_base == "start")
    second = {"reliability": curve.levels[1:], "density": curve.density(), "hazard": hazard}
    sheet.check("product-limit", say.CHECK_CURVE, second)
    mean_life, mttf = curve.mean_lives()
    sheet.check("area", say.CHECK_AREA, {"mean_life": mean_life, "mttf": mttf})


def _list_slips(
    sheet: Worksheet, test: LifeTest, intervals: Sequence[Interval], mean_life: Symbol | None, mttf: Symbol | None
) -> None:
    bases: dict[str, tuple[Phrase, Sequence[Real]]] = {
        "start": (say.SLIP_START, [row.before.value for row in intervals]),
        "mean": (say.SLIP_MEAN, [(row.before.value + row.after.value) / 2 for row in intervals]),
        "end": (say.SLIP_END, [row.after.value for row in intervals]),
        "n0": (say.SLIP_N0, [test.n0] * len(intervals)),
    }
    for name, (text, counts) in bases.items():
        pairs = zip(intervals, counts, strict=True)
        hazard = [row.failures.value / (base * row.width.value) if base else None for row, base in pairs]
        sheet.slip(f"hazard-from-{name}", text, {"hazard": hazard})
    sheet.slip("not-cumulative", say.SLIP_NOT_CUMULATIVE, {"reliability": [1 - n / test.n0 for n in test.counts]})
    if mean_life and mttf:
        sheet.slip("survivors-counted", say.SLIP_SURVIVORS_COUNTED, {"mean_life": mttf.value})
        sheet.slip("survivors-ignored", say.SLIP_SURVIVORS_IGNORED, {"mttf": mean_life.value})
        failed = intervals[-1].failed.value
        sheet.slip("over-n0", say.SLIP_OVER_N0, {"mean_life": mean_life.value * failed / test.n0})
        at_ends = sum(row.failures.value * row.end.value for row in intervals) / failed
        sheet.slip("interval-ends", say.SLIP_ENDS, {"mean_life": at_ends})
