"""Writers that meet, on either engine."""

import os
import random
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import campaign
from campaign.store.campaigns.loading import open_campaign
from campaign.store.engine import engines, locks

on_postgresql = pytest.mark.skipif("CAMPAIGN_TEST_POSTGRES" not in os.environ, reason="It needs PostgreSQL")


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(locks, "QUIET_SECONDS", 0.05)
    monkeypatch.setattr(locks, "WAIT_SECONDS", 0.5)


def test_64_threads_on_one_store_lose_nothing(pumps):
    def bench(number):
        name = ("pump", "valve")[number % 2]
        return [campaign.log_trials(pumps, "c", name, "pass").last_trial for _ in range(3)]

    with ThreadPoolExecutor(64) as benches:
        numbers = [number for own in benches.map(bench, range(64)) for number in own]
    assert sorted(numbers) == list(range(1, 193)) and campaign.check(pumps).problems == ()


def test_a_writer_says_what_it_waits_for_and_then_gives_up(pumps, impatient, caplog):
    with open_campaign(pumps, "c", write=True), pytest.raises(campaign.StoreError, match=r"over 0\.5 seconds"):
        campaign.log_trials(pumps, "c", "pump", "fail")
    assert "Waiting for another write" in caplog.text
    assert campaign.log_trials(pumps, "c", "pump", "fail").last_trial == 1


@on_postgresql
def test_writers_wait_only_for_their_own_campaign_or_programme(pumps, impatient):
    campaign.create_programme(pumps, "p", campaigns="c")
    with open_campaign(pumps, "c", write=True):
        campaign.create_campaign(pumps, "other", 0.9, 0.1, objects=["a"])
        assert campaign.log_trials(pumps, "other", "a", "pass").run == 1
        with pytest.raises(campaign.StoreError, match="kept 'c'"):
            campaign.approve(pumps, "p", by="Quality lead")


@on_postgresql
def test_the_server_drops_a_writer_that_is_idle(pumps, monkeypatch):
    monkeypatch.setattr(locks, "IDLE_SECONDS", 0.3)
    with pytest.raises(campaign.StoreError, match=r"idle|connection was lost"), open_campaign(pumps, "c", write=True):
        monkeypatch.setattr(locks, "IDLE_SECONDS", 60)
        assert campaign.log_trials(pumps, "c", "pump", "fail").last_trial == 1
        time.sleep(0.1)


@on_postgresql
def test_no_free_connection_is_a_store_error(target, impatient, monkeypatch):
    monkeypatch.setattr(engines, "_KEPT_CONNECTIONS", 1)
    monkeypatch.setattr(engines, "_MOST_CONNECTIONS", 1)
    with campaign.Store(target) as store:
        campaign.create_campaign(store, "c", 0.9, 0.1)
        with open_campaign(store, "c"), pytest.raises(campaign.StoreError, match="Every connection"):
            campaign.status(store, "c")


@on_postgresql
@pytest.mark.database
@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_that_is_not_utf8_is_refused(encoding):
    import psycopg

    server, name = os.environ["CAMPAIGN_TEST_POSTGRES"], f"test_{os.urandom(8).hex()}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0")
        try:
            with campaign.Store(f"{server.rpartition('/')[0]}/{name}") as store:  # noqa: SIM117
                with pytest.raises(campaign.StoreError, match=encoding):
                    campaign.create_campaign(store, "Насос", 0.9, 0.1)
        finally:
            connection.execute(f"DROP DATABASE {name}")


@on_postgresql
@pytest.mark.parametrize("other_rows", [0, 50])
def test_an_id_that_is_too_long_for_its_index_is_named(pumps, other_rows):
    rows = [random.Random(1).randbytes(4000).hex(), *map(str, range(other_rows))]
    Path("log.csv").write_text("id,object,outcome\n" + "".join(f"{given},pump,pass\n" for given in rows))
    with pytest.raises(campaign.InvalidInputError, match="id or a serial is too long"):
        campaign.import_trials(pumps, "c", "log.csv")
    assert campaign.status(pumps, "c").trials == 0
