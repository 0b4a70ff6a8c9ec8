"""A table of life data, as rows of plain numbers."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import NamedTuple

from campaign.basics.formats import counted
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.intake.columns import shapes, units, words
from campaign.intake.columns.head import Head
from campaign.intake.columns.headers import ColumnRole, Layout, choose_column, column_roles
from campaign.intake.columns.measures import ABOVE, BELOW, Measure, MeasureColumn, bound_of, parts_of
from campaign.intake.columns.numbers import NumberColumn
from campaign.intake.columns.outcomes import FAIL, PASS
from campaign.intake.columns.records import Record
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.doubts import Answer
from campaign.intake.logs import measure_roles
from campaign.intake.logs.pieces import Pieces, ReadRows
from campaign.intake.logs.stray_rows import StrayRows
from campaign.intake.needs import Needs
from campaign.intake.readings import Reading, TrialReading
from campaign.intake.rivals.life_data import Count, Event, Inspections, SameUnit
from campaign.intake.rivals.measures import OtherLife
from campaign.intake.rivals.weighing import Weighing

_ROLES = column_roles("life", "time", "event", "count", "since", required=["time"], strict=["time"])
# Counts in life data often rise for a few rows by chance, since the survivors come last.
_LONG_RISE = 6
_MOST_QUESTIONS = 8


class LifeRow(NamedTuple):
    """`failed` is None if nothing says how the time ended. One that `is_left_censored` failed at any time before."""

    record: Record
    failed: bool | None
    is_left_censored: bool


def layout(reading: Reading) -> Layout:
    return _LifeLayout(_ROLES | {"unit": ColumnRole()}, reading.choices(), words.is_usual, "time", reads_units=True)


@dataclass(frozen=True)
class _LifeLayout(Layout):
    def assign(self, head: Head) -> None:
        if len(head.sample) > 1:
            self.assign_chosen(head)
            self.guess(head, ["time"])
            if "time" in head.columns and "unit" not in self.chosen:
                # Before the count is guessed, since "Units" may be either.
                measure_roles.find_units(head, head.columns["time"], _unit_of(head, "time") or "h", None)
        super().assign(head)


def _unit_of(head: Head, role: str) -> str:
    unit = units.of_duration(head.title(head.columns[role]), "h")
    return unit if units.is_unit(unit) else ""


class LifeTable:
    """A reader of a table that was opened with `layout`. Its doubts are raised once `rows` has been read."""

    def __init__(
        self, table: Table, reading: Reading, fail_words: str | Iterable[str], censored_words: str | Iterable[str]
    ) -> None:
        self._table, head, as_trials = table, table.head, TrialReading(**vars(reading))
        self._chosen = reading.choices()
        heading = table.heading("event") if "event" in table.columns else ""
        self._meanings = words.meanings(heading, fail_words, censored_words)
        timed = {role: place for role in ("time", "since") for place in head.places(role)}
        self._times = {
            role: MeasureColumn(table, place, reading, _unit_of(head, "time"), _unit_of(head, role))
            for role, place in timed.items()
        }
        is_sure = "count" in head.columns and ("count" in reading.choices() or not _doubt_count(table))
        self._counts = NumberColumn(table, head.columns["count"], reading) if is_sure else None
        self._strays = StrayRows(table, as_trials, Needs(), also_measured=list(timed.values()))
        rivals = (rival(table, as_trials, Needs()) for rival in (Inspections, OtherLife, Event, Count, SameUnit))
        self._weighing = Weighing(table, rivals, Needs().recalled)
        self._unknown, self._first_lines = Counter[str](), dict[str, int]()

    def notes(self) -> list[str]:
        return [note for column in self._times.values() for note in column.notes()] + self._strays.notes()

    def rows(self) -> Iterator[LifeRow]:
        is_empty = True
        for batch in map(self._strays.without, self._table.batches()):
            if batch.lines:
                is_empty = False
                yield from self._read(batch)
        self._ask_about_words()
        self._weighing.ask()
        self._strays.ask(None)
        if is_empty:
            raise self._table.source.error("The table has a header and no rows.")

    def _read(self, batch: CellBatch) -> Iterator[LifeRow]:
        events = batch.cells.get("event")
        failed = self._events(batch.lines, events) if events else [None] * len(batch.lines)
        pieces = Pieces(batch, [PASS if ended is False else FAIL for ended in failed], [1] * len(failed), [])
        self._weighing.watch(ReadRows(batch, pieces, batch))
        cells = {role: self._plain_times(batch, role) for role in self._times}
        if self._counts:
            cells["count"] = self._counts.plain(batch.lines, batch.cells["count"])
        bounds = {cell: bound_of(cell) for cell in set(batch.cells["time"]) if not cell[:1].isdigit()}
        left = {word for word in set(events or ()) if words.is_left_censored(word)}
        said = zip(batch.lines, failed, events or repeat(""), batch.cells["time"], *cells.values(), strict=False)
        for line, ended, word, time, *values in said:
            # "Censored" does not say on which side, but a failure cannot be still to come.
            if (bound := bounds.get(time)) == ABOVE and ended:
                raise self._table.error(
                    f"{quoted(time)} contradicts the event {quoted(word)}. Correct the time or the event.", line, "time"
                )
            record = Record(self._table, line, dict(zip(cells, values, strict=True)))
            yield LifeRow(record, bound == BELOW if bound else ended, bound == BELOW or word in left)

    def _plain_times(self, batch: CellBatch, role: str) -> list[str]:
        """A cell that is no number stays as it is, to be refused only if its row needs it."""
        cells, row_units = batch.cells[role], batch.cells.get("unit", ())
        # Where no header names a unit, both columns take the first that the times do.
        self._times[role].wanted = self._times["time"].wanted or self._times[role].wanted
        read = self._times[role].read(batch.lines, cells, row_units)
        for line, cell, measure in zip(batch.lines, cells, read, strict=True):
            if isinstance(measure, str) and (parts_of(cell).unit or (row_units and shapes.has_digit(cell))):
                raise self._table.error(measure, line, role)
        return [str(one.number) if isinstance(one, Measure) else cell for cell, one in zip(cells, read, strict=True)]

    def _events(self, lines: Sequence[int], cells: Sequence[str]) -> list[bool | None]:
        known = {word: self._meanings.get(words.word_key(word)) for word in set(cells)}
        for line, word in zip(lines, cells, strict=True) if None in known.values() else ():
            if known[word] is None:
                self._unknown[word] += 1
                self._first_lines.setdefault(word, line)
        # A word that will be asked about is meanwhile taken as censored, which needs the least of its row.
        return [known[word] or False for word in cells]

    def _ask_about_words(self) -> None:
        described = {
            word: f"{quoted(word) if word else 'an empty cell'} ({counted(rows, 'row')})"
            for word, rows in self._unknown.items()
        }
        if any(word.isdigit() and int(word[:9]) > 2 for word in self._unknown) and "event" not in self._chosen:
            problem = f"Column {self._table.label('event')} seems to count units. Put failed units and surviving units"
            way_out = Message(" in separate rows, each with its event and its count, or give ", choose_column("event"))
            raise self._table.source.error(Message(problem, way_out, "."))
        if len(described) > _MOST_QUESTIONS:
            problem = f"Many events are not understood: {listing(described.values())}. Name the right column with "
            meanings = Message(
                ", or say what each word means with ", Setting("fail_words"), " or ", Setting("censored_words")
            )
            raise self._table.source.error(Message(problem, choose_column("event"), meanings, "."))
        for word, text in described.items():
            self._table.source.doubt(
                "event-word",
                f"What does {text} mean as an event?",
                Answer("The unit failed at that time", (Setting("fail_words", word),)),
                Answer("The unit was still working", (Setting("censored_words", word),)),
                line=self._first_lines[word],
                must_choose=True,
            )


def _doubt_count(table: Table) -> bool:
    """Question a column that was guessed to be the count, and say whether it is in doubt."""
    head, place = table.head, table.columns["count"]
    steps = shapes.steps_of(shapes.rough_numbers(head.sample[place]))
    if shapes.has_unit(head.title(place)):
        sign = "has a unit of measure"
    elif (len(steps) >= 3 and set(steps) == {1}) or (len(steps) >= _LONG_RISE - 1 and min(steps) > 0):
        sign = "only rises, like a row number or a running total"
    else:
        return False
    table.source.doubt(
        "count-column",
        f"Column {head.label(place)} {sign}. Is it the number of units in each row?",
        Answer("No, each row is one unit", (choose_column("count", ""),)),
        Answer("Yes", (head.choose("count", place),)),
    )
    return True
