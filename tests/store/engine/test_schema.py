import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from alembic.script import ScriptDirectory

import campaign
from campaign.store import tables
from campaign.store.engine import schema
from campaign.store.engine.database import transaction
from tests.support import ROOT, fill_as_the_first_release_did, run_sql


def run_script(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def test_the_listed_revisions_are_those_in_migrations():
    found = [script.revision for script in ScriptDirectory(str(ROOT / "migrations")).walk_revisions()]
    assert tuple(reversed(found)) == schema.REVISIONS


def test_alembic_works_from_the_checkout_and_finds_the_tables_as_declared(store, target):
    for command in (["upgrade", "head"], ["check"]):
        subprocess.run([sys.executable, "-m", "alembic", "-x", f"db={target}", *command], cwd=ROOT, check=True)
    assert campaign.list_campaigns(store) == ()


@pytest.mark.parametrize(
    "statement",
    ["UPDATE trials SET failed = 0", "DELETE FROM failures", "DELETE FROM audit", "UPDATE requirements SET risk = '1'"],
)
def test_evidence_is_append_only(pumps, statement):
    campaign.log_trials(pumps, "c", "pump", "fail")
    with pytest.raises(campaign.StoreError, match="append-only"), transaction(pumps, write=True) as connection:
        connection.exec_driver_sql(statement)


def test_a_trial_needs_its_series(pumps):
    columns = "campaign_id, number, entry, series, at, count, failed"
    with pytest.raises(campaign.StoreError, match=r"FOREIGN KEY|no series"):
        run_sql(pumps, f"INSERT INTO trials ({columns}) VALUES (1, 1, 1, 1, 0, 1, 0), (1, 2, 1, 3, 0, 1, 0)")


def test_every_table_of_evidence_is_guarded_even_against_replace():
    with campaign.Store("s.db") as store:
        campaign.create_campaign(store, "c", 0.9, 0.1)
        with transaction(store) as connection:
            guards = connection.exec_driver_sql("SELECT tbl_name FROM sqlite_master WHERE type = 'trigger'").scalars()
            assert sorted(guards) == sorted([*(table.name for table in tables.EVIDENCE), "audit", "campaigns"] * 2)
        with pytest.raises(campaign.StoreError, match="append-only"), transaction(store, write=True) as connection:
            connection.exec_driver_sql("INSERT OR REPLACE INTO audit SELECT * FROM audit")


def newer(path):
    with campaign.Store(path) as store:
        campaign.create_campaign(store, "old", 0.9, 0.1)
    run_script(path, "UPDATE alembic_version SET version_num = 'campaign_9999'")


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (newer, "newer"),
        (lambda path: run_script(path, "CREATE TABLE recipes (name)"), "not a campaign database"),
        (lambda path: path.write_text("name,outcome\n" * 99), "not a campaign database"),
    ],
)
def test_a_newer_or_foreign_file_is_refused_untouched(make, says):
    path = Path("other.db")
    make(path)
    before = path.read_bytes()
    with campaign.Store(path) as store, pytest.raises(campaign.StoreError, match=says):
        campaign.create_campaign(store, "c", 0.9, 0.1)
    assert path.read_bytes() == before


def test_reading_or_a_refused_start_creates_no_database():
    with campaign.Store() as store:
        with pytest.raises(campaign.StoreError, match="create_campaign"):
            campaign.status(store, "c")
        with pytest.raises(campaign.InvalidInputError):
            campaign.create_campaign(store, "c", 1, 0.1)
    assert list(Path().iterdir()) == []


def test_a_path_may_hold_characters_that_mean_something_in_a_url():
    with campaign.Store("50% #1?.db") as store:
        campaign.create_campaign(store, "c", 0.9, 0.1)
    assert [path.name for path in Path().iterdir()] == ["50% #1?.db"]


def test_a_filled_older_database_is_backed_up_and_upgraded(target):
    fill_as_the_first_release_did(target)
    with campaign.Store(target) as reopened:
        assert (campaign.status(reopened, "pumps").trials, campaign.check(reopened).problems) == (56, ())
        assert campaign.verify(ROOT / "tests/released/campaign_0002/certificate.html", reopened).current
    (kept,) = Path().glob("*.campaign_0002.bak")
    with closing(sqlite3.connect(kept)) as old:
        found = old.execute("SELECT version_num, sum(failed) FROM alembic_version, trials").fetchall()
    assert found == [("campaign_0002", 3)]
