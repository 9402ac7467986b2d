"""The sums of `Diagram` in NumPy, for a large diagram."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import accumulate
from typing import cast

import numpy as np
from numpy.typing import NDArray

from reliab_cli.core import progress
from reliab_cli.core.lives.life import Chances
from reliab_cli.core.network.diagram import FIRST_OPEN, SETTLED, START, Diagram, Layer

# States whose chances are held at once.
_MOST_KEPT = 8_000_000

_Floats = NDArray[np.float64]
_Outlook = NDArray[np.complex128]


def packed(diagram: Diagram) -> Diagram:
    def array(states: Sequence[int]) -> Sequence[int]:
        return cast(Sequence[int], np.asarray(states, np.int32))

    return Diagram(tuple(Layer(part, *map(array, ways)) for part, *ways in diagram.layers), diagram.width)


def chances(diagram: Diagram, parts: Sequence[Chances]) -> Chances:
    outlook = np.array(SETTLED)
    for done, layer in enumerate(reversed(diagram.layers)):
        outlook = _before(layer, outlook, *parts[layer.part])
        progress.report(done / len(diagram.layers))
    return float(outlook[FIRST_OPEN].real), float(outlook[FIRST_OPEN].imag)


def importance(diagram: Diagram, parts: Sequence[Chances]) -> dict[int, float]:
    found, outlook = {}, np.array(SETTLED)
    for layer, arrivals in _arrivals_backwards(diagram.layers, np.array(START), parts):
        worse, better = outlook.take(layer.if_fails), outlook.take(layer.if_works)
        gains = np.where(better.real < worse.imag, better.real - worse.real, worse.imag - better.imag).clip(min=0)
        found[layer.part] = float((arrivals * gains).sum())
        outlook = _before(layer, outlook, *parts[layer.part])
        progress.report(len(found) / len(diagram.layers))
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


def _before(layer: Layer, outlook: _Outlook, works: float, fails: float) -> _Outlook:
    failed, working = (outlook.take(way).view(float) for way in (layer.if_fails, layer.if_works))
    failed *= fails
    working *= works
    working += failed
    before = working.view(np.complex128)
    before[:FIRST_OPEN] = SETTLED
    return before
