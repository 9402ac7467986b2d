"""Figures as data: what is shown, with no sizes or positions. Each renderer lays them out."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from reliab_cli.locales.phrase import Phrase
from reliab_cli.solution.formula import Expr
from reliab_cli.solution.network_figure import NetworkPicture
from reliab_cli.solution.units import NUMBER, Unit


@dataclass(frozen=True)
class Axis:
    label: Expr
    unit: Unit = NUMBER


@dataclass(frozen=True)
class Curve:
    """A smooth `line`, joined `points`, or `bars`, for which `x` holds the edges and is one longer than `y`.

    The curves of one plot are told apart by their `label`s.
    """

    x: tuple[float, ...]
    y: tuple[float, ...]
    style: Literal["line", "points", "bars"] = "line"
    label: Phrase | Expr | None = None


@dataclass(frozen=True)
class Plot:
    x_axis: Axis
    y_axis: Axis
    curves: tuple[Curve, ...]


@dataclass(frozen=True)
class Box:
    """A unit of a block diagram, or a block that stands for `folded` units."""

    label: str
    folded: bool = False


@dataclass(frozen=True)
class Chain:
    parts: tuple[Diagram, ...]


@dataclass(frozen=True)
class Branches:
    parts: tuple[Diagram, ...]


Diagram = Box | Chain | Branches


@dataclass(frozen=True)
class Arrow:
    source: str
    target: str
    label: Expr


@dataclass(frozen=True)
class StateGraph:
    states: tuple[str, ...]
    arrows: tuple[Arrow, ...]
    down: frozenset[str] = frozenset()


Picture = Plot | Diagram | StateGraph | NetworkPicture


@dataclass(frozen=True, eq=False)
class Figure:
    """A captioned picture. Put in a phrase, it prints as its number.

    Its caption says when it rests on a stand-in: on any, or on one of the keys that it `shows`, if it names them.
    """

    caption: Phrase
    picture: Picture
    shows: tuple[str, ...] = ()
