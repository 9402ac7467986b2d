"""Independent events: the probability that a given number of them occur."""

import math
from collections.abc import Sequence
from itertools import combinations

from reliab_cli.core.occurrences import counts_by_halves, counts_one_by_one
from reliab_cli.locales import probability as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.solution.formula import Binomial, Expr, Real, Symbol, equation, product, total
from reliab_cli.solution.model import Column, Solution, Table
from reliab_cli.solution.units import PROBABILITY
from reliab_cli.solution.worksheet import Worksheet
from reliab_cli.solvers.probability.problem import Events

P = Symbol("P")
P_OF_A = P(Symbol("A"))
_K = Symbol("k")
_MOST_EVENTS_LISTED, _MOST_PRODUCTS, _MOST_COUNTS_WORKED = 12, 10, 8
# A probability below this is not found as 1 less another.
_LEAST_BY_COMPLEMENT = 1e-6


def solve(problem: Events) -> Solution:
    sheet = Worksheet(say.EVENTS_TITLE)
    sheet.state(described(problem), say.FIND_EVENT(event=asked(problem)) if problem.wanted else say.FIND_DISTRIBUTION)
    sheet.section(say.NUMBER_OF_EVENTS)
    counts, chance = work_events(sheet, problem, P_OF_A)
    rows = tuple((str(count), each.amount) for count, each in enumerate(counts))
    table = Table(say.COUNTS_CAPTION, (Column(_K), Column(_letter(problem)(_K))), rows)
    sheet.write(say.SEE_COUNTS(table=table), table)

    second = counts_by_halves(problem.events)
    if chance:
        sheet.answer("probability", say.PROBABILITY, chance)
        sheet.check("halves", say.CHECK_HALVES, {"probability": by_halves(problem)})
        _note_slips(sheet, problem, counts)
    sheet.answer("distribution", say.COUNTS_CAPTION, {str(k): each for k, each in enumerate(counts)}, table=table)
    sheet.check("halves", say.CHECK_HALVES, {"distribution": {str(k): each for k, each in enumerate(second)}})
    return sheet.finish()


def described(problem: Events) -> Phrase:
    givens, count = _chances(problem), len(problem.events)
    if problem.are_equal:
        return say.EQUAL_EVENTS(count=count, chance=givens[0].stated)
    if count > _MOST_EVENTS_LISTED:
        return say.MANY_EVENTS(count=count, first=[each.stated for each in givens[:3]], last=givens[-1].stated)
    return say.EVENTS(count=count, chances=[each.stated for each in givens])


def asked(problem: Events) -> Phrase:
    least, most = problem.wanted[0], problem.wanted[-1]
    if least == most:
        return say.EXACTLY(count=least)
    if most == len(problem.events):
        return say.AT_LEAST(count=least)
    return say.BETWEEN(least=least, most=most) if least else say.AT_MOST(count=most)


def by_halves(problem: Events) -> float:
    counts = counts_by_halves(problem.events)
    return math.fsum(counts[count] for count in problem.wanted)


def work_events(sheet: Worksheet, problem: Events, target: Symbol) -> tuple[list[Symbol], Symbol | None]:
    """The probability of each number of events, and that of the numbers wanted as `target`."""
    size, letter, numeric = len(problem.events), _letter(problem), counts_one_by_one(problem.events)
    others = [count for count in range(size + 1) if count not in problem.wanted]
    sizeable = math.fsum(numeric[count] for count in problem.wanted) > _LEAST_BY_COMPLEMENT
    by_complement = len(others) < len(problem.wanted) and sizeable and bool(others)
    needed = others if by_complement or not problem.wanted else list(problem.wanted)
    in_lines = problem.are_equal or (
        size <= _MOST_EVENTS_LISTED and all(math.comb(size, count) <= _MOST_PRODUCTS for count in needed)
    )
    counts = [letter(count).found(value, PROBABILITY) for count, value in enumerate(numeric)]
    sheet.write(say.COUNT_IS(letter=letter(_K)))
    if in_lines:
        occurs, fails = _chances(problem), _complements(sheet, problem)
        sheet.write(say.WHY_BERNOULLI if problem.are_equal else say.WHY_PRODUCTS)
        shown = needed if len(needed) <= _MOST_COUNTS_WORKED else [max(needed, key=numeric.__getitem__)]
        for count in range(size + 1):
            if problem.are_equal or count in needed or math.comb(size, count) <= _MOST_PRODUCTS:
                formula = _exactly(problem, count, occurs, fails)
                counts[count] = sheet.calculate(letter(count), formula, PROBABILITY, shown=count in shown)
    else:
        before = P["i−1"]
        recurrence = equation(P["i"](_K), before(_K) * (1 - Symbol("p", "i")) + before(_K - 1) * Symbol("p", "i"))
        sheet.write(say.WHY_RECURRENCE, recurrence)
    if not problem.wanted:
        return counts, None
    summed = [counts[count] for count in needed]
    sheet.write(say.WHY_COMPLEMENT if by_complement else say.WHY_ADD if len(needed) > 1 else say.HENCE)
    formula = 1 - total(summed) if by_complement else total(summed)
    chance = sheet.calculate(target, formula, PROBABILITY, shown=len(needed) <= _MOST_EVENTS_LISTED)
    if len(needed) > _MOST_EVENTS_LISTED:
        sheet.write(chance.stated)
    return counts, chance


def _letter(problem: Events) -> Symbol:
    return P[len(problem.events)]


def _chances(problem: Events) -> list[Symbol]:
    if problem.are_equal:
        return [Symbol("p").given(problem.events[0], PROBABILITY)]
    return [Symbol("p")[number].given(chance, PROBABILITY) for number, chance in enumerate(problem.events, 1)]


def _complements(sheet: Worksheet, problem: Events) -> list[Symbol]:
    sheet.write(say.WHY_NOT_OCCURRING)
    return [sheet.calculate(Symbol("q", each.index), 1 - each, PROBABILITY) for each in _chances(problem)]


def _exactly(problem: Events, count: int, occurs: Sequence[Symbol], fails: Sequence[Symbol]) -> Expr:
    size = len(problem.events)
    if problem.are_equal:
        powers = [letter**power for letter, power in ((occurs[0], count), (fails[0], size - count)) if power]
        return product([Binomial(size, count) if 0 < count < size else 1, *powers])
    outcomes = combinations(range(size), count)
    return total(product(occurs[i] if i in chosen else fails[i] for i in range(size)) for chosen in outcomes)


def _note_slips(sheet: Worksheet, problem: Events, counts: Sequence[Symbol]) -> None:
    def slip(name: str, text: Phrase, value: Real) -> None:
        sheet.slip(name, text, {"probability": value})

    size, wanted = len(problem.events), problem.wanted
    if wanted == range(1, size + 1):
        slip("added", say.SLIP_ADDED, sum(problem.events))
        slip("multiplied", say.SLIP_MULTIPLIED, counts[-1].value)
    if len(wanted) > 1:
        bound = wanted[0] or wanted[-1]
        slip("exactly", say.SLIP_EXACTLY, counts[bound].value)
        slip("strict", say.SLIP_STRICT, sum(counts[count].value for count in wanted if count != bound))
    if problem.are_equal:
        slip("one-order", say.SLIP_ONE_ORDER, sum(counts[count].value / math.comb(size, count) for count in wanted))
