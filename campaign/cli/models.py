"""Calculators for systems, threats and life data."""

from functools import partial
from typing import Any

import click

import campaign
from campaign.cli import asking, options, summaries
from campaign.cli.options import FILE
from campaign.reporting.wording import model_summaries

_page = options.output_file("Also write a page (.html), or its main plot (.svg, .png).", required=False)


def _take_reading(given: dict[str, Any], *more: str) -> "campaign.Reading":
    names = ("columns", "sheet", "encoding", "decimal", "hidden", "ignore", "lines", "no_header", "separator", *more)
    return campaign.Reading(**{name: given.pop(name) for name in names})


@click.command(epilog=options.example("campaign system examples/system.csv --spares 2 -o system.html"))
@click.argument("table", metavar="FILE", type=FILE)
@click.option("--throughput", metavar="X", help="What the system delivers. Used for efficiency.")
@click.option("--cost", metavar="C", help="What the system costs. Used for efficiency.")
@click.option("--failed", type=int, metavar="J", help="Copies lost. Used for efficiency. [default: 0]")
@click.option("--spares", type=int, metavar="N", help="Place N more copies where they help most.")
@click.option("--activity", type=FILE, metavar="LOG", help="Measure usage from rows of name, start, end.")
@click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="In LOG: day, month or year first.")
@options.reading(
    "name, reliability, copies, need, usage, gain, share, busy_time, idle_time, offset; in LOG: object, start, end"
)
@_page
@options.json_flag
def system(json: bool, table: str, file: str | None, **given: Any) -> None:
    """Find a system's reliability from that of its objects."""
    reading = _take_reading(given, "date_order")
    result = asking.settled(partial(campaign.system, table), [table], reading, given)
    summaries.show(result, model_summaries.system, json, file)


@click.command(epilog=options.example("campaign threats examples/threats.csv --at 100"))
@click.argument("table", metavar="FILE", type=FILE)
@click.option("--chain", is_flag=True, help="FILE is a chain: from, to, probability.")
@click.option(
    "--failure-state", "failure_states", multiple=True, metavar="S", help="A state of the chain that counts as failure."
)
@click.option("--at", type=int, metavar="T", help="Also give the chance of each state at step T.")
@options.reading("name, probability, neutralised; or from, to, probability")
@_page
@options.json_flag
def threats(
    json: bool, table: str, chain: bool, failure_states: tuple[str, ...], file: str | None, **given: Any
) -> None:
    """Find the time to failure under threats."""
    reading = _take_reading(given)
    if chain:
        result = asking.settled(
            partial(campaign.threat_chain, table, failure_states=failure_states), [table], reading, given
        )
    elif failure_states:
        raise click.UsageError("--failure-state needs --chain.")
    else:
        result = asking.settled(partial(campaign.threats, table), [table], reading, given)
    summaries.show(result, model_summaries.threats, json, file)


@click.command(epilog=options.example("campaign life examples/life.csv --at 500 -o life.html"))
@click.argument("table", metavar="[FILE]", type=FILE, required=False)
@click.option("--campaign", "name", metavar="NAME", help="Use the durations logged in this campaign.")
@click.option("--object", "object_name", metavar="O", help="The object whose current series to use.")
@click.option("--confidence", metavar="C", help="The confidence of each one-sided bound. [default: 90%]")
@click.option("--risk", metavar="B", help="1 minus the confidence. Give only one of the two.")
@click.option("--at", metavar="T", help="Also give the reliability at time T.")
@click.option("--shape", metavar="B", help="A Weibull shape that is known beforehand (Weibayes).")
@click.option("--fail", "fail_words", multiple=True, metavar="WORD", help="Another word for a failure.")
@click.option(
    "--censored", "censored_words", multiple=True, metavar="WORD", help="Another word for censored (still working)."
)
@options.reading("time, event, count, since, unit")
@_page
@options.json_flag
def life(
    json: bool, table: str | None, name: str | None, object_name: str | None, file: str | None, **given: Any
) -> None:
    """Fit life distributions to times to failure."""
    reading = _take_reading(given)
    if table is not None and name is None and object_name is None:
        result = asking.settled(partial(campaign.life, table), [table], reading, given)
    elif table is None and name is not None and object_name is not None:
        question = {key: given[key] for key in ("confidence", "risk", "at", "shape")}
        result = campaign.life_of_object(options.store(), name, object_name, **question)
    else:
        raise click.UsageError("Give either FILE, or --campaign with --object.")
    summaries.show(result, model_summaries.life, json, file)
