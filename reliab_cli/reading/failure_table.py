"""A life test's table of failures, found in a sheet: by rows or by columns, under a title, above a totals line."""

import re
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from reliab_cli.locales import reading
from reliab_cli.locales import tables as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.reading import limits, notes, values
from reliab_cli.reading.dimensions import Dimension, parse_unit
from reliab_cli.reading.errors import Faults, InputError, Place, Refusal
from reliab_cli.reading.nodes import Node, Text, text_of
from reliab_cli.reading.sheets import Row, read_sheet
from reliab_cli.reading.spelling import plain_signs
from reliab_cli.solution.model import Remark

_INTERVAL = re.compile(
    r"[\[(]?(?:от |from )?([0-9][0-9 .,]*?) ?(?:-+|\.\.+|…|÷|;|до|to) ?([0-9][0-9 .,]*?) ?([^\W\d]+\.?)?[\])]?", re.I
)
_TOTAL = re.compile(r"итог|всего|сумм|total|sum\b|[Σ∑]", re.I)
_SERIAL = re.compile(r"№|#|номер|^(i|no?\.|n п/п|index)$", re.I)
_FAILURES = re.compile(r"отказ|fail|^[Δ∆d]?n_?i?(\(?[Δ∆d]t_?i?\)?)?(,.*)?$", re.I)
_NOT_PER_INTERVAL = re.compile(r"накоп|нараста|исправ|работоспос|остал|cumul|surviv|working|remain|^n ?\(t\)", re.I)
_DERIVED = re.compile(r"интенсивн|частота|вероятн|наработ|врем|rate|density|probab|time", re.I)


@dataclass(frozen=True)
class FailureTable:
    """`edges` is None where the table holds the counts alone."""

    failures: tuple[Fraction, ...]
    edges: tuple[Fraction, ...] | None


@dataclass(frozen=True)
class _Column:
    header: str
    cells: list[Text]
    total: Text | None


def failure_table(node: Node) -> FailureTable:
    """Read the file that a `data` key names, relative to the problem file."""
    path = Path(node.place.file).parent / text_of(node).replace("\\", "/")
    rows = read_sheet(path)
    # A column of counts makes each row's conversion remark redundant: the header's unit is noted once.
    with notes.collected() as found:
        table, how = _interpreted(_columns(_upright(rows), Place(str(path))))
    notes.make(Remark(say.TABLE_READ(file=path.name, count=len(table.failures), failures=sum(table.failures), how=how)))
    notes.make(*found[:1])
    return table


def _is_value(cell: Text) -> bool:
    return bool(re.match(r"[\[(]?(?:от |from )?[-−]?[.,]?[0-9]", cell.text, re.I))


def _is_interval(cell: Text) -> bool:
    return len(cell.text) < limits.NUMBER_LENGTH and bool(_INTERVAL.fullmatch(plain_signs(cell.text)))


def _upright(rows: list[Row]) -> list[Row]:
    """Turn a table that runs along its rows so that it runs down its columns."""
    valued = [row for row in rows if any(map(_is_value, row[1:])) or (len(row) == 1 and _is_value(row[0]))]
    if not valued:
        return rows
    intervals = [sum(map(_is_interval, row)) for row in valued]
    if any(intervals):
        sideways = sum(map(bool, intervals)) == 1 and max(intervals) > 1
    else:
        labelled = not any(_is_value(row[0]) for row in valued)
        sideways = labelled or len(valued) < min(3, len(valued[0]) - 1)
    return [list(column) for column in zip(*valued, strict=True)] if sideways else rows


def _columns(rows: list[Row], place: Place) -> list[_Column]:
    is_data = [all(_is_value(cell) for cell in row if cell.text) and any(cell.text for cell in row) for row in rows]
    if not any(is_data):
        raise InputError.at(place, say.NO_FAILURES)
    # A lone number in a title, such as a year, is no row of a wider table.
    widest = max(sum(bool(cell.text) for cell in row) for row, data in zip(rows, is_data, strict=True) if data)
    first = next(
        i
        for i, row in enumerate(rows)
        if _is_value(row[0]) or sum(map(_is_value, row)) >= max(widest - 1, 2) or is_data[i]
    )
    body = rows[first:]
    totals = next((row for row in body if any(_TOTAL.match(cell.text) for cell in row)), None)
    body = [row for row in body if row is not totals and any(map(_is_value, row))]
    if len(body) > limits.LIST_LENGTH:
        raise InputError.at(place, reading.LIST_TOO_LONG(count=len(body), limit=limits.LIST_LENGTH))
    columns = []
    for index in range(len(rows[0])):
        cells = [row[index] for row in body]
        while cells and not cells[-1].text:
            cells.pop()
        header = next((row[index].text for row in reversed(rows[max(first - 2, 0) : first]) if row[index].text), "")
        if any(map(_is_value, cells)):
            columns.append(_Column(header, cells, totals[index] if totals and _is_value(totals[index]) else None))
    return columns


def _interpreted(columns: list[_Column]) -> tuple[FailureTable, Phrase]:
    if len(columns) > 1 and _is_serial(columns[0], len(columns)):
        columns = columns[1:]
    ranged = [index for index, column in enumerate(columns) if any(map(_is_interval, column.cells))]
    if ranged:
        # A printed table is often folded into several pairs of columns side by side.
        groups = [columns[start:end] for start, end in pairwise([*ranged, len(columns)])]
        spans = [span for times, *_ in groups for span in _spans(times)]
        failures = [n for times, *rest in groups for n in _failures(rest or columns[: ranged[0]], times)]
        return FailureTable(tuple(failures), _edges(spans)), say.AS_INTERVALS
    if len(columns) == 1:
        return FailureTable(tuple(_failures(columns, columns[0])), None), say.AS_COUNTS
    if _FAILURES.search(columns[0].header) and not _DERIVED.search(columns[0].header):
        columns = [*columns[1:], columns[0]]
    if len(columns) > 2 and not _FAILURES.search(columns[1].header):
        starts, ends = (_numbers(column, values.time, _hours_in(column.header)) for column in columns[:2])
        failures = _failures(columns[2:], columns[0])
        if len(starts) != len(ends):
            raise InputError.at(columns[1].cells[-1].place, say.RAGGED)
        return FailureTable(
            tuple(failures), _edges(list(zip(columns[1].cells, starts, ends, strict=True)))
        ), say.AS_INTERVALS
    return _from_moments(columns[0], columns[1:])


def _is_serial(column: _Column, column_count: int) -> bool:
    counts_up = [cell.text.rstrip(".") for cell in column.cells] == [str(i + 1) for i in range(len(column.cells))]
    return counts_up and (bool(_SERIAL.search(column.header)) or (column_count > 2 and not _hours_named(column.header)))


def _from_moments(times: _Column, others: list[_Column]) -> tuple[FailureTable, Phrase]:
    """One time a row: the ends of the intervals, unless it plainly holds their starts or middles."""
    moments = _numbers(times, values.time, _hours_in(times.header))
    if not moments[0] and others[0].cells[0].text in ("", "0", "-", "–", "—"):
        rest = [_Column(column.header, column.cells[1:], column.total) for column in (times, *others)]
        if len(moments) > 1 and moments[1]:
            return _from_moments(rest[0], rest[1:])
    failures = _failures(others, times)
    steps = {later - earlier for earlier, later in pairwise(moments)}
    step = steps.pop() if len(steps) == 1 else None
    if step and moments[0] in (0, step / 2):
        ends, how = [moment + step - moments[0] for moment in moments], say.AS_MIDDLES if moments[0] else say.AS_STARTS
    else:
        ends, how = moments, say.AS_ENDS
    return FailureTable(tuple(failures), _edges(list(zip(times.cells, [Fraction(0), *ends], ends, strict=False)))), how


def _failures(candidates: list[_Column], times: _Column) -> list[Fraction]:
    usable = [column for column in candidates if not _NOT_PER_INTERVAL.search(column.header)]
    named = [column for column in usable if _FAILURES.search(column.header) and not _DERIVED.search(column.header)]
    if len(named or usable) != 1:
        place = (candidates or [times])[0].cells[0].place
        raise InputError.at(place, say.WHICH_COLUMN if usable else say.NOT_PER_INTERVAL if candidates else say.RAGGED)
    (column,) = named or usable
    if len(column.cells) != len(times.cells):
        longer = max(column.cells, times.cells, key=len)
        raise InputError.at(longer[-1].place, say.RAGGED)
    failures = _numbers(column, values.amount)
    if column.total and values.read(values.amount, column.total) != sum(failures):
        raise InputError.at(column.total.place, say.WRONG_TOTAL(typed=column.total.text, total=sum(failures)))
    return failures


def _numbers(column: _Column, reader: values.Reader[Fraction], unit: str = "") -> list[Fraction]:
    found = []
    with Faults() as faults:
        for cell in column.cells:
            if not cell.text or re.match(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", cell.text):
                faults.add(cell.place, say.DATE_CELL(typed=cell.text) if cell.text else say.EMPTY_CELL)
                continue
            with faults.caught():
                text = f"{cell.text} {unit}" if cell.text[-1].isdigit() else cell.text
                found.append(values.read(reader, Text(cell.place, text)))
    return found


def _spans(column: _Column) -> list[tuple[Text, Fraction, Fraction]]:
    starts, ends = [], []
    with Faults() as faults:
        for cell in column.cells:
            if _is_interval(cell) and (interval := _INTERVAL.fullmatch(plain_signs(cell.text))):
                start, end, unit = interval.groups("")
                starts.append(Text(cell.place, f"{start} {unit}".strip()))
                ends.append(Text(cell.place, f"{end} {unit}".strip()))
            else:
                is_date = re.match(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", cell.text)
                faults.add(cell.place, (say.DATE_CELL if is_date else say.NOT_AN_INTERVAL)(typed=cell.text))
    unit = _hours_in(column.header)
    bounds = (_numbers(_Column("", cells, None), values.time, unit) for cells in (starts, ends))
    return list(zip(column.cells, *bounds, strict=True))


def _edges(spans: list[tuple[Text, Fraction, Fraction]]) -> tuple[Fraction, ...]:
    with Faults() as faults:
        for cell, start, end in spans:
            if end <= start:
                faults.add(cell.place, say.BACKWARD_INTERVAL(start=start, end=end))
        for (_, _, end), (cell, start, _) in pairwise(spans):
            if start != end:
                faults.add(cell.place, say.GAP(end=end, start=start))
    return (spans[0][1], *(end for _, _, end in spans))


def _hours_named(header: str) -> bool:
    return bool(_hours_in(header))


def _hours_in(header: str) -> str:
    """The unit of time that a header such as `Δt, мин` or `time (days)` names, if it names one."""
    unit = re.search(r"(?:^|[,(\[/_]| in| в) ?((?:тыс\.? ?)?[^\W\d_]+)\.?[)\]]?$", header[-40:])
    try:
        return unit[1] if unit and len(header) > 1 and parse_unit(unit[1])[0] is Dimension.TIME else ""
    except Refusal:
        return ""
