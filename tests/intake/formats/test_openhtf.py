"""The fixtures are invented."""

import json

import pytest

import campaign


def record(outcome, measured="PASS"):
    phases = [{"name": "power", "measurements": {"volts": {"outcome": measured}}}]
    times = {"start_time_millis": 1772355600000, "end_time_millis": 1772355614500}
    return json.dumps(
        {"dut_id": "007", "outcome": outcome, "phases": phases, "metadata": {"test_name": "board"}, **times}
    )


@pytest.mark.parametrize(
    ("outcome", "measured", "expected"),
    [
        ("PASS", "PASS", (1, 0, 0)),
        *((outcome, "PASS", (1, 1, 0)) for outcome in ("FAIL", "ERROR", "TIMEOUT")),
        ("PASS", "FAIL", (1, 1, 0)),
        ("ABORTED", "UNSET", (0, 0, 1)),
        ("ABORTED", "FAIL", (1, 1, 0)),
    ],
)
def test_an_openhtf_record_is_one_trial(load, outcome, measured, expected):
    result = load(record(outcome, measured), "record.json")
    assert (result.imported, result.failures, result.skipped) == expected


def test_an_openhtf_record_keeps_its_particulars_and_imports_once(load, store):
    load(record("PASS"), "record.json")
    assert load(f"[{record('PASS')}]", "list.json").duplicates == 1
    (trial,) = campaign.history(store, "c").trials
    assert (trial.object, trial.serial, trial.duration, trial.at.hour) == ("board", "007", 14.5, 9)
