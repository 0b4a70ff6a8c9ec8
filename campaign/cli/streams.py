"""Standard output and error. A failed write must not fail a command, or a script would record its trials again."""

import errno
import os
import sys
from contextlib import suppress
from typing import Any, TextIO

from campaign.basics import host


def open_missing() -> None:
    """A stream that was closed before the start is None."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115, PTH123


def terminal_width(stream: TextIO) -> int | None:
    """None for anything but a terminal. Windows' NUL claims to be one, but has no size."""
    try:
        return (os.get_terminal_size(stream.fileno()).columns or 80) if stream.isatty() else None
    except (OSError, ValueError):
        return None


def is_terminal(stream: TextIO) -> bool:
    return terminal_width(stream) is not None


def write(stream: TextIO, text: str) -> OSError | None:
    """Returns what went wrong. All later text for that stream is then dropped."""
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        discard(stream)
        return error
    return None


def discard(stream: TextIO) -> None:
    """What is still buffered can never be written, and would fail again when Python exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def is_closed_pipe(error: OSError) -> bool:
    return error.errno == errno.EPIPE or (host.is_windows() and error.errno == errno.EINVAL)


class Forgiving:
    """A stream to give to a library, whose writes never fail."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        write(self._stream, text)
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
