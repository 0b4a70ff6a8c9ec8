"""A table of trials: a spreadsheet or a rig's log."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress, repeat

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.intake import blank_sheets
from campaign.intake.batches import Findings, TrialBatch
from campaign.intake.columns import words
from campaign.intake.columns.date_orders import FIRST_PART, DateOrders
from campaign.intake.columns.outcomes import FAIL, PASS, SKIP, is_failure
from campaign.intake.columns.tables import CellBatch, Table, unused_column_warnings
from campaign.intake.columns.timestamps import TimeColumn
from campaign.intake.logs import count_roles, wide
from campaign.intake.logs.counts import COUNT_ROLES, CountColumns
from campaign.intake.logs.doubting import Doubting
from campaign.intake.logs.durations import DurationColumn
from campaign.intake.logs.layout import ROLES
from campaign.intake.logs.pieces import Pieces, ReadRows
from campaign.intake.logs.steps import Units
from campaign.intake.logs.unread import UnreadColumns
from campaign.intake.logs.verdicts import Verdicts
from campaign.intake.memory import DATES_SHOWN, PASSED_OVER, as_one_column_of_many
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading
from campaign.rules.records.imports import FileReading

_TEXT_ROLES = ("id", "serial", "lot", "operator", "note", "fix", "value", "mode", "cause")

_VOIDED_FAILURE = "voided fail"


class TrialLog:
    """A table of trials, read as batches."""

    def __init__(self, table: Table, reading: TrialReading, needs: Needs) -> None:
        self._table, self._reading, self._needs = table, reading, needs
        # If nothing names the object, that is asked, and reading goes on with a stand-in.
        self._object_name = needs.candidates[0] if reading.object is None else reading.object
        self._shape = wide.shape_of(table.head)
        self._doubting = Doubting(table, reading, needs)
        self._verdicts = Verdicts(table, reading, needs)
        self._orders = DateOrders(table, reading.date_order, needs.recalled.date_order)
        self._times = TimeColumn(table, self._orders, reading.zone) if "time" in table.columns else None
        self._counts = CountColumns(table, reading, needs, may_doubt=self._doubting.active)
        role = next((role for role in ("meter", "duration") if role in table.columns), None)
        self._durations = DurationColumn(table, role, reading, needs) if role else None
        self._units = Units(table.head) if reading.per == "unit" and not table.is_one_record else None
        self._unread = UnreadColumns(table, needs, read=self._units.places if self._units else ())
        self._placeholders: dict[str, None] = {}
        self._first_remarks: dict[str, str] = {}
        self._nameless: int | None = None

    def batches(self, findings: Findings) -> Iterator[TrialBatch]:
        self._refuse_trials_above_header()
        account = findings.account
        for rows in map(self._filled_in, self._table.batches()):
            account.rows += len(rows.lines)
            if rows.lines and (batch := self._doubting.without_strays(rows)).lines:
                yield from self._read(batch, account)
        yield from self._units.batches() if self._units else ()
        account.columns = self._columns()
        account.words = self._verdicts.words()
        skipped = (rows for word, (meaning, rows) in account.words.items() if meaning == SKIP and is_failure(word))
        account.failures_left_out = self._table.failures_left_out + sum(skipped)
        self._verdicts.ask()
        account.notes += self._notes() + self._doubting.ask()
        self._verdicts.refuse_bad_numbers()
        self._account_for_unread(findings)
        if passed_over := self._doubting.passed_over():
            account.options[PASSED_OVER] = passed_over
        if not self._reading.date_order and (shown := self._orders.numeric or self._needs.recalled.date_order):
            account.options[DATES_SHOWN] = shown
        if self._table.head.role_names:
            account.options = as_one_column_of_many(account.options, self._table.head)
        if self._nameless:
            raise self._table.source.error("The object name is empty. Fill it in.", self._nameless)
        findings.has_summary_rows = self._counts.has_summary_rows
        findings.zone = self._times.zone if self._times else None
        findings.extra_roles = self._table.extra_roles | ({"further notes"} if self._first_remarks else set())
        findings.first_remarks = self._first_remarks
        findings.overridden_names = self._doubting.overridden.names
        # For a workbook this is the sheet alone, so that its other sheets are not taken as imported.
        findings.digest = self._table.source.digest()

    def _filled_in(self, batch: CellBatch) -> CellBatch:
        """Without the rows of a blank sheet that are still to be used, and with any outcome that all rows share."""
        if "object" in batch.cells and blank_sheets.is_one(self._table.header):
            columns = [*(cells for role, cells in batch.cells.items() if role != "object"), *batch.unused.values()]
            batch = batch.only(list(map(any, zip(*columns, strict=True))))
        # With neither, a doubt is open, and a pass is the reading that raises every other.
        has_none = not (self._shape or batch.cells.keys() & {"outcome", "value", "passes", "failures"})
        if self._reading.outcome or has_none:
            batch.cells["outcome"] = [self._reading.outcome or PASS] * len(batch.lines)
        return batch

    def _read(self, batch: CellBatch, account: FileReading) -> Iterator[TrialBatch]:
        self._unread.watch(batch)
        as_written = replace(batch, cells=dict(batch.cells))
        self._tidy_texts(batch)
        self._counts.doubt(batch)
        kept = pieces = self._pieces(batch)
        if "note" in batch.further:
            self._keep_first_remarks(batch.cells["note"], as_written.cells["note"], pieces)
        if 0 in pieces.counts:
            said = zip(pieces.meanings, pieces.counts, strict=True)
            account.skipped += sum(meaning is not None and not count for meaning, count in said)
            kept = _trials_and_fixes(pieces)
        trials = self._trials(kept)
        rows = ReadRows(as_written, pieces, kept.batch, trials)
        self._unread.watch_remarks(rows)
        self._doubting.watch(rows, words_unknown=bool(self._verdicts.unknown))
        if counted_by := batch.cells.keys() & COUNT_ROLES:
            trials = self._counts.one_failure_a_row(trials, share_duration=counted_by == {"failures"})
        if self._units:
            self._units.add(kept.batch, trials)
        else:
            yield trials

    def _account_for_unread(self, findings: Findings) -> None:
        """A role that the user has left with no column dismisses those that would have had it."""
        head, account, findings.unread = self._table.head, findings.account, self._unread
        found = sorted(self._unread.places) if self._doubting.active else self._voided_failures(account)
        emptied = [ROLES[role] for role, choice in self._reading.choices().items() if not choice and role in ROLES]
        dismissed = head.ignored.union(*(role.candidates(head.keys) for role in emptied))
        dismissed.update(self._unread.remarks if head.is_chosen("note", self._reading.choices()) else ())
        watched = [*head.spare(), *self._unread.remarks]
        unread = [place for place in found if place not in dismissed and not self._reading.confirm]
        account.unread_columns = list(map(head.name, unread))
        account.dismissed_columns = [head.name(at) for at in watched if at in dismissed or self._reading.confirm]
        account.notes += self._unread.notes(unread)
        account.marks = self._unread.marks() if self._doubting.active else {}
        account.sheet = self._table.sheet
        account.unread_sheets = self._table.other_sheets if self._doubting.active and not self._reading.confirm else []
        if not (watched or self._table.other_sheets):
            account.options.pop("confirm", None)

    def _voided_failures(self, account: FileReading) -> list[int]:
        """In our own export, the place of the column that explains them, so that a copy cannot lose them unsaid."""
        if _VOIDED_FAILURE not in account.words:
            return []
        account.notes.append(
            f"The file has {counted(account.words[_VOIDED_FAILURE][1], 'voided failure')}, which an import leaves out. "
            "To move a whole record, export it as .json and restore that."
        )
        header = self._table.header
        return [header.index("correction" if "correction" in header else "voided")]

    def _columns(self) -> dict[str, str]:
        head = self._table.head
        labels = {role: listing(map(head.label, head.places(role)), 12) for role in head.columns}
        if self._shape:
            labels["outcome"] = labels.pop(self._shape)
        if self._needs.requirement and "value" in labels:
            labels.setdefault("outcome", labels["value"])
        return {role: labels[role] for role in (*ROLES, "requirement") if role in labels}

    def _tidy_texts(self, batch: CellBatch) -> None:
        if "note" in batch.further:
            batch.cells["note"] = ["; ".join(filter(None, texts)) for texts in zip(*batch.all_of("note"), strict=True)]
        cells = batch.cells.get("fix", [])
        if found := dict.fromkeys(text for text in dict.fromkeys(cells) if text and words.is_placeholder(text)):
            self._placeholders.update(found)
            cells[:] = ["" if text in found else text for text in cells]

    def _keep_first_remarks(self, joined: Sequence[str], first: Sequence[str], pieces: Pieces) -> None:
        """The first release read only that column, and a failure is known again by its note."""
        for row, meaning in zip(pieces.rows or range(len(joined)), pieces.meanings, strict=False):
            if meaning == FAIL and joined[row] != first[row]:
                self._first_remarks[joined[row]] = first[row]

    def _pieces(self, batch: CellBatch) -> Pieces:
        if count_roles.has_counts(self._table.head):
            return self._counts.split(batch, self._verdicts.checked(batch))
        rows: list[int] = []
        if self._shape:
            units = self._verdicts.values.units if self._verdicts.values else {}
            batch, rows = wide.unfolded(self._table.head, self._shape, batch, self._reading.object is not None, units)
        meanings = self._verdicts.read(batch)
        return Pieces(batch, meanings, self._counts.beside_outcomes(batch, meanings), rows)

    def _trials(self, pieces: Pieces) -> TrialBatch:
        batch, meanings, counts, rows = pieces
        if not counts:
            return TrialBatch()
        trials = TrialBatch(
            line=list(batch.lines),
            row=rows,
            object=batch.cells.get("object") or [self._object_name] * len(counts),
            failed=[int(meaning == FAIL) for meaning in meanings],
            count=counts,
        )
        if self._durations:
            trials.duration, trials.reading = self._durations.read(batch)
        if "object" in batch.cells and "" in trials.object:
            # That is refused at the end, since such rows may turn out to be a template's.
            self._nameless = self._nameless or trials.line[trials.object.index("")]
            trials.object = [name or self._object_name for name in trials.object]
        for role in _TEXT_ROLES:
            if any(cells := batch.cells.get(role, [])):
                setattr(trials, role, [cell or None for cell in cells])
        if self._times:
            trials.at, trials.origin, trials.date_only = self._times.read(batch)
        return trials

    def _refuse_trials_above_header(self) -> None:
        named = sum(map(bool, self._table.header))
        for place in self._table.head.places(self._shape or "outcome"):
            for line, cells in self._table.above:
                meaning = self._verdicts.meaning(cells[place]) if len(cells) >= max(named, place + 1) else None
                # In a narrow table, a line such as "Self-test,OK" is more likely a title than a trial.
                if meaning == FAIL or (meaning and named > 2):
                    raise self._table.source.error("There is a trial above the header. Put the header first.", line)

    def _notes(self) -> list[str]:
        table, notes = self._table, list[str]()
        if table.text.guessed:
            guess = f"The text was read as {table.text.encoding}."
            notes.append(Message(guess, " If names look wrong, give ", Setting("encoding"), "."))
        if table.above:
            notes.append(f"Left out {counted(len(table.above), 'row')} above the header.")
        if self._times is None:
            notes.append(
                "No column gives the date or time, so the trials are added after any stored trials, in file order."
            )
        elif order := self._orders.numeric:
            source = ", as in the last file with this header" if self._orders.is_usual else ""
            notes.append(f"Dates were read with the {FIRST_PART[order]} first{source}.")
        if self._placeholders:
            notes.append(
                f"In column {table.label('fix')}, these entries were not counted as fixes: "
                f"{listing(map(quoted, self._placeholders))}."
            )
        if table.other_sheets:
            others = listing(map(quoted, table.other_sheets))
            notes.append(Message(f"Sheets not used: {others}. To use one, give ", Setting("sheet"), "."))
        notes += self._durations.measures.notes() if self._durations else []
        notes += self._verdicts.values.notes() if self._verdicts.values else []
        return [*notes, *unused_column_warnings(table)]


def _trials_and_fixes(pieces: Pieces) -> Pieces:
    """Only the rows that hold a trial or a fix."""
    batch, meanings, counts, rows = pieces
    keep = [count or fix for count, fix in zip(counts, batch.cells.get("fix", repeat("")), strict=False)]
    meanings = [meaning if count else None for meaning, count in zip(meanings, counts, strict=True)]
    return Pieces(
        batch.only(keep), list(compress(meanings, keep)), list(compress(counts, keep)), list(compress(rows, keep))
    )
