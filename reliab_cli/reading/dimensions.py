"""The units that may follow a number, in Russian and English."""

import re
from enum import Enum
from fractions import Fraction

from reliab_cli.locales import values as say
from reliab_cli.reading.errors import Refusal
from reliab_cli.reading.spelling import key_form, plain_signs, unknown


class Dimension(Enum):
    TIME = say.A_TIME
    RATE = say.A_RATE
    SHARE = say.A_SHARE
    COUNT = say.A_COUNT


_SPELLINGS = {
    Fraction(1, 3600): "с сек секунда секунды секунд секунду секундах s sec second seconds",
    Fraction(1, 60): "мин минута минуты минут минуту минутах min mins minute minutes",
    Fraction(1): "ч час часа часов часы часах h hr hrs hour hours",
    Fraction(24): "сут сутки суток д дн день дня дней дни днях сутках d day days",
    Fraction(168): "нед неделя недели недель неделю неделях wk week weeks",
    Fraction(730): "мес месяц месяца месяцев месяцы месяцах mo month months",
    Fraction(8760): "г год года годы лет годах y yr yrs year years",
}
_TIME_NAMES = {name: hours for hours, names in _SPELLINGS.items() for name in names.split()}
_HOURS = {key_form(name): hours for name, hours in _TIME_NAMES.items()}
_OTHERS = {
    "%": (Dimension.SHARE, Fraction(1, 100)),
    "fit": (Dimension.RATE, Fraction(1, 10**9)),
    **{key_form(name): (Dimension.COUNT, Fraction(1)) for name in ("шт", "штук", "ед", "pcs")},
}
_EVENTS = (
    r"(?:отк|заяв|треб|вызов|клиент|покупател|чел|машин|автомоб|поезд|состав|детал|шт)\w*\.?"
    r"|(?:failure|repair|customer|call|arrival|job|car|train)s?"
)
_RATE = re.compile(
    rf"(?:(?:1|{_EVENTS})?\s*(?:/|в\s|per\s)\s*(?P<after>[^\W\d]+))|"
    r"(?P<before>[^\W\d]+)\.?\s*\^?[({]?-1[)}]?"
)
_THOUSANDS = re.compile(r"(?:тыс\.?|тысяч[аи]?|thousand)\s*(?=[^\W\d])")


def parse_unit(typed: str) -> tuple[Dimension, Fraction]:
    """The dimension, and the factor that turns the value into hours, per hour or a plain number."""
    text = plain_signs(typed).casefold().strip(" .()")
    text += ")" * text.count("(")
    if key_form(text) in _OTHERS:
        return _OTHERS[key_form(text)]
    if rate := _RATE.fullmatch(text):
        return Dimension.RATE, 1 / _hours(rate["after"] or rate["before"])
    if thousands := _THOUSANDS.match(text):
        return Dimension.TIME, 1000 * _hours(text[thousands.end() :])
    return Dimension.TIME, _hours(text)


def is_unit(typed: str) -> bool:
    try:
        parse_unit(typed)
    except Refusal:
        return False
    return True


def _hours(name: str) -> Fraction:
    if not name.isalpha() or key_form(name) not in _HOURS:
        russian = bool(re.search("[а-я]", name))
        common = ["ч", "час", "мин", "сек", "сут", "год"] if russian else ["h", "hours", "min", "sec", "days", "years"]
        raise Refusal(unknown(say.UNKNOWN_MEASURE, name, common))
    return _HOURS[key_form(name)]
