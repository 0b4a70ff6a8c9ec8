"""The figures of a status."""

from dataclasses import replace
from decimal import Decimal

import pytest
from pytest import approx
from scipy.special import bdtr, betainc, betaincinv

from campaign import InvalidInputError, Particulars
from campaign.kinds.counting.terms import CountingTerms
from campaign.rules.verdict.status import by_urgency, status_of
from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import ALLOWANCE, BUDGET, LONGER, NINETY, PLAIN, judged, series_risk


def status(requirement, *objects):
    return status_of("c", judged(requirement, *objects))


def test_a_status_counts_the_whole_record():
    found = status_of("c", judged(PLAIN, "x|..x|.", "...x", "-.x"), Particulars(invented=True))
    assert (found.name, found.judgement.terms, found.particulars.invented) == ("c", PLAIN, True)
    assert (found.reliability, found.risk, found.confidence) == (Decimal("0.5"), Decimal("0.35"), Decimal("0.65"))
    assert (found.trials, found.failures, found.weakest, found.removed) == (11, 4, "a", ("c",))
    first, second = found.objects
    assert (first.name, first.series, first.trials, first.failures) == ("a", 3, 5, 2)
    assert (first.run, first.done, first.required, first.remaining) == (1, 1, 2, 1)
    assert (first.lower_bound, second.lower_bound) == approx((0.35, 0.35 ** (1 / 3)))


def test_only_a_fix_after_a_failure_makes_a_retest():
    assert judged(PLAIN, "x|..x|..|x").retests == 2


def test_a_system_with_no_objects_shows_nothing():
    for found in (status(PLAIN), status(PLAIN, "-.x"), status(BUDGET), status(ALLOWANCE)):
        assert (found.lower_bound, found.overall_bound, found.weakest) == (0, 0, None)
    assert status(PLAIN).particulars == Particulars()


@pytest.mark.parametrize(
    ("requirement", "objects", "bounds"),
    [
        (ALLOWANCE, ["x..", ".....x"], [betaincinv(2, 2, 0.35), 0.35 ** (1 / 4)]),
        (BUDGET, ["....", "-"], [series_risk(0.35, 2, 1) ** (1 / 4)]),
        (replace(PLAIN, **LONGER), ["..."], [0.35 ** (1 / 12)]),
        (replace(ALLOWANCE, **LONGER), ["..."], [0.35 ** (1 / 8)]),
    ],
)
def test_each_objects_own_bound(requirement, objects, bounds):
    assert [item.lower_bound for item in status(requirement, *objects).objects] == approx(bounds)


def test_the_overall_bound_is_that_of_the_weakest_object():
    assert status(PLAIN, "x|..", ".").overall_bound == approx(series_risk(0.35, 2, 1))


def test_one_object_with_spares_changes_the_formula_for_all():
    judgement = judged(PLAIN, "", {"text": "", "arrangement": Arrangement(copies=2)})
    assert "min B(" in judgement.words.method(judgement).formulas[0]


def test_spare_copies_and_usage_shorten_the_run():
    arrangement = Arrangement(copies=3, need=2, usage=Decimal("0.5"))
    (found,) = status(NINETY, {"text": "." * 9, "arrangement": arrangement, "threat": Decimal("0.2")}).objects

    def shown(run):
        return betainc(2, 2, 0.1 ** (1 / run)) ** 0.5

    assert found.required == min(run for run in range(1, 22) if shown(run) >= 0.9)
    assert found.lower_bound == approx(shown(9))
    assert (found.copies, found.need, found.usage, found.threat) == (3, 2, Decimal("0.5"), Decimal("0.2"))


@pytest.mark.parametrize(
    "requirement", [ALLOWANCE, replace(PLAIN, **LONGER), replace(PLAIN, producer_risk=Decimal("0.1"))]
)
def test_spare_copies_need_a_plain_plan(requirement):
    with pytest.raises(InvalidInputError, match="Copies and usage cannot be combined"):
        judged(requirement, {"text": "", "arrangement": Arrangement(copies=2)})


def test_a_tie_shows_the_requirement_and_nothing_else_is_rounded_up():
    for percent in range(1, 100):
        reliability = Decimal(percent) / 100
        found = status(CountingTerms(reliability=reliability, risk=reliability**3), "...")
        for bound in (found.lower_bound, found.overall_bound, found.objects[0].lower_bound):
            assert float(reliability) <= bound < float(reliability) + 1e-12
    # After one retest, one pass shows 1 − √(1 − β), which is a hair under a half here.
    hair = status(CountingTerms(reliability=Decimal("0.5"), risk=Decimal("0.7499999999")), "x|.")
    assert hair.verdict == "accepted" and hair.overall_bound < 0.5


@pytest.mark.parametrize(
    ("requirement", "objects", "risk"),
    [
        (PLAIN, [".."], 0.35),
        (PLAIN, ["..x|.."], 0.35),
        (PLAIN, ["x|.."], 1 - 0.65**2),
        (PLAIN, ["x|x|..", "..", "-."], betainc(2, 3, 0.35**0.5)),
        (BUDGET, ["x|...", "..."], 0.35),
        (BUDGET, ["...", "-"], series_risk(0.35, 2, 1)),
        (ALLOWANCE, ["x..."], 0.35),
        (ALLOWANCE, ["xx|....|x|...."], 1 - 0.65**3),
        (ALLOWANCE, ["....", "...."], 5 / 16),
        (ALLOWANCE, ["xx|....", "...."], 15 / 16),
        (replace(ALLOWANCE, **LONGER), ["", ""], 1 - (15 / 16) ** 2),
    ],
)
def test_the_retest_risk(requirement, objects, risk):
    assert status(requirement, *objects).retest_risk == approx(risk)


def test_a_budget_of_none_allows_no_failed_series():
    assert [status(replace(PLAIN, retests=0), text).verdict for text in ("..", "x")] == ["accepted", "rejected"]


def test_objects_that_share_a_frozen_allowance_are_warned_of_the_producers_risk():
    terms = replace(ALLOWANCE, good=Decimal("0.8"), producer_risk=Decimal("0.19"))
    assert 1 - bdtr(1, 4, 0.2) < 0.19 < 1 - bdtr(1, 8, 1 - 0.8**0.5) < 0.21
    (warning,) = status(terms, "", "").warnings
    assert "With 2 objects" in warning and "20." in warning
    assert not status(replace(terms, producer_risk=Decimal("0.21")), "", "").warnings
    assert not status(replace(terms, producer_risk=Decimal("0.01")), "").warnings
    assert not status(replace(terms, producer_risk=None), "", "").warnings
    assert not status(replace(terms, failures=0), "", "").warnings


def test_a_requirement_under_a_half_is_taken_for_a_slip():
    assert not status(CountingTerms(reliability=Decimal("0.5"), risk=Decimal("0.5"))).warnings
    confidence, reliability = status(CountingTerms(reliability=Decimal("0.49"), risk=Decimal("0.51"))).warnings
    assert "confidence is under" in confidence and "reliability is under" in reliability


def test_the_most_urgent_objects_come_first():
    assert [item.name for item in by_urgency(status(PLAIN, "..", "", "...x", ".x").objects)] == list("dcba")
