"""The keys that any problem file may have, whichever of its three shapes it takes."""

from collections.abc import Mapping
from dataclasses import dataclass, fields

from reliab_cli.locales import course as say
from reliab_cli.reading import values
from reliab_cli.reading.errors import Faults, Refusal
from reliab_cli.reading.nodes import Entries, Node, Text
from reliab_cli.reading.records import picked, spelt
from reliab_cli.reading.spelling import key_form
from reliab_cli.solution.model import TitlePage

FORMAT = 1

TITLE_PAGE_KEYS = tuple(each.name for each in fields(TitlePage))
_OTHER_NAMES = {
    "variant": "id",
    "шифр": "id",
    "вариант": "id",
    "студент": "student",
    "группа": "group",
    "преподаватель": "teacher",
    "вуз": "university",
    "город": "city",
    "год": "year",
}
COMMON_KEYS = ("format", "id", "title", "kind", "problems", "references", "answers", *TITLE_PAGE_KEYS)
_SPELLINGS = spelt(*COMMON_KEYS) | {key_form(word): name for word, name in _OTHER_NAMES.items()}


@dataclass(frozen=True)
class ProblemFile:
    """`common` holds the keys of COMMON_KEYS that were given, and `rest` the tasks or the keys of the one problem."""

    common: Mapping[str, Node]
    rest: Entries

    @staticmethod
    def of(entries: Entries) -> "ProblemFile":
        common, rest = picked(entries, _SPELLINGS)
        if "format" in common:
            values.read(format_version, common["format"])
        return ProblemFile(common, rest)

    def text(self, name: str) -> str:
        return values.read(values.line, self.common[name]) if name in self.common else ""

    def title_page(self) -> TitlePage:
        texts = {}
        with Faults() as faults:
            for name in TITLE_PAGE_KEYS:
                with faults.caught():
                    texts[name] = self.text(name)
        return TitlePage(**texts)

    def references(self) -> tuple[str, ...]:
        """A list of sources, or a text with one a line."""
        node = self.common.get("references")
        if isinstance(node, Text):
            return tuple(
                values.read(values.line, Text(node.place, row)) for row in node.text.splitlines() if row.strip()
            )
        return values.read(values.list_of(_reference), node) if node else ()


def format_version(node: Node) -> int:
    version = values.count(node)
    if version > FORMAT:
        raise Refusal(say.NEWER_FORMAT(given=version, known=FORMAT))
    return version


def _reference(node: Node) -> str:
    """YAML takes `М.: Наука` for a key and its value, and nearly every Russian reference has such a colon."""
    if isinstance(node, Entries) and len(node.entries) == 1:
        return ": ".join(map(values.line, node.entries[0]))
    return values.line(node)
