"""Folding a scheme: the innermost series and parallel groups become blocks, stage by stage, until one is left."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import count

from reliab_cli.core.structure import Parallel, Series, Structure, units_of
from reliab_cli.solution.figures import Box, Branches, Chain, Diagram
from reliab_cli.solution.formula import Expr, Symbol
from reliab_cli.solvers.notation import SYSTEM_RELIABILITY, product_with_powers

Group = Series | Parallel

_NUMERALS = {"C": 100, "XC": 90, "L": 50, "XL": 40, "X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


@dataclass(frozen=True)
class Folding:
    """`stages` holds the groups folded at each stage. Like groups are one block, named by a Roman numeral."""

    whole: Structure
    stages: tuple[tuple[Group, ...], ...]
    names: Mapping[Structure, str]

    @staticmethod
    def of(whole: Structure) -> "Folding":
        stage_of: dict[Group, int] = {}

        def stage(part: Structure) -> int:
            if isinstance(part, str):
                return 0
            return stage_of.setdefault(part, 1 + max(map(stage, part.parts)))

        stages = tuple(tuple(g for g, at in stage_of.items() if at == number) for number in range(1, stage(whole)))
        taken = set(units_of(whole))
        numerals = (numeral for numeral in map(_roman, count(1)) if numeral not in taken)
        return Folding(whole, stages, {group: next(numerals) for groups in stages for group in groups})

    def blocks(self) -> Iterator[Group]:
        """Every block, each after those that it is made of."""
        return (group for groups in self.stages for group in groups)

    def label(self, part: Structure) -> str:
        return part if isinstance(part, str) else self.names[part]

    def symbol(self, part: Structure) -> Symbol:
        if isinstance(part, str):
            return Symbol("p", part)
        return Symbol("P", self.names[part]) if part in self.names else SYSTEM_RELIABILITY

    def diagram(self, stages_done: int = 0) -> Diagram:
        folded = {group for groups in self.stages[:stages_done] for group in groups}

        def drawn(part: Structure) -> Diagram:
            if isinstance(part, str) or part in folded:
                return Box(self.label(part), folded=part in folded)
            parts = tuple(map(drawn, part.parts))
            return Chain(parts) if isinstance(part, Series) else Branches(parts)

        return drawn(self.whole)


def reliability_of(group: Structure, parts: Mapping[Structure, Expr]) -> Expr:
    """ΠPᵢ in series and 1 − Π(1 − Pᵢ) in parallel, given each part's reliability."""
    if isinstance(group, str):
        return parts[group]
    if isinstance(group, Series):
        return product_with_powers(parts[part] for part in group.parts)
    return 1 - product_with_powers(1 - parts[part] for part in group.parts)


def _roman(number: int) -> str:
    letters = ""
    for numeral, worth in _NUMERALS.items():
        repeats, number = divmod(number, worth)
        letters += numeral * repeats
    return letters
