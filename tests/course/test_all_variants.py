"""Every variant against formulas written out here, with no code of the package."""

import math

import pytest
from pytest import approx
from scipy.integrate import quad

import reliab_cli
from tests.course import manual_tables as manual
from tests.support import checked


def either(*reliabilities):
    return 1 - math.prod(1 - p for p in reliabilities)


SCHEMES = [
    lambda a, b, c, d: either(a, b) * either(c, d),
    lambda a, b, c, d: either(a, a, a) * b * c * d,
    lambda a, b, c, d: either(a, a, a) * either(b, b) * c * d,
    lambda a, b, c, d: either(a, a) * either(b, b, b) * either(c, c) * d,
    lambda a, b, c, d: either(a, a, a) * either(b, b, b) * c * d,
    lambda a, b, c, d: either(a * b, a * b) * either(c, c) * d,
    lambda a, b, c, d: a * either(b, c) * either(d, d),
    lambda a, b, c, d: either(a, a) * b * either(c, c) * either(d, d),
    lambda a, b, c, d: either(a * b, c * d),
    lambda a, b, c, d: either(a * either(b, c), d * d),
]


def life_test(last, before):
    n0, t, dt, n = (manual.LIFE_TEST_ODD if before % 2 else manual.LIFE_TEST_EVEN)[last]
    failures = [n * k for k in manual.MULTIPLIERS[: t // dt]]
    alive = [n0 - sum(failures[:i]) for i in range(len(failures) + 1)]
    hours = sum(count * (i + 0.5) * dt for i, count in enumerate(failures))
    return {
        "reliability": [count / n0 for count in alive[1:]],
        "density": [count / n0 / dt for count in failures],
        "hazard": [2 * count / (alive[i] + alive[i + 1]) / dt for i, count in enumerate(failures)],
        "mean_life": hours / sum(failures),
        "mttf": (hours + alive[-1] * t) / sum(failures),
    }


def series(last, before):
    t, *devices = *manual.SERIES[last][:3], *manual.SERIES[before][3:]
    q = sum(1 - p for p in devices)
    return {"reliability": 1 - q, "rate": q / t, "density": q / t * (1 - q), "mttf": t / q}


def redundancy(last, before):
    n1, n2 = last or 10, before or 10

    def reliability(t):
        return SCHEMES[last](*(math.exp(-rate * t) for rate in (n1 / 1e4, n2 / 1e4, 1e-3 / n1, 1e-3 / n2)))

    return {"reliability": reliability(100), "mttf": quad(reliability, 0, 4e5, epsrel=1e-12, limit=200)[0]}


def availability(last, before):
    ratio = (last or 10) / (before or 10) / 100
    one_down = (1 if before % 2 else 2) * ratio
    weights = [1, one_down, one_down * ratio / (2 if last % 2 else 1)]
    steady = {str(state): weight / sum(weights) for state, weight in enumerate(weights)}
    return {"steady": steady, "availability": steady["0"] + steady["1"], "unavailability": steady["2"]}


def dual_programming(last, before):
    delta1, delta2, q1, q2 = (manual.PROGRAMS_ODD if before % 2 else manual.PROGRAMS_EVEN)[last]
    return {"mean_error": (1 - q1) * delta1 + q1 * delta2, "failure_probability": q2}


@pytest.mark.parametrize("number", range(100))
def test_a_variant_has_the_right_answers_and_names_its_stand_ins(number):
    before, last = divmod(number, 10)
    problems = checked(reliab_cli.solve_id(f"{number:02}"), lang="ru" if number % 2 else "en")

    for problem, formulas in zip(
        problems, (life_test, series, redundancy, availability, dual_programming), strict=True
    ):
        assert problem["checks"]
        for name, expected in formulas(last, before).items():
            assert problem["answers"][name] == approx(expected, rel=1e-9), (problem["name"], name)
    doubtful = ["table-cell"] if before % 2 and last in (0, 7) else []
    stand_ins = [[each["id"] for each in problem["assumptions"]] for problem in problems]
    assert stand_ins == [[], [], ["scheme"], ["graph", "rates"], doubtful]
