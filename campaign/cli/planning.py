"""The planner with its subcommands, and the command that turns results into bounds."""

import inspect
from collections.abc import Mapping
from typing import Any

import click
from click.core import ParameterSource

import campaign
from campaign.basics.fields import SWITCH
from campaign.basics.messages import Setting
from campaign.basics.values import complement, probability
from campaign.cli import options, output, summaries
from campaign.cli.options import GroupedGroup
from campaign.cli.spelling import spell, words_of
from campaign.kinds import KINDS, kind_asked_for, taken_by
from campaign.kinds.common.planner import Command, without
from campaign.kinds.counting import planner
from campaign.kinds.counting.wording import plan_summary, spares_summary
from campaign.rules.fields.options import (
    ARRANGEMENT_OPTIONS,
    LEVELS,
    OPTIONS,
    PLAN_OPTIONS,
    PLANNER_OPTIONS,
    SPECIAL_PLANS,
)

_page = options.output_file("Also write a test plan (.html), or its plot (.svg, .png).", required=False)
_ACCELERATION = ("acceleration", "arrhenius")
# `plan` takes these as `new` does, and hands over to the subcommand of the kind that one asks for.
_SWITCHES = [name for name, field in OPTIONS.items() if field.asks_for and field.type is SWITCH]


class _Planners(GroupedGroup):
    """The subcommands of `plan`. That of a kind of plan is built from its planner, when it is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted([*self.commands, *(kind.name for kind in KINDS if kind.planner.command)])

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        command = next((kind.planner.command for kind in KINDS if kind.name == cmd_name), None)
        return _subcommand(cmd_name, command) if command else super().get_command(ctx, cmd_name)


def _subcommand(name: str, command: Command) -> click.Command:
    import textwrap

    arguments = inspect.signature(command.calculate).parameters
    required = [argument.name for argument in arguments.values() if argument.default is argument.empty]
    example = textwrap.wrap(" ".join(["campaign plan", name, *_flags(command.example)]), 72, break_on_hyphens=False)

    @click.command(name, help=command.help, epilog=options.example(" \\\n    ".join(example)))
    @options.declared(OPTIONS | dict(command.fields), *arguments, required=required)
    @_page
    @options.json_flag
    def calculate(json: bool, file: str | None, **given: Any) -> None:
        _calculate(command, given, json, file)

    return calculate


def _calculate(command: Command, given: dict[str, Any], json: bool, file: str | None) -> None:
    result = command.calculate(**given)
    summaries.show(result, command.summarise, json, file)
    if not json and (declared := command.to_start(given, result)):
        _say_how_to_start(declared)


def _hand_over(context: click.Context, terms: dict[str, Any], json: bool, file: str | None) -> None:
    given = {name: value for name, value in terms.items() if value is not None and value is not False}
    kind = kind_asked_for([name for name in _SWITCHES if name in given])
    command = kind.planner.command
    assert command is not None
    if given.pop("objects") != 1:
        raise campaign.InvalidInputError(f"The guarantee of {kind.terms.noun} covers one object.")
    arguments = inspect.signature(command.calculate).parameters
    taken = taken_by(arguments, kind.terms.noun, without(given, *kind.options))
    for name in (name for name, argument in arguments.items() if argument.default is argument.empty):
        if name not in taken:
            context.fail(f"Missing option '{spell(Setting(name))}'.")
    _calculate(command, taken | dict(command.as_in_a_campaign), json, file)


@click.group(
    cls=_Planners,
    invoke_without_command=True,
    subcommand_metavar="[COMMAND]",
    epilog=options.example("campaign plan --reliability 95% --confidence 90%"),
)
@options.declared(LEVELS)
@click.option("--objects", type=int, default=1, metavar="M", help="How many parts are tested separately, if several.")
@options.declared(OPTIONS, *PLAN_OPTIONS, "units", *_SWITCHES)
@options.declared(PLANNER_OPTIONS, "lot")
@click.option(
    "--prior",
    cls=options.in_group(SPECIAL_PLANS),
    nargs=2,
    metavar="A B",
    help="Start from a belief, Beta(A, B), that is worth A passes and B failures.",
)
@options.arrangement
@_page
@options.json_flag
@click.pass_context
def plan(context: click.Context, /, json: bool, file: str | None, **terms: Any) -> None:
    """Find how many trials you need.

    With --trials, it finds what that number of trials would show.
    """
    if context.invoked_subcommand:
        if any(context.get_parameter_source(name) is ParameterSource.COMMANDLINE for name in context.params):
            context.fail(f"Put the options after `plan {context.invoked_subcommand}`.")
    elif any(terms[name] for name in _SWITCHES):
        _hand_over(context, terms, json, file)
    elif terms["reliability"] is None and terms["trials"] is None:
        context.fail("Missing option '--reliability'. For a plan whose size is given, use '--trials'.")
    else:
        terms = without(terms, *_SWITCHES)
        result = planner.plan(**terms)
        summaries.show(result, plan_summary, json, file)
        if not (json or result.lot or result.prior):
            of_objects = {name: terms.pop(name) for name in ARRANGEMENT_OPTIONS}
            # With no mission, the unit names nothing that a campaign could use.
            unit = terms["measured_in"] if result.mission else None
            _say_how_to_start(terms | {"objects": None, "measured_in": unit}, result.objects, of_objects)


def _flags(settings: Mapping[str, Any]) -> list[str]:
    words = []
    for name, value in settings.items():
        if value is not None:
            values = () if value is True else value if isinstance(value, tuple) else (value,)
            words += [*words_of(Setting(name)), *map(str, values)]
    return words


def _say_how_to_start(terms: dict[str, Any], objects: int = 1, of_objects: dict[str, Any] | None = None) -> None:
    """The commands that start a campaign under this plan."""
    names = ["OBJECT"] if objects == 1 else [f"OBJECT{number}" for number in range(1, min(objects, 3) + 1)]
    more = f" Name all {objects:,} objects." if objects > len(names) else ""
    output.say("", f"To start it:{more}")
    if arrangement := _flags(of_objects or {}):
        output.command(output.command_line("new", "NAME", *_flags(terms)))
        output.command(output.command_line("add", "NAME", *names, *arrangement))
    else:
        named = [word for name in names for word in ("--object", name) if objects > 1]
        output.command(output.command_line("new", "NAME", *_flags(terms), *named))


@plan.command(epilog=options.example("campaign plan spares --reliability 0.9 --risk 10% --trials 4"))
@options.declared(LEVELS, required=["reliability"])
@options.declared(PLANNER_OPTIONS, "trials", required=["trials"])
@options.declared(ARRANGEMENT_OPTIONS, "need", "usage")
@_page
@options.json_flag
def spares(json: bool, file: str | None, **terms: Any) -> None:
    """Find how many spare copies make a given number of trials enough."""
    result = planner.plan_spares(**terms)
    summaries.show(result, spares_summary, json, file)
    if not json:
        of_objects = {"copies": result.copies, "need": terms.pop("need"), "usage": terms.pop("usage")}
        _say_how_to_start(terms | {"trials": None}, of_objects=of_objects)


@plan.command(epilog=options.example("campaign plan table --reliability 0.95 --reliability 0.99 --confidence 90%"))
@click.option("--reliability", "reliabilities", multiple=True, metavar="P", help="A row. Repeat for more.")
@click.option("--confidence", "confidences", multiple=True, metavar="C", help="A row for each reliability.")
@click.option("--risk", "risks", multiple=True, metavar="B", help="The same as a confidence of 1 minus B.")
@click.option("--failures", type=int, multiple=True, metavar="C", help="A column. Repeat for more.")
@options.page_file
@options.json_flag
def table(json: bool, file: str | None, risks: tuple[str, ...], **grid: Any) -> None:
    """Tabulate trials for a grid of requirements."""
    grid["confidences"] += tuple(complement(probability(risk, "risk")) for risk in risks)
    result = campaign.plan_table(**{name: values for name, values in grid.items() if values})
    from campaign.reporting.wording import lookup_summaries

    summaries.show(result, lookup_summaries.table, json, file, most_rows=len(result.plans))


@click.command(epilog=options.example("campaign bound --confidence 90% --run 15 --planned 22"))
@options.risk
@click.option("--run", "runs", type=int, multiple=True, metavar="N", help="Passes before an object's first failure.")
@click.option("--planned", type=int, metavar="N", help="The series' planned length, for upper bounds.")
@click.option("--trials", type=int, metavar="N", help="Trials in a test of fixed length.")
@click.option("--time", metavar="T", help="Or its time, of all units together, for an MTBF and FIT.")
@click.option("--failures", type=int, metavar="R", help="Failures in that test.")
@options.declared(OPTIONS, *_ACCELERATION)
@options.page_file
@options.json_flag
def bound(json: bool, file: str | None, **results: Any) -> None:
    """Find what reliability or MTBF some results show."""
    from campaign.reporting.wording import lookup_summaries

    timed = {name: results.pop(name) for name in ("time", *_ACCELERATION)}
    if timed["time"] is None:
        if any(timed.values()):
            raise click.UsageError("Acceleration needs the time on test. Give --time.")
        summaries.show(campaign.bound(**results), lookup_summaries.bound, json, file)
        return
    counts = [results.pop(name) for name in ("runs", "planned", "trials")]
    if counts != [(), None, None]:
        raise click.UsageError("--time is that of all units together, so leave out --run, --planned and --trials.")
    summaries.show(campaign.bound_mtbf(**results, **timed), lookup_summaries.mtbf_bound, json, file)
