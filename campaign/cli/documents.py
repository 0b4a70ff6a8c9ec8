"""Commands that write and check documents."""

from collections.abc import Sequence
from typing import Any

import click

import campaign
from campaign.basics.text import listing
from campaign.cli import options, output, signing
from campaign.cli.options import FILE
from campaign.reporting.wording import record_wording
from campaign.rules.certificates.qualifications import Qualification

_certificate_file = options.output_file("The .html file to write, or a .pdf with the .html beside it.")


def _show_qualifications(qualifications: Sequence[Qualification]) -> None:
    output.say("Reservations:" if qualifications else "Reservations: none.")
    output.say(*(f"- {item.text}" for item in qualifications), hanging=2)


def _show_what_it_shows(result: "campaign.Verification") -> None:
    output.say(result.shows)
    if result.states_qualifications or result.qualifications:
        _show_qualifications(result.qualifications)
    if not result.states_qualifications:
        output.say("It was issued before certificates listed their reservations, so it may have others.")


@click.command(epilog=options.example('campaign laboratory --name "Test laboratory" --numbering "TR-{year}-{n:04}"'))
@click.option("--name", help="The laboratory's name.")
@click.option("--address", multiple=True, help="Its address. Repeat for each line.")
@click.option("--logo", type=FILE, metavar="FILE", help="Its logo, as a PNG or JPEG file.")
@click.option("--numbering", metavar="PATTERN", help="For certificates. It holds {n} or {n:04}, and may hold {year}.")
@click.option("--next-number", type=int, metavar="N", help="The n of the next certificate. It can only go up.")
@options.json_flag
def laboratory(json: bool, address: tuple[str, ...], **changes: Any) -> None:
    """Show or set the letterhead of your documents.

    It applies to the whole database. Issued documents do not change. To remove something, give it empty: --logo=
    """
    changes["address"] = "\n".join(address) if address else None
    is_change = any(value is not None for value in changes.values())
    head = campaign.change_letterhead(options.store(), **changes) if is_change else campaign.letterhead(options.store())
    if output.as_json(json, head):
        return
    output.say(
        f"Name: {head.name or 'not set'}",
        f"Address: {', '.join((head.address or 'not set').splitlines())}",
        f"Logo: {'set' if head.has_logo else 'not set'}",
        f"Numbering: {record_wording.numbering(head)}",
    )


@click.command(epilog=options.example('campaign approve pumps --by "Quality lead" -o plan.html'))
@options.name
@click.option("--by", required=True, help="The name or role of the person who approves it.")
@options.output_file("Also write it to this .html or .pdf file.", required=False)
@signing.key_option
@options.json_flag
def approve(json: bool, name: str, by: str, file: str | None, key: "campaign.SigningKey | None") -> None:
    """Approve the test plan, and store it as a document."""
    approval = campaign.approve(options.store(), name, file, by=by, key=key)
    if approval.before_first_trial is False:
        output.warn(["Testing has already begun. The certificate will say so."])
    if not output.as_json(json, approval, file=file):
        output.say(f"Approved the test plan{f': {file}' if file else '.'}", f"Digest: {approval.digest}")


@click.command(epilog=options.example("campaign report pumps -o progress.html"))
@options.name
@options.output_file("The .html or .pdf file to write.")
@options.json_flag
def report(json: bool, name: str, file: str) -> None:
    """Write a progress report, at any time."""
    campaign.report(options.store(), name, file)
    if not output.as_json(json, {"file": file}):
        output.say(f"Wrote the progress report {file}. It is not a certificate.")


@click.command(epilog=options.example('campaign certify pumps --by "Quality lead" -o certificate.html'))
@options.name
@click.option("--by", required=True, help="The name or role of the person who authorises it.")
@_certificate_file
@signing.key_option
@options.json_flag
def certify(json: bool, name: str, by: str, file: str, key: "campaign.SigningKey | None") -> None:
    """Issue a numbered certificate, once the tests are passed."""
    issued = campaign.certify(options.store(), name, file, by=by, key=key)
    if not output.as_json(json, issued, file=file):
        replaces = f", which replaces {issued.replaces}" if issued.replaces else ""
        output.say(f"Issued certificate {issued.number}{replaces}: {signing.written_files(file, key)}")
        output.say(f"Digest: {issued.digest}")
        _show_qualifications(issued.qualifications)


@click.command(epilog=options.example("campaign reprint pumps -o copy.html"))
@options.name
@click.argument("number", required=False)
@click.option("--plan", is_flag=True, help="The test plan that was approved last.")
@_certificate_file
@signing.key_option
@options.json_flag
def reprint(
    json: bool, name: str, number: str | None, plan: bool, file: str, key: "campaign.SigningKey | None"
) -> None:
    """Write a certificate again, exactly as issued.

    NUMBER is from `history`; the default is the latest.
    """
    if plan:
        if number:
            raise click.UsageError("Give either NUMBER or --plan.")
        campaign.approved_plan(options.store(), name, file, key=key)
        if not output.as_json(json, {"file": file}):
            output.say(f"Wrote the approved test plan: {file}")
        return
    issued = campaign.reprint(options.store(), name, file, number=number, key=key)
    if issued.outdated_by:
        output.warn([f"The certificate is out of date: {listing(issued.outdated_by)}."])
    if not output.as_json(json, issued, file=file):
        output.say(f"Wrote certificate {issued.number}: {signing.written_files(file, key)}")


@click.command(epilog=options.example("campaign verify certificate.html"))
@click.argument("file", type=FILE)
@click.option("--no-db", is_flag=True, help="Check the file alone, even if there is a database.")
@signing.trust_option
@options.json_flag
def verify(json: bool, file: str, no_db: bool, trust: str | None) -> None:
    """Check that a certificate is intact and current.

    FILE is HTML or PDF. The exit status is 3 if the file was edited or is out of date, or if its signature is bad.
    """
    store = None if no_db else options.store()
    if store and not store.exists():
        if click.get_current_context().find_root().params["db"]:
            output.warn([f"There is no database at {store}, so only the file is checked."])
        store = None
    result = campaign.verify(file, store, trust=trust)
    if not output.as_json(json, result):
        if result.intact and not result.signature_refused:
            standing = "VALID" if result.current else "INTACT" if result.valid else "NOT CURRENT"
            standing = standing if result.verdict == "accepted" else "NO LONGER ACCEPTED"
            standing += " (attachment only)" if result.attachment_only else ""
            output.say(
                f"{standing}: certificate {result.number} for {result.campaign} matches its digest, and its evidence "
                f"gives the verdict {result.verdict}.",
                f"Digest: {result.digest}",
            )
            signing.show_signature(result)
            _show_what_it_shows(result)
        else:
            output.say(f"NOT VALID: {file}")
        output.say(*result.corrections, *result.problems)
        if result.valid:
            unknown = "Only the file was checked. Ask the issuer whether they issued it, and whether it is current."
            output.say("It was issued from this database and is current." if result.current else unknown)
    if not result.valid:
        output.negative_answer()
