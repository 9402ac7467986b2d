import pytest
from pytest import approx

import reliab_cli
from tests.support import ROOT, checked


@pytest.mark.parametrize(
    ("name", "probability"),
    [
        ("example-1", 0.8),
        ("example-2", 4 / 6 * 3 / 5 * 2 / 6 * 1 / 5),
        ("problem-01", 1 - 0.15**2),
        # The second pair was new at the start, and the first pair missed it.
        ("problem-03", 15 / 45 * 28 / 45),
        ("problem-04", (15 * 15 + 24 * 21 + 6 * 28) / 45**2),
        ("problem-05", 0.25),
        ("problem-06", 0.95 * 0.98),
        ("problem-07", 1 - 0.7 * 0.94),
        ("problem-08", 1 / 15**2),
        ("problem-09", (1 * 6 + 8 * 9 + 6 * 6) / 15**2),
        ("problem-10", 18 / 27),
    ],
)
def test_the_problem_books_probabilities(name, probability):
    (problem,) = checked(reliab_cli.solve_file(ROOT / f"variants/problem-book/{name}.yaml"))
    assert problem["answers"]["probability"] == approx(probability)
