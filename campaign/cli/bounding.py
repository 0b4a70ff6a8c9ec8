"""The command that turns results into bounds."""

from typing import Any

import click

import campaign
from campaign.basics import formats
from campaign.cli import options, output


@click.command(epilog=options.example("campaign bound --confidence 90% --run 15 --planned 22"))
@options.risk
@click.option("--run", "runs", type=int, multiple=True, metavar="N", help="Passes before an object's first failure.")
@click.option("--planned", type=int, metavar="N", help="The series' planned length, for upper bounds.")
@click.option("--trials", type=int, metavar="N", help="Trials in a test of fixed length.")
@click.option("--failures", type=int, metavar="R", help="Failures in that test.")
@options.json_flag
def bound(json: bool, **results: Any) -> None:
    """Find what reliability some results show."""
    result = campaign.bound(**results)
    output.warn(result.warnings)
    if output.as_json(json, result):
        return
    confidence = formats.percent(result.confidence)
    output.say(f"With {confidence} confidence, reliability is at least {formats.lower(result.lower_bound)}.")
    if len(result.runs) > 1:
        output.say(f"That is for the whole system: its shortest run, {min(result.runs):,}, decides.")
    if result.upper_bound is not None:
        output.say(f"Separately, with {confidence} confidence, it is at most {formats.upper(result.upper_bound)}.")
    if result.upper_bound_truncated is not None:
        output.say(f"The truncated geometric law gives at most {formats.upper(result.upper_bound_truncated)}.")
