"""A block diagram in characters."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reliab_cli.solution.figures import Box, Branches, Chain, Diagram

# The left and right junctions by whether the bus goes up and down, a branch starts, and the line passes through.
_JUNCTIONS = {
    (False, True, True, False): "┌┐",
    (True, False, True, False): "└┘",
    (True, True, True, False): "├┤",
    (True, True, True, True): "┼┼",
    (True, True, False, True): "┤├",
    (True, True, False, False): "││",
}


@dataclass(frozen=True)
class _Sketch:
    """Lines of one length. The wire enters and leaves on line number `wire`."""

    lines: list[str]
    wire: int

    @property
    def width(self) -> int:
        return len(self.lines[0])

    def widened(self, width: int) -> list[str]:
        return [line.center(width, "─" if row == self.wire else " ") for row, line in enumerate(self.lines)]


def sketch_diagram(diagram: Diagram, width: int, fit: Callable[[str], str]) -> list[str]:
    """A long chain goes on in further rows. What still does not fit is written as a formula."""
    pieces = [_drawn(part, fit) for part in (diagram.parts if isinstance(diagram, Chain) else [diagram])]
    if max(piece.width for piece in pieces) + 4 > width:
        return [_typed(diagram)]
    rows: list[list[_Sketch]] = [[]]
    for piece in pieces:
        if sum(each.width for each in rows[-1]) + piece.width + 4 > width:
            rows.append([])
        rows[-1].append(piece)
    lines = []
    for number, row in enumerate(map(_in_a_row, rows)):
        start, end = "►─" if number else "o─", "─►" if number < len(rows) - 1 else "─o"
        lines += [start + line + end if at == row.wire else "  " + line for at, line in enumerate(row.lines)]
        lines += [""] * (number < len(rows) - 1)
    return lines


def _drawn(diagram: Diagram, fit: Callable[[str], str]) -> _Sketch:
    if isinstance(diagram, Box):
        return _Sketch([f"─[ {fit(diagram.label)} ]─"], 0)
    parts = [_drawn(part, fit) for part in diagram.parts]
    return _in_a_row(parts) if isinstance(diagram, Chain) else _one_above_another(parts)


def _in_a_row(parts: Sequence[_Sketch]) -> _Sketch:
    wire = max(part.wire for part in parts)
    height = wire + max(len(part.lines) - part.wire for part in parts)

    def line(part: _Sketch, row: int) -> str:
        own_row = row - wire + part.wire
        return part.lines[own_row] if 0 <= own_row < len(part.lines) else " " * part.width

    return _Sketch(["".join(line(part, row) for part in parts) for row in range(height)], wire)


def _one_above_another(parts: Sequence[_Sketch]) -> _Sketch:
    width = max(part.width for part in parts)
    inner: list[str] = []
    wires = []
    for part in parts:
        inner += [" " * width] if inner else []
        wires.append(len(inner) + part.wire)
        inner += part.widened(width)
    middle = (wires[0] + wires[-1]) // 2
    lines = []
    for row, line in enumerate(inner):
        within = wires[0] <= row <= wires[-1]
        sides = _JUNCTIONS[row > wires[0], row < wires[-1], row in wires, row == middle] if within else "  "
        lead = "─" if row == middle else " "
        lines.append(lead + sides[0] + line + sides[1] + lead)
    return _Sketch(lines, middle)


def _typed(diagram: Diagram) -> str:
    if isinstance(diagram, Box):
        return diagram.label
    if isinstance(diagram, Branches):
        return "(" + " | ".join(map(_typed, diagram.parts)) + ")"
    return " - ".join(map(_typed, diagram.parts))
