import pytest

from reliab_cli.render import Settings
from reliab_cli.render.figures import draw
from reliab_cli.render.sketches import sketch
from reliab_cli.render.ticks import scales
from reliab_cli.render.words import Words, flat
from reliab_cli.solution.figures import Axis, Curve, Plot
from reliab_cli.solution.formula import Symbol
from reliab_cli.solution.units import HOURS, PER_HOUR

WORDS = Words(Settings("ru"))


def plot(*curves):
    return Plot(Axis(Symbol("t"), HOURS), Axis(Symbol("λ"), PER_HOUR), curves)


@pytest.mark.parametrize("heights", [(1.3e-4, 9e-5), (0.999999, 1.0), (5.0, 5.0), (0.0, 0.0)])
def test_the_axes_cover_the_data_with_distinct_labels(heights):
    _, scale = scales(plot(Curve((0, 1), heights)), WORDS, 8, 6)
    assert scale.values[0] <= min(heights) <= max(heights) <= scale.values[-1]
    assert len(set(scale.labels)) == len(scale.labels) > 1


def test_an_axis_names_its_power_of_ten_and_its_unit():
    titles = [flat(scale.title) for scale in scales(plot(Curve((0, 100), (0, 4e-4))), WORDS, 8, 6)]
    assert titles == ["t, ч", "λ, 10⁻⁴ ч⁻¹"]


def test_labelled_curves_get_a_legend_under_the_plot():
    bare = plot(Curve((0, 1), (0, 1)), Curve((0, 1), (1, 0)))
    labelled = plot(Curve((0, 1), (0, 1), label=Symbol("a")), Curve((0, 1), (1, 0), label=Symbol("b")))
    assert sketch(labelled, WORDS, 60) == [*sketch(bare, WORDS, 60), "••• a", "ooo b"]
    assert draw(labelled, WORDS.typesetter, "png").height > draw(bare, WORDS.typesetter, "png").height
