"""A group's list of students, from CSV or Excel."""

import re
from dataclasses import dataclass
from pathlib import Path

from reliab_cli.locales import tables as say
from reliab_cli.reading.errors import InputError, Place
from reliab_cli.reading.nodes import Text
from reliab_cli.reading.sheets import Row, read_sheet

_HEADERS = {
    "id": re.compile(r"шифр|зач[её]т|билет|\bid\b|record book", re.I),
    "variant": re.compile(r"вариант|variant", re.I),
    "group": re.compile(r"^(учебная )?групп|^group", re.I),
    "teacher": re.compile(r"преподават|teacher", re.I),
    "student": re.compile(r"ф\.? ?и\.? ?о|фамил|^имя|отчеств|студент|обучающ|name|student", re.I),
}
_ANSWER = re.compile(r"[\w-]+(\.[^\s.][^.]*)+")
_TOTAL = re.compile(r"(итого|всего|total)\b", re.I)


@dataclass(frozen=True)
class Student:
    """`keys` are the `id`, `student`, `group` and `teacher` found; `answers` the filled cells under `task3.mttf`."""

    place: Place
    keys: dict[str, Text]
    answers: tuple[tuple[Text, Text], ...]

    def text(self, key: str) -> str:
        return self.keys[key].text if key in self.keys else ""


def read_roster(path: Path) -> list[Student]:
    """A row with no ID is kept, so that it is reported while the others are solved."""
    rows = read_sheet(path)
    header, body = _split(rows) or _split([list(column) for column in zip(*rows, strict=True)]) or _unheaded(rows)
    roles = [_role(cell.text) for cell in header]
    if "id" not in roles:
        roles = ["id" if role == "variant" else role for role in roles]
    if "id" not in roles:
        raise InputError.at(Place(str(path)), say.NO_ID_COLUMN)
    students = []
    for row in body:
        cells = [(role, title, cell) for role, title, cell in zip(roles, header, row, strict=True) if cell.text]
        keys = {role: cell for role, _, cell in reversed(cells) if role in ("id", "group", "teacher")}
        if names := [cell for role, _, cell in cells if role == "student"]:
            keys["student"] = Text(names[0].place, " ".join(name.text for name in names))
        is_repeated_header = [cell.text for cell in row] == [cell.text for cell in header]
        if {"id", "student"} & keys.keys() and not is_repeated_header and not _TOTAL.match(cells[0][2].text):
            answers = tuple((title, cell) for role, title, cell in cells if role == "answer")
            students.append(Student(Place(str(path), row[0].place.line), keys, answers))
    if not students:
        raise InputError.at(Place(str(path)), say.NO_STUDENTS)
    return students


def _role(header: str) -> str:
    if _ANSWER.fullmatch(header) and not _HEADERS["student"].match(header):
        return "answer"
    return next((role for role, pattern in _HEADERS.items() if pattern.search(header)), "")


def _split(rows: list[Row]) -> tuple[Row, list[Row]] | None:
    """The header and the rows under it. A title may name the IDs too, so the header is the last such row."""
    headers = [
        index
        for index, row in enumerate(rows)
        if any(_role(cell.text) in ("id", "variant") and not re.search(r"\d", cell.text) for cell in row)
    ]
    with_data = (i for i in headers if i + 1 not in headers)
    index = next(with_data, None)
    if index is None:
        return None
    # In a roster that runs along its rows, the row of IDs has its heading on the left and numbers after it.
    if sum(bool(re.search(r"\d", cell.text)) and not _role(cell.text) for cell in rows[index]) * 2 >= len(rows[index]):
        return None
    return rows[index], rows[index + 1 :]


def _unheaded(rows: list[Row]) -> tuple[Row, list[Row]]:
    """With no header, a roster is understood only if one column can be the IDs and at most one the names."""
    columns = list(zip(*rows, strict=True))
    numbering = [str(number) for number in range(1, len(rows) + 1)]
    numeric = [all(re.search(r"\d", cell.text) for cell in column) for column in columns]
    serial = len(columns) > 2 and [cell.text.rstrip(".") for cell in columns[0]] == numbering
    titles = ["" if serial and not index else "id" if is_id else "name" for index, is_id in enumerate(numeric)]
    if titles.count("id") != 1 or titles.count("name") > 1:
        titles = [""] * len(columns)
    return [Text(Place(), title) for title in titles], rows
