"""Failures of the same system in another campaign."""

from pathlib import Path

import pytest

import campaign
from campaign import Particulars


@pytest.fixture
def twins(ticking, store):
    for name in ("first", "second"):
        campaign.create_campaign(store, name, 0.9, 0.1, objects=["pump"], particulars=Particulars(system="Pump X"))
    return store


def test_of_two_attempts_side_by_side_the_one_that_passes_tells_of_the_other(twins):
    campaign.log_trials(twins, "first", "pump", "pass", count=10)
    campaign.log_trials(twins, "second", "pump", "fail")
    campaign.log_trials(twins, "first", "pump", "pass", count=12)
    assert [item.kind for item in campaign.certify(twins, "first", by="QA").qualifications] == ["earlier-campaign"]


@pytest.mark.parametrize("certified", ["second", "whole"])
def test_a_new_failure_in_an_earlier_campaign_puts_a_certificate_out_of_date(twins, certified):
    campaign.create_programme(twins, "whole", campaigns=["second"])
    campaign.log_trials(twins, "second", "pump", "pass", count=22)
    issued = campaign.certify(twins, certified, by="QA")
    campaign.add_objects(twins, "first", ["hose"])
    campaign.log_trials(twins, "first", "hose", "fail")
    assert campaign.verify(issued.document, twins).current
    campaign.log_trials(twins, "first", "pump", "fail")
    found = campaign.verify(issued.document, twins)
    assert not found.valid and "a failure was recorded in 'first'" in found.problems[0]
    again = campaign.certify(twins, certified, by="QA")
    assert again.qualifications and campaign.verify(again.document, twins).current


def test_a_programmes_stand_in_object_is_any_object_of_its_system_however_that_is_spaced(twins):
    campaign.log_trials(twins, "first", "pump", "fail")
    campaign.create_campaign(twins, "new", 0.9, 0.1, objects=["sample"], particulars=Particulars(system="pump  -X"))
    campaign.log_trials(twins, "new", "sample", "pass", count=22)
    assert [item.kind for item in campaign.certify(twins, "new", by="QA").qualifications] == ["earlier-campaign"]


@pytest.mark.parametrize(("text", "told"), [("outcome\nfail\n", True), ("outcome\npass\n", False)])
def test_a_plan_that_allows_the_failure_of_an_undated_file_may_have_been_cut_to_fit(store, text, told):
    campaign.create_campaign(store, "c", 0.9, 0.1, objects=["a"], failures=1)
    Path("sheet.csv").write_text(text)
    campaign.import_trials(store, "c", "sheet.csv", campaign.TrialReading(object="a"))
    campaign.log_trials(store, "c", "a", passes=40, failures=int(not told))
    assert [item.kind for item in campaign.certify(store, "c", by="QA").qualifications] == ["trials-before-plan"] * told
