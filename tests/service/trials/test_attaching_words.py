"""Words that are added to a stored failure."""

import csv
from pathlib import Path

import pytest

import campaign


@pytest.fixture
def described(pumps):
    campaign.log_trials(pumps, "c", "pump", "fail", mode="Leak")
    for seen in ("At the <seal>", "Oil on the shaft", "At the <seal>"):
        campaign.describe_failure(pumps.acting_as("night shift"), "c", 1, seen)
    return pumps


def test_they_are_kept_once_and_survive_a_restore(described):
    (failure,) = campaign.history(described, "c").failures
    assert (failure.mode, failure.seen) == ("Leak", "Leak; At the <seal>; Oil on the shaft")
    campaign.export(described, "c", "c.json")
    with campaign.Store("other.db") as other:
        campaign.restore(other, "c.json")
        assert campaign.history(other, "c").failures == (failure,)


def test_the_certificate_says_who_added_them(described):
    campaign.record_fix(described, "c", "pump", action="New seal")
    for name in ("pump", "valve"):
        campaign.log_trials(described, "c", name, "pass", count=22)
    day = campaign.history(described, "c").failures[0].observations[0].at.astimezone().date()
    document = campaign.certify(described, "c", by="Quality lead").document
    assert f"At the &lt;seal&gt; (added {day} by night shift)" in document.decode()


def test_an_export_keeps_them_after_a_void(described):
    campaign.void_trials(described, "c", 1, reason="Rig fault")
    campaign.export(described, "c", "c.csv")
    (row,) = csv.DictReader(Path("c.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["mode"] == "At the <seal>; Oil on the shaft"


def test_only_a_failure_takes_them(described):
    campaign.log_trials(described, "c", "valve", "pass")
    with pytest.raises(campaign.NotFoundError, match="No failure has the trial number 2"):
        campaign.describe_failure(described, "c", 2, "Leak")
    with pytest.raises(campaign.InvalidInputError, match="empty"):
        campaign.describe_failure(described, "c", 1, " ")
