import itertools
import os
import time
import uuid
from dataclasses import fields
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import campaign
from campaign.basics import files, times
from tests.economies import economies  # noqa: F401 (a fixture)
from tests.support import Shell

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.register_profile("fuzz", settings.get_profile("seeded"), derandomize=False, max_examples=5000)
settings.load_profile("seeded")
# The tests already use every core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_addoption(parser):
    parser.addoption("--campaigns", type=int, default=70, help="Campaigns that each simulation plays.")
    parser.addoption("--kills", type=int, default=5, help="Times that each kind of work is killed.")


def pytest_itemcollected(item):
    if "target" in item.fixturenames:
        item.add_marker("database")


@pytest.fixture
def campaigns(request):
    return request.config.getoption("--campaigns")


@pytest.fixture(autouse=True)
def isolated(tmp_path, monkeypatch):
    """Each test has its own folder, and a zone other than UTC so that local time is never right by accident."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("CAMPAIGN_DB", raising=False)
    monkeypatch.setenv("TZ", "EET-2EEST,M3.5.0/3,M10.5.0/4")
    time.tzset()
    # Earlier tests' stores may not have been collected yet, and each file that is read is compared with them all.
    monkeypatch.setattr(files, "_databases_in_use", {})


@pytest.fixture
def target(tmp_path):
    """Where the test's database is: a file, or a schema of its own on the server in $CAMPAIGN_TEST_POSTGRES."""
    if not (server := os.environ.get("CAMPAIGN_TEST_POSTGRES")):
        yield str(tmp_path / "campaign.db")
        return
    import psycopg

    name = f"test_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE SCHEMA {name}")
    yield f"{server}?options=-csearch_path%3D{name}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"DROP SCHEMA {name} CASCADE")


@pytest.fixture
def store(target):
    with campaign.Store(target, actor="bench-2") as opened:
        yield opened


@pytest.fixture
def pumps(store):
    """A store with the campaign "c", whose pump and valve need 22 passes each."""
    campaign.create_campaign(store, "c", 0.9, 0.1, objects=["pump", "valve"])
    return store


@pytest.fixture
def accepted(pumps):
    for name in ("pump", "valve"):
        campaign.log_trials(pumps, "c", name, "pass", count=22)
    return pumps


@pytest.fixture
def load(store):
    """Imports a file's content into the campaign "c", which starts with no objects."""
    campaign.create_campaign(store, "c", 0.9, 0.1)

    def load(content, name="log.csv", **options):
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        reading = {
            field.name: options.pop(field.name) for field in fields(campaign.TrialReading) if field.name in options
        }
        return campaign.import_trials(store, "c", name, campaign.TrialReading(**reading), **options)

    return load


@pytest.fixture
def shell():
    return Shell()


@pytest.fixture
def ticking(monkeypatch):
    """A clock that gains a second at each reading, for rules that compare times across campaigns."""
    seconds = itertools.count(times.now(), times.SECOND)
    monkeypatch.setattr(times, "now", lambda: next(seconds))
