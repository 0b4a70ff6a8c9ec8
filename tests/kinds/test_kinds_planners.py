"""Each plan against mpmath or exact fractions: n meets its condition, and n − 1 does not."""

from decimal import Decimal
from fractions import Fraction
from itertools import count
from math import ceil, comb

import mpmath
import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy.stats import binom

import campaign
from campaign import plan

reliabilities = st.decimals("0.3", "0.995", places=3)
many_nines = st.integers(1, 12).map(lambda nines: 1 - Decimal(10) ** -nines)
risks = st.decimals("0.001", "0.5", places=3)


@pytest.fixture(autouse=True)
def sixty_digits():
    with mpmath.workdps(60):
        yield


def real(value):
    return mpmath.mpf(str(value))


def passes(reliability, trials, failures):
    chance = real(reliability)
    terms = (comb(trials, k) * (1 - chance) ** k * chance ** (trials - k) for k in range(min(failures, trials) + 1))
    return mpmath.fsum(terms)


def assert_least(trials, risk_at, risk, fewest=1):
    limit = real(risk) * (1 + real("1e-45"))
    assert risk_at(trials) <= limit
    assert trials == fewest or risk_at(trials - 1) > limit


@given(reliabilities | many_nines, risks, st.integers(0, 40))
@example(Decimal("0.999999999999"), Decimal("0.05"), 1000)
@example(Decimal("0.5"), Decimal("0.5"), 1000)
@example(Decimal("0.9"), Decimal("0.9477"), 1)
def test_allowed_failures(reliability, risk, failures):
    found = plan(reliability, risk, failures=failures)
    assert_least(found.trials, lambda trials: passes(reliability, trials, failures), risk)
    assert found.consumer_risk == pytest.approx(float(passes(reliability, found.trials, failures)))
    assert campaign.sample_size(float(reliability), float(risk), failures) == found.trials


@given(st.decimals("0.3", "0.9", places=2), st.integers(3, 20), st.sampled_from(["0.05", "0.1", "0.25"]), risks)
def test_two_risks_against_a_search_of_every_plan(reliability, improvement, risk, alpha):
    good, alpha = 1 - (1 - reliability) / improvement, max(alpha, Decimal("0.02"))
    for trials in count(1):
        # The fewest failures that satisfy the producer are the only hope for the consumer.
        failures = next(c for c in count() if 1 - passes(good, trials, c) <= real(alpha) + real("1e-50"))
        if passes(reliability, trials, failures) <= real(risk) + real("1e-50"):
            break
    found = plan(reliability, risk, good=good, producer_risk=alpha)
    assert (found.trials, found.failures) == (trials, failures)
    assert found.producer_risk == pytest.approx(float(1 - passes(good, trials, failures)))


@given(reliabilities | many_nines, risks, st.integers(1, 50), st.integers(0, 20))
@example(Decimal("0.5"), Decimal("0.4375"), 1, 1)
def test_retest_budgets(reliability, risk, objects, budget):
    def risk_at(trials):
        return mpmath.betainc(objects, budget + 1, 0, real(reliability) ** (real(trials) / objects), regularized=True)

    assert_least(plan(reliability, risk, objects=objects, retests=budget).trials, risk_at, risk)


def per_trial(reliability, multiple, shape):
    if shape:
        return real(reliability) ** (real(multiple) ** real(shape))
    age = (-1 - mpmath.lambertw(-real(reliability) / mpmath.e, -1).real) * real(multiple) ** 2
    return (1 + age) * mpmath.exp(-age)


laws = st.none() | st.decimals("0.5", "4", places=1)


@given(reliabilities | many_nines, risks, st.decimals("0.5", "3", places=1), laws, st.integers(0, 3))
@example(Decimal("0.8"), Decimal("0.4096"), Decimal(2), Decimal(1), 0)
@example(Decimal("0.8"), Decimal("0.4096"), Decimal(1), None, 0)
def test_longer_trials(reliability, risk, multiple, shape, failures):
    found = plan(
        reliability, risk, failures=failures, test_multiple=multiple, shape=shape, life=None if shape else "lambda"
    )
    assert_least(found.trials, lambda trials: passes(per_trial(reliability, multiple, shape), trials, failures), risk)


@given(reliabilities, risks, st.integers(4, 50), laws, st.integers(0, 3))
def test_solving_for_the_length(reliability, risk, units, shape, failures):
    found = plan(reliability, risk, failures=failures, units=units, shape=shape, life=None if shape else "lambda")
    assert found.trials == units
    assert float(passes(per_trial(reliability, found.test_multiple, shape), units, failures)) == pytest.approx(
        float(risk)
    )


@given(reliabilities, risks, st.integers(1, 400) | st.just(10**12), st.integers(0, 3))
@example(Decimal("0.9"), Decimal("0.1"), 10, 0)
def test_finite_lots(reliability, risk, lot, failures):
    bad = ceil(lot * (1 - Fraction(reliability)))
    failures = min(failures, bad - 1)

    def risk_at(trials):
        ways = sum(comb(bad, k) * comb(lot - bad, trials - k) for k in range(min(failures, trials) + 1))
        return mpmath.mpf(ways) / comb(lot, trials)

    assert_least(plan(reliability, risk, lot=lot, failures=failures).trials, risk_at, risk)


@given(reliabilities, risks, st.decimals("0.1", "50", places=1), st.decimals("0.1", "5", places=1), st.integers(0, 3))
@example(Decimal("0.8"), Decimal("0.4096"), Decimal(1), Decimal(1), 0)
def test_priors(reliability, risk, first, second, failures):
    def risk_at(trials):
        shapes = real(first) + trials - failures, real(second) + failures
        return mpmath.betainc(*shapes, 0, real(reliability), regularized=True)

    assert_least(plan(reliability, risk, prior=(first, second), failures=failures).trials, risk_at, risk, failures + 1)


def test_a_uniform_prior_is_worth_one_trial_even_at_twelve_nines():
    found = plan("0.999999999999", 0.1, prior=(1, 1), failures=3).trials
    assert_least(found, lambda trials: passes("0.999999999999", trials + 1, 3), 0.1)


def walk_every_trial(reliability, risk, good, alpha, truth):
    """Wald's test one trial at a time, from the likelihood ratio itself."""
    undecided, accepted, expected = {0: 1.0}, 0.0, 0.0
    for trial in count(1):
        expected += sum(undecided.values())
        reached = {
            c: undecided.get(c, 0) * truth + undecided.get(c - 1, 0) * (1 - truth)
            for c in range(min(undecided), max(undecided) + 2)
        }
        undecided = {}
        for failures, chance in reached.items():
            log_ratio = (trial - failures) * np.log(good / reliability) + failures * np.log(
                (1 - good) / (1 - reliability)
            )
            if log_ratio >= np.log((1 - alpha) / risk) - 1e-12:
                accepted += chance
            elif log_ratio > np.log(alpha / (1 - risk)) + 1e-12:
                undecided[failures] = chance
        if sum(undecided.values()) < 1e-13:
            break
    return accepted, expected


@pytest.mark.parametrize(
    "terms",
    [
        (0.9, 0.1, 0.98, 0.1),
        (0.8, 0.05, 0.9, 0.2),
        (0.1, 0.1, 0.4, 0.05),
        (0.25, 0.1, 0.75, 0.1),
        (0.5, 0.4, 0.99, 0.4),
    ],
)
def test_the_true_risks_of_a_sequential_plan(terms):
    reliability, risk, good, alpha = terms
    found = campaign.plan_sequential(reliability, risk, good=good, producer_risk=alpha)
    assert (found.consumer_risk, found.expected_trials_at_requirement) == pytest.approx(
        walk_every_trial(*terms, reliability)
    )
    assert (1 - found.producer_risk, found.expected_trials) == pytest.approx(walk_every_trial(*terms, good))


def test_a_sequential_plan_at_twelve_nines():
    found = campaign.plan_sequential("0.999999999999", 0.1, good="0.9999999999999", producer_risk=0.1)
    assert found.accept_at[0] == mpmath.ceil(
        mpmath.log(9) / mpmath.log(real("0.9999999999999") / real("0.999999999999"))
    )
    assert 0.09 < found.consumer_risk < 0.1 / 0.9


@given(risks, st.decimals("1.3", "6", places=1), risks)
def test_mtbf_plans(risk, ratio, alpha):
    def passing(failures, time, mtbf):
        return mpmath.gammainc(failures + 1, real(time) / real(mtbf), regularized=True)

    found = campaign.plan_mtbf(800, risk, good=800 * ratio, producer_risk=alpha)
    assert float(passing(found.failures, found.test_time, 800)) == pytest.approx(float(risk))
    assert 1 - passing(found.failures, found.test_time, 800 * ratio) <= real(alpha) * (1 + 1e-12)
    if found.failures:
        shorter = campaign.plan_mtbf(800, risk, failures=found.failures - 1)
        assert 1 - passing(shorter.failures, shorter.test_time, 800 * ratio) > real(alpha)


def test_sample_size_broadcasts_and_is_exact_in_every_cell():
    reliability, risk = (
        np.array([1e-9, 0.05, 0.5, 0.8, 0.9999, 0.99999999])[:, None, None],
        np.array([[1e-250], [0.4096], [0.5]]),
    )
    sizes = campaign.sample_size(reliability, risk, [0, 1, 150])
    assert (sizes.shape, sizes.dtype) == ((6, 3, 3), np.int64)
    for (row, column, layer), trials in np.ndenumerate(sizes):
        assert_least(
            int(trials), lambda n, r=row, c=(0, 1, 150)[layer]: passes(reliability.flat[r], n, c), risk.flat[column]
        )


@pytest.mark.parametrize("arguments", [([0.9, np.nan], 0.1), (0.9, [0.1, 5]), (0.9, 0.1, 1.5), ([0.9] * 2, [0.1] * 3)])
def test_sample_size_refuses_bad_cells(arguments):
    with pytest.raises(ValueError, match=r"reliability|risk|failures"):
        campaign.sample_size(*arguments)


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ({"failures": 1, "retests": 1}, "cannot be combined"),
        ({"failures": 1, "copies": 2}, "cannot be combined"),
        ({"test_multiple": 2, "shape": 2, "usage": 0.5}, "cannot be combined"),
        ({"lot": 50, "objects": 2}, "cannot be combined"),
        ({"lot": 50, "prior": (1, 1)}, "cannot be combined"),
        ({"lot": 10, "failures": 1}, "always accept the lot"),
        ({"good": 0.9, "producer_risk": 0.1}, "better than"),
        ({"good": 0.9001, "producer_risk": 0.1}, "so close"),
        ({"producer_risk": 0.1}, "`good`"),
        ({"test_multiple": 2}, "`shape`"),
        ({"units": 5}, "`shape`"),
        ({"shape": 2}, "`test_multiple`"),
        ({"test_multiple": 0.5, "life": "lambda", "objects": 2}, "no guarantee"),
    ],
)
def test_a_plan_with_no_guarantee_is_refused(options, says):
    with pytest.raises(campaign.InvalidInputError, match=says):
        plan(0.9, 0.1, **options)


@pytest.mark.parametrize(("objects", "trials", "failures"), [(1, 86, 12), (10, 98, 14)])
def test_two_risks_hold_however_failures_are_spread(objects, trials, failures):
    plan = campaign.plan(0.8, 0.1, objects=objects, good=0.9, producer_risk=0.1)
    assert (plan.trials, plan.failures) == (trials, failures)
    assert plan.producer_risk == pytest.approx(binom.sf(failures, trials * objects, 1 - 0.9 ** (1 / objects)))


def test_a_good_design_under_a_budget_is_quoted_with_all_its_failures_in_one_object():
    plan = campaign.plan(0.9, 0.1, objects=10, retests=1)
    assert (plan.trials, plan.pass_probability) == (36, pytest.approx(1 - (1 - 0.99**36) ** 2))
