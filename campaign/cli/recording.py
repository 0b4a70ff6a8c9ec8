"""Commands that record trials, fixes and corrections, and add words and files to trials."""

import re
import sys
from typing import Any

import click

import campaign
from campaign.basics.formats import counted, numbered_trials
from campaign.cli import options, output
from campaign.cli.options import FILE
from campaign.reporting.wording import status_wording, tracking_wording
from campaign.rules.fields.trials import FAILURE_FIELDS, FIX_FIELDS, TRIAL_FIELDS, VOID_FIELDS
from campaign.rules.verdict.judgement import Stop


@click.command(epilog=options.example("campaign log pumps pass --count 14", "campaign log station valve fail"))
@options.name
@options.optional_object
@click.argument("outcome", metavar="[pass|fail]", required=False)
@options.declared(TRIAL_FIELDS)
@options.json_flag
def log(json: bool, name: str, **trial: Any) -> None:
    """Record passes and failures.

    Leave out OBJECT unless the campaign has several.
    """
    from campaign.service.trials.recording import is_outcome

    has_result = any(trial[given] is not None for given in ("outcome", "passes", "failures", "value"))
    if not (has_result or is_outcome(trial["object_name"] or "")):
        raise click.UsageError("Give the outcome, pass or fail, or a batch with --passes and --failures.")
    store = options.store()
    doubt = None if json else _doubt_about(store, name, trial)
    result = campaign.log_trials(store, name, **{field: value for field, value in trial.items() if value is not None})
    if output.as_json(json, result):
        return
    first = result.last_trial - result.recorded + 1
    numbers = f"trial {first}" if result.recorded == 1 else f"trials {first}-{result.last_trial}"
    output.say("That id is already recorded, so nothing was stored. The first answer was:" if result.repeated else None)
    output.say(f"{result.summary} [{numbers}]", *result.notes)
    if result.stop in (Stop.FIX, Stop.REVIEW):
        was_named = trial["object_name"] and (trial["outcome"] or not is_outcome(trial["object_name"]))
        output.way_out(name, result.object if was_named else None, result.hold if result.waivable else None)
    if doubt:
        output.warn([f"{doubt} If that was a mistake, undo it within a minute: {output.command_line('undo', name)}"])


def _doubt_about(store: "campaign.Store", name: str, trial: dict[str, Any]) -> str | None:
    """Only where a person may be looking. Nothing is asked, since a rig's script can have a terminal too."""
    if not sys.stderr.isatty():
        return None
    from campaign.service.trials.slips import doubt_about

    return doubt_about(store, name, trial)


@click.command(epilog=options.example('campaign fix pumps --cause "Seal swells" --action "New seal material"'))
@options.name
@options.optional_object
@options.declared(FIX_FIELDS, "action", "cause", "revision", "series", "at", required=["action"])
@options.json_flag
def fix(json: bool, **change: Any) -> None:
    """Record a fix. The count of trials then starts again.

    Leave out OBJECT unless the campaign has several.
    """
    result = campaign.record_fix(options.store(), **change)
    if not output.as_json(json, result):
        output.say(status_wording.fix_recorded(result.series, result.summary), *result.notes)


@click.command(epilog=options.example('campaign waive pumps 92 --reason "Deliberate overload"'))
@options.name
@click.argument("trial", required=False)
@click.option("--normality", is_flag=True, help="In place of TRIAL: the doubt about the law of the values.")
@options.reason
@options.json_flag
def waive(json: bool, name: str, trial: str | None, normality: bool, reason: str) -> None:
    """Accept a failure with a reason, and with no new fix.

    TRIAL is the number of the failure, or a range such as 15-30 for every failure in it. Only these can be waived:

    \b
    - a failure that came after the required trials;
    - a failure that was entered after a fix which also covers it;
    - in a life test, a failure after the planned time, if the unit still
      worked at that time.
    """
    if normality == (trial is not None):
        raise click.UsageError("Give either TRIAL or --normality.")
    if trial is None:
        status, waived = (
            campaign.waive_normality(options.store(), name, reason=reason),
            "the doubt about the law of the values",
        )
    else:
        first, last = _trial_range(trial)
        status = campaign.waive_failure(options.store(), name, first, through=last, reason=reason)
        waived = f"trial {first}" if first == last else f"the failures among {numbered_trials(first, last)}"
    if not output.as_json(json, status):
        output.say(f"Waived {waived}. The certificate will say so.", status_wording.headline(status))


@click.command(epilog=options.example('campaign void pumps 15 --reason "Rig lost power"'))
@options.name
@click.argument("trial", required=False)
@click.option("--import", "import_number", type=int, metavar="N", help="In place of TRIAL: all of this import.")
@options.declared(VOID_FIELDS, "keep_time")
@options.reason
@options.json_flag
def void(json: bool, name: str, trial: str | None, import_number: int | None, keep_time: bool, reason: str) -> None:
    """Take a mistaken or invalid trial out of the count.

    TRIAL is a number from `log` or `history`, or a range such as 15-30. After
    --import, the files of that import can be imported again.
    """
    if keep_time and trial is None:
        raise click.UsageError("Give --keep-time with the TRIAL of a failure.")
    if trial is None and import_number is not None:
        _void_import(json, name, import_number, reason)
        return
    if trial is None or import_number is not None:
        raise click.UsageError("Give either TRIAL or --import.")
    first, last = _trial_range(trial)
    status = campaign.void_trials(options.store(), name, first, through=last, reason=reason, keep_time=keep_time)
    if not output.as_json(json, status):
        struck = numbered_trials(first, last) + (", and kept the running time" if keep_time else "")
        output.say(f"Voided {struck}. The certificate will say so.", status_wording.headline(status))


def _trial_range(text: str) -> tuple[int, int]:
    numbers = re.fullmatch(r"(\d{1,19})(?:-(\d{1,19}))?", text.strip())
    if numbers is None:
        raise click.BadParameter("give a number, or a range such as 15-30.", param_hint="TRIAL")
    return int(numbers[1]), int(numbers[2] or numbers[1])


def _void_import(json: bool, name: str, number: int, reason: str) -> None:
    result = campaign.void_import(options.store(), name, number, reason=reason)
    if output.as_json(json, result.status, voided_trials=result.trials, voided_failures=result.failures):
        output.warn(result.notes)
        return
    struck = f"{counted(result.trials, 'trial')} ({counted(result.failures, 'failure')})"
    output.say(f"Voided import {number}: {struck}. The certificate will say so.", *result.notes)
    output.say(status_wording.headline(result.status))


@click.command(epilog=options.example("campaign undo pumps"))
@options.name
@options.json_flag
def undo(json: bool, name: str) -> None:
    """Undo your own last entry, within one minute.

    The entry is voided and stays in the record. The certificate reports an undone failure.
    """
    done = campaign.undo(options.store(), name)
    if not output.as_json(json, done):
        output.say(status_wording.undone(done.first_trial, done.last_trial, done.failures, done.repeated))
        output.say(status_wording.headline(done.status))


@click.command(epilog=options.example('campaign describe pumps 15 "Leak at the shaft" --cause "Seal swells"'))
@options.name
@click.argument("trial", type=int)
@click.argument("seen", metavar="[TEXT]", required=False)
@options.declared(FAILURE_FIELDS, "mode", "cause", "owner")
@options.json_flag
def describe(json: bool, name: str, trial: int, **words: Any) -> None:
    """Add what is known of a stored failure.

    TRIAL is a number from `log` or `failures`, and TEXT is what was seen. All but the owner goes on the certificate,
    and cannot be taken out again.
    """
    added = campaign.describe_failure(options.store(), name, trial, **words)
    if not output.as_json(json, added):
        output.say(f"Added to the failure of trial {added.trial}: {tracking_wording.observation(added)}")


@click.command(epilog=options.example("campaign attach pumps 15 seal.jpg"))
@options.name
@click.argument("trial", type=int)
@click.argument("file", type=FILE)
@options.json_flag
def attach(json: bool, name: str, trial: int, file: str) -> None:
    """Keep a photograph or a log with a trial.

    TRIAL is a number from `log` or `history`. FILE has 25 MB at most, and cannot be taken out again.
    """
    kept = campaign.attach(options.store(), name, trial, file)
    if not output.as_json(json, kept):
        output.say(f"Attachment {kept.number}: {kept.file}, with trial {kept.trial} of {kept.object}.")
        output.say(f"Digest: {kept.digest}")


@click.command(epilog=options.example("campaign attachment pumps 1 -o seal.jpg"))
@options.name
@click.argument("number", type=int)
@options.output_file("The file to write.")
@options.json_flag
def attachment(json: bool, name: str, number: int, file: str) -> None:
    """Write an attachment to a file again.

    NUMBER is from `history`.
    """
    campaign.attachment(options.store(), name, number, file)
    if not output.as_json(json, {"file": file}):
        output.say(f"Wrote {file}.")
