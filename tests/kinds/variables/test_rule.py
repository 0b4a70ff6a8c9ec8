"""The rule of a variables plan, as tables of invented records. `tests/kinds/measured.py` has the notation."""

import math
import statistics

import pytest
from pytest import approx
from scipy.optimize import brentq
from scipy.stats import beta, nct, norm, shapiro

from campaign.rules.records.series import FailureMark
from campaign.rules.verdict.steps import next_steps
from tests.kinds.measured import plan, shown

# Three values at 0.9 and 10% need k = 4.2582. "19 20 21" has the mean 20 and the deviation 1.
K = nct.ppf(0.9, 2, norm.ppf(0.9) * math.sqrt(3)) / math.sqrt(3)
ABOVE = plan(0.9, 0.1, samples=3, lower=15)


def reliability_for(factor, risk=0.1, samples=3):
    root = math.sqrt(samples)
    return norm.cdf(brentq(lambda z: nct.sf(factor * root, samples - 1, z * root) - risk, -2, 5))


@pytest.mark.parametrize(
    ("limits", "text", "verdict", "bound", "overall"),
    [
        ({}, "19 20", "in-progress", 0, 0),
        ({}, "19 20 21", "accepted", reliability_for(5), reliability_for(5)),
        ({"lower": "15.74"}, "19 20 21", "accepted", reliability_for(4.26), reliability_for(4.26)),
        ({"lower": "15.75"}, "19 20 21", "failed", reliability_for(4.25), reliability_for(4.25)),
        ({"lower": None, "upper": 25}, "19 20 21", "accepted", reliability_for(5), reliability_for(5)),
        ({"lower": None, "upper": 24}, "19 20 21", "failed", reliability_for(4), reliability_for(4)),
        ({"lower": 16}, "19 20 21 20*9@1", "failed", reliability_for(4), reliability_for(4)),
        ({}, "19 20 x21", "failed", 0, 0),
        ({}, "19 20 x 21", "failed", 0, 0),
        ({}, "x 19@1 20@1 21@1", "failed", 0, 0),
        ({}, "19 20 21 x@1", "failed", 0, 0),
        ({}, "19@1 20@1 21 x@2", "failed", 0, 0),
        ({}, "19 20 21 x", "on-hold", reliability_for(5), beta.ppf(0.1, 3, 2)),
        (
            {},
            "19 20 21 w14",
            "accepted",
            reliability_for(5),
            reliability_for(3.5 / statistics.stdev([19, 20, 21, 14]), samples=4),
        ),
        ({}, "21 20 19 18 17", "accepted", reliability_for(5), reliability_for(4 / 2.5**0.5, samples=5)),
        (
            {},
            "16|21 20 19 18 17",
            "accepted",
            reliability_for(5),
            reliability_for(4 / 2.5**0.5, 0.1 * (1 - 0.9**0.5), 5),
        ),
        ({}, "20*3", "on-hold", 0, 0),
        ({}, "20 20.001 21", "on-hold", reliability_for(9.2425), reliability_for(9.2425)),
        ({}, "|19 20 21", "accepted", reliability_for(5), reliability_for(5)),
        ({}, "16|19 20 21", "accepted", reliability_for(5), reliability_for(K, 1 - 0.9 ** (1 / 2))),
        ({}, "x|16|19 20 21", "accepted", reliability_for(5), reliability_for(K, 1 - 0.9 ** (1 / 3))),
        ({"lower": 17}, "x|19 20 21", "failed", reliability_for(3), reliability_for(3, 1 - 0.9 ** (1 / 2))),
        ({"fresh_units": True}, "A:19 B:20 A:21", "in-progress", 0, 0),
    ],
)
def test_variables(limits, text, verdict, bound, overall):
    found = shown(plan(0.9, 0.1, **{"samples": 3, "lower": 15} | limits), text)
    assert (found.verdict, found.lower_bound, found.overall_bound) == (
        verdict,
        approx(bound, rel=1e-5),
        approx(overall, rel=1e-5),
    )


@pytest.mark.parametrize(
    ("lower", "upper", "verdict"), [(4, 36, "accepted"), (5, 99, "failed"), (-99, 35, "failed"), (5, 35, "failed")]
)
def test_between_two_limits_the_nearer_one_decides(lower, upper, verdict):
    # These two values have the deviation 1, and ISO 16269-6 gives k = 15.5124.
    found = shown(plan(0.9, 0.1, samples=2, lower=lower, upper=upper), "19.2928932 20.7071068")
    assert (found.verdict, found.objects[0].k) == (verdict, approx(15.5124, abs=1e-4))


@pytest.mark.parametrize(("text", "risk"), [("", 0.1), ("|", 0.1), ("16|", 0.19), ("x|16|", 0.271)])
def test_every_closed_series_with_a_value_or_a_failure_is_a_retest(text, risk):
    assert shown(ABOVE, text).retest_risk == approx(risk)


@pytest.mark.parametrize(("middle", "hold"), [(20.029, "not-normal"), (20.031, None)])
def test_the_normal_law_is_doubted_at_five_percent(middle, hold):
    # For three values the Shapiro-Wilk statistic and its law have closed forms.
    statistic = 0.5 / (2 * statistics.variance([20, middle, 21]))
    p_value = 6 / math.pi * (math.asin(math.sqrt(statistic)) - math.pi / 3)
    assert p_value == approx(0.05, abs=0.003) and (p_value < 0.05) == bool(hold)
    assert shown(ABOVE, f"20 {middle} 21").objects[0].hold == hold


@pytest.mark.parametrize(("share_of_k", "contrary"), [(0.999, 6), (1.001, 0)])
def test_later_values_are_held_to_the_factor_for_their_whole_number(share_of_k, contrary):
    k = nct.ppf(0.9, 5, norm.ppf(0.9) * math.sqrt(6)) / math.sqrt(6)
    lower = 20 - share_of_k * k * statistics.stdev([19, 20, 21] * 2)
    terms = plan(0.9, 0.1, samples=3, lower=round(lower, 6))
    tallies = [shown(terms, text).judgement.active[0].tally for text in ("19 20 21 19 20 21", "18 20 22")]
    assert list(map(terms.rule.contrary_values, tallies)) == [contrary, 0]


def test_a_fresh_unit_that_is_measured_again_can_still_speak_against_the_sample():
    terms = plan(0.9, 0.1, samples=3, lower=15, fresh_units=True)
    tallies = [shown(terms, text).judgement.active[0].tally for text in ("A:19 B:20 C:21 A:15 B:15", "A:19 A:15*4")]
    assert list(map(terms.rule.contrary_values, tallies)) == [5, 0]


def test_ties_are_spread_over_a_step_of_the_gauge_before_the_law_is_tested():
    counts = {28: 3, 29: 9, 30: 16, 31: 9, 32: 3}
    spread = [value + (place + 0.5) / ties - 0.5 for value, ties in counts.items() for place in range(ties)]
    assert shapiro([value for value, ties in counts.items() for _ in range(ties)]).pvalue < 0.05
    found = shown(plan(0.9, 0.1, samples=40, lower=20), " ".join(f"{value}*{ties}" for value, ties in counts.items()))
    assert (found.verdict, found.objects[0].normality_p_value) == ("accepted", approx(shapiro(spread).pvalue))


@pytest.mark.parametrize(
    ("text", "hold"),
    # The deviations are 0.51, 0.65 and 0.69 of the step, where two thirds are needed.
    [
        ("20*10 20.5*10", "not-normal"),
        ("20*4 20.5*12 21*4", "not-normal"),
        ("20*5 20.5*11 21*4", None),
        ("20*20", "no-spread"),
    ],
)
def test_a_gauge_that_is_too_coarse_puts_the_law_in_doubt(text, hold):
    assert shown(plan(0.9, 0.1, samples=20, lower=10), text).objects[0].hold == hold


@pytest.mark.parametrize(
    ("text", "bound"),
    [
        ("19 20 21 22", 0.1 ** (1 / 4)),
        ("16|19 20 21 22", (1 - 0.9**0.5) ** (1 / 3)),
        ("19 20 21 w", beta.ppf(0.1, 3, 2)),
    ],
)
def test_the_bound_that_needs_no_law_is_that_of_the_outcomes(text, bound):
    assert shown(ABOVE, text).distribution_free_bound == approx(bound)


def test_a_failure_stored_before_the_last_value_is_early_whatever_its_date():
    assert shown(ABOVE, "19@1 20@1 x@3 21@2").verdict == "failed"


def test_the_best_overall_bound_counts_the_retest_that_is_to_come():
    for text, series in (("x", 2), ("x|19", 2), ("x|x", 3)):
        steps = next_steps("c", shown(ABOVE, text).judgement, {}, None)
        assert steps.best_overall_bound == approx(reliability_for(K, 1 - 0.9 ** (1 / series)), rel=1e-5)


@pytest.mark.parametrize(("text", "mean", "deviation"), [("", None, None), ("19", 19, None), ("19 21", 20, 2**0.5)])
def test_the_mean_and_deviation_so_far(text, mean, deviation):
    (found,) = shown(ABOVE, text).objects
    assert (found.mean, found.deviation) == approx((mean, deviation))


def chance_of_passing(reliability):
    return nct.sf(K * math.sqrt(3), 2, norm.ppf(reliability) * math.sqrt(3))


def test_the_curve_gives_the_chance_of_passing():
    *points, last = ABOVE.rule.curve([])
    assert points[0][0] < 0.9 < points[-1][0] and last == (1, 1)
    assert [chance for _, chance in points] == approx([chance_of_passing(truth) for truth, _ in points], rel=1e-5)


def test_there_are_odds_only_before_the_first_value_and_for_one_limit():
    def odds(terms, text, assumed="0.99"):
        return next_steps("c", shown(terms, text).judgement, {}, assumed).pass_probability

    assert odds(ABOVE, "") == approx(chance_of_passing(0.99), rel=1e-5)
    between = plan(0.9, 0.1, samples=3, lower=15, upper=25)
    assert [odds(ABOVE, "20"), odds(between, ""), odds(ABOVE, "", "100%")] == [None] * 3


def test_any_failure_of_a_series_that_passed_is_late():
    judgement = shown(ABOVE, "19 20 21 x").judgement
    assert judgement.rule.comes_late(FailureMark(trial=4, position=1), required=3)
