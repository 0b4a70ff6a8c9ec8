"""The rule of an MTBF test, as tables of invented records. `tests/kinds/measured.py` has the notation."""

import math
from decimal import Decimal

import pytest
from pytest import approx
from scipy.stats import beta, chi2, poisson

from campaign.rules.verdict.steps import next_steps
from tests.kinds.measured import plan, rows, shown


def mtbf_for(time, failures):
    return 2 * time / chi2.ppf(0.9, 2 * failures + 2)


# An MTBF of 100 at 10% takes 230.26 h with no failure, and 388.97 h with one.
T0, T1 = (50 * chi2.ppf(0.9, degrees) for degrees in (2, 4))


@pytest.mark.parametrize(
    ("allowed", "objects", "verdict", "bound", "overall"),
    [
        (0, ["115*2"], "in-progress", mtbf_for(230, 0), mtbf_for(230, 0)),
        (0, ["A:115*2 A:1"], "accepted", mtbf_for(231, 0), mtbf_for(231, 0)),
        (0, ["900", "500"], "accepted", mtbf_for(500, 0), mtbf_for(500, 0)),
        (0, ["200 x30 900"], "failed", mtbf_for(230, 0), mtbf_for(230, 1)),
        (0, ["200 x31 900"], "on-hold", mtbf_for(231, 0), 100),
        (0, ["900 w"], "accepted", mtbf_for(900, 0), 100),
        (0, ["x1|900"], "accepted", mtbf_for(900, 0), T0 / -math.log(1 - 0.9**0.5)),
        (0, ["900 x1|x1|900", "100"], "in-progress", mtbf_for(100, 0), mtbf_for(100, 2)),
        (1, ["x100 288"], "in-progress", mtbf_for(388, 1), mtbf_for(388, 1)),
        (1, ["x100 289"], "accepted", 100, 100),
        (1, ["900"], "accepted", mtbf_for(T1, 0), mtbf_for(T1, 0)),
        (1, ["x100 x288 900"], "failed", mtbf_for(T1, 2), mtbf_for(T1, 2)),
        (1, ["x100 x289"], "on-hold", 100, mtbf_for(389, 2)),
        (0, ["400 w w"], "accepted", mtbf_for(400, 0), mtbf_for(400, 2)),
        (0, ["300 w", "600 w"], "accepted", mtbf_for(300, 0), mtbf_for(300, 1.5)),
        (1, ["x100 900", "300"], "in-progress", mtbf_for(300, 1), mtbf_for(300, 1)),
        (1, ["x100 900", "x100 900"], "failed", mtbf_for(T1, 2), mtbf_for(T1, 2)),
        (1, ["x100 900", "x100|900"], "accepted", 100, mtbf_for(T1, 2)),
    ],
)
def test_mtbf(allowed, objects, verdict, bound, overall):
    found = shown(plan(None, 0.1, mtbf=100, measured_in="h", failures=allowed), *objects)
    assert (found.verdict, found.mtbf_lower_bound, found.mtbf_overall_bound) == (
        verdict,
        approx(bound),
        approx(overall),
    )


@pytest.mark.parametrize(
    ("allowed", "objects", "states", "provisional", "risk"),
    [
        (0, ["100"], ["open"], False, 0.1),
        (0, ["x1|900"], ["passed"], False, 0.19),
        (0, ["x1|900", "900"], ["passed", "passed"], False, beta.cdf(0.1**0.5, 2, 2)),
        (1, ["900", "100"], ["passed", "open"], True, 0.1),
        (1, ["x1 900", "x1 900", "900"], ["failed", "failed", "passed"], False, 0.1),
        (1, ["x1 x1|900"], ["passed"], False, 0.19),
        (1, ["x1 x1|900", "900"], ["passed", "passed"], False, poisson.cdf(3, T1 / 100)),
    ],
)
def test_the_states_and_the_risk_of_an_mtbf_test(allowed, objects, states, provisional, risk):
    found = shown(plan(None, 0.1, mtbf=100, measured_in="h", failures=allowed), *objects)
    assert [item.state for item in found.objects] == states
    assert (found.provisional, found.retest_risk) == (provisional, approx(risk))


def test_an_mtbf_test_at_exactly_its_time():
    terms = plan(None, 0.1, mtbf=100, measured_in="h", failures=1)
    rule = terms.rule
    tally = rule.tally(rule.meter.count(rows("x200", "duration"), closed=False))
    (mark,) = rule.meter.count(rows("x200", "duration"), closed=False).marks
    assert (rule.state(tally, Decimal(200), 1), rule.comes_late(mark, Decimal(200))) == ("passed", False)
    own = shown(terms, "900", "x100 100").objects
    assert [item.mtbf_lower_bound for item in own] == approx([mtbf_for(T1, 0), mtbf_for(200, 1)])


@pytest.mark.parametrize(
    ("failures", "hours", "hold"), [(2, 6, "contradicted"), (2, 7, "late"), (3, 10, "contradicted"), (3, 11, "late")]
)
def test_late_failures_are_weighed_against_the_time_beyond_the_plans(failures, hours, hold):
    chance = poisson.sf(failures - 1, (231 + failures * hours - T0) / 100)
    assert (failures * (failures + 1) * chance < 0.05) == (hold == "contradicted")
    found = shown(plan(None, 0.1, mtbf=100, measured_in="h"), "231" + f" x{hours}" * failures)
    assert found.objects[0].hold == hold


def test_the_odds_and_the_best_overall_bound_after_a_fix():
    judgement = shown(plan(None, 0.1, mtbf=100, measured_in="h", failures=1), "x1 x1|100", "").judgement
    steps = next_steps("c", judgement, {}, 500)
    assert steps.pass_probability == approx(poisson.cdf(1, (2 * T1 - 100) / 500))
    assert steps.best_overall_bound == approx(mtbf_for(T1, 2))
    assert next_steps("c", judgement, {}, None).assumed == 2 * 3 * 100


def test_the_curve_gives_the_chance_of_passing():
    truths, chances = zip(*plan(None, 0.1, mtbf=100, measured_in="h", failures=1).rule.curve([]), strict=True)
    assert chances == approx([poisson.cdf(1, T1 / truth) for truth in truths]) and max(chances) == 0.9


@pytest.mark.parametrize(("objects", "assumed"), [(0, 300), (1, 300), (2, 600)])
def test_objects_are_assumed_to_make_a_good_system_between_them(objects, assumed):
    assert plan(None, 0.1, mtbf=100, good=300, measured_in="h").rule.assumption(None, objects) == assumed
