"""Readers of single values and lists. A reader takes a node and returns a checked value, or raises InputError."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeVar

from reliab_cli.locales import reading
from reliab_cli.locales import values as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.reading import limits, notes
from reliab_cli.reading.dimensions import Dimension, parse_unit
from reliab_cli.reading.errors import Faults, InputError, Refusal, excerpt, located
from reliab_cli.reading.lists import items_of, number_items
from reliab_cli.reading.nodes import Node, Text, text_of
from reliab_cli.reading.numbers import parse_number
from reliab_cli.reading.spelling import key_form, unknown
from reliab_cli.solution.formula import Quantity
from reliab_cli.solution.model import Remark
from reliab_cli.solution.rounding import Precision, is_exact, rounded
from reliab_cli.solution.units import HOURS, NUMBER, PER_HOUR

T = TypeVar("T")
Reader = Callable[[Node], T]

_UNITS = {Dimension.TIME: HOURS, Dimension.RATE: PER_HOUR}


def read(reader: Reader[T], node: Node) -> T:
    """Read a node, making the notes that it carries."""
    notes.make(*node.notes)
    with located(node.place):
        return reader(node)


def quantity(node: Node, wanted: Dimension | None = None) -> Quantity:
    """A number in hours, per hour or plain, whichever unit it was typed in. A conversion makes a remark."""
    typed = text_of(node)
    number = parse_number(typed)
    dimension, factor = wanted, Fraction(1)
    if rest := number.rest.strip(" ."):
        if not any(char.isalpha() or char == "%" for char in rest) or rest[0] in "*^+-,":
            raise Refusal(say.NOT_A_NUMBER(typed=excerpt(typed)))
        dimension, factor = parse_unit(rest)
    if wanted and dimension and dimension is not wanted:
        raise Refusal(say.WRONG_DIMENSION(typed=excerpt(typed), given=dimension.value, wanted=wanted.value))
    value = Quantity(number.value * factor, _UNITS.get(dimension, NUMBER) if dimension else NUMBER, given=True)
    if number.could_be_thousands:
        thousands = typed.replace(",", "", 1)
        notes.make(Remark(say.COMMA_IS_DECIMAL(typed=typed, value=value, thousands=thousands)))
    elif factor != 1 and number.value and dimension is not Dimension.SHARE:
        sign = "=" if is_exact(value, rounded(value, Precision())) else "≈"
        notes.make(Remark(say.CONVERTED(typed=typed, sign=sign, value=value)))
    return value


@dataclass(frozen=True)
class Measure:
    """A reader of numbers of one dimension, none of them negative."""

    dimension: Dimension
    above_zero: bool = False
    at_most_one: bool = False

    def __call__(self, node: Node) -> Fraction:
        value, typed = Fraction(quantity(node, self.dimension).value), excerpt(text_of(node))
        if self.at_most_one and not 0 <= value <= 1:
            percent = 1 < value <= 100 and "%" not in typed
            raise Refusal((say.PROBABILITY_IN_PERCENT if percent else say.NOT_A_PROBABILITY)(typed=typed))
        if value < 0 or (self.above_zero and not value):
            raise Refusal((say.NOT_POSITIVE if self.above_zero else say.NEGATIVE)(typed=typed))
        return value


time = Measure(Dimension.TIME)
duration = replace(time, above_zero=True)
rate = Measure(Dimension.RATE)
positive_rate = replace(rate, above_zero=True)
share = Measure(Dimension.SHARE)
probability = replace(share, at_most_one=True)
amount = Measure(Dimension.COUNT)
positive_number = replace(share, above_zero=True)
positive_probability = replace(probability, above_zero=True)


def signed_number(node: Node) -> Fraction:
    return Fraction(quantity(node, Dimension.SHARE).value)


def whole(node: Node) -> int:
    """0, 1, 2, …"""
    value = amount(node)
    if value.denominator != 1:
        raise Refusal(say.NOT_WHOLE(typed=excerpt(text_of(node))))
    return int(value)


def count(node: Node) -> int:
    value = replace(amount, above_zero=True)(node)
    if value.denominator != 1 or re.fullmatch(r"[1-9][0-9]{0,2}\.000", text_of(node)):
        raise Refusal(say.NOT_WHOLE(typed=excerpt(text_of(node))))
    return int(value)


def line(node: Node) -> str:
    """A user's own words, on one line and with no control characters."""
    text = text_of(node)
    if len(text) > limits.TEXT_LENGTH:
        raise Refusal(reading.TEXT_TOO_LONG(limit=limits.TEXT_LENGTH))
    return "".join(filter(str.isprintable, " ".join(text.split())))


def choice(*names: str, message: Phrase = say.UNKNOWN_CHOICE, also: Mapping[str, str] | None = None) -> Reader[str]:
    spellings = {key_form(spelling): name for spelling, name in ({n: n for n in names} | dict(also or {})).items()}

    def reader(node: Node) -> str:
        if key_form(text_of(node)) not in spellings:
            raise Refusal(unknown(message, text_of(node), names))
        return spellings[key_form(text_of(node))]

    return reader


def flag(node: Node) -> bool:
    return choice("true", "false", also={"yes": "true", "да": "true", "no": "false", "нет": "false"})(node) == "true"


def list_of(reader: Reader[T]) -> Reader[tuple[T, ...]]:
    return lambda node: _each(reader, items_of(node), node)


def numbers(reader: Reader[T]) -> Reader[tuple[T, ...]]:
    def read_list(node: Node) -> tuple[T, ...]:
        items = number_items(node)
        assert not isinstance(items, Text)
        return _each(reader, items, node)

    return read_list


@dataclass(frozen=True)
class Times:
    """The times at which answers are wanted. Those answers are lists if the times were given as one."""

    values: tuple[Fraction, ...] = ()
    is_list: bool = False

    def shaped(self, results: Sequence[T]) -> list[T] | T:
        return list(results) if self.is_list else results[0]


def times(node: Node) -> Times:
    items = number_items(node, may_be_one=True)
    if isinstance(items, Text):
        return Times((time(items),))
    if len(items) > limits.TIMES:
        raise Refusal(reading.LIST_TOO_LONG(count=len(items), limit=limits.TIMES))
    return Times(_each(time, items, node), is_list=True)


def _each(reader: Reader[T], items: list[Node], listing: Node) -> tuple[T, ...]:
    if not items:
        raise InputError.at(listing.place, reading.EMPTY_LIST)
    results = []
    with Faults() as faults:
        for item in items:
            with faults.caught():
                results.append(read(reader, item))
    return tuple(results)
