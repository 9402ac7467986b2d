"""A plot in characters."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import cycle, pairwise, product

from reliab_cli.render.ticks import scales
from reliab_cli.render.words import Words, flat
from reliab_cli.solution.figures import Contours, Curve, Plot

_ROWS, _MAP_ROWS = 10, 20
_MOST_COLUMNS = 64
_MARKS = "•o+x=~"


class _Cells:
    """The inside of the frame. Row 0 is at the bottom, and a row's value is that of its middle."""

    def __init__(self, xs: Sequence[float], ys: Sequence[float], columns: int, rows: int) -> None:
        self._left, self._column_width = xs[0], (xs[-1] - xs[0]) / columns
        self._bottom, self._row_height = ys[0], (ys[-1] - ys[0]) / rows
        self._columns = columns
        self.rows = [[" "] * columns for _ in range(rows + 1)]

    def column_of(self, x: float) -> int:
        return min(max(int((x - self._left) / self._column_width), 0), self._columns - 1)

    def add_graph(self, curve: Curve, mark: str) -> None:
        for column in range(self._columns):
            value = _value_at(curve, self._x(column))
            if value is None:
                continue
            height = self._height(value)
            if curve.style == "bars":
                # A mark stands at the middle of its row, so a bar that ends on it fills the lower half.
                full, half = divmod(round(2 * height + 1) if value else 0, 2)
                for row in range(full + half):
                    self.rows[row][column] = "█" if row < full else "▄"
            elif self.rows[round(height)][column] not in _MARKS or column % 2:
                # Where curves run together, their marks alternate.
                self.rows[round(height)][column] = mark

    def add_points(self, curve: Curve, mark: str) -> None:
        points = list(map(complex, curve.x, curve.y))
        for start, end in pairwise(list(points) if curve.style == "path" else []):
            steps = math.ceil(
                max(abs((end - start).real) / self._column_width, abs((end - start).imag) / self._row_height)
            )
            points += (start + (end - start) * step / steps for step in range(1, steps))
        for point in points:
            self.rows[round(self._height(point.imag))][self.column_of(point.real)] = mark

    def add_contours(self, contours: Contours) -> None:
        """Mark each cell that a level parts from its neighbour on the right or above."""
        heights = {
            (column, row): _height_at(contours, self._x(column), self._bottom + row * self._row_height)
            for column, row in product(range(self._columns + 1), range(len(self.rows) + 1))
        }
        # Characters are too coarse for every line.
        levels = contours.levels[:: math.ceil(len(contours.levels) / 4) or 1]
        for column, row in product(range(self._columns), range(len(self.rows))):
            here, beside = heights[column, row], (heights[column + 1, row], heights[column, row + 1])
            if any(here <= level < there or there <= level < here for there in beside for level in levels):
                self.rows[row][column] = "#" if contours.boundary else "."

    def _x(self, column: int) -> float:
        return self._left + (column + 0.5) * self._column_width

    def _height(self, y: float) -> float:
        return (y - self._bottom) / self._row_height


def sketch_plot(plot: Plot, words: Words, width: int, fit: Callable[[str], str]) -> list[str]:
    x_scale, y_scale = scales(plot, words, max(2, min(8, width // 12)), 5)
    margin = max(map(len, y_scale.labels))
    x_steps, y_steps = len(x_scale.values) - 1, len(y_scale.values) - 1
    x_gap = max(1, min(_MOST_COLUMNS, width - margin - 2 - len(x_scale.labels[-1])) // x_steps)
    y_gap = max(1, (_MAP_ROWS if plot.contours else _ROWS) // y_steps)

    cells = _Cells(x_scale.values, y_scale.values, x_gap * x_steps, y_gap * y_steps)
    for contours in plot.contours:
        cells.add_contours(contours)
    marks = ["█" if curve.style == "bars" else mark for curve, mark in zip(plot.curves, cycle(_MARKS))]
    # Separate points go last, so that no line hides them.
    for curve, mark in sorted(zip(plot.curves, marks, strict=True), key=lambda pair: _is_pointwise(pair[0])):
        (cells.add_points if _is_pointwise(curve) else cells.add_graph)(curve, mark)

    lines = [" " * (margin + 2) + _bar(*map(cells.column_of, interval)) for interval in plot.intervals]
    lines.append(flat(y_scale.title))
    for row in reversed(range(len(cells.rows))):
        label, tick = (y_scale.labels[row // y_gap], "┤") if row % y_gap == 0 else ("", "│")
        lines.append(f"{label:>{margin}} {tick}{''.join(cells.rows[row])}")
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


def _is_pointwise(curve: Curve) -> bool:
    return curve.style in ("path", "dots") or len(curve.x) == 1


def _bar(first: int, last: int) -> str:
    return " " * first + ("├" + "─" * (last - first - 1) + "┤" if last > first else "│")


def _located(knots: Sequence[float], at: float) -> tuple[int, float] | None:
    """The knot before a place, and how far the place is on the way to the next one."""
    after = bisect_right(knots, at)
    return (after - 1, (at - knots[after - 1]) / (knots[after] - knots[after - 1])) if 0 < after < len(knots) else None


def _between(values: Sequence[float], index: int, share: float) -> float:
    return values[index] + share * (values[index + 1] - values[index])


def _value_at(curve: Curve, x: float) -> float | None:
    place = _located(curve.x, x)
    if not place:
        return None
    return curve.y[place[0]] if curve.style == "bars" else _between(curve.y, *place)


def _height_at(contours: Contours, x: float, y: float) -> float:
    across, up = _located(contours.x, x), _located(contours.y, y)
    if not across or not up:
        return math.nan
    return _between([_between(row, *across) for row in contours.heights[up[0] : up[0] + 2]], 0, up[1])
