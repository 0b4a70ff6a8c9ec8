"""The tables at the end of a document's record: its trials, source files and attachments."""

from collections.abc import Callable

from campaign.basics import formats, times
from campaign.basics.formats import counted
from campaign.basics.summary import Grid
from campaign.basics.text import listing, quoted, shortened
from campaign.reporting.wording import record_wording
from campaign.rules.records.history import FullRecord, Trials
from campaign.rules.records.imports import ImportRecord
from campaign.rules.verdict.judgement import Judgement
from campaign.rules.verdict.status import Status

LONGEST_NOTE = 400
MOST_FILES = 500
_MOST_TESTERS = 50


def grids(record: FullRecord, judgement: Judgement) -> list[Grid]:
    found = [_trials(record, judgement), _sources(record), _attachments(record)]
    return [grid for grid in found if grid.rows]


def summary(record: FullRecord, status: Status) -> str:
    """A summary of a record that is too long to list."""
    testers = f" The testers were {listing(map(quoted, record.testers), _MOST_TESTERS)}." if record.testers else ""
    entries = "entries" if status.judgement.terms.timed else "trials"
    return (
        f"The {status.trials:,} {entries} are too many to list. The table of series sums them up, and the "
        f"laboratory’s JSON export has each one.{testers}"
    )


def size_in_words(size: int) -> str:
    return counted(size, "byte") if size < 10_000 else f"{round(size / 1024):,} kB"


def _trials(record: FullRecord, judgement: Judgement) -> Grid:
    """A column that no trial fills is left out."""
    terms, has_fixes = judgement.terms, any(standing.states[1:] for standing in judgement.standings)
    unit = f" ({terms.measured_in})" if terms.measured_in else ""
    columns: dict[str, Callable[[Trials], str | None]] = {
        ">Trial": _numbers,
        "Date" if all(row.day for row in record.trials) else "Time": lambda row: times.with_zone(row.when),
        "~Object": lambda row: row.object if judgement.several_objects else None,
        ">Series": lambda row: str(row.series) if has_fixes else None,
        "Outcome": _outcome,
        "~Serial": lambda row: row.serial,
        "~Lot": lambda row: row.lot,
        "~Tester": lambda row: row.operator,
        f">Value{unit}": lambda row: None if row.value is None else f"{row.value:f}",
        f">Duration{unit if terms.timed else ''}": _duration,
        f">Meter{unit}": lambda row: None if row.reading is None else formats.figure(row.reading, 12),
        "~Note": lambda row: row.note and shortened(row.note, LONGEST_NOTE),
    }
    cells = {header: [cell(row) or "" for row in record.trials] for header, cell in columns.items()}
    filled = {header: column for header, column in cells.items() if any(column)}
    one, many = ("entry", "Entries") if terms.timed else ("trial", "Trials")
    title = f"Every {one}" if record.complete else f"{many} that failed or have a note"
    return Grid(title, list(filled), list(zip(*filled.values(), strict=True)), _left_out(record))


def _numbers(row: Trials) -> str:
    return str(row.trial) if row.count == 1 else f"{row.trial}–{row.trial + row.count - 1}"


def _duration(row: Trials) -> str | None:
    return None if row.duration is None else formats.figure(row.duration, 8)


def _outcome(row: Trials) -> str:
    outcome = "FAIL" if row.outcome == "fail" else "pass" if row.count == 1 else f"{row.count:,} passes"
    if not row.voided:
        return f"{outcome}, withdrawn" if row.withdrawn else outcome
    return f"{outcome}, voided" if row.voided == row.count else f"{outcome}, {row.voided:,} voided"


def _left_out(record: FullRecord) -> str | None:
    cut = any(len(row.note or "") > LONGEST_NOTE for row in record.trials)
    remarks = [
        f"There is no room here for {counted(record.notes_left_out, 'later row')} of passes with a note."
        if record.notes_left_out
        else None,
        f"Notes are cut at {LONGEST_NOTE} characters." if cut else None,
    ]
    return " ".join(filter(None, remarks)) or None


def _sources(record: FullRecord) -> Grid:
    rows = [
        [str(item.number), f"{item.file}\n{item.digest or 'Its digest was not kept.'}", _how_read(item)]
        for item in record.imports
    ]
    left_out = f"And {counted(len(rows) - MOST_FILES, 'more file')}." if len(rows) > MOST_FILES else None
    return Grid("Source files", [">Import", "~File, and its SHA-256", "~How it was read"], rows[:MOST_FILES], left_out)


def _how_read(item: ImportRecord) -> str:
    lines = record_wording.account(item.account) if item.account else [f"{counted(item.trials, 'trial')} stored."]
    voided = [f"Voided: {item.void_reason}"] if item.voided else []
    return "\n".join([*voided, *lines, f"Imported by {item.by}, {times.with_zone(item.at)}."])


def _attachments(record: FullRecord) -> Grid:
    rows = [
        [str(item.number), str(item.trial), item.file, size_in_words(item.size), item.digest]
        for item in record.attachments
    ]
    return Grid("Attachments", [">No.", ">Trial", "~File", ">Size", "~SHA-256"], rows)
