"""The rules for measured values, life, MTBF and sequential tests, as tables of records and what they must show.

A series is its results in order, with spaces between. A number is a pass with that value or duration, x a failure and
w a waived one, each with its number if it has one. A: in front is a serial, *3 behind a count, and @1 an earlier date.
A fix is |. All data is invented.
"""

import math
import re
from decimal import Decimal

import pytest
from pytest import approx
from scipy.optimize import brentq
from scipy.stats import beta, chi2, nct, norm, poisson

from campaign.kinds import read_terms
from campaign.rules.records.series import ObjectRecord, TrialRow
from campaign.rules.trials import meters
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import status_of
from tests.rules.records import status_from

RESULT = re.compile(r"(?:(?P<unit>[A-Z]):)?(?P<mark>[xw])?(?P<number>[\d.]+)?(?:\*(?P<size>\d+))?(?:@(?P<at>\d))?")


def plan(reliability, risk, **options):
    return read_terms(reliability, risk, None, 1, **options)


def rows(text, field):
    found, first = [], 1
    for entry, result in enumerate(map(RESULT.fullmatch, text.split())):
        row = TrialRow(
            first,
            int(result["size"] or 1),
            failed=bool(result["mark"]),
            waived=result["mark"] == "w",
            unit=result["unit"],
            entry=entry,
            at=int(result["at"] or 9),
        )
        found.append(row._replace(**{field: result["number"] and Decimal(result["number"])}))
        first += row.size
    return sorted(found, key=lambda row: row.at)


def shown(terms, *objects):
    rule, field = terms.rule, "duration" if terms.timed else "value"
    records = [
        ObjectRecord(
            str(index), tuple(rule.tally(meters.count_rows(rule.meter, rows(own, field))) for own in text.split("|"))
        )
        for index, text in enumerate(objects)
    ]
    return status_of("c", judge(terms, records))


# Three values at 0.9 and 10% need k = 4.2582. "19 20 21" has the mean 20 and the deviation 1.
K = nct.ppf(0.9, 2, norm.ppf(0.9) * math.sqrt(3)) / math.sqrt(3)
ABOVE = plan(0.9, 0.1, samples=3, lower=15)


def reliability_for(factor, risk=0.1):
    return norm.cdf(brentq(lambda z: nct.sf(factor * math.sqrt(3), 2, z * math.sqrt(3)) - risk, -2, 5))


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
        ({}, "19 20 21 x", "on-hold", reliability_for(5), 0.9),
        ({}, "19 20 21 w1", "accepted", reliability_for(5), 0.9),
        ({}, "20*3", "on-hold", 0.9, 0.9),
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
    assert (found.verdict, *found.bounds) == (verdict, approx(bound, rel=1e-5), approx(overall, rel=1e-5))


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


# A unit that runs for 10·a earns a², and 0.5²⁵ is the risk, so a series needs a credit of just 25.
RISK = Decimal(2) ** -25
LIFE = {"mission": 10, "measured_in": "h", "shape": 2}


@pytest.mark.parametrize(
    ("options", "objects", "verdict", "credit"),
    [
        ({}, [""], "in-progress", 0),
        ({}, ["30 39"], "in-progress", 24.21),
        ({}, ["30 40"], "accepted", 25),
        ({}, ["10*30"], "accepted", 30),
        ({"acceleration": 2}, ["15 20"], "accepted", 25),
        ({}, ["A:30 A:40"], "in-progress", 16),
        ({}, ["A:40 A:30 A:40*3"], "in-progress", 16),
        ({}, ["A:30 B:30 A:40"], "accepted", 25),
        ({}, ["30 x39 90"], "failed", 24.21),
        ({}, ["30 x40 90"], "on-hold", 25),
        ({}, ["30 w40 90"], "accepted", 25),
        ({}, ["A:40 A:x 90"], "failed", 16),
        ({}, ["x10 90 x10"], "failed", 1),
        ({}, ["x10 x90@1"], "failed", 1),
        ({}, ["90 x10@1"], "failed", 1),
        ({}, ["90", "40"], "in-progress", 16),
        ({}, ["90", "60"], "accepted", 36),
        ({"test_multiple": 3}, ["90 90"], "in-progress", 18),
        ({"test_multiple": 3}, ["x30 30 30"], "failed", 9),
        ({"test_multiple": 3}, ["x31 30 30"], "accepted", 27),
        ({"test_multiple": 3}, ["A:31 A:x 30 30"], "accepted", 27),
        ({"test_multiple": 3}, ["A:31 A:x@1 30 30"], "failed", 0),
    ],
)
def test_life(options, objects, verdict, credit):
    found = shown(plan(0.5, RISK, **LIFE | options), *objects)
    assert (found.verdict, found.lower_bound) == (verdict, approx(0.5 ** (25 / credit) if credit else 0))


@pytest.mark.parametrize(
    ("objects", "risk", "credit"),
    [
        (["90 w10"], 0.1, math.log(0.1, 0.9)),
        (["x10|90"], 1 - 0.9**0.5, math.log(0.1, 0.9)),
        (["x10|20"], 1 - 0.9**0.5, 4),
        (["x10|90", "30"], beta.ppf(0.1, 2, 2) ** 2, 9),
    ],
)
def test_the_overall_bound_of_a_life_test(objects, risk, credit):
    assert shown(plan(0.9, 0.1, **LIFE), *objects).overall_bound == approx(risk ** (1 / credit))


def test_the_example_of_four_units_that_survive_three_missions():
    assert shown(plan(0.9, 0.5, **LIFE), "30*4").lower_bound == approx(0.9809, abs=5e-5)


@pytest.mark.parametrize(("text", "late"), [("30 x39", False), ("30 x40", True), ("50 x", True)])
def test_a_failure_that_completes_the_credit_is_late(text, late):
    rule = plan(0.5, RISK, **LIFE).rule
    (mark,) = meters.count_rows(rule.meter, rows(text, "duration")).marks
    assert rule.comes_late(mark, Decimal(25)) == late


@pytest.mark.parametrize(
    ("text", "verdict", "done", "failures"),
    [
        ("10*3 9.9*9", "in-progress", 3, 0),
        ("x5 10*3", "accepted", 4, 1),
        ("x10 x10 10*2", "failed", 4, 2),
        ("x10 x11 10*2", "accepted", 4, 1),
        ("A:5 A:10 A:20 B:10*3", "in-progress", 2, 0),
        ("A:x5 A:10 10*2", "in-progress", 3, 1),
        ("A:x5 A:x20 10*2", "in-progress", 3, 1),
        ("A:10 A:x5 10*2", "in-progress", 3, 1),
        ("A:x5 A:x7 10*3", "failed", 4, 2),
        ("A:20 A:x@1 10*3", "accepted", 4, 1),
    ],
)
def test_in_a_life_test_with_allowed_failures_a_unit_is_one_trial(text, verdict, done, failures):
    found = shown(plan(0.5, 0.35, failures=1, test_multiple=1, **LIFE), text)  # 4 units for 10 h
    assert (found.verdict, found.objects[0].done) == (verdict, done)
    assert found.lower_bound == approx(beta.ppf(0.35, done - failures, failures + 1))


def test_late_failures_of_units_that_were_counted_are_weighed_against_the_plan():
    terms = plan(0.9, 0.35, failures=1, test_multiple=1, **LIFE)
    assert shown(terms, "10*22 A:10 B:10 C:10 A:x5 B:x5 C:x5 A:x6").objects[0].hold == "contradicted"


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
        (0, ["x1|900"], "accepted", mtbf_for(900, 0), mtbf_for(T0, 1)),
        (0, ["900 x1|x1|900", "100"], "in-progress", mtbf_for(100, 0), mtbf_for(100, 2)),
        (1, ["x100 288"], "in-progress", mtbf_for(388, 1), mtbf_for(388, 1)),
        (1, ["x100 289"], "accepted", 100, 100),
        (1, ["900"], "accepted", mtbf_for(T1, 0), mtbf_for(T1, 0)),
        (1, ["x100 x288 900"], "failed", mtbf_for(T1, 2), mtbf_for(T1, 2)),
        (1, ["x100 x289"], "on-hold", 100, 100),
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
    tally = rule.tally(meters.count_rows(rule.meter, rows("x200", "duration")))
    (mark,) = meters.count_rows(rule.meter, rows("x200", "duration")).marks
    assert (rule.state(tally, Decimal(200), 1), rule.comes_late(mark, Decimal(200))) == ("passed", False)
    own = shown(terms, "900", "x100 100").objects
    assert [item.mtbf_lower_bound for item in own] == approx([mtbf_for(T1, 0), mtbf_for(200, 1)])


# Here a series is written as in `test_decision_rules.py`. A pass multiplies W by 4 and a failure divides it by 4. It
# is accepted from 64, and has failed up to 1/16.
FOURFOLD = plan(0.2, 1 / 64, sequential=True, good=0.8, producer_risk=1 / 16)
ROBOT = plan(0.9, 0.1, sequential=True, good=0.98, producer_risk=0.1)


def least_reliability(passes, failures):
    def surplus(p):
        return passes * math.log(p / 0.98) + failures * math.log((1 - p) / 0.02) - math.log(0.1)

    return brentq(surplus, 1e-9, min(0.98, passes / (passes + failures)))


@pytest.mark.parametrize(
    ("text", "verdict", "remaining"),
    [
        ("..", "in-progress", 1),
        ("...", "accepted", 0),
        ("x", "in-progress", 4),
        ("xx", "failed", 3),
        ("xx.", "in-progress", 4),
        (".xxx", "failed", 3),
        ("...x", "in-progress", 1),
        ("...w", "in-progress", 1),
        ("xx.....", "accepted", 0),
        ("xx|...", "accepted", 0),
        ("...|..", "in-progress", 1),
    ],
)
def test_sequential(text, verdict, remaining):
    found = status_from(FOURFOLD, [text])
    assert (found.verdict, found.remaining) == (verdict, remaining)


@pytest.mark.parametrize(
    ("text", "verdict", "current", "whole", "risk"),
    [
        ("." * 27, "in-progress", (27, 0), (27, 0), 0.1),
        ("." * 28, "accepted", (28, 0), (28, 0), 0.1),
        ("x" + "." * 45, "in-progress", (45, 1), (45, 1), 0.1),
        ("." * 65 + "xx", "accepted", (65, 2), (65, 2), 0.1),
        (".....|" + "." * 28, "accepted", (28, 0), (28, 0), 0.1),
        ("...x|xx|" + "." * 28, "accepted", (28, 0), (31, 3), 0.271),
    ],
    ids=lambda value: str(value)[:12],
)
def test_the_bounds_of_a_sequential_test(text, verdict, current, whole, risk):
    found = status_from(ROBOT, [text])
    assert (found.verdict, found.retest_risk) == (verdict, approx(risk))
    assert found.bounds == approx((least_reliability(*current), least_reliability(*whole)))
