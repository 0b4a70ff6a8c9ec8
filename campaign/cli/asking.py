"""Settling the doubts about files: by asking on a terminal, or else by one refusal that ends in a command."""

import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.messages import Message
from campaign.basics.text import listing, printable, storable
from campaign.cli import output, streams
from campaign.cli.spelling import shell_line, words_of
from campaign.intake.answers import apply_answers, assumed, can_answer_together, consistent, open_doubts
from campaign.intake.doubts import Answer, Doubt, DoubtError
from campaign.intake.readings import Reading

_Result = TypeVar("_Result")
_Reading = TypeVar("_Reading", bound=Reading)


def settled(
    attempt: Callable[..., _Result], files: Sequence[str], reading: _Reading, arguments: dict[str, Any]
) -> _Result:
    """The result of `attempt(reading, **arguments)`, once it raises no doubt about the `files`."""
    while True:
        try:
            return attempt(reading, **arguments)
        except DoubtError as error:
            before = reading, arguments
            if _can_ask(files) and can_answer_together(error.doubts, list(map(storable, files))):
                reading, arguments = apply_answers(_ask(error.doubts), reading, arguments)
            if (reading, arguments) == before:
                _refuse(error, list(_commands(error.doubts, files, reading, arguments)))
                click.get_current_context().exit(1)


def _can_ask(files: Sequence[str]) -> bool:
    """A pipe cannot be read a second time."""
    on_terminal = sys.stdin.isatty() and streams.is_terminal(sys.stderr)
    wants_json = click.get_current_context().params["json"]
    return on_terminal and not wants_json and all(file != "-" and Path(file).is_file() for file in files)


def _ask(doubts: Sequence[Doubt]) -> list[Answer]:
    chosen: list[Answer] = []
    for doubt in doubts:
        settled_by = [answer.settings for answer in chosen]
        still_open = [answer for answer in doubt.answers if answer in consistent([*chosen, answer])]
        if not still_open or any(answer.settings in settled_by for answer in doubt.answers):
            continue
        _show(doubt, still_open)
        # There is no default: a stray Enter must not choose what counts as evidence.
        numbered = {str(number): answer for number, answer in enumerate(still_open, 1)}
        chosen.append(numbered[click.prompt("Your answer, or Ctrl+C to stop", type=click.Choice(numbered), err=True)])
        output.tell("")
    return chosen


def _show(doubt: Doubt, answers: Sequence[Answer], heading: str = "") -> None:
    output.tell(Message(heading, doubt.place, ": ", doubt.question))
    for number, answer in enumerate(answers, 1):
        output.tell(Message(f"  {number}. ", answer.text, f": {shell_line(_options(answer))}"), hanging=5)
    if doubt.must_choose and len(doubt.answers) == 1:
        output.tell("  If this answer is not true, correct the file and try again.")


def _options(answer: Answer) -> list[str]:
    return [word for setting in answer.settings for word in words_of(setting)]


def _refuse(error: DoubtError, commands: list[str]) -> None:
    output.refuse(f"{counted(len(error.doubts), 'question')} must be answered first. Nothing was changed.")
    for number, doubt in enumerate(error.doubts, 1):
        output.tell("")
        _show(doubt, doubt.answers, f"Question {number}. " if error.doubts[1:] else "")
    for problem in error.problems:
        output.tell("", Message("Also: ", problem))
    apart = " The files need different options, so there are separate commands for them." if len(commands) > 1 else ""
    output.tell("", f"{_advice(error.doubts)}{apart}")
    for command in commands:
        output.emit(printable(f"  {command}"), sys.stderr)
    doubts = [
        {**vars(doubt), "answers": [{**formats.as_json(item), "options": _options(item)} for item in doubt.answers]}
        for doubt in error.doubts
    ]
    refusal = {"error": error.message, "doubts": doubts, "problems": error.problems, "commands": commands}
    output.as_json(click.get_current_context().params["json"], refusal)


def _advice(doubts: Sequence[Doubt]) -> str:
    left_open = open_doubts(doubts)
    yours = [str(number) for number, doubt in enumerate(doubts, 1) if doubt in left_open]
    if not yours:
        return "The command below uses the first answer that fits each question. Change any answer that is wrong."
    if len(yours) == len(doubts):
        return f"Add your {'answers' if yours[1:] else 'answer'} to this command."
    which = f"{'questions' if yours[1:] else 'question'} {listing(yours, 20)}"
    return (
        f"Add your answer to {which}. For the other questions, the command below uses the first answer that fits. "
        "Change any answer that is wrong."
    )


def _commands(
    doubts: Sequence[Doubt], files: Sequence[str], reading: Reading, arguments: dict[str, Any]
) -> Iterator[str]:
    """One command, unless some file's answers would not suit the others."""

    def command(answers: Sequence[Answer], own_files: Sequence[str]) -> str:
        new_reading, new_arguments = apply_answers(answers, reading, arguments)
        return _command_with({**vars(new_reading), **new_arguments, "files": tuple(own_files)})

    first = [doubt.answers[0] for doubt in doubts]
    agree = len(consistent(first)) == len(set(first))
    if len(files) == 1 or (agree and can_answer_together(doubts, list(map(storable, files)))):
        yield command(assumed(doubts), files)
        return
    for file in files:
        yield command(assumed([doubt for doubt in doubts if doubt.file == storable(file)]), [file])


def _command_with(changes: dict[str, Any]) -> str:
    """The command that is running, with other values for some of its parameters."""
    context = click.get_current_context()
    values, positional, named = context.params | changes, list[str](), list[str]()
    for parameter in context.command.params:
        value = values.get(parameter.name or "")
        if value is None or value is False:
            continue
        if isinstance(value, dict):
            value = [f"{role}={' '.join(str(header).split())}" for role, header in value.items()]
        for item in value if isinstance(value, list | tuple) else [value]:
            if isinstance(parameter, click.Argument):
                positional.append(item)
            else:
                named += [parameter.opts[-1]] if item is True else [parameter.opts[-1], str(item)]
    like_options = any(word.startswith("-") and word != "-" for word in positional)
    words = [*named, "--", *positional] if like_options else [*positional, *named]
    # A plain command that hands a programme on is no group, and takes the same options.
    parent = context.parent
    group = [parent.command.name or ""] if parent and parent.parent and isinstance(parent.command, click.Group) else []
    return output.command_line(*group, context.command.name or "", *words)
