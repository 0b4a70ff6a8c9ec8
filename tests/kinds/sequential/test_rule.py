"""The rule of a sequential test, as tables of invented records."""

import math

import pytest
from pytest import approx
from scipy.optimize import brentq

from campaign.rules.verdict.steps import next_steps
from tests.kinds.measured import plan
from tests.rules.notation import status_from

# Here a series is written as in `tests/rules/notation.py`. A pass multiplies W by 4 and a failure divides it by 4. It
# is accepted from 64, and has failed up to 1/16.
FOURFOLD = plan(0.2, 1 / 64, sequential=True, good=0.8, producer_risk=1 / 16)
ROBOT = plan(0.9, 0.1, sequential=True, good=0.98, producer_risk=0.1)


def least_reliability(passes, failures):
    def surplus(p):
        return passes * math.log(p / 0.98) + failures * math.log((1 - p) / 0.02) - math.log(0.1)

    return brentq(surplus, 1e-9, min(0.98, passes / (passes + failures)))


@pytest.mark.parametrize(
    ("text", "verdict", "remaining"),
    [
        ("..", "in-progress", 1),
        ("...", "accepted", 0),
        ("x", "in-progress", 4),
        ("xx", "failed", 3),
        ("xx.", "in-progress", 4),
        (".xxx", "failed", 3),
        ("...x", "in-progress", 1),
        ("...w", "in-progress", 1),
        ("xx.....", "accepted", 0),
        ("xx|...", "accepted", 0),
        ("...|..", "in-progress", 1),
    ],
)
def test_sequential(text, verdict, remaining):
    found = status_from(FOURFOLD, [text])
    assert (found.verdict, found.remaining) == (verdict, remaining)


@pytest.mark.parametrize(
    ("text", "verdict", "current", "whole", "risk"),
    [
        ("." * 27, "in-progress", (27, 0), (27, 0), 0.1),
        ("." * 28, "accepted", (28, 0), (28, 0), 0.1),
        ("x" + "." * 45, "in-progress", (45, 1), (45, 1), 0.1),
        ("." * 65 + "xx", "accepted", (65, 2), (65, 2), 0.1),
        (".....|" + "." * 28, "accepted", (28, 0), (28, 0), 0.1),
        ("...x|xx|" + "." * 28, "accepted", (28, 0), (31, 3), 0.271),
    ],
    ids=lambda value: str(value)[:12],
)
def test_the_bounds_of_a_sequential_test(text, verdict, current, whole, risk):
    found = status_from(ROBOT, [text])
    assert (found.verdict, found.retest_risk) == (verdict, approx(risk))
    assert found.bounds == approx((least_reliability(*current), least_reliability(*whole)))


def test_the_overall_bound_counts_an_object_that_was_removed():
    found = status_from(ROBOT, ["-...xx", "." * 28])
    assert found.bounds == approx((least_reliability(28, 0), least_reliability(31, 2)))


def chance_of_accepting(reliability, steps_up=0):
    """The gambler's ruin: FOURFOLD accepts three steps up, and fails two steps down."""
    odds = (1 - reliability) / reliability
    return (1 - odds ** (steps_up + 2)) / (1 - odds**5)


def test_the_curve_gives_the_chance_of_passing():
    *points, last = FOURFOLD.rule.curve([])
    assert points[0][0] < 0.2 < points[-1][0] and last == (1, 1)
    assert [chance for _, chance in points] == approx([chance_of_accepting(truth) for truth, _ in points], abs=1e-6)


@pytest.mark.parametrize(("text", "steps_up"), [("", 0), ("..", 2), ("x", -1), ("xx", 0), ("...", 3)])
def test_the_odds_start_from_where_the_series_stands_or_afresh_after_a_fix(text, steps_up):
    steps, chance = (
        next_steps("c", status_from(FOURFOLD, [text]).judgement, {}, "0.8"),
        chance_of_accepting(0.8, steps_up),
    )
    assert steps.pass_probability == approx(chance, abs=1e-6)
    assert steps.expected_trials == approx((5 * chance - steps_up - 2) / (0.8 - 0.2), abs=1e-4)


def test_a_perfect_design_needs_just_the_passes_that_remain():
    steps = next_steps("c", status_from(FOURFOLD, ["x"]).judgement, {}, "100%")
    assert (steps.pass_probability, steps.expected_trials) == (1, 4)
