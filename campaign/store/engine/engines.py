"""From a path or a URL to an engine."""

import os
import sqlite3
import time
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError

from campaign.basics.errors import StoreError
from campaign.basics.files import FilePath
from campaign.basics.text import printable
from campaign.store.engine import locks

BUSY_SECONDS = 300
_KEPT_CONNECTIONS, _MOST_CONNECTIONS = 10, 40


def locate(target: FilePath | None) -> URL:
    """The database that `target` names; by default $CAMPAIGN_DB, else campaign.db here."""
    text = os.fspath(target or os.environ.get("CAMPAIGN_DB") or "campaign.db")
    if "://" in text or text.startswith(("postgresql:", "postgres:")):
        try:
            url = make_url(text)
        except (ArgumentError, ValueError):
            # The text is not repeated, since it may hold a password.
            raise StoreError(
                "The database URL is malformed. Write postgresql://user@host/database, or a path."
            ) from None
        if url.get_backend_name() in ("postgresql", "postgres"):
            if "@" in f"{url.host}{url.database}":
                raise StoreError("The database URL is malformed. In a password, write @ as %40.")
            return url.set(drivername="postgresql+psycopg")
        if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
            raise StoreError("The database must be an SQLite file or a postgresql:// URL.")
        text = str(url.database)
    return URL.create("sqlite", database=str(Path(text).expanduser().absolute()))


def file_of(url: URL) -> Path | None:
    return Path(str(url.database)) if url.drivername == "sqlite" else None


def describe(url: URL) -> str:
    """The database's name for messages, without a password."""
    if path := file_of(url):
        return printable(str(path))
    return printable(url.set(drivername="postgresql", query={}).render_as_string(hide_password=True))


def make_engine(url: URL) -> Engine:
    if file_of(url) is None:
        try:
            settings = {"client_encoding": "utf8"} | ({} if "connect_timeout" in url.query else {"connect_timeout": 10})
            return create_engine(
                url,
                pool_pre_ping=True,
                pool_size=_KEPT_CONNECTIONS,
                max_overflow=_MOST_CONNECTIONS - _KEPT_CONNECTIONS,
                pool_timeout=locks.WAIT_SECONDS,
                connect_args=settings,
            )
        except ImportError:
            raise StoreError('PostgreSQL needs the extra `postgres`: run pip install ".[postgres]".') from None
    engine = create_engine(
        url, pool_size=_KEPT_CONNECTIONS, max_overflow=-1, pool_use_lifo=True, connect_args={"timeout": BUSY_SECONDS}
    )
    event.listen(engine, "connect", _configure_sqlite)
    return engine


def _configure_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None  # `locks.begin` starts every transaction
    for pragma in ("foreign_keys=ON", "recursive_triggers=ON", "synchronous=FULL", "cache_size=-32000"):
        connection.execute(f"PRAGMA {pragma}")


def use_write_ahead_log(connection: Connection) -> None:
    if connection.dialect.name != "sqlite" or connection.info.get("logs_ahead"):
        return
    deadline = time.monotonic() + BUSY_SECONDS
    while True:
        try:
            connection.exec_driver_sql("PRAGMA journal_mode=WAL").all()
            connection.info["logs_ahead"] = True
            return
        except DBAPIError as error:
            # This pragma can report a lock without waiting for it.
            if sqlite_code(error.orig) != "SQLITE_BUSY" or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def sqlite_code(error: object) -> str:
    return "_".join(getattr(error, "sqlite_errorname", "").split("_")[:2])
