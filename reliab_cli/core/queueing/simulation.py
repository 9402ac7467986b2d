"""A queue simulated in independent cycles, each from one state until the system is next in it.

A ratio of sums over such cycles estimates a long-run measure, with no warm-up to throw away.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from reliab_cli.core.chains.transient import Array
from reliab_cli.core.estimates import Cycles, Mean
from reliab_cli.core.lives import sampling
from reliab_cli.core.queueing.station import Station

# What a cycle adds up: its length, the time with no one present, the customer-hours and the counts of customers.
_TOTALS = ("time", "empty", "waiting", "served", "present", "arrived", "admitted", "lost", "delayed")
_RATIOS = {
    "idle": ("empty", "time"),
    "loss": ("lost", "arrived"),
    "wait_probability": ("delayed", "arrived"),
    "throughput": ("admitted", "time"),
    "busy_servers": ("served", "time"),
    "queue_length": ("waiting", "time"),
    "in_system": ("present", "time"),
    "wait": ("waiting", "admitted"),
    "time_in_system": ("present", "admitted"),
}
MEASURES = tuple(_RATIOS)

# The next states of the cycles under way, what each adds to the totals, and which of them have ended.
_Moved = tuple[Array, Sequence[NDArray[Any]], NDArray[np.bool_]]


def with_exponential_service(station: Station, runs: int, random: Generator) -> dict[str, Mean]:
    """Event by event from the likeliest state, to which the system returns soonest."""
    home, capacity = station.likeliest, station.capacity or math.inf
    arrival_rate, service_rate = float(station.arrival_rate), float(station.service_rate)

    def step(present: Array) -> _Moved:
        busy = np.minimum(present, station.servers)
        rising = arrival_rate * (station.sources - present) if station.sources else arrival_rate
        rate = rising + service_rate * busy
        time = random.standard_exponential(len(present)) / rate
        arrived = random.random(len(present)) * rate < rising
        lost = arrived & (present >= capacity)
        admitted = arrived & ~lost
        following = present + admitted - ~arrived
        hours = (time, time * (present == 0), time * (present - busy), time * busy, time * present)
        counts = (arrived, admitted, lost, admitted & (present >= station.servers))
        return following, (*hours, *counts), (following == home) & ~lost

    return _estimates(step, home, runs)


def with_gamma_service(station: Station, sd: float, runs: int, random: Generator) -> dict[str, Mean]:
    """Customer by customer from an empty system: the next one waits max(0, wait + service − interval)."""
    mean, mean_interval = float(1 / station.service_rate), float(1 / station.arrival_rate)

    def step(wait: Array) -> _Moved:
        one = np.ones(len(wait))
        service = random.gamma((mean / sd) ** 2, sd**2 / mean, len(wait)) if sd else mean * one
        interval = random.exponential(mean_interval, len(wait))
        left = wait + service - interval
        hours = (interval, np.maximum(-left, 0), wait, service, wait + service)
        return left, (*hours, one, one, 0 * one, wait > 0), left <= 0

    return _estimates(step, 0, runs)


def _estimates(step: Callable[[Array], _Moved], start: float, runs: int) -> dict[str, Mean]:
    sums, products = np.zeros(len(_TOTALS)), np.zeros((len(_TOTALS),) * 2)
    for size in sampling.batches(runs):
        states, totals = np.full(size, float(start)), np.zeros((len(_TOTALS), size))
        while len(states):
            states, gains, ended = step(states)
            totals += gains
            if ended.any():
                done, states, totals = totals[:, ended], states[~ended], totals[:, ~ended]
                sums, products = sums + done.sum(axis=1), products + done @ done.T
    cycles, only = Cycles(runs, sums, products), dict(zip(_TOTALS, np.identity(len(_TOTALS)), strict=True))
    return {name: mean for name, (top, low) in _RATIOS.items() if (mean := cycles.ratio(only[top], only[low]))}
