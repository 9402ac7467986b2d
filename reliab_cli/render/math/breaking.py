"""Breaking a long formula into lines at its signs."""

from collections.abc import Callable, Iterator
from itertools import accumulate

from reliab_cli.render.math.boxes import Atom, Box, Fence, Row, Script

Measure = Callable[[Row], float]

# Brackets wider than this share of the line may be broken inside.
_WIDEST_WHOLE = 0.75
# The signs from the best place for a break to the worst, each with the share of a line that it must fill.
_PREFERENCES = (("=≈", 0.2), ("+−", 0.45), ("=≈+−·", 0.0))


def broken(row: Row, width: float, measure: Measure, *, repeat_sign: bool) -> list[Row]:
    """Lines no wider than `width`, where the signs allow. Russian practice writes the sign on both lines."""
    if measure(row) <= width:
        return [row]
    boxes = list(_opened(row, _WIDEST_WHOLE * width, measure))
    ends = [0.0, *accumulate(measure((box,)) for box in boxes)]
    room = width - measure((Atom("=", "relation"),)) * (2 if repeat_sign else 1)
    lines: list[Row] = []
    start = 0
    while ends[-1] - ends[start] > width and (cut := _best_cut(boxes, ends, start, room)):
        if _sign(boxes[cut]) == "·":
            boxes[cut] = Atom("×", "binary")
        lines.append(tuple(boxes[start : cut + repeat_sign]))
        start = cut
    return [*lines, tuple(boxes[start:])]


def _opened(row: Row, widest: float, measure: Measure) -> Iterator[Box]:
    for box in row:
        is_power = isinstance(box, Script) and len(box.base) == 1
        fence = box.base[0] if is_power and isinstance(box, Script) else box
        if isinstance(fence, Fence) and measure((box,)) > widest:
            closing = Atom(")", "sign")
            yield from (Atom("(", "sign"), *_opened(fence.body, widest, measure))
            yield Script((closing,), box.lower, box.upper) if isinstance(box, Script) else closing
        else:
            yield box


def _best_cut(boxes: list[Box], ends: list[float], start: int, room: float) -> int | None:
    cuts: list[int] = []
    for position in range(start + 1, len(boxes)):
        if _sign(boxes[position]):
            if ends[position] - ends[start] > room and cuts:
                break
            cuts.append(position)
    for signs, least in _PREFERENCES:
        good = [cut for cut in cuts if _sign(boxes[cut]) in signs and ends[cut] - ends[start] >= least * room]
        if good:
            return good[-1]
    return None


def _sign(box: Box) -> str:
    """The sign, if a line may break at this box."""
    if isinstance(box, Atom) and box.role in ("relation", "binary", "joint"):
        return box.text or "·"
    return ""
