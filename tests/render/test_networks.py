import itertools
import random

import pytest

from reliab_cli.render.figures.network import lay_out_network
from reliab_cli.render.sketches.network import sketch_network
from reliab_cli.solution.network_figure import NetworkPicture, Span
from tests.networks import grid


def picture(pairs, ends=None, directed=False):
    spans = tuple(Span(str(a), str(b), f"e{number}") for number, (a, b) in enumerate(pairs))
    nodes = tuple(dict.fromkeys(node for span in spans for node in (span.tail, span.head)))
    return NetworkPicture(nodes, spans, ends, directed)


def tangle(seed):
    chance = random.Random(seed)
    count = chance.randint(2, 10)
    tree = [(chance.randrange(node), node) for node in range(1, count)]
    more = [chance.sample(range(count), 2) for _ in range(count)]
    return picture(tree + more, ("0", str(count - 1)), directed=seed % 2 == 1)


PICTURES = [*map(tangle, range(10)), picture(grid(4, 5)), picture(itertools.combinations(range(6), 2))]


@pytest.mark.parametrize("network", PICTURES)
def test_nothing_overlaps_and_the_figure_stays_legible(network):
    drawing = lay_out_network(network)
    assert len(drawing.captions) == len(network.nodes) + len(network.spans)
    assert not any(a.area.overlaps(b.area) for a, b in itertools.combinations(drawing.shapes, 2))
    for box in (shape.area for shape in drawing.shapes if not shape.rounded):
        assert sum(any(map(box.holds, wire.points)) for wire in drawing.wires) == 1
    assert drawing.shrinkage() > 0.7


def test_a_shuffled_grid_is_drawn_in_straight_rows():
    nodes = [shape.area.centre for shape in lay_out_network(picture(grid(3, 4))).shapes if shape.rounded]
    assert {len({node.real for node in nodes}), len({node.imag for node in nodes})} == {3, 4}


def test_parallel_edges_are_drawn_in_their_order_from_the_top():
    drawing = lay_out_network(picture([("s", "u"), ("u", "s"), ("u", "t"), ("u", "t")], ("s", "t")))
    first, second, third, fourth = (shape.area.centre.imag for shape in drawing.shapes if not shape.rounded)
    assert first > second
    assert third > fourth


@pytest.mark.parametrize("network", PICTURES)
def test_a_sketch_fits_and_shows_each_unit_once(network):
    lines = sketch_network(network, 80, str)
    assert max(map(len, lines)) <= 80
    assert all("".join(lines).count(f"[{span.label}]") == 1 for span in network.spans)


def test_a_sketch_shows_the_direction_of_each_edge():
    assert sketch_network(picture([("s", "t"), ("t", "s")], ("s", "t"), directed=True), 80, str) == [
        "o─(s)─[e0]►─(t)─o",
        "   └──◄[e1]──┘ ",
    ]
