"""What users stored with a release opens whole. Each folder holds one schema's files, and is never edited."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import campaign
from campaign.service.accounts.users import account_with_password
from campaign.store.engine import schema
from tests.support import ROOT

HERE = Path(__file__).parent
RELEASES = sorted(HERE.glob("campaign_*"))


def assert_whole(store, release):
    status, past = campaign.status(store, "pumps"), campaign.history(store, "pumps")
    assert (status.verdict, status.trials, status.failures, status.removed) == ("accepted", 56, 2, ("sensor",))
    assert [(item.name, item.series, item.run) for item in status.objects] == [
        ("pump", 1, 22),
        ("valve", 2, 22),
        ("Резерв", 1, 5),
    ]
    assert [item.reason for item in past.corrections] == ["Typed 16 for 14", "Deliberate overload", "Dropped"]
    assert campaign.check(store).problems == ()
    assert campaign.verify(release / "certificate.html", store).current
    assert campaign.reprint(store, "pumps").document == (release / "certificate.html").read_bytes()
    assert campaign.import_trials(store, "pumps", ROOT / "examples/bench-log.csv").imported == 0
    assert campaign.log_trials(store, "pumps", "valve", "pass", count=16, id="rig-1").repeated
    assert campaign.log_trials(store, "pumps", "valve", "pass").run == 23


def test_the_current_schema_has_its_files():
    assert HERE / schema.HEAD in RELEASES


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
class TestRelease:
    def test_its_database_opens(self, release):
        with closing(sqlite3.connect("old.db")) as connection:
            connection.executescript((release / "store.sql").read_bytes().decode())
        with campaign.Store("old.db") as store:
            assert_whole(store, release)
            assert campaign.status(store, "relays").failures == 1
            assert account_with_password(store, "quality-lead", "invented password").role == "approver"
            for certificate in release.glob("kinds/*.html"):
                assert campaign.verify(certificate, store).current

    def test_its_export_restores(self, release, store):
        campaign.restore(store, release / "export.json")
        assert_whole(store, release)

    def test_its_certificate_verifies_alone(self, release):
        found = campaign.verify(release / "certificate.html")
        assert (found.intact, found.verdict) == (True, "accepted")


@pytest.mark.parametrize("export", sorted(HERE.glob("*/kinds/*.json")), ids=lambda path: path.stem)
def test_a_campaign_of_each_kind_restores_with_its_certificate(export, store):
    assert campaign.restore(store, export).verdict == "accepted"
    assert campaign.verify(export.with_suffix(".html"), store).current and campaign.check(store).intact


def test_a_first_certificate_shows_the_qualifications_that_its_counts_hold():
    found = campaign.verify(HERE / "campaign_0002/certificate.html")
    assert ([item.kind for item in found.qualifications], found.states_qualifications) == (
        ["retest", "waiver"],
        False,
    )
