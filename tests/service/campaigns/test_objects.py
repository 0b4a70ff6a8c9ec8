"""An object's copies and usage."""

import pytest

import campaign
from campaign import ConflictError, InvalidInputError, add_objects, log_trials
from tests.support import text_of


def test_an_objects_own_first_trial_freezes_its_copies_and_usage(pumps):
    log_trials(pumps, "c", "valve", "pass")
    assert add_objects(pumps, "c", ["pump"], copies=2).objects[0].required == 7
    assert add_objects(pumps, "c", ["pump"], usage=0.5).objects[0].required == 5
    campaign.void_trials(pumps, "c", log_trials(pumps, "c", "pump", "fail").last_trial, reason="Slip")
    campaign.remove_object(pumps, "c", "pump", reason="To add it again")
    with pytest.raises(ConflictError, match="cannot be changed after"):
        add_objects(pumps, "c", ["pump"], copies=9)


def test_credit_is_refused_under_an_allowance_in_either_order(pumps):
    add_objects(pumps, "c", ["radio"], copies=2)
    with pytest.raises(InvalidInputError, match="cannot be combined"):
        campaign.amend_campaign(pumps, "c", 0.9, 0.1, failures=1)
    campaign.create_campaign(pumps, "d", 0.9, 0.1, failures=1)
    with pytest.raises(InvalidInputError, match="cannot be combined"):
        add_objects(pumps, "d", ["radio"], usage=0.5)


def test_the_certificate_shows_the_saving_and_what_earned_it(accepted):
    add_objects(accepted, "c", ["radio"], copies=2, threat=0.02)
    log_trials(accepted, "c", "radio", "pass", count=7)
    document = campaign.certify(accepted, "c", by="QA").document
    for told in ("saved 15 trials", "1 of 2 needed", "share no cause of failure", "at least 155.04 steps"):
        assert told in text_of(document)
    assert campaign.verify(document).intact
