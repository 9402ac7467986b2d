"""From a file, an ID and options to a solved Report: the one path that the API and every command take."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from reliab_cli.course.assembly import amend, assemble, template_of
from reliab_cli.course.format import Course, Task
from reliab_cli.course.student_id import StudentId
from reliab_cli.locales import course as say
from reliab_cli.locales import reading, report
from reliab_cli.locales.phrase import Language, Phrase, Wording
from reliab_cli.reading import limits, notes, values
from reliab_cli.reading.errors import Fault, Faults, InputError, Place, located
from reliab_cli.reading.lists import items_of
from reliab_cli.reading.nodes import Entries, Node, entries_of
from reliab_cli.reading.problem_file import COMMON_KEYS, ProblemFile
from reliab_cli.reading.records import picked, spelt
from reliab_cli.reading.spelling import key_form, unknown
from reliab_cli.solution.calculation import Calculation
from reliab_cli.solution.model import Assumption, Remark, Report, Solution
from reliab_cli.solvers import read_kind, solver_for


class CheckFailed(RuntimeError):
    """Two methods disagreed on an answer. This is a fault in reliab, not in the input."""

    def text(self, language: Language = "en") -> str:
        problem, answer, method = self.args
        return report.CHECK_FAILED(problem=problem, answer=answer, method=method).text(language)

    def __str__(self) -> str:
        return self.text()


@dataclass(frozen=True)
class Request:
    """A `file`, and `common` options such as the ID over it. With a `task`, only that one, with its `inputs`."""

    course: Course
    file: Node | None = None
    common: Entries = field(default_factory=lambda: Entries(Place()))
    task: str | None = None
    inputs: Entries = field(default_factory=lambda: Entries(Place()))
    sources: tuple[Path, ...] = ()

    def problem_file(self) -> ProblemFile:
        return ProblemFile.of(self.common.over(entries_of(self.file) if self.file else None))


@dataclass(frozen=True)
class _Problem:
    name: str
    kind: str
    keys: Entries
    title: Wording = ""
    numbered: Phrase | None = None


def solve(request: Request) -> Report:
    """Read everything first, so that all the faults come at once; then solve."""
    file, course = request.problem_file(), request.course
    is_coursework = not {"kind", "problems"} & file.common.keys()
    inputs = []
    with Faults() as faults:
        with faults.caught():
            about = Report((), file.text("title"), title_page=file.title_page(), references=file.references())
        student = values.read(StudentId.read, file.common["id"]) if "id" in file.common else None
        variant = student.variant(course.digits) if student and is_coursework else None
        problems = _tasks(request, file, variant, faults) if is_coursework else _own_problems(request, file, faults)
        for problem in problems:
            with faults.caught(), notes.collected() as found, _offering_the_tables(is_coursework and not variant):
                inputs.append((problem, values.read(solver_for(problem.kind).read, problem.keys), found))
    opened = (note for _, _, found in inputs for note in found if isinstance(note, Path))
    about = replace(about, sources=(*request.sources, *opened))

    solutions = tuple(_solved(*each) for each in inputs)
    about = replace(about, solutions=solutions, student_id=student.text if student else "", variant=variant or "")
    if not is_coursework:
        return about if "problems" in file.common else replace(about, title="")
    whole = len(solutions) == len(course.tasks) > 1
    return replace(about, title=about.title or course.title, subject=course.subject, whole_course=whole)


@contextmanager
def _offering_the_tables(no_variant: bool) -> Iterator[None]:
    """A task that lacks a value, and was given no ID, most often lacks just the ID."""
    try:
        yield
    except InputError as error:
        if no_variant and any(fault.message.en == reading.MISSING_KEY.en for fault in error.faults):
            raise InputError(*error.faults, Fault(Place(), say.ID_GIVES_THE_REST)) from None
        raise


def _tasks(request: Request, file: ProblemFile, variant: str | None, faults: Faults) -> Iterator[_Problem]:
    tasks = request.course.tasks
    sections, rest = picked(file.rest, spelt(*tasks))
    strays = [typed for layer in rest.layers() for typed, _ in layer.entries]
    if request.task and not sections and not any(key_form(typed.text).startswith("task") for typed in strays):
        # A file given to one task may hold that task's keys and nothing else.
        sections, strays = {request.task: rest} if strays else {}, []
    if not (variant or sections or request.inputs.entries):
        place = request.file.place if request.file else Place()
        faults.add(Place(place.file), say.SHAPELESS_FILE if request.file else say.NOTHING_TO_SOLVE)
        return
    for typed in strays:
        fault = unknown(reading.UNKNOWN_KEY, typed.text, [*tasks, *COMMON_KEYS])
        faults.add(typed.place, reading.WITH_MEND(fault=fault, mend=say.INDENT_UNDER_A_TASK))
    for name in [request.task] if request.task else [name for name in tasks if variant or name in sections]:
        with faults.caught():
            task = _task(request.course, name)
            section = [entries_of(sections[name])] if name in sections else []
            keys = assemble(name, task, variant, [*section, request.inputs])
            number = say.NUMBERED_TASK(number=list(tasks).index(name) + 1)
            place = section[0].place if section else Place(key=name)
            yield _Problem(name, values.read(read_kind, task.kind), replace(keys, place=place), task.title, number)


def _own_problems(request: Request, file: ProblemFile, faults: Faults) -> Iterator[_Problem]:
    if "problems" not in file.common:
        yield _one_problem(request, file)
        return
    listing = file.common["problems"]
    if request.task:
        raise InputError.at(listing.place, say.LIST_FOR_A_TASK)
    strays = [typed for layer in file.rest.layers() for typed, _ in layer.entries]
    for typed in strays:
        faults.add(typed.place, unknown(reading.UNKNOWN_KEY, typed.text, COMMON_KEYS))
    if "kind" in file.common:
        faults.add(file.common["kind"].place, reading.RIVAL_KEYS(one="kind", other="problems"))
    items, names = items_of(listing), set()
    if not 0 < len(items) <= limits.PROBLEMS:
        raise InputError.at(
            listing.place, say.TOO_MANY_PROBLEMS(limit=limits.PROBLEMS) if items else reading.EMPTY_LIST
        )
    for number, item in enumerate(items, 1):
        with faults.caught():
            own, keys = picked(entries_of(item), spelt("kind", "title", "name"))
            if "kind" not in own:
                raise InputError.at(item.place, reading.MISSING_KEY(key="kind"))
            name, title = (values.read(values.line, own[key]) if key in own else "" for key in ("name", "title"))
            if (name := name or f"problem{number}") in names:
                raise InputError.at(item.place, say.NAME_TWICE(name=name))
            names.add(name)
            yield _Problem(name, values.read(read_kind, own["kind"]), keys, title, say.NUMBERED_PROBLEM(number=number))


def _one_problem(request: Request, file: ProblemFile) -> _Problem:
    assert request.file
    kind, keys = values.read(read_kind, file.common["kind"]), file.rest
    if request.task:
        task = _task(request.course, request.task)
        if kind != (wanted := values.read(read_kind, task.kind)):
            raise InputError.at(file.common["kind"].place, say.WRONG_KIND(task=request.task, wanted=wanted, given=kind))
        keys = amend(template_of(request.task, task), keys, request.inputs)
    place = Place(request.file.place.file)
    return _Problem(request.task or "problem", kind, replace(keys, place=place), file.text("title"))


def _task(course: Course, name: str) -> Task:
    if name not in course.tasks:
        raise InputError.at(Place(), unknown(say.UNKNOWN_TASK, name, course.tasks))
    return course.tasks[name]


def _solved(problem: _Problem, inputs: object, found: list[notes.Note]) -> Solution:
    try:
        with located(problem.keys.place):
            solution = solver_for(problem.kind).solve(inputs)
    except ArithmeticError:
        raise InputError.at(problem.keys.place, say.OUT_OF_RANGE) from None
    for check in solution.checks:
        if not check.ok:
            raise CheckFailed(problem.name, check.answer, check.method)
    unique, title = list(dict.fromkeys(found)), problem.title or solution.title
    remarks = [note for kind in (Phrase, Calculation, Remark) for note in unique if isinstance(note, kind)]
    return replace(
        solution,
        name=problem.name,
        kind=problem.kind,
        title=problem.numbered(title=title) if problem.numbered else title,
        statement=(*solution.statement, *remarks),
        assumptions=tuple(note for note in unique if isinstance(note, Assumption)),
    )
