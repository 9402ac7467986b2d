"""Networks for tests, and their reliability by brute force, which shares no code with the package."""

import itertools
import math
import random
from fractions import Fraction

from reliab_cli.core.network.model import Edge, Network

SORTS = [(two_ends, directed, shared) for two_ends in (1, 0) for directed in (False, True) for shared in (0, 1)]


def grid(rows, columns, seed=0):
    """The pairs of neighbours in a grid whose nodes are numbered row by row, shuffled."""
    pairs = [(node, node + 1) for node in range(rows * columns) if (node + 1) % columns]
    pairs += [(node, node + columns) for node in range((rows - 1) * columns)]
    random.Random(seed).shuffle(pairs)
    return pairs


def alike(pairs, ends=None, directed=False):
    """A network whose edges are all units of the type x."""
    return Network(tuple(Edge(str(a), str(b), "x") for a, b in pairs), ends and tuple(map(str, ends)), directed)


def random_network(seed, two_ends, directed, shared):
    """Up to nine units, each with a name of its own and an exact reliability. It works while they all do."""
    chance = random.Random(seed)
    while True:
        nodes = [str(node) for node in range(chance.randint(2, 6))]
        count = chance.randint(len(nodes), 11 if shared else 9)
        names = [f"u{chance.randrange(8) if shared else number}" for number in range(count)]
        edges = tuple(Edge(*chance.sample(nodes, 2), name) for name in names)
        used = sorted({node for edge in edges for node in edge[:2]})
        ends = tuple(chance.sample(used, 2)) if two_ends else None
        network = Network(edges, ends, directed, frozenset(names if shared else ()))
        if works(network, set(names)):
            return network, {name: Fraction(chance.randint(1, 99), 100) for name in dict.fromkeys(names)}


def works(network, alive):
    arcs = {(a, b) for a, b, name in network.edges if name in alive}
    arcs |= set() if network.directed else {(b, a) for a, b in arcs}
    nodes = {node for edge in network.edges for node in edge[:2]}
    for via in nodes:
        arcs |= {(a, d) for a, b in arcs if b == via for c, d in arcs if c == via}
    return network.ends in arcs if network.ends else arcs >= set(itertools.permutations(nodes, 2))


def working_sets(network):
    names = sorted({edge.unit for edge in network.edges})
    subsets = (frozenset(each) for size in range(len(names) + 1) for each in itertools.combinations(names, size))
    return {alive for alive in subsets if works(network, alive)}


def brute_force(sets, units):
    return sum(math.prod(p if name in alive else 1 - p for name, p in units.items()) for alive in sets)


def as_chances(network, units):
    return [(float(units[name]), float(1 - units[name])) for name in network.units]


def all_at(network, p, q=None):
    return [(p, 1 - p if q is None else q)] * len(network.units)
