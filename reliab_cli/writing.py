"""Writing files whole or not at all, and never over something that a user would miss."""

import errno
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from reliab_cli.locales import output as say
from reliab_cli.locales.phrase import Language, Phrase


class OutputError(Exception):
    """A file was not written, and what was there before is intact."""

    def __init__(self, path: Path, message: Phrase) -> None:
        super().__init__(path, message)
        self.path = path
        self.message = message

    def text(self, language: Language = "en") -> str:
        return f"{self.path}: {self.message.text(language)}"

    def __str__(self) -> str:
        return self.text()


class WouldOverwrite(OutputError):
    """The file exists with other content. Students edit their reports, so replacing one takes `force`."""


class IsAnInput(OutputError):
    pass


def write_files(files: Mapping[Path, bytes], *, force: bool, inputs: Iterable[Path] = ()) -> None:
    """Write each file beside its target first, and move them into place only when all are complete."""
    inputs = tuple(inputs)
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, content in files.items():
            if any(path.exists() and source.exists() and path.samefile(source) for source in inputs):
                raise IsAnInput(path, say.IS_AN_INPUT)
            if path.is_dir():
                raise IsADirectoryError(errno.EISDIR, "")
            if path.is_file() and not force and path.read_bytes() != content:
                raise WouldOverwrite(path, say.EXISTS)
        for path, content in files.items():
            if path.exists() and not path.is_file():
                # A device or a pipe, such as /dev/null, is written to and never replaced.
                path.write_bytes(content)
            elif not path.exists() or path.read_bytes() != content:
                path.parent.mkdir(parents=True, exist_ok=True)
                drafts[path] = path.resolve().with_name(f".reliab-{os.getpid()}-{len(drafts)}.tmp")
                _write_through(drafts[path], content)
        for path, draft in drafts.items():
            draft.replace(path.resolve())
    except OSError as error:
        raise OutputError(path, _reason(error)) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink(missing_ok=True)


def _write_through(path: Path, content: bytes) -> None:
    with path.open("wb") as stream:
        stream.write(content)
        stream.flush()
        # A full disk may show only when the data reaches it.
        os.fsync(stream.fileno())


def _reason(error: OSError) -> Phrase:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return say.DISK_FULL
    if isinstance(error, PermissionError):
        return say.LOCKED
    if isinstance(error, IsADirectoryError):
        return say.IS_A_FOLDER
    if isinstance(error, FileExistsError | NotADirectoryError):
        return say.FILE_IN_THE_WAY
    return say.CANNOT_WRITE(reason=error.strerror or type(error).__name__)
