import math

import pytest
from pytest import approx

from tests.support import answers, refusal


def test_the_manuals_second_example():
    found = answers(kind="series", method="approximate", t=100, units=[0.999, 0.9998, 0.9996])
    assert (found["rate"], found["density"], found["mttf"]) == approx((1.6e-5, 1.6e-5 * 0.9984, 62_500))
    exact = 0.999 * 0.9998 * 0.9996
    assert (found["exact"]["reliability"], found["exact"]["mttf"]) == approx((exact, -100 / math.log(exact)))


def test_units_given_in_every_way_add_their_rates():
    units = [{"rate": 1e-4, "count": 3}, {"mttf": 2000}, {"failures": 15, "hours": 18000}, {"p": math.exp(-0.02)}]
    rate = 3e-4 + 1 / 2000 + 15 / 18000 + 2e-4
    found = answers(kind="series", t=100, units=units)
    assert (found["rate"], found["reliability"]) == approx((rate, math.exp(-100 * rate)))


def test_answers_follow_the_shape_of_the_times():
    assert answers(kind="series", t=[10, 20], units=[{"rate": 0.1}])["reliability"] == approx([math.e**-1, math.e**-2])


def test_perfect_units_never_fail():
    assert answers(kind="series", t=10, units=[1, 1])["mttf"] == "inf"


@pytest.mark.parametrize(
    ("problem", "said"),
    [
        ({"t": 1, "units": [0.4, 0.5], "method": "approximate"}, "exact"),
        ({"t": [1, 2], "units": [0.9]}, "t: "),
        ({"t": 1, "units": [99]}, "99%"),
    ],
)
def test_refusals(problem, said):
    assert said in refusal({"kind": "series"} | problem)
