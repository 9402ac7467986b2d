"""Minimal paths, the least sets of units that keep a system working, and minimal cuts, the least that stop it."""

import math
from collections.abc import Iterable, Sequence
from itertools import product

from reliab_cli.core.structures.decomposition import Pivot
from reliab_cli.core.structures.structure import Structure, groups_of

MOST_SETS = 2_000

Sets = list[frozenset[str]]


class TooManySets(Exception):
    pass


def minimal_sets(whole: Structure, most: int, *, cuts: bool = False) -> Sets:
    """The paths or the cuts of a decomposed structure in which each name is one unit. Raises TooManySets."""
    known: dict[Structure, Sets] = {}

    def of(part: Structure) -> Sets:
        return [frozenset([part])] if isinstance(part, str) else known[part]

    for group in groups_of(whole):
        parts = [of(part) for part in group.parts]
        if isinstance(group, Pivot):
            # A path needs the key only if it is no path of the scheme without the key; cuts mirror this.
            key, with_key, without = parts if not cuts else (parts[0], parts[2], parts[1])
            spared = set(without)
            choices: Iterable[Sequence[Sets]] = [[without], [key, [each for each in with_key if each not in spared]]]
        else:
            choices = ([parts[position] for position in chosen] for chosen in group.minimal_sets(cuts=cuts))
        found: Sets = []
        for choice in choices:
            if len(found) + math.prod(map(len, choice)) > most:
                raise TooManySets
            found += (frozenset().union(*each) for each in product(*choice))
        known[group] = found
    return of(whole)
