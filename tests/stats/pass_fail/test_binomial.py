from decimal import Decimal
from fractions import Fraction

import mpmath
import pytest
from hypothesis import given
from hypothesis import strategies as st

import campaign
from campaign.stats.numerics.exact import least_integer
from campaign.stats.pass_fail import retests

shares = st.decimals("0.001", "0.999", places=3)


@given(shares, shares)
def test_the_length_is_the_least_that_meets_the_risk(reliability, risk):
    trials = campaign.plan(reliability, risk).trials
    assert Fraction(reliability) ** trials <= Fraction(risk) < Fraction(reliability) ** (trials - 1)


@given(st.decimals("0.1", "0.99", places=2), st.integers(1, 14))
def test_a_tie_needs_no_extra_trial_and_a_near_tie_does(reliability, trials):
    risk = reliability**trials
    assert campaign.plan(reliability, risk).trials == trials
    assert campaign.plan(reliability, risk.next_minus()).trials == trials + 1


@pytest.mark.parametrize("nines", range(1, 17))
def test_many_nines(nines):
    reliability = "0." + "9" * nines
    with mpmath.workdps(60):
        assert campaign.plan(reliability, 0.1).trials == mpmath.ceil(mpmath.log("0.1") / mpmath.log(reliability))


def test_an_endless_plan_is_refused():
    with pytest.raises(campaign.InvalidInputError, match="10\\^18"):
        campaign.plan("0." + "9" * 25, 0.1)


@given(st.integers(1, 10**6), st.integers(0, 10**7), st.integers(1, 50))
def test_the_search_finds_the_threshold_from_any_guess(threshold, guess, start):
    assert least_integer(lambda value: value >= threshold, start=start, guess=guess) == max(threshold, start)


@given(shares, st.integers(1, 200), st.integers(0, 30))
def test_the_retest_risk_is_a_negative_binomial_tail(risk, objects, failed):
    chance = mpmath.root(mpmath.mpf(str(risk)), objects)
    expected = mpmath.betainc(objects, failed + 1, 0, chance, regularized=True)
    assert float(retests.retest_risk(Decimal(risk), objects, failed)) == pytest.approx(float(expected), rel=1e-9)
