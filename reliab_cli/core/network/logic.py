"""What a network's diagram says with no numbers put in: minimal paths, minimal cuts and the polynomial."""

from collections.abc import Sequence
from functools import lru_cache

from reliab_cli.core.network import engine
from reliab_cli.core.network.diagram import DOWN, FIRST_OPEN, UP, Diagram
from reliab_cli.core.network.model import Network, TooWide
from reliab_cli.core.network.reduction import useful_links
from reliab_cli.core.polynomial import ONE, ZERO, Polynomial, TooManyTerms
from reliab_cli.core.structures.minimal_sets import MOST_SETS

_MOST_STATES = 50_000
_MOST_TERMS = 2_000


def minimal_paths(network: Network) -> list[tuple[int, ...]]:
    """The sets of units, by number, that are each just enough to keep the network working, the smallest first."""
    return _minimal_sets(network, UP)


def minimal_cuts(network: Network) -> list[tuple[int, ...]]:
    """The sets of units, by number, whose failure is each just enough to bring the network down, the smallest first."""
    return _minimal_sets(network, DOWN)


def reliability_polynomial(network: Network, units: Sequence[Polynomial]) -> Polynomial:
    """P = p·P(works) + (1 − p)·P(fails), unit by unit. May raise TooManyTerms."""
    try:
        diagram = _unfolded(network)
    except TooWide:
        raise TooManyTerms from None
    outlook = [ZERO, ONE]
    for part, if_fails, if_works in reversed(diagram.layers):
        unit = units[part]
        states = zip(if_fails, if_works, strict=True)
        outlook = [outlook[failed] + unit * (outlook[working] - outlook[failed]) for failed, working in states]
        if sum(map(len, outlook)) > _MOST_TERMS:
            raise TooManyTerms
    return outlook[FIRST_OPEN]


@lru_cache(maxsize=1)
def _unfolded(network: Network) -> Diagram:
    """A diagram with a layer for each unit."""
    if engine.size(network) > _MOST_STATES:
        raise TooWide(engine.width(network))
    return engine.diagram_of(network.graph.keeping(useful_links(network.graph)))


def _minimal_sets(network: Network, goal: int) -> list[tuple[int, ...]]:
    """A state's sets are those without its unit, and those with it that are not already sets without it.

    A set is a bit mask of units. No state has more sets than the whole network, so the limit is met early.
    """
    diagram = _unfolded(network)
    settled = [[0] if state == goal else [] for state in (DOWN, UP)]
    sets = settled
    for part, *ways in reversed(diagram.layers):
        if_out, if_in = ways if goal == UP else ways[::-1]
        following, sets = sets, list(settled)
        for without, within in zip(if_out[FIRST_OPEN:], if_in[FIRST_OPEN:], strict=True):
            needy = [each | 1 << part for each in set(following[within]).difference(following[without])]
            sets.append(following[without] + needy)
            if len(sets[-1]) > MOST_SETS:
                raise TooWide(diagram.width)
    members = [tuple(part for part in range(each.bit_length()) if each >> part & 1) for each in sets[FIRST_OPEN]]
    return sorted(members, key=lambda each: (len(each), each))
