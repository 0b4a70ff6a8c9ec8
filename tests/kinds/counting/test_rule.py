"""Each decision rule as a table of records and the verdicts that they must get.

`tests/rules/notation.py` has the notation. At reliability 0.5 and risk 0.35 a plain series needs 2 passes (1/4), one
allowed failure needs 4 trials (5/16), and one retest of up to two objects needs 3 passes (0.287).
"""

import pytest
from scipy.stats import beta

from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import ALLOWANCE, BUDGET, NINETY, PLAIN
from tests.rules.notation import status_from


@pytest.mark.parametrize(
    ("objects", "verdict", "failed_series", "remaining"),
    [
        ([], "in-progress", 0, 0),
        (["."], "in-progress", 0, 1),
        ([".."], "accepted", 0, 0),
        (["..", "."], "in-progress", 0, 1),
        ([".x"], "failed", 1, 2),
        ([".x....."], "failed", 1, 2),
        ([".w....."], "failed", 1, 2),
        (["..x"], "on-hold", 0, 0),
        (["..w"], "accepted", 0, 0),
        (["..wx"], "on-hold", 0, 0),
        (["..x", "."], "on-hold", 0, 1),
        (["..x", "x"], "failed", 1, 2),
        (["..x|"], "in-progress", 0, 2),
        (["..|."], "in-progress", 0, 1),
        (["x|x|.."], "accepted", 2, 0),
        (["..", "-x"], "accepted", 1, 0),
        (["..", "-..x"], "accepted", 0, 0),
        (["-.."], "in-progress", 0, 0),
    ],
)
def test_zero_failures(objects, verdict, failed_series, remaining):
    status = status_from(PLAIN, objects)
    assert (status.verdict, status.failed_series, status.remaining) == (verdict, failed_series, remaining)


@pytest.mark.parametrize(
    ("objects", "verdict"),
    [
        ([".."], "in-progress"),
        (["..."], "accepted"),
        (["..x"], "failed"),
        (["x|..."], "accepted"),
        (["x|x"], "rejected"),
        (["x|x|..."], "rejected"),
        (["x|...", "-x"], "rejected"),
        (["...x|...x|..."], "accepted"),
    ],
)
def test_a_retest_budget(objects, verdict):
    assert status_from(BUDGET, objects).verdict == verdict


@pytest.mark.parametrize(
    ("objects", "verdict", "states"),
    [
        (["..."], "in-progress", ["open"]),
        (["x..."], "accepted", ["passed"]),
        (["...x"], "accepted", ["passed"]),
        (["x..x"], "failed", ["failed"]),
        (["xx"], "failed", ["failed"]),
        (["....x"], "on-hold", ["passed"]),
        (["x...w"], "accepted", ["passed"]),
        (["x...", "...."], "accepted", ["passed", "passed"]),
        (["x...", ".x..", "...."], "failed", ["failed", "failed", "passed"]),
        (["x...", "x|...."], "accepted", ["passed", "passed"]),
        (["x...", "-x"], "accepted", ["passed"]),
        (["xx|x..."], "accepted", ["passed"]),
    ],
)
def test_allowed_failures(objects, verdict, states):
    status = status_from(ALLOWANCE, objects)
    assert (status.verdict, [item.state for item in status.objects]) == (verdict, states)


@pytest.mark.parametrize(
    ("requirement", "objects", "bound"),
    [
        (PLAIN, [""], 0),
        (PLAIN, [".....", "...x.."], 0.35 ** (1 / 3)),
        (PLAIN, ["....", "-."], 0.35 ** (1 / 4)),
        (BUDGET, ["...."], (1 - 0.65**0.5) ** (1 / 4)),
        (ALLOWANCE, ["x...", "..."], beta.ppf(0.35, 2, 2)),
        (ALLOWANCE, ["x........"], beta.ppf(0.35, 3, 2)),
        (ALLOWANCE, ["....", "-x"], 0.35 ** (1 / 4)),
    ],
)
def test_the_lower_bound(requirement, objects, bound):
    assert status_from(requirement, objects).lower_bound == pytest.approx(bound)


@pytest.mark.parametrize(
    ("requirement", "objects", "stops"),
    [
        (PLAIN, [".", "..", "x", "..x"], [None, None, "fix", "review"]),
        (BUDGET, ["x|x", "."], ["rejected", "rejected"]),
    ],
)
def test_when_the_bench_must_stop(requirement, objects, stops):
    assert [item.stop for item in status_from(requirement, objects).objects] == stops


def series_risk(failed_series, objects=1):
    """β′, from the negative binomial's own quantile."""
    return beta.ppf(0.35, objects, failed_series + 1) ** objects


@pytest.mark.parametrize(
    ("requirement", "objects", "bound"),
    [
        (PLAIN, ["..|....."], 0.35 ** (1 / 5)),
        (PLAIN, [".....w"], 0.35 ** (1 / 2)),
        (PLAIN, ["..x|....."], series_risk(1) ** (1 / 2)),
        (PLAIN, ["...x|....."], 0.35 ** (1 / 2)),
        (PLAIN, ["x|."], series_risk(1)),
        (PLAIN, ["x|x|....."], series_risk(2) ** (1 / 2)),
        (PLAIN, ["x|...", "...", "..."], series_risk(1, objects=3) ** (1 / 2)),
        (PLAIN, ["...", "-x"], series_risk(1) ** (1 / 2)),
        (PLAIN, ["x|" * 1200 + ".."], series_risk(1200) ** (1 / 2)),
        (BUDGET, ["...x|....."], series_risk(1) ** (1 / 3)),
        (BUDGET, [".....", "-x"], series_risk(1, objects=2) ** (1 / 3)),
        (BUDGET, ["x|x|..."], series_risk(2) ** (1 / 3)),
        (ALLOWANCE, ["x...."], beta.ppf(0.35, 3, 2)),
        (ALLOWANCE, ["x|x....", "....."], beta.ppf(0.35, 2, 3)),
        (ALLOWANCE, ["....x|....", "..."], beta.ppf(0.35, 2, 2)),
        (ALLOWANCE, ["....", "-x"], beta.ppf(0.35, 3, 2)),
    ],
    ids=lambda value: str(value)[:30],
)
def test_the_overall_bound(requirement, objects, bound):
    assert status_from(requirement, objects).overall_bound == pytest.approx(bound)


@pytest.mark.parametrize(
    ("requirement", "objects", "provisional"),
    [(PLAIN, ["."], False), (ALLOWANCE, ["....", "..."], True), (ALLOWANCE, ["x...", "...."], False)],
)
def test_a_bound_with_allowed_failures_is_provisional_until_the_plan_is_complete(requirement, objects, provisional):
    assert status_from(requirement, objects).provisional == provisional


def test_the_curve_of_a_zero_failure_plan_is_the_reliability_to_the_power_of_its_length():
    for reliability, chance in NINETY.rule.curve([(Arrangement(), 22)]):
        assert chance == pytest.approx(reliability**22)
