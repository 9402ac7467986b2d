"""The sums of `Diagram` in NumPy, for a large diagram or for many sets of chances at once."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from reliab_cli.core import progress
from reliab_cli.core.network.diagram import FIRST_OPEN, START, Diagram, Layer
from reliab_cli.core.structure import Chances

# States times cases in one pass.
_MOST_CELLS = 250_000
# States whose chances are held at once.
_MOST_KEPT = 8_000_000

_Floats = NDArray[np.float64]
# An outlook is indexed by state, by P or Q, and by case.
_SETTLED = np.array([[[0.0], [1.0]], [[1.0], [0.0]]])


def chances(diagram: Diagram, cases: Sequence[Sequence[Chances]]) -> list[Chances]:
    batch = max(1, _MOST_CELLS // max(len(layer.if_fails) for layer in diagram.layers))
    found: list[Chances] = []
    for start in range(0, len(cases), batch):
        parts = np.array(cases[start : start + batch], float).transpose(1, 2, 0).copy()
        outlook = _SETTLED.repeat(parts.shape[2], axis=2)
        for layer in reversed(diagram.layers):
            outlook = _before(layer, outlook, *parts[layer.part])
        found += zip(*outlook[FIRST_OPEN].tolist(), strict=True)
        progress.report(len(found) / len(cases))
    return found


def importance(diagram: Diagram, parts: Sequence[Chances]) -> dict[int, float]:
    found, outlook = {}, _SETTLED
    for layer, arrivals in _arrivals_backwards(diagram.layers, np.array(START), parts):
        (worse_p, worse_q), (better_p, better_q) = (outlook.take(way, axis=0).T[0] for way in layer[1:])
        gains = np.where(better_p < worse_q, better_p - worse_p, worse_q - better_q).clip(min=0)
        found[layer.part] = float((arrivals * gains).sum())
        outlook = _before(layer, outlook, *parts[layer.part])
    return found


def after(layer: Layer, arrivals: _Floats | list[float], parts: Sequence[Chances]) -> _Floats:
    works, fails = parts[layer.part]
    states = 1 + max(np.max(layer.if_fails), np.max(layer.if_works))
    failed, working = (np.bincount(way, arrivals, states) for way in (layer.if_fails, layer.if_works))
    return np.asarray(fails * failed + works * working, float)


def _arrivals_backwards(
    layers: Sequence[Layer], first: _Floats, parts: Sequence[Chances]
) -> Iterator[tuple[Layer, _Floats]]:
    """Each layer from the last, with the chances of its states. To save memory, a large first half is summed twice."""

    def onward(arrivals: _Floats, layer: Layer) -> _Floats:
        return after(layer, arrivals, parts)

    if len(layers) == 1 or sum(len(layer.if_fails) for layer in layers) <= _MOST_KEPT:
        yield from zip(layers[::-1], list(accumulate(layers[:-1], onward, initial=first))[::-1], strict=True)
    else:
        half = len(layers) // 2
        yield from _arrivals_backwards(layers[half:], reduce(onward, layers[:half], first), parts)
        yield from _arrivals_backwards(layers[:half], first, parts)


def _before(layer: Layer, outlook: _Floats, works: _Floats | float, fails: _Floats | float) -> _Floats:
    failed, working = outlook.take(layer.if_fails, axis=0), outlook.take(layer.if_works, axis=0)
    failed *= fails
    working *= works
    working += failed
    working[:FIRST_OPEN] = _SETTLED
    return working
