"""How long a network lasts, given how long each unit does, in many trials at once."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reliab_cli.core.network.model import Graph, Link, reached


def lasting(graph: Graph, lives: Sequence[NDArray[Any]]) -> NDArray[Any]:
    """A path lasts as long as its shortest-lived link, and a node stays reached as long as its best path lasts.

    Given arrays of "works now" in place of lives, it tells whether the network works now.
    """
    onward = list(graph.links)
    back = [Link(head, tail, part) for tail, head, part in onward]
    ways = [onward + back] if not graph.directed else [onward] if graph.ends else [onward, back]
    return np.asarray(np.min([_all_reached(graph, arcs, lives) for arcs in ways], axis=0))


def _all_reached(graph: Graph, arcs: Sequence[Link], lives: Sequence[NDArray[Any]]) -> NDArray[Any]:
    """Bellman–Ford with (max, min) for (min, +). Sweeping outwards and inwards by turns settles it in a few passes."""
    start, *goals = graph.ends or graph.nodes
    ordered = _outwards(start, arcs)
    table = np.zeros((len(graph.nodes), *lives[0].shape), lives[0].dtype)
    until = dict(zip(graph.nodes, table, strict=True))
    until[start][:] = np.inf
    while True:
        before = table.copy()
        for tail, head, part in ordered:
            np.maximum(until[head], np.minimum(until[tail], lives[part]), out=until[head])
        if np.array_equal(before, table):
            return np.asarray(np.min([until[goal] for goal in goals], axis=0))
        ordered.reverse()


def _outwards(start: str, arcs: Sequence[Link]) -> list[Link]:
    """By distance from the start. Arcs into a level come again after those back from it, so a zigzag is one pass."""
    depths = reached(start, (arc[:2] for arc in arcs))
    turns = []
    for arc in arcs:
        if arc.tail in depths and arc.head != start:
            tail, head = depths[arc.tail], depths[arc.head]
            turns += [(head, 0, arc), (head, 2, arc)] if head > tail else [(tail, 1, arc)]
    return [arc for *_, arc in sorted(turns)]
