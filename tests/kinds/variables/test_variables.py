"""A variables plan, through the services. All data is invented."""

import math
from decimal import Decimal

import pytest
from scipy.stats import nct, norm

import campaign
from campaign import ConflictError, record_fix, status
from tests.kinds.campaigns import SAMPLE, VARIABLES, certified, log, measure, start
from tests.support import text_of

# Within the limit, with a mean too near it.
TOO_NEAR = [str(Decimal(value) - 3) for value in SAMPLE]
CRIMP = campaign.Particulars(system="Crimp")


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


def test_a_doubt_about_the_law_holds_it_until_waived_and_a_void_ends_the_waiver(store):
    values = [100, 100.1, 100.2, 100.3, 110, 110.1, 110.2, 110.3]
    start(store, **VARIABLES)
    with pytest.raises(ConflictError, match="none to waive"):
        campaign.waive_normality(store, "c", reason="In advance")
    assert measure(store, [*values, values[0]]).hold == "not-normal"
    assert campaign.waive_normality(store, "c", reason="Two cavities").verdict == "accepted"
    assert certified(store) == ["not-normal"]
    assert campaign.void_trials(store, "c", 1, reason="Slip").verdict == "on-hold"


def test_equal_values_show_nothing_and_cannot_be_waived(store):
    start(store, **VARIABLES)
    log(store, value=100, count=8)
    assert (status(store, "c").verdict, status(store, "c").lower_bound) == ("on-hold", 0)
    with pytest.raises(ConflictError, match="cannot be waived"):
        campaign.waive_normality(store, "c", reason="A steady process")


@pytest.mark.parametrize(("later", "current"), [(["30", "31"], True), (["24", "24.1", "24.2"], False)])
def test_later_values_put_a_certificate_out_of_date_only_if_they_speak_against_it(store, later, current):
    start(store, **VARIABLES)
    measure(store, SAMPLE)
    issued = campaign.certify(store, "c", by="QA")
    text = text_of(issued.document)
    assert (
        "(90% confidence), if the values follow a normal law" in text
        and "of passes alone shows at least 0.7498" in text
    )
    measure(store, later)
    assert campaign.verify(issued.document, store).current is current
    assert campaign.verify(campaign.certify(store, "c", by="QA").document, store).current


@pytest.mark.parametrize(("values", "told"), [(SAMPLE, False), (SAMPLE[:2], True), (TOO_NEAR, True), ([], False)])
def test_values_that_an_earlier_campaign_did_not_accept_are_told_of(store, values, told):
    campaign.create_campaign(store, "first", 0.9, 0.1, objects=["a"], particulars=CRIMP, **VARIABLES)
    for value in values:
        campaign.log_trials(store, "first", "a", value=value)
    start(store, particulars=CRIMP, **VARIABLES)
    measure(store, SAMPLE)
    assert [item.kind for item in campaign.certify(store, "c", by="QA").qualifications] == ["earlier-campaign"] * told


def test_a_sample_that_fails_in_an_earlier_campaign_puts_a_certificate_out_of_date(store, ticking):
    campaign.create_campaign(store, "first", 0.9, 0.1, objects=["a"], particulars=CRIMP, **VARIABLES)
    start(store, particulars=CRIMP, **VARIABLES)
    measure(store, SAMPLE)
    issued, current = campaign.certify(store, "c", by="QA"), []
    for value in TOO_NEAR:
        campaign.log_trials(store, "first", "a", value=value)
        current.append(campaign.verify(issued.document, store).current)
    assert current == [True] * 7 + [False]


def test_under_fresh_units_a_repeat_is_not_in_the_sample(store):
    start(store, fresh_units=True, **VARIABLES)
    assert [log(store, value=30, serial=serial).remaining for serial in "ABA"] == [7, 6, 6]
