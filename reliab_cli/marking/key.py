"""A batch's answer key, as CSV for Excel and as Markdown."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reliab_cli.locales import marking as say
from reliab_cli.locales.phrase import Language
from reliab_cli.marking.claims import targets
from reliab_cli.render import Settings, markdown
from reliab_cli.render.words import Words
from reliab_cli.solution.formula import Quantity
from reliab_cli.solution.model import Report, Table

_CSV_DIGITS = 10
_STAND_IN_MARK = "\\*"


@dataclass(frozen=True)
class KeyAnswer:
    """A `headline` answer is one that the solution's own list of answers prints."""

    problem: str
    path: str
    quantity: Quantity | None
    stand_in: bool
    headline: bool


@dataclass(frozen=True)
class KeyRow:
    file: str
    student: str
    student_id: str
    variant: str
    answers: tuple[KeyAnswer, ...]

    @staticmethod
    def of(report: Report, file: str) -> "KeyRow":
        answers = tuple(
            KeyAnswer(
                target.solution.name,
                target.inner,
                None if target.value is None else Quantity(float(target.value), target.answer.unit),
                target.rests_on_stand_in,
                target.answer.listed and not isinstance(target.answer.shown, Table),
            )
            for target in targets(report)
        )
        return KeyRow(file, report.title_page.student, report.student_id, report.variant, answers)


def key_as_csv(rows: Sequence[KeyRow], language: Language) -> bytes:
    """A row a report and a column an answer, headline ones first, under the names that `reliab check` reads."""
    answers = [answer for row in rows for answer in row.answers]
    order = {name: rank for rank, name in enumerate(dict.fromkeys((a.problem, a.path.split(".")[0]) for a in answers))}
    ranked = sorted(answers, key=lambda a: (not a.headline, order[a.problem, a.path.split(".")[0]]))
    columns = list(dict.fromkeys(map(_column, ranked)))
    lines: list[Sequence[str | float | None]] = [[*(title.text(language) for title in say.KEY_COLUMNS), *columns]]
    for row in rows:
        values = {_column(answer): float(answer.quantity.value) for answer in row.answers if answer.quantity}
        stand_ins = " ".join(_column(answer) for answer in row.answers if answer.stand_in)
        lines.append([row.student, row.student_id, row.variant, row.file, stand_ins, *map(values.get, columns)])
    return for_excel(lines)


def key_as_markdown(rows: Sequence[KeyRow], settings: Settings) -> bytes:
    """A table a task, with its headline answers."""
    words = Words(settings)
    groups: dict[str, list[tuple[KeyRow, dict[str, KeyAnswer]]]] = {}
    for row in rows:
        for problem in dict.fromkeys(answer.problem for answer in row.answers):
            headline = {each.path: each for each in row.answers if each.problem == problem and each.headline}
            groups.setdefault(problem, []).append((row, headline))

    def cell(answer: KeyAnswer | None) -> str:
        return words.text(answer.quantity) + _STAND_IN_MARK * answer.stand_in if answer else ""

    parts = [f"# {words.text(say.KEY_TITLE)}"]
    if any(answer.stand_in for row in rows for answer in row.answers):
        parts.append(f"{_STAND_IN_MARK} {words.text(say.KEY_STAND_IN)}")
    for problem, members in groups.items():
        paths = list(dict.fromkeys(path for _, headline in members for path in headline))
        header = [words.text(say.WHO), words.text(say.VARIANT), *map(markdown.escaped, paths)]
        lines = (
            [markdown.escaped(row.student or row.file), row.variant, *(cell(headline.get(path)) for path in paths)]
            for row, headline in members
        )
        parts += [
            f"## {markdown.escaped(problem)}",
            markdown.table(header, lines, [True] + [False] * (len(header) - 1)),
        ]
    return ("\n\n".join(parts) + "\n").encode()


def for_excel(lines: Iterable[Sequence[str | float | None]]) -> bytes:
    """CSV as Russian Excel opens it: UTF-8 with a mark, semicolons and decimal commas."""
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=";").writerows([_excel_cell(cell) for cell in line] for line in lines)
    return buffer.getvalue().encode("utf-8-sig")


def _excel_cell(cell: str | float | None) -> str:
    if isinstance(cell, str):
        # Excel would run the first kind as a formula, and turn the second into a date or round it.
        is_formula = cell.startswith(("=", "+", "-", "@"))
        is_mangled = re.fullmatch(r"[0-9]+([-./][0-9]+)+|[0-9]{12,}", cell)
        return f"'{cell}" if is_formula or is_mangled else cell
    return "" if cell is None else f"{cell:.{_CSV_DIGITS}G}".replace(".", ",") if math.isfinite(cell) else "inf"


def _column(answer: KeyAnswer) -> str:
    return f"{answer.problem}.{answer.path}"
