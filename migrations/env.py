"""Runs migrations on the connection that the product passes in, or on one of its own from the `alembic` command."""

from alembic import context
from sqlalchemy import Connection

from campaign.store import tables
from campaign.store.engine import engines, schema


def run(connection: Connection) -> None:
    def is_compared(_item: object, name: str | None, *_rest: object) -> bool:
        # On PostgreSQL a trigger does this key's work.
        return connection.dialect.name == "sqlite" or name != "fk_trials_series"

    context.configure(
        connection=connection, target_metadata=tables.metadata, render_as_batch=True, include_object=is_compared
    )
    with context.begin_transaction():
        context.run_migrations()


if given := context.config.attributes.get("connection"):
    run(given)
else:
    target = context.get_x_argument(as_dictionary=True).get("db") or context.config.get_main_option("sqlalchemy.url")
    with engines.make_engine(engines.locate(target)).connect() as own:
        schema.begin_migration(own)
        schema.revision_of(own)
        run(own)
        schema.commit_migration(own)
