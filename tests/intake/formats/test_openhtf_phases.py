"""OpenHTF's phases. The fixtures are invented, in the shapes that it writes."""

import json

import pytest

from campaign.intake.formats import openhtf

START = 1772355600000
OUT_OF_RANGE = {"volts": {"outcome": "FAIL"}}


def record(outcome, *phases, **more):
    named = [{"name": "power", **phase} for phase in phases]
    whole = {"dut_id": "7", "outcome": outcome, "start_time_millis": START, "metadata": {"test_name": "board"}}
    return json.dumps({**whole, "phases": named, **more})


def ended(result, seconds=1, limit=None):
    times = {"start_time_millis": START, "end_time_millis": START + 1000 * seconds}
    return {"outcome": "ERROR", "result": {"phase_result": result}, "options": {"timeout_s": limit}, **times}


@pytest.mark.parametrize(
    ("phase", "failed"),
    [
        (ended("STOP"), True),
        (ended("REPEAT"), True),
        (ended({"exc_type": "<class 'ValueError'>"}), True),
        (ended(None, seconds=6, limit=5), True),
        (ended(None, seconds=181), True),
        ({"outcome": "ERROR", "result": {"phase_result": None}}, True),
        (ended(""), False),
        (ended(None, seconds=3), False),
        ({"outcome": "PASS", "measurements": OUT_OF_RANGE}, False),
    ],
)
def test_an_abort_excuses_only_the_phase_that_it_interrupted(load, phase, failed):
    result = load(record("ABORTED", phase), "a.json")
    assert (result.failures, result.skipped) == (failed, not failed)


@pytest.mark.parametrize("more", [{"subtests": [{"outcome": "FAIL"}]}, {"diagnoses": [{"is_failure": True}]}])
def test_an_abort_does_not_excuse_a_subtest_or_a_diagnosis(load, more):
    assert load(record("ABORTED", **more), "a.json").failures == 1


ALLOWED = record("PASS", {"outcome": "PASS", "measurements": OUT_OF_RANGE})


def test_a_measurement_that_may_fail_is_no_failure(load):
    result = load(ALLOWED, "a.json")
    assert (result.imported, result.failures, "allows" in result.notes[0]) == (1, 0, True)
    assert load(ALLOWED, "a.json").duplicates == 1


def test_a_record_that_was_once_stored_as_a_failure_is_still_a_duplicate(load, monkeypatch):
    with monkeypatch.context() as first_release:
        first_release.setattr(openhtf, "_faults", openhtf._marks)
        assert load(ALLOWED, "a.json").failures == 1
    assert load(f"[{ALLOWED}]", "list.json").duplicates == 1
