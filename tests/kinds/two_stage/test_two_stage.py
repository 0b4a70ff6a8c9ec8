"""Two-stage plans, against exact fractions and a search of every plan. All data is invented."""

from fractions import Fraction
from itertools import count

import pytest
from scipy.optimize import brentq
from scipy.stats import beta

import campaign
from campaign import plan_two_stage, status
from tests.kinds.campaigns import certified, log, start


def passing(reliability, first, whole):
    return reliability**first + first * (1 - reliability) * reliability ** (whole - 1)


def bound(risk, first=23, whole=52):
    return brentq(lambda reliability: passing(reliability, first, whole) - risk, 0, 1, xtol=1e-14)


@pytest.mark.parametrize(
    ("reliability", "risk", "good"),
    [
        ("0.9", "0.05", "0.99"),
        ("0.9", "0.1", "0.95"),
        ("0.5", "0.25", "0.9999"),
        ("0.8", "0.4", "0.81"),
        ("0.95", "0.05", "0.995"),
    ],
)
def test_the_plan_is_the_cheapest_that_keeps_the_risk(reliability, risk, good):
    found, plans = plan_two_stage(reliability, risk, good=good), []
    reliability, risk, good = map(Fraction, (reliability, risk, good))
    for first in (first for first in range(1, 110) if reliability**first < risk):
        whole = next(whole for whole in count(first) if passing(reliability, first, whole) <= risk)
        plans.append((first + first * (1 - good) * good ** (first - 1) * (whole - first), first, whole))
    assert (found.expected_trials, found.trials, found.trials_after_failure) == pytest.approx(min(plans))
    assert found.consumer_risk == pytest.approx(passing(reliability, *min(plans)[1:]))


def test_the_planner_says_what_the_customary_plan_risks(shell):
    said = " ".join(shell("plan --reliability 0.9 --risk 5% --two-stage -o plan.html").stdout.split())
    assert "“29 of 29, or else 45 of 46”" in said and "7.242%" in said and said.strip().endswith("--two-stage")
    assert plan_two_stage(0.9, 0.05).customary_risk == pytest.approx(passing(0.9, 29, 46))


@pytest.mark.parametrize(("more", "says"), [("--objects 2", "one object"), ("--failures 1", "allowed failures")])
def test_the_planner_refuses_what_a_campaign_would(shell, more, says):
    assert says in shell(f"plan --reliability 0.9 --risk 5% --two-stage {more}", status=1).stderr


def test_the_switch_of_a_sequential_campaign_plans_its_own_lines(shell):
    options = "--reliability 0.9 --risk 10% --good 0.98 --producer-risk 10%"
    assert shell.json(f"plan {options} --sequential") == shell.json(f"plan sequential {options} --guaranteed")


def test_a_failure_in_the_first_stage_lengthens_the_series(store):
    start(store, two_stage=True)
    log(store, passes=22)
    assert (log(store, "fail").remaining, status(store, "c").provisional) == (29, True)
    assert campaign.next_steps(store, "c", assume=0.98).pass_probability == pytest.approx(0.98**29)
    assert log(store, passes=29).verdict == "accepted"
    assert status(store, "c").overall_bound == pytest.approx(bound(0.1)) and certified(store) == []


@pytest.mark.parametrize(("passes", "verdict"), [(50, "failed"), (51, "on-hold")])
def test_a_second_failure_is_late_only_after_the_second_stage(store, passes, verdict):
    start(store, two_stage=True)
    log(store, passes=passes, failures=1)
    assert log(store, "fail").verdict == verdict and campaign.check(store).intact


def test_a_failure_after_a_passed_first_stage_opens_no_second_one(store):
    start(store, two_stage=True)
    log(store, passes=23)
    late = log(store, "fail")
    assert (late.hold, late.remaining) == ("late", 0) and campaign.check(store).intact
    campaign.waive_failure(store, "c", late.last_trial, reason="Overload")
    assert status(store, "c").overall_bound == pytest.approx(beta.ppf(0.1, 23, 2))


def test_giving_up_at_the_first_failure_is_a_retest(store):
    start(store, two_stage=True)
    log(store, "fail")
    campaign.record_fix(store, "c", "a", action="Rework")
    log(store, passes=40)
    found = status(store, "c")
    assert (found.lower_bound, found.overall_bound) == pytest.approx((0.1 ** (1 / 40), bound(1 - 0.9**0.5)))


def test_a_failed_series_never_shows_the_requirement(store):
    start(store, two_stage=True)
    log(store, passes=22)
    log(store, failures=2)
    assert 0.1 ** (1 / 22) > 0.9 > status(store, "c").lower_bound == pytest.approx(beta.ppf(0.1, 22, 2))
