import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import campaign
from campaign.store.engine import driver, write_ahead_log
from campaign.store.engine.database import transaction


@pytest.fixture
def lab():
    with campaign.Store("lab.db") as store:
        campaign.create_campaign(store, "c", 0.9, 0.1, objects=["pump"])
        yield store


def fill_the_log(store):
    campaign.log_trials(store, "c", "pump", "pass", note="x" * 900_000)


def can_write():
    with closing(sqlite3.connect("lab.db", timeout=0)) as other:
        try:
            other.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return False
    return True


def test_checkpoints_keep_the_log_short_and_run_only_while_nobody_can_write(lab):
    open_to_writers = []
    with transaction(lab) as connection:
        assert connection.exec_driver_sql("PRAGMA wal_autocheckpoint").scalar() == 0
        driver.of(connection).set_trace_callback(
            lambda sql: "wal_checkpoint" in sql and open_to_writers.append(can_write())
        )
    for _ in range(20):
        fill_the_log(lab)
    assert 2 <= len(open_to_writers) <= 5 and not any(open_to_writers)
    assert Path("lab.db-wal").stat().st_size < 2 * write_ahead_log.CHECKPOINT_BYTES
    assert can_write()


def test_a_long_reader_puts_off_the_checkpoint_and_delays_no_write(lab):
    with closing(sqlite3.connect("lab.db", isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT count(*) FROM trials").fetchall()
        for _ in range(8):
            fill_the_log(lab)
    for _ in range(2):
        campaign.log_trials(lab, "c", "pump", "pass")
    assert Path("lab.db-wal").stat().st_size <= write_ahead_log.CHECKPOINT_BYTES
    assert campaign.status(lab, "c").trials == 10 and campaign.check(lab).intact
