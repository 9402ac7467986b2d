"""One unit under one law: its measures at given times, its mean life and its percentile life."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from statistics import NormalDist

from reliab_cli.core.life_integrals import time_of_chances
from reliab_cli.locales import laws, terms
from reliab_cli.locales import lifetime as say
from reliab_cli.reading.errors import Refusal
from reliab_cli.reading.records import record
from reliab_cli.solution.evaluation import evaluate
from reliab_cli.solution.formula import Expr, Quantity, Symbol, equation, gamma, log
from reliab_cli.solution.model import Column, Solution, Table
from reliab_cli.solution.units import HOURS, PER_HOUR, PROBABILITY
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.lifetime import checks, slips
from reliab_cli.solvers.lifetime.measures import DENSITY, RELIABILITY, UNRELIABILITY, Measures, UnitWorking
from reliab_cli.solvers.lifetime.plots import life_plots
from reliab_cli.solvers.lifetime.problem import Lifetime
from reliab_cli.solvers.lifetimes import LawFormulas
from reliab_cli.solvers.notation import MEAN_LIFE, RATE, TIME, listed, plain, rate_of

_WORKED_TIMES = 3
_NOTABLE_SHARE_BELOW_ZERO = 1e-3
_GAMMA_LIFE = Symbol("t", "γ")
_AGE = Symbol("t", "0")

read = record(Lifetime)


def solve(unit: Lifetime) -> Solution:
    sheet = Worksheet(say.TITLE)
    _state(sheet, unit)
    unit = _with_its_law(sheet, unit)
    found = _measures(sheet, unit) if unit.t.values else []
    mean = _moments(sheet, unit)
    checks.check_measures(sheet, unit, found)
    checks.check_moments(sheet, unit, mean)
    if unit.gamma:
        _gamma_life(sheet, unit, Symbol("γ").given(unit.gamma, PROBABILITY))
    if unit.age is not None:
        _after_age(sheet, unit, unit.age)
    figures = life_plots(unit.distribution, RELIABILITY, DENSITY, RATE)
    sheet.section(say.PLOTS, say.SEE_PLOTS(first=figures[0], last=figures[-1]), *figures)
    slips.list_slips(sheet, unit, found)
    return sheet.finish()


def _state(sheet: Worksheet, unit: Lifetime) -> None:
    formulas = LawFormulas(unit)
    times = listed([TIME.given(time, HOURS).stated for time in unit.t.values] or [""])
    givens = [given.stated for given in formulas.givens]
    sheet.state(say.UNIT(law=formulas.name, givens=givens if unit.p is None else say.AT(p=givens, t=times)))
    wanted = [say.FIND_MEASURES(t=times)] if unit.t.values else []
    wanted.append(say.FIND_MOMENTS)
    if unit.gamma:
        wanted.append(say.FIND_GAMMA_LIFE(gamma=Symbol("γ").given(unit.gamma, PROBABILITY).stated))
    if unit.age is not None:
        wanted.append(say.FIND_CONDITIONAL(age=_AGE.given(unit.age, HOURS).stated))
    sheet.state(say.FIND(wanted=wanted))


def _with_its_law(sheet: Worksheet, unit: Lifetime) -> Lifetime:
    """Write the law out. A unit given by its probability at t comes back with the rate that this means."""
    sheet.section(say.LAW)
    if unit.p is not None:
        sheet.write(say.WHY_LOGARITHM)
        chance, time = Symbol("p").given(unit.p, PROBABILITY), TIME.given(unit.t.values[0], HOURS)
        rate = sheet.calculate(RATE, -(log(chance) / time), PER_HOUR)
        # As a mean life, so that λ goes on being printed as a computed value and not as a typed one.
        unit = replace(unit, p=None, mttf=1 / Fraction(rate.value))
    elif unit.law == "exponential" and not unit.rate:
        sheet.write(say.WHY_RATE)
        rate_of(sheet, unit, "")
    formulas = LawFormulas(unit)
    pairs = ((RELIABILITY, formulas.reliability(TIME)), (DENSITY, formulas.density(TIME)))
    sheet.write(say.FORMULAS(span=_span(unit)), *(equation(letter(TIME), each) for letter, each in pairs if each))
    if formulas.uses_phi:
        sheet.write(laws.MEANS_PHI)
    if unit.law == "triangular":
        sheet.write(say.OTHER_SIDE)
    if formulas.reliability(TIME) is None:
        sheet.write(say.INCOMPLETE_GAMMA)
    if unit.law == "normal" and (below := unit.distribution.chances(float(unit.shift))[1]) > _NOTABLE_SHARE_BELOW_ZERO:
        sheet.remark(say.BELOW_ZERO(share=Quantity(below, PROBABILITY)), say.HOW_TO_TRUNCATE)
    return unit


def _span(unit: Lifetime) -> object:
    """Where the formulas in letters hold, if not at every t."""
    if unit.low is None or unit.high is None:
        return say.FROM_SHIFT if unit.shift else ""
    peak = (unit.low + unit.high) / 2 if unit.mode is None else unit.mode
    end = peak if unit.law == "triangular" and peak > unit.low else unit.high
    return say.BETWEEN(start=plain(unit.shift + unit.low), end=Quantity(unit.shift + end, HOURS, given=True))


def _measures(sheet: Worksheet, unit: Lifetime) -> list[Measures]:
    sheet.section(say.MEASURES, say.WHY_MEASURES)
    found = []
    for position, time in enumerate(unit.t.values):
        if shown := position < _WORKED_TIMES:
            sheet.write(say.AT_TIME(t=TIME.given(time, HOURS).stated))
        found.append(UnitWorking(sheet, unit, shown=shown).measures(time))
    table = _table(unit.t.values, found) if len(found) > 1 else None
    if table:
        sheet.write(say.SEE_MEASURES(table=table), table)
    labels = {
        "reliability": terms.RELIABILITY,
        "unreliability": terms.UNRELIABILITY,
        "density": terms.DENSITY,
        "hazard": terms.HAZARD,
    }
    for name, label in labels.items():
        sheet.answer(name, label, unit.t.shaped([getattr(each, name) for each in found]), table=table)
    return found


def _table(times: Sequence[Fraction], found: Sequence[Measures]) -> Table:
    chances = (Column(letter(TIME)) for letter in (RELIABILITY, UNRELIABILITY))
    columns = (Column(TIME, HOURS), *chances, Column(DENSITY(TIME), PER_HOUR), Column(RATE(TIME), PER_HOUR))
    rows = (
        (plain(time), *(each and each.amount for each in (at.reliability, at.unreliability, at.density, at.hazard)))
        for time, at in zip(times, found, strict=True)
    )
    return Table(say.MEASURES_CAPTION, columns, tuple(rows))


def _moments(sheet: Worksheet, unit: Lifetime) -> Symbol:
    formulas = LawFormulas(unit)
    sheet.section(terms.MTTF)
    if unit.law == "weibull":
        gammas = (gamma(1 + order / formulas.letters["shape"]) for order in (1, 2))
        sheet.write(say.GAMMA_VALUES(values=listed([equation(each, Quantity(evaluate(each))) for each in gammas])))
    sheet.write(say.WHY_MOMENTS)
    mean = sheet.calculate(MEAN_LIFE, formulas.mean, HOURS)
    sd = sheet.calculate(Symbol("σ", "T"), formulas.sd, HOURS)
    sheet.answer("mttf", terms.MTTF, mean)
    sheet.answer("std", say.STD, sd)
    return mean


def _gamma_life(sheet: Worksheet, unit: Lifetime, level: Symbol) -> None:
    formulas, law, score = LawFormulas(unit), unit.distribution, Symbol("u")
    sheet.section(say.GAMMA_LIFE, say.WHY_GAMMA_LIFE)
    if unit.law == "normal" and law.survival(float(unit.shift)) < level.value:
        sheet.write(say.NO_GAMMA_LIFE)
        sheet.answer("gamma_life", say.GAMMA_LIFE, None)
        return
    if formulas.uses_phi:
        score = _normal_score(sheet, score, formulas.normal_level(level))
    if formula := formulas.time_at(level, score):
        life = sheet.calculate(_GAMMA_LIFE, formula, HOURS)
    else:
        life = _GAMMA_LIFE.found(_gamma_quantile(unit, Fraction(level.value)), HOURS)
        sheet.write(say.NUMERICAL_ROOT, life.stated)
    sheet.answer("gamma_life", say.GAMMA_LIFE, life)
    root = time_of_chances(law, float(level.value), float(1 - level.value))
    sheet.check("root", say.CHECK_ROOT, {"gamma_life": root})


def _normal_score(sheet: Worksheet, score: Symbol, level: Expr) -> Symbol:
    """The u for which Φ(u) is the level, as a table of Φ gives it."""
    sheet.write(say.WHY_SCORE)
    chance = sheet.calculate(Symbol("Φ")(score), level, PROBABILITY).value
    quantile = NormalDist().inv_cdf
    score = score.found(quantile(float(chance)) if chance < 0.5 else -quantile(float(1 - chance)))
    sheet.write(score.stated, say.HENCE)
    return score


def _gamma_quantile(unit: Lifetime, level: Fraction) -> float:
    from scipy.special import gammainccinv, gammaincinv

    shape = float(unit.parameters["shape"])
    scaled = gammainccinv(shape, float(level)) if level < 0.5 else gammaincinv(shape, float(1 - level))
    return float(unit.shift + scaled * (unit.scale or 1 / unit.parameters["rate"]))


def _after_age(sheet: Worksheet, unit: Lifetime, age: Fraction) -> None:
    """P(t | t₀) = P(t₀ + t)/P(t₀)."""
    sheet.section(say.CONDITIONAL, say.WHY_CONDITIONAL)
    survived = UnitWorking(sheet, unit).reliability(age)
    if not float(survived.value):
        raise Refusal(say.NOBODY_SO_OLD(age=age), "age")
    found = []
    for position, time in enumerate(unit.t.values):
        shown = position < _WORKED_TIMES
        later = UnitWorking(sheet, unit, shown=shown).reliability(age + time)
        target = RELIABILITY(plain(age), plain(age + time))
        found.append(sheet.calculate(target, later / survived, PROBABILITY, shown=shown))
    if unit.is_exponential:
        sheet.write(say.NO_MEMORY)
    sheet.answer("conditional_reliability", say.CONDITIONAL, unit.t.shaped(found))
    checks.check_conditional(sheet, unit, age, found)
