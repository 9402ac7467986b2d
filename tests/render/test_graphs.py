from itertools import combinations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reliab_cli.render import Settings
from reliab_cli.render.figures.graph import lay_out_graph
from reliab_cli.render.sketches import sketch
from reliab_cli.render.words import Words
from reliab_cli.solution.figures import Arrow, StateGraph
from reliab_cli.solution.formula import Symbol
from reliab_cli.solution.rounding import Precision

WORDS = Words(Settings("en", Precision()))


def graph_of(states, arrows, down=()):
    labelled = (Arrow(source, target, Symbol("λ", str(number))) for number, (source, target) in enumerate(arrows))
    return StateGraph(tuple(states), tuple(labelled), frozenset(down))


def both_ways(*links):
    return [ends for link in links for ends in (link, link[::-1])]


@st.composite
def typed_graphs(draw):
    prefix = draw(st.sampled_from(["", "", "отказ "]))
    states = [f"{prefix}{number}" for number in range(draw(st.integers(1, 16)))]
    pairs = draw(st.permutations(list(product(states, repeat=2))))
    return graph_of(states, pairs[: draw(st.integers(0, 32))])


def is_inside(state, point, margin):
    """Within the rounded outline, grown by the margin."""
    offset, straight = point - state.centre, (state.width - state.height) / 2
    return abs(complex(max(abs(offset.real) - straight, 0), offset.imag)) < state.height / 2 + margin


def assert_legible(graph):
    drawing = lay_out_graph(graph, WORDS)
    states = {state: shape.area for state, shape in zip(graph.states, drawing.shapes, strict=True)}
    labels = [caption.area for caption in drawing.captions[len(states) :]]
    assert not any(one.overlaps(other) for one, other in combinations([*states.values(), *labels], 2))
    for arrow, wire, label in zip(graph.arrows, drawing.wires, labels, strict=True):
        assert is_inside(states[arrow.source], wire.points[0], 2)
        assert is_inside(states[arrow.target], wire.points[-1], 2)
        assert not any(is_inside(state, point, -1) for state in states.values() for point in wire.points)
        assert not any(other.holds(point) for other in labels for point in wire.points)
        assert any(label.holds(point, 6) for point in wire.points)
    assert all(abs(one.points[-1] - other.points[-1]) > 4 for one, other in combinations(drawing.wires, 2))
    assert drawing.shrinkage() > 0.55


@settings(max_examples=15)
@given(typed_graphs())
def test_nothing_overlaps_in_any_graph(graph):
    assert_legible(graph)


@pytest.mark.parametrize("states", ["0", "012", "01234"])
def test_a_full_matrix_with_its_loops(states):
    assert_legible(graph_of(states, product(states, repeat=2)))


def test_a_chain_is_a_row_and_its_down_states_are_shaded():
    shapes = lay_out_graph(graph_of("012", both_ways("01", "12"), down="2"), WORDS).shapes[:3]
    assert [shape.area.centre.imag for shape in shapes] == [0, 0, 0]
    assert [shape.shaded for shape in shapes] == [False, False, True]


def test_a_chain_in_the_terminal():
    assert sketch(graph_of("01", both_ways("01"), down="1"), WORDS, 80) == [
        "┌───┐   λ₀   ┌───┐",
        "│   │───────►│   │",
        "│ 0 │        │ 1 │",
        "│   │◄───────│   │",
        "└───┘   λ₁   └───┘",
        "down states: 1",
    ]


def test_any_other_graph_in_the_terminal_lists_each_states_arrows():
    assert sketch(graph_of("abc", ["aa", "ac", "ba"]), WORDS, 80) == [
        "(a)─┬─ λ₀ ─►(a)",
        "    └─ λ₁ ─►(c)",
        "(b)─── λ₂ ─►(a)",
        "(c)",
    ]


def test_a_chain_too_wide_for_the_terminal_is_listed():
    assert max(map(len, sketch(graph_of("0123", both_ways("01", "12", "23")), WORDS, 30))) <= 30
