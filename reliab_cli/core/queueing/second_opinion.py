"""The measures of a queue from their definitions, with no use of Little's formula, to check the taught formulas.

A distribution here lists the states up to the `last`, and in an unlimited queue one more: "someone is waiting".
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from reliab_cli.core.chains import markov
from reliab_cli.core.queueing.station import Station

_CHAIN_LENGTHS = (2**8, 2**10, 2**12, 2**14)
_SETTLED = 1e-13


def by_elimination(station: Station) -> list[float]:
    """Solve the state graph as any other. A queue, once it has formed, lasts 1/(nμ − λ) on average."""
    rising = [station.offered_load * station.callers(state) for state in range(station.last)]
    falling = [Fraction(station.busy(state + 1)) for state in range(station.last)]
    if station.capacity is None:
        rising.append(station.offered_load)
        falling.append(station.servers - station.offered_load)
    rates: dict[str, dict[str, float]] = {str(state): {} for state in range(len(rising) + 1)}
    for state, (up, down) in enumerate(zip(rising, falling, strict=True)):
        rates[str(state)][str(state + 1)], rates[str(state + 1)][str(state)] = float(up), float(down)
    return [float(share) for share in markov.stationary(rates, list(rates)).values()]


def by_logarithms(station: Station) -> list[float]:
    """Pₖ ∝ ψᵏ/(b!·nᵏ⁻ᵇ) with b = min(k, n), times N!/(N − k)! for N sources."""
    logs, orders, load = [], 0.0, math.log(station.offered_load)
    for state in range(station.last + 1):
        busy = station.busy(state)
        logs.append(orders + state * load - math.lgamma(busy + 1) - (state - busy) * math.log(station.servers))
        # Relative to N, so that the sum stays small and keeps its digits.
        orders += math.log(max(station.callers(state), 1) / station.callers(0))
    logs = [value + state * math.log(station.callers(0)) for state, value in enumerate(logs)]
    if station.capacity is None:
        logs.append(logs[-1] + math.log(station.load / (1 - station.load)))
    top = max(logs)
    weights = [math.exp(value - top) for value in logs]
    whole = math.fsum(weights)
    return [weight / whole for weight in weights]


def measures(station: Station, distribution: Sequence[float]) -> dict[str, float]:
    """One who finds j others waiting and every server busy waits for j + 1 departures, each 1/(nμ) after the last."""
    servers, service_rate, states = station.servers, float(station.service_rate), range(len(distribution))
    queue = [float(state - station.busy(state)) for state in states]
    if station.capacity is None:
        queue[-1] = float(1 / (1 - station.load))
    arrivals = [float(station.arrival_rate) * station.callers(state) * distribution[state] for state in states]
    admitted = arrivals[: station.capacity]
    offered, throughput = math.fsum(arrivals), math.fsum(admitted)
    busy = math.fsum(station.busy(state) * distribution[state] for state in states)
    free = math.fsum((servers - station.busy(state)) * distribution[state] for state in states)
    waiting = math.fsum(queue[state] * distribution[state] for state in states)
    departures = math.fsum(admitted[state] * (queue[state] + 1) for state in range(servers, len(admitted)))
    wait = departures / throughput / (servers * service_rate)
    return {
        "idle": distribution[0],
        "loss": math.fsum(arrivals[len(admitted) :]) / offered,
        "served_share": throughput / offered,
        "throughput": throughput,
        "wait_probability": math.fsum(admitted[servers:]) / offered,
        "all_busy": math.fsum(distribution[servers:]),
        "busy_servers": busy,
        "idle_servers": free,
        "utilization": busy / servers,
        "idle_share": free / servers,
        "queue_length": waiting,
        "in_system": waiting + busy,
        "wait": wait,
        "time_in_system": wait + 1 / service_rate,
    }


def wait_over(station: Station, distribution: Sequence[float], time: Fraction) -> float:
    """Σⱼ P(j services end in that time)·P(an arrival is admitted behind j or more who wait)."""
    if station.capacity is None:
        # The wait of those who do wait is exponential, with their mean.
        found = measures(station, distribution)
        delayed, wait = found["wait_probability"], found["wait"]
        return delayed * math.exp(-float(time) * delayed / wait) if wait else 0.0
    arrivals = [station.callers(state) * share for state, share in enumerate(distribution)]
    behind = list(accumulate(reversed(arrivals[station.servers : station.capacity])))[::-1]
    mean = float(station.servers * station.service_rate * time)

    def poisson(count: int) -> float:
        return math.exp(count * math.log(mean) - mean - math.lgamma(count + 1)) if mean else float(not count)

    return math.fsum(poisson(count) * each for count, each in enumerate(behind)) / math.fsum(arrivals)


def queue_over(station: Station, distribution: Sequence[float], length: int) -> float:
    """The chance that more than `length` wait. Each further place of an unlimited queue is less likely by the load."""
    if station.capacity is None:
        return distribution[-1] * float(station.load) ** length
    return math.fsum(distribution[station.servers + length + 1 :])


def by_departures(station: Station, service_sd: Fraction) -> dict[str, float] | None:
    """M/G/1 from the chain of the numbers that departures leave behind, or None where that chain is too long.

    With Aⱼ the chance of at least j arrivals during a service, πⱼ(1 − A₁) = π₀Aⱼ + Σπᵢ·Aⱼ₋ᵢ₊₁ over 0 < i < j. The means
    depend on two moments of the service time only, so it is taken to be gamma, and its arrivals negative binomial.
    """
    import numpy as np

    load, spread = float(station.offered_load), float(service_sd * station.service_rate) ** 2
    none = math.exp(-math.log1p(load * spread) / spread if spread else -load)
    for length in _CHAIN_LENGTHS:
        counts = np.arange(length)
        chances = none * np.cumprod(load * (1 + counts * spread) / ((counts + 1) * (1 + load * spread)))
        # Element j is the chance of more than j arrivals.
        beyond = np.cumsum(chances[::-1])[::-1]
        weights = np.ones(length)
        for state in range(1, length):
            weights[state] = (beyond[state - 1] + weights[1:state] @ beyond[state - 1 : 0 : -1]) / none
        waiting = float(counts[:-1] @ weights[1:])
        if max(weights[-1], chances[-1]) * length**3 < _SETTLED * waiting:
            whole, rate = float(weights.sum()), float(station.arrival_rate)
            busy, waiting = float(weights[1:].sum()) / whole, waiting / whole
            return {
                "idle": 1 / whole,
                "wait_probability": busy,
                "busy_servers": busy,
                "queue_length": waiting,
                "in_system": waiting + busy,
                "wait": waiting / rate,
                "time_in_system": (waiting + busy) / rate,
            }
    return None


def served_until_clear(load: Fraction, backlog: int, most: int) -> int | None:
    """Serve regular arrivals one by one until no one is left; None if that takes more than `most` services."""
    # In these units of time an arrival comes every `interval`, and a service takes `service`.
    service, interval = load.as_integer_ratio()
    present, next_arrival = backlog, interval
    for served in range(1, most + 1):
        if next_arrival < served * service:
            present, next_arrival = present + 1, next_arrival + interval
        if not (present := present - 1):
            return served
    return None
