"""A table's header and cells, whatever format it was saved in."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, islice
from typing import TypeVar

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message
from campaign.basics.text import listing, quoted, storable
from campaign.intake.batches import BATCH_ROWS
from campaign.intake.columns.head import Head
from campaign.intake.columns.headers import Layout, choose_column
from campaign.intake.columns.words import is_total
from campaign.intake.decoding import Text
from campaign.intake.readings import LineRanges, Reading, one_or_more

# The header must be among this many rows that are not empty.
HEADER_SEARCH = 100

_DEFUSED_FORMULA = re.compile(r"^'(?=[=+\-@])")

# The line on which a row starts, and its cells.
Row = tuple[int, list[str]]
_Cell = TypeVar("_Cell")


@dataclass(frozen=True)
class CellBatch:
    """Some rows, as each role's trimmed cells. `unused` has the other columns as they are, by place.

    `further` has the other columns of a role that has several.
    """

    lines: Sequence[int]
    cells: dict[str, list[str]]
    unused: Mapping[int, Sequence[str]]
    further: Mapping[str, list[list[str]]] = field(default_factory=dict)

    def only(self, keep: Sequence[object]) -> "CellBatch":
        return self.picked(list(compress(range(len(self.lines)), keep)))

    def picked(self, rows: Sequence[int]) -> "CellBatch":
        def pick(column: Sequence[_Cell]) -> list[_Cell]:
            return list(map(column.__getitem__, rows))

        return CellBatch(
            pick(self.lines),
            {role: pick(column) for role, column in self.cells.items()},
            {place: pick(column) for place, column in self.unused.items()},
            {role: list(map(pick, columns)) for role, columns in self.further.items()},
        )

    def all_of(self, role: str) -> list[list[str]]:
        """Each column of a role that may have several."""
        return [self.cells[role], *self.further.get(role, [])] if role in self.cells else []


class Table:
    """An open table.

    `above` holds the title rows, and `columns` each role's place in `header`, which is empty if there is none.
    """

    def __init__(
        self, text: Text, rows: Callable[[], Iterator[Row]], layout: Layout, reading: Reading, separator: str = ""
    ) -> None:
        self.source, self.text, self.separator, self._rows = text.source, text, separator, rows
        self.other_sheets: list[str] = []
        self.is_one_record = False
        self.notes: list[str] = []
        top = list(first_filled(rows()))
        if not top:
            raise self.source.error("There is no table in the file.")
        place = _header_place(top, layout)
        self.above = top[: max(place, 0)]
        self.header = [cell.strip() for cell in top[place][1]] if place >= 0 else []
        self._header_row = top[place] if place >= 0 else None
        self._width = len(self.header) or max(len(cells) for _, cells in top)
        self._lines_chosen = reading.lines is not None
        self.lines = LineRanges(reading.lines or f"{top[min(place + 1, len(top) - 1)][0]}-")
        if self._lines_chosen:
            self.notes.append(f"Only lines {reading.lines} were read.")
        self.first_rows = [row for row in top[place + 1 :] if row[0] in self.lines]
        self.head = Head(self.source, self.header, self._sample(top[place + 1 :]))
        for choice in map(str, one_or_more(reading.ignore)):
            self.head.ignored.update(found := self.head.matches(choice.strip()))
            self.notes += [] if found else [f"There is no column {quoted(choice)} to ignore."]
        layout.assign(self.head)
        self.columns = self.head.columns
        self.extra_roles = layout.found_by_extra_headers(self.header, self.columns)

    def _sample(self, rows: list[Row]) -> list[list[str]]:
        data = [(line, cells) for line, cells in rows if self._is_data(cells)]
        data = [(line, cells) for line, cells in data if line in self.lines] or data
        # A row of totals would hide what the columns hold.
        data = [(line, cells) for line, cells in data if not is_total(cells[0])] or data
        return [[cells[at].strip() if at < len(cells) else "" for _, cells in data] for at in range(self._width)]

    def cells_at(self, batch: CellBatch, place: int) -> Sequence[str]:
        role = next((role for role in self.columns if place in self.head.places(role)), None)
        return batch.all_of(role)[self.head.places(role).index(place)] if role else batch.unused[place]

    def heading(self, role: str) -> str:
        return self.header[self.columns[role]] if self.header else ""

    def label(self, role: str) -> str:
        """The column as a message names it."""
        return self.head.label(self.columns[role])

    def error(self, problem: str, line: int, role: str) -> InvalidInputError:
        return self.source.error(problem, line, self.label(role) if role in self.columns else None)

    def batches(self) -> Iterator[CellBatch]:
        rows = self._rows()
        if self._header_row is not None:
            next(row for row in rows if row == self._header_row)
        if self._lines_chosen:
            rows = (row for row in rows if row[0] in self.lines)
        used = self.head.used()
        while chunk := list(islice(rows, BATCH_ROWS)):
            lines, records = zip(*chunk, strict=True)
            if self.separator:
                # Only a row that spans lines can have swallowed others.
                suspects = chunk if lines[-1] - lines[0] >= len(lines) else chunk[-1:]
                self._refuse_ditto_marks(suspects)
            if set(map(len, records)) != {self._width}:
                records = tuple(self._fitted(line, cells) for line, cells in chunk)
            by_column = list(zip(*records, strict=True))
            unused = {place: column for place, column in enumerate(by_column) if place not in used}
            cells = {role: _trimmed(by_column[place]) for role, place in self.columns.items()}
            further = {role: [_trimmed(by_column[at]) for at in places] for role, places in self.head.further.items()}
            batch = CellBatch(lines, cells, unused, further)
            role, sample = next(iter(batch.cells.items()))
            if "" in sample or self.heading(role) in sample:
                batch = batch.only([self._is_data(cells) for cells in records])
            if batch.lines:
                yield batch

    def _refuse_ditto_marks(self, rows: list[Row]) -> None:
        """Two cells that are a lone quote make one cell of everything between them."""
        separator, edges = self.separator, (self.separator, "\n")
        for line, cells in rows:
            for cell in (cell.strip(" ") for cell in cells if "\n" in cell and separator in cell):
                if cell.startswith(edges) and cell.endswith(edges) and cell.count(separator) >= self._width - 1:
                    raise self.source.error(
                        'A lone quote (") joins this row to later ones. If it is a ditto mark, write the value out.',
                        line,
                    )

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        if any(map(str.strip, cells[self._width :])):
            raise self.source.error(
                f"The row has {len(cells)} cells and the table {self._width} columns. Put quotes around any cell "
                "that holds the separator.",
                line,
            )
        return cells[: self._width] + [""] * (self._width - len(cells))

    def _is_data(self, cells: Sequence[str]) -> bool:
        """Not an empty row, nor the header again where two files were joined."""
        trimmed = [cell.strip().lstrip("\ufeff") for cell in cells]
        return any(trimmed) and trimmed != self.header


def _header_place(top: list[Row], layout: Layout) -> int:
    """The place of the header among the `top` rows, or -1 if there is none."""
    cells = [cells for _, cells in top]
    if (place := layout.header_among(cells)) is not None:
        return place
    # With no name to go by, the first full row is taken for the header.
    place = next(index for index, row in enumerate(cells) if len(row) >= usual_width(top)[1])
    filled = [sum(map(bool, map(str.strip, row))) for row in cells]
    if not layout.numbered and filled[place] == 1 < max(filled) and not layout.is_data(cells, place):
        place = next(index for index, size in enumerate(filled) if size > 1)
    bare_numbers = layout.lone and re.fullmatch(r"[\d\s.,+-]+(e[+-]?\d+)?", "".join(cells[0]), re.IGNORECASE)
    return -1 if layout.numbered or layout.is_data(cells, place) or bare_numbers else place


def first_filled(rows: Iterator[Row]) -> Iterator[Row]:
    """The rows among which the header must be."""
    return islice((row for row in rows if any(map(str.strip, row[1]))), HEADER_SEARCH)


def usual_width(head: list[Row]) -> tuple[int, int]:
    """How many rows have the commonest number of cells, and that number."""
    return max(((alike, width) for width, alike in Counter(len(cells) for _, cells in head).items()), default=(0, 0))


def _trimmed(column: Sequence[str]) -> list[str]:
    cells = list(map(str.strip, column))
    joined = "".join(cells)
    if joined.isprintable() and "'" not in joined and unicodedata.is_normalized("NFC", joined):
        return cells
    cells = [unicodedata.normalize("NFC", cell) for cell in cells]
    return [_DEFUSED_FORMULA.sub("", storable(cell.strip("\0\ufeff\u200b").strip())) for cell in cells]


def unused_column_warnings(table: Table) -> tuple[str, ...]:
    """A misspelt header would otherwise change the result in silence."""
    unused = [table.head.label(place) for place in table.head.free() if table.head.title(place)]
    warning = Message(f"Columns not used: {listing(unused)}. To use one, give ", choose_column("ROLE"), ".")
    return (*table.notes, warning) if unused else tuple(table.notes)
