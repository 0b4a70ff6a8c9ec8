"""From a path or a URL to an engine."""

import os
import sqlite3
from pathlib import Path

from sqlalchemy import URL, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError

from campaign.basics import files
from campaign.basics.errors import StoreError
from campaign.basics.files import FilePath
from campaign.basics.text import printable
from campaign.store.engine import locks, write_ahead_log
from campaign.store.engine.write_ahead_log import BUSY_SECONDS

_KEPT_CONNECTIONS, _MOST_CONNECTIONS = 10, 40
_PRAGMAS = ("foreign_keys=ON", "recursive_triggers=ON", "synchronous=FULL", "cache_size=-32000")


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
    if (path := file_of(url)) is None:
        # Through a pooler such as PgBouncer, the next transaction may reach a session that has prepared nothing.
        settings: dict[str, object] = {"client_encoding": "utf8", "prepare_threshold": None}
        if "connect_timeout" not in url.query:
            settings["connect_timeout"] = 10
        try:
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
    files.mark_in_use(path, engine)
    return engine


def _configure_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None  # `locks.begin` starts every transaction
    for pragma in (*_PRAGMAS, *write_ahead_log.PRAGMAS):
        connection.execute(f"PRAGMA {pragma}")
