"""A progress bar on standard error, which appears only once a calculation has proved to be long."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache

from reliab_cli.cli import streams
from reliab_cli.core import progress
from reliab_cli.locales import cli as say
from reliab_cli.locales.phrase import Language

PATIENCE_SECONDS = 1.0


@contextmanager
def progress_bar(language: Language) -> Iterator[None]:
    start = time.monotonic()

    @cache
    def bar() -> progress.Listener:
        from rich.progress import Progress

        shown = stack.enter_context(Progress(console=streams.console(errors=True), transient=True))
        task = shown.add_task(say.SOLVING.text(language), total=1)
        return lambda share_done: shown.update(task, completed=share_done)

    def listen(share_done: float) -> None:
        if time.monotonic() - start >= PATIENCE_SECONDS and sys.stderr.isatty():
            bar()(share_done)

    with ExitStack() as stack, progress.listening(listen):
        yield
