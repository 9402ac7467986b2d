"""What stands beside a sheet's times: which units failed, and which were withdrawn."""

import re
from collections.abc import Iterator, Sequence

from reliab_cli.locales import samples as say
from reliab_cli.reading.columns import Column, is_total
from reliab_cli.reading.errors import InputError, excerpt
from reliab_cli.reading.nodes import Text
from reliab_cli.reading.sheets import Row

_WITHDRAWN = re.compile(
    r"цензур|снят|приостан|\bисправ|\bработа(ет|л)|работоспособ|годен|(не|нет|без) отказ"
    r"|censor|withdr|suspen|surviv|running|working|\bok\b|(not|no) fail",
    re.I,
)
_FAILED = re.compile(r"отказ|неисправ|fail", re.I)
_STATUS_HEADER = re.compile(r"статус|состояние|исход|событие|status|state|event|отказ(ал)?\W*$|failed\W*$", re.I)
_YES, _NO = {"1", "+", "да", "истина", "yes", "y", "true"}, {"0", "-", "нет", "ложь", "no", "n", "false"}
_LETTERS = {"s": True, "c": True, "*": True, "f": False}
_SUMMARY = re.compile(r"средн(ее|яя)|ско\b|дисперс|медиан|mean\b|average|sd$|std|variance|median", re.I)


def withdrawn_among(times: Sequence[Column], sheet: Sequence[Row]) -> set[str]:
    """The addresses of the withdrawn units' times. Labels that say nothing of a unit's state are passed over."""
    withdrawn, marked = set(), set()
    for owner, labels in _labels(times, sheet):
        if _is_status(labels):
            if (first := owner.cells[0]) in marked:
                raise InputError.at(labels.cells[0].place, say.TWO_STATUSES)
            marked.add(first)
            pairs = zip(owner.cells, _meanings(labels), strict=True)
            withdrawn |= {time.place.key for time, is_withdrawn in pairs if is_withdrawn}
        else:
            _refuse_misleading(labels)
    return withdrawn


def _labels(times: Sequence[Column], sheet: Sequence[Row]) -> Iterator[tuple[Column, Column]]:
    """Each other line of the sheet that runs along the times, with the column of times before it, cell for cell."""
    first, *others = times[0].cells
    is_sideways = bool(others) and others[0].place.line == first.place.line
    lines: Sequence[Sequence[Text]] = sheet if is_sideways else list(zip(*sheet, strict=True))
    spots = {cell.place.key: (number, step) for number, line in enumerate(lines) for step, cell in enumerate(line)}
    owners = {spots[column.cells[0].place.key][0]: column for column in times}
    owner = times[0]
    for number, line in enumerate(lines):
        owner = owners.get(number, owner)
        steps = [spots[cell.place.key][1] for cell in owner.cells]
        # A subheading among the times may well say that those below it were withdrawn.
        skipped = (line[step] for step in sorted(set(range(steps[0], steps[-1])) - set(steps)))
        if stray := next((cell for cell in skipped if cell.text), None):
            raise InputError.at(stray.place, say.NOT_A_TIME(typed=excerpt(stray.text)))
        header = next((cell.text for cell in reversed(line[: steps[0]][-2:]) if cell.text), "")
        labels = Column(header, tuple(line[step] for step in steps))
        if number not in owners and any(cell.text for cell in labels.cells):
            yield owner, labels


def _is_status(labels: Column) -> bool:
    texts = {cell.text.casefold() for cell in labels.cells}
    # Units may be named by letters too, so letters count only where they are few.
    by_letters = ("f" in texts and len(texts) <= 3) or texts in ({"s", ""}, {"c", ""}) or "*" in texts
    by_words = any(_WITHDRAWN.match(text) or _FAILED.match(text) for text in texts)
    by_header = _STATUS_HEADER.match(labels.header) or _WITHDRAWN.match(labels.header)
    return not labels.is_headed_as_serial and bool(by_header or by_letters or by_words or texts <= {*_YES, *_NO, ""})


def _meanings(status: Column) -> list[bool]:
    """For each cell, whether its unit was withdrawn."""
    known = _answers(status.header) | _LETTERS
    found = []
    for cell in status.cells:
        text = cell.text.casefold()
        if text not in known and (_WITHDRAWN.match(text) or _FAILED.match(text)):
            known[text] = bool(_WITHDRAWN.match(text))
        if text and text not in known:
            is_answer = text in _YES | _NO
            fault = say.WHICH_STATUS(typed=cell.text) if is_answer else say.UNKNOWN_STATUS(typed=excerpt(cell.text))
            raise InputError.at(cell.place, fault)
        found.append(known.get(text))
    if None in found and True not in found and "" not in known:
        raise InputError.at(status.cells[found.index(None)].place, say.NO_STATUS)
    return [bool(each) for each in found]


def _answers(header: str) -> dict[str, bool]:
    """Whether a yes or a no under this header means a withdrawal."""
    if _WITHDRAWN.search(header) or _FAILED.search(header):
        yes = bool(_WITHDRAWN.search(header))
        return dict.fromkeys(_YES, yes) | dict.fromkeys({*_NO, ""}, not yes)
    # As in statistical packages, a status of 1 is a failure; a plus marks a withdrawal, as it does after a time.
    return {"+": True} | ({"1": False, "0": True} if re.search("статус|событ|status|event", header, re.I) else {})


def _refuse_misleading(labels: Column) -> None:
    """Labels that show a number not to be a time to failure in the column's unit."""
    for cell in labels.cells:
        if _SUMMARY.match(cell.text) or is_total(cell):
            raise InputError.at(cell.place, say.SUMMARY_AMONG_TIMES(typed=excerpt(cell.text)))
    texts = {cell.text for cell in labels.cells}
    if max(map(len, texts)) > 1 and all(Column(f", {text}", ()).time_unit for text in texts):
        raise InputError.at(labels.cells[0].place, say.UNITS_APART)
