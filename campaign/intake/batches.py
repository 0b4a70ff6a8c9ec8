"""What a reader gives: batches of trials, and its findings about the file as a whole."""

from dataclasses import dataclass, field
from datetime import tzinfo
from itertools import compress
from typing import TYPE_CHECKING

from campaign.basics.dates import When
from campaign.basics.text import optional_text, shortened
from campaign.intake.columns.head import Head
from campaign.intake.needs import Needs
from campaign.rules.records.imports import FileReading
from campaign.rules.trials.origins import OriginCode

if TYPE_CHECKING:
    from campaign.intake.logs.unread import UnreadColumns

BATCH_ROWS = 5_000
_LONGEST_REPORT_NOTE = 2_000


def report_note(text: str) -> str | None:
    """What a report says of a failure, cut to the length that is kept."""
    return optional_text(shortened(text, _LONGEST_REPORT_NOTE), "note")


@dataclass(kw_only=True)
class _Columns:
    """Rows kept as columns, so that a million of them need no object each. A column that the file lacks is empty.

    `failed` is 0 or 1. `count` is the trials in the row: 1 for a failure, and 0 for a row that only carries a fix.
    `date_only` marks a date with no time of day, and `fix` follows its row's trial. Beside a meter's `reading`, the
    `duration` is its rise within the file, by which rows that were stored with no reading are known again.
    """

    line: list[int] = field(default_factory=list)
    failed: list[int] = field(default_factory=list)
    count: list[int] = field(default_factory=list)
    date_only: list[bool] = field(default_factory=list)
    id: list[str | None] = field(default_factory=list)
    serial: list[str | None] = field(default_factory=list)
    lot: list[str | None] = field(default_factory=list)
    operator: list[str | None] = field(default_factory=list)
    note: list[str | None] = field(default_factory=list)
    duration: list[float | None] = field(default_factory=list)
    reading: list[float | None] = field(default_factory=list)
    value: list[str | None] = field(default_factory=list)
    mode: list[str | None] = field(default_factory=list)
    cause: list[str | None] = field(default_factory=list)
    fix: list[str | None] = field(default_factory=list)


@dataclass(kw_only=True)
class TrialBatch(_Columns):
    """Rows as the file has them. `line`, `object`, `failed` and `count` are required, and `at` needs `origin`.

    `origin` is the row's time as written, or a digest of its report. None is a cell that was left empty.
    `row` is equal for the pieces of one row of a table, which keep their order in a file that runs newest first.
    """

    row: list[int] = field(default_factory=list)
    object: list[str] = field(default_factory=list)
    at: list[int | None] = field(default_factory=list)
    origin: list[OriginCode | None] = field(default_factory=list)


@dataclass(kw_only=True)
class OrderedBatch(_Columns):
    """Rows oldest first, each with an origin. `at` is empty only if no row of the file has a time.

    `object` holds places in the file's list of objects.
    """

    object: list[int]
    at: list[int]
    origin: list[OriginCode]

    def days(self) -> list[str | None]:
        """The date of each row that has no time of day. Empty if there is no such row."""
        known = {at: When(at, date_only=True).day for at in set(compress(self.at, self.date_only))}
        return [known[at] if is_bare else None for at, is_bare in zip(self.at, self.date_only, strict=False)]


@dataclass
class Findings:
    """What a reader learns of a whole file. It is complete after the last batch.

    `needs` is what the file is read for.
    `digest` stands for what was read: by default the file's bytes. `overridden_names` has the keys of the names that
    the reading's `object` replaced, each with its column's header. `test_set` stands for the tests of a report that
    was taken as one run. `has_summary_rows` means that some row stands for several trials.

    `if_utc` is for a report whose times name no zone and were taken as local: it has what each would be in UTC.
    `once_failures` has the origins of passes that the first release stored as failures.
    `extra_roles` are those whose column was found by an extra header, which an earlier version may have left unread.
    `first_remarks` has, for each failure's note that was joined from several columns, the first column's text.

    `header` is what files of the same layout share. `zone` is the one that a table took for its times.
    `head`, `first_rows` with their lines, and `other_sheets` are a table's. They are known before any row is refused.
    `unread` has watched its columns that have no role.
    """

    account: FileReading
    digest: str = ""
    needs: Needs = field(default_factory=Needs)
    header: list[str] = field(default_factory=list)
    zone: tzinfo | None = None
    head: Head | None = None
    first_rows: list[tuple[int, list[str]]] = field(default_factory=list)
    other_sheets: list[str] = field(default_factory=list)
    unread: "UnreadColumns | None" = None
    overridden_names: dict[str, str] = field(default_factory=dict)
    test_set: int | None = None
    has_summary_rows: bool = False
    if_utc: dict[int, int] = field(default_factory=dict)
    once_failures: set[OriginCode] = field(default_factory=set)
    extra_roles: set[str] = field(default_factory=set)
    first_remarks: dict[str, str] = field(default_factory=dict)
