"""The functions of the public API."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Literal

from reliab_cli import pipeline, publishing
from reliab_cli.course.format import load_course
from reliab_cli.locales.phrase import Language
from reliab_cli.reading import yaml_text
from reliab_cli.reading.errors import Place
from reliab_cli.reading.nodes import Node, from_python
from reliab_cli.render import render_as
from reliab_cli.solution.model import Report

StrPath = str | PathLike[str]


def solve_id(student_id: str | int, *, task: str | None = None, course: StrPath | None = None) -> Report:
    """Solve a student's variant: every task, or the one named, such as `task3`."""
    return solve_mapping({"id": student_id}, task=task, course=course)


def solve_mapping(problem: Mapping[str, object], *, task: str | None = None, course: StrPath | None = None) -> Report:
    """Solve what a problem file with these keys would hold."""
    return _solve(from_python(problem, Place()), task, course)


def solve_file(path: StrPath, *, task: str | None = None, course: StrPath | None = None) -> Report:
    return _solve(yaml_text.load_file(Path(path)), task, course, Path(path))


def render_text(
    report: Report, format: Literal["text", "md", "json"] = "text", *, lang: Language = "en", digits: int | None = None
) -> str:
    name = publishing.format_named(format, ("text", "md", "json"))
    return render_as(name, report, publishing.settings_for(lang, digits)).content.decode()


def save(
    report: Report,
    path: StrPath,
    *,
    lang: Language = "en",
    digits: int | None = None,
    template: StrPath | None = None,
    force: bool = False,
) -> None:
    """Write a report in the format that the path's suffix names. Other content is replaced only with `force`."""
    target = publishing.Target.of(Path(path), None)
    settings = publishing.settings_for(lang, digits, Path(template) if template else None, target.format)
    publishing.publish(report, target, settings, force=force, inputs=[Path(template)] if template else [])


def _solve(file: Node, task: str | None, course: StrPath | None, *paths: Path) -> Report:
    sources = (*paths, *([Path(course)] if course else []))
    request = pipeline.Request(load_course(Path(course) if course else None), file, task=task, sources=sources)
    return pipeline.solve(request)
