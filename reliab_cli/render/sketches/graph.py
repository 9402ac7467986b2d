"""A state graph in characters: a row of boxes if it is a chain, else each state with the arrows that leave it."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from textwrap import wrap

from reliab_cli.locales import report as say
from reliab_cli.render.words import Words
from reliab_cli.solution.figures import StateGraph


def sketch_graph(graph: StateGraph, words: Words, width: int, fit: Callable[[str], str]) -> list[str]:
    rates = {(arrow.source, arrow.target): fit(words.text(arrow.label)) for arrow in graph.arrows}
    neighbours = set(pairwise(graph.states))
    is_chain = all(ends in neighbours or ends[::-1] in neighbours for ends in rates)
    lines = _as_a_chain(graph, rates, fit) if is_chain else []
    if not lines or len(lines[0]) > width:
        lines = _state_by_state(graph, rates, fit)
    if down := [state for state in graph.states if state in graph.down]:
        lines += wrap(fit(f"{words.text(say.DOWN_STATES)}: {', '.join(down)}"), width)
    return lines


def _as_a_chain(graph: StateGraph, rates: Mapping[tuple[str, str], str], fit: Callable[[str], str]) -> list[str]:
    columns = []
    for state, following in zip(graph.states, [*graph.states[1:], ""], strict=True):
        name = f" {fit(state)} "
        bar, gap = "─" * len(name), " " * len(name)
        columns.append([f"┌{bar}┐", f"│{gap}│", f"│{name}│", f"│{gap}│", f"└{bar}┘"])
        if following:
            onward, back = rates.get((state, following), ""), rates.get((following, state), "")
            length = max(len(onward), len(back)) + 6
            shaft = "─" * (length - 1)
            column = [onward, onward and f"{shaft}►", "", back and f"◄{shaft}", back]
            columns.append([line.center(length) for line in column])
    return ["".join(parts) for parts in zip(*columns, strict=True)]


def _state_by_state(graph: StateGraph, rates: Mapping[tuple[str, str], str], fit: Callable[[str], str]) -> list[str]:
    name_width = max(len(fit(state)) for state in graph.states) + 2
    rate_width = max(map(len, rates.values()), default=0) + 4
    lines = []
    for state in graph.states:
        leaving = [(target, rate) for (source, target), rate in rates.items() if source == state]
        name = f"({fit(state)})".rjust(name_width)
        forks = "┬" + "├" * (len(leaving) - 2) + "└" if len(leaving) > 1 else "─" * len(leaving)
        for position, (fork, (target, rate)) in enumerate(zip(forks, leaving, strict=True)):
            lead = " " * (name_width + 1) if position else f"{name}─"
            lines.append(f"{lead}{fork}{f' {rate} '.center(rate_width, '─')}►({target})")
        lines += [] if leaving else [name]
    return lines
