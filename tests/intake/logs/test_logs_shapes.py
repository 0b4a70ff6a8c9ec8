"""The shapes that labs give their logs, and the values and durations in them. All data is invented."""

from datetime import timedelta
from decimal import Decimal
from pathlib import Path

import pytest
import xlsxwriter

import campaign
from campaign import DoubtError, InvalidInputError, TrialReading

LIMITS = {"reliability": 0.9, "risk": 0.1, "lower": -5, "upper": 30, "measured_in": "N"}
MTBF = {"risk": 0.1, "mtbf": 800, "measured_in": "h"}
CYCLES = {"reliability": 0.9, "risk": 0.1, "mission": 1000, "shape": 2, "measured_in": "cycles"}


@pytest.fixture
def into(store):
    """Makes the campaign "k" with these terms, and returns what imports a text into its object."""

    def into(terms, name="k"):
        campaign.create_campaign(store, name, **terms)

        def load(content, file="k.csv", **options):
            if content is not None:
                Path(file).write_text(content, encoding="utf-8")
            return campaign.import_trials(store, name, file, TrialReading(object="a", **options))

        return load

    return into


def stored(store, detail, name="k"):
    return [getattr(trial, detail) for trial in campaign.history(store, name).trials]


def runs(result):
    return {item.name: (item.trials, item.run) for item in result.status.objects}


@pytest.mark.parametrize(
    "columns",
    ["Passed,Failed|12,0|29,1", "Tested,Failed|12,0|30,1", "Qty,Good|12,12|30,29", "Gutteile,Ausschuss|12,|29,1"],
)
def test_counts_of_passes_and_failures(load, columns):
    header, first, second = columns.split("|")
    log = f"Date,Unit,{header}\n2026-03-01,a,{first}\n2026-03-02,a,{second}\n"
    assert runs(load(log, order="oldest-first", dry_run=True)) == runs(load(log)) == {"a": (42, 12)}
    assert load(log).imported == 0


def test_counts_that_do_not_add_up_are_refused(load):
    for log in ("Unit,Qty,Passed,Failed\na,10,8,1\n", "Unit,Qty,Rejects\na,2,3\n"):
        with pytest.raises(InvalidInputError, match=r"line 2.*do not add up"):
            load(log)


@pytest.mark.parametrize("step", [1, -1])
def test_a_fix_follows_the_whole_row_of_counts(load, step):
    rows = ["2026-03-01,a,30,2,Seal", "2026-03-02,a,5,0,"][::step]
    (item,) = load("\n".join(["Date,Unit,Passed,Failed,Fix", *rows])).status.objects
    assert (item.series, item.run) == (2, 5)


def test_a_column_for_each_trial(load):
    log = "Bench 2,,,,,\nDate,Unit,1,2,3,Total\n2026-03-02,pump,F,P,P,2\n2026-03-01,pump,P,,P,2\n"
    assert runs(load(log, columns_are="trials")) == {"pump": (5, 2)}


def test_a_column_for_each_object(load, store):
    result = load("Board,Leak,Drop\nS1,pass,pass\nS2,,fail\n", columns_are="objects")
    assert runs(result) == {"Leak": (1, 1), "Drop": (2, 1)}
    assert sorted(stored(store, "serial", "c")) == ["S1", "S1", "S2"]


def test_one_sheet_serves_several_campaigns(into, store):
    Path("k.csv").write_text("Serial,R1,Pull,Time\nU1,pass,26.50,fail\nU2,,fail,pass\nU3,fail,31,pass\n")
    ids = ["R1", "Pull", "Time"]
    for name, terms, counts in (("R1", {"reliability": 0.9, "risk": 0.1}, (2, 1)), ("Pull", LIMITS, (3, 2))):
        others = [other for other in ids if other != name]
        result = into(terms, name)(None, columns_are="objects", columns={"outcome": name}, ignore=others)
        assert (result.imported, result.failures) == counts
    assert stored(store, "value", "Pull") == [Decimal("26.5"), None, 31]


def test_a_unit_tested_again_is_another_trial(load, store):
    rows = ["00,on,OK", "01,load,NOK", "30,on,OK", "31,load,OK"]
    load("Unit,Serial,Timestamp,Vaihe,Result\n" + "".join(f"a,S1,2026-03-01 09:{row}\n" for row in rows), per="unit")
    assert list(zip(stored(store, "outcome", "c"), stored(store, "note", "c"), strict=True)) == [
        ("fail", "load"),
        ("pass", None),
    ]


def test_remarks_are_joined_and_a_failure_keeps_its_mode_and_cause(load, store):
    load("Unit,Result,Comment,Remarks,Mode,Cause\na,fail,warm,drips,Leak,Seal\n")
    (failure,) = campaign.history(store, "c").failures
    assert (failure.note, failure.mode, failure.cause) == ("warm; drips", "Leak", "Seal")


@pytest.mark.parametrize("options", [{}, {"separator": "space"}])
def test_spaces_as_the_separator(load, options):
    assert runs(load('object   result  note\npump     pass    "ran warm"\npump     fail    x\n', **options)) == {
        "pump": (2, 1)
    }


@pytest.mark.parametrize("header", ["value", "Force (N)", "Result", "Messwert"])
def test_limits_decide_and_digits_are_kept(into, store, header):
    result = into(LIMITS)(f"serial;{header}\nA;28,70\nB;30\nC;30,01\nD;-5,5\nE;fail\n")
    assert (result.imported, result.failures) == (5, 3)
    assert list(map(str, stored(store, "value"))) == ["28.70", "30", "30.01", "-5.5", "None"]


@pytest.mark.parametrize(
    ("log", "says"),
    [
        ("result,value\npass,31\n", "line 2.*so it cannot be a pass"),
        ("result,value\npass,\n", "line 2.*needs its value in N"),
        ("result,value\npass,high\n", "line 2.*is not a number"),
        ("serial,Value (kg)\nA,2\n", "in 'kg', but the campaign is in 'N'"),
        ("serial,value\nA,2\nB,4\nAverage,3.4\n", "row of totals"),
        ("serial,Voima\nA,2\n", "Which column has it"),
        ("serial,value,qty\nA,2,30\n", "value would be counted that many times"),
        ("id,value\n7,2\n7,3\n", "with the value 2"),
    ],
)
def test_what_a_campaign_with_limits_refuses(into, log, says):
    with pytest.raises(InvalidInputError, match=says):
        into(LIMITS)(log)


def test_a_failure_is_stored_whatever_its_value(into, store):
    assert into(LIMITS)("result,value\nfail,20\nfail,\nfail,broke\n").failures == 3
    assert stored(store, "note") == [None, None, "Value: broke"]


def test_values_with_no_header_keep_their_first_row(into):
    load = into(LIMITS)
    with pytest.raises(DoubtError, match="'value': '1'"):
        load("31.5\n22\n")
    assert load(None, columns={"value": 1}).failures == 1


def test_a_value_tells_trials_apart(into):
    load = into(LIMITS)
    load("value\n28.70\n-1\n")
    result = load("value\n28.7\n-2\n29\n")
    assert (result.imported, result.duplicates) == (2, 1)


def test_a_value_is_unused_without_limits(load, store):
    assert "Columns not used: 'Value'" in " ".join(load("Unit,Result,Value\na,pass,3\n").notes)
    assert stored(store, "value", "c") == [None]


@pytest.mark.parametrize("file", ["out.csv", "out.xlsx"])
def test_values_come_back_from_an_export(into, store, file):
    load, values = into(LIMITS), ["28.700", "-0.50", "1.23456789012345678", "31"]
    load("\n".join(["value", *values]))
    campaign.export(store, "k", file)
    into(LIMITS, "other")(None, file)
    assert list(map(str, stored(store, "value", "other"))) == values
    assert load(None, file).imported == 0


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Hours", "1.5"), ("Time (h)", "1.5"), ("Duration", "1.5"), ("Duration (min)", "90"), ("Minutes", "90"),
     ("Elapsed", "1:30:00"), ("Duration (min)", "1:30:00"), ("Laufzeit [s]", "5400"), ("Тривалість, хв", "90")],
)  # fmt: skip
def test_durations_are_converted_to_the_campaigns_unit(into, store, header, cell):
    into(MTBF)(f"Result;{header};Speed (km/h)\npass;{cell};40\n")
    assert stored(store, "duration") == [1.5]


@pytest.mark.parametrize(
    ("terms", "log", "says"),
    [
        (CYCLES, "result,Duration (h)\npass,2\n", "cannot be converted"),
        (CYCLES, "result,duration\npass,1:30:00\n", "is a time"),
        (CYCLES, '<testsuite name="s"><testcase name="t" time="9000"/></testsuite>', "needs its duration in cycles"),
        (MTBF, "result,Duration (cycles)\npass,2\n", "cannot be converted"),
        (MTBF, "result,duration,uom\npass,36,cycles\n", "cannot be converted"),
        (MTBF, "result,Total hours\npass,1000\npass,2000\n", "like a meter"),
        (MTBF, "result,hours,qty\npass,100,5\n", "duration would be counted that many times"),
        (MTBF, "result,time\npass,100\n", "Which column has it"),
        (MTBF, "result,hours\npass,9\npass,4\npass,13\n", "row of totals"),
    ],
)
def test_a_duration_is_not_taken_at_face_value(into, terms, log, says):
    with pytest.raises(InvalidInputError, match=says):
        into(terms)(log, per="run")


def test_the_campaigns_unit_goes_before_a_duration(into, store):
    into(CYCLES)("result,Duration,Cycles\npass,3,2100\n")
    assert stored(store, "duration") == [2100]


def test_seconds_from_a_report_and_a_workbook(into, store):
    load = into(MTBF)
    load('<testsuite name="s"><testcase name="t" time="1800"/></testsuite>', per="repeat")
    with xlsxwriter.Workbook("k.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["Result", "pass"])
        sheet.write(0, 1, "Duration")
        sheet.write_datetime(1, 1, timedelta(hours=36), book.add_format({"num_format": "[h]:mm:ss"}))
    load(None, "k.xlsx")
    assert stored(store, "duration") == [0.5, 36]


def test_hours_that_only_rise_may_be_a_meter(into, store):
    load = into(MTBF)
    with pytest.raises(DoubtError) as refusal:
        load("result,hours\npass,1000\nfail,1250\npass,1900\n")
    (meter,) = refusal.value.doubts[0].answers[0].settings
    load(None, columns={meter.key: meter.value})
    assert stored(store, "reading") == [1000, 1250, 1900]


def test_a_rows_hours_count_once_for_all_its_failures(into, store):
    result = into(MTBF)("hours,failures\n600,0\n300,2\n500,0\n")
    assert (result.failures, sum(stored(store, "duration"))) == (2, 1400)
