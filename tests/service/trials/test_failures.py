"""Following failures up, and listing them across campaigns."""

import csv
from datetime import date, timedelta
from pathlib import Path

import pytest

import campaign
from tests.support import text_of


@pytest.fixture
def failing(pumps):
    week_ago = date.today() - timedelta(7)
    campaign.log_trials(pumps, "c", "pump", "fail", mode="Seal leak", at=week_ago)
    campaign.record_fix(pumps, "c", "pump", action="New seal", at=week_ago + timedelta(2))
    campaign.log_trials(pumps, "c", "valve", "fail", mode="=Stuck()", at=week_ago)
    campaign.create_campaign(pumps, "d", 0.9, 0.1)
    for mode in ("seal  LEAK", "Seal leak", "Rig fault"):
        campaign.log_trials(pumps, "d", "fail", mode=mode)
    campaign.void_trials(pumps, "d", 3, reason="The rig")
    return pumps


def test_modes_are_matched_as_names_are_and_voided_failures_are_left_out(failing):
    found = campaign.failures(failing)
    assert [(item.mode, item.count) for item in found.modes] == [("Seal leak", 3), ("=Stuck()", 1)]
    ages = [(item.campaign, item.trial, item.state, item.days_open) for item in found.failures]
    assert ages == [("d", 2, "open", 0), ("d", 1, "open", 0), ("c", 2, "open", 7), ("c", 1, "fixed", 2)]


def test_the_search_and_the_file_agree_and_text_stays_text(failing):
    campaign.describe_failure(failing, "c", 2, cause="Swarf", owner="Design lead")
    found = campaign.failures(failing, output="out.csv", search="design swarf", state="open")
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert [item.trial for item in found.failures] == [2]
    assert (row["mode"], row["cause"], row["owner"], row["days open"]) == ("'=Stuck()", "Swarf", "Design lead", "7")


def test_the_cause_is_evidence_before_the_fix_and_the_owner_never_is(failing):
    campaign.describe_failure(failing, "c", 2, cause="Swarf, perhaps", mode="Stuck")
    campaign.record_fix(failing, "c", "valve", action="Filter")
    for name in ("pump", "valve"):
        campaign.log_trials(failing, "c", name, "pass", count=22)
    campaign.describe_failure(failing, "c", 2, owner="Design lead")
    shown = text_of(campaign.certify(failing, "c", by="Quality lead").document)
    assert "Swarf, perhaps" in shown and "=Stuck()" in shown and "Design lead" not in shown
    campaign.describe_failure(failing, "c", 2, owner="")
    latest = next(item for item in campaign.failures(failing, "c").failures if item.trial == 2)
    assert (latest.mode, latest.owner) == ("Stuck", None)
