"""What users stored with a release opens whole. A folder of its files is never edited."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from scipy.stats import beta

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


class TestOverstated:
    """Campaigns that 0.2.0 certified, and of which today's rules make less. All data is invented."""

    @pytest.fixture
    def verified(self, store):
        campaign.restore(store, HERE / "overstated/export.json")
        return lambda name: campaign.verify(campaign.reprint(store, name).document)

    def test_a_bound_that_is_now_lower_is_corrected(self, verified):
        found = verified("waived")
        assert (found.intact, found.valid, found.corrected_bound) == (True, True, pytest.approx(beta.ppf(0.1, 22, 2)))
        assert found.corrections == (
            "By today's rules it shows a reliability of at least 0.8411, where it gave 0.9006.",
        )

    @pytest.mark.parametrize("name", ["survivors-first", "all"])
    def test_one_that_is_no_longer_accepted_is_intact_and_not_valid(self, verified, name):
        found = verified(name)
        assert (found.intact, found.valid, found.verdict) == (True, False, "failed")
        assert "today's do not accept it" in found.problems[0]

    def test_a_qualification_that_it_would_have_now_is_told(self, verified):
        found = verified("one-unit")
        assert (found.valid, found.corrected_bound, found.qualifications) == (True, None, ())
        assert "U6, at 9,000 h" in found.corrections[0]

    def test_check_names_them_and_finds_the_store_intact(self, verified, store):
        found = campaign.check(store)
        named = {note.partition(",")[0] for note in found.corrected_certificates}
        assert (found.intact, named) == (True, {"waived", "survivors-first", "one-unit", "all"})
        campaign.certify(store, "waived", by="QA")
        assert campaign.check(store) == found and verified("waived").corrections == ()


def test_counts_that_an_earlier_release_cached_are_made_again_and_saved_at_the_next_write():
    with closing(sqlite3.connect("old.db")) as connection, campaign.Store("old.db") as store:
        connection.executescript((HERE / "campaign_0003/store.sql").read_bytes().decode())
        life = next(item for item in campaign.list_campaigns(store) if item.requirement.kind == "life")
        outdated = "SELECT count(*) FROM tallies WHERE measures NOT LIKE '%longest%'"
        before = connection.execute(outdated).fetchone()
        assert life.judgement.active[0].tally.measures.longest > 0
        campaign.record_fix(store, life.name, life.objects[0].name, action="Rework")
        assert connection.execute(outdated).fetchone() < before and campaign.check(store).intact
