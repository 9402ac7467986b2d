"""`course`: the built-in course data, to edit and pass back."""

from reliab_cli.cli import streams
from reliab_cli.cli.commands import FORCE, LANG, Command, Invocation, Option
from reliab_cli.course.format import built_in_text
from reliab_cli.locales import cli as say
from reliab_cli.writing import write_files


def _run(call: Invocation) -> int:
    text = built_in_text(call.language)
    if path := call.path("output"):
        write_files({path: text.encode()}, force=call.flag("force"))
        streams.tell(say.COURSE_WRITTEN(path=str(path)).text(call.language))
    else:
        streams.write(text)
    return 0


COMMAND = Command(
    "course",
    _run,
    say.COURSE_SUMMARY,
    say.COURSE_USAGE,
    {say.OUTPUTS: (Option("output", say.COURSE_OUTPUT, say.A_FILE, also=("-o",)), LANG, FORCE)},
    ["course -o my.yaml", "solve --id 47 --course my.yaml"],
    most_words=0,
)
