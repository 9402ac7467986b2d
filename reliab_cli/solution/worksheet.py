"""The sheet on which a solver writes its working, line by line."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reliab_cli.locales import report as say
from reliab_cli.locales.phrase import Phrase, Wording
from reliab_cli.solution.calculation import Calculation
from reliab_cli.solution.formula import Expr, Real, Symbol
from reliab_cli.solution.model import Answer, Check, Heading, Remark, Slip, Solution, Step, Table, Value, flattened
from reliab_cli.solution.units import NUMBER, Unit

# Two methods in double precision agree far better than this; a wrong formula does far worse.
CHECK_TOLERANCE = 1e-8
_UNDERFLOW = 1e-290

Result = Symbol | Sequence["Result"] | Mapping[str, "Result"] | None


class Worksheet:
    def __init__(self, title: Wording) -> None:
        self._title = title
        self._statement: list[Step] = []
        self._steps: list[Step] = []
        self._answers: dict[str, Answer] = {}
        self._checks: list[Check] = []
        self._slips: list[Slip] = []

    def state(self, *steps: Step) -> None:
        """Add to the statement of the problem."""
        self._statement += steps

    def write(self, *steps: Step) -> None:
        """Add to the working."""
        self._steps += steps

    def section(self, heading: Phrase, *steps: Step) -> None:
        self.write(Heading(heading), *steps)

    def remark(self, text: Phrase, hint: Phrase | None = None) -> None:
        self.write(Remark(text, hint))

    def calculate(
        self, target: Symbol, formula: Expr, unit: Unit = NUMBER, *, sign: str = "=", shown: bool = True
    ) -> Symbol:
        """Evaluate the formula and return `target` with that value. Unless `shown`, no line is written."""
        calculation = Calculation.of(target, formula, unit, sign)
        if shown:
            self.write(calculation)
        return calculation.result

    def answer(
        self, name: str, label: Phrase, result: Result, *, table: Table | None = None, listed: bool = True
    ) -> None:
        """Record an answer in the shape of `result`. With a `table`, the list of answers points to it."""
        symbols = tuple(_symbols(result))
        unit = symbols[0].amount.unit if symbols else NUMBER
        self._answers[name] = Answer(name, label, _value(result), unit, table or symbols, listed)

    def record(self, name: str, label: Phrase, value: Value, shown: Phrase | Table, *, listed: bool = True) -> None:
        """Record an answer that no symbol holds, such as a scheme, a list of names or a long column."""
        self._answers[name] = Answer(name, label, value, NUMBER, shown, listed)

    def check(self, method: str, text: Phrase, second: Mapping[str, Value]) -> None:
        """Compare recorded answers with the values that a `second` method gave for them."""
        for name, expected in second.items():
            ours, theirs = (dict(flattened(value, name)) for value in (self._answers[name].value, expected))
            same = ours.keys() == theirs.keys() and all(_agree(ours[path], theirs[path]) for path in ours)
            self.confirm(name, method, same, say.CHECK_AGREES(method=text))

    def confirm(self, name: str, method: str, ok: bool, text: Phrase) -> None:
        """Record a check that is not a plain comparison, such as a bound or a residual."""
        self._checks.append(Check(name, method, ok, text))

    def slip(self, slip_id: str, text: Phrase, mistaken: Mapping[str, Value]) -> None:
        """Record what a known mistake would give for some of the answers."""
        self._slips += (Slip(slip_id, name, value, text) for name, value in mistaken.items())

    def finish(self) -> Solution:
        return Solution(
            self._title,
            tuple(self._statement),
            tuple(self._steps),
            tuple(self._answers.values()),
            tuple(self._checks),
            tuple(self._slips),
        )


def _value(result: Result) -> Value:
    if isinstance(result, Mapping):
        return {name: _value(item) for name, item in result.items()}
    if isinstance(result, Sequence):
        return tuple(map(_value, result))
    return result.value if result else None


def _symbols(result: Result) -> Iterator[Symbol]:
    if isinstance(result, Symbol):
        yield result
    elif result:
        for item in result.values() if isinstance(result, Mapping) else result:
            yield from _symbols(item)


def _agree(ours: Real | None, theirs: Real | None) -> bool:
    if ours is None or theirs is None:
        return ours is theirs
    return math.isclose(ours, theirs, rel_tol=CHECK_TOLERANCE, abs_tol=_UNDERFLOW)
