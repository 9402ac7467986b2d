"""Laying out a state graph: try a few arrangements of the states, spread each until nothing collides, keep the best."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from reliab_cli.locales import report as say
from reliab_cli.render.figures.drawing import Area, Caption, Drawing, Point, Shape, Wire
from reliab_cli.render.figures.lettering import Label, lettered
from reliab_cli.render.words import Words
from reliab_cli.solution.figures import StateGraph

_STATE_SIZE = 34.0
_CLEARANCE = 3.0
_SPREADS = (1.0, 1.2, 1.45, 1.75, 2.1, 2.5, 3.0, 3.6, 4.5, 6.0, 9.0)
# Shares of an arrow's length: how far it may bow out to its left, and where along it the label may stand.
_BENDS = (0.0, 0.13, 0.25, -0.25, 0.38, -0.38, 0.55)
_LABEL_SPOTS = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.12, 0.88)
_SAMPLE_STEP = 4.0
# A crossing is worth avoiding at the price of this much of the figure's scale.
_CROSSING_COST = 0.04

Places = Mapping[str, Point]


def lay_out_graph(graph: StateGraph, words: Words) -> Drawing:
    names = {state: lettered((state,)) for state in graph.states}
    labels = {(arrow.source, arrow.target): lettered(words.inline(arrow.label)) for arrow in graph.arrows}
    widest = max(_width(name) for name in names.values())
    pitch = widest + max([60.0, *(min(label.width + 30, 130) for label in labels.values())])

    best, best_score = Drawing(), -math.inf
    for places in _arrangements(graph):
        for spread in _SPREADS:
            centres = {state: place * pitch * spread for state, place in places.items()}
            drawing, collisions = _drawn(graph, centres, names, labels)
            scale = drawing.shrinkage()
            if (score := scale - _CROSSING_COST * _crossings(places, labels) - collisions) > best_score + 1e-9:
                best, best_score = drawing, score
            if not collisions or scale <= best_score:
                break
        if best_score == 1:
            break
    if graph.down:
        _add_legend(best, lettered(words.inline(say.DOWN_STATES)))
    return best


def _arrangements(graph: StateGraph) -> Iterator[Places]:
    """Places one pitch apart: a winding row for a chain, a ring, and layers by distance from the first state."""
    states, count = graph.states, len(graph.states)
    if all(abs(states.index(arrow.source) - states.index(arrow.target)) == 1 for arrow in graph.arrows):
        for per_row in (5, 4, 3, 2):
            rows = (divmod(index, per_row) for index in range(count))
            yield {
                s: complex(per_row - 1 - x if y % 2 else x, -0.85 * y) for s, (y, x) in zip(states, rows, strict=True)
            }
        return
    radius = 0.55 / math.sin(math.pi / count)
    turn = -2 * math.pi / count
    yield {s: cmath.rect(radius, -math.pi / 2 + turn * (index + 0.5)) for index, s in enumerate(states)}
    layers = _layers(graph)
    places = {
        s: complex(depth, (len(layer) - 1) / 2 - i) for depth, layer in enumerate(layers) for i, s in enumerate(layer)
    }
    yield places
    yield {state: complex(-place.imag, -place.real) for state, place in places.items()}


def _layers(graph: StateGraph) -> list[list[str]]:
    layers, left = [[graph.states[0]]], list(graph.states[1:])
    while left:
        reached = (arrow.target for state in layers[-1] for arrow in graph.arrows if arrow.source == state)
        layers.append([state for state in dict.fromkeys(reached) if state in left] or left[:1])
        left = [state for state in left if state not in layers[-1]]
    return layers


def _crossings(places: Places, arrows: Mapping[tuple[str, str], Label]) -> int:
    def side(a: Point, b: Point, c: Point) -> float:
        return ((c - a) * (b - a).conjugate()).imag

    links = [(places[a], places[b]) for a, b in {tuple(sorted(ends)) for ends in arrows}]
    return sum(
        side(a, b, c) * side(a, b, d) < -1e-9 and side(c, d, a) * side(c, d, b) < -1e-9
        for (a, b), (c, d) in combinations(links, 2)
    )


def _drawn(
    graph: StateGraph, centres: Places, names: Mapping[str, Label], labels: Mapping[tuple[str, str], Label]
) -> tuple[Drawing, int]:
    """The drawing, and how many of its arrows and labels found no free place."""
    areas = {state: Area(centre, _width(names[state]), _STATE_SIZE) for state, centre in centres.items()}
    drawing = Drawing(
        [Shape(area, rounded=True, shaded=state in graph.down) for state, area in areas.items()],
        captions=[Caption(names[state], centre) for state, centre in centres.items()],
    )
    collisions = 0
    for source, target in labels:
        others = [area for state, area in areas.items() if state not in (source, target)]
        # Of two opposite arrows, each bows to its own left.
        bends = [bend for bend in _BENDS if bend > 0 or (target, source) not in labels]
        curves = (_curve(areas[source], areas[target], bend) for bend in bends)
        clear = next((c for c in curves if not any(a.holds(p, 2 * _CLEARANCE) for a in others for p in c)), None)
        collisions += clear is None
        drawing.wires.append(Wire(clear or _curve(areas[source], areas[target], bends[-1]), arrow=True))

    taken = list(areas.values())
    middle = sum(centres.values()) / len(centres)
    for wire, label in zip(drawing.wires, labels.values(), strict=True):
        spots = list(_label_spots(wire.points, label, middle))
        free = next((spot for spot in spots if _is_free(spot.area, wire, taken, drawing.wires)), None)
        collisions += free is None
        drawing.captions.append(free or spots[0])
        taken.append(drawing.captions[-1].area)
    return drawing, collisions


def _curve(source: Area, target: Area, bend: float) -> tuple[Point, ...]:
    """A parabola between two states' rims."""
    start, end = source.centre, target.centre
    # Twin arrows need only stay apart, however long they are.
    bow = min(bend * abs(end - start), 15.0) if bend == _BENDS[1] else bend * abs(end - start)
    control = (start + end) / 2 + 2j * bow * (end - start) / abs(end - start)

    def at(share: float) -> Point:
        return (1 - share) ** 2 * start + 2 * share * (1 - share) * control + share**2 * end

    def rim(state: Area, inside: float) -> float:
        outside = 0.5
        for _ in range(12):
            between = (inside + outside) / 2
            inside, outside = (between, outside) if _is_within(state, at(between)) else (inside, between)
        return outside

    first, last = rim(source, 0.0), rim(target, 1.0)
    steps = max(8, round(abs(end - start) / _SAMPLE_STEP))
    return tuple(at(first + (last - first) * step / steps) for step in range(steps + 1))


def _is_within(state: Area, point: Point) -> bool:
    offset = point - state.centre
    return math.hypot(max(abs(offset.real) - (state.width - state.height) / 2, 0), offset.imag) < state.height / 2


def _label_spots(points: Sequence[Point], label: Label, middle: Point) -> Iterator[Caption]:
    """Places beside an arrow, best first: near its middle, on the side that it bows to or away from the graph."""
    centre, chord = points[len(points) // 2], points[-1] - points[0]
    bulge = centre - (points[0] + points[-1]) / 2
    outward = bulge if abs(bulge) > 3 else centre - middle + 1e-3j
    first_side = 1 if (outward * chord.conjugate()).imag >= 0 else -1
    for side in (first_side, -first_side):
        for share in _LABEL_SPOTS:
            index = max(1, round(share * (len(points) - 1)))
            heading = points[index] - points[index - 1]
            normal = side * 1j * heading / abs(heading)
            reach = (abs(normal.real) * label.width + abs(normal.imag) * label.height) / 2
            yield Caption(label, points[index] + normal * (reach + _CLEARANCE))


def _is_free(area: Area, own: Wire, taken: Sequence[Area], wires: Sequence[Wire]) -> bool:
    """Clear of all else, and farther from other arrows than from its own, so that it cannot be misread."""
    if any(area.overlaps(other, _CLEARANCE) for other in taken):
        return False
    return not any(area.holds(point, 1 if wire is own else 2 * _CLEARANCE) for wire in wires for point in wire.points)


def _width(name: Label) -> float:
    return max(_STATE_SIZE, name.width + 16)


def _add_legend(drawing: Drawing, text: Label) -> None:
    bounds = drawing.bounds()
    middle = bounds.centre - 1j * (bounds.height / 2 + 14)
    drawing.shapes.append(Shape(Area(middle - text.width / 2 - 4, 12, 12), rounded=True, shaded=True))
    drawing.captions.append(Caption(text, middle + 8))
