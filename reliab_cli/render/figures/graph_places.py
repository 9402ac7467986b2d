"""Where the states of a graph may stand, in units of the distance between neighbours."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reliab_cli.render.figures.drawing import Point
from reliab_cli.solution.figures import StateGraph

Places = Mapping[str, Point]
Points = NDArray[np.complex128]

_ROW_HEIGHT = 0.9
_SEARCHES = 4
_SWEEPS = 40
_HOTTEST, _COLDEST = 3.0, 0.05
# What the search pays, in lengths of an arrow, for a crossing and for an arrow that passes this near a state.
_CROSSING, _PASSING, _NEAR = 3.0, 5.0, 0.42
# A slight pull to the top left, strongest on the first states, gathers the graph and gives it a reading order.
_PULL = 0.06


def arrangements(graph: StateGraph) -> Iterator[Places]:
    """The arrangements that a textbook would use, and then some found by search."""
    states, links = graph.states, _links(graph)
    if all(second - first == 1 for first, second in links):
        yield from (_winding(states, per_row) for per_row in (5, 4, 3, 2, 1))
        return
    yield _ring(states)
    layered = _layered(states, links)
    yield layered
    yield {state: complex(-place.imag, -place.real) for state, place in layered.items()}
    for seed in range(_SEARCHES):
        yield dict(zip(states, _annealed(len(states), links, seed).tolist(), strict=True))


def crossings(lines: Sequence[Points]) -> int:
    """How many times some broken lines cross."""
    starts, ends = (np.concatenate([np.empty(0, complex), *(line[part] for line in lines)]) for part in np.s_[:-1, 1:])
    return int(_cross(starts[:, None], ends[:, None], starts, ends).sum()) // 2


def _links(graph: StateGraph) -> list[tuple[int, int]]:
    """The pairs of states, by number, that an arrow joins either way."""
    pairs = ((graph.states.index(arrow.source), graph.states.index(arrow.target)) for arrow in graph.arrows)
    return sorted({(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]})


def _winding(states: Sequence[str], per_row: int) -> Places:
    cells = (divmod(number, per_row) for number in range(len(states)))
    return {
        state: complex(per_row - 1 - column if row % 2 else column, -_ROW_HEIGHT * row)
        for state, (row, column) in zip(states, cells, strict=True)
    }


def _ring(states: Sequence[str]) -> Places:
    radius, turn = 0.55 / math.sin(math.pi / len(states)), -2 * math.pi / len(states)
    return {state: cmath.rect(radius, -math.pi / 2 + turn * (number + 0.5)) for number, state in enumerate(states)}


def _layered(states: Sequence[str], links: Sequence[tuple[int, int]]) -> Places:
    """In columns, by distance from the first state."""
    layers, left = [[0]], list(range(1, len(states)))
    while left:
        reached = (sum(link) - number for number in layers[-1] for link in links if number in link)
        layers.append([number for number in dict.fromkeys(reached) if number in left] or left[:1])
        left = [number for number in left if number not in layers[-1]]
    return {
        states[number]: complex(depth, (len(layer) - 1) / 2 - row)
        for depth, layer in enumerate(layers)
        for row, number in enumerate(layer)
    }


def _annealed(count: int, links: Sequence[tuple[int, int]], seed: int) -> Points:
    """Simulated annealing on a page-shaped lattice: each state in turn moves to a cell, most often a cheap one."""
    columns, rows = (4, 5) if count <= 10 else (5, 6)
    cells = (np.arange(2 * columns - 1) / 2 - 1j * _ROW_HEIGHT * np.arange(rows)[:, None]).ravel()
    chance, pairs = np.random.default_rng(seed), np.array(links)
    points = chance.permutation(cells[cells.real % 1 == 0])[:count]
    for temperature in np.geomspace(_HOTTEST, _COLDEST, _SWEEPS):
        for state in range(count):
            cost = _costs(cells, state, points, pairs)
            points[state] = cells[np.argmin(cost - temperature * chance.gumbel(size=len(cells)))]
    return points


def _costs(cells: Points, state: int, points: Points, links: NDArray[np.int64]) -> NDArray[np.float64]:
    """What it would cost to have this state in each cell, with the others where they are."""
    is_own = (links == state).any(axis=1)
    neighbours, others = points[links[is_own].sum(axis=1) - state], np.delete(points, state)
    starts, ends = points[links[~is_own].T]
    here, there = cells[:, None, None], neighbours[:, None]
    cost = (
        np.abs(cells[:, None] - neighbours).sum(axis=1)
        + _CROSSING * _cross(here, there, starts, ends).sum(axis=(1, 2))
        + _PASSING * (_passes(here, there, others).sum(axis=(1, 2)) + _passes(starts, ends, here[:, 0]).sum(axis=1))
        + _PULL * (cells.real - 2 * cells.imag) * (1 + 3 / (state + 1))
    )
    return np.where(np.abs(cells[:, None] - others).min(axis=1) < 0.8, np.inf, cost)


def _cross(a: Points, b: Points, c: Points, d: Points) -> NDArray[np.bool_]:
    """Whether the segments ab and cd cross between their ends."""

    def side(start: Points, end: Points, point: Points) -> Any:
        return ((point - start) * np.conj(end - start)).imag

    return np.asarray((side(a, b, c) * side(a, b, d) < -1e-9) & (side(c, d, a) * side(c, d, b) < -1e-9))


def _passes(start: Points, end: Points, point: Points) -> NDArray[np.bool_]:
    """Whether a segment passes near a point that is not one of its ends."""
    length = np.abs(end - start)
    along = (point - start) * np.conj(end - start)
    return np.asarray((along.real > 1e-9) & (along.real < length**2 - 1e-9) & (np.abs(along.imag) < _NEAR * length))
