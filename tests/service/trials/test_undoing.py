"""A tester's undo of their own last entry."""

import pytest

import campaign
from campaign.basics import times


def test_it_takes_the_actors_own_last_entry_once(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", count=2)
    campaign.log_trials(pumps, "c", "pump", "pass", count=3)
    campaign.log_trials(pumps.acting_as("bench-3"), "c", "pump", "pass")
    for repeated in (False, True):
        undone = campaign.undo(pumps, "c")
        assert (undone.first_trial, undone.last_trial, undone.status.trials, undone.repeated) == (3, 5, 3, repeated)
    assert [row.voided for row in campaign.history(pumps, "c").trials] == [0, 3, 0]
    with pytest.raises(campaign.NotFoundError):
        campaign.undo(pumps.acting_as("bench-4"), "c")


def test_an_undone_failure_is_a_reservation_that_says_what_it_was(accepted):
    campaign.log_trials(accepted, "c", "pump", "fail", mode="Crack", cause="Bad weld")
    campaign.undo(accepted, "c")
    assert b"Crack; Bad weld" in campaign.certify(accepted, "c", "c.html", by="Quality lead").document
    (reservation,) = campaign.verify("c.html").qualifications
    assert reservation.kind == "voided-failure" and "entered and then undid at once" in reservation.text


def test_a_minute_is_the_limit_however_the_entry_is_dated(pumps, monkeypatch):
    campaign.log_trials(pumps, "c", "pump", "fail", at="2020-01-01")
    later = times.now() + 70 * times.SECOND
    monkeypatch.setattr(times, "now", lambda: later)
    with pytest.raises(campaign.ConflictError, match="one minute"):
        campaign.undo(pumps, "c")
    assert campaign.status(pumps, "c").failures == 1


def test_a_failure_that_has_its_fix_stays(pumps):
    campaign.log_trials(pumps, "c", "pump", "fail")
    campaign.record_fix(pumps, "c", "pump", action="Rework")
    with pytest.raises(campaign.ConflictError, match="closed the series"):
        campaign.undo(pumps, "c")


def test_a_described_failure_needs_a_void_which_keeps_its_words(pumps):
    campaign.log_trials(pumps, "c", "pump", "fail")
    campaign.describe_failure(pumps, "c", 1, "Cracked in two")
    with pytest.raises(campaign.ConflictError, match="described"):
        campaign.undo(pumps, "c")
    campaign.void_trials(pumps, "c", 1, reason="Dropped by the rig")
    assert campaign.history(pumps, "c").corrections[0].seen == "Cracked in two"


def test_it_does_not_reach_past_an_import(store, load):
    campaign.log_trials(store, "c", "fail")
    load("outcome\npass\n")
    with pytest.raises(campaign.NotFoundError, match="since your last import"):
        campaign.undo(store, "c")


def test_a_failure_that_a_command_gave_is_no_slip(pumps):
    campaign.run_trials(pumps, "c", "pump", ["false"])
    with pytest.raises(campaign.ConflictError, match="not a slip"):
        campaign.undo(pumps, "c")
