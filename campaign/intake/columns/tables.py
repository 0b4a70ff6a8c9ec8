"""A table's header and cells, whatever format it was saved in."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, islice
from typing import TypeVar

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted, storable
from campaign.intake.batches import BATCH_ROWS
from campaign.intake.columns.head import Head, Row
from campaign.intake.columns.headers import Layout, choose_column
from campaign.intake.columns.top import find_top, first_filled
from campaign.intake.columns.words import is_total
from campaign.intake.decoding import Text
from campaign.intake.readings import LineRanges, Reading, one_or_more

_DEFUSED_FORMULA = re.compile(r"^'(?=[=+\-@])")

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
    A layout may read only some of the rows. Then `lines_of_others` has the lines of the rest, and `varying` the columns
    that are not the same in all of the table's rows.
    `last_line` is the last that has been met, and `lines_left_out` those that are known to hold no trial.
    """

    def __init__(
        self, text: Text, rows: Callable[[], Iterator[Row]], layout: Layout, reading: Reading, separator: str = ""
    ) -> None:
        self.source, self.text, self.separator, self._rows = text.source, text, separator, rows
        self.sheet, self.other_sheets = "", list[str]()
        self.is_one_record = False
        self.notes: list[str] = []
        self.failures_left_out = 0
        if not (filled := list(first_filled(rows()))):
            raise self.source.error("There is no table in the file.")
        self.above, self._heading, self.header, below = find_top(self.source, filled, layout, reading)
        self._repeats = [[cell.strip() for cell in cells] for _, cells in self._heading]
        self._width = len(self.header) or max(len(cells) for _, cells in filled)
        self._lines_chosen = reading.lines is not None
        self.lines = LineRanges(reading.lines or f"{(below or filled[-1:])[0][0]}-")
        if self._lines_chosen:
            self.notes.append(f"Only these lines were read: {reading.lines}.")
        self.first_rows = [row for row in below if row[0] in self.lines]
        self.head = Head(self.source, self.header, self._sample(below))
        for choice in map(str, one_or_more(reading.ignore)):
            self.head.ignored.update(found := self.head.matches(choice.strip()))
            self.notes += [] if found else [f"There is no column {quoted(choice)} to ignore."]
        self._is_own = layout.select(self.head, self.lines, self._data_rows)
        self.lines_of_others, self.lines_left_out, self.varying = set[int](), set[int](), set[int]()
        if is_own := self._is_own:
            self._survey(is_own)
            self.head.sample = self._sample(first_filled(row for row in self._data_rows() if is_own(row[1])))
        self.last_line = max(self.lines_of_others, default=0)
        layout.assign(self.head)
        self.columns = self.head.columns
        self.extra_roles = layout.found_by_extra_headers(self.header, self.columns)

    def _survey(self, is_own: Callable[[Sequence[str]], bool]) -> None:
        first: list[str] = []
        for line, cells in self._data_rows():
            first = first or cells
            self.varying.update(at for at, cell in enumerate(cells) if cell.strip() != first[at].strip())
            if not is_own(cells):
                self.lines_of_others.add(line)

    def _sample(self, rows: Iterable[Row]) -> list[list[str]]:
        data = [(line, cells) for line, cells in rows if self._is_data(cells)]
        data = [(line, cells) for line, cells in data if line in self.lines] or data
        # A row of totals would hide what the columns hold.
        data = [(line, cells) for line, cells in data if not is_total(cells[0])] or data
        return [[cells[at].strip() if at < len(cells) else "" for _, cells in data] for at in range(self._width)]

    def cells_at(self, batch: CellBatch, place: int) -> Sequence[str]:
        if place in batch.unused:
            return batch.unused[place]
        role = next(role for role in self.columns if place in self.head.places(role))
        return batch.all_of(role)[self.head.places(role).index(place)]

    def texts_among_numbers(self, place: int) -> Collection[str] | None:
        """Of a workbook's column that has true numbers, the texts that look like one. A text file cannot tell."""
        return None

    def commented_lines(self) -> Collection[int]:
        """Those in which a workbook has a comment on some cell."""
        return ()

    def only_lines(self, *, without: Iterable[int] = ()) -> Setting:
        """The setting that reads the table's lines, less some. Use it once all rows have been met."""
        gaps = {*without, *self.lines_left_out} - self.lines_of_others
        return Setting("lines", self.lines.without(gaps, self.last_line))

    def heading(self, role: str) -> str:
        return self.header[self.columns[role]] if self.header else ""

    def label(self, role: str) -> str:
        """The column as a message names it."""
        return self.head.label(self.columns[role])

    def error(self, problem: str, line: int, role: str) -> InvalidInputError:
        return self.source.error(problem, line, self.label(role) if role in self.columns else None)

    def _body(self) -> Iterator[Row]:
        rows = self._rows()
        if self._heading:
            next(row for row in rows if row == self._heading[0])
        if self._heading[1:]:
            rows = (row for row in rows if row != self._heading[1])
        return (row for row in rows if row[0] in self.lines) if self._lines_chosen else rows

    def _data_rows(self) -> Iterator[Row]:
        return ((line, self._fitted(line, cells)) for line, cells in self._body() if self._is_data(cells))

    def batches(self) -> Iterator[CellBatch]:
        is_own = self._is_own
        rows = (row for row in self._data_rows() if is_own(row[1])) if is_own else self._body()
        used = self.head.used()
        while chunk := list(islice(rows, BATCH_ROWS)):
            lines, records = zip(*chunk, strict=True)
            self.last_line = max(self.last_line, lines[-1])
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
            # One column shows cheaply whether any row could be empty, or the header again.
            place = next(iter(self.columns.values()), 0)
            sample = next(iter(cells.values()), None) or _trimmed(by_column[place])
            if "" in sample or (self._repeats and self._repeats[0][place] in sample) or self._heading[1:]:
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
                        'A cell with only a quote (") joins this row to later rows. If the quote means "same as '
                        'above", write the value instead.',
                        line,
                    )

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        if any(map(str.strip, cells[self._width :])):
            raise self.source.error(
                f"The row has {len(cells)} cells, but the table has {self._width} columns. Put quotes around any cell "
                "that holds the separator.",
                line,
            )
        return cells[: self._width] + [""] * (self._width - len(cells))

    def _is_data(self, cells: Sequence[str]) -> bool:
        """Not an empty row, nor the header again where two files were joined."""
        trimmed = [cell.strip().lstrip("\ufeff") for cell in cells]
        return any(trimmed) and trimmed not in self._repeats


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
