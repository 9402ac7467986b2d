"""Bringing a system up to a required reliability, first by better units and then by spares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from reliab_cli.core import improvement
from reliab_cli.core.decomposition import TooEntangled, decomposed
from reliab_cli.core.life import Chances
from reliab_cli.core.structure import Series, Standby, Structure, units_of
from reliab_cli.core.system import Fold, System
from reliab_cli.locales import blocks_input
from reliab_cli.locales import improvement as say
from reliab_cli.locales.phrase import Code, Phrase
from reliab_cli.reading.errors import Refusal
from reliab_cli.reading.schemes import as_typed
from reliab_cli.solution.formula import Symbol
from reliab_cli.solution.model import Cell, Column, Table, Value
from reliab_cli.solution.units import HOURS, PROBABILITY
from reliab_cli.solution.worksheet import CHECK_TOLERANCE, Worksheet
from reliab_cli.solvers.blocks.derivation import derivation
from reliab_cli.solvers.blocks.elements import idle_rate_of
from reliab_cli.solvers.blocks.gamma_life import GAMMA_LIFE
from reliab_cli.solvers.blocks.pictures import figure_of, is_drawable
from reliab_cli.solvers.blocks.plot import plot_of
from reliab_cli.solvers.blocks.problem import Problem
from reliab_cli.solvers.blocks.scheme import Scheme
from reliab_cli.solvers.blocks.study import Moment, Study
from reliab_cli.solvers.blocks.units import BlockUnit
from reliab_cli.solvers.blocks.wording import counted, described, in_a_row
from reliab_cli.solvers.lifetimes import LawFormulas
from reliab_cli.solvers.notation import MEAN_LIFE, SYSTEM_RELIABILITY, abridged, chance, probability

_MARKS = {"by_units": "(1)", "by_redundancy": "(2)"}
# Each costs a convolution in the search, another in the solution and a third in its check.
_MOST_CONVOLVED_SPARES = 8


@dataclass(frozen=True)
class _Target:
    moment: Moment
    level: Fraction


def work_improvement(sheet: Worksheet, problem: Problem, study: Study) -> None:
    target = _target(sheet, problem, study)
    if improvement.reaches(study.scheme.system.chances(target.moment.hours), target.level):
        sheet.remark(say.ALREADY_MET)
        _record_units(sheet, study.scheme, 1.0, say.NOTHING_NEEDED)
        _record_scheme(sheet, study.scheme, say.NOTHING_NEEDED)
        for way in _MARKS:
            now = chance(SYSTEM_RELIABILITY, study.scheme.system.chances(target.moment.hours))
            sheet.answer(f"improved.{way}.reliability", say.REACHED[way], now, listed=False)
        return
    curves: list[tuple[System, Phrase | None]] = [(study.scheme.system, say.ORIGINAL)]
    for way, work in (("by_units", _by_units), ("by_redundancy", _by_spares)):
        sheet.section(say.WAYS[way])
        try:
            better = work(sheet, study, target)
        except TooEntangled:
            raise Refusal(blocks_input.TOO_ENTANGLED(count=len(study.scheme.shared)), "improve") from None
        if better:
            _conclude(sheet, way, better, target, problem.gamma)
            curves.append((better.scheme.system, say.CURVES[way]))
        else:
            sheet.record(f"improved.{way}", say.WAYS[way], None, say.OUT_OF_REACH)
    if study.scheme.has_laws and len(curves) > 1:
        plot = plot_of(say.PLOT_CAPTION, curves)
        sheet.section(say.COMPARISON, say.SEE_PLOT(figure=plot), plot)
        if len(curves) > 2:
            sheet.write(_verdict(curves[1][0], curves[2][0]))


def _target(sheet: Worksheet, problem: Problem, study: Study) -> _Target:
    goal = problem.improve
    assert goal
    sheet.section(say.TARGET)
    if goal.factor and problem.gamma:
        life = GAMMA_LIFE.found(study.scheme.system.time_of_level(problem.gamma), HOURS)
        if not life.value:
            raise Refusal(blocks_input.NO_LIFE_TO_STRETCH, "improve")
        sheet.write(say.STRETCHED_LIFE)
        time = sheet.calculate(Symbol("t", say.REQUIRED_INDEX), Symbol("n").given(goal.factor) * life, HOURS)
        target = _Target(Moment.named(time), problem.gamma)
    else:
        assert goal.reliability
        target = _Target(Moment.given(problem.times[0]), goal.reliability)
    moment = target.moment
    sheet.answer("improved.t", say.REQUIRED_TIME, moment.time if moment.arguments else None, listed=bool(goal.factor))
    required = Symbol("P", say.REQUIRED_INDEX).given(target.level, PROBABILITY)
    now = chance(SYSTEM_RELIABILITY(*moment.arguments), study.scheme.system.chances(moment.hours))
    sheet.write(say.GAP(required=required.stated, now=now.stated))
    return target


def _by_units(sheet: Worksheet, study: Study, target: _Target) -> Study | None:
    scheme, time = study.scheme, target.moment.hours
    places = improvement.weakest_first(scheme.structure, scheme.system, time)
    table = _places_table(study, places, time)
    sheet.write((say.SEE_LINKS if isinstance(scheme.structure, Series) else say.SEE_ELEMENTS)(table=table))
    sheet.write(*([say.TYPES_CHANGE_TOGETHER] if scheme.repeats_names else []), table)
    for count in range(1, len(places) + 1):
        names = [name for name in scheme.units if any(name in place.names for place in places[:count])]
        if factor := improvement.least_factor(scheme.system, names, time, target.level):
            break
    else:
        sheet.remark(say.NO_FACTOR)
        return None
    sheet.write(say.WEAKEST if count == 1 else say.SEVERAL_WEAKEST(count=count))
    k = Symbol("k").found(factor)
    meanings = dict.fromkeys(say.LONGER_LIFE if scheme.units[name].p is None else say.SMALLER_Q for name in names)
    replaced = sum(scheme.counts[name] for name in names)
    units = (say.UNITS_OF_TYPES if replaced > len(names) else say.UNITS)(
        names=abridged(names), count=min(len(names), 2)
    )
    sheet.write(say.WHY_FACTOR(units=units, count=min(replaced, 2), meaning=[*meanings]), k.stated, say.NEW_DATA)
    better = replace(scheme, units={**scheme.units, **{n: scheme.units[n].bettered(Fraction(factor)) for n in names}})
    changed = [each for name in names for each in _work_data(sheet, name, scheme.units[name], better.units[name], k)]
    _record_units(sheet, better, factor, say.DATA(givens=[each.stated for each in changed]))
    return Study.of(better)


def _places_table(study: Study, places: Sequence[improvement.Place], time: float) -> Table:
    scheme, numerals = study.scheme, study.folding.names if study.folding else {}
    elements = scheme.system.element_chances(time)

    def row(place: improvement.Place) -> tuple[Cell, ...]:
        fold, name = Fold(decomposed(place.part, scheme.shared)), described(place.part)
        own = fold.chances({e: elements.get(e) or scheme.lives.of(e).chances(time) for e in fold.elements})
        if fold.whole in numerals:
            name = say.BLOCK(block=numerals[fold.whole], part=name)
        return name, probability(own), probability(place.potential)

    columns = (Column(say.PLACE), Column(say.OWN), Column(say.IF_PERFECT))
    return Table(say.PLACES_CAPTION, columns, tuple(map(row, places)))


def _work_data(sheet: Worksheet, name: str, old: BlockUnit, new: BlockUnit, k: Symbol) -> list[Symbol]:
    """Write the parameters of a unit that have changed, each with its formula where that is a plain one."""
    changed = []
    for before, after in zip(*(_data(name, unit) for unit in (old, new)), strict=True):
        if before.value == after.value:
            continue
        symbol = replace(after, mark=_MARKS["by_units"]).found(after.value, after.amount.unit)
        ratio = Fraction(after.value) / Fraction(before.value) if before.value else 0
        if old.p is not None:
            sheet.calculate(symbol, 1 - (1 - before) / k, PROBABILITY)
        elif ratio in (Fraction(k.value), 1 / Fraction(k.value)):
            sheet.calculate(symbol, k * before if ratio > 1 else before / k, after.amount.unit)
        else:
            sheet.write(symbol.stated)
        changed.append(symbol)
    return changed


def _data(name: str, unit: BlockUnit) -> list[Symbol]:
    return [*LawFormulas(unit, name).givens, *([idle_rate_of(name, unit.idle_rate)] if unit.idle_rate else [])]


def _by_spares(sheet: Worksheet, study: Study, target: _Target) -> Study | None:
    scheme, time = study.scheme, target.moment.hours

    untried: list[Standby] = []

    def element_chances(element: Structure) -> Chances | None:
        if isinstance(element, Standby) and element not in scheme.standby and not _is_affordable(scheme, element):
            untried.append(element)
            return None
        return scheme.lives.of(element).chances(time)

    steps = improvement.with_spares(scheme.structure, scheme.shared, element_chances, target.level, scheme.units)
    if untried:
        sheet.remark(say.STANDBY_NOT_GROWN(part=described(untried[0]), limit=_MOST_CONVOLVED_SPARES))
    if not steps:
        sheet.remark(say.NO_SPARES(limit=improvement.MOST_SPARES))
        return None
    rows = tuple(
        (str(number), described(step.place), described(step.spare), probability(step.chances))
        for number, step in enumerate(steps, 1)
    )
    titles = (say.STEP, say.SPARED_PLACE, say.SPARE)
    table = Table(say.STEPS_CAPTION, (*map(Column, titles), Column(SYSTEM_RELIABILITY(*target.moment.arguments))), rows)
    sheet.write(say.WHY_SPARES(table=table), table)
    copies = {copy: scheme.units[name] for copy, name in steps[-1].copies.items()}
    better = Study.of(Scheme(steps[-1].whole, {**scheme.units, **copies}, scheme.shared.union(copies)))
    if copies:
        sheet.write(say.COPIES(names=abridged(list(copies))))
    shown: Phrase | Code = Code(as_typed(better.scheme.structure))
    if is_drawable(better.scheme.structure):
        figure = figure_of(say.SPARED_CAPTION, better.scheme.structure)
        sheet.write(say.SEE_SPARED(figure=figure), figure)
        shown = say.IN_FIGURE(figure=figure)
    if better.folding:
        sheet.write(say.FOLD_AFRESH, *derivation(better.folding, better.elements, with_stages=False))
    added = [name for step in steps for name in units_of(step.spare)]
    _record_scheme(
        sheet, better.scheme, say.ADDED(units=in_a_row(counted(added)), form=min(len(added), 2), scheme=shown)
    )
    return better


def _is_affordable(scheme: Scheme, block: Standby) -> bool:
    lives = scheme.lives
    return bool(lives.closed_form(block)) or (lives.has_method(block) and block.spares <= _MOST_CONVOLVED_SPARES)


def _conclude(sheet: Worksheet, way: str, better: Study, target: _Target, gamma: Fraction | None) -> None:
    """Solve the improved system afresh, and hold it to the requirement."""
    sheet.write(say.SOLVE_AFRESH[way])
    scheme, name = better.scheme, f"improved.{way}.reliability"
    sheet.answer(
        name,
        say.REACHED[way],
        better.reliability_at(sheet, target.moment, replace(SYSTEM_RELIABILITY, mark=_MARKS[way])),
    )
    second = scheme.recounted(scheme.regridded.element_chances(target.moment.hours))[0]
    sheet.check(
        "second-method", say.CHECK_IMPROVED(reached=say.REACHED[way], method=better.second_method), {name: second}
    )
    sheet.confirm(name, "requirement", second >= target.level * (1 - CHECK_TOLERANCE), say.CHECK_REQUIREMENT)
    if gamma:
        life = replace(GAMMA_LIFE, mark=_MARKS[way]).found(scheme.system.time_of_level(gamma), HOURS)
        sheet.write(say.NEW_GAMMA_LIFE, life.stated)
        sheet.answer(f"improved.{way}.gamma_life", say.GAMMA_LIVES[way], life)


def _verdict(by_units: System, by_spares: System) -> Phrase:
    lives = [
        replace(MEAN_LIFE, mark=mark).found(each.mean_life(), HOURS)
        for each, mark in zip((by_units, by_spares), _MARKS.values(), strict=True)
    ]
    return say.VERDICT(by_units=lives[0].stated, by_spares=lives[1].stated)


def _record_units(sheet: Worksheet, scheme: Scheme, factor: float, shown: Phrase) -> None:
    sheet.record("improved.by_units.units", say.WAYS["by_units"], _as_keys(scheme.units), shown)
    sheet.record("improved.by_units.factor", say.WAYS["by_units"], factor, shown, listed=False)


def _record_scheme(sheet: Worksheet, scheme: Scheme, shown: Phrase) -> None:
    """A shared unit's spare is a new name, so `units` and `shared` come with a scheme that has shared units."""
    label = say.WAYS["by_redundancy"]
    sheet.record("improved.by_redundancy.scheme", label, as_typed(scheme.structure), shown)
    if scheme.shared:
        sheet.record("improved.by_redundancy.units", label, _as_keys(scheme.units), shown, listed=False)
        sheet.record("improved.by_redundancy.shared", label, sorted(scheme.shared), shown, listed=False)


def _as_keys(units: Mapping[str, BlockUnit]) -> Value:
    """The units as a problem file gives them."""

    def keys(unit: BlockUnit) -> Value:
        optional = {"shift": unit.shift or None, "idle_rate": unit.idle_rate}
        law = {} if unit.law == "exponential" else {"law": unit.law}
        return {**law, **unit.parameters, **{name: value for name, value in optional.items() if value is not None}}

    return {name: keys(unit) for name, unit in units.items()}
