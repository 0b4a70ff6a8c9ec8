"""Commands that look after the database, the installation and the shell."""

import click

import campaign
from campaign.basics.formats import counted
from campaign.cli import options, output
from campaign.cli.options import FILE
from campaign.cli.progress import progress_bars

MOST_PROBLEMS = 50


@click.command(epilog=options.example("campaign check"))
@options.json_flag
def check(json: bool) -> None:
    """Find records changed outside this program.

    Exits with 3 if there are any.
    """
    with progress_bars() as advance:
        result = campaign.check(options.store(), on_progress=advance)
    if not output.as_json(json, result):
        if result.intact:
            output.say(
                f"Intact: the evidence and counts of {counted(result.campaigns, 'campaign')} match the audit trail."
            )
            if result.corrected_certificates:
                output.say("These certificates from an earlier release claim more than the current rules allow:")
                output.say(*(f"- {note}" for note in result.corrected_certificates), hanging=2)
        else:
            output.say(
                f"NOT INTACT: {counted(len(result.problems), 'problem')}. Keep a copy of the database, and compare it "
                "with a backup."
            )
            output.say(
                *result.problems[:MOST_PROBLEMS],
                "See --json for the rest." if result.problems[MOST_PROBLEMS:] else None,
            )
    if not result.intact:
        output.negative_answer()


@click.command(epilog=options.example("campaign backup lab-2026-03-01.db"))
@click.argument("file", type=FILE)
@options.json_flag
def backup(json: bool, file: str) -> None:
    """Copy the database safely, even while others write.

    The copy is an SQLite database that --db opens. It never replaces another database.
    """
    # SQLite copies in one step, since a copy in several would start again whenever another wrote.
    with progress_bars() as advance:
        advance("Copying", 0)
        campaign.backup(options.store(), file)
    if not output.as_json(json, {"file": file}):
        output.say(f"Copied the database to {file}.")


@click.command(epilog=options.example('eval "$(campaign completion bash)"'))
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
def completion(shell: str) -> None:
    """Print a script for tab completion."""
    from click.shell_completion import shell_complete

    shell_complete(
        click.get_current_context().find_root().command, {}, "campaign", "_CAMPAIGN_COMPLETE", f"{shell}_source"
    )


@click.command(epilog=options.example("campaign selftest -o selftest.html"))
@options.output_file("Write a dated report to this .html file.", required=False)
@options.json_flag
def selftest(json: bool, file: str | None) -> None:
    """Check this installation against published cases.

    Exits with 3 if any value differs from its source.
    """
    result = campaign.selftest(file)
    if not output.as_json(json, result, file=file):
        output.say(
            f"{'FAILED' if result.failed else 'Passed'}: "
            f"{result.passed} of {len(result.values)} values agree with their published source."
        )
        for value in result.values:
            if not value.agrees:
                case = f"{value.kind} ({value.arguments})"
                output.say(f"- {case}: {value.field} should be {value.expected}, but is {value.actual}", hanging=2)
        output.say(f"Wrote the report {file}." if file else None)
    if result.failed:
        output.negative_answer()
