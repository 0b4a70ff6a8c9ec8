"""The one reader of tables, whatever format they were saved in."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import compress, islice
from typing import Literal

from campaign.basics.dates import DateOrder
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import listing, quoted, storable
from campaign.basics.values import one_of
from campaign.intake import delimited, jsonstream, jsontable, workbook
from campaign.intake.decoding import Text, decoded
from campaign.intake.delimited import Row
from campaign.intake.headers import Layout
from campaign.intake.sources import Source

BATCH_ROWS = 5_000
# The header must be among this many rows that are not empty.
HEADER_SEARCH = 100

_DEFUSED_FORMULA = re.compile(r"^'(?=[=+\-@])")


@dataclass(frozen=True)
class Reading:
    """How to read a table, where the file alone does not say.

    `columns` maps a role to a header, to a column's number from 1, or to "" for no column.
    """

    columns: Mapping[str, str | int] | None = None
    sheet: str | None = None
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: DateOrder | None = None

    def __post_init__(self) -> None:
        one_of(self.decimal, "decimal mark", None, "point", "comma")
        one_of(self.date_order, "date order", None, "dmy", "mdy")

    def choices(self) -> dict[str, str]:
        return {role.strip().lower(): str(choice).strip() for role, choice in (self.columns or {}).items()}


@dataclass(frozen=True)
class Batch:
    """Some rows, as each role's trimmed cells. `unused` has the other columns as they are, by place."""

    lines: Sequence[int]
    cells: dict[str, list[str]]
    unused: Mapping[int, Sequence[str]]

    def only(self, keep: Sequence[object]) -> "Batch":
        cells = {role: list(compress(column, keep)) for role, column in self.cells.items()}
        unused = {place: list(compress(column, keep)) for place, column in self.unused.items()}
        return Batch(list(compress(self.lines, keep)), cells, unused)


class Table:
    """`above` holds the title rows, and `columns` each role's place in `header`, which is empty if there is none."""

    def __init__(self, text: Text, rows: Callable[[], Iterator[Row]], layout: Layout, separator: str = "") -> None:
        self.source, self.text, self.separator, self._rows = text.source, text, separator, rows
        self.other_sheets: list[str] = []
        head = list(_filled(rows()))
        if not head:
            raise self.source.error("There is no table in the file.")
        cells = [cells for _, cells in head]
        place = layout.header_among(cells)
        if place is None:
            # With no name to go by, the first full row is shown as the header in the refusal that follows.
            place = next(index for index, row in enumerate(cells) if len(row) >= _usual_width(head)[1])
            bare_numbers = layout.lone and re.fullmatch(r"[\d\s.,+-]+(e[+-]?\d+)?", "".join(cells[0]), re.IGNORECASE)
            if layout.numbered or layout.is_data(cells, place) or bare_numbers:
                place = -1
        self.above = head[: max(place, 0)]
        self.header = [cell.strip() for cell in head[place][1]] if place >= 0 else []
        self._header_row = head[place] if place >= 0 else None
        self._width = len(self.header) or max(len(cells) for _, cells in head)
        self.columns = layout.assign(self.source, self.header, self._width)

    def heading(self, role: str) -> str:
        return self.header[self.columns[role]] if self.header else ""

    def label(self, role: str) -> str:
        """The column as a message names it."""
        return self.label_at(self.columns[role])

    def label_at(self, place: int) -> str:
        return quoted(self.header[place]) if self.header and self.header[place] else str(place + 1)

    def error(self, problem: object, line: int, role: str) -> InvalidInputError:
        return self.source.error(str(problem), line, self.label(role))

    def batches(self) -> Iterator[Batch]:
        rows = self._rows()
        if self._header_row is not None:
            next(row for row in rows if row == self._header_row)
        while chunk := list(islice(rows, BATCH_ROWS)):
            lines, records = zip(*chunk, strict=True)
            if self.separator:
                # Only a row that spans lines can have swallowed others.
                suspects = chunk if lines[-1] - lines[0] >= len(lines) else chunk[-1:]
                delimited.refuse_ditto_marks(self.text, suspects, self.separator, self._width)
            if set(map(len, records)) != {self._width}:
                records = tuple(self._fitted(line, cells) for line, cells in chunk)
            by_column = list(zip(*records, strict=True))
            unused = {place: column for place, column in enumerate(by_column) if place not in self.columns.values()}
            batch = Batch(lines, {role: _trimmed(by_column[place]) for role, place in self.columns.items()}, unused)
            role, sample = next(iter(batch.cells.items()))
            if "" in sample or self.heading(role) in sample:
                batch = batch.only([self._is_data(cells) for cells in records])
            if batch.lines:
                yield batch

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


@contextmanager
def opened(source: Source, layout: Layout, reading: Reading) -> Iterator[Table]:
    if workbook.is_workbook(source):
        with workbook.sheets_as_csv(source, reading.sheet) as sheets:
            texts = {name: Text(sheet, "utf-8") for name, sheet in sheets.items()}
            text = texts.pop(_only_sheet(source, texts, layout))
            table = Table(text, partial(delimited.rows, text, ","), layout)
            table.other_sheets = list(texts)
            yield table
    else:
        yield from_text(decoded(source, reading.encoding), layout)


def _only_sheet(source: Source, sheets: dict[str, Text], layout: Layout) -> str:
    """The one sheet that could hold the table. Notes and summaries beside it are passed over."""
    heads = {name: [cells for _, cells in _filled(delimited.rows(text, ","))] for name, text in sheets.items()}
    fitting = [name for name, head in heads.items() if layout.header_among(head) is not None]
    # A log may go on, with no header, on another sheet of its width.
    widths = {len(heads[name][0]) for name in fitting}
    fitting += [
        name
        for name, head in heads.items()
        if name not in fitting and head and len(head[0]) in widths and layout.is_data(head, 0)
    ]
    if len(names := fitting or list(sheets)) > 1:
        raise source.error(f"The table could be on {listing(map(quoted, names), 12)}. Choose one with --sheet.")
    return names[0]


def from_text(text: Text, layout: Layout) -> Table:
    if jsonstream.looks_like_json(text):
        return Table(text, partial(jsontable.rows, text), layout)

    def rank(separator: str) -> tuple[object, ...]:
        head: list[Row] = []
        with suppress(InvalidInputError):  # the wrong separator makes quotes look misplaced
            head.extend(_filled(delimited.rows(text, separator)))
        alike, width = _usual_width(head)
        fit, header_width = max(((layout.fit(cells), len(cells)) for _, cells in head), default=((0, 0), 0))
        return fit, bool(fit[0]) and header_width >= width, width > 1, alike

    separator = delimited.declared_separator(text) or max(delimited.SEPARATORS, key=rank)
    return Table(text, partial(delimited.rows, text, separator), layout, separator)


def _filled(rows: Iterator[Row]) -> Iterator[Row]:
    return islice((row for row in rows if any(map(str.strip, row[1]))), HEADER_SEARCH)


def _usual_width(head: list[Row]) -> tuple[int, int]:
    """How many rows have the commonest number of cells, and that number."""
    return max(((alike, width) for width, alike in Counter(len(cells) for _, cells in head).items()), default=(0, 0))


def _trimmed(column: Sequence[str]) -> list[str]:
    cells = list(map(str.strip, column))
    joined = "".join(cells)
    if joined.isprintable() and "'" not in joined and unicodedata.is_normalized("NFC", joined):
        return cells
    cells = [unicodedata.normalize("NFC", cell) for cell in cells]
    return [_DEFUSED_FORMULA.sub("", storable(cell.strip("\0\ufeff\u200b").strip())) for cell in cells]
