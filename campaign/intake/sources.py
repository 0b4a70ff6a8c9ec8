"""An input file that can be read more than once, wherever it came from."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from campaign.basics import files
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.text import printable, storable
from campaign.intake.doubts import Answer, Doubt, DoubtError

MAX_FILE_BYTES = 2 * 2**30
MAX_NESTING = 100
CHUNK = 2**20


@dataclass(frozen=True)
class Source:
    """An input file. `name` is what the user calls it, and `path` is where its bytes are."""

    name: str
    path: Path
    doubts: list[Doubt] = field(default_factory=list, compare=False)

    def doubt(
        self, kind: str, question: str, *answers: Answer, line: int | None = None, must_choose: bool = False
    ) -> None:
        """Note a question. The reader goes on under some one reading, so that all questions are asked at once."""
        self.doubts.append(Doubt(kind, self.name, line, question, answers, must_choose))

    def has_doubt(self, *kinds: str) -> bool:
        return any(doubt.kind in kinds for doubt in self.doubts)

    def error(self, problem: str, line: int | None = None, column: str | None = None) -> InvalidInputError:
        """A refusal that says where. A `problem` that is a Message keeps its mentions."""
        place = [printable(self.name), f"line {line}" if line else "", f"column {column}" if column else ""]
        return InvalidInputError(", ".join(filter(None, place)), ": ", problem)

    def chunks(self) -> Iterator[bytes]:
        with self.path.open("rb") as file:
            yield from iter(lambda: file.read(CHUNK), b"")

    def head(self) -> bytes:
        with self.path.open("rb") as file:
            return file.read(4096)

    def digest(self) -> str:
        with self.path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def scratch_file(suffix: str = "") -> Iterator[Path]:
    # On Windows a virus scanner may still hold the file.
    with tempfile.TemporaryDirectory(prefix="campaign-", ignore_cleanup_errors=True) as folder:
        yield Path(folder, f"input{suffix}")


@contextmanager
def open_source(file: FilePath) -> Iterator[Source]:
    """Raises DoubtError at the end of the block, if reading the file raised any doubt."""
    with _readable(file) as source:
        try:
            yield source
        except InvalidInputError as error:
            if not source.doubts or isinstance(error, DoubtError):
                raise
            raise DoubtError(source.doubts, [error.message]) from None
        if source.doubts:
            raise DoubtError(source.doubts)


@contextmanager
def _readable(file: FilePath) -> Iterator[Source]:
    """`-` is standard input. That, and any other pipe, is copied to a scratch file first."""
    piped = os.fspath(file) == "-"
    name = storable("standard input" if piped else str(file))
    files.refuse_if_in_use(file)
    try:
        if not piped and Path(file).is_file():
            yield _checked(Source(name, Path(file)))
            return
        with scratch_file() as copy:
            if piped:
                _copy(sys.stdin.buffer, copy)
            else:
                with Path(file).open("rb") as stream:
                    _copy(stream, copy)
            yield _checked(Source(name, copy))
    except OSError as error:
        if error.filename is None and not isinstance(error, PermissionError):
            raise InvalidInputError(
                f"Reading {printable(name)} failed: {error.strerror or error}. Is the temporary folder full?"
            ) from None
        raise files.unreadable(name, error) from None


def _copy(stream: BinaryIO, path: Path) -> None:
    with path.open("wb") as copy:
        while copy.tell() <= MAX_FILE_BYTES and (chunk := stream.read(CHUNK)):
            copy.write(chunk)


def _checked(source: Source) -> Source:
    size = source.path.stat().st_size
    if size > MAX_FILE_BYTES:
        raise source.error(f"The file is over the limit of {MAX_FILE_BYTES >> 30} GB. Split it.")
    if size == 0:
        raise source.error("The file is empty. Check the program that wrote it.")
    if source.head().startswith(files.SQLITE_MAGIC):
        raise source.error("The file is a database, such as a backup, and cannot be read as input. Leave it out.")
    return source
