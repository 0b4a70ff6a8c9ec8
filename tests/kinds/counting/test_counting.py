"""Campaigns with allowed failures, a retest budget or longer trials."""

from math import comb, exp

import pytest

import campaign
from campaign import log_trials


def start(store, objects=("a", "b"), **plan):
    return campaign.create_campaign(store, "c", 0.9, 0.1, objects=objects, **plan)


def test_the_allowance_is_shared_and_a_fix_frees_its_part(store):
    start(store, failures=1)
    assert log_trials(store, "c", "a", "fail").verdict == "in-progress"
    assert campaign.next_steps(store, "c", assume=0.99).pass_probability == pytest.approx(0.99**75)
    assert log_trials(store, "c", "b", "fail").verdict == "failed"
    assert campaign.record_fix(store, "c", "b", action="Rework").verdict == "in-progress"
    expected = sum(comb(38, k) * 0.1**k * 0.9 ** (38 - k) for k in range(3))
    assert campaign.status(store, "c").retest_risk == pytest.approx(expected)


def test_the_retest_risk_of_one_object_with_an_allowance(store):
    start(store, ["a"], failures=1)
    log_trials(store, "c", "a", "fail", count=2)
    campaign.record_fix(store, "c", "a", action="Rework")
    assert campaign.status(store, "c").retest_risk == pytest.approx(1 - 0.9**2)


def test_nothing_but_a_void_undoes_a_rejection(store):
    required = start(store, list("abcdef"), retests=1).objects[0].required
    for name in "ab":
        log_trials(store, "c", name, "pass", count=required - 1)
        last = log_trials(store, "c", name, "fail").last_trial
        campaign.record_fix(store, "c", name, action="Rework")
    for name in "bcdef":
        campaign.remove_object(store, "c", name, reason="Dropped")
    assert log_trials(store, "c", "a", "pass", count=required).verdict == "rejected"
    assert campaign.next_steps(store, "c").steps == ()
    assert campaign.void_trials(store, "c", last, reason="Typed fail for pass").verdict == "accepted"


def test_longer_trials_convert_the_bound_back_to_a_mission(store):
    start(store, ["a"], test_multiple=1.5, shape=2.5)
    log_trials(store, "c", "a", "pass", count=8)
    assert campaign.status(store, "c").lower_bound == pytest.approx(0.1 ** (1 / 8 / 1.5**2.5))


def test_the_lambda_law_converts_back_too(store):
    # With u = 0.25 for a mission, a trial of two missions has u = 1 and survival 2/e.
    campaign.create_campaign(store, "c", 0.9, 2 * exp(-1), objects=["a"], test_multiple=2, life="lambda")
    log_trials(store, "c", "a", "pass")
    assert campaign.status(store, "c").lower_bound == pytest.approx(1.25 * exp(-0.25))


@pytest.mark.parametrize(
    ("plan", "required", "rule"),
    [
        ({"good": 0.98, "producer_risk": 0.1}, 52, "at most 2 failures among all objects"),
        ({"retests": 1}, 31, "rejected if 2 series fail"),
        ({"test_multiple": 1.4, "life": "lambda"}, 8, "1.4 missions"),
    ],
)
def test_the_certificate_and_verify_follow_the_campaigns_rule(store, plan, required, rule):
    start(store, **plan)
    log_trials(store, "c", "a", "pass", count=required)
    assert log_trials(store, "c", "b", "pass", count=required - 1).verdict == "in-progress"
    log_trials(store, "c", "b", "fail" if "good" in plan else "pass")
    document = campaign.certify(store, "c", by="QA").document
    assert rule in document.decode() and campaign.verify(document).intact
