"""The mean time to failure of a scheme of exponential units: T = ∫P(t)dt."""

from collections.abc import Sequence

from reliab_cli.core.calculus import adaptive_area, area_under, gauss_lobatto
from reliab_cli.core.polynomial import ONE, Monomial, Polynomial, TooManyTerms
from reliab_cli.core.structure import Structure, units_of
from reliab_cli.core.system import Fold
from reliab_cli.locales import blocks as say
from reliab_cli.locales import terms
from reliab_cli.solution.formula import INFINITY, Expr, Integral, Symbol, as_expr, equation, exp, product, total
from reliab_cli.solution.units import HOURS, PER_HOUR
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.blocks.folding import Folding, reliability_of
from reliab_cli.solvers.blocks.problem import BlockSystem
from reliab_cli.solvers.notation import MEAN_LIFE, SYSTEM_RELIABILITY, TIME, signed_sum, written

MOST_WORKED_TERMS = 40
_MOST_EXPANDED_UNITS = 100

_DEFINITION = Integral(SYSTEM_RELIABILITY(TIME), TIME, as_expr(0), INFINITY)


def work_mean_life(sheet: Worksheet, system: BlockSystem, folding: Folding, rates: Sequence[Symbol]) -> Symbol:
    """Term by term where the expansion is short enough to write out, and by quadrature where it is not."""
    expansions = _expansions(system, folding)
    if expansions:
        _expand(sheet, system, folding, expansions)
        mttf = _integrate(sheet, expansions[system.structure], rates)
    else:
        mttf = MEAN_LIFE.found(area_under(system.survival, _shortest_life(system)), HOURS)
        sheet.section(terms.MTTF, say.TOO_MANY_TERMS, equation(mttf, _DEFINITION, mttf.amount))
    sheet.answer("mttf", terms.MTTF, mttf)

    if system.states:
        sheet.check("states", say.CHECK_RECURSION, {"mttf": system.states.mean_life(system.rates)})
    else:
        area = adaptive_area(system.survival, float(mttf.value), (), gauss_lobatto)
        sheet.check("quadrature", say.CHECK_QUADRATURE, {"mttf": area})
    sheet.slip("no-redundancy", say.SLIP_ALL_IN_SERIES, {"mttf": _shortest_life(system)})
    return mttf


def _shortest_life(system: BlockSystem) -> float:
    """The mean time to the first failure of any unit."""
    return 1 / sum(system.rates[name] for name in units_of(system.structure))


def _expansions(system: BlockSystem, folding: Folding) -> dict[Structure, Polynomial]:
    """The polynomial of each block and of the whole, or nothing if one is too long."""
    if system.size > _MOST_EXPANDED_UNITS:
        return {}
    variables = {name: (Polynomial.variable(n), ONE - Polynomial.variable(n)) for n, name in enumerate(system.units)}
    expansions = {}
    for part in (*folding.blocks(), system.structure):
        try:
            expansions[part] = Fold(part).chances(variables)[0]
        except TooManyTerms:
            return {}
        if len(expansions[part]) > MOST_WORKED_TERMS:
            return {}
    return expansions


def _expand(sheet: Worksheet, system: BlockSystem, folding: Folding, expansions: dict[Structure, Polynomial]) -> None:
    units = [folding.symbol(name) for name in system.units]
    known: dict[Structure, Expr] = dict(zip(system.units, units, strict=True))
    lines = []
    for part, polynomial in expansions.items():
        substituted = reliability_of(part, known)
        known[part] = written(polynomial, units)
        if substituted != known[part] or (part == system.structure and folding.stages):
            lines.append(equation(folding.symbol(part), substituted, known[part]))
    sheet.section(say.EXPANSION)
    if lines:
        sheet.write(say.WHY_EXPAND, *lines)


def _integrate(sheet: Worksheet, polynomial: Polynomial, rates: Sequence[Symbol]) -> Symbol:
    """∫c·exp(−Λt)dt = c/Λ for each term."""
    summands = polynomial.ordered()
    exponents = {monomial: total(power * rates[number] for number, power in monomial) for monomial, _ in summands}

    def exponential(size: Expr | int, monomial: Monomial) -> Expr:
        return product([size, exp(-(exponents[monomial] * TIME))])

    sheet.write(say.WHY_EXPONENTIALS, equation(SYSTEM_RELIABILITY(TIME), signed_sum(summands, exponential)))

    any_rate = Symbol("Λ")
    rule = equation(Integral(exp(-(any_rate * TIME)), TIME, as_expr(0), INFINITY), 1 / any_rate)
    sheet.section(terms.MTTF, say.WHY_INTEGRAL, equation(MEAN_LIFE, _DEFINITION), say.WHY_TERM_BY_TERM, rule)
    sheet.write(say.WHY_EXPONENTS)
    named = {
        monomial: sheet.calculate(any_rate[number], exponent, PER_HOUR)
        for number, (monomial, exponent) in enumerate(exponents.items(), 1)
    }
    sheet.write(say.THEN)
    return sheet.calculate(MEAN_LIFE, signed_sum(summands, lambda size, monomial: size / named[monomial]), HOURS)
