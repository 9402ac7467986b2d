"""The inputs of `markov`: states, the arrows between them, and which states are working ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from reliab_cli.core.chains import markov
from reliab_cli.locales import markov as say
from reliab_cli.locales import structures
from reliab_cli.reading import limits, values
from reliab_cli.reading.errors import Faults, InputError
from reliab_cli.reading.lists import name_items
from reliab_cli.reading.nodes import Node, Text, text_of
from reliab_cli.reading.records import key, record
from reliab_cli.reading.simulation import Simulation, simulation
from reliab_cli.reading.spelling import name_form, unknown
from reliab_cli.reading.transitions import Parameters, TypedArrow, rate_of, read_arrows, read_parameters
from reliab_cli.reading.values import Times
from reliab_cli.solution.evaluation import evaluate
from reliab_cli.solution.formula import Expr, Symbol
from reliab_cli.solvers.markov.indices import index_of, require_distinct_indices

Arrows = Mapping[tuple[str, str], Expr]

_LETTERS_LIKE_DIGITS = str.maketrans("OoЗз", "0033")


@dataclass(frozen=True)
class _Keys:
    transitions: tuple[TypedArrow, ...] = key(read_arrows)
    parameters: Parameters = key(read_parameters, default=Parameters())
    up: list[Text] | None = key(name_items, default=None)
    initial: Text | None = key(lambda node: Text(node.place, text_of(node)), default=None)
    t: Times = key(values.times, default=Times())
    mean_times: bool = key(values.flag, default=True)
    simulate: Simulation | None = key(simulation, default=None)


@dataclass(frozen=True)
class Graph(markov.Classified):
    """`arrows` maps (from, to) to a rate: a quantity, or a formula in the `parameters`."""

    states: tuple[str, ...]
    arrows: Arrows
    parameters: tuple[Symbol, ...]
    up: tuple[str, ...]
    initial: str
    t: Times = field(default_factory=Times)
    mean_times: bool = True
    simulate: Simulation | None = None

    @cached_property
    def rates(self) -> markov.Rates:
        rates: dict[str, dict[str, float]] = {state: {} for state in self.states}
        for (source, target), rate in self.arrows.items():
            rates[source][target] = float(evaluate(rate))
        return rates

    @property
    def down(self) -> tuple[str, ...]:
        return tuple(state for state in self.states if state not in self.up)

    @cached_property
    def is_repaired(self) -> bool:
        """Whether any arrow leads from a failed state to a working one."""
        up = set(self.up)
        return any(source not in up and target in up for source, target in self.arrows)

    @cached_property
    def reached(self) -> set[str]:
        return markov.reachable(self.rates, self.initial)

    @cached_property
    def lasting_failures(self) -> list[tuple[str, str]]:
        """The arrows from working states to failed ones that are still taken in the long run."""
        up, final = set(self.up), set[str]().union(*self.final_classes)
        return [
            (source, target) for source, target in self.arrows if source in final and source in up and target not in up
        ]

    @cached_property
    def before_failure(self) -> tuple[str, ...]:
        """The working states that the system can pass through before it first fails, from the initial one."""
        if self.initial not in self.up:
            return ()
        reached = markov.reachable(markov.stopped(self.rates, self.up), self.initial)
        return (self.initial, *(state for state in self.up if state in reached and state != self.initial))


def read(node: Node) -> Graph:
    keys = record(_Keys)(node)
    spelt = _states(keys.transitions)
    arrows: dict[tuple[str, str], Expr] = {}
    used: dict[str, Symbol] = {}
    with Faults() as faults:
        for arrow in keys.transitions:
            source, target = spelt[name_form(arrow.source)], spelt[name_form(arrow.target)]
            if source == target:
                faults.add(arrow.rate.place, structures.LOOP(state=source))
            elif (source, target) in arrows:
                faults.add(arrow.rate.place, structures.TRANSITION_TWICE(source=source, target=target))
            with faults.caught():
                arrows[source, target] = rate_of(arrow, keys.parameters.known, used)
        for named, message in ((keys.up or [], say.UNKNOWN_UP), ([keys.initial] if keys.initial else [], say.UNKNOWN)):
            for typed in named:
                if name_form(typed.text) not in spelt:
                    faults.add(typed.place, unknown(message, typed.text, spelt.values()))
    keys.parameters.report_unused(used)

    states = list(spelt.values())
    require_distinct_indices(states, "transitions")
    initial = spelt[name_form(keys.initial.text)] if keys.initial else states[0]
    if all(index_of(state).isdecimal() for state in states):
        states.sort(key=lambda state: int(index_of(state)))
    up = {spelt[name_form(typed.text)] for typed in keys.up or []}
    return Graph(
        tuple(states),
        {ends: rate for ends, rate in arrows.items() if evaluate(rate)},
        tuple(used[name] for name in keys.parameters.known.use(used)),
        tuple(state for state in states if state in up),
        initial,
        keys.t,
        keys.mean_times,
        keys.simulate,
    )


def _states(transitions: Sequence[TypedArrow]) -> dict[str, str]:
    """Each state's first spelling, by its `name_form`."""
    spelt: dict[str, str] = {}
    by_look: dict[str, str] = {}
    for arrow in transitions:
        for name in (arrow.source, arrow.target):
            first = spelt.setdefault(name_form(name), name)
            twin = by_look.setdefault(name_form(name).translate(_LETTERS_LIKE_DIGITS), first)
            if twin.lower() != first.lower():
                raise InputError.at(arrow.rate.place, say.LETTER_FOR_DIGIT(one=twin, other=name))
            if len(spelt) > limits.STATES:
                raise InputError.at(arrow.rate.place, structures.TOO_MANY_STATES(limit=limits.STATES))
    return spelt
