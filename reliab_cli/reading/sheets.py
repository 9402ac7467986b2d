"""CSV, TSV and Excel files as rows of text cells."""

import csv
import io
import re
import zipfile
import zlib
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from reliab_cli.locales import tables as say
from reliab_cli.reading import limits, notes
from reliab_cli.reading.errors import InputError, Place
from reliab_cli.reading.files import decoded, read_bytes
from reliab_cli.reading.nodes import Text
from reliab_cli.solution.model import Remark

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

Row = list[Text]
_Lines = list[tuple[int, list[str]]]

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CELL_ADDRESS = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"[^>/]*>')
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9:.]{8,}")
_SAMPLE_LINES = 200
# Columns A to Z of the longest list.
_MOST_AREA = 27 * limits.LIST_LENGTH


def read_sheet(path: Path) -> list[Row]:
    """The first sheet with more than one number, and so no mere cover, with a remark if there are others."""
    sheets = read_sheets(path)
    with_numbers = (name for name, rows in sheets.items() if sum(c.text[:1].isdigit() for row in rows for c in row) > 1)
    name = next(with_numbers, next(iter(sheets)))
    if others := [other for other in sheets if other != name]:
        notes.make(Remark(say.ONE_SHEET(file=path.name, sheet=name, others=others)))
    return sheets[name]


def read_sheets(path: Path) -> dict[str, list[Row]]:
    """Every visible sheet that holds something, by name. A text file is one sheet."""
    content, place = read_bytes(path), Place(str(path))
    is_workbook = content.startswith((_ZIP, _OLD_EXCEL))
    raw = _workbook_sheets(content, place) if is_workbook else {"": _text_rows(decoded(content, place), place)}
    sheets = {name: rows for name, lines in raw.items() if (rows := _trimmed(lines, place, name * (len(raw) > 1)))}
    if not sheets:
        raise InputError.at(place, say.EMPTY_TABLE)
    return sheets


def is_date(cell: Text) -> bool:
    """Whether Excel holds a date here, as it does when `1-10` is typed."""
    return bool(_DATE.fullmatch(cell.text))


def _trimmed(lines: _Lines, place: Place, sheet: str) -> list[Row]:
    """The rows that hold something, without the columns that hold nothing, all of one length."""
    prefix = f"{sheet}!" if sheet else ""
    filled = [(number, cells) for number, raw in lines if any(cells := [" ".join(cell.split()) for cell in raw])]
    columns = sorted({column for _, cells in filled for column, cell in enumerate(cells) if cell})
    if len(filled) * len(columns) > limits.CELLS:
        raise InputError.at(place, say.TOO_MANY_CELLS(limit=limits.CELLS))
    return [
        [
            Text(
                Place(place.file, number, f"{prefix}{_letters(column)}{number}"),
                cells[column] if column < len(cells) else "",
            )
            for column in columns
        ]
        for number, cells in filled
    ]


def _text_rows(text: str, place: Place) -> _Lines:
    if text.count("\n") > limits.CELLS:
        raise InputError.at(place, say.TOO_MANY_CELLS(limit=limits.CELLS))
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        text, separator = "\n" + text[declared.end() :], declared[1]
    else:
        separator = _separator([line for line in text.split("\n") if line.strip()][:_SAMPLE_LINES])
    if separator == " ":
        return list(enumerate(map(_spaced_cells, text.split("\n")), 1))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        return [(reader.line_num, cells) for cells in reader]
    except csv.Error:
        raise InputError.at(Place(place.file, reader.line_num), say.BAD_CSV) from None


def _separator(lines: list[str]) -> str:
    """The first separator that most lines have. A comma comes last, since it may be a decimal mark."""
    unquoted = [re.sub(r'"[^"]*"', "x", line) for line in lines]
    numeric = [line for line in unquoted if re.match(r"\s*[0-9]", line)] or unquoted
    for separator in "\t;|":
        if 2 * sum(separator in line for line in numeric) > len(numeric):
            return separator
    if all(re.search(r"[0-9] +[0-9]", line) and not re.search(", |[0-9] [0-9]{3}", line) for line in numeric):
        return " "
    return "," if 2 * sum("," in line for line in numeric) > len(numeric) and not _one_column(unquoted) else " "


def _one_column(lines: list[str]) -> bool:
    """Whether some line is a lone whole number, so that the commas of the others are decimal marks."""
    return any(line.strip().isdigit() for line in lines)


def _spaced_cells(line: str) -> list[str]:
    """Split at wide gaps if there are any, else at each space before a number that does not end an interval."""
    wide = re.split(r" {2,}", line.strip())
    cells = wide if len(wide) > 1 else re.split(r"(?<![-–—…]) (?=[0-9])", line.strip())
    return [cell.strip('"') for cell in cells]


def _workbook_sheets(content: bytes, place: Place) -> dict[str, _Lines]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        if content.startswith(_ZIP):
            _refuse_if_huge(zipfile.ZipFile(io.BytesIO(content)), place)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [each.name for each in workbook.sheets_metadata if each.visible == SheetVisibleEnum.Visible]
        return {name: _sheet_lines(workbook.get_sheet_by_name(name)) for name in names}
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError):
        raise InputError.at(place, say.BAD_WORKBOOK) from None


def _sheet_lines(sheet: "CalamineSheet") -> _Lines:
    rows = [[_cell_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        # Words merged down a column, such as a group's name, hold for each of its rows. A count does not.
        if top < len(rows) and left < len(rows[top]) and any(map(str.isalpha, rows[top][left])):
            for row in rows[top + 1 : bottom + 1]:
                row[left] = rows[top][left]
    return list(enumerate(rows, 1))


def _refuse_if_huge(archive: zipfile.ZipFile, place: Place) -> None:
    """A small workbook can unpack to gigabytes, or hold one far cell that makes its sheet that large in memory."""
    too_large = InputError.at(place, say.TOO_MANY_CELLS(limit=limits.CELLS))
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        raise too_large
    area = 0
    for name in archive.namelist():
        addresses = _CELL_ADDRESS.findall(archive.read(name)) if "worksheets/" in name else []
        height = max((int(row) for _, row in addresses), default=0)
        width = max((26 ** len(letters) for letters, _ in addresses), default=0)
        area += height * width
        if area > _MOST_AREA:
            raise too_large


def _cell_text(cell: object) -> str:
    if isinstance(cell, date):
        return f"{cell:%Y-%m-%d %H:%M:%S}"
    # Excel keeps 15 digits, and stores the ID 47 as 47.0.
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
