"""Other ways to a network's reliability, to check the first: every state of the units, or a sweep from the far end."""

from collections.abc import Sequence
from typing import Any

from reliab_cli.core.lives.life import Chances
from reliab_cli.core.network import diagram, engine
from reliab_cli.core.network.model import Graph, Network, TooWide
from reliab_cli.core.network.ordering import best_sweep
from reliab_cli.core.network.reduction import useful_links
from reliab_cli.core.structures.enumeration import weighed

MOST_ENUMERATED_UNITS = 16
# States times cases.
MOST_SUMS = 2 * 10**8


def by_enumeration(network: Network, cases: Sequence[Sequence[Chances]]) -> list[Chances]:
    """P and Q as the sums of Πpᵢ·Πqⱼ over the working states of the units and over the failed ones."""
    count = len(network.units)
    up = [digit == "1" for digit in f"{_truth_table(network.graph, count):0{2**count}b}"[::-1]]
    return [weighed(units, up) for units in cases]


def by_reverse_sweep(network: Network, cases: Sequence[Sequence[Chances]]) -> list[Chances]:
    """P and Q with nothing folded and the edges taken from the other end, so that the states are all different.

    The chances flow forward through each layer as it is made, and no layer is kept.
    """
    if engine.size(network) * len(cases) > MOST_SUMS:
        raise TooWide(engine.width(network))
    sweep = best_sweep(network.graph.keeping(useful_links(network.graph))).backwards()
    arrivals: list[Any] = [diagram.START] * len(cases)
    for layer in engine.layers_of(sweep):
        if layer.is_plain:
            arrivals = [diagram.after(layer, *each) for each in zip(arrivals, cases, strict=True)]
        else:
            from reliab_cli.core.network import arrays

            arrivals = [arrays.after(layer, *each) for each in zip(arrivals, cases, strict=True)]
    return [(float(each[diagram.UP]), float(each[diagram.DOWN])) for each in arrivals]


def _truth_table(graph: Graph, count: int) -> int:
    """Bit s is set if the graph works in state s, in which unit i works if bit i of s is set."""
    always = (1 << (1 << count)) - 1
    works = [always // ((1 << 2**unit) + 1) << 2**unit for unit in range(count)]
    onward = [(tail, head, works[part]) for tail, head, part in graph.links]
    back = [(head, tail, states) for tail, head, states in onward]
    table = always
    for arcs in ([onward] if graph.ends else [onward, back]) if graph.directed else [onward + back]:
        # The states in which each node is reached, for all states at once.
        reach = dict.fromkeys(graph.nodes, 0) | {(graph.ends or graph.nodes)[0]: always}
        for _ in graph.nodes:
            for tail, head, states in arcs:
                reach[head] |= reach[tail] & states
        for node in graph.ends or graph.nodes:
            table &= reach[node]
    return table
