"""Places for a network's nodes, such that distances on the page follow distances along the edges."""

import cmath
import math
import random
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from reliab_cli.render.figures import graph_places
from reliab_cli.render.figures.drawing import Point
from reliab_cli.render.figures.graph_places import Points
from reliab_cli.solution.network_figure import NetworkPicture

_RANDOM_STARTS = 12
_ROUNDS = 150
_KEPT = 4
# How nearly the edges must follow two perpendicular directions for those to be made the page's.
_SQUARENESS = 0.8
_MOST_IN_A_ROW = 7
_THROUGH_NODE = 3
_NODE_ROOM, _EDGE_ROOM = 1.1, 0.3

_Pairs = Sequence[tuple[int, int]]


def placements(network: NetworkPicture) -> Iterator[tuple[dict[str, Point], int]]:
    """A few placements with edges about 1 long, each with its number of crossings. The most promising come first."""
    numbers = {node: number for number, node in enumerate(network.nodes)}
    ordered = (sorted((numbers[span.tail], numbers[span.head])) for span in network.spans)
    pairs = list(dict.fromkeys((low, high) for low, high in ordered))
    distances = _distances(len(numbers), pairs)
    left, right = (numbers[end] for end in network.ends) if network.ends else (0, int(distances[0].argmax()))
    found: dict[tuple[int, float], Points] = {}
    for points in _candidates(distances, pairs):
        gaps = abs(points[:, None] - points) + np.eye(len(points))
        if gaps.min() > 0.05:
            strain = float(((gaps / (distances + np.eye(len(points))) - 1) ** 2).sum())
            found.setdefault((_crossings(points, pairs), round(strain, 1)), points)
    for (crossings, _), points in sorted(found.items(), key=lambda each: each[0])[:_KEPT]:
        upright = _upright(points, pairs, left, right)
        for form in (upright, _loosened(upright, pairs)) if crossings else (upright,):
            yield dict(zip(network.nodes, form.tolist(), strict=True)), _crossings(form, pairs)
            if np.ptp(form.real) > _MOST_IN_A_ROW:
                yield dict(zip(network.nodes, (form.conj() * -1j).tolist(), strict=True)), _crossings(form, pairs)


def _distances(count: int, pairs: _Pairs) -> NDArray[np.float64]:
    distances = np.full((count, count), math.inf)
    for one, other in pairs:
        distances[one, other] = distances[other, one] = 1
    np.fill_diagonal(distances, 0)
    for via in range(count):
        distances = np.minimum(distances, distances[:, via, None] + distances[via])
    # Parts that nothing joins stand side by side.
    return distances.clip(max=float(distances[np.isfinite(distances)].max()) + 1)


def _candidates(distances: NDArray[np.float64], pairs: _Pairs) -> Iterator[Points]:
    """Relaxed from seeded random starts and from a ring; the ring itself; and one node inside a ring of the rest."""
    count, chance = len(distances), random.Random(0)
    ring = _ring(count)
    yield _relaxed(ring, distances)
    for _ in range(_RANDOM_STARTS):
        yield _relaxed(np.array([complex(chance.random(), chance.random()) for _ in range(count)]), distances)
    yield ring
    if count > 3:
        hub = int(np.bincount(np.ravel(pairs)).argmax())
        yield np.insert(_ring(count - 1) * 1.5, hub, 0)


def _ring(count: int) -> Points:
    return np.asarray(np.exp(2j * np.pi * np.arange(count) / count) / (2 * math.sin(math.pi / count)))


def _relaxed(points: Points, distances: NDArray[np.float64]) -> Points:
    """Stress majorization: each round lowers Σ(|xᵢ − xⱼ| − dᵢⱼ)²/dᵢⱼ²."""
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1)
    for _ in range(_ROUNDS):
        offsets = points[:, None] - points
        points = inverse @ (weights * distances * offsets / (abs(offsets) + 1e-12)).sum(axis=1)
    return points


def _loosened(points: Points, pairs: _Pairs) -> Points:
    """Nodes pushed away from each other and from the edges that pass them, which a tangled network needs."""
    tails, heads = np.array(pairs).T
    ends = np.eye(len(points))[tails], np.eye(len(points))[heads]
    passing = 1 - (ends[0] + ends[1]).T

    def push(offsets: Points, room: float) -> Points:
        return np.asarray(offsets * (room / (abs(offsets) + 1e-9) - 1).clip(min=0))

    for _ in range(_ROUNDS):
        starts, spans = points[tails], points[heads] - points[tails]
        shares = ((points[:, None] - starts) / spans).real.clip(0, 1)
        off_edges = push(points[:, None] - starts - shares * spans, _EDGE_ROOM) * passing
        recoil = (off_edges * (1 - shares)).sum(axis=0) @ ends[0] + (off_edges * shares).sum(axis=0) @ ends[1]
        points = points + (push(points[:, None] - points, _NODE_ROOM).sum(axis=1) + off_edges.sum(axis=1) - recoil) / 4
    return points


def _crossings(points: Points, pairs: _Pairs) -> int:
    lines = [points[[one, other]] for one, other in pairs]
    crossed = graph_places.crossings(lines)
    # An edge that runs through a node must bow round it, and then crosses some of that node's edges.
    places = (((points - a) / (b - a)).tolist() for a, b in lines)
    return crossed + _THROUGH_NODE * sum(0.05 < at.real < 0.95 and abs(at.imag) < 0.03 for row in places for at in row)


def _upright(points: Points, pairs: _Pairs, left: int, right: int) -> Points:
    """Turned so that the way from `left` to `right` runs to the right, or so that a grid stands square.

    Of the two mirror images, the one with a grid's `left` on top is taken, or else that with the earlier nodes on top.
    """
    points = (points - points[left]) * cmath.rect(1, -cmath.phase(points[right] - points[left]))
    headings = np.array([points[one] - points[other] for one, other in pairs])
    squareness = complex(np.mean((headings / abs(headings)) ** 4))
    if abs(squareness) > _SQUARENESS and len(points) > 4:
        points = _snapped(points * cmath.rect(1, -cmath.phase(squareness) / 4), pairs)
    heights = (points.imag - points.imag.mean()).tolist()
    first_aside = next((height for height in (heights[left], *heights) if abs(height) > 0.2), 0.0)
    return np.asarray(points if first_aside >= 0 else points.conj())


def _snapped(points: Points, pairs: _Pairs) -> Points:
    """Relaxing leaves the rows of a grid a little bent. If its nodes fit a square lattice, they are put on it."""
    pitch = np.mean([abs(points[one] - points[other]) for one, other in pairs])
    lattice = np.asarray(np.round(points / pitch))
    fits = len(set(lattice.tolist())) == len(points) and all(abs(lattice[a] - lattice[b]) == 1 for a, b in pairs)
    return lattice if fits else points
