"""Rows of CSV, TSV and their like."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain, repeat
from operator import add, attrgetter
from typing import NamedTuple, TextIO

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import MAX_TEXT_LENGTH
from campaign.intake.columns.head import Row
from campaign.intake.columns.headers import Layout
from campaign.intake.columns.tables import Table
from campaign.intake.columns.top import first_filled, usual_width
from campaign.intake.decoding import InputFile, Text
from campaign.intake.readings import Reading

# Where two fit equally well the comma loses, since it may be a decimal mark.
SEPARATORS = "\t;|,"
MAX_LINE_LENGTH = 4 * MAX_TEXT_LENGTH
_BLOCK_LENGTH = 2**16


class _SeparatorFit(NamedTuple):
    """How well a separator splits the first rows. Earlier fields weigh more."""

    roles_named: tuple[int, int]
    header_spans_rows: bool
    several_columns: bool
    rows_of_usual_width: int


def detect(_file: InputFile) -> bool:
    """Any text may be a table, if only of one column."""
    return True


@contextmanager
def open_table(file: InputFile, layout: Layout, reading: Reading) -> Iterator[Table]:
    text = file.text
    separator = reading.separator_character() or _declared_separator(text) or _likeliest_separator(text, layout)
    yield Table(text, partial(rows, text, separator), layout, reading, separator)


def _likeliest_separator(text: Text, layout: Layout) -> str:
    """Spaces are taken only where nothing else makes a table, and they give every row the header's width."""
    fits = {separator: _fit(text, layout, separator) for separator in SEPARATORS}
    best = max(fits, key=fits.__getitem__)
    if fits[best].several_columns or fits[best].roles_named[0]:
        return best
    spaced = _fit(text, layout, " ")
    regular = spaced.several_columns and spaced.rows_of_usual_width == fits[best].rows_of_usual_width
    return " " if regular and spaced.header_spans_rows else best


def _fit(text: Text, layout: Layout, separator: str) -> _SeparatorFit:
    head: list[Row] = []
    with suppress(InvalidInputError):  # the wrong separator makes quotes look misplaced
        head.extend(first_filled(rows(text, separator)))
    alike, width = usual_width(head)
    named, header_width = max(((layout.fit(cells), len(cells)) for _, cells in head), default=((0, 0), 0))
    return _SeparatorFit(named, bool(named[0]) and header_width >= width, width > 1, alike)


def _declared_separator(text: Text) -> str | None:
    """The `sep=;` line that Excel reads."""
    declared = re.match(r'"?sep=([^\w"\n])"?\n', text.start(), re.IGNORECASE)
    return declared[1] if declared else None


def rows(text: Text, separator: str) -> Iterator[Row]:
    """Each row with the line on which it starts."""
    line = 1
    try:
        yield from _numbered(text, separator)
    except csv.Error as error:
        # Only now is it worth keeping track, to find where the faulty row starts.
        with suppress(csv.Error):
            for start, cells in _numbered(text, separator):
                line = start + 1 + sum(cell.count("\n") for cell in cells)
        problem = "A quote is not closed, or has text after it. Inside a quoted cell, write a quote twice."
        if "limit" in str(error):
            problem = f"A cell is over the limit of {MAX_TEXT_LENGTH:,} characters, or a quote is not closed."
        raise text.source.error(problem, line) from None


def _numbered(text: Text, separator: str) -> Iterator[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), MAX_TEXT_LENGTH))
    with text.open() as file:
        lines = chain.from_iterable(_blocks(text, file, separator))
        # Strict, because a quote that is never closed would otherwise swallow the rows after it.
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
        # Built from iterators alone, so that no Python code runs for each row.
        starts = map(add, map(attrgetter("line_num"), repeat(reader)), repeat(1))
        yield from zip(starts, reader, strict=False)


def _blocks(text: Text, file: TextIO, separator: str) -> Iterator[io.StringIO]:
    """Whole lines, many at a time."""
    spaces_after_quote = re.compile(f'" +(?={re.escape(separator)}|$)', re.MULTILINE)
    while block := file.read(_BLOCK_LENGTH):
        if len(rest := file.readline(MAX_LINE_LENGTH)) == MAX_LINE_LENGTH:
            raise text.source.error(
                f"A line is over the limit of {MAX_LINE_LENGTH:,} characters. Check that the file is a table."
            )
        yield io.StringIO(spaces_after_quote.sub('"', block + rest))
