from fractions import Fraction

import numpy as np
import pytest

from reliab_cli.core.lives import laws
from reliab_cli.core.network.lasting import lasting
from reliab_cli.core.network.mesh import Mesh
from reliab_cli.core.structures.decomposition import decomposed
from reliab_cli.core.structures.standby import Lives
from reliab_cli.core.structures.structure import Bridge, Parallel, Series, Standby, Voting
from reliab_cli.core.structures.system import Fold
from reliab_cli.core.structures.trials import system_lives
from tests.networks import SORTS, alike, grid, random_network, works

RUNS = 100_000
LAWS = {
    "a": laws.Exponential(Fraction(1)),
    "b": laws.Exponential(Fraction(2)),
    "c": laws.Exponential(Fraction(1, 2)),
    "w": laws.Weibull(2, 1),
    "x": laws.Uniform(0, 3),
}
IDLE = {"a": Fraction(1, 2), "b": Fraction(1), "c": Fraction(1, 4), "w": Fraction(1)}


def cold(*parts, k=1):
    return Standby(parts, k, warm=False)


def warm(*parts, k=1):
    return Standby(parts, k, warm=True)


def assert_mean(lives, expected):
    assert abs(lives.mean() - expected) < 4 * lives.std() / RUNS**0.5


@pytest.mark.parametrize(
    ("structure", "shared", "mean"),
    [
        (Series(("a", "b")), "", 1 / 3),
        (Parallel(("a", "a")), "", 3 / 2),
        (Parallel(("a", "a")), "a", 1),
        (Voting(("a",) * 5, 2), "", 1 / 5 + 1 / 4 + 1 / 3 + 1 / 2),
        (Bridge(("a",) * 5), "", 49 / 60),
        (cold("a", "b", "x"), "", 3),
        (cold(*"aaaaaa", k=4), "", 3 / 4),
        (warm("a", "a", "a"), "", 1 / 2 + 1 / 1.5 + 1),
    ],
)
def test_the_mean_life_follows_the_closed_form(structure, shared, mean):
    assert_mean(system_lives(structure, LAWS, IDLE, shared, RUNS, seed=1), mean)


@pytest.mark.parametrize(
    ("structure", "shared"),
    [
        (Bridge(tuple("abcwx")), ""),
        (Voting((Series(("a", "w")), Parallel(("a", "b")), "x"), 2), "a"),
        (warm("a", "b", "c", "a", k=2), ""),
        (warm("x", Parallel(("w", "b"))), ""),
        (warm("c", cold("b", "a")), ""),
        (warm("c", warm("b", "a")), ""),
        (cold("c", warm("b", "a"), Series(("a", cold("b", "b")))), ""),
        (Mesh.of(alike(grid(4, 4), (0, 15))), ""),
    ],
)
def test_trials_and_the_exact_methods_agree(structure, shared):
    system = Lives(LAWS, IDLE).system(Fold(decomposed(structure, shared)))
    lives = system_lives(structure, LAWS, IDLE, shared, RUNS, seed=2)
    assert_mean(lives, system.mean_life())
    assert_mean(lives > 0.8, system.survival(0.8))


@pytest.mark.parametrize("sort", SORTS)
def test_a_network_lasts_until_the_failure_that_brings_it_down(sort):
    for seed in range(10):
        network, _ = random_network(seed, *sort)
        lives = np.random.default_rng(seed).random((len(network.units), 10))
        for trial, found in zip(lives.T, lasting(network.graph, list(lives)), strict=True):
            life_of = dict(zip(network.units, trial, strict=True))
            assert found == min(t for t in trial if not works(network, {u for u in life_of if life_of[u] > t}))


def test_a_seed_fixes_the_lives():
    first, again, other = (system_lives(Bridge(tuple("abcwx")), LAWS, {}, "a", 50, seed) for seed in (1, 1, 2))
    assert first.tolist() == again.tolist() != other.tolist()
