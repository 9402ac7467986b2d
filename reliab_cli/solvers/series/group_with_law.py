"""A type of unit in `series` that may follow any law."""

from dataclasses import dataclass

from reliab_cli.reading.laws import LifeUnit
from reliab_cli.solvers.series.problem import Group


@dataclass(frozen=True)
class GroupWithLaw(LifeUnit, Group):
    def __post_init__(self) -> None:
        super().__post_init__()
        self.refuse_if_extreme()

    @property
    def ages(self) -> bool:
        return self.p is None and not self.is_exponential
