"""The locks that writers take. No wait is endless.

SQLite has one writer for the whole file. On PostgreSQL each campaign has a lock of its own, and one more guards what
belongs to the database as a whole: its list of campaigns, its accounts and its schema.
"""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from campaign.basics.errors import StoreError
from campaign.store.engine import driver

QUIET_SECONDS = 3.0
WAIT_SECONDS = 120.0
# Shorter than the wait, so that a writer outlasts one that was suspended.
IDLE_SECONDS = 60.0
_LONG_PAUSE_SECONDS = 1800.0

# The first release takes the same lock for every write, so an upgrade waits for its writers.
_WHOLE_DATABASE = 0x63616D70
_LOCK_NOT_AVAILABLE = "55P03"

# What a server's or a role's settings must not change. Each is set for one transaction, as a pooler requires.
_SESSION = (
    # With fewer digits, a measured value would come back rounded.
    "SET LOCAL extra_float_digits = 3; "
    # The store is the first one on the search path, even if an empty schema, such as a role's own, comes before it.
    "SELECT set_config('search_path', quote_ident(name), true) FROM unnest(current_schemas(false)) AS name "
    "WHERE to_regclass(quote_ident(name) || '.campaigns') IS NOT NULL "
    "AND to_regclass(quote_ident(name) || '.audit') IS NOT NULL LIMIT 1"
)
# No write is confirmed before it is on the disk. A stricter setting stays.
_DURABLE = "SELECT set_config('synchronous_commit', 'local', true) WHERE current_setting('synchronous_commit') = 'off'"

_log = logging.getLogger("campaign")


def begin(connection: Connection, *, write: bool) -> None:
    """A reader sees one moment throughout. On PostgreSQL, a writer must then `lock` what it will change."""
    if connection.dialect.name == "sqlite":
        driver.begin_on_sqlite(connection, "BEGIN IMMEDIATE" if write else "BEGIN")
    elif write:
        connection.exec_driver_sql(
            f"SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = {WAIT_SECONDS * 1000:.0f}; "
            f"{_idle_limit(IDLE_SECONDS)}; {_DURABLE}; {_SESSION}"
        )
    else:
        connection.exec_driver_sql(f"SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY; {_SESSION}")


def lock(connection: Connection, what: str = "the database", campaign_id: int | None = None) -> None:
    """Held until the transaction ends. `what` names it in messages."""
    if connection.dialect.name == "sqlite":
        return
    # Schemas of one database share its locks, so the key has the table's own id.
    key = f"{_WHOLE_DATABASE}" if campaign_id is None else f"'campaigns'::regclass::oid::int, {campaign_id:d}"
    if connection.exec_driver_sql(f"SELECT pg_try_advisory_xact_lock({key})").scalar():
        return
    try:
        with _announced(what):
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({key})")
    except DBAPIError as error:
        if getattr(error.orig, "sqlstate", None) == _LOCK_NOT_AVAILABLE:
            raise _gave_up(what) from None
        raise


@contextmanager
def in_line(line: threading.Lock) -> Iterator[None]:
    """A queue for the threads that write to one SQLite file. SQLite would have them sleep and retry in no order."""
    if not line.acquire(timeout=QUIET_SECONDS):
        _announce("the database")
        if not line.acquire(timeout=WAIT_SECONDS - QUIET_SECONDS):
            raise _gave_up("the database")
    try:
        yield
    finally:
        line.release()


def stay_awake(connection: Connection) -> None:
    """Tell the server that a writer which has nothing to send yet is still at work."""
    if connection.dialect.name != "sqlite":
        connection.exec_driver_sql("SELECT 1")


def allow_long_pauses(connection: Connection) -> None:
    """Let a writer send nothing for minutes, while it renders a document or makes a backup."""
    if connection.dialect.name != "sqlite":
        connection.exec_driver_sql(_idle_limit(_LONG_PAUSE_SECONDS))


def _idle_limit(seconds: float) -> str:
    return f"SET LOCAL idle_in_transaction_session_timeout = {seconds * 1000:.0f}"


@contextmanager
def _announced(what: str) -> Iterator[None]:
    timer = threading.Timer(QUIET_SECONDS, _announce, [what])
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()


def _announce(what: str) -> None:
    _log.warning("Waiting for another write to %s to finish, for %g seconds at most.", what, WAIT_SECONDS)


def _gave_up(what: str) -> StoreError:
    return StoreError(
        f"Another write kept {what} locked for over {WAIT_SECONDS:g} seconds, so nothing was stored. Let the other "
        "write finish, or stop it, and try again."
    )
