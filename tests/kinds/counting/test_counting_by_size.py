"""Plans that are given by their size. All data is invented."""

from decimal import Decimal

import pytest
from scipy.stats import beta

import campaign
from campaign import InvalidInputError, create_campaign, plan, status
from campaign.kinds import codec
from tests.kinds.campaigns import certified, log, start
from tests.support import text_of


def by_size(store, objects=("a",), **options):
    return create_campaign(store, "c", objects=objects, **options)


def certificate_text(store):
    return text_of(campaign.certify(store, "c", by="QA").document)


@pytest.mark.parametrize(("trials", "failures", "risk"), [(50, 5, 0.05), (3, 0, 0.1), (1, 0, 0.1), (10**9, 2, 0.4)])
def test_a_size_shows_clopper_pearson_rounded_to_the_safe_side(trials, failures, risk):
    found, shortfall = (
        plan(trials=trials, failures=failures, risk=risk),
        beta.isf(risk, failures + 1, trials - failures),
    )
    assert shortfall * (1 - 1e-9) <= 1 - found.reliability <= shortfall * (1 + 1e-5)
    assert (found.trials, found.warnings) == (trials, ()) and found.consumer_risk <= risk


def test_the_risk_may_be_left_out_only_with_the_reliability():
    assert plan(trials=3).risk == Decimal("0.1")
    with pytest.raises(InvalidInputError, match="Give the risk"):
        plan(0.9, trials=30)


def test_a_retest_budget_lowers_what_a_size_shows():
    assert float(plan(trials=20, retests=1).reliability) == pytest.approx((1 - 0.9**0.5) ** (1 / 20), abs=1e-6)
    assert plan(trials=20, retests=1, objects=3).reliability < plan(trials=20, retests=1).reliability


def test_the_certificate_invents_no_requirement(store):
    assert by_size(store, trials=50, failures=5).reliability is None
    assert log(store, passes=45, failures=5).verdict == "accepted"
    assert status(store, "c").overall_bound == pytest.approx(beta.ppf(0.1, 45, 6))
    text = certificate_text(store)
    assert "met the requirement of 50 trials with at most 5 failures" in text and "at least 0.8223 at 90%" in text
    assert not any(invented in text for invented in ("Required reliability", "agreed", "Requirement: 0"))
    assert certified(store) == []


def test_all_must_pass_is_not_said_to_be_met_without_its_waived_failure(store):
    by_size(store, trials=3)
    log(store, passes=3)
    campaign.waive_failure(store, "c", log(store, "fail").last_trial, reason="Dropped")
    assert "no failure, but there was a further failure. The whole record shows a reliability of at least 0.3204" in (
        certificate_text(store)
    )


def test_after_a_fix_only_the_final_series_met_it(store):
    by_size(store, trials=3)
    log(store, "fail")
    campaign.record_fix(store, "c", "a", action="Rework")
    log(store, passes=3)
    assert status(store, "c").overall_bound == pytest.approx((1 - 0.9**0.5) ** (1 / 3))
    assert "The design as fixed met the requirement of 3 trials" in certificate_text(store)


def test_a_size_above_the_minimum_must_all_be_run(store):
    start(store, trials=38)
    assert log(store, passes=32).remaining == 6
    assert log(store, "fail").verdict == "failed"


def test_an_object_is_refused_if_the_size_would_no_longer_show_the_reliability(store):
    start(store, trials=29, retests=1)
    with pytest.raises(InvalidInputError, match="of each of 2 objects"):
        campaign.add_objects(store, "c", ["b"])
    assert len(status(store, "c").objects) == 1


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ({"reliability": 0.9, "risk": 0.05, "trials": 28}, "at least 29"),
        ({"trials": 3, "failures": 3}, "at most 2"),
        ({"trials": 77, "lots": 3}, "Give 231"),
        ({"trials": 30, "good": 0.99, "producer_risk": 0.1}, "Two risks set the size"),
        ({"trials": 3, "units": 3, "shape": 2}, "leave out `trials`"),
        ({"trials": 3, "copies": 2}, "a given number of trials"),
        ({"trials": 3, "lot": 30}, "a given number of trials"),
        ({"trials": 1, "risk": 1e-9}, "show nothing"),
    ],
)
def test_what_is_refused(options, says):
    with pytest.raises(InvalidInputError, match=says):
        plan(**options)


def test_a_plain_plan_is_written_with_no_option_that_earlier_releases_lack(store):
    assert codec.encode(start(store).judgement.terms).keys().isdisjoint({"trials", "lots", "arrhenius", "law"})
