"""The problem book's reliability problems and the textbook's, against the printed answers or their formulas."""

import math
from itertools import accumulate, product

import pytest
from pytest import approx

import reliab_cli
from tests.support import ROOT, checked


def bridge(*chances):
    """By going through the 32 states."""
    total = 0
    for state in product((True, False), repeat=5):
        a, b, c, d, e = state
        if (a and c) or (b and d) or (a and e and d) or (b and e and c):
            total += math.prod(p if works else 1 - p for p, works in zip(chances, state, strict=True))
    return total


def printed(value, last_digit):
    return approx(value, abs=last_digit)


P_18 = 0.96 * 0.97 * 0.985 * 0.995
K_18 = 1 / (1 - math.log(P_18) / 10)
K_20 = 1 / (1 + 3 / 500 + 4 / 800 + 5 / 300 + 4 / 600 + 4 / 700)
P_20 = math.exp(-1 / 5 - 1 / 8 - 1 / 3 - 1 / 6 - 1 / 7)
EXPECTED = {
    "problem-book/example-3": {"mean_life": printed(371, 0.5)},
    "problem-book/example-4": {"mttf": 465, "availability": printed(0.997, 5e-4)},
    "problem-book/example-5": {"reliability": approx(bridge(0.9, 0.8, 0.7, 0.6, 0.5))},
    "problem-book/section-7": {"hazard": printed([0.0363, 0.0218, 0.0125, 0.0273, 0.0333, 0.1], 1e-4)},
    "problem-book/problem-02": {"reliability": approx(0.4845)},
    "problem-book/problem-11": {"reliability": approx([1 / 2, 5 / 12]), "hazard": approx([1 / 4500, 1 / 1100])},
    "problem-book/problem-12": {"reliability": approx([3 / 5, 7 / 15]), "hazard": approx([1 / 4000, 1 / 800])},
    "problem-book/problem-13": {"reliability": approx(math.exp(-0.099))},
    "problem-book/problem-14": {"reliability": approx(math.exp(-0.244))},
    "problem-book/problem-15": {"reliability": approx(math.exp(-0.113))},
    "problem-book/problem-16": {"availability": approx(1000 / 1010)},
    "problem-book/problem-17": {"availability": approx(5000 / 5020)},
    "problem-book/problem-18": {"availability": approx(K_18), "operational_availability": approx(K_18 * P_18**2)},
    "problem-book/problem-19": {"mttf": approx(1 / (15 / 18000 + 16 / 21000 + 18 / 15000))},
    "problem-book/problem-20": {"availability": approx(K_20), "operational_availability": approx(K_20 * P_20)},
    "problem-book/problem-21": {"reliability": approx(bridge(0.97, 0.8, 0.95, 0.9, 0.8))},
    "textbook/bridge": {"reliability": approx(bridge(*[math.exp(-0.1)] * 5)), "mttf": printed(82, 0.5)},
    "textbook/junction-delays": {
        "flow_reliability": approx([0.8, 10 / 13]),
        "reliability": printed(0.778, 5e-4),
        "hazard": approx(60 * 4 / (18 * 140)),
    },
}
# The sum of each sample's thirty times, and its failures in every 20 hours.
SAMPLES = {
    "section-7": (1035, [16, 5, 2, 3, 2, 2]),
    "problem-31": (1269, [10, 8, 5, 2, 3, 1, 1]),
    "problem-32": (1160, [10, 9, 5, 2, 3, 1]),
    "problem-33": (1082, [11, 10, 2, 4, 2, 1]),
    "problem-34": (1114, [13, 7, 4, 1, 3, 2]),
    "problem-35": (983, [13, 10, 3, 0, 2, 2]),
    "problem-36": (1136, [14, 5, 4, 1, 4, 2]),
    "problem-37": (960, [13, 11, 1, 1, 3, 1]),
    "problem-38": (1097, [11, 10, 3, 2, 2, 2]),
    "problem-39": (958, [14, 9, 2, 2, 2, 1]),
    "problem-40": (1094, [12, 9, 2, 3, 2, 2]),
}


def answers_of(name):
    return checked(reliab_cli.solve_file(ROOT / "variants" / f"{name}.yaml"))[0]["answers"]


@pytest.mark.parametrize("name", EXPECTED)
def test_answers(name):
    found = answers_of(name)
    assert {key: found[key] for key in EXPECTED[name]} == EXPECTED[name]


def test_the_last_interval_of_the_third_example():
    found = answers_of("problem-book/example-3")
    assert (found["reliability"][-1], found["hazard"][-1]) == approx((0.759, 14 / 100 / 766))


@pytest.mark.parametrize("name", SAMPLES)
def test_samples(name):
    (hours, counts), found = SAMPLES[name], answers_of(f"problem-book/{name}")
    left = [30 - failed for failed in accumulate(counts)]
    assert (found["mean"], found["counts"]) == (approx(hours / 30), counts)
    assert found["reliability"] == approx([each / 30 for each in left])
    assert found["hazard"] == approx([n / (20 * (after + n / 2)) for n, after in zip(counts, left, strict=True)])
