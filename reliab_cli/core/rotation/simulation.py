"""The times for which a rotation lasts, under any laws."""

import numpy as np
from numpy.random import Generator

from reliab_cli.core.chains.transient import Array
from reliab_cli.core.lives import sampling
from reliab_cli.core.lives.life import Law

_NUMBERS_AT_ONCE = 2**17


def lifetimes(life: Law, repair: Law, devices: int, runs: int, random: Generator, turns: float) -> Array:
    """Each run is drawn in stretches of turns, long enough to keep NumPy busy; `turns` is about the mean run."""
    stretch = int(min(max(devices, turns / 4), _NUMBERS_AT_ONCE))
    sizes = sampling.batches(runs, _NUMBERS_AT_ONCE // stretch)
    return np.concatenate([_batch(life, repair, devices, (size, stretch), random) for size in sizes])


def _batch(life: Law, repair: Law, devices: int, shape: tuple[int, int], random: Generator) -> Array:
    runs, stretch = shape
    # For each run under way: the time now, and when each waiting device is ready, in the order of their turns.
    clock, ready, stops = np.zeros((runs, 1)), np.zeros((runs, devices - 1)), []
    while len(clock):
        lives, repairs = (
            sampling.lives(law, random, len(clock) * stretch).reshape(-1, stretch) for law in (life, repair)
        )
        failures = clock + lives.cumsum(axis=1)
        ready = np.hstack([ready, failures + repairs])
        late = ready[:, :stretch] > failures
        stopped = late.any(axis=1)
        stops.append(failures[stopped, late[stopped].argmax(axis=1)])
        clock, ready = failures[~stopped, -1:], ready[~stopped, stretch:]
    return np.concatenate(stops)
