"""Options and arguments that several commands share, and their headings in --help."""

import os
import re
import sys
from collections.abc import Callable, Collection, Mapping
from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

import click

import campaign
from campaign.basics import host
from campaign.basics.fields import Field
from campaign.basics.messages import Setting
from campaign.basics.text import quoted
from campaign.cli.spelling import spelled, words_of
from campaign.rules.fields.options import ARRANGEMENT_OPTIONS, GROUPS, LEVELS

if TYPE_CHECKING:
    from campaign import Store

# Excel keeps a file named so beside each workbook that is open.
_EXCEL_LOCK = "~$"
_Command = TypeVar("_Command", bound=Callable[..., Any])


@cache
def in_group(heading: str) -> type[click.Option]:
    return type("GroupedOption", (click.Option,), {"heading": heading})


class GroupedCommand(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        groups: dict[str, list[tuple[str, str]]] = {"Options": []}
        for parameter in self.get_params(ctx):
            if isinstance(parameter, click.Option) and (record := parameter.get_help_record(ctx)):
                groups.setdefault(getattr(parameter, "heading", "Options"), []).append(record)
        for heading in sorted(groups, key=GROUPS.index):
            with formatter.section(heading):
                formatter.write_dl(groups[heading])


class GroupedGroup(GroupedCommand, click.Group):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_options(ctx, formatter)
        self.format_commands(ctx, formatter)


def expanded(name: str) -> list[str]:
    """The files that a name with ~, variables or wildcards stands for. A name that exists is left alone."""
    if not host.is_windows() or "://" in name or os.path.lexists(name):
        return [name]
    import glob
    import ntpath

    name = ntpath.expandvars(ntpath.expanduser(name) if re.match(r"~[\\/]", name) else name)
    # Brackets are ordinary in Windows' file names, where * and ? cannot occur.
    matches = glob.glob(name.replace("[", "[[]"), recursive=True)  # noqa: PTH207
    return sorted(path for path in matches if not os.path.basename(path).startswith(_EXCEL_LOCK)) or [name]  # noqa: PTH119


class _OneFile(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        first, *others = expanded(os.fspath(value))
        if others:
            self.fail(f"{quoted(value)} matches {len(others) + 1} files. Name one.", param, ctx)
        return first


def _each_expanded(_context: click.Context, _argument: click.Parameter, names: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(path for name in names for path in expanded(name))


FILE = _OneFile(readable=False)
many_files = click.argument(
    "files", nargs=-1, required=True, metavar="FILE...", type=click.Path(readable=False), callback=_each_expanded
)


def example(*lines: str) -> str:
    """The end of a command's --help."""
    return "\b\nExample:\n" + "\n".join(f"  {line}" for line in lines)


def together(*decorators: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    def apply(command: _Command) -> _Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return apply


def declared(
    fields: Mapping[str, Field], *names: str, required: Collection[str] = ()
) -> Callable[[_Command], _Command]:
    """An option for each of the named fields, or for all."""
    return together(*(_option(name, fields[name], name in required) for name in names or fields))


def _option(name: str, field: Field, required: bool) -> Callable[[Any], Any]:
    syntax: dict[str, dict[str, Any]] = {
        "count": {"type": int},
        "switch": {"is_flag": True},
        "numbers": {"nargs": len((field.metavar or "").split())},
        "choice": {"type": click.Choice(list(field.type.choices), case_sensitive=False)},
    }
    return click.option(
        *words_of(Setting(name)),
        cls=in_group(field.group or "Options"),
        help=spelled(field.help),
        metavar=field.metavar,
        required=required,
        **syntax.get(field.type.syntax, {}),
    )


def output_file(description: str, *, required: bool = True) -> Callable[[_Command], _Command]:
    return click.option("-o", "--output", "file", type=FILE, metavar="FILE", required=required, help=description)


def _column_choices(_context: click.Context, _option: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    choices: dict[str, str] = {}
    for typed, equals, header in (text.partition("=") for text in given):
        role = typed.strip().lower()
        if not equals or (role in choices and role != "detail"):
            raise click.BadParameter(
                "write ROLE=HEADER once for each role, such as outcome=Result, outcome=3 or, for two columns, "
                "check=A+B."
            )
        choices[role] = f"{choices[role]}+{header}" if role in choices else header
    return choices


def _lines_in_all(_context: click.Context, _parameter: click.Parameter, given: tuple[str, ...]) -> str | None:
    """The answers to two questions may each leave out some lines, and neither may undo the other."""
    if len(given) < 2:
        return given[0] if given else None
    from campaign.intake.answers import lines_kept

    if not (kept := lines_kept(Setting("lines", lines) for lines in given)):
        raise click.BadParameter("No line is in all of them. To read several parts, give one list, such as 2-6,9-12.")
    return kept


def reading(roles: str) -> Callable[[_Command], _Command]:
    """The options of every command that reads a table."""
    return together(
        click.option(
            "--column",
            "columns",
            multiple=True,
            callback=_column_choices,
            metavar="ROLE=HEADER",
            help=f"A role's column, by header or number; ROLE= for none. Roles: {roles}.",
        ),
        click.option("--sheet", help="The workbook's sheet, by name or number."),
        click.option("--encoding", help="The text's encoding, such as cp1251."),
        click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark."),
        click.option("--hidden", type=click.Choice(["skip", "read"]), help="For hidden and struck-through rows."),
        click.option("--ignore", multiple=True, metavar="HEADER", help="A column to leave alone."),
        click.option(
            "--lines",
            multiple=True,
            callback=_lines_in_all,
            metavar="A-B",
            help="The lines that hold the rows, such as 2-6,9-12.",
        ),
        click.option("--no-header", is_flag=True, help="The first row is data. Name columns by number."),
        click.option("--separator", metavar="SIGN", help="Between the cells: a sign, tab or space."),
    )


def store() -> "Store":
    """The database that --db names, closed when the command ends."""
    root = click.get_current_context().find_root()
    return root.with_resource(campaign.Store(root.params["db"]))


def is_programme(opened: "Store", name: str) -> bool:
    from campaign.service.campaigns import viewing

    return viewing.is_programme(opened, name)


def ask_password(prompt: str = "Password", *, confirm: bool = True) -> str:
    """Never an option, since other users of the machine can read a command line."""
    if sys.stdin.isatty():
        return str(click.prompt(prompt, hide_input=True, confirmation_prompt=confirm, err=True))
    return sys.stdin.readline().rstrip("\r\n")


def stop_as_on_ctrl_c() -> None:
    """Let a long-running command clean up when it is told to stop, or loses its terminal."""
    import signal

    for stop in filter(None, (signal.SIGTERM, getattr(signal, "SIGHUP", None))):
        if signal.getsignal(stop) is signal.SIG_DFL:
            signal.signal(stop, signal.default_int_handler)


def _complete_name(context: click.Context, argument: click.Parameter, typed: str) -> list[str]:
    try:
        with campaign.Store(context.find_root().params.get("db")) as opened:
            if argument.name == "name":
                names = [item.name for item in campaign.list_campaigns(opened)]
            else:
                names = [item.name for item in campaign.status(opened, context.params["name"]).objects]
    except campaign.CampaignError:
        return []
    return [name for name in names if name.casefold().startswith(typed.casefold()) and name.isprintable()]


page_file = output_file("Also write a page (.html), or its plot (.svg, .png).", required=False)
json_flag = click.option("--json", is_flag=True, help="Print one JSON object.")
name = click.argument("name", shell_complete=_complete_name)
object_name = click.argument("object_name", metavar="OBJECT", shell_complete=_complete_name)
optional_object = click.argument("object_name", metavar="[OBJECT]", required=False, shell_complete=_complete_name)
csv_separator = click.option(
    "--separator", type=click.Choice([",", ";"]), default=",", help="For .csv. Use ; where Excel has a decimal comma."
)
reason = click.option("--reason", required=True, help="Why. It appears on the certificate.")
risk = declared(LEVELS, "risk", "confidence")
arrangement = declared(ARRANGEMENT_OPTIONS)
