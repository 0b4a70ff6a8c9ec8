"""An ordinary file reads the same however it was saved, and an ambiguous one is refused."""

import io
import json
import re
import zipfile
from datetime import UTC, datetime

import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

import campaign
from campaign import InvalidInputError
from campaign.cli.spelling import spelled

HEADER = ["time", "object", "outcome", "serial", "duration", "note"]
ROWS = [
    ["2026-03-01 09:00", "pump", "pass", "00601", "1.5", 'said "fine", twice'],
    ["2026-03-13 14:30", "pump", "fail", "00602", "1250.25", "two\nlines"],
]
# The tests' zone is two hours ahead of UTC in March.
EXPECTED = [
    (datetime(2026, 3, 1, 7, tzinfo=UTC), "pump", "pass", "00601", 1.5, 'said "fine", twice'),
    (datetime(2026, 3, 13, 12, 30, tzinfo=UTC), "pump", "fail", "00602", 1250.25, "two\nlines"),
]


def delimited(separator=",", rows=(HEADER, *ROWS)):
    def quote(cell):
        return '"' + cell.replace('"', '""') + '"' if set(cell) & {separator[0], '"', "\n"} else cell

    return "".join(separator.join(map(quote, row)) + "\n" for row in rows)


def xlsx(**sheets):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        for title, cells in sheets.items():
            sheet = book.add_worksheet(title)
            for place, value in cells.items():
                sheet.write(*place, value)
    return output.getvalue()


def typed_cells(top=0):
    rows = [HEADER, *([datetime.fromisoformat(row[0]), *row[1:4], float(row[4]), row[5]] for row in ROWS)]
    return {(top + down, top + across): value for down, row in enumerate(rows) for across, value in enumerate(row)}


def xls():
    book, output = xlwt.Workbook(), io.BytesIO()
    sheet, dated = book.add_sheet("Log"), xlwt.easyxf(num_format_str="YYYY-MM-DD hh:mm")
    for place, value in typed_cells().items():
        sheet.write(*place, value, *([dated] if isinstance(value, datetime) else []))
    book.save(output)
    return output.getvalue()


def ods():
    book, sheet, output = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Log"), io.BytesIO()
    for values in (HEADER, *ROWS):
        sheet.addElement(row := table.TableRow())
        for value in values:
            row.addElement(cell := table.TableCell(valuetype="string"))
            for line in value.split("\n"):
                cell.addElement(text.P(text=line))
    book.spreadsheet.addElement(sheet)
    book.write(output)
    return output.getvalue()


CSV, RECORDS = delimited(), [dict(zip(HEADER, row, strict=True)) for row in ROWS]
SAVED = {
    **{encoding: CSV.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32")},
    **{f"separator {separator!r}": delimited(separator) for separator in (";", "\t", "|", ", ")},
    "crlf": CSV.replace("\n", "\r\n"),
    "cr": CSV.replace("\n", "\r"),
    "spaces after quotes": CSV.replace('twice"', 'twice"  '),
    "decimal commas": delimited(";").replace("1.5", "1,5").replace("1250.25", "1.250,25"),
    "title and empty rows": "sep=,\nBench log\nDate:,today\n,,\n" + CSV.replace("\n2026-03-13", "\n \n,,\n2026-03-13"),
    "joined files": delimited(rows=[HEADER, ROWS[0], HEADER, ROWS[1]]),
    "synonyms": CSV.replace("object,outcome", " Unit ,PASS/FAIL").replace("pass", "OK ").replace("fail", "N.O.K."),
    "header says which": CSV.replace("outcome", "Failed?").replace("pass", "0").replace("fail,", "1.0,"),
    "day first": CSV.replace("2026-03-01", "01.03.2026").replace("2026-03-13", "13.03.2026"),
    "month first": CSV.replace("2026-03-01 09:00", "3/1/26 9:00 AM").replace("2026-03-13 14", "3/13/2026 14"),
    "own clock column": CSV.replace("time", "Date,Time (UTC)").replace(" 09:", ",07:").replace(" 14:", ",12:"),
    "zones": CSV.replace(" 09:00", "T07:00Z").replace(" 14:30", "T07:30:00-05:00"),
    "day numbers": CSV.replace("2026-03-01 09:00", "46082.375").replace("2026-03-13 14:30", "46094.6041667"),
    "json": json.dumps(RECORDS, indent=1),
    "json lines": "\n".join(map(json.dumps, RECORDS)),
    "json under a key": json.dumps({"rig": 2, "trials": RECORDS}),
    "json lists": json.dumps([HEADER, *ROWS]),
    "xlsx": xlsx(Notes={(0, 0): "About this log"}, Log=typed_cells(top=2)),
    "xls": xls(),
    "ods": ods(),
}


def stored(store):
    return [(t.at, t.object, t.outcome, t.serial, t.duration, t.note) for t in campaign.history(store, "c").trials]


@pytest.mark.parametrize("form", SAVED)
def test_it_reads_the_same_however_it_was_saved(load, store, form):
    load(SAVED[form], "log")
    assert stored(store) == EXPECTED


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Soupape à bille", "cp1252"), ("Kühler", "cp1252"), ("Насос", "cp1251"), ("НАСОС", "cp1251"),
     ("Резервний канал", "koi8-u"), ("Клапан", "cp866")],
)  # fmt: skip
def test_legacy_code_pages(load, name, encoding):
    result = load(f"object,outcome\n{name},pass\n".encode(encoding))
    assert result.added_objects == (name,)
    assert encoding in result.notes[0]


def test_an_encoding_can_be_named(load):
    content = "object,outcome\n予備ポンプの試験,pass\n".encode("cp932")
    with pytest.raises(InvalidInputError, match="`encoding='cp932'`"):
        load(content)
    assert load(content, encoding="cp932").added_objects == ("予備ポンプの試験",)


def test_a_file_with_no_header_keeps_its_first_row(load):
    assert load("pump;fail;1,5\npump;pass;2,5\n", columns={"object": 1, "outcome": 2}).failures == 1


def test_a_first_row_that_failed_is_not_taken_for_a_header_called_failed(load):
    for content in ("unit,failed\nunit,passed\n", "pump,failed\n"):
        with pytest.raises(InvalidInputError, match="No outcome column was found"):
            load(content, object="pump")
    assert load("object,passed\npump,fail\n").failures == 1


def test_other_sheets_are_named(load):
    assert "Sheets not used: 'Notes'" in " ".join(load(SAVED["xlsx"]).notes)


def test_standard_input(load, shell, target):
    assert shell.json(f"--db {target} import c -", stdin=CSV)["imported"] == 2


def zip_bomb():
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 2**26)
    return output.getvalue()


REFUSED = {
    r"line 3: .*'perhaps' \(2 rows\).*line 4: .*'meh'": "object,outcome\na,pass\na,perhaps\na,meh\na,perhaps\n",
    "'1'.*--pass": "object,outcome\na,1\n",
    "'1'.*--fail": "object,Passed (0 = yes)\na,1\n",
    "an empty cell": "object,outcome\na,\n",
    "--column outcome=": "object,status,result\na,ok,fail\n",
    "No outcome column was found": "a,pass\na,fail\n",
    "--object": "item type,outcome\nfan,pass\nfan,pass\n",
    "line 2: The object name is empty": "object,outcome\n,pass\n",
    "line 2: A quote is not closed": 'object,outcome,note\na,pass,"oops\na,fail,\n',
    "line 2: The row has 3 cells": "object,outcome\na,pass,fail\n",
    "line 1: There is a trial above": "a,fail,x\nobject,outcome,note\na,pass,\n",
    "line 2: .*--date-order dmy.*--date-order mdy": "date,object,outcome\n03/04/2026,a,pass\n",
    "'26-03-13'.*--date-order": "date,object,outcome\n26-03-13,a,pass\n",
    "mix day first": "date,object,outcome\n13/04/2026,a,pass\n04/13/2026,a,pass\n",
    "line 3.*2999-01-01.*more than a day in the future": "date,object,outcome\n2020-01-01,a,pass\n2999-01-01,a,pass\n",
    "--column clock=": "date,time,object,outcome\n2026-03-01,12.50,a,pass\n",
    "--order": "date,object,outcome\n2026-03-02,a,pass\n2026-03-02,a,fail\n2026-03-01,b,pass\n",
    "--decimal": 'object,outcome,count\na,pass,"1,000"\n',
    "like a row number": "count,object,outcome\n" + "".join(f"{n},a,pass\n" for n in range(1, 8)),
    "line 3: The text is not valid": "object,outcome\nÉtuve à côté,pass\n".encode() + b"caf\xe9,pass\n",
    "two values": '[{"object": "a", "outcome": "fail", "outcome": "pass"}]',
    "malformed or incomplete": '[{"object": "a", "outcome": "pass"}, {"object": "a", "outc',
    "too deep": "[" * 100_000,
    "A cell is over the limit": "object,outcome,note\na,pass," + "x" * 1_000_001,
    "is empty": "",
    "--sheet": xlsx(March=typed_cells(), April=typed_cells()),
    "'Log' and 'More'": xlsx(Log=typed_cells(), More={(0, place): cell for place, cell in enumerate(ROWS[1])}),
    "unpacks to 64 MB": zip_bomb(),
    "too large": xlsx(Log={**typed_cells(), (1_048_575, 16_383): "stray"}),
    "damaged": xlsx(Log=typed_cells())[:2000],
}


@pytest.mark.parametrize("says", REFUSED)
def test_a_bad_or_ambiguous_file_is_refused_and_imports_nothing(load, store, says):
    with pytest.raises(InvalidInputError) as refusal:
        load(REFUSED[says], "log")
    assert re.search(says, spelled(refusal.value.message))
    assert "--" not in str(refusal.value)
    assert campaign.history(store, "c").series == ()


def test_a_word_for_failure_cannot_be_made_a_pass(load):
    with pytest.raises(InvalidInputError, match="another meaning"):
        load("object,outcome\na,fail\n", pass_words=["FAIL"])


def test_long_files_cross_batch_and_buffer_boundaries(load):
    records = [{"date": "01/02/2026", "object": "a", "outcome": "pass", "note": "x" * 90}] * 12_000
    result = load(json.dumps([*records, {**records[0], "date": "13/02/2026", "outcome": "fail"}]), "log")
    assert (result.imported, result.status.objects[0].run) == (12_001, 12_000)
