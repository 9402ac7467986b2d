"""Reliability growth in testing: each test, with the mends that follow it, cuts the chance of failure alike."""

import math
from dataclasses import dataclass
from decimal import Context, localcontext
from fractions import Fraction

from reliab_cli.locales import growth as say
from reliab_cli.locales import terms
from reliab_cli.reading import values
from reliab_cli.reading.errors import Refusal
from reliab_cli.reading.records import key, record
from reliab_cli.solution.evaluation import as_decimal
from reliab_cli.solution.figures import Axis, Curve, Figure, Plot
from reliab_cli.solution.formula import Expr, Symbol, equation, exp, log
from reliab_cli.solution.model import Solution
from reliab_cli.solution.units import PROBABILITY
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.common.notation import listed, plain

_TESTS = Symbol("n")
_RELIABILITY = Symbol("P")
_TARGET = Symbol("P", say.TARGET_INDEX)
_POINTS = 100
_MANY_DIGITS = Context(prec=400)


@dataclass(frozen=True)
class Growth:
    q0: Fraction = key(values.probability)
    b: Fraction = key(values.positive_number)
    tests: int | None = key(values.whole, default=None, also=["n"])
    target: Fraction | None = key(values.probability, default=None)

    def __post_init__(self) -> None:
        if self.tests is None and self.target is None:
            raise Refusal(say.NOTHING_ASKED)
        if self.target == 1 and self.q0:
            raise Refusal(say.PERFECT_TARGET, "target")

    @property
    def givens(self) -> tuple[Symbol, Symbol]:
        return Symbol("q", "0").given(self.q0, PROBABILITY), Symbol("b").given(self.b)

    def reliability(self, tests: Symbol) -> Expr:
        """P(n) = 1 − q₀·exp(−bn)."""
        q0, b = self.givens
        return 1 - q0 * exp(-(b * tests))


read = record(Growth)


def solve(growth: Growth) -> Solution:
    sheet = Worksheet(say.TITLE)
    q0, b = growth.givens
    wanted = [] if growth.tests is None else [say.FIND_RELIABILITY(n=_TESTS.given(growth.tests).stated)]
    if growth.target is not None:
        wanted.append(say.FIND_TESTS(target=_TARGET.given(growth.target, PROBABILITY).stated))
    sheet.state(say.STATEMENT(q0=q0.stated, b=b.stated), say.FIND(wanted=listed(wanted)))
    sheet.section(say.MODEL, say.WHY_MODEL, equation(_RELIABILITY(_TESTS), growth.reliability(_TESTS)))
    if growth.tests is not None:
        _reliability(sheet, growth, growth.tests)
    needed = 0 if growth.target is None else _tests_needed(sheet, growth, growth.target)
    figure = _plot(growth, max(growth.tests or 0, needed))
    sheet.section(say.PLOT, say.SEE_PLOT(figure=figure), figure)
    return sheet.finish()


def _reliability(sheet: Worksheet, growth: Growth, tests: int) -> None:
    sheet.section(terms.RELIABILITY, say.WHY_RELIABILITY)
    sheet.answer("reliability", terms.RELIABILITY, _after(sheet, growth, tests))
    sheet.check("recurrence", say.CHECK_FACTOR, {"reliability": 1 - _failure_chance(growth, tests)})
    without_q0 = -math.expm1(-growth.b * tests)
    sheet.slip("no-q0", say.SLIP_NO_Q0, {"reliability": without_q0})
    sheet.slip("q0-as-p0", say.SLIP_Q0_AS_P0, {"reliability": 1 - (1 - growth.q0) * (1 - without_q0)})


def _tests_needed(sheet: Worksheet, growth: Growth, target: Fraction) -> int:
    """The least whole n at or above ln(q₀/(1 − P))/b."""
    (q0, b), needed = growth.givens, 0
    sheet.section(say.TESTS_NEEDED)
    if 1 - growth.q0 >= target:
        sheet.write(say.ALREADY_THERE)
        _after(sheet, growth, 0)
    else:
        sheet.write(say.WHY_LOGARITHM)
        root = sheet.calculate(_TESTS, log(q0 / (1 - _TARGET.given(target, PROBABILITY))) / b).value
        needed = math.ceil(root)
        sheet.write(say.WHY_ROUND_UP(n=needed))
        _after(sheet, growth, needed - 1)
        _after(sheet, growth, needed)
        sheet.slip("rounded-down", say.SLIP_ROUNDED_DOWN, {"tests_needed": needed - 1})
        sheet.slip("common-logarithm", say.SLIP_LG, {"tests_needed": math.ceil(root / math.log(10))})
    sheet.answer("tests_needed", say.TESTS_NEEDED, _TESTS.given(needed))
    is_enough, is_least = _failure_chance(growth, needed) <= 1 - target, not needed
    is_least = is_least or _failure_chance(growth, needed - 1) > 1 - target
    sheet.confirm("tests_needed", "recurrence", is_enough and is_least, say.CHECK_LEAST)
    return needed


def _after(sheet: Worksheet, growth: Growth, tests: int) -> Symbol:
    return sheet.calculate(_RELIABILITY(plain(tests)), growth.reliability(_TESTS.given(tests)), PROBABILITY)


def _failure_chance(growth: Growth, tests: int) -> Fraction:
    """q₀·kⁿ, where k = exp(−b) is what one test leaves of the chance of failure."""
    with localcontext(_MANY_DIGITS, Emin=-999):
        return growth.q0 * Fraction((-as_decimal(growth.b)).exp() ** tests if tests else 1)


def _plot(growth: Growth, most_tests: int) -> Figure:
    end = max(1.2 * most_tests, 3 / float(growth.b))
    tests = tuple(end * step / _POINTS for step in range(_POINTS + 1))
    chances = tuple(1 - growth.q0 * math.exp(-growth.b * count) for count in tests)
    curves = [Curve(tests, chances)]
    if growth.target is not None:
        level = Curve((0.0, end), (float(growth.target),) * 2, label=_TARGET)
        curves = [Curve(tests, chances, label=_RELIABILITY(_TESTS)), level]
    return Figure(say.CAPTION, Plot(Axis(_TESTS), Axis(_RELIABILITY(_TESTS)), tuple(curves)))
