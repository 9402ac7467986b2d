from fractions import Fraction

import pytest
from pytest import approx

from reliab_cli.core.lives import laws, sampling

RUNS = 40_000


@pytest.mark.parametrize(
    "life",
    [
        laws.Constant(Fraction(7, 10)),
        laws.Exponential(Fraction(1, 8)),
        laws.Weibull(2.5, 10),
        laws.Gamma(3, 0.4),
        laws.Normal(4, 5),
        laws.TruncatedNormal(4, 5),
        laws.Lognormal(2, 0.6),
        laws.Uniform(2, 15),
        laws.Triangular(1, 4, 20),
        laws.Shifted(laws.Weibull(0.7, 5), 3),
    ],
    ids=lambda life: type(life).__name__,
)
def test_sampled_lives_outlast_each_time_as_often_as_the_law_says(life):
    drawn = sampling.lives(life, sampling.generator(5), RUNS)
    assert drawn.min() >= 0
    for time in (0, 2.5, 6, 12):
        assert (drawn > time).mean() == approx(life.survival(time), abs=0.01)


def test_batches_add_up_to_the_runs():
    assert list(sampling.batches(25, 10)) == [10, 10, 5]
