"""Maps whose keys are the user's own names: the units of a scheme, the parameters of a graph."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from reliab_cli.reading import notes
from reliab_cli.reading.errors import Faults
from reliab_cli.reading.nodes import Node, entries_of
from reliab_cli.reading.records import once_each
from reliab_cli.reading.spelling import name_form
from reliab_cli.reading.values import Reader, line, read

T = TypeVar("T")


@dataclass(frozen=True)
class _Entry(Generic[T]):
    name: str
    value: T
    notes: list[notes.Note]


@dataclass(frozen=True)
class Catalogue(Generic[T]):
    """Values by name. An entry's notes are held back until it is used, so an unused stand-in is no assumption."""

    _entries: dict[str, _Entry[T]] = field(default_factory=dict)
    _form: Callable[[str], str] = name_form

    @property
    def names(self) -> list[str]:
        return [entry.name for entry in self._entries.values()]

    def find(self, typed: str) -> str | None:
        """The name as the catalogue spells it."""
        entry = self._entries.get(self._form(typed))
        return entry.name if entry else None

    def __getitem__(self, name: str) -> T:
        return self._entries[self._form(name)].value

    def use(self, names: Iterable[str]) -> dict[str, T]:
        """The named values, in the catalogue's order."""
        wanted = set(map(self._form, names))
        used = [entry for form, entry in self._entries.items() if form in wanted]
        notes.make(*(note for entry in used for note in entry.notes))
        return {entry.name: entry.value for entry in used}


def catalogue(reader_for: Callable[[str], Reader[T]], form: Callable[[str], str] = name_form) -> Reader[Catalogue[T]]:
    """`reader_for` gives the reader of a name's value. Names with the same `form` are one name."""

    def reader(node: Node) -> Catalogue[T]:
        names: dict[str, str] = {}
        values: dict[str, Node] = {}
        entries: dict[str, _Entry[T]] = {}
        with Faults() as faults:
            for layer in entries_of(node).layers():
                named = [(form(read(line, typed)), typed, value) for typed, value in layer.entries]
                names |= {name: line(typed) for name, typed, _ in named}
                values |= once_each(named, faults)
            for name, value in values.items():
                with faults.caught(), notes.collected() as held:
                    entries[name] = _Entry(names[name], read(reader_for(names[name]), value), held)
        return Catalogue(entries, form)

    return reader
