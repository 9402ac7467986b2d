"""`new` and `course`: commented files to edit and pass back."""

from reliab_cli.cli import streams
from reliab_cli.cli.commands import FORCE, LANG, Command, Invocation, Option
from reliab_cli.course.format import built_in_text
from reliab_cli.locales import cli as say
from reliab_cli.locales.phrase import Phrase
from reliab_cli.locales.starters import starter, summary
from reliab_cli.publishing import settings_for
from reliab_cli.reading import values
from reliab_cli.reading.errors import InputError, Place
from reliab_cli.reading.nodes import Text
from reliab_cli.render.terminal import print_table
from reliab_cli.solvers import KINDS, read_kind
from reliab_cli.writing import write_files

_OPTIONS = {say.OUTPUTS: (Option("output", say.STARTER_OUTPUT, say.A_FILE, also=("-o",)), LANG, FORCE)}


def _new(call: Invocation) -> int:
    if call.words:
        kind = values.read(read_kind, Text(Place(), call.words[0]))
        return _hand_over(starter(kind, call.language), say.STARTER_WRITTEN, call)
    if call.path("output"):
        raise InputError.at(Place(), say.NAME_A_KIND)
    rows = [[kind, summary(kind, call.language)] for kind in KINDS]
    print_table([say.KIND, say.SOLVES], rows, settings_for(call.language, None), streams.console())
    streams.write(say.HOW_TO_START.text(call.language) + "\n")
    return 0


def _course(call: Invocation) -> int:
    return _hand_over(built_in_text(call.language), say.COURSE_WRITTEN, call)


def _hand_over(text: str, written: Phrase, call: Invocation) -> int:
    if path := call.path("output"):
        write_files({path: text.encode()}, force=call.flag("force"))
        streams.tell(written(path=str(path)).text(call.language))
    else:
        streams.write(text)
    return 0


COMMANDS = (
    Command("new", _new, say.NEW, say.NEW_USAGE, _OPTIONS, ["new", "new blocks -o pumps.yaml", "solve pumps.yaml"]),
    Command(
        "course",
        _course,
        say.COURSE_SUMMARY,
        say.COURSE_USAGE,
        _OPTIONS,
        ["course -o my.yaml", "solve --id 47 --course my.yaml"],
        most_words=0,
    ),
)
