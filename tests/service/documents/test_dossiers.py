"""What a certificate says of its record. The campaign "c" needs 22 passes."""

import re

import pytest

import campaign
from campaign import Particulars, certify, log_trials, record_fix, verify
from tests.support import resealed


@pytest.fixture
def lab(store):
    campaign.create_campaign(store, "c", 0.9, 0.1, objects=["pump"], particulars=Particulars(system="Pump X"))
    return store


def finish(store, name="c", **details):
    log_trials(store, name, "pump", "pass", count=22, **details)
    issued = certify(store, name, by="QA")
    assert verify(issued.document).qualifications == issued.qualifications
    return [item.kind for item in issued.qualifications], " ".join(
        re.sub("<[^>]*>", " ", issued.document.decode()).split()
    )


def retest(store):
    log_trials(store, "c", "pump", "fail")
    record_fix(store, "c", "pump", action="Rework")


def waiver(store):
    log_trials(store, "c", "pump", "pass", count=22)
    campaign.waive_failure(store, "c", log_trials(store, "c", "pump", "fail").last_trial, reason="Overload")


def void(store, outcome="fail", **details):
    campaign.void_trials(store, "c", log_trials(store, "c", "pump", outcome, **details).last_trial, reason="Slip")


def removal(store, tested=True):
    campaign.add_objects(store, "c", ["hose"])
    if tested:
        log_trials(store, "c", "hose", "pass")
    campaign.remove_object(store, "c", "hose", reason="Dropped")


def backdated(store):
    record_fix(store, "c", "pump", action="Redesign")
    log_trials(store, "c", "pump", "pass", count=3, at="2020-01-01")


def same_unit(store, between=lambda: None):
    log_trials(store, "c", "pump", "pass", serial="SN-07")
    between()
    log_trials(store, "c", "pump", "pass", serial="sn-07")


@pytest.mark.parametrize(
    ("story", "kinds", "says"),
    [
        (lambda store: None, [], "Reservations: none."),
        (retest, ["retest"], "Accepted after 1 retest"),
        (waiver, ["waiver"], "1 failure was waived"),
        (void, ["voided-failure"], "leaves out 1 failure"),
        (lambda store: void(store, "pass", at="2020-01-01", serial="A"), [], "Serial numbers were not recorded"),
        (removal, ["removal"], "tested, then removed"),
        (lambda store: removal(store, tested=False), [], "Removed from the system"),
        (lambda store: record_fix(store, "c", "pump", action="Redesign"), [], "The tests met the requirement"),
        (backdated, ["backdated", "trials-before-plan"], "3 results were entered after"),
        (lambda store: log_trials(store, "c", "pump", "pass", at="2020-01-01"), ["trials-before-plan"], "1 trial is"),
        (same_unit, ["repeated-units"], "show 1 unit; 22 trials had no serial"),
        (lambda store: same_unit(store, lambda: record_fix(store, "c", "pump", action="x")), [], "show 1 unit"),
        (lambda store: [log_trials(store, "c", "pump", "pass", serial=s) for s in "AB"], [], "show 2 units"),
        (lambda store: [log_trials(store, "c", "pump", "pass", serial=s) for s in ("07", "7")], ["repeated-units"], ""),
    ],
)
def test_each_qualification_is_given_only_when_it_applies(lab, story, kinds, says):
    story(lab)
    found, text = finish(lab)
    assert found == kinds and says in text


@pytest.mark.parametrize(("system", "kinds"), [("pump x", ["earlier-campaign"]), ("Pump Y", []), (None, [])])
def test_a_second_campaign_does_not_wipe_the_record(lab, system, kinds):
    log_trials(lab, "c", "pump", "fail")
    campaign.create_campaign(lab, "d", 0.9, 0.1, objects=["PUMP"], particulars=Particulars(system=system))
    campaign.amend_campaign(lab, "d", particulars=Particulars(system="A new name"))
    assert finish(lab, "d")[0] == kinds


def test_a_later_campaign_does_not_qualify_an_earlier_one(ticking, lab):
    log_trials(lab, "c", "pump", "pass", count=22)
    campaign.create_campaign(lab, "d", 0.9, 0.1, objects=["pump"], particulars=Particulars(system="Pump X"))
    log_trials(lab, "d", "pump", "fail")
    assert certify(lab, "c", by="QA").qualifications == ()


def test_a_clean_certificate_has_one_bound_and_no_talk_of_retests(lab):
    page_one = finish(lab)[1].partition("Assumptions")[0]
    assert "retest" not in page_one.lower() and "whole record" not in page_one and "Success run" in page_one


def test_after_retests_the_certificate_does_not_claim_the_agreed_risk(lab):
    for _ in range(5):
        retest(lab)
    text = finish(lab)[1]
    assert "the whole record shows at least 0.8318" in text and "met the requirement" not in text


@pytest.mark.parametrize(
    ("old", "new"),
    [(rb'"kind": "retest"', b'"kind": "waiver"'), (rb'"overall_bound": [\d.]+', b'"overall_bound": 0.9')],
)
def test_verify_catches_a_resealed_qualification_or_overall_bound(lab, old, new):
    retest(lab)
    finish(lab)
    forged, changes = re.subn(old, new, campaign.reprint(lab, "c").document)
    assert (changes, verify(resealed(forged)).intact) == (1, False)


def test_next_does_not_advise_a_run_that_would_earn_nothing(store):
    campaign.create_campaign(store, "c", 0.9, 0.1)
    campaign.add_objects(store, "c", ["pump"], threat=0.02)
    (target,) = campaign.next_steps(store, "c", mttf=5000).mttf_runs
    assert (target.required, target.reachable) == (226, True)
    log_trials(store, "c", "pump", "fail")
    steps = campaign.next_steps(store, "c", mttf=5000)
    assert (steps.mttf_runs[0].reachable, steps.mttf_runs[0].needs_fix) == (False, False)
    assert steps.best_overall_bound == pytest.approx((1 - 0.9**0.5) ** (1 / 22))


def test_the_demo_is_qualified_and_still_meets_its_requirement():
    found = verify(campaign.demo().certificate)
    assert [item.kind for item in found.qualifications] == ["retest"] and found.overall_bound >= 0.95


def test_late_failures_that_contradicted_the_plan_stand_under_the_verdict_even_after_a_fix(lab):
    log_trials(lab, "c", "pump", "pass", count=22)
    log_trials(lab, "c", "pump", "fail", count=10)
    record_fix(lab, "c", "pump", action="Rework")
    text = finish(lab)[1]
    assert "only if their cause is gone" in text and "met the requirement" not in text
