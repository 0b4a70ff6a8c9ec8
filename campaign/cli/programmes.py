"""The commands of a programme."""

import copy
from dataclasses import fields, replace
from functools import partial
from typing import Any

import click

import campaign
from campaign.basics.text import shortened
from campaign.cli import asking, documents, options, output, transfer
from campaign.cli.campaigns import take_particulars
from campaign.cli.options import FILE, GroupedCommand
from campaign.reporting.wording import programme_wording, record_wording, status_wording, tracking_wording
from campaign.rules.fields.particulars import PARTICULARS

MOST_ROWS = 25


@click.group(epilog=options.example("campaign programme status hinge"))
def programme() -> None:
    """Track a list of requirements together.

    Each requirement is an ordinary campaign, named NAME/ID.
    """


@programme.command(cls=GroupedCommand, epilog=options.example("campaign programme new hinge requirements.xlsx"))
@click.argument("name")
@click.argument("file", required=False, type=FILE)
@click.option("--campaign", "campaigns", multiple=True, help="An existing campaign. Repeat for each.")
@options.reading("id, description, criterion, detail, unit, and the options of `new`")
@options.declared(PARTICULARS)
@options.json_flag
def new(json: bool, name: str, file: str | None, campaigns: tuple[str, ...], **given: Any) -> None:
    """Start a programme from its requirements.

    FILE has a row for each, with the columns id, description, reliability, confidence or risk, and any other option
    of `campaign new`. A quantity, and a criterion such as "R97 C50" or "All must pass", will also do. Other columns are
    shown with their requirement.
    """
    store, particulars = options.store(), take_particulars(given)

    def attempt(reading: campaign.Reading) -> campaign.ProgrammeStatus:
        return campaign.create_programme(store, name, file, reading, campaigns=campaigns, particulars=particulars)

    status = asking.settled(attempt, [file] if file else [], campaign.Reading(**given), {})
    output.warn(f"{item.id}: {warning}" for item in status.requirements for warning in item.status.warnings)
    _show(status, json)


@programme.command(cls=GroupedCommand, epilog=options.example("campaign programme amend hinge --customer Utility"))
@click.argument("name")
@options.declared(PARTICULARS)
@options.json_flag
def amend(json: bool, name: str, **given: Any) -> None:
    """Change the particulars of every requirement."""
    _show(campaign.amend_programme(options.store(), name, take_particulars(given)), json)


_RESULT_ROLES = ("outcome", "failures", "passes")
_OWN_ROLES = (*_RESULT_ROLES, "value", "duration", "meter")


def _results_column(file: "campaign.FileReading") -> str:
    return next(filter(None, map(file.columns.get, _RESULT_ROLES)), "")


@programme.command("import", epilog=options.example("campaign programme import hinge results.xlsx"))
@click.argument("name")
@click.argument("file", type=FILE)
@options.reading(
    "each requirement's id, serial, lot, time, clock, id, operator, note, duration, mode, cause; with a row for each "
    "result also requirement, object, outcome, check, value, unit, meter, count, passes, failures"
)
@transfer.words_and_times
@click.option("--per", type=click.Choice(["unit", "row"]), help="What one trial is.")
@transfer.import_switches
@options.json_flag
def import_(json: bool, name: str, file: str, **given: Any) -> None:
    """Import a sheet of results, whole or not at all.

    FILE has a row for each unit, and a column of outcomes or values headed by each requirement's id. An empty cell is
    no trial. Or it has a row for each result, or for each count of results, with a column that names the requirement.
    """
    named = given.keys() & {field.name for field in fields(campaign.TrialReading)}
    reading = campaign.TrialReading(**{option: given.pop(option) for option in named})
    result = asking.settled(partial(campaign.import_programme, options.store(), name, file), [file], reading, given)
    if output.as_json(json, result):
        output.warn(result.notes)
        return
    from campaign.cli import tables

    tables.table(
        ["~Requirement", "~Column", ">New trials", ">Failures", ">Duplicates", ">Import"],
        (
            [
                label,
                _results_column(own.files[0]),
                *(f"{number:,}" for number in (own.imported, own.failures, own.duplicates)),
                str(own.import_number or "–"),
            ]
            for label, own in result.requirements.items()
        ),
    )
    if first := next(iter(result.requirements.values()), None):
        shared = {role: label for role, label in first.files[0].columns.items() if role not in _OWN_ROLES}
        output.say(*list(record_wording.account(replace(first.files[0], columns=shared)))[1:])
    output.say(result.message, *result.notes)
    output.say(
        "Nothing was stored. It would be:" if result.dry_run else None, programme_wording.headline(result.status)
    )


@programme.command(epilog=options.example("campaign programme status hinge --check"))
@click.argument("name")
@click.option("--check", is_flag=True, help="Exit with 3 unless every requirement is accepted.")
@options.json_flag
def status(json: bool, name: str, check: bool) -> None:
    """Show the table of requirements."""
    show_status(options.store(), name, check, json)


def show_status(store: "campaign.Store", name: str, check: bool, json: bool) -> None:
    result = campaign.programme_status(store, name)
    _show(result, json)
    if check and result.verdict is not campaign.Verdict.ACCEPTED:
        output.negative_answer()


def _show(status: "campaign.ProgrammeStatus", json: bool) -> None:
    if output.as_json(json, status):
        return
    from campaign.cli import tables

    rows: list[list[Any]] = []
    explanations: list[str] = []
    for item in status.requirements:
        row, named = programme_wording.matrix_row(item), f"{item.id} {shortened(item.description or '', 40)}"
        rows.append(
            [named, row.target, row.plan, row.progress, row.bound, tables.toned(item.verdict), row.qualifications]
        )
        explanations += [f"{item.id}: {row.explanation}"] if row.explanation else []
    output.say(programme_wording.headline(status), *tracking_wording.lines(status), "")
    tables.table(["~Id", "~Required", "~Plan", "~Done", ">Shown", "Verdict", "~Reservations"], rows)
    output.say(
        "",
        "Each figure shown is a lower bound from the whole record. It may be provisional until the plan is complete.",
    )
    output.say(*explanations, *(item.text for item in status.own_qualifications))


@programme.command("next", epilog=options.example("campaign programme next hinge"))
@click.argument("name")
@click.option("--all", "everything", is_flag=True, help=f"Show more than the first {MOST_ROWS} steps.")
@options.json_flag
def next_(json: bool, name: str, everything: bool) -> None:
    """Say what each requirement needs now."""
    show_steps(campaign.programme_steps(options.store(), name), json, everything)


def show_steps(result: "campaign.ProgrammeSteps", json: bool, everything: bool) -> None:
    if output.as_json(json, result):
        return
    lines = []
    for label, own in result.requirements.items():
        several = len(own.judgement.active) > 1
        steps = [f"{label}{f', {step.object}' if several else ''}: {status_wording.step(step)}" for step in own.steps]
        lines += steps or [f"{label}: {status_wording.odds(own)}"]
    output.steps(lines, None if everything else MOST_ROWS)
    if not lines:
        output.say("Nothing is left to run. The programme is accepted and can be certified.")


@programme.command("list", epilog=options.example("campaign programme list"))
@options.json_flag
def list_(json: bool) -> None:
    """List the programmes in the database."""
    found = campaign.list_programmes(options.store())
    if not output.as_json(json, {"programmes": found}):
        for item in sorted(found, key=lambda item: not item.overdue):
            output.say(" ".join([programme_wording.headline(item), *tracking_wording.lines(item)]))
        output.say(None if found else "There are no programmes yet.")


def _share(command: click.Command, summary: str, arguments: str) -> None:
    """Offer here too a command that serves a programme as it does a campaign."""
    shared = copy.copy(command)
    shared.help, shared.epilog = summary, options.example(f"campaign programme {command.name} {arguments}")
    programme.add_command(shared)


_share(documents.approve, "Issue and store one test plan for all.", "hinge --by 'Quality lead' -o plan.html")
_share(documents.report, "Write one progress report for all.", "hinge -o progress.html")
_share(documents.certify, "Issue one certificate for all.", "hinge --by 'Quality lead' -o hinge.pdf")
_share(documents.reprint, "Write a certificate again, exactly as issued.", "hinge -o copy.html")
_share(transfer.export, "Write a programme to CSV, xlsx or lossless JSON.", "hinge -o hinge.json")
_share(transfer.restore, "Load a programme from its JSON export.", "hinge.json")
