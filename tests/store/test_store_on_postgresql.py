"""Servers, roles and schemas as administrators set them up."""

import os
import uuid
from urllib.parse import quote

import pytest

import campaign
from campaign.store.engine.database import transaction
from tests.support import run_sql

SERVER = os.environ.get("CAMPAIGN_TEST_POSTGRES")

pytestmark = [pytest.mark.database, pytest.mark.skipif(not SERVER, reason="needs PostgreSQL")]


@pytest.fixture
def administrator():
    import psycopg

    with psycopg.connect(SERVER, autocommit=True) as connection:
        yield connection


@pytest.fixture
def schemas(administrator):
    """Two empty schemas, as quoted in SQL."""
    names = [f'"Lab-{uuid.uuid4().hex}"' for _ in range(2)]
    for name in names:
        administrator.execute(f"CREATE SCHEMA {name}")
    yield names
    for name in names:
        administrator.execute(f"DROP SCHEMA IF EXISTS {name} CASCADE")


def store_with(**settings):
    options = " ".join(f"-c{name}={value}" for name, value in settings.items())
    return campaign.Store(f"{SERVER}?options={quote(options)}")


def start(**settings):
    with store_with(**settings) as store:
        campaign.create_campaign(store, "c", 0.9, 0.1, objects=["pump"])


def logs_and_is_intact(**settings):
    with store_with(**settings) as store:
        campaign.log_trials(store, "c", "pump", "pass", duration=0.1 + 0.2)
        assert campaign.history(store, "c").trials[-1].duration == 0.30000000000000004
        return campaign.check(store).intact


def test_a_schema_may_have_capitals_and_be_renamed(administrator, schemas):
    old, new = schemas
    start(search_path=old)
    assert logs_and_is_intact(search_path=old)
    administrator.execute(f"DROP SCHEMA {new}; ALTER SCHEMA {old} RENAME TO {new}")
    assert logs_and_is_intact(search_path=new)


def test_an_empty_schema_earlier_on_the_path_does_not_hide_the_store(administrator, schemas):
    own, shared = schemas
    start(search_path=shared)
    with store_with(search_path=f"{own},{shared}") as store:
        campaign.create_campaign(store, "second", 0.9, 0.1)
        assert len(campaign.list_campaigns(store)) == 2
    assert not administrator.execute("SELECT FROM pg_class WHERE relnamespace = %s::regnamespace", [own]).rowcount


def test_a_session_that_rounds_numbers_changes_nothing(schemas):
    start(search_path=schemas[0])
    assert logs_and_is_intact(search_path=schemas[0], extra_float_digits=0)


@pytest.mark.parametrize(("setting", "in_force"), [("off", "local"), ("remote_apply", "remote_apply")])
def test_a_write_waits_for_the_disk(schemas, setting, in_force):
    store = store_with(search_path=schemas[0], synchronous_commit=setting)
    with store, transaction(store, write=True, create=True) as connection:
        assert connection.exec_driver_sql("SHOW synchronous_commit").scalar() == in_force


def test_no_statement_stays_prepared_for_a_pooler_to_trip_over(pumps):
    for _ in range(20):
        campaign.log_trials(pumps, "c", "pump", "pass")
    with transaction(pumps) as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM pg_prepared_statements").scalar() == 0


@pytest.mark.parametrize(
    ("statement", "is_intact"),
    [
        ("DROP TRIGGER trials_no_truncate ON trials", False),
        ("DROP TRIGGER trials_need_series ON trials", False),
        ("ALTER TABLE trials ENABLE REPLICA TRIGGER trials_no_delete", False),
        ("ALTER TABLE trials ENABLE ALWAYS TRIGGER trials_no_delete", True),
    ],
)
def test_check_finds_each_guard_that_would_not_fire(pumps, statement, is_intact):
    run_sql(pumps, statement)
    assert campaign.check(pumps).intact == is_intact
