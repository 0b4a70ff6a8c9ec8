"""The columns of a log whose meaning was not read: which of them may matter, and what tells another file from this."""

import re
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import compress
from zlib import crc32

from campaign.basics.text import listing
from campaign.intake import blank_sheets
from campaign.intake.columns import measures, outcomes, shapes, units
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.needs import Needs
from campaign.rules.trials.units import unit_key

_MOST_MARKED = 20
# A spreadsheet rewrites these when it saves.
_DATE_OR_TIME = re.compile(r"\d+[./-]\w+[./-]\d+|\d:\d\d")


class UnreadColumns:
    """A watcher of the columns with no role, and of the `remarks`, which are stored but not understood.

    `places` has those on which the result may depend.
    """

    def __init__(self, table: Table, needs: Needs, read: Collection[int] = ()) -> None:
        self._table, self._needs, self.places = table, needs, set[int]()
        # Our own sheet has columns for a failure's mode and its fix, so a remark there is only that.
        minds_remarks = needs.duration_unit and not blank_sheets.is_one(table.header)
        self.remarks = table.head.places("note") if minds_remarks else []
        self._first_cells: dict[int, str | None] = {place: None for place in table.head.spare() if place not in read}
        self._ends: list[CellBatch] = []
        self._marks_at_ends: dict[int, set[str]] = {}

    def watch(self, batch: CellBatch) -> None:
        self._ends = [*self._ends[:1], batch]
        for place in self._first_cells.keys() - self.places:
            cells = batch.unused[place]
            if (first := self._first_cells[place]) is None:
                first = self._first_cells[place] = cells[0].strip()
                self.places.update([place] if self._may_offset_the_measure(place, first) else ())
            # In a programme's sheet, a requirement may have only one row. What is empty there is another's.
            if (first and place in self._table.varying) or any(cell.strip() != first for cell in set(cells)):
                self.places.add(place)

    def _may_offset_the_measure(self, place: int, cell: str) -> bool:
        """A tare, or the hours that a chamber stood still, can be the same in every row."""
        needs, title = self._needs, self._table.head.title(place)
        wanted = needs.limits.unit if needs.limits else needs.duration_unit
        if not wanted or not (sizes := units.sizes(measures.unit_shown(title, [cell], wanted), wanted)):
            return False
        number = measures.figures([cell])[0]
        limits = [float(limit) for limit in (needs.limits or ())[:2] if isinstance(limit, Decimal)]
        if not number or shapes.has_word(title, "signs.limit"):
            return False
        return number * float(sizes[0] / sizes[1]) not in limits

    def watch_remarks(self, rows: ReadRows) -> None:
        """A unit may pass at the end of a long run, and only the remark say that it was repaired on the way."""
        for place in self.remarks:
            cells = self._table.cells_at(rows.batch, place)
            # What every row says is a condition of the test.
            is_condition = len(cells) > 1 and len(set(cells)) == 1
            said = () if is_condition or place in self.places else set(compress(cells, rows.passed))
            if any(shapes.words_of(cell) and not outcomes.is_pass(cell) for cell in said):
                self.places.add(place)

    def notes(self, unread: Collection[int]) -> list[str]:
        """Say why a column that has a role is among the `unread`."""
        labels = listing(self._table.head.label(place) for place in self.remarks if place in unread)
        advice = (
            "The import stores them, but cannot understand them. Check that no remark reports a failure or a repair."
        )
        return [f"Some passes have remarks in column {labels}. {advice}"] if labels else []

    def marks(self) -> dict[str, list[str]]:
        """For some columns, a digest of the first and the last cell. A log that has grown still has one of them."""
        head, found = self._table.head, {}
        for place in [*head.places("serial"), *head.places("lot"), *self._first_cells][:_MOST_MARKED]:
            cells = self._cells_at_ends(place)
            if cells and not _DATE_OR_TIME.search(cells[0]):
                found[head.name(place)] = [_mark(cells[0]), _mark(cells[-1])]
        return found

    def column_lacking(self, marks: Mapping[str, Sequence[str]]) -> int | None:
        """A column that has neither of another file's `marks`, so that the two are not the same log."""
        for name, own in marks.items():
            if (place := self._place_of.get(name)) is not None:
                if place not in self._marks_at_ends:
                    self._marks_at_ends[place] = set(map(_mark, set(self._cells_at_ends(place))))
                if (held := self._marks_at_ends[place]) and held.isdisjoint(own):
                    return place
        return None

    @cached_property
    def _place_of(self) -> dict[str, int]:
        head = self._table.head
        return {head.name(place): place for place in range(len(head.sample))}

    def _cells_at_ends(self, place: int) -> list[str]:
        return [cell for batch in self._ends for cell in self._table.cells_at(batch, place) if cell.strip()]


def _mark(cell: str) -> str:
    number = shapes.rough_number(re.sub(r"([.,]\d*?)0+$", r"\1", cell.strip()))
    return f"{crc32((unit_key(cell) if number is None else f'{number:.12g}').encode(errors='replace')):08x}"
