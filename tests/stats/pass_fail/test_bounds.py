"""Coverage is summed exactly over every outcome that a test can have."""

from math import comb

import mpmath
import pytest

import campaign

TRUTHS = [step / 200 for step in range(1, 200)]


def stopped_outcomes(truth, planned):
    return [truth**run * (1 - truth) for run in range(planned)] + [truth**planned]


@pytest.mark.parametrize("planned", [1, 10, 60])
@pytest.mark.parametrize("name", ["lower_bound", "upper_bound", "upper_bound_truncated"])
def test_the_bounds_of_a_stopped_series_cover(planned, name):
    found = [getattr(campaign.bound(0.9, runs=[run], planned=planned), name) for run in range(planned + 1)]
    for truth in TRUTHS:
        wrong = [limit > truth if name == "lower_bound" else limit < truth for limit in found]
        assert (
            sum(chance for chance, miss in zip(stopped_outcomes(truth, planned), wrong, strict=True) if miss) < 0.1001
        )


@pytest.mark.parametrize("trials", [1, 10, 45])
def test_clopper_pearson_covers(trials):
    found = [campaign.bound(0.9, trials=trials, failures=failures) for failures in range(trials + 1)]
    for truth in TRUTHS:
        chances = [comb(trials, r) * (1 - truth) ** r * truth ** (trials - r) for r in range(trials + 1)]
        assert sum(chances[b.failures] for b in found if b.lower_bound > truth) < 0.1001
        assert sum(chances[b.failures] for b in found if b.upper_bound < truth) < 0.1001


def test_the_bounds_are_no_wider_than_their_definitions():
    fixed = campaign.bound(0.9, trials=30, failures=2)
    assert float(mpmath.betainc(28, 3, 0, fixed.lower_bound, regularized=True)) == pytest.approx(0.1)
    assert float(mpmath.betainc(29, 2, 0, fixed.upper_bound, regularized=True)) == pytest.approx(0.9)
    stopped = campaign.bound(0.9, runs=[2], planned=60)
    assert stopped.lower_bound**2 == pytest.approx(0.1)
    assert stopped.upper_bound**3 == pytest.approx(0.9)
    assert (1 - stopped.upper_bound_truncated**3) / (1 - stopped.upper_bound_truncated**61) == pytest.approx(0.1)


def test_the_weakest_run_decides_for_a_system():
    assert campaign.bound(0.9, runs=[40, 15, 22]).lower_bound == pytest.approx(0.1 ** (1 / 15))


@pytest.mark.parametrize(
    "given", [{}, {"trials": 3}, {"trials": 3, "failures": 4}, {"runs": [1, 2], "planned": 5}, {"runs": [-1]}]
)
def test_results_that_make_no_sense_are_refused(given):
    with pytest.raises(campaign.InvalidInputError):
        campaign.bound(0.9, **given)
