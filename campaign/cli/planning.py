"""The planner and its subcommands."""

from itertools import groupby
from typing import Any

import click
from click.core import ParameterSource

import campaign
from campaign.basics import formats
from campaign.basics.values import complement, probability
from campaign.cli import options, output, summaries
from campaign.reporting import plan_summaries
from campaign.reporting.summary import Grid

_page = options.output_file("Also write a test plan (.html), or its plot (.svg, .png).", required=False)


@click.group(
    invoke_without_command=True,
    subcommand_metavar="[COMMAND]",
    epilog=options.example("campaign plan --reliability 0.95 --risk 10% --objects 3"),
)
@options.reliability(required=False)
@options.risk
@click.option("--objects", type=int, default=1, metavar="M", help="Objects that the system needs.")
@options.plan_options
@click.option("--units", type=int, metavar="N", help="Fix the trials at N and solve for their length.")
@click.option("--lot", type=int, metavar="N", help="Sample from a finite lot of N units.")
@click.option("--prior", nargs=2, metavar="A B", help="Start from the belief Beta(A, B).")
@options.arrangement
@_page
@options.json_flag
@click.pass_context
def plan(context: click.Context, /, json: bool, file: str | None, **terms: Any) -> None:
    """Find the fewest trials that show a reliability."""
    if context.invoked_subcommand:
        if any(context.get_parameter_source(name) is ParameterSource.COMMANDLINE for name in context.params):
            context.fail(f"Put the options after `plan {context.invoked_subcommand}`.")
    elif terms["reliability"] is None:
        context.fail("Missing option '--reliability'.")
    else:
        summaries.show(campaign.plan(**terms), plan_summaries.fixed, json, file)


@plan.command(
    epilog=options.example(
        "campaign plan sequential --reliability 0.9 --risk 10% \\", "  --good 0.98 --producer-risk 10%"
    )
)
@options.reliability()
@options.risk
@click.option("--good", metavar="R", required=True, help="A reliability that should pass.")
@click.option("--producer-risk", metavar="A", required=True, help="Chance of failing the good design.")
@_page
@options.json_flag
def sequential(json: bool, file: str | None, **terms: Any) -> None:
    """Plan a test that stops as soon as it can decide."""
    summaries.show(campaign.plan_sequential(**terms), plan_summaries.sequential, json, file)


@plan.command(epilog=options.example("campaign plan spares --reliability 0.9 --risk 10% --trials 4"))
@options.reliability()
@options.risk
@click.option("--trials", type=int, required=True, metavar="N", help="Trials that you can afford.")
@options.need_and_usage
@_page
@options.json_flag
def spares(json: bool, file: str | None, **terms: Any) -> None:
    """Find the copies that a trial budget calls for."""
    summaries.show(campaign.plan_spares(**terms), plan_summaries.spares, json, file)


@plan.command(epilog=options.example("campaign plan mtbf --mtbf 800 --risk 10% --failures 3"))
@click.option("--mtbf", metavar="T", required=True, help="Required mean time between failures.")
@options.risk
@click.option("--failures", type=int, metavar="C", help="Failures allowed.")
@click.option("--good", metavar="T", help="An MTBF that should pass.")
@click.option("--producer-risk", metavar="A", help="Chance of failing the good design.")
@_page
@options.json_flag
def mtbf(json: bool, file: str | None, **terms: Any) -> None:
    """Find the test time that shows an MTBF."""
    summaries.show(campaign.plan_mtbf(**terms), plan_summaries.mtbf, json, file)


@plan.command(epilog=options.example("campaign plan table --reliability 0.95 --reliability 0.99 --confidence 90%"))
@click.option("--reliability", "reliabilities", multiple=True, metavar="P", help="A row. Repeat for more.")
@click.option("--confidence", "confidences", multiple=True, metavar="C", help="A row for each reliability.")
@click.option("--risk", "risks", multiple=True, metavar="B", help="The same as a confidence of 1 minus B.")
@click.option("--failures", type=int, multiple=True, metavar="C", help="A column. Repeat for more.")
@options.json_flag
def table(json: bool, risks: tuple[str, ...], **grid: Any) -> None:
    """Tabulate trials for a grid of requirements."""
    grid["confidences"] += tuple(complement(probability(risk, "risk")) for risk in risks)
    result = campaign.plan_table(**{name: values for name, values in grid.items() if values})
    output.warn(result.warnings)
    if not output.as_json(json, result):
        rows = [
            [formats.plain(reliability), formats.percent(confidence), *(f"{cell.trials:,}" for cell in cells)]
            for (reliability, confidence), cells in groupby(
                result.plans, lambda cell: (cell.reliability, cell.confidence)
            )
        ]
        headers = [
            "Reliability",
            ">Confidence",
            *(f">{formats.counted(count, 'failure')}" for count in result.failures),
        ]
        summaries.show_grid(Grid("Trials needed", headers, rows), len(rows))
