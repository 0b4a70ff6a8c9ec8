"""plan"""

from typing import Any

import click

import campaign
from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.cli import options, output


@click.command(epilog=options.example("campaign plan --reliability 0.95 --risk 10% --objects 3"))
@options.reliability()
@options.risk
@click.option("--objects", type=int, default=1, metavar="M", help="Objects that the system needs.")
@options.json_flag
def plan(json: bool, **terms: Any) -> None:
    """Find the fewest trials that show a reliability."""
    result = campaign.plan(**terms)
    output.warn(result.warnings)
    if not output.as_json(json, result):
        each = f" on each of {result.objects:,} objects ({result.total_trials:,} in all)" if result.objects > 1 else ""
        output.say(
            f"Run {counted(result.trials, 'trial')}{each}; accept if none fails.",
            f"That shows reliability of at least {formats.plain(result.reliability)} at "
            f"{formats.percent(result.risk)} risk (achieved: {formats.risk(result.consumer_risk)}).",
        )
