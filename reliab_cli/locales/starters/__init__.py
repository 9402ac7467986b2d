"""A commented problem file for each kind, in each language. Its first line says what the kind solves."""

from pathlib import Path

from reliab_cli.locales.phrase import Language


def starter(kind: str, language: Language) -> str:
    return Path(__file__).with_name(f"{kind}.{language}.yaml").read_text("utf-8")


def summary(kind: str, language: Language) -> str:
    return starter(kind, language).partition("\n")[0].lstrip("# ")
