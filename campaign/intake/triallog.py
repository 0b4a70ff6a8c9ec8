"""A table of trials: a spreadsheet or a rig's log."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import repeat

from campaign.basics.errors import InvalidInputError
from campaign.basics.formats import counted
from campaign.basics.text import listing, name_key, quoted
from campaign.basics.values import amount
from campaign.intake import fix_texts, outcomes
from campaign.intake.counts import CountColumn
from campaign.intake.headers import Layout, Role
from campaign.intake.moments import TimeColumn
from campaign.intake.numbers import NumberColumn
from campaign.intake.outcomes import FAIL, SKIP
from campaign.intake.results import Columns, Results
from campaign.intake.tables import Batch, Reading, Table
from campaign.intake.unused import UnusedColumns

_OBJECT = Role(
    "object, object name, unit, component, device, item, subsystem, equipment, module, channel, объект, об'єкт",
    fallback="name, part, test, test name, product, dut, uut",
)
_OTHER_ROLES = {
    "outcome": Role(
        "outcome, result, test result, status, verdict, pass/fail, p/f, pass or fail, ok/nok, ok/ng, go/no-go, passed, "
        "failed, pass, fail, success, результат, ergebnis, résultat",
        fallback="failure, ok, nok, ng, successful, succeeded, results, test status, test outcome",
        required=True,
        strict=True,
    ),
    "time": Role(
        "date, timestamp, date time, date and time, test date, when, at, tested at, start date, дата, datum",
        fallback="time, start time, test time, start, started, started at, created at, logged at, day, время, час",
    ),
    "clock": Role("time, time of day, clock, time utc, время, час, uhrzeit, zeit, heure", fallback="start time"),
    "id": Role("id, trial id, record id, result id"),
    "serial": Role("serial, serial number, serial no, s/n, barcode"),
    "operator": Role("operator, tester, technician, tested by, inspector", fallback="user, bench, station"),
    "note": Role("note, notes, comment, comments, remark, remarks", fallback="message, description, details"),
    "duration": Role("duration, elapsed, runtime"),
    "count": Role("count, quantity, qty"),
    "fix": Role("fix, corrective action"),
}
_TEXT_ROLES = {"serial": "serial", "operator": "operator", "note": "note", "id": "external_id", "fix": "fix"}
_NO_VALUE = {"", "-", "na", "n/a", "#n/a", "nan", "null", "none"}


def layout(reading: Reading, object_name: str | None) -> Layout:
    choices = reading.choices()
    if object_name is not None and choices.get("object"):
        raise InvalidInputError("Give --object or --column object=…, not both.")
    return Layout({"object": _OBJECT if object_name is None else Role(""), **_OTHER_ROLES}, choices, outcomes.is_usual)


class TrialLog:
    """Turns a table's rows into results."""

    def __init__(self, table: Table, reading: Reading, object_name: str | None, words: Mapping[str, Iterable[str]]):
        if object_name is None and "object" not in table.columns:
            raise table.source.error("No column is the object. Give --object NAME, or --column object=HEADER.")
        if "time" not in table.columns:
            table.columns.pop("clock", None)
        self._table, self._object_name = table, object_name
        self._meanings = outcomes.vocabulary(table.heading("outcome"), words)
        self._times = TimeColumn(table, reading.date_order) if "time" in table.columns else None
        self._counts, self._numbers = CountColumn(table, reading), NumberColumn(table, "duration", reading)
        self._words: Counter[str] = Counter()
        self._unknown: dict[str, int] = {}
        self._placeholders: dict[str, None] = {}
        self._unused = UnusedColumns(table, Role("") if "object" in reading.choices() else _OBJECT)

    def read_into(self, results: Results) -> None:
        self._refuse_trials_above_header()
        understood = results.understood
        for batch in self._table.batches():
            self._blank_placeholders(batch)
            meanings = self._meanings_of(batch)
            self._unused.watch(batch, meanings)
            # After an unknown word, read on only to list all of them.
            if not self._unknown:
                columns, skipped = self._columns(batch, meanings)
                understood.skipped += skipped
                results.add(columns)
        self._refuse_unknown_words()
        understood.columns = {role: self._table.label(role) for role in self._table.columns}
        understood.words = {word: (self._meaning(word) or "fix only", rows) for word, rows in self._words.items()}
        understood.rows = self._words.total()
        understood.notes += self._notes()
        results.overridden_names = self._unused.names

    def _blank_placeholders(self, batch: Batch) -> None:
        cells = batch.cells.get("fix", [])
        if found := dict.fromkeys(text for text in dict.fromkeys(cells) if text and fix_texts.is_placeholder(text)):
            self._placeholders.update(found)
            cells[:] = ["" if text in found else text for text in cells]

    def _meaning(self, word: str) -> str | None:
        return self._meanings.get(outcomes.word_key(word))

    def _meanings_of(self, batch: Batch) -> list[str | None]:
        words = batch.cells["outcome"]
        found = Counter(words)
        self._words.update(found)
        known = {word: self._meaning(word) for word in found}
        if None in known.values():
            for line, word, fix in zip(batch.lines, words, batch.cells.get("fix", repeat("")), strict=False):
                if known[word] is None and (word or not fix):
                    self._unknown.setdefault(word, line)
        return list(map(known.__getitem__, words))

    def _columns(self, batch: Batch, meanings: list[str | None]) -> tuple[Columns, int]:
        failed = [int(meaning == FAIL) for meaning in meanings]
        counts = [0 if meaning in (SKIP, None) else 1 for meaning in meanings]
        if "count" in batch.cells:
            counts = self._counts.read(batch, counts, failed)
        skipped = sum(meaning is not None and not count for meaning, count in zip(meanings, counts, strict=True))
        if 0 in counts:
            keep = [count or fix for count, fix in zip(counts, batch.cells.get("fix", repeat("")), strict=False)]
            batch = batch.only(keep)
            failed = [flag if count else 0 for flag, count, kept in zip(failed, counts, keep, strict=True) if kept]
            counts = [count for count, kept in zip(counts, keep, strict=True) if kept]
        names = batch.cells.get("object") or [self._object_name or ""] * len(counts)
        columns: Columns = {"line": list(batch.lines), "object": names, "failed": failed, "count": counts}
        for role, name in _TEXT_ROLES.items():
            if any(batch.cells.get(role, ())):
                columns[name] = [cell or None for cell in batch.cells[role]]
        if "duration" in batch.cells:
            columns["duration"] = self._durations(batch)
        if self._times and counts:
            columns.update(self._times.read(batch))
        return self._counts.one_failure_a_row(columns) if "count" in batch.cells else columns, skipped

    def _durations(self, batch: Batch) -> list[float | None]:
        cells = self._numbers.plain(batch.lines, batch.cells["duration"])
        known: dict[str, float | None] = {}
        for line, cell in zip(batch.lines, cells, strict=True):
            if cell not in known:
                try:
                    known[cell] = _duration(cell)
                except InvalidInputError as error:
                    problem = f"{error} To ignore the column, give --column duration=."
                    raise self._table.error(problem, line, "duration") from None
        return list(map(known.__getitem__, cells))

    def _refuse_trials_above_header(self) -> None:
        place, named = self._table.columns["outcome"], sum(map(bool, self._table.header))
        for line, cells in self._table.above:
            meaning = self._meaning(cells[place]) if len(cells) >= max(named, place + 1) else None
            # In a narrow table, a line such as "Self-test,OK" is more likely a title than a trial.
            if meaning == FAIL or (meaning and named > 2):
                raise self._table.source.error("A trial stands above the header. Put the header first.", line)

    def _refuse_unknown_words(self) -> None:
        if self._unknown:
            described = (
                f"{quoted(word) if word else 'an empty cell'} ({counted(self._words[word], 'row')}, from line {line})"
                for word, line in self._unknown.items()
            )
            words = listing(described, limit=20)
            raise self._table.source.error(
                f"Column {self._table.label('outcome')} has outcomes that are not understood: {words}. Say what each "
                "means with --pass WORD, --fail WORD or --skip WORD."
            )

    def _notes(self) -> list[str]:
        table, notes = self._table, []
        if table.text.guessed:
            notes.append(f"The text was read as {table.text.encoding}. If names look wrong, give --encoding.")
        if table.above:
            notes.append(f"Left out {counted(len(table.above), 'row')} above the header.")
        if self._times is None:
            notes.append("No column is the time, so the trials go last, in the order of the file.")
        elif self._times.order:
            notes.append(f"Dates were read with the {'day' if self._times.order == 'dmy' else 'month'} first.")
        if self._placeholders:
            notes.append(
                f"In column {table.label('fix')}, taken as no fix: {listing(map(quoted, self._placeholders))}."
            )
        if table.other_sheets:
            notes.append(f"Sheets not used: {listing(map(quoted, table.other_sheets))}. To use one, give --sheet.")
        return notes + self._unused.notes()


def _duration(cell: str) -> float | None:
    if clock := re.fullmatch(r"(\d{1,9}):([0-5]\d):([0-5]\d(?:\.\d+)?)", cell, re.ASCII):
        return int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3])
    return None if name_key(cell) in _NO_VALUE else float(amount(cell, "duration", zero=True))
