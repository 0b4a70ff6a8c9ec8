"""Commands that move results in and out."""

from dataclasses import fields
from typing import Any

import click
from click.core import ParameterSource

import campaign
from campaign.basics.formats import counted
from campaign.basics.text import listing, quoted
from campaign.cli import asking, options, output
from campaign.cli.options import FILE, many_files
from campaign.cli.progress import progress_bars
from campaign.reporting.wording import programme_wording, record_wording, status_wording
from campaign.rules.records.series import UNNAMED_OBJECT

words_and_times = options.together(
    click.option("--pass", "pass_words", multiple=True, metavar="WORD", help="Another word for a pass."),
    click.option("--fail", "fail_words", multiple=True, metavar="WORD", help="Another word for a failure."),
    click.option("--skip", "skip_words", multiple=True, metavar="WORD", help="Another word for no trial."),
    click.option("--unit", metavar="UNIT", help="Of the values or durations, if the file names none."),
    click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="Day, month or year first."),
    click.option("--order", type=click.Choice(["oldest-first", "newest-first"]), help="How rows with one time run."),
    click.option("--zone", metavar="ZONE", help="Of times that name none, such as Europe/Kyiv or +08:00."),
)
import_switches = options.together(
    click.option("--again", is_flag=True, help="Take rows even if they were imported before."),
    click.option("--confirm", is_flag=True, help="Vouch that the result does not depend on the unread columns."),
    click.option("--forget", is_flag=True, help="Do not read as the last file with this header was."),
    click.option("--dry-run", is_flag=True, help="Show how the files read, and store nothing."),
)


@click.command(epilog=options.example("campaign sheet pumps -o results.xlsx"))
@options.name
@options.output_file("The .xlsx file, which must not exist yet.")
@options.json_flag
def sheet(json: bool, name: str, file: str) -> None:
    """Write a blank workbook to fill in and import."""
    campaign.write_sheet(options.store(), name, file)
    if not output.as_json(json, {"file": file}):
        output.say(f"Wrote {file}. When it is filled in: {output.command_line('import', name, file)}")


@click.command("import", epilog=options.example("campaign import pumps bench-log.xlsx --dry-run"))
@options.name
@many_files
@click.option("--object", metavar="O", help="The object of every row.")
@options.reading(
    "object, outcome, check, time, clock, id, serial, lot, operator, note, duration, meter, count, passes, failures, "
    "value, unit, mode, cause, fix"
)
@click.option("--columns-are", type=click.Choice(["trials", "objects"]), help="For a column of outcomes for each.")
@click.option("--outcome", type=click.Choice(["pass", "fail"]), help="Of every row, if no column has one.")
@words_and_times
@click.option("--per", type=click.Choice(["case", "run", "repeat", "unit", "row"]), help="What one trial is.")
@click.option("--exit-status", type=int, metavar="N", help="The runner's. With --per run, any but 0 is a failure.")
@click.option("--add-objects", is_flag=True, help="Add objects that the campaign lacks.")
@click.option("--fixed-after-failure", metavar="TEXT", help="Record this fix after every failure.")
@import_switches
@options.json_flag
def import_(json: bool, **given: Any) -> None:
    """Import trials from tables, JUnit, OpenHTF or TestStand.

    FILE is CSV, TSV, xlsx, xls, ods, JSON, JSON Lines or XML, or - for standard input. Either all files are imported
    whole, or nothing is. If NAME is a programme, this is `campaign programme import`.
    """
    name, files, store = given.pop("name"), given.pop("files"), options.store()
    if options.is_programme(store, name):
        _import_into_programme(name, files, json, given)
        return
    reading = campaign.TrialReading(**{field.name: given.pop(field.name) for field in fields(campaign.TrialReading)})

    def attempt(reading: campaign.TrialReading, **arguments: Any) -> campaign.Imported:
        with progress_bars() as advance:
            return campaign.import_trials(store, name, files, reading, on_progress=advance, **arguments)

    result = asking.settled(attempt, files, reading, given)
    if output.as_json(json, result):
        output.warn(result.notes)
        return
    for file in result.files:
        counts, *details = record_wording.account(file)
        if result.dry_run:
            details += (
                f"{quoted(word)} means {means} ({counted(rows, 'row')})" for word, (means, rows) in file.words.items()
            )
        output.say(f"{file.file}: {counts}", *(f"  {line}" for line in details), hanging=4)
    output.say(result.message)
    is_named = list(result.added_objects) not in ([], [UNNAMED_OBJECT])
    output.say(f"New objects: {listing(result.added_objects)}." if is_named else None, *result.notes)
    if result.dry_run:
        output.say(f"The verdict is {result.verdict_before} and would be {result.verdict}. Nothing was stored.")
    else:
        if result.import_number:
            undo = output.command_line("void", name, "--import", str(result.import_number), "--reason", "WHY")
            output.say(f"This is import {result.import_number}. To undo it: {undo}")
        output.say(status_wording.headline(result.status))


def _import_into_programme(name: str, files: tuple[str, ...], json: bool, given: dict[str, Any]) -> None:
    from campaign.cli import programmes

    context, taken = click.get_current_context(), {option.name for option in programmes.import_.params}
    if files[1:]:
        context.fail("A programme takes one file at a time.")
    for option in context.command.params:
        is_given = context.get_parameter_source(str(option.name)) is ParameterSource.COMMANDLINE
        if is_given and option.name in given.keys() - taken:
            context.fail(f"{option.opts[0]} is for a campaign, and {quoted(name)} is a programme.")
    shared = {option: value for option, value in given.items() if option in taken}
    context.invoke(programmes.import_, name=name, file=files[0], json=json, **shared)


@click.command(epilog=options.example("campaign export pumps -o pumps.xlsx"))
@options.name
@options.output_file("A .csv or .xlsx file for people, or .json for `restore`.")
@options.csv_separator
@options.json_flag
def export(json: bool, name: str, file: str, separator: str) -> None:
    """Write a campaign to CSV, xlsx or lossless JSON."""
    with progress_bars() as advance:
        campaign.export(options.store(), name, file, separator=separator, on_progress=advance)
    if not output.as_json(json, {"file": file}):
        output.say(f"Wrote {file}.")


@click.command(epilog=options.example("campaign --db other.db restore pumps.json"))
@click.argument("file", type=FILE)
@options.json_flag
def restore(json: bool, file: str) -> None:
    """Load a campaign from its JSON export."""
    with progress_bars() as advance:
        status = campaign.restore(options.store(), file, on_progress=advance)
    if output.as_json(json, status):
        return
    if isinstance(status, campaign.ProgrammeStatus):
        output.say(f"Restored the programme {status.name}.", programme_wording.headline(status))
    else:
        output.say(f"Restored {status.name}, with {counted(status.trials, 'trial')}.", status_wording.headline(status))
