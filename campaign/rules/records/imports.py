"""The account of each imported file, as plain records."""

from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any


@dataclass
class FileReading:
    """How one file of an import was read, so that you can check it.

    file: the file's name.
    format: "table", "JUnit", "OpenHTF" or "TestStand".
    columns: for a table, the column that was used for each role.
    words: for a table, each word in the column of outcomes, with its meaning and its number of rows.
    rows: the rows of a table, or the trials of a report.
    skipped: the rows, tests or records that are no trial.
    notes: what else you should know about this file. These are not kept in the history.
    trials: the new trials that the file gave.
    failures: how many of those failed.
    duplicates: the trials left out because the campaign already had them.
    zone: the zone that was taken for times which name none. None if no row has a time.
    first_at: the earliest time in the file.
    last_at: the latest.
    digest: the SHA-256 of the file's bytes.
    options: the fields of `TrialReading` that were set, whether given or remembered.
    remembered_from: the number of the import from which some of them were remembered.
    unread_columns: the columns that vary, have no role, and were not dismissed. Certificates name them until a later
        import dismisses them.
    dismissed_columns: the columns with no role that were ignored, or whose reading was confirmed.
    sheet, unread_sheets: the workbook's sheet that was read, and its others, unless the reading was confirmed.
    marks: short digests of a few cells, by which a later file is told from a copy of this one.
    first_day, last_day: in place of `first_at` and `last_at`, where that row has a date and no time.
    failures_left_out: the results that are or may be failures, and were not stored. They are in hidden rows, have a
        word that was skipped, or are errors that a report declares outside its tests. It is 0 for a file that comes
        again with nothing new.
    """

    file: str
    format: str
    columns: dict[str, str] = field(default_factory=dict)
    words: dict[str, tuple[str, int]] = field(default_factory=dict)
    rows: int = 0
    skipped: int = 0
    notes: list[str] = field(default_factory=list)
    trials: int = 0
    failures: int = 0
    duplicates: int = 0
    zone: str | None = None
    first_at: datetime | None = None
    last_at: datetime | None = None
    digest: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    remembered_from: int | None = None
    unread_columns: list[str] = field(default_factory=list)
    dismissed_columns: list[str] = field(default_factory=list)
    sheet: str = ""
    unread_sheets: list[str] = field(default_factory=list)
    marks: dict[str, list[str]] = field(default_factory=dict)
    first_day: date | None = None
    last_day: date | None = None
    failures_left_out: int = 0

    @property
    def span(self) -> list[date]:
        """The earliest and the latest date or time, as the file gave them. Empty if it has none."""
        return list(filter(None, [self.first_day or self.first_at, self.last_day or self.last_at]))


@dataclass(frozen=True)
class ImportRecord:
    """One file of an import. Files that were imported together share a `number`.

    digest, account: the SHA-256 of the file's bytes, and how it was read. The first release kept neither.
    at, by: when it was imported, and who did that.
    trials: the new trials that it gave, voided or not.
    voided, void_reason: whether the whole import was voided, and why.
    """

    number: int
    file: str
    digest: str | None
    at: datetime
    by: str
    trials: int
    account: FileReading | None
    voided: bool
    void_reason: str | None
