"""Random walks on a state graph, many at a time. The states are numbered from 0."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from reliab_cli.core import progress
from reliab_cli.core.chains.markov import Rates
from reliab_cli.core.chains.repair import Counts, Flags
from reliab_cli.core.chains.transient import Array
from reliab_cli.core.estimates import Cycles, Mean
from reliab_cli.core.lives import sampling

# A round of jumps costs about as much as this many jumps, however few walks are still going.
_JUMPS_LIKE_A_ROUND = 300
# A small pilot can miss a rare walk that goes on and on.
_LONGEST_WALK = 50_000
_MOST_CELLS = 2**21

# Told of each round: which walks jump, from where, after how long a stay, and to where.
_Witness = Callable[[Counts, Counts, Array, Counts], None]


class TooLong(Exception):
    """The walks have used up their jumps."""


class Walker:
    """A graph ready for walks. In `discrete` time the rates are the probabilities of the steps to other states."""

    def __init__(self, size: int, sources: Counts, targets: Counts, rates: Array, *, discrete: bool = False) -> None:
        self.size, self._discrete = size, discrete
        self.leaving = np.bincount(sources, rates, size).astype(float)
        with np.errstate(divide="ignore"):
            self._scales = 1 / np.abs(np.log1p(-np.minimum(self.leaving, 1)) if discrete else self.leaving)
        order = np.argsort(sources, kind="stable")
        sources, self._targets = sources[order], targets[order]
        # The arrows of state i share out the interval from i to i + 1, so one search finds the arrow of every walk.
        shares = rates[order] / self.leaving[sources]
        before = np.cumsum(shares) - shares
        self._starts = sources + np.minimum(before - before[np.searchsorted(sources, sources)], 1)

    @staticmethod
    def of(rates: Rates, *, discrete: bool = False) -> Walker:
        numbers = {state: number for number, state in enumerate(rates)}
        ends = np.array([(numbers[i], numbers[j]) for i, row in rates.items() for j in row], np.int64).reshape(-1, 2)
        values = np.array([rate for row in rates.values() for rate in row.values()])
        return Walker(len(rates), ends[:, 0], ends[:, 1], values, discrete=discrete)

    def stays(self, states: Counts, random: Generator) -> Array:
        """Exponential times, or geometric numbers of steps; infinite where there is no way out."""
        times = random.standard_exponential(len(states)) * self._scales[states]
        return np.asarray(np.floor(times) + 1 if self._discrete else times)

    def jumps(self, states: Counts, random: Generator) -> Counts:
        points = np.minimum(states + random.random(len(states)), np.nextafter(states + 1.0, 0))
        return np.asarray(self._targets[np.searchsorted(self._starts, points, side="right") - 1])


@dataclass
class Experiment:
    """So many `runs` from the distribution `start`. Raises TooLong past `most_jumps`."""

    walker: Walker
    start: Array
    runs: int
    random: Generator
    most_jumps: float
    expected_jumps: float
    jumps: int = 0
    _rounds: int = 0

    def at_times(self, times: Sequence[float], up: Flags) -> tuple[Counts, Counts]:
        """For each time, how many runs are in each state, and how many have been in `up` states all along."""
        counts, unfailed = np.zeros((len(times), self.walker.size), np.int64), np.zeros(len(times), np.int64)
        for size in self._batches():
            states, now = self._starts(size), 0.0
            intact = up[states]

            def note(runs: Counts, _: Counts, __: Array, targets: Counts, intact: Flags = intact) -> None:
                intact[runs] &= up[targets]

            # A stay has no memory, so a walk may be cut at each time and started afresh.
            for number in np.argsort(times):
                self._walk(states, horizon=times[number] - now, witness=note)
                counts[number] += np.bincount(states, minlength=self.walker.size)
                now, unfailed[number] = times[number], unfailed[number] + intact.sum()
        return counts, unfailed

    def until(self, ends: Flags) -> tuple[Counts, Mean]:
        """How many runs first meet the `ends` in each state, and the time that this takes."""
        counts, times = np.zeros(self.walker.size, np.int64), []
        for size in self._batches():
            states = self._starts(size)
            outside = states[~ends[states]]
            times += [self._walk(outside, ends=ends), np.zeros(size - len(outside))]
            counts += np.bincount(np.concatenate([outside, states[ends[states]]]), minlength=len(counts))
        return counts, Mean.of(np.concatenate(times))

    def cycles(self, home: int, groups: Counts, up: Flags) -> Cycles:
        """Walks from `home` back to it. The measures are the time in each group of states, and last the failures."""
        width = int(groups.max()) + 2
        sums, products = np.zeros(width), np.zeros((width, width))
        for size in self._batches(min(sampling.BATCH, _MOST_CELLS // width)):
            measures = np.zeros((size, width))

            def note(runs: Counts, states: Counts, stays: Array, targets: Counts, measures: Array = measures) -> None:
                measures[runs, groups[states]] += stays
                measures[runs, -1] += up[states] & ~up[targets]

            self._walk(np.full(size, home), ends=np.arange(len(groups)) == home, witness=note)
            sums, products = sums + measures.sum(axis=0), products + measures.T @ measures
        return Cycles(self.runs, sums, products)

    def _batches(self, most: int = sampling.BATCH) -> list[int]:
        return [min(most, self.runs - done) for done in range(0, self.runs, most)]

    def _starts(self, size: int) -> Counts:
        return self.random.choice(len(self.start), size, p=self.start / self.start.sum())

    def _walk(
        self, states: Counts, *, horizon: float = math.inf, ends: Flags | None = None, witness: _Witness | None = None
    ) -> Array:
        """Move the `states` on, to the `horizon` or to a jump into the `ends`. Returns the time of each last jump."""
        clocks, runs = np.zeros(len(states)), np.arange(len(states))
        for _ in range(_LONGEST_WALK):
            if not len(runs):
                return clocks
            self.jumps, self._rounds = self.jumps + len(runs), self._rounds + 1
            if self.jumps + _JUMPS_LIKE_A_ROUND * self._rounds > self.most_jumps:
                raise TooLong
            progress.report(min(self.jumps / max(self.expected_jumps, 1), 1))
            stays = self.walker.stays(states[runs], self.random)
            in_time = (clocks[runs] + stays <= horizon) & np.isfinite(stays)
            runs, stays = runs[in_time], stays[in_time]
            targets = self.walker.jumps(states[runs], self.random)
            if witness:
                witness(runs, states[runs], stays, targets)
            states[runs], clocks[runs] = targets, clocks[runs] + stays
            if ends is not None:
                runs = runs[~ends[targets]]
        raise TooLong
