"""Dates under a header that is not known, in a log that has no column of times."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import repeat

from campaign.basics import dates, times
from campaign.basics.dates import DateOrder
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.intake.columns.date_orders import FIRST_PART
from campaign.intake.columns.head import Head
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.tables import CellBatch
from campaign.intake.columns.timestamps import timestamp_of
from campaign.intake.columns.words import in_english
from campaign.intake.doubts import Answer
from campaign.intake.memory import layout_key
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_ISO = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?Z?)?", re.ASCII)
_NUMBER = re.compile(r"[+-]?\d*[.,]?\d+")


@dataclass
class _Dates:
    """A column of dates under one order of day and month. `latest` has each object's last one."""

    place: int
    order: DateOrder | None
    earliest: int | None = None
    latest: dict[str, int] = field(default_factory=dict)
    goes_back: bool = False

    def add(self, names: Sequence[str], cells: Sequence[str]) -> None:
        rows: Sequence[int] = range(len(cells))
        if _ISO.fullmatch(cells[0]) and list(cells) == sorted(cells):
            # Such text sorts as its dates do, so each object's first and last row tell all.
            last, first = dict(zip(names, rows, strict=True)), dict(zip(names[::-1], rows[::-1], strict=True))
            rows = sorted({*first.values(), *last.values()})
        known = {cell: instant_of(cell, self.order) for cell in {cells[row] for row in rows}}
        for row in rows:
            if (at := known[cells[row]]) is not None:
                self.goes_back |= at < self.latest.get(names[row], at)
                self.latest[names[row]] = at
                self.earliest = at if self.earliest is None else min(at, self.earliest)


class UnusedDates:
    def __init__(self, head: Head, reading: TrialReading, needs: Needs) -> None:
        self._head, self._needs = head, needs
        undated = "time" not in head.columns and "time" not in reading.choices()
        self._columns = [
            _Dates(place, order)
            for place in (head.free() if undated else ())
            for order in orders_of(head, place, reading)
        ]
        self._has_event = False

    def watch(self, batch: CellBatch, has_failure: bool) -> None:
        self._has_event |= has_failure or any(batch.cells.get("fix", ()))
        for column in self._columns:
            if not column.goes_back or self._needs.last_trial is not None:
                names = batch.cells.get("object") or list(repeat("", len(batch.lines)))
                column.add(names, batch.unused[column.place])

    def ask(self) -> None:
        head = self._head
        stored_undated = layout_key(head.header) in self._needs.recalled.undated_layouts
        # Undated rows are hard to know again, so a new layout is settled now if that costs no further attempt.
        asking_anyway = bool(head.source.doubts) and not (stored_undated or self._imported_before())
        mattering = dict.fromkeys(column.place for column in self._columns if asking_anyway or self._matters(column))
        if not mattering:
            return
        answers = []
        for column in (column for column in self._columns if column.place in mattering):
            text, settings = f"Column {head.label(column.place)}", [choose_column("time", head.choice(column.place))]
            if column.order and sum(other.place == column.place for other in self._columns) > 1:
                text += f", with the {FIRST_PART[column.order]} first"
                settings.append(Setting("date_order", column.order))
            answers.append(Answer(text, tuple(settings)))
        ignore = tuple(Setting("ignore", head.choice(place)) for place in mattering)
        undated = Answer("No column: add the trials after any stored trials, in file order", ignore)
        question = (
            "No column was recognised as the time, but the file has dates that could change the order or the series "
            "of the trials."
        )
        if stored_undated:
            question += (
                " A file with this header was imported without its dates. If you use the dates now, the same rows "
                "may be counted twice."
            )
        answers.insert(0 if stored_undated else len(answers), undated)
        head.source.doubt("unused-dates", f"{question} Which column says when the trials were run?", *answers)

    def _matters(self, column: _Dates) -> bool:
        """Passes may change places with each other, but not with a failure or a fix."""
        if column.goes_back and self._has_event:
            return True
        stored = [self._needs.last_event, self._needs.last_trial if self._has_event else None]
        before_record = column.earliest is not None and any(at is not None and column.earliest < at for at in stored)
        # A file that was imported before would be compared with its own trials.
        return before_record and not self._imported_before()

    def _imported_before(self) -> bool:
        return bool(self._needs.digests) and self._head.source.digest() in self._needs.digests


def orders_of(head: Head, place: int, reading: TrialReading) -> list[DateOrder | None]:
    """Each order under which the column's first cells are dates in the past."""
    filled = list(filter(None, head.sample[place]))
    # A word in the last row, such as "Total", is asked about elsewhere.
    cells = set(filled if re.search(r"\d", "".join(filled[-1:])) else filled[:-1])
    if all(map(_NUMBER.fullmatch, cells)) or not all(
        re.search(r"\d\D+\d", cell) or re.search(r"\d{4}", cell) for cell in cells
    ):
        return []
    orders: list[DateOrder | None] = [reading.date_order] if reading.date_order else ["dmy", "mdy"]
    readings = {order: [instant_of(cell, order) for cell in cells] for order in orders}
    fitting = [order for order, found in readings.items() if 5 * found.count(None) <= len(found)]
    return fitting[:1] if len(fitting) > 1 and readings["dmy"] == readings["mdy"] else fitting


def instant_of(cell: str, order: DateOrder | None) -> int | None:
    """None for what is no date, or a date to come, such as that of the next calibration."""
    if len(cell) > 60 or cell.strip().isdigit():
        return None
    try:
        stated = dates.parse(in_english(cell.strip()), order)
        at = timestamp_of(stated).at if 1970 < stated.year < 9000 else None
    except InvalidInputError:
        return None
    return at if at is not None and at <= times.now() + times.DAY else None
