"""A block diagram of units in series and in parallel."""

from reliab_cli.core.calculus import first_time
from reliab_cli.core.structure import Series, Structure
from reliab_cli.locales import blocks as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.solution.figures import Axis, Curve, Figure, Plot
from reliab_cli.solution.formula import Expr, Symbol, equation
from reliab_cli.solution.model import Solution
from reliab_cli.solution.units import HOURS
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.blocks.folding import Folding, Group, reliability_of
from reliab_cli.solvers.blocks.mean_life import work_mean_life
from reliab_cli.solvers.blocks.problem import BlockSystem, read
from reliab_cli.solvers.blocks.reliability import work_reliability
from reliab_cli.solvers.notation import SYSTEM_RELIABILITY, TIME, givens_of, legend, listed, rate_of

__all__ = ["read", "solve"]

_MOST_UNITS_BY_HAND = 60
_PLOT_POINTS = 80
_PLOT_DOWN_TO = 0.02


def solve(system: BlockSystem) -> Solution:
    sheet = Worksheet(say.TITLE)
    folding, by_hand = Folding.of(system.structure), system.size <= _MOST_UNITS_BY_HAND
    _state(sheet, system, folding, by_hand)
    if by_hand and any(not system.units[name].rate for name in system.rates):
        sheet.section(say.RATES, say.WHY_RATES)
    rates = {name: rate_of(sheet, system.units[name], name, shown=by_hand) for name in system.rates}
    if by_hand:
        _fold(sheet, system, folding)
    else:
        sheet.section(say.FOLDING, say.RULES, say.TOO_LARGE(count=system.size))
    mttf = work_mean_life(sheet, system, folding, list(rates.values())) if system.is_exponential else None
    if system.t.values or not rates:
        work_reliability(sheet, system, folding, rates, by_hand=by_hand)
    if mttf:
        plot = _plot(system, mttf)
        sheet.write(say.SEE_PLOT(figure=plot), plot)
    return sheet.finish()


def _state(sheet: Worksheet, system: BlockSystem, folding: Folding, drawn: bool) -> None:
    figure = Figure(say.SCHEME_CAPTION, folding.diagram(), shows=("scheme",))
    scheme = say.SCHEME_IN_FIGURE(figure=figure) if drawn else say.SCHEME_OF(count=system.size)
    givens: list[object] = [each.stated for name, unit in system.units.items() for each in givens_of(unit, name)]
    if len(system.units) > _MOST_UNITS_BY_HAND:
        givens[_MOST_UNITS_BY_HAND:] = ["…"]
    repeats = say.REPEATED_NAMES if system.size > len(system.units) else ""
    law = say.EXPONENTIAL if system.is_exponential else ""
    sheet.state(say.STATEMENT(scheme=scheme, repeats=repeats, law=law))
    sheet.state(say.DATA(givens=givens, legend=legend(system.units.values())))
    when = say.OVER(t=listed([TIME.given(time, HOURS).stated for time in system.t.values])) if system.t.values else ""
    find = (say.FIND_BOTH if when else say.FIND_MTTF) if system.is_exponential else say.FIND_RELIABILITY
    sheet.state(find(when=when), *([figure] if drawn else []))


def _fold(sheet: Worksheet, system: BlockSystem, folding: Folding) -> None:
    letters: dict[Structure, Expr] = {part: folding.symbol(part) for part in (*system.units, *folding.blocks())}
    sheet.section(say.FOLDING, say.RULES)
    for done, groups in enumerate(folding.stages, 1):
        for group in groups:
            sheet.write(say.MAKES_BLOCK(joined=_joined(group, folding), block=folding.label(group)))
            sheet.write(equation(letters[group], reliability_of(group, letters)))
        figure = Figure(say.STAGE_CAPTION(number=done), folding.diagram(done), shows=("scheme",))
        sheet.write(say.SEE_STAGE(figure=figure), figure)
    whole = system.structure
    sheet.write(say.ONE_UNIT if isinstance(whole, str) else say.MAKES_SYSTEM(joined=_joined(whole, folding)))
    sheet.write(equation(SYSTEM_RELIABILITY, reliability_of(whole, letters)))


def _joined(group: Group, folding: Folding) -> Phrase:
    """`Units 1 and 2 are in series`, or `3 units of type 1 are in parallel`."""
    how = say.IN_SERIES if isinstance(group, Series) else say.IN_PARALLEL
    labels, kinds = [folding.label(part) for part in group.parts], {isinstance(part, str) for part in group.parts}
    if len(set(labels)) == 1:
        return (say.LIKE_UNITS if True in kinds else say.LIKE_BLOCKS)(count=len(labels), label=labels[0], how=how)
    return (say.MIXED if len(kinds) > 1 else say.UNITS if True in kinds else say.BLOCKS)(labels=listed(labels), how=how)


def _plot(system: BlockSystem, mttf: Symbol) -> Figure:
    end = first_time(lambda time: _PLOT_DOWN_TO - system.survival(time), float(mttf.value))
    times = tuple(end * point / _PLOT_POINTS for point in range(_PLOT_POINTS + 1))
    curve = Curve(times, tuple(map(system.survival, times)))
    return Figure(say.PLOT_CAPTION, Plot(Axis(TIME, HOURS), Axis(SYSTEM_RELIABILITY(TIME)), (curve,)))
