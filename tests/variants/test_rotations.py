from pytest import approx

import reliab_cli
from tests.support import ROOT, checked


def answers_of(name):
    return checked(reliab_cli.solve_file(ROOT / "variants/rotation" / name))[0]["answers"]


def test_two_devices():
    found = answers_of("two-devices.yaml")
    assert (found["mttf"], found["approximate_mttf"]) == approx(((2 * 0.01 + 0.05) / 0.01**2, 800))


def test_three_devices():
    found = answers_of("three-devices.yaml")
    assert (found["mttf"], found["std"], found["approximate_mttf"]) == approx((1180, 1120.535586227, 1200))


def test_any_repair_law():
    # Three failures come before two stages of repair if they are at least three of the first four events.
    late = (1 / 3) ** 4 + 4 * (1 / 3) ** 3 * (2 / 3)
    found = answers_of("any-repair-law.yaml")
    assert (found["repaired_in_time"], found["approximate_mttf"]) == approx((1 - late, 100 * (4 + 1 / late)))
