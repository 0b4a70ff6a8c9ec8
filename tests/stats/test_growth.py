"""Crow's model against published figures and a plain search of its likelihood."""

import math

import numpy as np
import pytest
from scipy.stats import binom

from campaign.stats import growth


def test_the_published_example_in_trials():
    fit = growth.in_trials([14, 19, 15, 20], [5, 3, 4, 4], 0.9)
    assert (fit.scale, fit.shape, 1 - fit.rates[-1]) == pytest.approx((0.5954, 0.7801, 0.8096), abs=1e-4)


@pytest.mark.parametrize(("trials", "failures"), [([3, 6, 12, 40], [1, 1, 1, 0]), ([30, 9, 4], [1, 1, 1])])
def test_the_fit_and_its_bound_agree_with_a_grid(trials, failures):
    shapes, expected = np.meshgrid(np.arange(0.05, 12, 0.005), np.arange(0.5, 8, 0.01), indexing="ij")
    ends = np.cumsum([0, *trials]) / sum(trials)
    likelihood = sum(
        binom.logpmf(failed, size, np.minimum(expected * (end**shapes - start**shapes) / size, 1))
        for size, failed, start, end in zip(trials, failures, ends, ends[1:], strict=False)
    ).max(axis=1)
    plausible = shapes[likelihood >= likelihood.max() - 1.28155**2 / 2, 0]
    fit = growth.in_trials(trials, failures, 0.9)
    assert (fit.shape, fit.shape_upper) == pytest.approx((shapes[likelihood.argmax(), 0], plausible.max()), abs=0.01)


def test_the_closed_form_in_time():
    fit = growth.in_time([10, 100], 1000, 0.9)
    shape = 2 / math.log(100 * 10)
    assert (fit.shape, fit.scale, 1 / fit.rates[0]) == pytest.approx((shape, 2 / 1000**shape, 1000 / (2 * shape)))
    # The likelihood has fallen by z²/2 at the bound.
    ratio = fit.shape_upper / shape
    assert 2 * (ratio - 1 - math.log(ratio)) == pytest.approx(1.28155**2 / 2, rel=1e-4)


def test_a_record_with_no_peak_has_no_fit():
    assert growth.in_trials([5, 22], [1, 0], 0.9) is None
    assert growth.in_trials([5, 22], [0, 1], 0.9) is None
    assert [growth.in_time(times, 100, 0.9) for times in ([], [0, 50], [100])] == [None] * 3
