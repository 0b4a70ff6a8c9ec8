"""SQLite's write-ahead log: switching it on, and moving its commits into the database file.

SQLite would checkpoint by itself after a commit, with the write lock already released. Up to version 3.51.2 that can
lose a commit which another process makes at the same instant (sqlite.org/wal.html, "The WAL-Reset Bug"). Python
brings its own SQLite, often an older one. So here a checkpoint runs only while nobody can write.
"""

import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from sqlalchemy import Connection

from campaign.store.engine import driver

BUSY_SECONDS = 300
CHECKPOINT_BYTES = 4 * 2**20

# A log that starts afresh is cut back to this size, so a larger file means that a checkpoint is due.
PRAGMAS = ("wal_autocheckpoint=0", f"journal_size_limit={CHECKPOINT_BYTES}")


def switch_on(connection: Connection) -> None:
    if connection.dialect.name != "sqlite" or "logged_file" in connection.info:
        return
    sqlite, deadline = driver.of(connection), time.monotonic() + BUSY_SECONDS
    while True:
        try:
            sqlite.execute("PRAGMA journal_mode=WAL").fetchall()
            break
        except sqlite3.OperationalError as error:
            # This pragma can report a lock without waiting for it.
            if driver.sqlite_code(error) != "SQLITE_BUSY" or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
    # The log lies beside the file that a link leads to.
    database = Path(str(connection.engine.url.database)).resolve()
    connection.info["logged_file"] = database, Path(f"{database}-wal")


def checkpoint_if_due(connection: Connection) -> None:
    """After a commit, which is safe in the log whatever happens here. If another write has begun, that one does it."""
    if connection.dialect.name != "sqlite":
        return
    database, log = connection.info["logged_file"]
    with suppress(OSError, sqlite3.Error):
        if log.stat().st_size > CHECKPOINT_BYTES:
            # A connection cannot checkpoint within its own transaction, so a second one holds the lock.
            with closing(sqlite3.connect(database, timeout=0, isolation_level=None)) as guard:
                guard.execute("BEGIN IMMEDIATE")
                driver.of(connection).execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()
