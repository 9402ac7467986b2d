"""The long-run behaviour of a continuous-time Markov chain, by eliminating states.

The elimination (Grassmann, Taksar and Heyman) never subtracts, so the rarest state keeps all its digits.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from decimal import Context, Decimal, localcontext

# rates[source][target], all positive, with an entry for every state.
Rates = Mapping[str, Mapping[str, float]]

# Decimals, because the weights of a long chain can span more powers of ten than a float holds.
_WIDE = Context(prec=20)
_MOST_SQUARINGS = 1100


def reachable(rates: Rates, start: str) -> set[str]:
    seen, waiting = {start}, [start]
    while waiting:
        fresh = rates[waiting.pop()].keys() - seen
        seen |= fresh
        waiting += fresh
    return seen


def closed_classes(rates: Rates) -> list[list[str]]:
    """The sets of states that all lead to each other and that the chain never leaves."""
    reach = {state: reachable(rates, state) for state in rates}
    classes: dict[frozenset[str], list[str]] = {}
    for state in rates:
        if all(state in reach[other] for other in reach[state]):
            classes.setdefault(frozenset(reach[state]), []).append(state)
    return list(classes.values())


def stationary(rates: Rates, states: Sequence[str]) -> dict[str, float]:
    """The limit probabilities within one closed class: Pₖ·Σⱼλₖⱼ = ΣᵢPᵢλᵢₖ and ΣP = 1."""
    with localcontext(_WIDE):
        graph = _Reduction(rates, states)
        shares = [(state, graph.eliminate(state)) for state in reversed(states[1:])]
        weights = {states[0]: Decimal(1)}
        for state, inflow in reversed(shares):
            weights[state] = sum((weights[source] * share for source, share in inflow.items()), Decimal(0))
        whole = sum(weights.values())
        return {state: float(weights[state] / whole) for state in states}


def entry_chances(rates: Rates, classes: Sequence[Sequence[str]], initial: str) -> list[float]:
    """The chance of ending in each closed class, starting from `initial`."""
    closed = {state for states in classes for state in states}
    if initial in closed:
        return [float(initial in states) for states in classes]
    with localcontext(_WIDE):
        graph = _Reduction(rates, rates)
        for state in rates:
            if state not in closed and state != initial:
                graph.eliminate(state)
        exits = graph.out[initial]
        return [
            float(sum(exits.get(state, Decimal(0)) for state in states) / sum(exits.values())) for states in classes
        ]


def entry_chances_by_squaring(rates: Rates, classes: Sequence[Sequence[str]], initial: str) -> list[float]:
    """The same chances as the limit of Jⁿ, where Jᵢⱼ = λᵢⱼ/Σⱼλᵢⱼ outside the closed classes and they absorb."""
    import numpy as np

    index = {state: position for position, state in enumerate(rates)}
    passing = rates.keys() - {state for states in classes for state in states}
    jumps = np.identity(len(rates))
    for state in passing:
        jumps[index[state]] = [rates[state].get(target, 0.0) for target in rates]
    for _ in range(_MOST_SQUARINGS):
        jumps /= jumps.sum(axis=1, keepdims=True)
        row = jumps[index[initial]]
        if not any(row[index[state]] > 1e-300 for state in passing):
            break
        jumps = jumps @ jumps
    return [float(sum(row[index[state]] for state in states)) for states in classes]


def balance_error(rates: Rates, probabilities: Mapping[str, float]) -> float:
    """The largest relative gap between the flows into and out of a state, or between ΣP and 1."""
    inflow = dict.fromkeys(rates, 0.0)
    for source, targets in rates.items():
        for target, rate in targets.items():
            inflow[target] += probabilities[source] * rate
    gaps = [abs(math.fsum(probabilities.values()) - 1)]
    for state, targets in rates.items():
        outflow = probabilities[state] * sum(targets.values())
        # Flows near the smallest float have lost their digits.
        gaps.append(abs(inflow[state] - outflow) / max(inflow[state], outflow, 1e-250))
    return max(gaps)


class _Reduction:
    """A sparse graph from which states are removed while the flows between the others are kept."""

    def __init__(self, rates: Rates, states: Iterable[str]) -> None:
        self.out = {state: {target: Decimal(rate) for target, rate in rates[state].items()} for state in states}
        self._sources: dict[str, dict[str, None]] = {state: {} for state in self.out}
        for source, targets in self.out.items():
            for target in targets:
                self._sources[target][source] = None

    def eliminate(self, state: str) -> dict[str, Decimal]:
        """Remove state k by λᵢⱼ += λᵢₖλₖⱼ/Σⱼλₖⱼ, and return the λᵢₖ/Σⱼλₖⱼ of each source i."""
        exits = self.out.pop(state)
        leaving = sum(exits.values())
        shares = {source: self.out[source].pop(state) / leaving for source in self._sources.pop(state)}
        for target, rate in exits.items():
            del self._sources[target][state]
            for source, share in shares.items():
                if source != target:
                    self.out[source][target] = self.out[source].get(target, 0) + share * rate
                    self._sources[target][source] = None
        return shares
