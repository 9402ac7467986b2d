"""A block diagram typed on one line: `(1|1) - 2 - (3|4)`. The dash binds tighter than the bar."""

import re
from collections.abc import Callable

from reliab_cli.core.structure import Parallel, Series, Structure
from reliab_cli.locales import structures as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.reading import limits
from reliab_cli.reading.errors import Refusal, excerpt
from reliab_cli.reading.nodes import Node, Text
from reliab_cli.reading.spelling import plain_signs

_TOKEN = re.compile(r"(?P<name>\w+(?:\.\w+)*)|(?P<bar>\|\|?|[‖∥│¦]|//)|(?P<dash>-+>?|→)|\S")
_CLOSING = {"(": ")", "[": "]", "{": "}"}


def scheme(node: Node) -> Structure:
    if not isinstance(node, Text):
        raise Refusal(say.SCHEME_NOT_TEXT)
    return parse_scheme(node.text)


def parse_scheme(typed: str) -> Structure:
    return _Parser(plain_signs(typed).strip()).whole()


def renamed(structure: Structure, name_of: Callable[[str], str]) -> Structure:
    if isinstance(structure, str):
        return name_of(structure)
    return type(structure)(tuple(renamed(part, name_of) for part in structure.parts))


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self._tokens = _TOKEN.finditer(text)
        self._token = next(self._tokens, None)
        self._units = 0

    def whole(self) -> Structure:
        structure = self._branches(0)
        if self._token:
            raise self._refusal(say.STRAY_BRACKET if self._token[0] in _CLOSING.values() else say.WANTED_JOINT)
        return structure

    def _branches(self, depth: int) -> Structure:
        return self._joined(Parallel, "bar", lambda: self._joined(Series, "dash", lambda: self._part(depth)))

    def _joined(self, kind: type[Series | Parallel], joint: str, part: Callable[[], Structure]) -> Structure:
        parts = [part()]
        while self._token and self._token[joint]:
            self._advance()
            parts.append(part())
        flat = tuple(inner for each in parts for inner in (each.parts if isinstance(each, kind) else [each]))
        return kind(flat) if len(flat) > 1 else flat[0]

    def _part(self, depth: int) -> Structure:
        token = self._token
        if token and token["name"]:
            self._units += 1
            if self._units > limits.UNITS:
                raise Refusal(say.TOO_MANY_UNITS(limit=limits.UNITS))
            self._advance()
            return token["name"]
        if not token or token[0] not in _CLOSING:
            raise self._refusal(say.WANTED_UNIT)
        if depth >= limits.NESTING:
            raise Refusal(say.BRACKETS_TOO_DEEP(limit=limits.NESTING))
        self._advance()
        inside = self._branches(depth + 1)
        if not self._token or self._token[0] in _CLOSING.values():
            if not self._token or self._token[0] != _CLOSING[token[0]]:
                raise self._refusal(say.UNCLOSED_BRACKET(bracket=_CLOSING[token[0]]))
            self._advance()
            return inside
        raise self._refusal(say.WANTED_JOINT)

    def _advance(self) -> None:
        self._token = next(self._tokens, None)

    def _refusal(self, fault: Phrase) -> Refusal:
        rest = self._text[self._token.start() :] if self._token else ""
        where = say.BEFORE(rest=excerpt(rest)) if rest else say.AT_THE_END
        return Refusal(say.BAD_SCHEME(scheme=excerpt(self._text), where=where, fault=fault))
