"""Laying out a block diagram. Each part gets a rectangle of its own, so nothing can overlap."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from reliab_cli.render.figures.drawing import PAGE_WIDTH, Area, Caption, Drawing, Point, Shape, Wire
from reliab_cli.render.figures.lettering import lettered
from reliab_cli.solution.figures import Box, Chain, Diagram

_BOX_WIDTH = 38.0
_BOX_HEIGHT = 22.0
_LEAD = 9.0
_GAP = 9.0
_TERMINAL = 5.0


def lay_out_diagram(diagram: Diagram) -> Drawing:
    drawing = Drawing()
    start = 0j
    end = _place(drawing, diagram, start, max(PAGE_WIDTH - 4 * _LEAD, _narrowest(diagram)))
    for terminal, inner in ((start - _LEAD, start), (end + _LEAD, end)):
        drawing.wires.append(Wire((terminal, inner)))
        drawing.shapes.append(Shape(Area(terminal, _TERMINAL, _TERMINAL), rounded=True))
    return drawing


def _narrowest(diagram: Diagram) -> float:
    """The width when every chain is wrapped as tightly as it can be."""
    if isinstance(diagram, Box):
        return max(_BOX_WIDTH, lettered((diagram.label,)).width + 12) + 2 * _LEAD
    return max(map(_narrowest, diagram.parts)) + 2 * _LEAD


def _place(drawing: Drawing, diagram: Diagram, entry: Point, room: float) -> Point:
    """Draw a part to the right of its entry, within `room`, and return its exit."""
    if isinstance(diagram, Box):
        width = _narrowest(diagram)
        middle = entry + width / 2
        drawing.wires += (Wire((entry, entry + _LEAD)), Wire((entry + width - _LEAD, entry + width)))
        drawing.shapes.append(Shape(Area(middle, width - 2 * _LEAD, _BOX_HEIGHT), shaded=diagram.folded))
        drawing.captions.append(Caption(lettered((diagram.label,)), middle))
        return entry + width
    parts = [_Part(part, room - 2 * _LEAD) for part in diagram.parts]
    return _chain(drawing, parts, entry, room) if isinstance(diagram, Chain) else _branches(drawing, parts, entry)


class _Part:
    """A part drawn on its own with its entry at the origin, to be measured and then moved into place."""

    def __init__(self, diagram: Diagram, room: float) -> None:
        self._drawing = Drawing()
        self.exit = _place(self._drawing, diagram, 0j, room)
        low, high = self._drawing.bounds().corners()
        self.above, self.below = high.imag - 3, -low.imag - 3

    def move_into(self, drawing: Drawing, entry: Point) -> Point:
        own = self._drawing
        drawing.wires += (Wire(tuple(point + entry for point in wire.points)) for wire in own.wires)
        drawing.shapes += (replace(s, area=replace(s.area, centre=s.area.centre + entry)) for s in own.shapes)
        drawing.captions += (Caption(caption.label, caption.centre + entry) for caption in own.captions)
        return entry + self.exit


def _chain(drawing: Drawing, parts: Sequence[_Part], entry: Point, room: float) -> Point:
    """Parts in a row. A row that is too long goes on below, with the wire running back between the two."""
    if sum(part.exit.real for part in parts) <= room:
        for part in parts:
            entry = part.move_into(drawing, entry)
        return entry
    rows: list[list[_Part]] = [[]]
    for part in parts:
        if rows[-1] and sum(each.exit.real for each in (*rows[-1], part)) > room - 2 * _LEAD:
            rows.append([])
        rows[-1].append(part)
    left = entry.real + _LEAD
    right = left + max(sum(part.exit.real for part in row) for row in rows)
    pen, floor = complex(left, entry.imag), entry.imag
    drawing.wires.append(Wire((entry, pen)))
    for number, row in enumerate(rows):
        if number:
            back = floor - _GAP
            start = complex(left, back - _GAP - max(part.above for part in row))
            drawing.wires.append(Wire((pen, complex(pen.real, back), complex(left, back), start)))
            pen = start
        for part in row:
            floor = min(floor, pen.imag - part.below)
            pen = part.move_into(drawing, pen)
    end = complex(right + _LEAD, pen.imag)
    drawing.wires.append(Wire((pen, end)))
    return end


def _branches(drawing: Drawing, parts: Sequence[_Part], entry: Point) -> Point:
    levels = [0.0]
    for upper, lower in pairwise(parts):
        levels.append(levels[-1] - upper.below - _GAP - lower.above)
    width = max(part.exit.real for part in parts)
    left, right = entry.real + _LEAD, entry.real + _LEAD + width
    starts = [complex(left, entry.imag + level - levels[-1] / 2) for level in levels]
    ends = []
    for part, start in zip(parts, starts, strict=True):
        indent = (width - part.exit.real) / 2
        finish = part.move_into(drawing, start + indent)
        ends.append(finish + indent)
        drawing.wires += (Wire((start, start + indent)), Wire((finish, ends[-1])))
    middle = complex(right, (ends[0].imag + ends[-1].imag) / 2)
    buses = ((starts[0], starts[-1]), (ends[0], ends[-1]), (entry, entry + _LEAD), (middle, middle + _LEAD))
    drawing.wires += map(Wire, buses)
    return middle + _LEAD
