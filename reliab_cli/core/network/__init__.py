"""The exact reliability of networks: between two ends or among all nodes, with two-way or one-way edges."""

from reliab_cli.core.network.engine import chances, folds_completely, importance, size, width
from reliab_cli.core.network.logic import minimal_cuts, minimal_paths, reliability_polynomial
from reliab_cli.core.network.model import Edge, Network, TooWide, is_up

__all__ = [
    "Edge",
    "Network",
    "TooWide",
    "chances",
    "folds_completely",
    "importance",
    "is_up",
    "minimal_cuts",
    "minimal_paths",
    "reliability_polynomial",
    "size",
    "width",
]
