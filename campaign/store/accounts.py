"""The rows of accounts and API tokens. Every change is noted in the database's own audit chain."""

import hashlib
from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, Table, select

from campaign.store import tables
from campaign.store.ledger import Entry, journal


def all_of(connection: Connection, table: Table) -> Sequence[Any]:
    return connection.execute(select(table).order_by(*table.primary_key)).all()


def token_holder(connection: Connection, digest: str) -> Any:
    tokens, accounts = tables.tokens, tables.accounts
    query = select(accounts).join(tokens).where(tokens.c.digest == digest, tokens.c.enabled == 1)
    return connection.execute(query).first()


def add(connection: Connection, actor: str, what: str, table: Table, **row: object) -> None:
    connection.execute(table.insert(), {**row, "enabled": 1})
    _note(connection, actor, what)


def change(connection: Connection, actor: str, what: str, table: Table, key: str, **values: object) -> None:
    (column,) = table.primary_key
    connection.execute(table.update().where(column == key).values(values))
    _note(connection, actor, what)


def as_last_changed(connection: Connection, notes: Sequence[str]) -> bool:
    """Whether the accounts and tokens are as the last of the audit trail's notes left them."""
    return str(notes[-1]).endswith(_state(connection)) if notes else not all_of(connection, tables.accounts)


def _note(connection: Connection, actor: str, what: str) -> None:
    Entry(journal(connection, actor)).seal("access", f"{what} {_state(connection)}")


def _state(connection: Connection) -> str:
    """These rows do change, so each entry holds a digest of them all. Engines sort text differently."""
    rows = sorted(ascii(tuple(row)) for table in (tables.accounts, tables.tokens) for row in all_of(connection, table))
    return hashlib.sha256("".join(rows).encode()).hexdigest()
