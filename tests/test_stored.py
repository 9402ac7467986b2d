"""Files as users stored them with a released version. They are never edited: the code must go on reading them."""

import pytest
from pytest import approx

import reliab_cli
from tests.support import ROOT, checked

FORMAT_1 = ROOT / "tests/stored/format-1"


def test_problems_of_every_kind_keep_their_answers():
    promised = [line.split() for line in (FORMAT_1 / "answer-names.txt").read_text("utf-8").splitlines()]
    problems = checked(reliab_cli.solve_file(FORMAT_1 / "problems.yaml"))
    for problem, (kind, *names) in zip(problems, promised, strict=True):
        assert problem["kind"] == kind
        assert set(names) <= problem["answers"].keys()


@pytest.mark.parametrize("course", [None, FORMAT_1 / "course.yaml"], ids=["built-in", "stored"])
def test_a_variant(course):
    problems = checked(reliab_cli.solve_file(FORMAT_1 / "variant.yaml", course=course))
    _, _, task3, task4, task5 = (problem["answers"] for problem in problems)
    load = 7e-3 / 0.04
    assert task3["mttf"] == approx(2 / 11e-4 - 1 / 15e-4)
    assert task4["availability"] == approx((1 + 2 * load) / (1 + 2 * load + 2 * load**2))
    assert task5["failure_probability"] == approx(0.0004)
    assert not any(problem["assumptions"] for problem in problems)


def test_another_course():
    _, telemetry = checked(reliab_cli.solve_id("1047", course=FORMAT_1 / "other-course.yaml"))
    assert telemetry["answers"]["availability"] == approx(1147 / (1147 + 8))
