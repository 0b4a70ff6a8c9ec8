"""An id means the same to `log`, the API and `import`."""

import json
from datetime import datetime, timedelta

import pytest

import campaign
from campaign import ConflictError, InvalidInputError
from tests.support import run_sql

HEADER = "id,time,object,outcome,serial\n"


@pytest.fixture
def log(load, store):
    campaign.add_objects(store, "c", ["pump", "valve"])
    return lambda *trial, **details: campaign.log_trials(store, "c", *trial, **details)


def from_now(**span):
    return f"{datetime.now() + timedelta(**span):%Y-%m-%d %H:%M:%S}"


@pytest.mark.parametrize("logged_at", [None, "2026-03-01 10:00", "2026-03-01"])
@pytest.mark.parametrize(
    "row", ["2026-03-05 09:00,pump,fail,B", "2026-03-05 09:00,pump,fail,A", "2026-03-05,pump,fail,", ",pump,fail,B"]
)
def test_an_import_does_not_drop_another_failure_under_a_logged_id(log, load, store, logged_at, row):
    log("pump", "fail", id="1", serial="A", at=logged_at)
    campaign.record_fix(store, "c", "pump", action="Seal")
    with pytest.raises(InvalidInputError, match="line 2: The id '1' is already known as a failure"):
        load(f"{HEADER}1,{row}")


@pytest.mark.parametrize(
    "written", ["2026-03-01 10:00:30", "2026-03-01 10:00", "2026-03-01T08:00:30Z", "2026-03-01", ""]
)
def test_a_logged_failure_is_known_in_the_rigs_own_file(log, load, written):
    log("pump", "fail", id="1", serial="007", at="2026-03-01 10:00:30")
    assert load(f"{HEADER}1,{written},pump,fail,7").duplicates == 1


def test_a_failure_logged_with_no_time_happened_just_before(log, load):
    log("pump", "fail", id="1")
    assert load(f"{HEADER}1,{from_now(minutes=-2)},pump,fail,").duplicates == 1
    with pytest.raises(InvalidInputError, match="another time"):
        load(f"{HEADER}1,{from_now(minutes=2)},pump,fail,")


@pytest.mark.parametrize("second", ["2026-03-02 10:00,pump,fail,A", "2026-03-01 10:00,pump,fail,B"])
def test_files_cannot_give_one_id_to_two_failures(log, load, second):
    first = "1,2026-03-01 10:00,pump,fail,A"
    with pytest.raises(InvalidInputError, match=r"line 3: .* conflicts"):
        load(f"{HEADER}{first}\n1,{second}")
    load(HEADER + first)
    with pytest.raises(InvalidInputError, match="conflicts"):
        load(f"{HEADER}1,{second}")


@pytest.mark.parametrize("file", ["c.csv", "c.xlsx"])
def test_an_export_of_logged_trials_adds_nothing(log, store, file):
    log("pump", "pass", id="1", count=5)
    campaign.void_trials(store, "c", 2, reason="Slip")
    log("pump", "fail", id="2", count=2, serial="007")
    log("valve", "fail", id="2", at="2026-03-01 10:00:30.6")
    campaign.export(store, "c", file)
    assert campaign.import_trials(store, "c", file, campaign.TrialReading(order="oldest-first")).imported == 0


def test_an_id_belongs_to_its_object(log, load, store):
    load(f"{HEADER}1,2026-03-01 10:00,pump,fail,A\n1,2026-03-01 11:00,valve,pass,B")
    assert log("valve", "pass", id="1", serial="B", at="2026-03-01 11:00").repeated
    for repeated in (False, True):
        assert log("pump", "fail", id="2", serial="A").repeated is repeated
        assert log("valve", "fail", id="2", serial="B", count=2).repeated is repeated
        for name in ("pump", "valve"):
            assert campaign.record_fix(store, "c", name, action="Seal", id="2").repeated is repeated
    assert campaign.status(store, "c").failures == 4


def test_the_first_releases_receipts_are_recognised(log, store):
    action = "x" * 200
    answers = {
        ("trial 1", "1,000 passes of pump"): log("pump", "pass", id="1", count=1000),
        ("trial 2", "2 failures of pump"): log("pump", "fail", id="2", count=2),
        ("fix 3", f"the fix ''{action[:119]}…'' of pump"): campaign.record_fix(store, "c", "pump", action=action),
    }
    rows = (
        f"(1, '{key}', '{request}', '{json.dumps(campaign.as_json(answer))}')"
        for (key, request), answer in answers.items()
    )
    run_sql(store, "DELETE FROM receipts", f"INSERT INTO receipts VALUES {', '.join(rows)}")
    again = [
        log("pump", "pass", id="1", count=1000),
        log("pump", "fail", id="2", count=2),
        campaign.record_fix(store, "c", "pump", action=action, id="3"),
    ]
    assert all(answer.repeated for answer in again)
    assert campaign.as_json(again) == campaign.as_json(answers.values())
    with pytest.raises(ConflictError, match="stands for 2 failures of pump"):
        log("pump", "fail", id="2")
    with pytest.raises(ConflictError, match="stands for the fix 'xx"):
        campaign.record_fix(store, "c", "pump", action="Other", id="3")
    assert not log("valve", "fail", id="1").repeated
    assert not campaign.record_fix(store, "c", "valve", action=action, id="3").repeated
