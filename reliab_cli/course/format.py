"""The course file. `docs/courses.md` describes it, and `coursework.yaml` beside this module is the built-in one."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from reliab_cli.locales import course as say
from reliab_cli.locales.phrase import Language, Phrase, Wording
from reliab_cli.reading import values, yaml_text
from reliab_cli.reading.errors import Faults, Refusal
from reliab_cli.reading.lists import name_items
from reliab_cli.reading.nodes import Entries, Node, Text, entries_of, text_of
from reliab_cli.reading.problem_file import format_version
from reliab_cli.reading.records import key, once_each, record
from reliab_cli.reading.values import Reader, T

_BUILT_IN = Path(__file__).with_name("coursework.yaml")
_MOST_DIGITS = 6


def _names(node: Node) -> tuple[str, ...]:
    return tuple(item.text for item in name_items(node))


def _as_typed(node: Node) -> Node:
    return node


def _named(reader: Reader[T]) -> Reader[Mapping[str, T]]:
    def read_map(node: Node) -> dict[str, T]:
        found = {}
        with Faults() as faults:
            pairs = (pair for layer in entries_of(node).layers() for pair in layer.entries)
            for name, value in once_each(
                ((values.line(typed), typed, value) for typed, value in pairs), faults
            ).items():
                with faults.caught():
                    found[name] = values.read(reader, value)
        return found

    return read_map


@dataclass(frozen=True)
class _Translations:
    ru: str = key(values.line, default="")
    en: str = key(values.line, default="")


def _wording(node: Node) -> Wording:
    """One text for both languages, or one for each."""
    if isinstance(node, Text):
        return values.line(node)
    texts = record(_Translations)(node)
    return Phrase.verbatim(texts.ru or texts.en, texts.en or texts.ru)


@dataclass(frozen=True)
class VariantTable:
    """`by` lists what picks the row, such as `parity d2, d1`; the row `even 7` then holds a value for each column."""

    by: Text = key(lambda node: Text(node.place, ",".join(_names(node)) if not isinstance(node, Text) else node.text))
    columns: tuple[str, ...] = key(_names)
    rows: Mapping[str, Node] = key(_named(_as_typed))


@dataclass(frozen=True)
class Notice:
    """Words that go with some of a task's values: a remark, or the explanation of a stand-in."""

    about: tuple[str, ...] = key(_names)
    text: Wording = key(_wording)
    id: str = key(values.line, default="")
    options: tuple[str, ...] = key(_names, default=())
    affects: tuple[str, ...] = key(_names, default=())


@dataclass(frozen=True, kw_only=True)
class Task:
    kind: Text = key(lambda node: Text(node.place, text_of(node)))
    title: Wording = key(_wording, default="")
    tables: tuple[VariantTable, ...] = key(values.list_of(record(VariantTable)), default=())
    formulas: Mapping[str, Node] | None = key(_named(_as_typed), default=None)
    problem: Entries | None = key(entries_of, default=None)
    stand_ins: tuple[Notice, ...] = key(values.list_of(record(Notice)), default=())
    remarks: tuple[Notice, ...] = key(values.list_of(record(Notice)), default=())


@dataclass(frozen=True, kw_only=True)
class Course:
    format: int = key(format_version, default=1)
    title: Wording = key(_wording, default="")
    subject: Wording = key(_wording, default="")
    digits: int = key(values.count, default=2)
    tasks: Mapping[str, Task] = key(_named(record(Task)))

    def __post_init__(self) -> None:
        if self.digits > _MOST_DIGITS:
            raise Refusal(say.TOO_MANY_DIGITS(limit=_MOST_DIGITS), "digits")
        for name in self.tasks or [""]:
            if not re.fullmatch(r"\w+(-\w+)*", name):
                raise Refusal(say.BAD_TASK_NAME(name=name), "tasks")


def load_course(path: Path | None) -> Course:
    return values.read(record(Course), yaml_text.load_file(path)) if path else _built_in()


def built_in_text(language: Language) -> str:
    """The built-in course file, with its comments in one language."""
    other = "en" if language == "ru" else "ru"
    text = re.sub(rf"(?m)^ *#{other}( .*)?\n", "", _BUILT_IN.read_text("utf-8"))
    return re.sub(rf"(?m)^( *)#{language}\b", r"\1#", text)


@cache
def _built_in() -> Course:
    # No file name: an error about a value from here must not send the user into the package.
    return record(Course)(yaml_text.load(_BUILT_IN.read_text("utf-8"), ""))
