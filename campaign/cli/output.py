"""Lines and JSON for the terminal. All text passes through `printable`, so users' text cannot steer the terminal."""

import codecs
import io
import sys
from collections.abc import Iterable, Sequence
from typing import TextIO

import click

from campaign.basics import formats
from campaign.basics.messages import Message
from campaign.basics.text import printable
from campaign.cli import streams
from campaign.cli.spelling import shell_line, spelled

# In the context's `meta`: the result could not be printed, though a reader was waiting for it.
LOST = "campaign.output_lost"

_PLAIN_SPELLINGS = {
    "…": "...",
    "–": "-",
    "−": "-",
    "λ": "lambda",
    "β": "beta",
    "²": "^2",
    "×": "x",
    "≥": ">=",
    "≤": "<=",
}


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    missing = error.object[error.start : error.end]
    return "".join(_PLAIN_SPELLINGS.get(character) or ascii(character)[1:-1] for character in missing), error.end


def prepare_streams() -> None:
    """Let output survive a console that is not UTF-8, or is not there."""
    streams.open_missing()
    codecs.register_error("campaign", _spell_plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="campaign")


def _write(stream: TextIO, text: str, hanging: int = 0) -> None:
    text = printable(spelled(text))
    if columns := streams.terminal_width(stream):
        import textwrap

        width = min(columns, 100) - 1
        text = textwrap.fill(
            text, width, subsequent_indent=" " * hanging, break_long_words=False, break_on_hyphens=False
        )
    emit(text, stream)


def emit(text: str, stream: TextIO | None = None) -> None:
    """Print text as it is. This never fails: scripts act on the exit status."""
    stream = stream or sys.stdout
    if (error := streams.write(stream, f"{text}\n")) and stream is not sys.stderr:
        closed = streams.is_closed_pipe(error)
        cause = "The output's pipe was closed" if closed else f"The output cannot be written ({error.strerror})"
        warn([f"{cause}, so the rest is not shown. The command itself was completed."])
        if context := click.get_current_context(silent=True):
            context.meta[LOST] = not closed


def say(*lines: str | None, hanging: int = 0) -> None:
    """Print each line that is not None. Only a terminal gets them wrapped, so that scripts can search them."""
    for line in lines:
        if line is not None:
            _write(sys.stdout, line, hanging)


def steps(lines: Sequence[str], limit: int | None) -> None:
    """Print a numbered list, and say how many steps the limit left out."""
    shown = lines[:limit]
    say(*(f"{place}. {line}" for place, line in enumerate(shown, 1)), hanging=3)
    if hidden := len(lines) - len(shown):
        say(f"Not shown: {formats.counted(hidden, 'step')}. Use --all.")


def command(line: str) -> None:
    """Print a command on one line, never wrapped, so that it can be pasted."""
    emit(printable(f"  {line}"))


def tell(*lines: str, hanging: int = 0) -> None:
    """Print on standard error what is no part of the result, such as a question."""
    for line in lines:
        _write(sys.stderr, line, hanging)


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        _write(sys.stderr, Message("Warning: ", message))


def refuse(message: str) -> None:
    _write(sys.stderr, Message("Error: ", message))


def as_json(wanted: bool, result: object, **extra: object) -> bool:
    """Print the result as one JSON object if that is wanted, and say whether it was."""
    if wanted:
        import json

        emit(json.dumps(spelled({**formats.as_json(result), **formats.as_json(extra)}), allow_nan=False))
    return wanted


def command_line(*words: str) -> str:
    """A command to paste into a shell, with the database that this one was given."""
    database = click.get_current_context().find_root().params.get("db")
    option = [] if not database else ["--db", "URL" if "://" in database else database]
    return shell_line(["campaign", *option, *words])


def negative_answer() -> None:
    click.get_current_context().exit(3)


def way_out(name: str, object_name: str | None, waivable_hold: str | None) -> None:
    """Show the commands that let an object go on: a fix, and a waiver if one would lift its hold."""
    command(command_line("fix", name, *filter(None, [object_name]), "--action", "WHAT CHANGED"))
    if waivable_hold:
        command(
            command_line("waive", name, "--normality" if waivable_hold == "not-normal" else "TRIAL", "--reason", "WHY")
        )
