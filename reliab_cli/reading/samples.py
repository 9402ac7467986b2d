"""Times to failure, typed as a list or kept in a sheet. A time marked `30*` or `30+` is a unit withdrawn at 30."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from reliab_cli.locales import reading, tables
from reliab_cli.locales import samples as say
from reliab_cli.reading import notes, values
from reliab_cli.reading.columns import Column, number_columns, path_named_by
from reliab_cli.reading.errors import Faults, InputError, Place, excerpt
from reliab_cli.reading.lists import number_items
from reliab_cli.reading.nodes import Node, Text, text_of
from reliab_cli.reading.sheets import Row, is_date, read_sheet
from reliab_cli.solution.model import Remark

_PLAIN = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,17})?")
_MARK = re.compile(r"\s*[*+]\s*(?=$|[^\W\d])")
# The star of `30* 45` is a mark, and that of `3* 10^4` a product.
_AFTER_A_MARK = re.compile(r"(?<=[0-9]\*) (?=[0-9])(?!10 ?[-^])")
_TOTAL = re.compile(r"итог|всего|сумм|total|sum\b|[Σ∑]", re.I)
_LONE_NUMBER = re.compile(r"[0-9][0-9.,]*[*+]?")
_SERIAL_HEADER = re.compile(r"№|#|номер|^(i|no?\.?|id|index|unit)$", re.I)
_WITHDRAWN = r"цензур|снят|приостан|исправ|работа(ет|л)|не отказ|нет отказ|censor|withdr|suspen|surviv|running|not fail"
_WITHDRAWN_HEADER = re.compile(_WITHDRAWN, re.I)
_FAILED_HEADER = re.compile(r"отказ|статус|событ|fail|status|event", re.I)
_WITHDRAWN_CELL = re.compile(rf"{_WITHDRAWN}|[sc*+]$", re.I)
_FAILED_CELL = re.compile(r"отказ|fail|f$|$", re.I)


@dataclass(frozen=True)
class Lives:
    failures: tuple[float, ...] = ()
    withdrawn: tuple[float, ...] = ()


def typed_lives(node: Node) -> Lives:
    items = number_items(node)
    assert not isinstance(items, Text)
    if not items:
        raise InputError.at(node.place, reading.EMPTY_LIST)
    pieces = (Text(item.place, piece) for item in items for piece in _AFTER_A_MARK.split(text_of(item)))
    return _lives((piece, "", False) for piece in pieces)


def lives_in_file(node: Node) -> Lives:
    """One column of times, with or without one of statuses; or a table of times folded into several columns."""
    path = path_named_by(node)
    columns, rows = number_columns(path), read_sheet(path)
    _refuse_lost_numbers(rows, columns)
    columns = [column for column in columns if not _is_serial(column)] or columns[-1:]
    flags = [column for column in columns[1:] + columns[:1] if _is_status(column)][: len(columns) - 1]
    times = [column for column in columns if column not in flags]
    if not times:
        raise InputError.at(Place(str(path)), say.NO_TIMES_IN_FILE)
    if len({column.header for column in times}) > 1 or (flags and len(columns) > 2):
        headers = [excerpt(column.header) or "—" for column in columns[:6]]
        raise InputError.at(columns[-1].cells[0].place, say.WHICH_COLUMN(headers=headers))
    withdrawn = _flagged(times[0], flags[0]) if flags else _worded(rows, times)
    unit = _unit_of(times[0])
    cells = (cell for column in times for cell in column.cells if cell.text)
    lives = _lives((cell, unit, cell in withdrawn) for cell in cells)
    counts = {"failures": len(lives.failures), "withdrawn": len(lives.withdrawn), "columns": len(times)}
    notes.make(Remark(say.FILE_READ(file=path.name, **counts)))
    return lives


def _lives(cells: Iterable[tuple[Text, str, bool]]) -> Lives:
    """From each time's text, the unit it is in unless it names one, and whether it is known to be withdrawn."""
    failures: list[float] = []
    withdrawn: list[float] = []
    with Faults() as faults, notes.collected() as conversions:
        for cell, unit, is_withdrawn in cells:
            text, marks = _MARK.subn(" ", cell.text, count=1)
            kept, text = withdrawn if marks or is_withdrawn else failures, text.strip()
            if _PLAIN.fullmatch(text) and unit in ("", "h", "ч"):
                kept.append(float(text))
            elif is_date(cell):
                faults.add(cell.place, tables.DATE_CELL(typed=text[:10]))
            else:
                with faults.caught():
                    typed = f"{text} {unit}" if unit and text[-1:].isdigit() else text
                    kept.append(float(values.read(values.time, Text(cell.place, typed))))
    # The times are converted alike, so one remark shows it.
    notes.make(*conversions[:1])
    return Lives(tuple(failures), tuple(withdrawn))


def _unit_of(times: Column) -> str:
    """The unit in a header. Reading a zero under it refuses a header in kilometres, or one with a multiplier."""
    with notes.collected():
        replace(times, cells=(replace(times.cells[0], text="0"),)).times()
    return times.time_unit


def _refuse_lost_numbers(rows: Sequence[Row], columns: Sequence[Column]) -> None:
    """A number outside the columns found, other than a serial number or a total, would be a time lost in silence."""
    taken = {cell.place.key for column in columns for cell in column.cells}
    body = (row for row in rows if not any(_TOTAL.match(cell.text) for cell in row))
    left = [cell for row in body for cell in row if cell.place.key not in taken and _LONE_NUMBER.fullmatch(cell.text)]
    for number, cell in enumerate(left, 1):
        if cell.text.rstrip(".") != str(number):
            raise InputError.at(cell.place, say.OUTSIDE_THE_TABLE(typed=cell.text))


def _is_serial(column: Column) -> bool:
    texts = [cell.text.rstrip(".") for cell in column.cells]
    if _SERIAL_HEADER.search(column.header):
        return True
    is_whole = len(texts) > 2 and all(text.isdecimal() and len(text) < 10 for text in texts)
    return is_whole and not column.time_unit and all(int(b) - int(a) == 1 for a, b in pairwise(texts))


def _is_status(column: Column) -> bool:
    return {cell.text for cell in column.cells} <= {"0", "1", ""}


def _flagged(times: Column, status: Column) -> set[Text]:
    """The cells of the withdrawn units, by a column of 0 and 1 whose header says what 1 means."""
    ones_are_withdrawn = bool(_WITHDRAWN_HEADER.search(status.header))
    if not (ones_are_withdrawn or _FAILED_HEADER.search(status.header)):
        raise InputError.at(status.cells[0].place, say.WHICH_STATUS)
    ones = {cell for cell, flag in zip(times.cells, status.cells, strict=False) if flag.text == "1"}
    return ones if ones_are_withdrawn else set(times.cells) - ones


def _worded(sheet: Sequence[Row], times: Sequence[Column]) -> set[Text]:
    """The cells of the withdrawn units, by a column of words such as `failed` and `withdrawn` beside the times."""
    if len(times) > 1:
        return set()
    by_line = {cell.place.line: cell for cell in times[0].cells}
    first, last = min(by_line), max(by_line)
    rows = [row for row in sheet if first <= row[0].place.line <= last]
    if stray := next((row for row in rows if row[0].place.line not in by_line), None):
        cell = next(cell for cell in stray if cell.text)
        raise InputError.at(cell.place, say.NOT_A_TIME(typed=excerpt(cell.text)))
    for words in zip(*rows, strict=True):
        if len(by_line) > 1 and any(_WITHDRAWN_CELL.match(word.text) for word in words):
            if odd := next(
                (w for w in words if not (_WITHDRAWN_CELL.match(w.text) or _FAILED_CELL.match(w.text))), None
            ):
                raise InputError.at(odd.place, say.UNKNOWN_STATUS(typed=excerpt(odd.text)))
            return {by_line[word.place.line] for word in words if _WITHDRAWN_CELL.match(word.text)}
    return set()
