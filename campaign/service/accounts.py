"""Accounts and API tokens for the web app."""

import hashlib
import secrets
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from typing import Any

from werkzeug.security import check_password_hash, generate_password_hash

from campaign.basics.errors import ConflictError, InvalidInputError, NotFoundError
from campaign.basics.text import clean_name, name_key, quoted, storable, suggestion
from campaign.basics.values import one_of
from campaign.store import accounts, tables
from campaign.store.database import Store, transaction

SHORTEST_PASSWORD = 8


class Role(StrEnum):
    """Each role may do all that those before it may."""

    VIEWER = "viewer"
    OPERATOR = "operator"
    APPROVER = "approver"

    def covers(self, needed: "Role") -> bool:
        return list(Role).index(self) >= list(Role).index(needed)


@dataclass(frozen=True)
class Account:
    """`tokens` holds the ids of its live tokens. `stamp` changes with the password, which ends its sessions."""

    name: str
    role: Role
    enabled: bool
    tokens: tuple[str, ...] = ()
    stamp: str = field(default="", repr=False)


@dataclass(frozen=True)
class Token:
    """The secret `token` is shown this once. The store keeps only its digest."""

    id: str
    account: str
    token: str


def add_user(store: Store, name: str, password: str, *, role: str = "viewer") -> Account:
    """Add an account. From the first one on, every web request needs one. The database is created if need be."""
    name, hashed = clean_name(name, "account"), _hashed(password)
    one_of(role, "role", *Role)
    with transaction(store, write=True, create=True) as connection:
        if any(name_key(row.name) == name_key(name) for row in accounts.all_of(connection, tables.accounts)):
            raise ConflictError(f"The account {quoted(name)} already exists. Change it with `campaign user change`.")
        what = f"Added the account {name} as {role}"
        accounts.add(connection, store.actor, what, tables.accounts, name=name, role=str(role), password_hash=hashed)
    return Account(name, Role(role), enabled=True)


def change_user(
    store: Store, name: str, *, password: str | None = None, role: str | None = None, enabled: bool | None = None
) -> Account:
    """Change what is given. An account is disabled and never deleted, since the audit trail names it."""
    one_of(role, "role", None, *Role)
    given = {
        "password_hash": None if password is None else _hashed(password),
        "role": None if role is None else str(role),
        "enabled": None if enabled is None else int(enabled),
    }
    values = {column: value for column, value in given.items() if value is not None}
    if not values:
        raise InvalidInputError("Give a new role or password, or disable or enable the account.")
    with transaction(store, write=True) as connection:
        name = _find(accounts.all_of(connection, tables.accounts), name).name
        told = ", ".join(
            "password" if column == "password_hash" else f"{column} {value}" for column, value in values.items()
        )
        accounts.change(connection, store.actor, f"Changed the account {name}: {told}", tables.accounts, name, **values)
        return _account(_find(accounts.all_of(connection, tables.accounts), name))


def list_users(store: Store) -> tuple[Account, ...]:
    with transaction(store) as connection:
        live = [row for row in accounts.all_of(connection, tables.tokens) if row.enabled]
        return tuple(
            _account(row, tuple(token.id for token in live if token.account == row.name))
            for row in accounts.all_of(connection, tables.accounts)
        )


def create_token(store: Store, name: str) -> Token:
    """A token for the API, which acts with the account's role."""
    token_id = secrets.token_hex(4)
    secret = f"campaign_{token_id}_{secrets.token_urlsafe(32)}"
    with transaction(store, write=True) as connection:
        name = _find(accounts.all_of(connection, tables.accounts), name).name
        what = f"Gave {name} the token {token_id}"
        accounts.add(connection, store.actor, what, tables.tokens, id=token_id, account=name, digest=_digest(secret))
    return Token(token_id, name, secret)


def revoke_token(store: Store, token_id: str) -> None:
    with transaction(store, write=True) as connection:
        if token_id not in [row.id for row in accounts.all_of(connection, tables.tokens) if row.enabled]:
            raise NotFoundError("No live token has that id. `campaign user list` shows the ids.")
        accounts.change(connection, store.actor, f"Revoked the token {token_id}", tables.tokens, token_id, enabled=0)


def account_with_password(store: Store, name: str, password: str) -> Account | None:
    with transaction(store) as connection:
        rows = [row for row in accounts.all_of(connection, tables.accounts) if name_key(row.name) == name_key(name)]
    # An unknown name takes as long as a wrong password, so that timing does not reveal the names.
    matches = check_password_hash(rows[0].password_hash if rows else _decoy_hash(), storable(password))
    return _account(rows[0]) if rows and matches and rows[0].enabled else None


def account_with_token(store: Store, token: str) -> Account | None:
    with transaction(store) as connection:
        row = accounts.token_holder(connection, _digest(token))
    return _account(row) if row and row.enabled else None


def _account(row: Any, tokens: tuple[str, ...] = ()) -> Account:
    return Account(row.name, Role(row.role), bool(row.enabled), tokens, _digest(row.password_hash))


def _find(rows: Any, name: str) -> Any:
    for row in rows:
        if name_key(row.name) == name_key(name):
            return row
    raise NotFoundError(f"There is no account {quoted(name)}. {suggestion(name, (row.name for row in rows))}")


def _hashed(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise InvalidInputError(f"The password is too short. Use at least {SHORTEST_PASSWORD} characters.")
    return generate_password_hash(storable(password))


def _digest(secret: str) -> str:
    """A token is long and random, so a quick hash protects it as well as a slow one."""
    return hashlib.sha256(storable(secret).encode()).hexdigest()


@cache
def _decoy_hash() -> str:
    return generate_password_hash(secrets.token_hex())
