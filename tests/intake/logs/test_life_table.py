"""Which columns `life` uses, and which it asks about. The data is invented."""

import json
from pathlib import Path

import pytest

import campaign
from campaign.intake.doubts import DoubtError


def life(*rows, **columns):
    Path("life.csv").write_text("\n".join(rows), encoding="utf-8")
    return campaign.life("life.csv", campaign.Reading(columns))


def test_the_columns_used_and_left_are_always_given(shell):
    assert life("Number in State,State,Time,Lot", "9,F,410,a", "4,S,900,b").units == 13
    assert "count is 'Number in State'. Not used: 'Lot'." in shell("life life.csv").stdout
    said = json.loads(shell("life life.csv --json").stdout)
    assert said["columns"] == {"time": "Time", "event": "State", "count": "Number in State"}
    assert said["unused_columns"] == ["Lot"]
    assert life("10", "30").columns == {"time": "1"}


@pytest.mark.parametrize(
    ("rows", "kind", "figure", "by_answer"),
    [
        (["Hours,Frequency (Hz)", "300,50", "520,50"], "count-column", "units", [2, 100]),
        (["Number,Hours", "1,30", "2,52", "3,41", "4,70"], "count-column", "units", [4, 10]),
        (["Hours,Number failed", "300,4", "520,2"], "unused-count", "units", [2, 6]),
        (["Hours,Condition", "300,F", "520,S"], "unused-event", "failures", [1, 2]),
        (["Hours,Kpl", "300,400", "520,3", "700,380"], "unused-count", "units", [3, 783]),
        (["Start (h),Hours", "0,130", "70,410"], "inspections", "interval_failures", [2, 0]),
        (["Alku,Hours", "0,100", "100,250", "250,700"], "inspections", "interval_failures", [3, 0]),
        (["Alku,Hours", "24,48", "96,120", "240,264"], "inspections", "interval_failures", [3, 0]),
    ],
)
def test_a_doubt_is_settled_by_each_of_its_answers(rows, kind, figure, by_answer):
    with pytest.raises(DoubtError) as refusal:
        life(*rows)
    (doubt,) = refusal.value.doubts
    fits = [life(*rows, **{item.key: item.value for item in answer.settings}) for answer in doubt.answers]
    assert (doubt.kind, [getattr(fit, figure) for fit in fits]) == (kind, by_answer)


def test_the_planned_time_is_not_taken_for_that_of_a_failure():
    with pytest.raises(DoubtError, match="'Failed at \\(h\\)' has some smaller numbers") as refusal:
        life("Hours,Failed at (h),Status", "1500,,S", "1500,210,F", "1500,960,F", time="Hours")
    assert refusal.value.doubts[0].must_choose


def test_a_measure_that_is_no_whole_number_is_still_asked_about():
    with pytest.raises(DoubtError, match="unit of measure"):
        life("Hours,Frequency [Hz]", "300,49.5")


@pytest.mark.parametrize(
    ("rows", "units"),
    [
        (["Hours,Qty (pcs)", "300,1", "520,2", "900,20"], 23),
        (["Serial number,Hours,Temperature", "1,85,85", "2,520,85", "3,700,85"], 3),
        (["Hours,Status,Remarks", "5,F,", "10,S,removed", "15,S,removed", "20,S,removed"], 4),
        (["Start date,Hours", "2026-03-01,300", "2026-03-02,520"], 2),
    ],
)
def test_a_plain_table_is_not_questioned(rows, units):
    assert life(*rows).units == units


def test_empty_and_equal_ends_of_a_span():
    found = life("from,to", ",100", "100,200", "150,150", "200,", time="to", since="from")
    assert (found.units, found.failures, found.interval_failures) == (4, 3, 2)
    assert (list(found.data.intervals.since), len(found.warnings)) == ([0, 100], 2)


@pytest.mark.parametrize(
    ("cell", "says"), [("600", "later than the time when its failure"), ("2026-03-01", "leave the column out")]
)
def test_a_bad_inspection_is_refused_with_its_place(cell, says):
    with pytest.raises(campaign.InvalidInputError, match=f"line 2.*{says}"):
        life("Last inspected,Hours", f"{cell},500")


@pytest.mark.parametrize("rows", [["0,500", "500,1000", "1000,1500"], ["0,500"]])
def test_the_page_shows_turnbulls_estimate(shell, rows):
    life("Last inspected,Hours", *rows)
    shell("life life.csv -o life.html")
    assert "Turnbull" in Path("life.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "rows",
    [
        ["Hours,Status", "100,left censored", "300,F", "450,F", "900,S"],
        ["Hours", "<100", "300", "450", ">900"],
        ["Time (h),Runout", "< 6000 min,0", "300 h,0", "450,0", "37.5 days,1"],
        ["Time,Units,Event", "100,h,left", "18000,min,exact", "450,h,exact", "900,h,right"],
    ],
)
def test_censoring_on_either_side_and_units_however_they_are_written(rows):
    found = life(*rows)
    assert (list(found.data.times), found.failures, found.interval_failures) == ([100, 300, 450, 900], 3, 1)


def test_left_censoring_in_a_second_column_is_asked_about():
    with pytest.raises(DoubtError, match="'Kind' say whether each unit failed"):
        life("Hours,Status,Kind", "100,failed,left", "300,failed,exact")


def test_a_flag_under_an_unknown_header_and_then_all_its_words_are_asked_about():
    rows = ["Cycles,Przeżył", "1200,nie", "3400,nie", "9000,tak"]
    with pytest.raises(DoubtError) as first:
        life(*rows)
    with pytest.raises(DoubtError) as second:
        life(*rows, event="Przeżył")
    assert [doubt.kind for doubt in (*first.value.doubts, *second.value.doubts)] == [
        "unused-event",
        *["event-word"] * 2,
    ]


def test_a_mean_in_any_language_is_no_unit():
    with pytest.raises(DoubtError) as refusal:
        life("Specimen,Hours", "1,100", "2,260", "3,600", "Keskiarvo,320")
    assert refusal.value.doubts[0].answers[0].settings[0].value == "2-4"


def test_inspections_of_one_unit_are_no_units_of_their_own():
    with pytest.raises(DoubtError) as refusal:
        life("Serial,Hours,Status", "A,250,running", "B,250,running", "A,900,failed", "B,1000,running")
    assert refusal.value.doubts[0].answers[0].settings[0].value == "4-5"
    assert life("Lot,Hours,Status", "A,250,failed", "B,300,failed", "A,900,failed", "B,1000,running").units == 4
