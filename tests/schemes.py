"""Random schemes as nested tuples, and a brute-force oracle that shares no code with the package."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations, product

from hypothesis import strategies as st

BRIDGE_PATHS = ((0, 2), (1, 3), (0, 4, 3), (1, 4, 2))


def trees(names="ABCDEF", most=9, kinds=("series", "parallel", "voting", "bridge")):
    """A tree is a name, or (kind, k, parts)."""

    @st.composite
    def tree(draw, size):
        if size == 1:
            return draw(st.sampled_from(names))
        kind = draw(st.sampled_from([each for each in kinds if each != "bridge" or size >= 5]))
        count = 5 if kind == "bridge" else draw(st.integers(2, min(size, 4)))
        sizes = Counter(draw(st.integers(0, count - 1)) for _ in range(size - count))
        needed = {"series": count, "parallel": 1}.get(kind) or draw(st.integers(1, count - 1))
        return kind, needed, tuple(draw(tree(1 + sizes[at])) for at in range(count))

    return st.integers(1, most).flatmap(tree)


def typed(tree):
    if isinstance(tree, str):
        return tree
    kind, needed, parts = tree
    texts = [typed(part) for part in parts]
    if kind in ("series", "parallel"):
        return "(" + (" - " if kind == "series" else " | ").join(texts) + ")"
    head = {"bridge": "bridge", "voting": f"{needed}/{len(parts)}"}.get(kind, f"{kind} {needed}/{len(parts)}")
    return f"{head}({', '.join(texts)})"


def names_in(tree):
    return [tree] if isinstance(tree, str) else [name for part in tree[2] for name in names_in(part)]


class Oracle:
    """Every state of the separate units, which are named as the solution numbers them."""

    def __init__(self, tree, shared=()):
        names, seen = names_in(tree), Counter()
        self.boxes = []
        for name in names:
            seen[name] += 1
            self.boxes.append(name if name in shared or names.count(name) == 1 else f"{name}.{seen[name]}")
        self.units = list(dict.fromkeys(self.boxes))
        states = (frozenset(each) for size in range(len(self.units) + 1) for each in combinations(self.units, size))
        self.is_up = {state: _works(tree, (box in state for box in self.boxes)) for state in states}

    def reliability(self, p):
        """Exact, for p by type as fractions."""
        return sum(
            math.prod(p[unit[0]] if unit in state else 1 - p[unit[0]] for unit in self.units)
            for state, up in self.is_up.items()
            if up
        )

    def mean_life(self, rates):
        """Inclusion and exclusion: P = Σ c(S)·exp(−λ(S)t), where c is Möbius's transform of the structure."""
        weights = {state: int(up) for state, up in self.is_up.items()}
        for unit, state in product(self.units, self.is_up):
            if unit in state:
                weights[state] -= weights[state - {unit}]
        return sum(Fraction(c) / sum(rates[unit[0]] for unit in state) for state, c in weights.items() if c)

    def minimal_paths(self):
        return _minimal({state for state, up in self.is_up.items() if up})

    def minimal_cuts(self):
        return _minimal({frozenset(self.units) - state for state, up in self.is_up.items() if not up})


def _minimal(sets):
    return {each for each in sets if not any(each - {unit} in sets for unit in each)}


def _works(tree, boxes):
    if isinstance(tree, str):
        return next(boxes)
    kind, needed, parts = tree
    up = [_works(part, boxes) for part in parts]
    return any(all(up[at] for at in path) for path in BRIDGE_PATHS) if kind == "bridge" else sum(up) >= needed
