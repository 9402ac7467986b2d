"""A plot in characters."""

from bisect import bisect_right
from collections.abc import Callable
from itertools import cycle

from reliab_cli.render.ticks import scales
from reliab_cli.render.words import Words, flat
from reliab_cli.solution.figures import Curve, Plot

_ROWS = 10
_MOST_COLUMNS = 64
_MARKS = "•o+x=~"


def sketch_plot(plot: Plot, words: Words, width: int, fit: Callable[[str], str]) -> list[str]:
    x_scale, y_scale = scales(plot, words, max(2, min(8, width // 12)), 5)
    margin = max(map(len, y_scale.labels))
    x_steps, y_steps = len(x_scale.values) - 1, len(y_scale.values) - 1
    x_gap = max(1, min(_MOST_COLUMNS, width - margin - 2 - len(x_scale.labels[-1])) // x_steps)
    y_gap = max(1, _ROWS // y_steps)
    columns, rows = x_gap * x_steps, y_gap * y_steps
    (left, *_, right), (bottom, *_, top) = x_scale.values, y_scale.values

    cells = [[" "] * columns for _ in range(rows + 1)]
    marks = ["█" if curve.style == "bars" else mark for curve, mark in zip(plot.curves, cycle(_MARKS))]
    for curve, mark in zip(plot.curves, marks, strict=True):
        for column in range(columns):
            value = _value_at(curve, left + (right - left) * (column + 0.5) / columns)
            if value is None:
                continue
            height = (value - bottom) / (top - bottom) * rows
            if curve.style == "bars":
                # A mark stands at the middle of its row, so a bar that ends on it fills the lower half.
                full, half = divmod(round(2 * height + 1) if value else 0, 2)
                for row in range(full + half):
                    cells[row][column] = "█" if row < full else "▄"
            elif cells[round(height)][column] not in _MARKS or column % 2:
                # Where curves run together, their marks alternate.
                cells[round(height)][column] = mark

    lines = [flat(y_scale.title)]
    for row in reversed(range(rows + 1)):
        label, tick = (y_scale.labels[row // y_gap], "┤") if row % y_gap == 0 else ("", "│")
        lines.append(f"{label:>{margin}} {tick}{''.join(cells[row])}")
    lines.append(" " * margin + " └" + ("─" * (x_gap - 1) + "┬") * x_steps)
    ruler = ""
    for step, label in enumerate(x_scale.labels):
        start = margin + 1 + step * x_gap - len(label) // 2
        ruler += " " * (start - len(ruler)) + label if start > len(ruler) else ""
    title = fit(flat(x_scale.title))
    legend = (
        f"{mark * 3} {words.text(curve.label)}"
        for curve, mark in zip(plot.curves, marks, strict=True)
        if curve.label is not None
    )
    return [*lines, ruler, title.rjust(min(len(ruler), width)), *legend]


def _value_at(curve: Curve, x: float) -> float | None:
    after = bisect_right(curve.x, x)
    if not 0 < after < len(curve.x):
        return None
    if curve.style == "bars":
        return curve.y[after - 1]
    share = (x - curve.x[after - 1]) / (curve.x[after] - curve.x[after - 1])
    return curve.y[after - 1] + share * (curve.y[after] - curve.y[after - 1])
