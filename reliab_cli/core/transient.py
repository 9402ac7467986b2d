"""The state probabilities at a given time or step, from powers of a transition matrix.

No entry is ever negative and every row is scaled back to a sum of 1, so rounding does not build up over 10¹⁰⁰ steps,
and a tiny probability keeps its digits.
"""

import math
from collections.abc import Collection, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from reliab_cli.core import progress
from reliab_cli.core.markov import Rates

Array = NDArray[np.float64]
Distribution = dict[str, float]

_SERIES_TERMS = 20
_EULER_HALVINGS = 60
_MOST_SQUARINGS = 1100
_SETTLED = 0.01


def by_exponential(rates: Rates, initial: str, times: Sequence[float]) -> list[Distribution]:
    """P(t) = P(0)·exp(Qt)."""
    matrix, row, found = _dense(rates), list(rates).index(initial), []
    for done, time in enumerate(times):
        progress.report(done / len(times))
        found.append(_named(rates, _exponential(matrix, time)[row]))
    return found


def by_implicit_euler(rates: Rates, initial: str, times: Sequence[float]) -> list[Distribution]:
    """P(t) ≈ P(0)·(I − Qt/N)⁻ᴺ with N = 2⁶⁰, whose error is of the order of 1/N however stiff the rates are."""
    matrix, row, found = _dense(rates), list(rates).index(initial), []
    for done, time in enumerate(times):
        progress.report(done / len(times))
        step = _resolvent(matrix * math.ldexp(time, -_EULER_HALVINGS))
        found.append(_named(rates, _power(step, 2**_EULER_HALVINGS)[row]))
    return found


def on_a_grid(rates: Rates, initial: str, end: float, intervals: int) -> list[Distribution]:
    """P(t) at even steps from 0 to `end`."""
    step, rows = _exponential(_dense(rates), end / intervals), [_vector(rates, {initial: 1})]
    for _ in range(intervals):
        rows.append(rows[-1] @ step)
    return [_named(rates, row) for row in rows]


def settling_time(rates: Rates, initial: str, limit: Mapping[str, float]) -> float:
    """Within a factor of two, the time by which P(t) has covered all but 1% of its way to the `limit`."""
    matrix, row, end = _dense(rates), list(rates).index(initial), _vector(rates, limit)
    # The initial state is left out: near 1, its probability would hide a small change.
    others = np.arange(len(rates)) != row
    time = 1 / float(matrix.sum(axis=1).max())
    step = _exponential(matrix, time)
    while np.abs(step[row] - end)[others].sum() > _SETTLED * end[others].sum() and time < 1e290:
        time, step = 2 * time, _stochastic(step @ step)
    return time


def step_by_step(steps: Rates, start: Mapping[str, float], count: int) -> Distribution:
    """P(k) = P(k − 1)·M, for a discrete chain with the probabilities `steps`."""
    matrix, row = _stochastic(_dense(steps)), _vector(steps, start)
    for _ in range(count):
        row = row @ matrix
    return _named(steps, row)


def by_power(steps: Rates, start: Mapping[str, float], count: int, base: int = 2) -> Distribution:
    """P(k) = P(0)·Mᵏ, with k split into powers of the `base`."""
    return _named(steps, _vector(steps, start) @ _power(_stochastic(_dense(steps)), count, base))


def entry_chances(rates: Rates, classes: Sequence[Collection[str]], start: Mapping[str, float]) -> list[float]:
    """The chance of ending in each closed class: the limit of P(0)·Jⁿ, where Jᵢⱼ = λᵢⱼ/Σⱼλᵢⱼ and the classes absorb."""
    closed = np.array([any(state in states for states in classes) for state in rates])
    jumps = _stochastic(np.where(closed[:, None], np.identity(len(rates)), _dense(rates)))
    first = _vector(rates, start)
    for _ in range(_MOST_SQUARINGS):
        if (first @ jumps)[~closed].sum() < 1e-300:
            break
        jumps = _stochastic(jumps @ jumps)
    last = _named(rates, first @ jumps)
    return [math.fsum(last[state] for state in states) for states in classes]


def _exponential(rates: Array, time: float) -> Array:
    """exp(Qt) = exp(Qh)^(t/h), where exp(Qh) is in proportion to Σ((Q + ΛI)h)ᵏ/k! and Λ is the largest exit rate."""
    leaving = rates.sum(axis=1)
    # With more steps than jumps on any likely path, no step needs many terms, even on the way to the farthest state.
    halvings = math.ceil(math.log2(leaving.max() * time + len(rates)))
    shifted = (rates + np.diag(leaving.max() - leaving)) * math.ldexp(time, -halvings)
    identity = series = np.identity(len(rates))
    for term in range(_SERIES_TERMS, 0, -1):
        series = identity + shifted @ series / term
    return _power(_stochastic(series), 2**halvings)


def _resolvent(rates: Array) -> Array:
    """(I − Q)⁻¹: where the chain is when a clock of rate 1 rings. Each state in turn is bypassed by all the others."""
    size = len(rates)
    exits = np.hstack([rates, np.identity(size)])
    for state in range(size):
        exits[state, state] = 0
        exits[state] /= exits[state].sum()
        sources = np.flatnonzero(exits[:, state])
        exits[sources] += np.outer(exits[sources, state], exits[state])
        exits[:, state] = 0
    return _stochastic(exits[:, size:])


def _power(matrix: Array, exponent: int, base: int = 2) -> Array:
    result = np.identity(len(matrix))
    while exponent:
        exponent, digit = divmod(exponent, base)
        if digit:
            result = result @ np.linalg.matrix_power(matrix, digit)
        matrix = _stochastic(np.linalg.matrix_power(matrix, base))
    return result


def _stochastic(matrix: Array) -> Array:
    return np.asarray(matrix / matrix.sum(axis=1, keepdims=True))


def _dense(rates: Rates) -> Array:
    return np.array([_vector(rates, targets) for targets in rates.values()])


def _vector(states: Collection[str], values: Mapping[str, float]) -> Array:
    return np.array([values.get(state, 0) for state in states], dtype=float)


def _named(states: Collection[str], row: Array) -> Distribution:
    return dict(zip(states, row.tolist(), strict=True))
