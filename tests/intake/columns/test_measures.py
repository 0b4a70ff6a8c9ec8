"""A cell means what it displays. All data is invented, and the conversions are by the units' definitions."""

import io
from decimal import Decimal
from pathlib import Path

import pytest
import xlsxwriter
import xlwt
from odf import opendocument, style, table, text

import campaign
from campaign import DoubtError, InvalidInputError, TrialReading
from tests.intake import invented


@pytest.fixture
def trials(store):
    def trials(content, unit="N", reading=None, **terms):
        name = f"c{len(list(Path().glob('*.log')))}"
        campaign.create_campaign(store, name, 0.9, 0.1, measured_in=unit, **(terms or {"upper": 50}))
        Path(f"{name}.log").write_bytes(content.encode() if isinstance(content, str) else content)
        campaign.import_trials(store, name, f"{name}.log", TrialReading(object="a", **reading or {}))
        return [(trial.outcome, trial.value) for trial in campaign.history(store, name).trials]

    return trials


@pytest.mark.parametrize(
    ("content", "unit", "value"),
    [
        ("Value\n17N", "N", "17"),
        ("Value;Serial\n0,017 kN;A", "N", "17"),
        ("Serial,Force_lbf\nA,10", "N", "44.4822161526"),
        ("Serial,Value,Low,Units\nA,2,1,bar", "MPa", "0.2"),
        ("Serial,Gap\n,[in]\nA,1.5", "mm", "38.1"),
        ("Serial,Gap\nUnit,µm\nA,1500", "mm", "1.5"),
        ("Serial,Сила (Н)\nA,17", "N", "17"),
        ("Value;Temp\n2,757;21,5", "N", "2.757"),
        ("Value\n7.5%", "%", "7.5"),
        ("Value\n2 MN", "kN", "2000"),
        ("Serial,Torque (lbf-in)\nA,10", "Nm", "1.12984829028"),
        ("Serial,Torque (in-lb)\nA,10", "N·m", "1.12984829028"),
        ("Serial,Torque lbf ft\nA,10", "Nm", "13.5581794833"),
        ("Serial,Leak (mbar l/s)\nA,0.01", "mbar·l/s", "0.01"),
        ("Value\n10 kgf·cm", "Nm", "0.980665"),
        ("Serial,Force in lbf\nA,10", "N", "44.4822161526"),
        ("Serial,Force (N at 23 °C)\nA,10", "N", "10"),
    ],
)
def test_a_unit_is_converted_wherever_it_stands(trials, content, unit, value):
    assert [number for _, number in trials(content, unit)] == [Decimal(value)]


@pytest.mark.parametrize(
    ("content", "unit", "reading", "says"),
    [
        ("Value\n17 kg", "N", {}, "'kg', which cannot be converted to 'N'"),
        ("Value,Unit\n17,°F", "°C", {}, "cannot be converted"),
        ("Serial,Load (kg)\nA,17", "N", {"columns": {"value": 2}}, "in 'kg', but the campaign is in 'N'"),
        ("Value\n7.5%", None, {}, "is a percentage"),
        ("Value\n17\n2O.1\n18\n1..5", "N", {}, r"line 3.*'2O\.1' is not a number.*Also check line 5"),
        ("Value\n<60", "N", {}, "does not show that the value is at most 50 N"),
        ("Value,Result\n>60,pass", "N", {}, "so it cannot be a pass"),
        ("<html><table><tr><td>Value", "N", {}, "is a web page"),
    ],
)
def test_what_cannot_be_read_is_refused_and_not_asked_about_as_an_outcome(trials, content, unit, reading, says):
    with pytest.raises(InvalidInputError, match=says) as refusal:
        trials(content, unit, reading)
    assert not isinstance(refusal.value, DoubtError)


@pytest.mark.parametrize(
    ("content", "unit", "given", "value"),
    [
        ("Units: Ncm\nSerial,Torque\nA,150", "Nm", "Ncm", "1.5"),
        ("All torques in lbf-in\nSerial,Torque\nA,10", "Nm", "lbf-in", "1.12984829028"),
        ("Serial,Peel (N/15mm)\nA,10", "N/25mm", "N/25mm", "10"),
    ],
)
def test_to_choose_a_column_says_nothing_of_its_unit(trials, content, unit, given, value):
    with pytest.raises(DoubtError, match="Which unit") as refusal:
        trials(content, unit, {"columns": {"value": 2}})
    assert refusal.value.doubts[0].must_choose
    assert trials(content, unit, {"columns": {"value": 2}, "unit": given}) == [("pass", Decimal(value))]


def test_a_column_in_a_unit_that_is_not_known_is_never_assumed(trials):
    with pytest.raises(DoubtError, match="'kpm' is not a known unit") as refusal:
        trials("Serial,Torque (kpm)\nA,10", "Nm")
    assert all(doubt.must_choose for doubt in refusal.value.doubts)
    assert trials("Serial,Pull (rig A)\nA,10", reading={"columns": {"value": 2}}) == [("pass", 10)]


def test_a_unit_that_is_given_serves_only_where_the_file_names_none(trials):
    assert trials("Value\n0.02\n30 N", reading={"unit": "kN"}) == [("pass", 20), ("pass", 30)]
    assert trials("Value (N)\n20", reading={"unit": "kN"}) == [("pass", 20)]
    with pytest.raises(InvalidInputError, match="'kg' cannot be converted to 'N'"):
        trials("Value\n2", reading={"unit": "kg"})
    with pytest.raises(InvalidInputError, match="reads no numbers that need a unit"):
        trials("Value\n2", None, {"unit": "kg"})


def test_each_column_of_a_wide_table_has_its_own_unit(trials):
    found = trials("Serial,1 (N),2 (kN)\nA,20,0.06", reading={"columns_are": "trials"})
    assert found == [("pass", 20), ("fail", 60)]


def test_a_bound_decides_where_the_limit_allows(trials):
    assert trials("Value\n<0.01\n≤50\n>50") == [("pass", Decimal("0.01")), ("pass", 50), ("fail", None)]
    assert trials("Value\n>100\n<20", lower=20) == [("pass", 100), ("fail", None)]
    for cell, terms in (("≥50", {}), ("<5", {"lower": 1, "upper": 9}), ("<5", {"upper": 9, "samples": 10})):
        with pytest.raises(InvalidInputError, match="Write what was measured"):
            trials(f"Value\n{cell}", **terms)


def xlsx(number, code, _shown):
    def edit(book, sheet):
        sheet.write(1, 0, number, book.add_format({"num_format": code}))

    return invented.xlsx([["Value"]], edit=edit)


def xls(number, code, _shown):
    output, book = io.BytesIO(), xlwt.Workbook()
    sheet = book.add_sheet("Log")
    sheet.write(0, 0, "Value")
    sheet.write(1, 0, number, xlwt.easyxf(num_format_str=code))
    book.save(output)
    return output.getvalue()


def ods_of(*cells, styles=()):
    output, book, sheet = io.BytesIO(), opendocument.OpenDocumentSpreadsheet(), table.Table(name="Log")
    for one in styles:
        book.automaticstyles.addElement(one)
    for said, paragraph in cells:
        sheet.addElement(row := table.TableRow())
        row.addElement(cell := table.TableCell(**said))
        cell.addElement(paragraph)
    book.spreadsheet.addElement(sheet)
    book.save(output)
    return output.getvalue()


def ods(number, code, shown):
    kind = "percentage" if code.endswith("%") else "float"
    return ods_of(
        ({"valuetype": "string"}, text.P(text="Value")), ({"valuetype": kind, "value": number}, text.P(text=shown))
    )


@pytest.mark.parametrize("workbook", [xlsx, xls, ods])
@pytest.mark.parametrize(
    ("number", "code", "shown", "unit", "value"),
    [
        (0.075, "0.0%", "7.5%", "%", "7.5"),
        (7.5, '0.0"%"', "7.5%", "%", "7.5"),
        (0.0604, '0.00 "kN"', "0.06 kN", "N", "60.4"),
        (1500, '0.0,"kN"', "1.5kN", "N", "1500"),
        (25.125, "#,##0.0", "25.1", "N", "25.125"),
    ],
)
def test_a_number_format_is_part_of_the_cell(trials, workbook, number, code, shown, unit, value):
    assert [found for _, found in trials(workbook(number, code, shown), unit)] == [Decimal(value)]


@pytest.mark.parametrize(
    "content",
    [
        'Value\n25.5\n25.125\n"19,500"',
        invented.xlsx([["Value"], [25.5], [25.125], ["19,500"]]),
    ],
    ids=["csv", "xlsx"],
)
def test_text_among_true_numbers_is_a_doubt(trials, content):
    with pytest.raises(DoubtError, match="'19,500'"):
        trials(content)
    assert [value for _, value in trials(content, reading={"decimal": "comma"})] == [25.5, 25.125, 19.5]


def struck_runs():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "Value")
        sheet.write_rich_string(1, 0, book.add_format({"font_strikeout": True}), "2", "5")
    yield output.getvalue()

    output, book = io.BytesIO(), xlwt.Workbook()
    sheet = book.add_sheet("Log")
    sheet.write(0, 0, "Value")
    sheet.write_rich_text(1, 0, ["2", ("5", xlwt.easyfont("struck_out on"))])
    book.save(output)
    yield output.getvalue()

    strike, paragraph = style.Style(name="T1", family="text"), text.P(text="2")
    strike.addElement(style.TextProperties(textlinethroughtype="single"))
    paragraph.addElement(text.Span(stylename=strike, text="5"))
    yield ods_of(({"valuetype": "string"}, text.P(text="Value")), ({"valuetype": "string"}, paragraph), styles=[strike])


@pytest.mark.parametrize("content", list(struck_runs()), ids=["xlsx", "xls", "ods"])
def test_a_struck_run_inside_a_cell_is_a_doubt(trials, content):
    with pytest.raises(DoubtError, match="struck through"):
        trials(content)


@pytest.mark.parametrize("workbook", [invented.xlsx, invented.xls, invented.ods])
def test_something_under_a_merged_cell_is_a_doubt(trials, workbook):
    with pytest.raises(DoubtError, match="under a merged cell"):
        trials(workbook([["Serial", "Value"], ["A", "25"], ["B", "26"]], merged=(1, 1, 2, 1)))
