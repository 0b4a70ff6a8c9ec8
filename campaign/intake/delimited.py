"""Rows of CSV, TSV and their like."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, repeat
from operator import add, attrgetter
from typing import TextIO

from campaign.basics.text import MAX_TEXT_LENGTH
from campaign.intake.decoding import Text

# Where two fit equally well the comma loses, since it may be a decimal mark.
SEPARATORS = "\t;|,"
MAX_LINE_LENGTH = 4 * MAX_TEXT_LENGTH
_BLOCK_LENGTH = 2**16

Row = tuple[int, list[str]]


def declared_separator(text: Text) -> str | None:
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


def refuse_ditto_marks(text: Text, found: list[Row], separator: str, width: int) -> None:
    """Two cells that are a lone quote make one cell of everything between them."""
    edges = (separator, "\n")
    for line, cells in found:
        for cell in (cell.strip(" ") for cell in cells if "\n" in cell and separator in cell):
            if cell.startswith(edges) and cell.endswith(edges) and cell.count(separator) >= width - 1:
                raise text.source.error(
                    'A lone quote (") joins this row to later ones. If it is a ditto mark, write the value out.',
                    line,
                )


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
            raise text.source.error(f"A line is over the limit of {MAX_LINE_LENGTH:,} characters. Is it a table?")
        yield io.StringIO(spaces_after_quote.sub('"', block + rest))
