"""Text for a stream that lacks some of its characters, such as a Windows console redirected in cp1251 or cp866."""

import re
import unicodedata
from functools import cache

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾", "0123456789-()")
_RAISED_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾]+")
_RUNS_INTO_A_LETTER = re.compile("[Α-ω](?=[A-Za-zΑ-ω])|∫(?=\\S)")
_SUBSTITUTES = {
    **dict.fromkeys("−–—─━╌", "-"),
    **dict.fromkeys("│┃⎧⎨⎩⎪", "|"),
    **dict.fromkeys("┌┐└┘├┤┬┴┼╭╮╰╯", "+"),
    **dict.fromkeys("·×•∙", "*"),
    **dict.fromkeys("«»“”„", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("█▄", "#"),
    "∣": "|",
    "►": ">",
    "◄": "<",
    "▲": "^",
    "▼": "v",
    "→": "->",
    "≈": "~=",
    "∞": "inf",
    "∫": "integral",
    "√": "sqrt",
    "Σ": "sum",
    "Π": "prod",
    "λ": "lambda",
    "ᵢ": "_i",
    "№": "No.",
    "⚠": "(!)",
    "≤": "<=",
    "≥": ">=",
    "±": "+/-",
    "∂": "d",
    "′": "'",
    "″": "''",
    "≠": "!=",
}
_CYRILLIC = dict(
    zip(
        "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
        "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya".split(),  # noqa: SIM905
        strict=True,
    )
)


def fit(text: str, encoding: str) -> str:
    """The text with each character that the encoding lacks spelt out: 10^-4, lambda, Delta."""
    if text.isascii() or _encodable(text, encoding):
        return text
    if not _encodable("⁻⁴", encoding):
        text = _RAISED_RUN.sub(lambda run: "^" + run[0].translate(_RAISED), text)
    if not _encodable("λ", encoding):
        text = _RUNS_INTO_A_LETTER.sub(r"\g<0> ", text)
    return "".join(_fitted(character, encoding) for character in text)


def _encodable(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


@cache
def _fitted(character: str, encoding: str) -> str:
    if _encodable(character, encoding):
        return character
    if character in _SUBSTITUTES:
        return _SUBSTITUTES[character]
    if latin := _CYRILLIC.get(character.lower()):
        return latin if character.islower() else latin.capitalize()
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize().replace("Lamda", "Lambda")
    bare = "".join(part for part in unicodedata.normalize("NFKD", character) if not unicodedata.combining(part))
    return fit(bare, encoding) if bare != character else f"<U+{ord(character):04X}>"
