"""The approved plan, and what the certificate says of it."""

from datetime import date, timedelta
from pathlib import Path

import pytest

import campaign
from campaign import Particulars
from tests.support import text_of


def finish(store, **details):
    for name in ("pump", "valve"):
        campaign.log_trials(store, "c", name, "pass", count=22, **details)
    return campaign.certify(store, "c", by="Quality lead")


def test_the_plan_is_stored_as_it_was_issued(pumps):
    campaign.amend_campaign(pumps, "c", particulars=Particulars(trial_definition="Start <cold>"))
    approval = campaign.approve(pumps, "c", "plan.html", by="Plan owner")
    document = Path("plan.html").read_bytes()
    assert campaign.approved_plan(pumps, "c") == document and approval.digest.encode() in document
    for words in ("Plan owner", "Start <cold>", "22 trials", "Assumptions", "operating characteristic"):
        assert words in text_of(document)


def test_a_plan_is_no_certificate(pumps):
    campaign.approve(pumps, "c", "plan.html", by="Plan owner")
    found = campaign.verify("plan.html", pumps)
    assert not found.valid and "test plan" in found.problems[0]


def test_the_certificate_cites_an_approval_that_came_first(pumps):
    approval = campaign.approve(pumps, "c", by="Plan owner")
    issued = finish(pumps)
    assert issued.qualifications == () and approval.digest in text_of(issued.document)
    assert "Approved by Plan owner" in text_of(issued.document)
    assert campaign.status(pumps, "c").approval.before_first_trial is True


def test_an_approval_after_the_first_trial_is_not_said_to_be_before_it(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass")
    campaign.void_trials(pumps, "c", 1, reason="Rehearsal")
    assert campaign.approve(pumps, "c", "plan.html", by="Plan owner").before_first_trial is False
    assert "Testing had already begun" in text_of(Path("plan.html").read_bytes())
    assert "does not show that this was before the first trial" in text_of(finish(pumps).document)


def test_nor_is_one_that_precedes_only_the_entry_of_older_trials(pumps):
    campaign.approve(pumps, "c", by="Plan owner")
    finish(pumps, at=date.today() - timedelta(days=3))
    assert campaign.status(pumps, "c").approval.before_first_trial is False


@pytest.mark.parametrize(
    ("amend", "change"),
    [
        (lambda store: campaign.amend_campaign(store, "c", 0.8, 0.1), "the requirement was changed"),
        (
            lambda store: campaign.amend_campaign(store, "c", particulars=Particulars(trial_definition="Easier")),
            "the definition of a trial was changed",
        ),
        (lambda store: campaign.add_objects(store, "c", ["pump"], copies=2), "copies, usage or threat changed"),
        (
            lambda store: (
                campaign.add_objects(store, "c", ["x"]),
                campaign.remove_object(store, "c", "x", reason="No"),
            ),
            "an object was removed",
        ),
    ],
)
def test_a_changed_plan_is_named_and_approving_it_after_the_tests_hides_nothing(pumps, amend, change):
    campaign.approve(pumps, "c", by="Plan owner")
    amend(pumps)
    (found,) = campaign.verify(finish(pumps).document).qualifications
    assert found.kind == "amended-plan" and f"{change}. It was not approved again." in found.text
    assert "particulars" not in found.text
    campaign.approve(pumps, "c", by="Second owner")
    again = campaign.certify(pumps, "c", by="Quality lead")
    (found,) = again.qualifications
    assert f"{change}. It was approved again only after testing had begun." in found.text
    assert "Plan owner" in text_of(again.document)
    first, second = campaign.history(pumps, "c").approvals
    assert first.amendments and (second.amendments, second.before_first_trial) == ((), False)


def test_approving_again_clears_a_change_before_the_tests_and_other_particulars_at_any_time(pumps):
    campaign.approve(pumps, "c", by="Plan owner")
    campaign.amend_campaign(pumps, "c", 0.8, 0.1)
    campaign.approve(pumps, "c", by="Plan owner")
    assert finish(pumps).qualifications == ()
    campaign.amend_campaign(pumps, "c", particulars=Particulars(customer="Water works"))
    (found,) = campaign.certify(pumps, "c", by="Quality lead").qualifications
    assert "the particulars were amended" in found.text
    campaign.approve(pumps, "c", by="Plan owner")
    assert campaign.certify(pumps, "c", by="Quality lead").qualifications == ()


def test_a_file_that_cannot_be_written_approves_nothing(pumps):
    with pytest.raises(campaign.CampaignError):
        campaign.approve(pumps, "c", "missing/plan.html", by="Plan owner")
    with pytest.raises(campaign.NotFoundError, match="no approved plan"):
        campaign.approved_plan(pumps, "c")
