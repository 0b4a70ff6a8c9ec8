"""Records that may count more time than the units ran. All data is invented."""

from pathlib import Path

import pytest

import campaign
from tests.kinds.campaigns import LIFE, MTBF, certified, log, start

ENOUGH = {"duration": 1000, "count": 6}


def total(serial, hours, **details):
    return {"serial": serial, "duration": hours, **details}


def reading(serial, shown, **details):
    return {"serial": serial, "reading": shown, **details}


@pytest.mark.parametrize(
    ("plan", "entries", "doubt"),
    [
        (LIFE, [total("A", 900), total("A", 1000), total("B", 5)], None),
        (LIFE, [total("A", 2000), total("A", 210)], "less time than an earlier entry: 'A'"),
        (LIFE, [total("A", 900), total("A", 210, at="2026-03-01")], None),
        (LIFE, [reading("A", 500), total("A", 1700), reading("A", 1000)], "less time than"),
        (LIFE, [total("A", 900), {"duration": 1000, "count": 3}], "repeat other units: trials 8–10"),
        (LIFE, [total("F-2", 900), total("F02", 1000)], "the same unit: 'F-2' and 'F02'"),
        (LIFE, [total("A", 1001)], "repeat other units: trials 1–6"),
        (LIFE, [{"duration": 1100, "count": 6}], "repeat other units: trials 7–12"),
        (LIFE, [{"duration": 1100, "count": 5}], None),
        (LIFE, [reading("A", 500), reading("A", 900), total("A", 900)], "than the meter has shown: 'A'"),
        (MTBF, [reading("A", 5000), reading("A", 5400), total("A", 5800)], "than the meter has shown: 'A'"),
        (LIFE, [total("1-11", 900), total("11-1", 1000)], None),
        (MTBF, [total("A", 900), total("A", 100), {"duration": 100}, total("A-", 1)], None),
        (MTBF, [reading("A", 0), total("A", 200), total("A", 400), reading("A", 400)], "less time than"),
        (MTBF, [{"duration": 1000}, reading("A", 0), reading("A", 1000)], "no serial"),
        (MTBF, [reading("P-1", 0), reading("P-1", 1000), total("P1", 1000)], "the same unit"),
        (MTBF, [reading("A", 0), {"duration": 1000}, reading("A", 1000)], "no serial"),
        (MTBF, [reading("A", 0), total("A", 200), reading("A", 400)], None),
    ],
)
def test_the_signs(store, plan, entries, doubt):
    start(store, **plan)
    for entry in (ENOUGH if plan is LIFE else total("Z", 2000), *entries):
        log(store, "pass", **entry)
    found = {item.kind: item.text for item in campaign.certify(store, "c", by="QA").qualifications}
    assert doubt in found["doubtful-times"] if doubt else "doubtful-times" not in found
    assert certified(store) == list(found)


def test_a_failure_whose_reading_falls_is_stored_and_told_of(store):
    start(store, failures=1, **MTBF)
    for outcome, shown in (("pass", 5100), ("pass", 7500), ("fail", 5800)):
        log(store, outcome, **reading("A", shown))
    log(store, "pass", **total("B", 800))
    assert certified(store) == ["doubtful-times"]


@pytest.mark.parametrize(("typed", "kinds"), [([], []), ([total("P1", 1000)], ["doubtful-times"])])
def test_a_meter_with_no_serial_may_be_that_of_any_other_unit(store, typed, kinds):
    start(store, **MTBF)
    Path("a.csv").write_text("meter,result\n5000,pass\n7000,pass\n")
    campaign.import_trials(store, "c", "a.csv", campaign.TrialReading(object="a", columns={"meter": "meter"}))
    for entry in typed:
        log(store, "pass", **entry)
    assert certified(store) == kinds


def test_a_start_below_what_the_meter_showed_before_a_fix(store):
    start(store, failures=1, **MTBF)
    log(store, "pass", **reading("A", 5500))
    campaign.record_fix(store, "c", "a", action="Rework")
    log(store, "fail", **reading("A", 560))
    log(store, "pass", **reading("A", 5700))
    assert certified(store) == ["doubtful-times"]


@pytest.mark.parametrize(("days", "doubted"), [((2, 3), True), ((3, 2), False)])
def test_the_dates_of_a_file_show_a_total_that_falls(store, days, doubted):
    start(store, **LIFE)
    rows = [
        f"2026-03-0{day},{unit},{hours},pass\n" for day, hours in zip(days, (1200, 600), strict=True) for unit in "ABCD"
    ]
    Path("a.csv").write_text("date,serial,hours,result\n" + "".join(rows))
    campaign.import_trials(store, "c", "a.csv", campaign.TrialReading(object="a"))
    assert ("doubtful-times" in certified(store)) is doubted


def test_the_totals_of_an_undated_file_may_come_in_any_order(store):
    start(store, **LIFE)
    Path("a.csv").write_text(
        "serial,hours,result\n" + "".join(f"{unit},{hours},pass\n" for hours in (1200, 600) for unit in "ABCD")
    )
    campaign.import_trials(store, "c", "a.csv", campaign.TrialReading(object="a"))
    assert certified(store) == []
