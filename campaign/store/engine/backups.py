"""A consistent copy of a database, as one SQLite file."""

import shutil
import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path

from sqlalchemy import Connection, MetaData, select

from campaign.basics import files
from campaign.basics.files import FilePath
from campaign.store import tables
from campaign.store.engine import engines, schema
from campaign.store.engine.write_ahead_log import BUSY_SECONDS

_LEFT_EMPTY = [table.name for table in tables.WEB_STATE]


def copy_to(connection: Connection, target: FilePath, revision: str = schema.HEAD) -> None:
    """Copy what has been committed. Others may go on writing."""
    with files.replacing(target) as scratch:
        if source := engines.file_of(connection.engine.url):
            shutil.copymode(source, scratch)  # it holds password hashes, so it must be no easier to read
            scratch.chmod(scratch.stat().st_mode | 0o200)
            try:
                _copy_file(source, scratch)
            except sqlite3.OperationalError as error:
                raise OSError(str(error)) from None  # so that the message names the copy and not the original
        else:
            _copy_rows(connection, scratch, revision)


def before_upgrade(connection: Connection, revision: str) -> None:
    """Beside an SQLite file, or in the current folder for a server's database."""
    base = engines.file_of(connection.engine.url) or Path("campaign-postgresql")
    names = (base.with_name(f"{base.name}.{revision}{f'-{attempt}' if attempt else ''}.bak") for attempt in count())
    copy_to(connection, next(name for name in names if not name.exists()), revision)


def _copy_file(source: Path, scratch: Path) -> None:
    with (
        closing(sqlite3.connect(source, timeout=BUSY_SECONDS)) as live,
        closing(sqlite3.connect(scratch)) as copy,
    ):
        copy.execute("PRAGMA journal_mode=OFF")  # a copy that fails is thrown away whole
        live.backup(copy)
        copy.execute("PRAGMA secure_delete=ON")
        for (name,) in copy.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            if name in _LEFT_EMPTY:
                copy.execute(f"DELETE FROM {name}")
        copy.commit()


def _copy_rows(connection: Connection, scratch: Path, revision: str) -> None:
    engine = engines.make_engine(engines.locate(scratch))
    try:
        with engine.connect() as copy:
            schema.begin_migration(copy)
            schema.migrate(copy, revision)
            layout = MetaData()
            layout.reflect(copy, only=lambda name, _: name not in ("alembic_version", *_LEFT_EMPTY))
            for table in layout.sorted_tables:
                for rows in (
                    connection.execute(select(table).execution_options(yield_per=5_000)).mappings().partitions()
                ):
                    copy.execute(table.insert(), list(map(dict, rows)))
            schema.commit_migration(copy)
    finally:
        engine.dispose()
