"""A workbook that is read in slices keeps every row, once, on its own line."""

import csv
import io
import re
import zipfile
from datetime import date, timedelta
from pathlib import Path

import pytest
import xlsxwriter

from campaign.intake.formats import workbook, xlsx_slices

LOG = [
    [],
    ["", "object", "outcome"],
    *(["", f"unit-{number}", "pass"] for number in range(150)),
    *([] for _ in range(30)),
    *(["", "unit-0", "pass"] for _ in range(150)),
    ["left", "unit-1", "fail", "", "text with </row> in it"],
]
NOTES = [["bench-2"]]


def saved(**options):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, options) as book:
        for title, rows in {"Notes": NOTES, "Empty": [], "Log": LOG}.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return output.getvalue()


def with_sheets_edited(pattern, replacement):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(saved())) as original, zipfile.ZipFile(output, "w") as edited:
        for name in original.namelist():
            content = original.read(name)
            edited.writestr(name, re.sub(pattern, replacement, content) if "/sheet" in name else content)
    return output.getvalue()


def converted(path, show_units=False):
    files = workbook._convert(path, None, find_elapsed=False, show_units=show_units).files
    return {name: list(csv.reader(Path(file).read_text().splitlines())) for name, file in files.items()}


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_slices, "SLICE_BYTES", 1000)
    return tmp_path / "book.xlsx"


@pytest.mark.parametrize(
    "content",
    [saved(), saved(constant_memory=True), with_sheets_edited(rb"<(/?)(?=\w)", rb"<\1x:")],
    ids=["shared strings", "inline strings", "prefixed elements"],
)
def test_slices_add_up_to_the_sheets(book, content):
    book.write_bytes(content)
    assert len(xlsx_slices.sliced(book, ["Log"])[1]["Log"]) > 20
    assert converted(book) == {"Notes": NOTES, "Log": [row + [""] * (5 - len(row)) for row in LOG]}


def test_rows_that_do_not_say_their_place_are_all_kept(book):
    book.write_bytes(with_sheets_edited(rb' r="\w+"', b""))
    rows = [[cell for cell in row if cell] for row in converted(book)["Log"]]
    assert rows == [[cell for cell in row if cell] for row in LOG if row]


@pytest.mark.parametrize("date_1904", [False, True])
def test_slices_keep_dates_and_formats_beside_a_chart_sheet(book, date_1904):
    days = [date(2024, 1, 1) + timedelta(number) for number in range(100)]
    with xlsxwriter.Workbook(book, {"date_1904": date_1904, "default_date_format": "yyyy-mm-dd"}) as written:
        sheet, chart = written.add_worksheet("Log & more"), written.add_chart({"type": "line"})
        sheet.write_column(0, 0, days)
        sheet.write_column(0, 1, [0.25] * 100, written.add_format({"num_format": "0%"}))
        chart.add_series({"values": "='Log & more'!$B$1:$B$100"})
        written.add_chartsheet("Chart").set_chart(chart)
    assert xlsx_slices.sliced(book, ["Log & more", "Chart"])[0] != book
    assert converted(book, show_units=True) == {"Log & more": [[str(day), "25 %"] for day in days]}
