"""A preview of the top of a file as the reader takes it, even of one that it doubts or refuses."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime, tzinfo
from itertools import islice

from campaign.basics import times
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.zones import as_seen_in, zone_in, zone_named
from campaign.intake.batches import OrderedBatch
from campaign.intake.columns.head import Head, Row
from campaign.intake.doubts import Doubt, DoubtError
from campaign.intake.formats.readers import header_only, open_table
from campaign.intake.memory import Memory
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading
from campaign.intake.spool import SpooledTrials, spool_file
from campaign.intake.trial_files import read_trials
from campaign.rules.records.imports import FileReading

ROWS_SHOWN = 6


@dataclass
class Column:
    """A column of the file.

    `choice` is the text by which a setting names it. In a sheet of results, it may belong to a `requirement`.
    """

    title: str
    choice: str
    role: str | None
    requirement: str | None = None


@dataclass(frozen=True)
class ReadTrials:
    """`count` trials that a row gave. `at` is in the file's zone."""

    line: int
    object: str
    failed: bool
    count: int
    has_fix: bool
    at: datetime | None
    date_only: bool


@dataclass
class Preview:
    """A table has `columns` and its first `rows`. `trials` are those of these rows, or the first of a report.

    Unless the file `was_read` to its end with no `doubts`, the trials and the `account` are incomplete or a guess.
    """

    account: FileReading
    columns: list[Column] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    trials: list[ReadTrials] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    other_sheets: list[str] = field(default_factory=list)
    was_read: bool = False
    zone: tzinfo | None = None

    @property
    def header_names_zone(self) -> bool:
        return self.was_read and any(zone_in(item.title) for item in self.columns if item.role in ("time", "clock"))


def preview(path: FilePath, reading: TrialReading, memories: Sequence[Memory], needs: Needs) -> Preview:
    """A preview of one file. It raises no refusal, since the import itself tells of that."""
    seen, started = Preview(FileReading(str(path), "")), list[SpooledTrials]()
    with spool_file() as spool:
        with suppress(InvalidInputError):
            try:
                read_trials(path, reading, spool, lambda rows: None, memories, seen.doubts, needs, started.append)
                seen.was_read = True
            except DoubtError as error:
                seen.doubts += error.doubts
        if not started:
            return seen
        findings = started[0].findings
        seen.account, seen.other_sheets = findings.account, findings.other_sheets
        seen.zone = findings.zone or zone_named(seen.account.options.get("zone", "local"))
        if findings.head:
            _take_top(seen, findings.head, findings.first_rows)
        elif seen.account.format == "table":
            bare = _bare_preview(path, _with_remembered(reading, seen.account), needs)
            seen.columns, seen.rows = bare.columns, bare.rows
        if seen.was_read:
            seen.trials = _first_trials(started[0], seen)
    return seen


def _bare_preview(path: FilePath, reading: TrialReading, needs: Needs) -> Preview:
    """The top of a table whose columns could not be given their roles."""
    seen = Preview(FileReading(str(path), "table"))
    with suppress(InvalidInputError), open_table(path, header_only(reading, needs), reading) as table:
        _take_top(seen, table.head, table.first_rows)
    return seen


def _with_remembered(reading: TrialReading, account: FileReading) -> TrialReading:
    return replace(reading, **{name: value for name, value in account.options.items() if hasattr(reading, name)})


def _take_top(seen: Preview, head: Head, rows: list[Row]) -> None:
    roles, width = {place: role for role in head.columns for place in head.places(role)}, len(head.sample)
    seen.columns = [Column(head.title(place), head.choice(place), roles.get(place)) for place in range(width)]
    for column in seen.columns if head.role_names else ():
        column.requirement = head.role_names["value"] if column.role in head.role_names else None
    seen.rows = [(line, [*cells, *[""] * width][:width]) for line, cells in rows[:ROWS_SHOWN]]


def _first_trials(file: SpooledTrials, seen: Preview) -> list[ReadTrials]:
    lines = {line for line, _ in seen.rows}
    found = (
        _read_trials(file, batch, row, seen.zone)
        for batch in file.batches()
        for row, line in enumerate(batch.line)
        if line in lines or not seen.columns
    )
    return list(found if seen.columns else islice(found, ROWS_SHOWN))


def _read_trials(file: SpooledTrials, batch: OrderedBatch, row: int, zone: tzinfo | None) -> ReadTrials:
    date_only = bool(batch.date_only and batch.date_only[row])
    return ReadTrials(
        line=batch.line[row],
        object=file.objects[batch.object[row]],
        failed=bool(batch.failed[row]),
        count=batch.count[row],
        has_fix=bool(batch.fix and batch.fix[row]),
        # A bare date is a local day, whatever the zone.
        at=as_seen_in(times.moment(batch.at[row]), None if date_only else zone) if batch.at else None,
        date_only=date_only,
    )
