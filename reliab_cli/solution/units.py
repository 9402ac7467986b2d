"""The units in which results are stated."""

from dataclasses import dataclass

from reliab_cli.locales import terms
from reliab_cli.locales.phrase import Phrase


@dataclass(frozen=True)
class Unit:
    name: Phrase | None = None
    power: int = 1
    is_probability: bool = False


NUMBER = Unit()
PROBABILITY = Unit(is_probability=True)
PERCENT = Unit(terms.PERCENT)
HOURS = Unit(terms.HOUR)
PER_HOUR = Unit(terms.HOUR, power=-1)
