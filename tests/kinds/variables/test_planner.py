"""The planner of variables plans, against SciPy's non-central t."""

import math

import pytest
from pytest import approx
from scipy.stats import nct, norm

from campaign import InvalidInputError, plan_variables


def factor(samples):
    return nct.ppf(0.9, samples - 1, norm.ppf(0.9) * math.sqrt(samples)) / math.sqrt(samples)


def chance_at_good(samples):
    return nct.sf(factor(samples) * math.sqrt(samples), samples - 1, norm.ppf(0.99) * math.sqrt(samples))


def test_a_plan_of_a_given_size():
    plan = plan_variables(0.9, confidence=0.9, samples=8, lower=22, measured_in="N")
    assert (plan.k, plan.pass_probability) == approx((factor(8), chance_at_good(8)), rel=1e-5)
    assert (plan.sides, plan.pass_fail_trials, plan.lower, plan.upper, plan.measured_in) == (1, 22, 22, None, "N")


def test_two_risks_give_the_fewest_values():
    plan = plan_variables(0.9, 0.1, good=0.99, producer_risk=0.1)
    assert chance_at_good(plan.samples - 1) < 0.9 <= chance_at_good(plan.samples)
    assert plan.pass_fail_trials == 38  # with one failure allowed


def test_two_limits_take_the_two_sided_factor():
    plan = plan_variables(0.9, 0.1, samples=2, lower=0, upper=1)
    assert (plan.sides, plan.k, plan.pass_probability) == (2, approx(15.5124, abs=1e-4), None)  # ISO 16269-6


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"producer_risk": 0.1},
        {"samples": 8, "good": 0.99, "producer_risk": 0.1},
        {"sides": 2, "good": 0.99, "producer_risk": 0.1},
        {"good": "0.9001", "producer_risk": 0.1},
        {"samples": 8, "sides": 2, "lower": 0},
    ],
)
def test_options_that_conflict_or_cannot_be_met(options):
    with pytest.raises(InvalidInputError):
        plan_variables(0.9, 0.1, **options)
