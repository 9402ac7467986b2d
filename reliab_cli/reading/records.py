"""Maps with known keys, read into dataclasses whose fields say how each key is read.

    @dataclass(frozen=True)
    class Growth:
        q0: Fraction = key(probability)
        tests: int = key(count, default=1, also=["n"])

A `__post_init__` checks the keys against each other, and raises Refusal with the key to blame.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, TypeVar, cast

from reliab_cli.locales import reading as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.reading.errors import Faults, InputError, Refusal
from reliab_cli.reading.nodes import Entries, Node, Text, entries_of, is_blank
from reliab_cli.reading.spelling import key_form, unknown
from reliab_cli.reading.values import Reader, read

T = TypeVar("T")


@dataclass(frozen=True)
class _Key:
    reader: Reader[object]
    also: Sequence[str]
    replaces: Sequence[str]
    outdates: Sequence[str]


def key(
    reader: Reader[T],
    *,
    default: Any = MISSING,
    also: Sequence[str] = (),
    replaces: Sequence[str] = (),
    outdates: Sequence[str] = (),
) -> T:
    """A field read from the key of its name, or from one of its other spellings, `also`.

    It `replaces` the keys that give the same thing another way: beside it they are an error, and under it they go.
    The keys that it `outdates` may stand beside it, but under it they go too.
    """
    return cast(T, field(default=default, metadata={"key": _Key(reader, also, replaces, outdates)}))


def record(kind: type[T]) -> Reader[T]:
    declared = [each for each in fields(cast(Any, kind)) if "key" in each.metadata]
    keys: dict[str, _Key] = {each.name: each.metadata["key"] for each in declared}
    spellings = {key_form(spelling): name for name, spec in keys.items() for spelling in (name, *spec.also)}

    def reader(node: Node) -> T:
        entries, values = entries_of(node), {}
        with Faults() as faults:
            given, mistyped = _merged(entries, spellings, keys, faults)
            for each in declared:
                if each.name in given:
                    with faults.caught():
                        values[each.name] = read(keys[each.name].reader, given[each.name])
                elif each.default is MISSING and not mistyped:
                    faults.add(entries.place, say.MISSING_KEY(key=each.name))
        try:
            return kind(**values)
        except Refusal as refusal:
            raise InputError.at(given.get(refusal.key, entries).place, refusal.message) from None

    return reader


def picked(entries: Entries, spellings: Mapping[str, str]) -> tuple[dict[str, Node], Entries]:
    """Take some keys out of a map: their values by name, and the map of the rest. `spellings` is by `key_form`."""
    found: dict[str, Node] = {}
    rest: Entries | None = None
    with Faults() as faults:
        for layer in entries.layers():
            wanted = [
                (spellings[form], key, value)
                for key, value in layer.entries
                if (form := key_form(key.text)) in spellings
            ]
            for name, value in once_each(wanted, faults).items():
                if not is_blank(value):
                    found[name] = value.over(found.get(name)) if isinstance(value, Entries) else value
            others = tuple((key, value) for key, value in layer.entries if key_form(key.text) not in spellings)
            rest = Entries(layer.place, others, rest)
    assert rest
    return found, rest


def spelt(*names: str) -> dict[str, str]:
    """The `spellings` for keys that have no other names."""
    return {key_form(name): name for name in names}


def once_each(entries: Iterable[tuple[str, Text, Node]], faults: Faults) -> dict[str, Node]:
    """The values by name. A name that comes twice is a fault, since one of its values would be lost."""
    first: dict[str, tuple[Text, Node]] = {}
    for name, typed, value in entries:
        if name in first:
            faults.add(typed.place, say.KEY_TWICE(key=typed.text, line=first[name][0].place.line))
        first.setdefault(name, (typed, value))
    return {name: value for name, (_, value) in first.items()}


def _rivals(name: str, keys: Mapping[str, _Key]) -> set[str]:
    return {*keys[name].replaces, *(other for other, spec in keys.items() if name in spec.replaces)}


def _merged(
    entries: Entries, spellings: Mapping[str, str], keys: Mapping[str, _Key], faults: Faults
) -> tuple[dict[str, Node], bool]:
    """Each key's value from the highest layer that has it, and whether some key was not recognised."""
    given: dict[str, Node] = {}
    mistyped = False
    for layer in entries.layers():
        known = []
        for typed, value in layer.entries:
            if name := spellings.get(key_form(typed.text)):
                known.append((name, typed, value))
            else:
                mistyped = True
                faults.add(typed.place, _unknown_key(typed.text, keys))
        here: dict[str, Node] = {}
        for name, value in once_each(known, faults).items():
            if is_blank(value):
                continue
            for rival in sorted(_rivals(name, keys) & here.keys()):
                faults.add(value.place, say.RIVAL_KEYS(one=rival, other=name))
            here[name] = value.over(given.get(name)) if isinstance(value, Entries) else value
        gone = {other for name in here for other in (*_rivals(name, keys), *keys[name].outdates)}
        given = {name: value for name, value in given.items() if name not in gone} | here
    return given, mistyped


def _unknown_key(typed: str, names: Iterable[str]) -> Phrase:
    if key_form(typed) == "T" and "t" in names:
        return say.CAPITAL_T
    if ":" in typed:
        return say.NO_SPACE_AFTER_COLON(typed=typed[:40])
    return unknown(say.UNKNOWN_KEY, typed, names)
