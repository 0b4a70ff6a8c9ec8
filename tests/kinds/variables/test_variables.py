"""A variables plan, through the services. All data is invented."""

import math

import pytest
from scipy.stats import nct, norm

import campaign
from campaign import ConflictError, record_fix, status
from tests.kinds.campaigns import SAMPLE, VARIABLES, certified, log, measure, start


def test_the_bound_comes_from_the_margin(store):
    start(store, **VARIABLES)
    assert (measure(store, SAMPLE[:7]).remaining, status(store, "c").lower_bound) == (1, 0)
    assert measure(store, SAMPLE[7:]).verdict == "accepted"
    shown, margin = status(store, "c").lower_bound, 6.25 / 1.9723379165708037
    assert nct.sf(margin * math.sqrt(8), 7, norm.ppf(shown) * math.sqrt(8)) == pytest.approx(0.1)
    assert certified(store) == []


def test_later_values_do_not_join_the_sample_whatever_their_dates(store):
    start(store, **VARIABLES | {"lower": "25.75"})
    assert measure(store, SAMPLE).state == "failed"
    assert log(store, value=30, count=50, at="2020-01-01").state == "failed"


def test_a_failure_among_the_first_values_fails_it_whatever_its_date(store):
    start(store, **VARIABLES)
    log(store, "fail", value=30, at="2026-03-09")
    assert measure(store, SAMPLE).state == "failed"


def test_a_failure_after_the_sample_needs_a_review(store):
    start(store, **VARIABLES)
    assert measure(store, [*SAMPLE, 20]).hold == "late"


def test_giving_up_on_a_series_is_a_retest(store):
    factor = start(store, **VARIABLES).objects[0].k
    measure(store, [25])
    record_fix(store, "c", "a", action="Nothing")
    measure(store, SAMPLE)
    found = status(store, "c")
    risk = nct.sf(factor * math.sqrt(8), 7, norm.ppf(found.overall_bound) * math.sqrt(8))
    assert (found.retest_risk, risk) == pytest.approx((0.19, 1 - 0.9**0.5))
    assert certified(store) == ["retest"]


def test_a_voided_value_gives_way_to_the_next_and_is_declared(store):
    start(store, **VARIABLES)
    measure(store, [24, *SAMPLE])
    assert campaign.void_trials(store, "c", 1, reason="Slipped in the grips").objects[0].mean == 30
    assert certified(store) == ["voided-value"]


@pytest.mark.parametrize("values", [[100, 100.1, 100.2, 100.3, 110, 110.1, 110.2, 110.3], [100] * 8])
def test_a_doubt_about_the_law_holds_it_until_waived_and_a_void_ends_the_waiver(store, values):
    start(store, **VARIABLES)
    with pytest.raises(ConflictError, match="none to waive"):
        campaign.waive_normality(store, "c", reason="In advance")
    assert measure(store, [*values, values[0]]).hold == "not-normal"
    assert campaign.waive_normality(store, "c", reason="Two cavities").verdict == "accepted"
    assert certified(store) == ["not-normal"]
    assert campaign.void_trials(store, "c", 1, reason="Slip").verdict == "on-hold"


def test_equal_values_show_no_more_than_the_requirement(store):
    start(store, **VARIABLES)
    log(store, value=100, count=8)
    assert status(store, "c").lower_bound == pytest.approx(0.9)


def test_under_fresh_units_a_repeat_is_not_in_the_sample(store):
    start(store, fresh_units=True, **VARIABLES)
    assert [log(store, value=30, serial=serial).remaining for serial in "ABA"] == [7, 6, 6]
