"""Counts of trials in which each lot gives its share. All data is invented."""

from functools import reduce

import numpy as np
import pytest
from scipy.stats import beta, binom

import campaign
from campaign import ConflictError, InvalidInputError, plan, status
from tests.kinds.campaigns import certified, log, start
from tests.support import text_of

SOAK = {"mission": 100, "measured_in": "h"}


def test_the_length_is_rounded_up_to_fill_the_lots():
    assert [plan(0.9, 0.1, lots=lots).trials for lots in (1, 2, 3, 5)] == [22, 22, 24, 25]


def test_two_risks_still_hold_once_the_lots_are_filled():
    assert plan(0.9, 0.1, good=0.99, producer_risk=0.056).failures == 1
    found = plan(0.9, 0.1, good=0.99, producer_risk=0.056, lots=5)
    assert (found.trials, found.failures) == (55, 2) and binom.sf(1, 40, 0.01) > 0.056 > binom.sf(2, 55, 0.01)


@pytest.mark.parametrize("risk", [0.05, 0.3])
@pytest.mark.parametrize(("trials", "failures"), [(6, 0), (30, 0), (30, 2), (231, 1)])
def test_lots_that_differ_pass_no_more_often_than_the_risk_if_their_mean_falls_short(trials, failures, risk):
    total = 3 * (1 - float(plan(trials=trials, failures=failures, lots=3, risk=risk).reliability))
    splits = (
        (first / 12, second / 12, (12 - first - second) / 12) for first in range(13) for second in range(13 - first)
    )
    for split in (split for split in splits if max(split) * total <= 1):
        each = (binom.pmf(range(failures + 1), trials // 3, share * total) for share in split)
        assert reduce(np.convolve, each)[: failures + 1].sum() <= risk + 1e-12


def test_failures_in_lots_are_refused_where_lots_that_differ_could_beat_the_risk():
    # If one lot always fails, the other passes with twice their mean, which at the bound is more than the risk.
    assert 2 * beta.ppf(0.2, 1, 2) > 0.21
    with pytest.raises(InvalidInputError, match="lots that differ"):
        plan(trials=2, failures=1, lots=2, risk=0.2)
    assert plan(trials=231, failures=1, lots=3, confidence=0.6).trials == 231


def test_a_lot_gives_no_more_than_its_share(store):
    start(store, lots=3)
    logged = log(store, passes=50, lot="A7")
    assert logged.run == 8 and "all the trials that it may: 42 passes" in logged.notes[0]
    assert log(store, passes=5, lot=" a7").run == 8
    log(store, passes=5, lot="B")
    assert (
        campaign.next_steps(store, "c").steps[0].instruction == "run 11 trials: 3 from lot 'B' and 8 from one other lot"
    )
    log(store, passes=3, lot="B")
    assert log(store, passes=8, lot="C").verdict == "accepted"
    assert status(store, "c").overall_bound == pytest.approx(0.1 ** (1 / 24))
    text = text_of(campaign.certify(store, "c", by="QA").document)
    assert "on average over the lots" in text and "1 A7 55 0 8" in text
    assert certified(store) == []


def test_a_pass_needs_its_lot_and_a_failure_does_not(store):
    start(store, lots=3)
    with pytest.raises(InvalidInputError, match="needs its lot"):
        log(store, "pass")
    assert log(store, "fail").verdict == "failed"


@pytest.mark.parametrize("lot", ["N/A", "?", "-", "unknown"])
def test_a_placeholder_is_no_lot(store, lot):
    start(store, lots=3)
    with pytest.raises(InvalidInputError, match="needs its lot"):
        log(store, "pass", lot=lot)


def test_spellings_of_one_lot_fill_one_share(store):
    start(store, lots=3)
    assert [log(store, passes=8, lot=lot).run for lot in ("L-01", "L01", "Lot l 1", "L10")] == [8, 8, 8, 16]


@pytest.mark.parametrize(("lots", "found"), [("AB", []), ("AA", ["repeated-units"]), ([None, "A"], ["repeated-units"])])
def test_a_serial_in_another_lot_is_no_repeat_in_a_plain_count(store, lots, found):
    campaign.create_campaign(store, "c", trials=2, objects=["a"])
    for lot in lots:
        log(store, "pass", serial="1", lot=lot)
    assert certified(store) == found


def test_a_failure_of_another_lot_is_not_taken_for_a_retry(store):
    start(store, failures=2)
    log(store, "fail", id="7", lot="A")
    assert log(store, "fail", id="7", lot="a").repeated
    with pytest.raises(ConflictError, match="another lot"):
        log(store, "fail", id="7", lot="B")


def test_a_failure_counts_though_its_lot_is_full_and_is_late_only_once_all_are(store):
    start(store, lots=2)
    log(store, passes=20, lot="A")
    assert log(store, "fail", lot="A").verdict == "failed"
    campaign.record_fix(store, "c", "a", action="Rework")
    for lot in "AB":
        log(store, passes=11, lot=lot)
    assert log(store, "fail", lot="A").hold == "late"


@pytest.mark.parametrize("failure_first", [True, False])
def test_an_allowed_failure_does_not_stand_in_for_another_lots_trial(store, failure_first):
    start(store, lots=2, failures=1)
    for entry in [{"failures": 1}, {"passes": 19}][:: 1 if failure_first else -1]:
        log(store, **entry, lot="A")
    assert log(store, passes=18, lot="B").remaining == 1
    assert log(store, passes=1, lot="B").verdict == "accepted"
    assert status(store, "c").lower_bound == pytest.approx(beta.ppf(0.1, 37, 2))
    assert certified(store) == []


def test_a_void_frees_a_place_for_a_pass_that_had_none(store):
    start(store, lots=2)
    log(store, passes=12, lot="A")
    campaign.void_trials(store, "c", 1, reason="Typed twice")
    assert status(store, "c").objects[0].run == 11


def test_a_share_does_not_move_when_a_retest_budget_meets_more_objects(store):
    assert start(store, lots=3, retests=1).requirement.trials == 30
    with pytest.raises(InvalidInputError, match="at least 33"):
        campaign.add_objects(store, "c", ["b"])


def test_running_units_stay_in_their_lots(store):
    campaign.create_campaign(store, "c", trials=4, lots=2, objects=["a"], **SOAK)
    for serial in ("A1", "A2", "A3", "B1"):
        log(store, "pass", serial=serial, lot=serial[0], duration=50)
    assert log(store, "pass", running=True, duration=100).remaining == 1
    log(store, "pass", serial="B2", lot="B", duration=50)
    assert log(store, "pass", serial="B2", duration=100).verdict == "accepted"
    assert all(row.lot == row.serial[0] for row in campaign.history(store, "c").trials)
    assert "1 A 3 300 0 2" in text_of(campaign.report(store, "c")) and certified(store) == []


def test_a_unit_that_failed_after_its_trial_fills_no_place_of_another_lot(store):
    campaign.create_campaign(store, "c", trials=2, lots=2, objects=["a"], **SOAK)
    log(store, "pass", serial="A1", lot="A", duration=100)
    failed = log(store, "fail", serial="A2", lot="A", duration=150)
    campaign.waive_failure(store, "c", failed.last_trial, reason="The logger shows it working at 100 h")
    assert (status(store, "c").verdict, status(store, "c").remaining) == ("in-progress", 1)


def test_lots_that_are_each_numbered_from_one_are_pointed_out(store):
    campaign.create_campaign(store, "c", trials=2, lots=2, objects=["a"], **SOAK)
    for lot in "AB":
        log(store, "pass", serial="1", lot=lot, duration=100)
    found = status(store, "c")
    assert found.remaining == 1 and "1 serial comes with more than one lot" in text_of(campaign.report(store, "c"))


def test_any_campaign_shows_its_lots_and_counts_all_their_passes(store):
    start(store)
    log(store, passes=20, lot="<b>A</b>")
    log(store, passes=2)
    assert campaign.history(store, "c").trials[0].lot == "<b>A</b>"
    assert "1 <b>A</b> 20 0 1 (not stated) 2 0" in text_of(campaign.certify(store, "c", by="QA").document)


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ({"failures": 1, "shape": 2, "test_multiple": 2}, "both allowed failures and a law of life"),
        ({"two_stage": True}, "two-stage plan cannot be combined with lots"),
        (SOAK | {"shape": 2}, "length must be fixed"),
    ],
)
def test_what_has_no_guarantee_in_lots_is_refused(store, options, says):
    with pytest.raises(InvalidInputError, match=says):
        start(store, lots=3, **options)


def test_spares_threats_and_a_repeated_command_are_refused(store):
    start(store, lots=3)
    for credit in ({"copies": 2}, {"threat": 0.1}):
        with pytest.raises(InvalidInputError, match="combined with lots"):
            campaign.add_objects(store, "c", ["a"], **credit)
    with pytest.raises(ConflictError, match="by lot"):
        campaign.run_trials(store, "c", "a", ["true"])
