"""Commands that write and check documents."""

from collections.abc import Sequence

import click

import campaign
from campaign.basics.text import listing
from campaign.cli import options, output, signing
from campaign.cli.options import FILE
from campaign.rules.certificates.qualifications import Qualification

_certificate_file = options.output_file("The .html file to write, or a .pdf with the .html beside it.")


def _show_qualifications(qualifications: Sequence[Qualification]) -> None:
    output.say("Qualifications:" if qualifications else "Qualifications: none.")
    output.say(*(f"- {item.text}" for item in qualifications), hanging=2)


def _show_what_it_shows(result: "campaign.Verification") -> None:
    output.say(result.shows)
    if result.states_qualifications or result.qualifications:
        _show_qualifications(result.qualifications)
    if not result.states_qualifications:
        output.say("It was issued before certificates listed their qualifications, so it may have others.")


@click.command(epilog=options.example('campaign approve pumps --by "Quality lead" -o plan.html'))
@options.name
@click.option("--by", required=True, help="Who approves it.")
@options.output_file("Also write it to this .html or .pdf file.", required=False)
@signing.key_option
@options.json_flag
def approve(json: bool, name: str, by: str, file: str | None, key: "campaign.SigningKey | None") -> None:
    """Issue and store the test plan."""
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
    """Write a progress report, in any state."""
    campaign.report(options.store(), name, file)
    if not output.as_json(json, {"file": file}):
        output.say(f"Wrote the progress report {file}. It is not a certificate.")


@click.command(epilog=options.example('campaign certify pumps --by "Quality lead" -o certificate.html'))
@options.name
@click.option("--by", required=True, help="Who authorises it.")
@_certificate_file
@signing.key_option
@options.json_flag
def certify(json: bool, name: str, by: str, file: str, key: "campaign.SigningKey | None") -> None:
    """Issue a numbered certificate for an accepted campaign."""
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

    Exits with 3 if it is not, or if its signature fails. FILE is HTML or PDF.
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
            unknown = "No database was consulted. Ask the issuer whether this digest is theirs and still current."
            output.say("It was issued from this database and is current." if result.current else unknown)
    if not result.valid:
        output.negative_answer()
