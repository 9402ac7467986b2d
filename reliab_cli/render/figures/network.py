"""Laying out a network: try a few placements of the nodes, spread each until nothing collides, keep the best."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from reliab_cli.render.figures.drawing import Area, Caption, Drawing, Point, Shape, Wire
from reliab_cli.render.figures.lettering import lettered
from reliab_cli.render.figures.placement import placements
from reliab_cli.solution.network_figure import NetworkPicture, Span

_NODE_SIZE = 21.0
_BOX_WIDTH, _BOX_HEIGHT = 24.0, 17.0
_LEAD = 18.0
_TERMINAL = 5.0
_WIRE_ROOM = 30.0
_CLEARANCE = 3.0
_ARROW_ROOM = 9.0
_SPREADS = (1.0, 1.15, 1.3, 1.5, 1.75, 2.0, 2.4, 3.0, 4.0, 6.0)
# Where along an edge its box may stand, and how far beyond its own lane the edge may bow to get round a node.
_BOX_SPOTS = (0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8)
_DETOURS = (0.0, 22.0, -22.0, 40.0, -40.0)
_SAMPLE_STEP = 4.0
# The first crossing is worth avoiding at the price of this share of the figure's scale, and each later one less.
_CROSSING_COST = 0.1


def lay_out_network(network: NetworkPicture) -> Drawing:
    pitch = max(map(_node_width, network.nodes)) + max(_box(span, 0j).width for span in network.spans) + _WIRE_ROOM
    best, best_score = Drawing(), -math.inf
    for places, crossings in placements(network):
        for spread in _SPREADS:
            drawing, collisions = _drawn(network, {node: at * pitch * spread for node, at in places.items()})
            promise = math.log(drawing.shrinkage()) - _CROSSING_COST * math.sqrt(crossings)
            if promise - collisions > best_score + 1e-9:
                best, best_score = drawing, promise - collisions
            if not collisions or promise <= best_score:
                break
    return best


def _drawn(network: NetworkPicture, centres: Mapping[str, Point]) -> tuple[Drawing, int]:
    """The drawing, and how many of its nodes, wires and boxes found no free place."""
    nodes = {node: Area(centre, _node_width(node), _NODE_SIZE) for node, centre in centres.items()}
    drawing = Drawing(
        [Shape(area, rounded=True) for area in nodes.values()],
        captions=[Caption(lettered((node,)), centre) for node, centre in centres.items()],
    )
    taken = list(nodes.values())
    collisions = sum(area.overlaps(other, _CLEARANCE) for at, area in enumerate(taken) for other in taken[:at])
    for span, bow in zip(network.spans, _bows(network.spans, centres), strict=True):
        others = [area for node, area in nodes.items() if node not in (span.tail, span.head)]
        curves = (_curve(nodes[span.tail], nodes[span.head], bow + detour) for detour in _DETOURS)
        clear = next((curve for curve in curves if not any(_meets(curve, area) for area in others)), None)
        collisions += clear is None
        drawing.wires.append(Wire(clear or _curve(nodes[span.tail], nodes[span.head], bow), arrow=network.directed))

    wires = list(drawing.wires)
    for span, wire in zip(network.spans, wires, strict=True):
        if span.label:
            spots = [_box(span, _along(wire.points, share)) for share in _BOX_SPOTS]
            free = next((spot for spot in spots if _is_free(spot, wire, taken, wires)), None)
            collisions += free is None
            taken.append(free or spots[0])
            drawing.shapes.append(Shape(taken[-1], shaded=span.folded))
            drawing.captions.append(Caption(lettered((span.label,)), taken[-1].centre))
    for end, outward in zip(network.ends or (), (-1, 1), strict=False):
        collisions += not _add_lead(drawing, nodes[end], outward)
    return drawing, collisions


def _bows(spans: Sequence[Span], centres: Mapping[str, Point]) -> Iterator[float]:
    """How far each edge bows to its left, so that those between the same two nodes run in lanes of their own."""
    pairs = [tuple(sorted((span.tail, span.head))) for span in spans]
    counts, done = Counter(pairs), Counter[tuple[str, ...]]()
    for span, pair in zip(spans, pairs, strict=True):
        heading = centres[span.head] - centres[span.tail]
        heading /= abs(heading)
        widest = max(_box(other, 0j).width for other, ends in zip(spans, pairs, strict=True) if ends == pair)
        lane = abs(heading.imag) * widest + abs(heading.real) * _BOX_HEIGHT + 4 * _CLEARANCE
        # The first lane is the top one, whichever way the edge runs.
        side = 1 if (round(heading.real, 6), heading.imag) > (0, 0) else -1
        yield ((counts[pair] - 1) / 2 - done[pair]) * lane * side
        done[pair] += 1


def _curve(tail: Area, head: Area, bow: float) -> tuple[Point, ...]:
    """A parabola between the rims of two nodes."""
    start, end = tail.centre, head.centre
    control = (start + end) / 2 + 2j * bow * (end - start) / abs(end - start)

    def at(share: float) -> Point:
        return (1 - share) ** 2 * start + 2 * share * (1 - share) * control + share**2 * end

    def rim(node: Area, inside: float) -> float:
        outside = 0.5
        for _ in range(10):
            offset = at(between := (inside + outside) / 2) - node.centre
            from_axis = math.hypot(max(abs(offset.real) - (node.width - node.height) / 2, 0), offset.imag)
            inside, outside = (between, outside) if from_axis < node.height / 2 else (inside, between)
        return outside

    first, last = rim(tail, 0.0), rim(head, 1.0)
    steps = 2 * max(4, round((abs(end - start) + abs(bow)) / _SAMPLE_STEP / 2))
    return tuple(at(first + (last - first) * step / steps) for step in range(steps + 1))


def _along(points: Sequence[Point], share: float) -> Point:
    return points[round(share * (len(points) - 1))]


def _meets(points: Sequence[Point], area: Area) -> bool:
    """Whether a wire comes too near an area. Its points are a step apart, so those far off are passed in strides."""
    reach, at = math.hypot(area.width, area.height) / 2 + 2 * _CLEARANCE, 0
    while at < len(points):
        if area.holds(points[at], _CLEARANCE):
            return True
        at += max(1, int((abs(points[at] - area.centre) - reach) / (2 * _SAMPLE_STEP)))
    return False


def _is_free(box: Area, own: Wire, taken: Sequence[Area], wires: Sequence[Wire]) -> bool:
    if any(box.overlaps(other, 2 * _CLEARANCE) for other in taken):
        return False
    if own.arrow and box.holds(own.points[-1], _ARROW_ROOM + _CLEARANCE):
        return False
    return not any(_meets(wire.points, box) for wire in wires if wire is not own)


def _add_lead(drawing: Drawing, end: Area, outward: int) -> bool:
    """Mark an end with a short wire to a terminal, as in a block diagram. False if there is no room for one."""
    others = [shape.area for shape in drawing.shapes if shape.area is not end]
    for turn in (1, 1 + 1j, 1 - 1j, 1j, -1j, -1 + 1j, -1 - 1j, -1):
        heading = outward * turn / abs(turn)
        rim = end.centre + heading * end.height / 2 + (end.width - end.height) / 2 * outward * turn.real
        terminal = Area(rim + heading * _LEAD, _TERMINAL, _TERMINAL)
        room = Area(terminal.centre, 2 * _TERMINAL, 2 * _TERMINAL)
        if not any(room.overlaps(area) for area in others) and not any(_meets(w.points, room) for w in drawing.wires):
            drawing.wires.append(Wire((rim, terminal.centre)))
            drawing.shapes.append(Shape(terminal, rounded=True))
            return True
    return False


def _node_width(name: str) -> float:
    return max(_NODE_SIZE, lettered((name,)).width + 9)


def _box(span: Span, centre: Point) -> Area:
    return Area(centre, max(_BOX_WIDTH, lettered((span.label,)).width + 8), _BOX_HEIGHT)
