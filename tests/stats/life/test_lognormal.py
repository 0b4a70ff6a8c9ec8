"""The lognormal law against SciPy and closed forms, and the Weibull law of a given shape against its formula."""

import math
from collections import Counter
from decimal import Decimal

import numpy as np
import pytest
from scipy import stats

from campaign.stats.life import lognormal
from campaign.stats.life.fitting import fit_all
from campaign.stats.life.lifetimes import Lifetime, Lifetimes
from tests.stats.life.test_fitting import censored_at
from tests.stats.life.test_interval_fits import EXACT, SPANS, SURVIVED, mixed
from tests.support import margin

RISK = Decimal("0.1")
# Millions of revolutions of 23 ball bearings: Lieblein and Zelen (1956), as the R package SMRD has them.
BEARINGS = [
    *(17.88, 28.92, 33, 41.52, 42.12, 45.6, 48.4, 51.84, 51.96, 54.12, 55.56, 67.8, 68.64, 68.64, 68.88, 84.12),
    *(93.12, 98.64, 105.12, 105.84, 127.92, 128.04, 173.4),
]


def test_it_fits_the_classic_bearings_best():
    found, logs = fit_all(censored_at(BEARINGS), RISK, None), np.log(BEARINGS)
    fit = found.models.lognormal
    assert (found.best, fit.mu, fit.sigma) == ("lognormal", pytest.approx(logs.mean()), pytest.approx(logs.std()))
    assert fit.aic == pytest.approx(
        4 - 2 * stats.lognorm(logs.std(), scale=math.exp(logs.mean())).logpdf(BEARINGS).sum()
    )
    assert found.b10_lower == found.models.weibull.b10_lower < fit.b10_lower


@pytest.mark.parametrize("unit", [1e-6, 1, 1e9])
def test_censored_lives_agree_with_scipy_at_any_scale(unit):
    times = np.random.default_rng(1).lognormal(0, 0.7, 60)
    data = stats.CensoredData(times[times <= 0.8], right=np.full((times > 0.8).sum(), 0.8))
    sigma, _, median = stats.lognorm.fit(data, floc=0)
    fit = lognormal.fit(censored_at(times * unit, 0.8 * unit), 0.1, None)
    assert (math.exp(fit.mu) / unit, fit.sigma) == pytest.approx((median, sigma), rel=1e-4)


@pytest.mark.parametrize(("units", "share_failed"), [(8, 1), (25, 0.5)])
def test_every_bound_covers(units, share_failed):
    law, misses, samples = stats.lognorm(0.6), Counter(), 300
    truths = {"mu": 0, "sigma": 0.6, "mean": law.mean(), "b10": law.ppf(0.1), "reliability": law.sf(0.5)}
    for times in law.rvs((samples, units), random_state=3):
        for field, limit in vars(lognormal.fit(censored_at(times, law.ppf(share_failed)), 0.1, 0.5)).items():
            name, _, side = field.rpartition("_")
            if side in ("lower", "upper") and limit is not None:
                misses[field] += limit > truths[name] if side == "lower" else limit < truths[name]
    assert len(misses) == 8
    assert 0 < min(misses.values()) <= max(misses.values()) < samples * (0.1 + margin(0.1, samples))


@pytest.mark.parametrize("failures", [0, 3])
def test_a_given_shape_gives_the_weibayes_bound(failures):
    lives = [Lifetime(time, place < failures, 2) for place, time in enumerate([300, 500, 700, 1000])]
    found, total = fit_all(Lifetimes.of(lives), RISK, 200, shape=2.5), 2 * sum(life.time**2.5 for life in lives)
    scale = (2 * total / stats.chi2.ppf(0.9, 4 * failures + 2)) ** (1 / 2.5)
    least = stats.weibull_min(2.5, scale=scale)
    assert (found.models.weibull.shape, found.models.weibull.scale_lower) == (2.5, pytest.approx(scale))
    assert (found.b10_lower, found.reliability_lower) == pytest.approx((least.ppf(0.1), least.sf(200)))
    assert found.plausible == ("weibull",) and not found.warnings


def test_a_given_shape_with_inspections_agrees_with_scipy():
    *_, scale = stats.weibull_min.fit(stats.CensoredData(EXACT, right=SURVIVED, interval=SPANS), fc=1.5, floc=0)
    fit = fit_all(mixed(), RISK, None, shape=1.5).models.weibull
    assert fit.scale_lower < fit.scale == pytest.approx(scale, rel=1e-4)


def test_a_shape_that_the_data_rule_out_does_not_raise_the_bound_to_quote():
    free, steep = (fit_all(censored_at(BEARINGS), RISK, None, shape=shape) for shape in (None, 6))
    assert steep.b10_lower == free.b10_lower < steep.models.weibull.b10_lower
    assert "do not support a Weibull shape of 6" in steep.warnings[0]
