import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import campaign
from campaign.store.engine.database import transaction
from tests.support import run_sql


@pytest.fixture
def filled(accepted):
    campaign.void_trials(accepted, "c", campaign.log_trials(accepted, "c", "pump", "fail").last_trial, reason="Slip")
    campaign.certify(accepted, "c", by="QA")
    campaign.add_user(accepted, "bench-3", "long enough")
    return accepted


def tamper(store, table, statement):
    """Lift one table's guards, and put them back afterwards as a careful meddler would."""
    with transaction(store) as connection:
        if connection.dialect.name == "sqlite":
            guards = connection.exec_driver_sql(
                f"SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = '{table}'"
            ).all()
            steps = [*(f"DROP TRIGGER {name}" for name, _ in guards), statement, *(sql for _, sql in guards)]
        else:
            steps = [f"ALTER TABLE {table} DISABLE TRIGGER USER", statement, f"ALTER TABLE {table} ENABLE TRIGGER USER"]
    run_sql(store, *steps)


def test_an_untouched_store_is_intact(filled, shell, target):
    assert shell.json(f"--db {target} check") == {
        "intact": True,
        "campaigns": 1,
        "problems": [],
        "corrected_certificates": [],
    }


ADDED = "INSERT INTO trials (campaign_id, number, entry, series, at, count, failed) VALUES (1, 99, {}, 1, 0, 1, 0)"


@pytest.mark.parametrize(
    ("table", "statement", "says"),
    [
        ("trials", "UPDATE trials SET note = 'x' WHERE number = 1", "(Logged 22 passes of pump): changed in trials"),
        ("trials", "DELETE FROM trials WHERE number = 23", "1 removed from trials"),
        ("trials", ADDED.format(4), "1 added to trials"),
        ("trials", ADDED.format(77), "added with no audit entry"),
        ("failures", "DELETE FROM failures", "1 removed from failures"),
        ("corrections", "UPDATE corrections SET reason = 'Other'", "changed in corrections"),
        ("requirements", "UPDATE requirements SET reliability = 'high'", "no longer consistent"),
        ("certificates", "UPDATE certificates SET document = ''", "changed in certificates"),
        ("audit", "UPDATE audit SET who = 'other' WHERE number = 3", "Audit entry 3 was changed"),
        ("audit", "DELETE FROM audit WHERE number = 6", "entry 6 was removed"),
        ("campaigns", "UPDATE campaigns SET name = 'd'", "'c' was removed or renamed"),
        (
            "tallies",
            "UPDATE tallies SET run = 99 WHERE series = 2",
            "'valve', series 1, differ from its trials: run 99 instead of 22",
        ),
        ("accounts", "UPDATE accounts SET role = 'approver'", "accounts or tokens were changed"),
    ],
)
def test_check_names_what_was_done_behind_its_back(filled, shell, target, table, statement, says):
    tamper(filled, table, statement)
    assert says in shell(f"--db {target} check", status=3).stdout


def test_check_notices_a_missing_guard(filled, target):
    run_sql(filled, "DROP TRIGGER trials_no_delete" + (" ON trials" if "://" in target else ""))
    assert campaign.check(filled).problems == (
        "The append-only guards, which stop rows from being changed or deleted, were removed from trials.",
    )


def test_a_certificate_never_rests_on_the_cached_counts(pumps):
    run_sql(pumps, "UPDATE tallies SET trials = 22, run = 22")
    with pytest.raises(campaign.StoreError, match="disagree with its trials"):
        campaign.certify(pumps, "c", by="QA")


def test_a_backup_taken_while_others_write_is_consistent(filled):
    done = threading.Event()

    def keep_logging():
        while not done.is_set():
            campaign.log_trials(filled, "c", "valve", "pass")

    with ThreadPoolExecutor(1) as bench:
        writing = bench.submit(keep_logging)
        try:
            for name in "abc":
                before = campaign.status(filled, "c").trials
                campaign.backup(filled, f"{name}.db")
                with campaign.Store(f"{name}.db") as copy:
                    assert campaign.check(copy).problems == ()
                    assert campaign.status(copy, "c").trials >= before
        finally:
            done.set()
    writing.result()


def test_no_output_goes_over_a_database(shell):
    shell("--db c.html new c --reliability 0.5 --risk 0.5 --object pump")
    shell("--db c.html log c pump pass")
    Path("link.json").symlink_to("c.html")
    for line in ("certify c --by QA -o c.html", "export c -o link.json", "backup c.html", "backup c.html-wal"):
        assert "never overwritten" in shell(f"--db c.html {line}", status=1).stderr
    assert shell.json("--db c.html history c")["certificates"] == []


def test_a_backup_is_refused_as_a_database(pumps):
    campaign.backup(pumps, "copy.db")
    with pytest.raises(campaign.InvalidInputError, match="is a database"):
        campaign.import_trials(pumps, "c", "copy.db")
