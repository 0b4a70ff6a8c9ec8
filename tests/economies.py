"""Work that thousands of tests would repeat with the same result is done once in each process.

A command that a test starts as a process of its own has none of this.
"""

import gc
from functools import partial

import pytest
from jinja2 import BytecodeCache
from sqlalchemy import create_engine
from werkzeug.security import generate_password_hash

from campaign.reporting.documents import rendering
from campaign.service.accounts import users
from campaign.store.engine import engines, schema
from campaign.web import app


def migrating_once(migrate):
    """The first new SQLite database is migrated. Later ones get the statements that SQLite kept of that."""
    statements = []

    def migrate_or_copy(connection, revision=schema.HEAD):
        if connection.dialect.name != "sqlite" or revision != schema.HEAD or schema.revision_of(connection):
            migrate(connection, revision)
        elif statements:
            for statement in statements:
                connection.connection.execute(statement)
        else:
            migrate(connection, revision)
            kept = "SELECT sql FROM sqlite_master WHERE sql NOT NULL AND name NOT LIKE 'sqlite_%' ORDER BY rowid"
            statements.extend(connection.exec_driver_sql(kept).scalars())
            statements.append(f"INSERT INTO alembic_version VALUES ('{revision}')")

    return migrate_or_copy


class CompiledSql(dict):
    """SQLAlchemy's key starts with an engine's own dialect, of which only the name matters here."""

    def get(self, key):
        return super().get((key[0].name, *key[1:]))

    def __setitem__(self, key, value):
        super().__setitem__((key[0].name, *key[1:]), value)


class CompiledTemplates(BytecodeCache):
    def __init__(self):
        self._code = {}

    def load_bytecode(self, bucket):
        bucket.code = self._code.get(bucket.key)

    def dump_bytecode(self, bucket):
        self._code[bucket.key] = bucket.code


def drawing_once(draw):
    curves = {}

    def curve(status):
        plan = repr((status.judgement.terms.notation, status.judgement.terms, status.judgement.lengths))
        return curves.get(plan) or curves.setdefault(plan, draw(status))

    return curve


@pytest.fixture(scope="session", autouse=True)
def economies():
    # The collector would go through every loaded library again and again.
    gc.freeze()
    gc.set_threshold(50_000)
    shared_sql = {"compiled_cache": CompiledSql()}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(schema, "migrate", migrating_once(schema.migrate))
        patch.setattr(engines, "create_engine", partial(create_engine, execution_options=shared_sql))
        patch.setattr(app.Flask, "jinja_options", {"bytecode_cache": CompiledTemplates()})
        patch.setattr(rendering, "_curve", drawing_once(rendering._curve))
        # No test in this process loses power or has a secret.
        patch.setattr(engines, "_PRAGMAS", (*engines._PRAGMAS, "synchronous=OFF"))
        patch.setattr(users, "generate_password_hash", partial(generate_password_hash, method="scrypt:1024:8:1"))
        yield
