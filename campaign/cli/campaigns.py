"""Commands that set up a campaign and its objects."""

from typing import Any

import click

import campaign
from campaign.basics.text import listing, loose_key
from campaign.cli import options, output
from campaign.cli.options import GroupedCommand
from campaign.cli.spelling import shell_line
from campaign.reporting.wording import record_wording, status_wording
from campaign.rules.fields.options import CAMPAIGN_OPTIONS, LEVELS, TARGETS
from campaign.rules.fields.particulars import PARTICULARS, Particulars


def take_particulars(given: dict[str, Any]) -> Particulars:
    return Particulars(**{name: given.pop(name) for name in PARTICULARS})


def _show_plan(json: bool, status: campaign.Status, done: str) -> None:
    output.warn(status.warnings)
    if not output.as_json(json, status):
        output.say(
            f"{done} {status.name}: {status.judgement.words.requirement()}.",
            status.judgement.words.decision_rule(status.judgement),
            record_wording.plan_approval(status),
        )
        if not status.trials and len(status.objects) < 2 and not status.judgement.terms.asks_more_than_outcome:
            output.say(f"To record a result: {output.command_line('log', status.name, 'pass')} (or fail)")


@click.command(cls=GroupedCommand, epilog=options.example("campaign new pumps --reliability 95% --confidence 90%"))
@options.name
@options.declared(LEVELS)
@click.option(
    "--object",
    "objects",
    multiple=True,
    help="A part that is tested separately, if there are several. Repeat for each.",
)
@options.declared(CAMPAIGN_OPTIONS)
@options.declared(PARTICULARS)
@options.json_flag
def new(json: bool, **terms: Any) -> None:
    """Start a campaign: the tests of one requirement."""
    if all(terms[target] is None for target in TARGETS):
        raise click.UsageError("Missing option '--reliability'. For a plan whose size is given, use '--trials'.")
    particulars = take_particulars(terms)
    _show_plan(json, campaign.create_campaign(options.store(), particulars=particulars, **terms), "Created")


@click.command(cls=GroupedCommand, epilog=options.example('campaign amend pumps --customer "Water utility"'))
@options.name
@options.declared(LEVELS)
@options.declared(CAMPAIGN_OPTIONS)
@options.declared(PARTICULARS)
@options.json_flag
def amend(json: bool, **terms: Any) -> None:
    """Change the details for the certificate, or the requirement.

    The requirement can be changed only before the first trial. Give all of it again, with its options.
    """
    particulars = take_particulars(terms)
    _show_plan(json, campaign.amend_campaign(options.store(), particulars=particulars, **terms), "Amended")


@click.command(epilog=options.example("campaign add pumps controller sensor"))
@options.name
@click.argument("objects", nargs=-1, required=True, metavar="OBJECT...")
@options.arrangement
@click.option("--threat", metavar="Q", help="For a defence: the chance that its threat comes in one step of time.")
@options.json_flag
def add(json: bool, name: str, objects: tuple[str, ...], **terms: Any) -> None:
    """Add objects: parts that are each tested separately.

    With options, this also changes objects that are already there. They cannot be changed after the object's first
    trial.
    """
    status = campaign.add_objects(options.store(), name, objects, **terms)
    output.warn(status.warnings)
    if not output.as_json(json, status):
        keys = set(map(loose_key, objects))
        added = [item for item in status.judgement.active if loose_key(item.record.name) in keys]
        described = listing(f"{item.record.name} ({status.judgement.words.length(item.planned)})" for item in added)
        output.say(
            f"In the system: {described}.", status_wording.headline(status), record_wording.plan_approval(status)
        )


@click.command(epilog=options.example('campaign remove pumps sensor --reason "Dropped from the design"'))
@options.name
@options.object_name
@options.reason
@options.json_flag
def remove(json: bool, name: str, object_name: str, reason: str) -> None:
    """Take an object out of the system; its record stays."""
    status = campaign.remove_object(options.store(), name, object_name, reason=reason)
    if not output.as_json(json, status):
        output.say(
            f"Removed {object_name}. The certificate will say so.",
            status_wording.headline(status),
            record_wording.plan_approval(status),
        )


@click.command(epilog=options.example("campaign demo"))
@click.option("--programme", "--program", is_flag=True, help="A product with three requirements.")
@options.json_flag
def demo(json: bool, programme: bool) -> None:
    """Build a worked campaign in a new folder."""
    result = campaign.demo(programme=programme)
    if not output.as_json(json, result):
        output.say(*result.story, "", f"Certificate: {result.certificate}")
        output.say(f"Look around: {shell_line(['campaign', '--db', result.database, 'status', result.campaign])}")
