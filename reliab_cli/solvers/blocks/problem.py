"""The inputs of `blocks`: a scheme and the units that it names."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from reliab_cli.core import enumeration
from reliab_cli.core.laws import from_exposure
from reliab_cli.core.structure import Chances, Structure, units_of, with_units
from reliab_cli.core.system import Fold
from reliab_cli.locales import blocks as say
from reliab_cli.locales import structures
from reliab_cli.reading import schemes, values
from reliab_cli.reading.catalogue import Catalogue, catalogue
from reliab_cli.reading.components import Component, component
from reliab_cli.reading.errors import Refusal
from reliab_cli.reading.nodes import Node
from reliab_cli.reading.records import key, record
from reliab_cli.reading.spelling import unknown
from reliab_cli.reading.values import Times

_read_unit = component(Component)


@dataclass(frozen=True)
class _Keys:
    scheme: Structure = key(schemes.scheme)
    units: Catalogue[Component] = key(catalogue(lambda _name: _read_unit))
    t: Times = key(values.times, default=Times())

    def __post_init__(self) -> None:
        for name in units_of(self.scheme):
            if not self.units.find(name):
                raise Refusal(unknown(structures.UNKNOWN_UNIT, name, self.units.names), "scheme")
        if not self.t.values and len({self.units[name].p is None for name in units_of(self.scheme)}) > 1:
            raise Refusal(say.TIME_NEEDED)


@dataclass(frozen=True)
class BlockSystem:
    structure: Structure
    units: Mapping[str, Component]
    t: Times

    @cached_property
    def size(self) -> int:
        return len(list(units_of(self.structure)))

    @cached_property
    def rates(self) -> dict[str, float]:
        """λ of each unit that has one."""
        return {name: float(unit.failure_rate) for name, unit in self.units.items() if unit.p is None}

    @property
    def is_exponential(self) -> bool:
        return len(self.rates) == len(self.units)

    @cached_property
    def states(self) -> enumeration.StateSpace | None:
        """Every state of the units, if there are few enough to go through."""
        return enumeration.StateSpace(self.structure) if self.size <= enumeration.MOST_UNITS else None

    def unit_chances(self, time: float) -> dict[str, Chances]:
        return {
            name: from_exposure(self.rates[name] * time) if unit.p is None else (float(unit.p), float(1 - unit.p))
            for name, unit in self.units.items()
        }

    def survival(self, time: float) -> float:
        return float(Fold(self.structure).chances(self.unit_chances(time))[0])


def read(node: Node) -> BlockSystem:
    keys = record(_Keys)(node)
    structure = with_units(keys.scheme, lambda name: keys.units.find(name) or name)
    return BlockSystem(structure, keys.units.use(units_of(structure)), keys.t)
