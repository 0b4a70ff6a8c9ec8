"""The rows of accounts and API tokens. Every change is noted in the database's own audit chain."""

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
    Entry(journal(connection, actor)).seal("access", what)


def change(connection: Connection, actor: str, what: str, table: Table, key: str, **values: object) -> None:
    (column,) = table.primary_key
    connection.execute(table.update().where(column == key).values(values))
    Entry(journal(connection, actor)).seal("access", what)
