"""Rows of CSV, TSV and their like."""

import csv
import re
from collections.abc import Iterator
from typing import TextIO

from campaign.basics.text import MAX_TEXT_LENGTH
from campaign.intake.decoding import Text

# Where two fit equally well the comma loses, since it may be a decimal mark.
SEPARATORS = "\t;|,"
MAX_LINE_LENGTH = 4 * MAX_TEXT_LENGTH

Row = tuple[int, list[str]]


def declared_separator(text: Text) -> str | None:
    """The `sep=;` line that Excel reads."""
    declared = re.match(r'"?sep=([^\w"\n])"?\n', text.start(), re.IGNORECASE)
    return declared[1] if declared else None


def rows(text: Text, separator: str) -> Iterator[Row]:
    """Each row with the line on which it starts."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_TEXT_LENGTH))
    with text.open() as file:
        # Strict, because a quote that is never closed would otherwise swallow the rows after it.
        reader = csv.reader(_lines(text, file, separator), delimiter=separator, skipinitialspace=True, strict=True)
        line = 1
        try:
            for cells in reader:
                yield line, cells
                line = reader.line_num + 1
        except csv.Error as error:
            problem = "A quote is not closed, or has text after it. Inside a quoted cell, write a quote twice."
            if "limit" in str(error):
                problem = f"A cell is over the limit of {MAX_TEXT_LENGTH:,} characters, or a quote is not closed."
            raise text.source.error(problem, line) from None


def _lines(text: Text, file: TextIO, separator: str) -> Iterator[str]:
    spaces_after_quote = re.compile(f'" +(?={re.escape(separator)}|$)')
    while line := file.readline(MAX_LINE_LENGTH):
        if len(line) == MAX_LINE_LENGTH:
            raise text.source.error(f"A line is over the limit of {MAX_LINE_LENGTH:,} characters. Is it a table?")
        yield spaces_after_quote.sub('"', line) if '" ' in line else line
