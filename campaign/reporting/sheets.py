"""Tables for people, as CSV or xlsx, in which users' text can never become a formula."""

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from types import NoneType
from typing import Any

from campaign.basics import times
from campaign.basics.errors import CampaignError

# A header, then its rows.
Sheet = Iterable[Sequence[object]]

SHEET_ROWS = 1_048_576
_CHUNK_ROWS = 2_000
# The start of a formula, after a NUL that stands for the start of a cell. No stored text holds a NUL.
_FORMULA = re.compile("\0 *[-=+@\t\r\n＝＋－＠]")


def write_csv(path: Path, sheet: Sheet, separator: str = ",") -> None:
    """With semicolons, numbers get a decimal comma."""
    # The byte-order mark tells Excel that it is UTF-8. Text is always quoted, since a spreadsheet that splits on
    # the other separator would otherwise find a new cell, and perhaps a formula, in the middle of a note.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        rows = iter(sheet)
        csv.writer(file, delimiter=separator).writerow(next(rows))
        writer = csv.writer(file, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC)
        while chunk := list(islice(rows, _CHUNK_ROWS)):
            columns = (_csv_column(column, separator == ";") for column in zip(*chunk, strict=True))
            writer.writerows(zip(*columns, strict=True))


def _csv_column(cells: Sequence[Any], decimal_comma: bool) -> Sequence[object]:
    """Most columns need no change, which is far quicker to see for all their cells at once."""
    kinds = set(map(type, cells)) - {NoneType}
    if kinds <= {date, datetime}:
        return [when and times.in_full(when) for when in cells]
    if kinds <= {int} or (kinds == {str} and not _FORMULA.search("\0" + "\0".join(filter(None, cells)))):
        return cells
    return [_csv_cell(value, decimal_comma) for value in cells]


def _csv_cell(value: object, decimal_comma: bool) -> object:
    if isinstance(value, float | Decimal) and decimal_comma:
        return str(value).replace(".", ",")
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(f"\0{value}") else value


def write_xlsx(path: Path, sheets: Mapping[str, Sheet]) -> None:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import XlsxWriterException

    try:
        with Workbook(str(path), {"constant_memory": True, "default_date_format": "yyyy-mm-dd hh:mm:ss"}) as book:
            bold, as_day = book.add_format({"bold": True}), book.add_format({"num_format": "yyyy-mm-dd"})
            for title, sheet in sheets.items():
                header, pages = _paged(sheet)
                for number, rows in enumerate(pages, 1):
                    page = book.add_worksheet(title if number == 1 else f"{title} {number}")
                    page.set_column(0, len(header) - 1, 18)
                    page.freeze_panes(1, 0)
                    page.write_row(0, 0, header, bold)
                    for index, row in enumerate(rows, 1):
                        for column, value in enumerate(row):
                            _write_cell(page, index, column, value, as_day)
    except XlsxWriterException as error:
        raise CampaignError(f"Cannot write the workbook: {error}. Check the disk, or export to .csv.") from None


def _paged(sheet: Sheet) -> tuple[Sequence[object], Iterator[Sheet]]:
    rows = iter(sheet)

    def pages() -> Iterator[Sheet]:
        yield islice(rows, SHEET_ROWS - 1)
        for first in rows:
            yield chain([first], islice(rows, SHEET_ROWS - 2))

    return next(rows), pages()


def as_plain_text(text: str) -> str:
    """XlsxWriter takes text between <r> and </r> for its own XML."""
    return f" {text}" if text.startswith("<r>") else text


def _write_cell(page: Any, row: int, column: int, value: object, as_day: Any) -> None:
    if isinstance(value, str):
        page.write_string(row, column, as_plain_text(value))
    elif isinstance(value, Decimal):
        # A cell that is a number would lose the digits that were typed.
        page.write_string(row, column, str(value))
    elif isinstance(value, datetime):
        page.write_datetime(row, column, times.localised(value).replace(tzinfo=None))
    elif isinstance(value, date):
        page.write_datetime(row, column, value, as_day)
    elif value is not None:
        page.write_number(row, column, value)
