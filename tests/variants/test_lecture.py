import math

from pytest import approx

import reliab_cli
from tests.support import ROOT, checked


def answers_of(name):
    return {each["name"]: each["answers"] for each in checked(reliab_cli.solve_file(ROOT / "variants/lecture" / name))}


def test_the_multi_channel_system():
    found, common, channel = answers_of("multi-channel-system.yaml"), math.exp(-0.03), math.exp(-0.006 * 10 - 0.01 * 4)
    assert (found["common"]["reliability"], found["channel"]["reliability"]) == approx((common, channel))
    assert found["exactly"]["probability"] == approx(3 * channel**2 * (1 - channel), rel=1e-5)
    assert found["at-least"]["reliability"] == approx(3 * channel**2 * (1 - channel) + channel**3)
    assert found["mission"]["reliability"] == approx(common * (1 - (1 - 0.8 * channel) ** 3))


def test_the_three_periods_of_life():
    found = answers_of("three-periods.yaml")
    assert found["running-in"]["reliability"] == approx(1 - 0.3 * math.exp(-2))
    assert found["normal-work"]["reliability"] == approx(math.exp(-0.1))
    assert found["normal-work"]["gamma_life"] == approx(-5000 * math.log(0.95))
    assert found["ageing"]["reliability"] == approx(0.841345, abs=1e-6)


def test_counted_failures():
    found = answers_of("counted-failures.yaml")["problem"]
    assert (found["reliability"][-1], found["density"][0], found["hazard"][0]) == approx((0.7, 1e-3, 20 / 190 / 100))
