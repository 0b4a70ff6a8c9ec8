"""Plans of a fixed length and their curves, against a search through SciPy's distributions."""

from decimal import Decimal
from itertools import count

import pytest
from pytest import approx
from scipy.special import bdtr, betainc
from scipy.stats import hypergeom

from campaign import plan
from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import NINETY, series_risk

# For each setting, the chance that n trials with c failures allowed pass at 0.8, and at the good design's 0.98.
SETTINGS = {
    "plain": ({}, lambda n, c: bdtr(c, n, 0.2), lambda n, c: bdtr(c, n, 0.02)),
    "objects": ({"objects": 3}, lambda n, c: bdtr(c, n, 0.2), lambda n, c: bdtr(c, n, 0.02)),
    "a declared design": (
        {"objects": 3, "good": 0.98},
        lambda n, c: bdtr(c, n, 0.2),
        lambda n, c: bdtr(c, 3 * n, 1 - 0.98 ** (1 / 3)),
    ),
    "longer trials": (
        {"test_multiple": 2, "shape": 1},
        lambda n, c: bdtr(c, n, 0.36),
        lambda n, c: bdtr(c, n, 1 - 0.98**2),
    ),
    "a lot": ({"lot": 100}, lambda n, c: hypergeom.cdf(c, 100, 20, n), lambda n, c: hypergeom.cdf(c, 100, 2, n)),
    "a prior": ({"prior": (3, 1)}, lambda n, c: betainc(3 + n - c, 1 + c, 0.8), lambda n, c: bdtr(c, n, 0.02)),
}


@pytest.mark.parametrize("setting", SETTINGS)
def test_a_plan_and_its_neighbours_are_the_shortest_that_hold_the_risk(setting):
    options, risk, passing = SETTINGS[setting]
    found = plan(0.8, 0.1, failures=2, **options)
    assert [item.failures for item in found.alternatives] == [1, 2, 3]
    for item in (found, *found.alternatives):
        trials = next(n for n in count(item.failures + 1) if risk(n, item.failures) <= 0.1)
        assert item.trials == trials
        assert item.consumer_risk == approx(risk(trials, item.failures))
        assert item.pass_probability == approx(passing(trials, item.failures))
    assert found.total_trials == found.trials * options.get("objects", 1)
    assert found.producer_risk == (approx(1 - found.pass_probability) if "good" in options else None)


def test_a_retest_budget():
    found = plan(0.9, 0.1, objects=2, retests=1)
    assert 0.9**31 < series_risk(0.1, 2, 1) < 0.9**30
    assert (found.trials, found.retests, len(found.alternatives)) == (31, 1, 1)
    assert found.consumer_risk == approx(betainc(2, 2, 0.9 ** (31 / 2)))
    assert found.pass_probability == approx(1 - (1 - 0.99**31) ** 2)


def test_spare_copies():
    found = plan(0.99, 0.1, copies=2)  # each copy needs 0.9
    assert (found.trials, found.copies, len(found.alternatives)) == (22, 2, 1)
    assert found.consumer_risk == approx(0.9**22)


def test_only_plans_that_exist_are_offered_as_neighbours():
    assert [item.failures for item in plan(0.9, 0.1).alternatives] == [0, 1, 2]
    assert [item.failures for item in plan(0.9, 0.1, lot=20).alternatives] == [0, 1]


def test_a_plan_near_the_limit_on_trials_is_offered_alone():
    assert [len(plan("0." + "9" * nines, 0.1).alternatives) for nines in (14, 15)] == [3, 1]


def test_a_plan_repeats_its_inputs():
    found = plan(0.25, 0.75, objects=2, failures=1, test_multiple=2, shape=3)
    assert (found.reliability, found.risk, found.confidence, found.good) == (0.25, 0.75, 0.25, Decimal("0.925"))
    assert (found.objects, found.failures, found.test_multiple, found.life, found.shape) == (2, 1, 2, "weibull", 3)
    assert len(found.warnings) == 2
    assert (plan(0.9, 0.1, lot=20).lot, plan(0.9, 0.1, prior=(2, 1)).prior) == (20, (2, 1))


@pytest.mark.parametrize(
    ("options", "failures", "chance"),
    [
        ({}, 0, lambda truth: truth**10),
        ({}, 2, lambda truth: bdtr(2, 10, 1 - truth)),
        ({"failures": 1}, 0, lambda truth: truth**10),
        ({"retests": 1}, 0, lambda truth: 1 - (1 - truth**10) ** 2),
        ({"copies": 2}, 0, lambda truth: (1 - (1 - truth) ** 0.5) ** 10),
        ({"lot": 20}, 1, lambda truth: hypergeom.cdf(1, 20, round(20 * (1 - truth)), 10)),
    ],
)
def test_the_curve_gives_the_chance_of_passing(options, failures, chance):
    curve = plan(0.9, 0.1, **options).design.curve(trials=10, failures=failures)
    assert [found for _, found in curve] == approx([chance(truth) for truth, _ in curve])
    assert curve == sorted(curve) and curve[0][0] < 0.9 and curve[-1] == (1, 1)


def test_a_systems_curve_is_that_of_the_object_which_passes_most_easily():
    curve = NINETY.rule.curve([(Arrangement(), 5), (Arrangement(), 10)])
    assert [chance for _, chance in curve] == approx([truth**5 for truth, _ in curve])
