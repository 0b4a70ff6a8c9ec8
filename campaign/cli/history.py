"""The command that shows a campaign's record."""

from collections.abc import Callable, Sequence
from functools import partial

import click
from rich.text import Text

import campaign
from campaign.basics import formats, times
from campaign.basics.messages import Message
from campaign.basics.text import shortened
from campaign.cli import options, output, tables
from campaign.intake.memory import as_settings
from campaign.reporting.wording import record_wording, status_wording
from campaign.rules.records.history import Failure, SeriesHistory, Trials
from campaign.rules.records.imports import ImportRecord


@click.command(epilog=options.example("campaign history pumps valve"))
@options.name
@options.optional_object
@click.option("--limit", type=int, metavar="N", help="Latest rows of trials to show. [default: 30; 1000 in JSON]")
@click.option("--all", "everything", is_flag=True, help="Show every row of trials.")
@options.json_flag
def history(json: bool, name: str, object_name: str | None, limit: int | None, everything: bool) -> None:
    """Show series, trials, failures, fixes and corrections."""
    if limit is None:
        limit = 1000 if json else 30
    result = campaign.history(options.store(), name, object_name, limit=None if everything else limit)
    if output.as_json(json, result):
        return
    if not result.series:
        output.say(f"{result.name} has no results yet.")
        return
    columns = _amounts(result.series)
    without = () if len({item.object for item in result.series}) > 1 else ("~Object",)
    section = partial(_show_section, without=without)
    tables.table(
        ["~Object", ">Series", "State", *columns, "~Closed by the fix"],
        (
            [
                item.object,
                str(item.series),
                tables.toned(status_wording.series_state(item)),
                *(cell(item) for cell in columns.values()),
                f"{item.fix.action} ({times.local_day(item.fix.when)})" if item.fix else "",
            ]
            for item in result.series
        ),
        without,
    )
    is_cut = len(result.trials) < result.trial_rows
    section(
        f"Trials (the latest {len(result.trials):,} of {result.trial_rows:,} rows; use --all)" if is_cut else "Trials",
        [">Trial", "Time", "~Object", "Outcome", "~Details"],
        [_trial_row(item) for item in result.trials],
    )
    section(
        "Failures",
        [">Trial", "~Object", ">Series", "~Details"],
        [[str(item.trial), item.object, str(item.series), _failure_details(item)] for item in result.failures],
    )
    section(
        "Corrections",
        ["~Object", "~What", "~Reason", "~By"],
        [[item.object, status_wording.correction(item), item.reason or "", item.by] for item in result.corrections],
    )
    section(
        "Interrupted attempts",
        ["Began", "~Object", ">Series", ">Seconds"],
        [
            [times.local(item.at), item.object, str(item.series), formats.figure(item.duration, 3)]
            for item in result.interruptions
        ],
    )
    shown = result.imports if everything else result.imports[max(len(result.imports) - limit, 0) :]
    if shown:
        some = f" (the latest {len(shown):,} of {len(result.imports):,} files; use --all)"
        output.say("", f"Imports{some if len(shown) < len(result.imports) else ''}")
    for record in shown:
        _show_import(record)
    section(
        "Attachments",
        [">No.", ">Trial", "~File", ">Bytes", "~By"],
        [[str(item.number), str(item.trial), item.file, f"{item.size:,}", item.by] for item in result.attachments],
    )
    if result.approvals:
        output.say("", "Test plan", *map(record_wording.approval, result.approvals))
    section(
        "Certificates",
        ["Number", "Issued", "~By", "~Standing"],
        [
            [item.number, times.local(item.issued_at), item.by, "; ".join(item.reasons) or "current"]
            for item in result.certificates
        ],
    )


def _show_section(
    title: str, headers: Sequence[str], rows: Sequence[Sequence[str | Text]], without: Sequence[str]
) -> None:
    if rows:
        output.say("", title)
        tables.table(headers, rows, without)


def _amounts(series: Sequence[SeriesHistory]) -> dict[str, Callable[[SeriesHistory], str]]:
    """The columns that say how much each series holds. A timed test's readings are no trials."""
    failures: dict[str, Callable[[SeriesHistory], str]] = {">Failures": lambda item: f"{item.failures:,}"}
    if series[0].time is None:
        return {">Trials": lambda item: f"{item.trials:,}", **failures, ">Run": lambda item: f"{item.run:,}"}
    timed = {">Time": lambda item: formats.figure(item.time, 8), **failures}
    return {">Units": lambda item: f"{item.units or 0:,}", **timed} if any(item.units for item in series) else timed


def _show_import(item: ImportRecord) -> None:
    details = [
        *([f"Voided: {item.void_reason}"] if item.voided else []),
        *(record_wording.account(item.account) if item.account else [f"{formats.counted(item.trials, 'trial')}."]),
        *([Message("Options: ", as_settings(item.account.options))] if item.account and item.account.options else []),
        *([f"SHA-256: {item.digest}"] if item.digest else []),
    ]
    heading = f"{item.number}. {item.file}, imported {times.local_minute(item.at)} by {item.by}"
    output.say(heading, *(Message("   ", line) for line in details), hanging=5)


def _trial_row(item: Trials) -> list[str | Text]:
    details = [
        item.voided and ("voided" if item.voided == item.count else f"{item.voided:,} voided"),
        item.value is not None and f"value {item.value:f}",
        item.serial,
        item.lot and f"lot {item.lot}",
        item.operator,
        item.duration is not None and f"lasted {formats.figure(item.duration)}",
        item.reading is not None and f"meter {formats.figure(item.reading, 12)}",
        item.withdrawn and "withdrawn",
        item.note and shortened(item.note, 200),
    ]
    numbers = str(item.trial) if item.count == 1 else f"{item.trial}-{item.trial + item.count - 1}"
    said = ", ".join(detail for detail in details if isinstance(detail, str))
    return [numbers, times.local_minute(item.when), item.object, tables.toned(item.outcome), said]


def _failure_details(item: Failure) -> str:
    details = [
        "late" if item.late else None,
        "after the length of its trial, so it counts as a pass" if item.survived else None,
        "found after the length of its trial" if item.unvouched else None,
        "entered after its series was fixed" if item.behind_a_fix else None,
        "waived" if item.waived else None,
        item.seen,
        item.cause and f"cause: {item.cause}",
        f"fix: {item.action}" if item.action else "no fix",
    ]
    return "; ".join(filter(None, details))
