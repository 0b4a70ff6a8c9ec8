"""A life test, through the services. All data is invented."""

import math
import sys

import pytest

import campaign
from campaign import ConflictError, InvalidInputError, record_fix, status
from tests.kinds.campaigns import LIFE, certified, log, start


def test_a_serial_earns_for_its_greatest_age_only(store):
    start(store, acceleration=2, **LIFE)
    for details in ({"count": 2}, {"serial": "X", "count": 3}, {"serial": "x"}):
        log(store, "pass", duration=500, **details)
    log(store, "pass", duration=250, serial="X")
    assert status(store, "c").objects[0].credit == 12
    assert log(store, "pass", duration=1000, serial="X").verdict == "accepted"
    assert status(store, "c").lower_bound == pytest.approx(0.1 ** (1 / 24))
    assert certified(store) == []


def test_a_pass_needs_its_duration_and_a_failure_does_not(store):
    start(store, **LIFE)
    with pytest.raises(InvalidInputError, match="duration"):
        log(store, "pass")
    assert log(store, "fail").state == "failed"


@pytest.mark.parametrize(("duration", "state"), [(680, "failed"), (681, "passed")])
def test_the_first_failure_ends_the_credit_with_its_own(store, duration, state):
    start(store, **LIFE)
    log(store, "pass", duration=1000, count=5)
    assert log(store, "fail", duration=duration).state == state
    log(store, "pass", duration=1000, count=5)
    assert status(store, "c").objects[0].credit == pytest.approx(20 + (duration / 500) ** 2)


def test_a_long_failure_dated_earlier_does_not_rescue_a_failed_series(store):
    start(store, **LIFE)
    log(store, "fail", duration=10, at="2026-03-02")
    assert log(store, "fail", duration=9000, at="2026-03-01").state == "failed"


@pytest.mark.parametrize("plan", [{}, {"failures": 1}, {"shape": None, "life": "lambda"}])
def test_fixed_units_need_their_time_and_a_later_failure_is_a_pass(store, plan):
    length = math.ceil(start(store, units=6, **LIFE | plan).requirement.trial_duration)
    assert log(store, "pass", duration=length, count=5).remaining == 1
    assert log(store, "pass", duration=length - 2, serial="X").remaining == 1
    assert log(store, "fail", duration=4 * length, serial="X").verdict == "accepted"
    found = status(store, "c")
    assert (found.failures, campaign.history(store, "c").failures[0].survived) == (1, True)
    assert found.overall_bound == found.lower_bound >= 0.9 and certified(store) == []


def test_a_failed_unit_that_runs_again_is_still_one_trial(store):
    start(store, units=6, failures=1, **LIFE)
    log(store, "fail", duration=100, serial="X")
    log(store, "pass", duration=9000, count=4)
    assert log(store, "pass", duration=9000, serial="X").remaining == 1
    assert log(store, "pass", duration=9000, serial="Y").verdict == "accepted"
    assert certified(store) == []


def test_a_tie_passes(store):
    campaign.create_campaign(store, "c", 0.8, 0.4096, objects=["a"], mission=3, measured_in="h", shape=1)
    assert [log(store, "pass", duration=1, count=count).state for count in (11, 1)] == ["open", "passed"]


def test_retests_lower_the_overall_bound_as_they_do_for_trials(store):
    start(store, **LIFE)
    log(store, "fail", duration=1)
    record_fix(store, "c", "a", action="Rework")
    log(store, "pass", duration=9000)
    assert status(store, "c").overall_bound == pytest.approx((1 - 0.9**0.5) ** (math.log(0.9) / math.log(0.1)))


def test_next_answers_in_the_campaigns_unit(store):
    start(store, **LIFE)
    log(store, "pass", duration=1000, count=4)
    # 500·√(21.854 − 16) and 500·√(21.854 / 4), rounded up.
    (step,) = campaign.next_steps(store, "c").steps
    assert step.work == "run 1 more unit for 1,209.8 h, or take the 4 units so far to 1,168.8 h"


def test_run_serves_only_a_unit_of_time(store):
    start(store, **LIFE | {"measured_in": "cycles"})
    with pytest.raises(ConflictError, match="cycles"):
        campaign.run_trials(store, "c", "a", [sys.executable, "-c", ""])
