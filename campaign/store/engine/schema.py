"""Recognising a database, and bringing it to the current schema."""

from sqlalchemy import Connection

from campaign.basics.errors import StoreError
from campaign.basics.files import resource_folder
from campaign.basics.messages import Setting
from campaign.store.engine import engines, locks

# Listed here so that opening a current database does not import Alembic. A test holds it to migrations/.
REVISIONS = tuple(f"campaign_{number:04}" for number in range(1, 8))
HEAD = REVISIONS[-1]

_TABLE_NAMES = {
    "sqlite": "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite_%'",
    "postgresql": "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()",
}


def revision_of(connection: Connection) -> str | None:
    """None for an empty database. One that is newer, or not ours, is refused."""
    where = engines.describe(connection.engine.url)
    if (
        connection.dialect.name != "sqlite"
        and (code := connection.exec_driver_sql("SHOW server_encoding").scalar()) != "UTF8"
    ):
        raise StoreError(
            f"{where} has the encoding {code}, which cannot hold every name and note. Use a database that was created "
            "with ENCODING 'UTF8'."
        )
    names = set(connection.exec_driver_sql(_TABLE_NAMES[connection.dialect.name]).scalars())
    revision: str | None = None
    if "alembic_version" in names:
        revision = connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if revision is None and names <= {"alembic_version"}:
        return None
    if revision is None or not {"campaigns", "audit"} <= names:
        raise StoreError(
            f"{where} is not a campaign database, and was left untouched. Choose another database with ",
            Setting("store"),
            ".",
        )
    if revision not in REVISIONS:
        raise StoreError(
            f"{where} was written by a newer version of campaign, and was left untouched. Upgrade campaign."
        )
    return revision


def migrate(connection: Connection, revision: str = HEAD) -> None:
    """Run the migrations inside the caller's transaction."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(resource_folder("migrations")).replace("%", "%%"))
    command.upgrade(config, revision)


def begin_migration(connection: Connection) -> None:
    """Rebuilding an SQLite table with foreign keys on can delete its children, so this connection has them off."""
    if connection.dialect.name == "sqlite":
        connection.detach()
        connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
    locks.begin(connection, write=True)
    locks.lock(connection)
    locks.allow_long_pauses(connection)


def commit_migration(connection: Connection) -> None:
    if connection.dialect.name == "sqlite" and connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise StoreError("The upgrade was undone: some rows refer to rows that are missing. Restore a backup.")
    connection.commit()
