"""The rows of accounts and API tokens. Every change is noted in the database's own audit chain."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Connection, Table, bindparam, select

from campaign.store import tables
from campaign.store.engine.driver import Query
from campaign.store.ledger.entries import Entry, journal

# Built once, since every request to the API runs one of them.
_AN_ACCOUNT = Query(select(tables.accounts.c.name).limit(1))
_TOKEN_HOLDER = Query(
    select(tables.accounts)
    .join(tables.tokens)
    .where(tables.tokens.c.digest == bindparam("digest"), tables.tokens.c.enabled == 1)
)


@dataclass(frozen=True)
class StoredAccount:
    name: str
    role: str
    enabled: bool
    password_hash: str = field(repr=False)


@dataclass(frozen=True)
class LiveToken:
    id: str
    account: str


def all_accounts(connection: Connection) -> list[StoredAccount]:
    return [_account(row) for row in _rows(connection, tables.accounts)]


def live_tokens(connection: Connection) -> list[LiveToken]:
    return [LiveToken(row.id, row.account) for row in _rows(connection, tables.tokens) if row.enabled]


def token_holder(connection: Connection, digest: str) -> StoredAccount | None:
    return next(map(_account, _TOKEN_HOLDER.rows(connection, digest=digest)), None)


def login_holder(connection: Connection, digest: str, now: int) -> StoredAccount | None:
    logins = tables.logins
    query = select(tables.accounts).join(logins).where(logins.c.digest == digest, logins.c.expires > now)
    row = connection.execute(query).first()
    return _account(row) if row else None


def any_account(connection: Connection) -> bool:
    return bool(_AN_ACCOUNT.rows(connection))


def add_account(connection: Connection, actor: str, *, name: str, role: str, password_hash: str) -> None:
    connection.execute(tables.accounts.insert().values(name=name, role=role, password_hash=password_hash, enabled=1))
    _note(connection, actor, f"Added the account {name} as {role}")


def change_account(
    connection: Connection, actor: str, name: str, *, password_hash: str | None, role: str | None, enabled: bool | None
) -> None:
    """What is None stays as it is. A new password, or disabling, ends the account's logins for good."""
    given = {"password_hash": password_hash, "role": role, "enabled": None if enabled is None else int(enabled)}
    values = {column: value for column, value in given.items() if value is not None}
    connection.execute(tables.accounts.update().where(tables.accounts.c.name == name).values(values))
    if password_hash is not None or enabled is False:
        connection.execute(tables.logins.delete().where(tables.logins.c.account == name))
    changes = ("password" if column == "password_hash" else f"{column} {value}" for column, value in values.items())
    _note(connection, actor, f"Changed the account {name}: {', '.join(changes)}")


def add_token(connection: Connection, actor: str, *, token_id: str, account: str, digest: str) -> None:
    connection.execute(tables.tokens.insert().values(id=token_id, account=account, digest=digest, enabled=1))
    _note(connection, actor, f"Gave {account} the token {token_id}")


def revoke_token(connection: Connection, actor: str, token_id: str) -> None:
    connection.execute(tables.tokens.update().where(tables.tokens.c.id == token_id).values(enabled=0))
    _note(connection, actor, f"Revoked the token {token_id}")


def as_last_changed(connection: Connection, notes: Sequence[str]) -> bool:
    """Whether the accounts and tokens are as the last of the audit trail's notes left them."""
    return str(notes[-1]).endswith(_rows_digest(connection)) if notes else not all_accounts(connection)


def _rows(connection: Connection, table: Table) -> Sequence[Any]:
    return connection.execute(select(table).order_by(*table.primary_key)).all()


def _account(row: Any) -> StoredAccount:
    return StoredAccount(row.name, row.role, bool(row.enabled), row.password_hash)


def _note(connection: Connection, actor: str, what: str) -> None:
    Entry(journal(connection, actor)).seal("access", f"{what} {_rows_digest(connection)}")


def _rows_digest(connection: Connection) -> str:
    """A digest of all the accounts, which each entry holds since these rows do change.

    Engines sort text differently.
    """
    rows = sorted(ascii(tuple(row)) for table in (tables.accounts, tables.tokens) for row in _rows(connection, table))
    return hashlib.sha256("".join(rows).encode()).hexdigest()
