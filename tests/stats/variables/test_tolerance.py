"""Tolerance factors, against SciPy's non-central t, mpmath's quadrature and the table of ISO 16269-6."""

import math

import mpmath
import pytest
from scipy.stats import nct, norm

import campaign
from campaign.stats.variables import tolerance


@pytest.mark.parametrize("samples", [2, 3, 8, 30, 5000])
@pytest.mark.parametrize(("reliability", "risk"), [(0.6, 0.4), (0.9, 0.1), (0.9999, 0.001)])
def test_one_sided_factors(samples, reliability, risk):
    expected = nct.isf(risk, samples - 1, norm.ppf(reliability) * math.sqrt(samples)) / math.sqrt(samples)
    assert campaign.plan_variables(reliability, risk, samples=samples).k == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("samples", "published"), [(2, 15.5124), (8, 2.7542), (16, 2.2537), (35, 1.9906)])
def test_two_sided_factors_round_up_to_the_published_ones(samples, published):
    assert published - 1e-4 < campaign.plan_variables(0.9, 0.1, samples=samples, sides=2).k <= published


def test_a_two_sided_factor_has_its_risk_by_another_quadrature():
    samples, factor = 12, campaign.plan_variables(0.99, 0.05, samples=12, sides=2).k

    def passes(error):
        offset = error / mpmath.sqrt(samples)
        reach = mpmath.findroot(lambda r: mpmath.ncdf(offset + r) - mpmath.ncdf(offset - r) - 0.99, 2.4 + offset)
        return mpmath.npdf(error) * mpmath.gammainc(5.5, 0, 5.5 * (reach / factor) ** 2, regularized=True)

    assert float(2 * mpmath.quad(passes, [0, 2, 8], method="gauss-legendre", maxdegree=3)) == pytest.approx(
        0.05, rel=1e-6
    )


@pytest.mark.parametrize("margin", [0.05, 1.0, 3.0, 9.0])
def test_the_bound_is_the_reliability_whose_factor_is_the_margin(margin):
    shown = tolerance.reliability_shown(margin, 0.1, 8, 1)
    assert nct.sf(margin * math.sqrt(8), 7, norm.ppf(shown) * math.sqrt(8)) == pytest.approx(0.1, rel=1e-5)


def test_two_risks_give_the_fewest_samples():
    def good_passes(samples):
        factor = nct.isf(0.1, samples - 1, norm.ppf(0.9) * math.sqrt(samples))
        return nct.sf(factor, samples - 1, norm.ppf(0.98) * math.sqrt(samples))

    plan = campaign.plan_variables(0.9, 0.1, good=0.98, producer_risk=0.1)
    assert good_passes(plan.samples - 1) < 0.9 <= good_passes(plan.samples) and plan.pass_fail_trials == 52
