"""The steps and odds that follow from a status."""

import math
from dataclasses import replace
from decimal import Decimal

import pytest
from pytest import approx
from scipy.special import bdtr, betaincinv

from campaign.rules.verdict.steps import next_steps
from tests.rules.cases import ALLOWANCE, BUDGET, LONGER, PLAIN, judged, series_risk
from tests.rules.notation import counted


def test_fixes_come_before_reviews_and_tests():
    found = next_steps("c", judged(PLAIN, ".", "..", "..x", ".x", "-x"), {}, Decimal("0.8"))
    steps = [(step.object, step.action, step.trials, step.hold) for step in found.steps]
    assert steps == [("d", "fix", 2, None), ("c", "review", 0, "late"), ("a", "test", 1, None)]
    assert (found.name, found.verdict, found.total_trials, found.assumed) == ("c", "failed", 3, Decimal("0.8"))
    assert (found.pass_probability, found.expected_trials) == approx((0.8**3, 1.8 + 1))


def test_a_rejected_or_empty_campaign_has_no_steps():
    found = next_steps("c", judged(BUDGET, "x|x"), {}, Decimal("0.8"))
    assert (found.name, found.verdict, found.steps, found.assumed) == ("c", "rejected", (), Decimal("0.8"))
    assert (found.total_trials, found.pass_probability, found.expected_trials) == (0, 0, 0)
    assert next_steps("c", judged(PLAIN), {}, None).pass_probability is None


@pytest.mark.parametrize(
    ("requirement", "objects", "chance", "best"),
    [
        (PLAIN, ["."], 0.8, None),
        (PLAIN, ["x|.."], 1, None),
        (PLAIN, ["x|."], 0.8, series_risk(0.35, 1, 1) ** 0.5),
        (replace(PLAIN, **LONGER), [""], 0.8**4, None),
        (ALLOWANCE, [".."], 1 - 0.2**2, None),
        (ALLOWANCE, ["x."], 0.8**2, betaincinv(3, 2, 0.35)),
        (ALLOWANCE, ["xx..x"], bdtr(1, 4, 0.2), betaincinv(3, 2, series_risk(0.35, 1, 1))),
        (ALLOWANCE, ["....w", "x."], 0.8**2, betaincinv(4 * (4 / 5) * (3 / 4), 5 - 4 * (4 / 5) * (3 / 4), 0.35)),
    ],
)
def test_the_odds_of_finishing_and_the_best_overall_bound(requirement, objects, chance, best):
    found = next_steps("c", judged(requirement, *objects), {}, Decimal("0.8"))
    assert (found.pass_probability, found.best_overall_bound) == approx((chance, best))


def test_the_odds_assume_that_the_objects_share_the_good_designs_failures():
    good = replace(PLAIN, good=Decimal("0.865"))
    assumed = [next_steps("c", judged(good, *[""] * objects), {}, None).assumed for objects in (1, 2)]
    assert assumed == [Decimal("0.865"), Decimal("0.933")]  # 0.0675 each, rounded down
    assert math.isclose(next_steps("c", judged(PLAIN, ""), {}, None).assumed, 0.95)


@pytest.mark.parametrize(
    ("requirement", "before", "after", "remark"),
    [
        (PLAIN, ".", "..", None),
        (PLAIN, ".", ".x", None),
        (PLAIN, "x", "x.", "it does not count"),
        (ALLOWANCE, "x", "x.", None),
        (ALLOWANCE, ".", ".x", "Allowed failures used: 1 of 1"),
    ],
)
def test_what_a_tester_is_told_of_a_result(requirement, before, after, remark):
    rule = requirement.rule
    said = requirement.words.remark_on_result(
        judged(requirement, after), rule.tally(counted(before)), rule.tally(counted(after))
    )
    assert said is None if remark is None else remark in said
