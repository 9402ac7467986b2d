"""How many of n independent parts work. Only sums of products occur, so a tiny chance keeps its digits."""

from collections.abc import Sequence
from typing import Any

from reliab_cli.core.lives.life import Chances

# Past this many multiplications NumPy pays for its import.
_MOST_STEPS_IN_PYTHON = 5_000
_BATCH = 16


def at_least(needed: int, parts: Sequence[tuple[Any, Any]]) -> tuple[Any, Any]:
    """The chances that `needed` parts or more work, and that fewer do: the coefficients of Π(qᵢ + pᵢz)."""
    if 2 * needed > len(parts) + 1:
        # The failures that bring the group down are then the fewer to count.
        fails, works = at_least(len(parts) - needed + 1, _mirrored(parts))
        return works, fails
    if needed < 1:
        return 1, 0
    enough: Any = 0
    if needed == 1:
        # Every series and parallel group comes here, hundreds of times for one plot.
        none: Any = 1
        for works, fails in parts:
            enough, none = enough + none * works, none * fails
        return enough, none
    if _is_large(needed, parts):
        spread = _spread(parts)
        return float(spread[needed:].sum()), float(spread[:needed].sum())
    counts: list[Any] = [1] + [0] * (needed - 1)
    for works, fails in parts:
        enough = enough + counts[-1] * works
        counts = _with_one_more(counts, works, fails)
    return enough, sum(counts)


def deciding(needed: int, parts: Sequence[Chances]) -> list[float]:
    """For each part, the chance that exactly `needed` − 1 of the others work."""
    if not parts:
        return []
    if 2 * needed > len(parts) + 1:
        return deciding(len(parts) - needed + 1, _mirrored(parts))
    if _is_large(needed, parts):
        first, last = _running_arrays(needed, parts), _running_arrays(needed, parts[::-1])
        return list((first * last[::-1, ::-1]).sum(axis=1).tolist())
    before, after = _running(needed, parts), _running(needed, parts[::-1])[::-1]
    return [sum(a * b for a, b in zip(x, reversed(y), strict=True)) for x, y in zip(before, after, strict=True)]


def _mirrored(parts: Sequence[tuple[Any, Any]]) -> list[tuple[Any, Any]]:
    return [(fails, works) for works, fails in parts]


def _is_large(needed: int, parts: Sequence[tuple[Any, Any]]) -> bool:
    return needed * len(parts) > _MOST_STEPS_IN_PYTHON and all(isinstance(p, float | int) for p, _ in parts)


def _with_one_more(counts: list[Any], works: Any, fails: Any) -> list[Any]:
    return [same * fails + fewer * works for same, fewer in zip(counts, [0, *counts], strict=False)]


def _running(needed: int, parts: Sequence[Chances]) -> list[list[float]]:
    """Row i holds the chances that 0 … `needed` − 1 of the first i parts work."""
    rows = [[1.0] + [0.0] * (needed - 1)]
    for works, fails in parts[:-1]:
        rows.append(_with_one_more(rows[-1], works, fails))
    return rows


def _running_arrays(needed: int, parts: Sequence[Chances]) -> Any:
    import numpy as np

    rows = np.zeros((len(parts), needed))
    rows[0, 0] = 1
    for row, (works, fails) in enumerate(parts[:-1]):
        rows[row + 1] = rows[row] * fails
        rows[row + 1, 1:] += rows[row, :-1] * works
    return rows


def _spread(parts: Sequence[Chances]) -> Any:
    """The chances that 0 … n parts work: within all small batches at once, and then batch with batch."""
    import numpy as np

    padded = np.array([*parts, *[(0.0, 1.0)] * (-len(parts) % _BATCH)]).reshape(_BATCH, -1, 2)
    counts = np.zeros((_BATCH + 1, padded.shape[1]))
    counts[0] = 1
    for works, fails in padded.transpose(0, 2, 1):
        counts[1:] = counts[1:] * fails + counts[:-1] * works
        counts[0] *= fails
    spreads = list(counts.T)
    while len(spreads) > 1:
        spreads = [*spreads[2:], np.convolve(spreads[0], spreads[1])]
    return spreads[0]
