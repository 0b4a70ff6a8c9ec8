"""Commands that follow the work up: owners and dates, failures, and growth."""

from typing import Any

import click

import campaign
from campaign.basics import times
from campaign.basics.formats import counted
from campaign.basics.text import shortened
from campaign.cli import options, output, tables
from campaign.reporting.wording import growth_wording, tracking_wording

MOST_ROWS, MOST_MODES = 25, 10


@click.command(epilog=options.example('campaign assign pumps --owner "Test lead" --due 2031-05-01'))
@options.name
@click.option("--owner", metavar="TEXT", help="The name or role of the person who answers for it.")
@click.option("--due", metavar="DATE", help="The day by which it should be certified.")
@options.json_flag
def assign(json: bool, name: str, owner: str | None, due: str | None) -> None:
    """Set the owner and the due date.

    NAME is a campaign or a programme. No certificate is affected. To remove a value, give it empty: --due=
    """
    status = campaign.assign(options.store(), name, owner=owner, due=due)
    if not output.as_json(json, status):
        said = tracking_wording.assignment(status) or "No owner and no due date."
        output.say(f"{status.name}: {said}", tracking_wording.forecast(status))


@click.command(epilog=options.example("campaign failures --state open --search seal -o failures.xlsx"))
@click.argument("name", required=False)
@click.option("--search", metavar="WORDS", help="Only the failures that have all of these words.")
@click.option(
    "--state", type=click.Choice(list(map(str, tracking_wording.FAILURE_STATES))), help="Only those in this state."
)
@options.output_file("Also write them to this .csv or .xlsx file.", required=False)
@options.csv_separator
@click.option("--all", "everything", is_flag=True, help=f"Show more than the first {MOST_ROWS} rows.")
@options.json_flag
def failures(json: bool, name: str | None, file: str | None, everything: bool, **wanted: Any) -> None:
    """List failures, and count them by mode.

    NAME is a campaign or a programme. With none, this lists the failures of all campaigns.
    """
    found = campaign.failures(options.store(), name, file, **wanted)
    if output.as_json(json, found):
        return
    still_open = sum(item.open for item in found.failures)
    output.say(f"{counted(len(found.failures), 'failure')}, {still_open:,} open.")
    if shown := found.failures if everything else found.failures[:MOST_ROWS]:
        output.say("")
        tables.table(["~Campaign", ">Trial", "Date", "~State", "~Mode", "~Cause", "~Owner"], map(_failure_row, shown))
    output.say(
        f"Not shown: {len(found.failures) - len(shown):,} more. Use --all." if found.failures[len(shown) :] else None
    )
    if modes := found.modes if everything else found.modes[:MOST_MODES]:
        output.say("")
        rows = ((item.mode, f"{item.count:,}", tables.bar(item.count, modes[0].count)) for item in modes)
        tables.table(["~Commonest modes", ">Failures", ""], rows)
    if file:
        output.say("", f"Wrote {file}.")


def _failure_row(item: "campaign.TrackedFailure") -> list[str]:
    state = " ".join(filter(None, [tracking_wording.FAILURE_STATES[item.state], tracking_wording.age(item)]))
    texts = (shortened(text or "", 60) for text in (item.mode, item.cause, item.owner))
    return [item.campaign, str(item.trial), times.local_day(item.when), state, *texts]


@click.command(epilog=options.example("campaign growth pumps"))
@options.name
@options.optional_object
@click.option("--confidence", metavar="C", help="For the question whether there is growth. [default: the campaign's]")
@options.json_flag
def growth(json: bool, name: str, object_name: str | None, confidence: str | None) -> None:
    """Estimate whether the fixes are working.

    Leave out OBJECT unless the campaign has several. The progress report has a plot.
    """
    found = campaign.growth(options.store(), name, object_name, confidence=confidence)
    if not output.as_json(json, found):
        output.say(*growth_wording.paragraphs(found))
