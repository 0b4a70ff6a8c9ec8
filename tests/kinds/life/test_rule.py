"""The rule of a life test, as tables of invented records. `tests/kinds/measured.py` has the notation."""

import math
from decimal import Decimal

import pytest
from pytest import approx
from scipy.stats import beta, chi2, poisson

from campaign.rules.verdict.steps import next_steps
from tests.kinds.measured import plan, rows, shown

# A unit that runs for 10·a earns a², and 0.5²⁵ is the risk, so a series needs a credit of just 25.
RISK = Decimal(2) ** -25
LIFE = {"mission": 10, "measured_in": "h", "shape": 2}


@pytest.mark.parametrize(
    ("options", "objects", "verdict", "credit"),
    [
        ({}, [""], "in-progress", 0),
        ({}, ["30 39"], "in-progress", 24.21),
        ({}, ["30 40"], "accepted", 25),
        ({}, ["10*30"], "accepted", 30),
        ({"acceleration": 2}, ["15 20"], "accepted", 25),
        ({}, ["A:30 A:40"], "in-progress", 16),
        ({}, ["A:40 A:30 A:40*3"], "in-progress", 16),
        ({}, ["A:30 B:30 A:40"], "accepted", 25),
        ({}, ["30 x39 90"], "failed", 24.21),
        ({}, ["30 x40 90"], "on-hold", 25),
        ({}, ["30 w40 90"], "accepted", 25),
        ({}, ["A:40 A:x 90"], "failed", 16),
        ({}, ["x10 90 x10"], "failed", 1),
        ({}, ["x10 x90@1"], "failed", 1),
        ({}, ["90 x10@1"], "failed", 1),
        ({}, ["90", "40"], "in-progress", 16),
        ({}, ["90", "60"], "accepted", 36),
        ({"test_multiple": 3}, ["90 90"], "in-progress", 18),
        # By age, three units had earned 1 each when the last one failed.
        ({}, ["40 40 x10"], "failed", 3),
        ({}, ["40 40 x"], "failed", 0),
        ({}, ["40 40 A:20 A:x"], "failed", 12),
        ({}, ["40 40 x30"], "on-hold", 27),
        # Found failed at the length, it may have failed at any time since its last passing reading.
        ({"test_multiple": 3}, ["x30 30 30"], "failed", 0),
        ({"test_multiple": 3}, ["30*3 A:20 A:x30"], "failed", 16),
        ({"test_multiple": 3}, ["30*3 A:20 A:30 A:x30"], "failed", 16),
        ({"test_multiple": 3}, ["x31 30 30"], "on-hold", 27),
        ({"test_multiple": 3}, ["w31 30 30"], "accepted", 27),
        ({"test_multiple": 3}, ["A:30 A:x31 30 30"], "accepted", 27),
        ({"test_multiple": 3}, ["A:x31 A:30 30 30"], "on-hold", 27),
        ({"test_multiple": 3}, ["A:31 A:x 30 30"], "on-hold", 27),
        ({"test_multiple": 3}, ["A:30 A:31 A:x 30 30"], "accepted", 27),
        ({"test_multiple": 3}, ["A:31 A:x@1 30 30"], "failed", 0),
    ],
)
def test_life(options, objects, verdict, credit):
    found = shown(plan(0.5, RISK, **LIFE | options), *objects)
    assert (found.verdict, found.lower_bound) == (verdict, approx(0.5 ** (25 / credit) if credit else 0))


@pytest.mark.parametrize(
    ("objects", "risk", "credit"),
    [
        (["90 w90"], 0.1, math.log(0.1, 0.9)),
        (["x10|90"], 1 - 0.9**0.5, math.log(0.1, 0.9)),
        (["x10|20"], 1 - 0.9**0.5, 4),
        (["x10|90", "30"], beta.ppf(0.1, 2, 2) ** 2, 9),
    ],
)
def test_the_overall_bound_of_a_life_test(objects, risk, credit):
    assert shown(plan(0.9, 0.1, **LIFE), *objects).overall_bound == approx(risk ** (1 / credit))


@pytest.mark.parametrize(
    ("objects", "credit", "failures"),
    [
        (["20*6 w30"], 24, 1),
        (["20*6 A:10 A:w30"], 25, 1),
        (["20*6 A:10 A:30 A:w30"], 25, 1),
        (["20*6 A:25 A:w"], 30.25, 1),
        (["20*6 w30", "20*12 w30"], 24, 1 + 24 / 48),
    ],
)
def test_in_the_plain_count_a_failed_unit_earns_up_to_its_last_passing_reading(objects, credit, failures):
    found = shown(plan(0.9, 0.1, **LIFE), *objects)
    assert (found.verdict, found.overall_bound) == (
        "accepted",
        approx(math.exp(-chi2.ppf(0.9, 2 * failures + 2) / (2 * credit))),
    )


@pytest.mark.parametrize(("time", "verdict"), [(1908.5, "failed"), (1908.6, "failed"), (1908.61, "on-hold")])
def test_a_failure_at_the_length_as_printed_is_one_of_the_trial(time, verdict):
    terms = plan(0.9, 0.1, mission=1000, measured_in="h", shape=2, units=6)
    assert shown(terms, f"1908.6*5 x{time}").verdict == verdict


@pytest.mark.parametrize(("text", "failed_series"), [("30 30 x31|", 1), ("30 30 w31|", 0), ("30 30 A:30 A:x31|", 0)])
def test_a_fix_makes_a_failure_that_nobody_vouched_for_one_of_its_series(text, failed_series):
    assert shown(plan(0.5, RISK, test_multiple=3, **LIFE), text).failed_series == failed_series


def test_failures_after_the_length_never_contradict_the_requirement():
    terms = plan(0.9, 0.1, test_multiple=2, **LIFE)
    assert [shown(terms, f"{mark}30 " * 6).objects[0].hold for mark in "xw"] == ["unvouched", None]


def test_the_example_of_four_units_that_survive_three_missions():
    assert shown(plan(0.9, 0.5, **LIFE), "30*4").lower_bound == approx(0.9809, abs=5e-5)


@pytest.mark.parametrize(("text", "late"), [("30 x39", False), ("30 x40", True), ("50 x", True)])
def test_a_failure_that_completes_the_credit_is_late(text, late):
    rule = plan(0.5, RISK, **LIFE).rule
    (mark,) = rule.meter.count(rows(text, "duration"), closed=False).marks
    assert rule.comes_late(mark, Decimal(25)) == late


@pytest.mark.parametrize(
    ("text", "verdict", "done", "failures"),
    [
        ("10*3 9.9*9", "in-progress", 3, 0),
        ("x5 10*3", "accepted", 4, 1),
        ("x10 x10 10*2", "failed", 4, 2),
        ("x10 w11 10*2", "accepted", 4, 1),
        ("A:5 A:10 A:20 B:10*3", "in-progress", 2, 0),
        ("A:x5 A:10 10*2", "in-progress", 3, 1),
        ("A:x5 A:x20 10*2", "on-hold", 3, 1),
        ("A:10 A:x5 10*2", "in-progress", 3, 1),
        ("A:x5 A:x7 10*3", "failed", 4, 2),
        ("A:20 A:x@1 10*3", "accepted", 4, 1),
    ],
)
def test_in_a_life_test_with_allowed_failures_a_unit_is_one_trial(text, verdict, done, failures):
    found = shown(plan(0.5, 0.35, failures=1, test_multiple=1, **LIFE), text)  # 4 units for 10 h
    assert (found.verdict, found.objects[0].done) == (verdict, done)
    assert found.lower_bound == approx(beta.ppf(0.35, done - failures, failures + 1))


def test_late_failures_of_units_that_were_counted_are_weighed_against_the_plan():
    terms = plan(0.9, 0.35, failures=1, test_multiple=1, **LIFE)
    assert shown(terms, "10*22 A:10 B:10 C:10 A:x5 B:x5 C:x5 A:x6").objects[0].hold == "contradicted"


@pytest.mark.parametrize(("hours", "hold"), [(1, "contradicted"), (1.2, "contradicted"), (1.3, "late"), (30, "late")])
def test_late_failures_are_weighed_against_the_credit_beyond_the_plans(hours, hold):
    beyond = 2200 * 0.1**2 + 1.05**2 + 2 * (hours / 10) ** 2 - math.log(0.1, 0.9)
    assert (2 * 3 * poisson.sf(1, -math.log(0.9) * beyond) < 0.05) == (hold == "contradicted")
    assert shown(plan(0.9, 0.1, **LIFE), f"1*2200 10.5 x{hours} x{hours}").objects[0].hold == hold


def test_a_failure_with_no_duration_comes_after_the_units_last_reading():
    terms = plan(0.5, 0.35, failures=1, test_multiple=1, **LIFE)
    assert shown(terms, "A:10 A:20 A:x 10*3").lower_bound == approx(beta.ppf(0.35, 4, 1))


def test_a_unit_counts_once_however_often_it_is_read():
    assert shown(plan(0.9, 0.1, **LIFE), "A:10 A:20 B:5 5*2").judgement.active[0].tally.measures.units == 4


def test_only_a_test_that_earns_by_age_is_of_the_kind_life():
    assert plan(0.9, 0.1, **LIFE).kind == "life"
    assert plan(0.9, 0.1, failures=1, test_multiple=1, **LIFE).kind == "allowed-failures"


def test_the_chance_of_earning_what_remains():
    steps = next_steps("c", shown(plan(0.5, RISK, **LIFE), "30").judgement, {}, "0.99")
    assert steps.pass_probability == approx(0.99**16)


def test_a_test_of_whole_trials_does_not_claim_the_method_of_credits():
    for options, by_age in (({}, True), ({"failures": 1, "test_multiple": 1}, False)):
        terms = plan(0.9, 0.1, **options, **LIFE)
        assert ("Weibull life test" in terms.words.method(shown(terms, "").judgement).name) == by_age


def test_a_trial_is_planned_for_one_mission_unless_its_length_is_fixed():
    assert plan(0.9, 0.1, acceleration=4, **LIFE).planned_duration == Decimal("2.5")
    assert plan(0.9, 0.1, acceleration=4, test_multiple=3, **LIFE).planned_duration == Decimal("7.5")
