"""A life test, through the services. All data is invented."""

import math
import sys
from pathlib import Path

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
    assert certified(store) == ["doubtful-times"]


def test_a_pass_needs_its_duration_and_a_failure_does_not(store):
    start(store, **LIFE)
    with pytest.raises(InvalidInputError, match="duration"):
        log(store, "pass")
    assert log(store, "fail").state == "failed"


@pytest.mark.parametrize(("duration", "state"), [(954, "failed"), (955, "passed")])
def test_survivors_earn_only_up_to_the_age_of_the_first_failure(store, duration, state):
    start(store, **LIFE)
    log(store, "pass", duration=1000, count=5)
    assert log(store, "fail", duration=duration).state == state
    assert status(store, "c").objects[0].credit == pytest.approx(6 * (duration / 500) ** 2)


def test_a_long_failure_dated_earlier_does_not_rescue_a_failed_series(store):
    start(store, **LIFE)
    log(store, "fail", duration=10, at="2026-03-02")
    assert log(store, "fail", duration=9000, at="2026-03-01").state == "failed"


@pytest.mark.parametrize("plan", [{}, {"failures": 1}, {"shape": None, "life": "lambda"}])
def test_fixed_units_need_their_time_and_a_later_failure_is_a_pass_once_vouched_for(store, plan):
    length = math.ceil(start(store, units=6, **LIFE | plan).requirement.trial_duration)
    assert log(store, "pass", duration=length, count=5).remaining == 1
    assert log(store, "pass", duration=length - 2, serial="X").remaining == 1
    failure = log(store, "fail", duration=4 * length, serial="X")
    assert (failure.verdict, failure.hold, failure.waivable) == ("on-hold", "unvouched", True)
    assert campaign.history(store, "c").failures[0].unvouched
    assert status(store, "c").overall_bound < status(store, "c").lower_bound
    found = campaign.waive_failure(store, "c", failure.last_trial, reason="The logger shows it running at the length")
    assert (found.failures, campaign.history(store, "c").failures[0].survived) == (1, True)
    assert found.overall_bound == found.lower_bound >= 0.9 and certified(store) == ["waiver", "failed-after-test"]


@pytest.mark.parametrize("close", ["fix", "removal", "import"])
def test_closing_a_series_makes_its_unvouched_failure_count(store, close):
    start(store, objects=["a", "b"], units=6, **LIFE)
    log(store, "fail", duration=9000)
    if close == "fix":
        record_fix(store, "c", "a", action="Rework")
    elif close == "removal":
        campaign.remove_object(store, "c", "a", reason="Dropped")
    else:
        Path("fix.csv").write_text("object,outcome,hours,fix\na,,,Rework\na,pass,100,\n")
        campaign.import_trials(store, "c", "fix.csv")
    assert status(store, "c").failed_series == 1 and campaign.check(store).intact
    with pytest.raises(ConflictError, match="only a late failure"):
        campaign.waive_failure(store, "c", 1, reason="Too late")


def test_a_failed_unit_that_runs_again_is_still_one_trial(store):
    start(store, units=6, failures=1, **LIFE)
    log(store, "pass", duration=9000, count=4)
    log(store, "fail", duration=100, serial="X")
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


# The series needs a credit of 21.854, so n units need 500·√(21.854 / n) hours each.
@pytest.mark.parametrize(
    ("plan", "times", "work"),
    [
        ({}, [], "run 4 units for 1,168.8 h each, or 8 for 826.41 h each"),
        ({}, [1000, 600, 1000, 1000], "take the 4 units to 1,168.8 h; the least so far is 600 h"),
        # The oldest has earned 16 already, and the others share the rest.
        ({}, [2000, 100, 200], "take the 2 units to 855.45 h; the least so far is 100 h"),
        ({"units": 4}, [], "run 4 units for 1,168.8 h each"),
        ({"units": 4}, [1200, 300], "take U1 from 300 h to 1,168.8 h. Also run 2 more units for 1,168.8 h each"),
        (
            {"test_multiple": 4, "failures": 1},
            [2000, 10],
            "take U1 from 10 h to 2,000 h. Also run 1 more unit for 2,000 h",
        ),
    ],
)
def test_next_tells_of_units_and_hours(store, plan, times, work):
    start(store, **LIFE | plan)
    for unit, time in enumerate(times):
        log(store, "pass", duration=time, serial=f"U{unit}")
    assert campaign.next_steps(store, "c").steps[0].instruction == work


def test_the_fields_that_programs_read_keep_their_words(store):
    start(store, **LIFE)
    assert log(store, "pass", duration=1000, count=4).message == "a: 16 of 21.855 credits, 5.8544 to go"
    # 500·√(21.854 − 16) and 500·√(21.854 / 4), rounded up.
    (step,) = campaign.next_steps(store, "c").steps
    assert step.work == "run 1 more unit for 1,209.8 h, or take the 4 units so far to 1,168.8 h"


@pytest.mark.parametrize(
    ("plan", "entries", "kinds"),
    [
        # One mission earns 1 and 3,000 h earn 36, which is just three quarters of 48.
        ({}, [{"duration": 500, "count": 12}, {"duration": 3000}], []),
        ({}, [{"duration": 500, "count": 11}, {"duration": 3000}], ["one-unit"]),
        ({}, [{"duration": 499, "count": 30}], ["short-of-mission"]),
        ({"acceleration": 2}, [{"duration": 250, "count": 30}], []),
        ({"shape": 0.5}, [{"duration": 500, "count": 30}, {"serial": "A", "reading": 0}], []),
        ({"shape": 0.5}, [{"duration": 500, "count": 30}, {"serial": "A", "reading": 9}], ["reused-units"]),
        ({}, [{"duration": 500, "count": 30}, {"serial": "A", "reading": 9}], []),
    ],
)
def test_what_the_units_must_tell_a_reader(store, plan, entries, kinds):
    start(store, **LIFE | plan)
    for entry in entries:
        log(store, "pass", **entry)
    assert certified(store) == kinds


@pytest.mark.parametrize(("again", "kinds"), [({"duration": 900}, ["reused-units"]), ({"reading": 900}, [])])
def test_a_total_after_a_fix_may_include_the_time_before_it(store, again, kinds):
    start(store, **LIFE)
    log(store, "pass", serial="A", duration=800)
    record_fix(store, "c", "a", action="Rework")
    log(store, "pass", duration=1000, count=30)
    log(store, "pass", serial="a", **again)
    assert certified(store) == kinds


def test_run_serves_only_a_unit_of_time(store):
    start(store, **LIFE | {"measured_in": "cycles"})
    with pytest.raises(ConflictError, match="cycles"):
        campaign.run_trials(store, "c", "a", [sys.executable, "-c", ""])
