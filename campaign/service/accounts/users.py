"""Accounts and API tokens for the web app."""

import hashlib
import secrets
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache

from werkzeug.security import check_password_hash, generate_password_hash

from campaign.basics.errors import ConflictError, InvalidInputError, NotFoundError
from campaign.basics.messages import UseCase
from campaign.basics.text import clean_name, name_key, new_password, quoted, storable, suggestion
from campaign.basics.values import one_of
from campaign.store.accounts import users
from campaign.store.accounts.users import StoredAccount
from campaign.store.engine.database import Store, transaction

# A password is refused if a list of common ones, with their usual variations, would reach it within so many guesses.
_FEWEST_GUESSES = 10**6
_LONGEST_RATED = 72  # zxcvbn refuses more


class Role(StrEnum):
    """What an account may do in the web app and the HTTP API. Each role may do all that those before it may.

    VIEWER reads and plans. OPERATOR also logs and imports trials. ENGINEER also sets up campaigns, assigns them and
    records fixes. APPROVER also voids, waives, removes objects, approves and certifies. ADMIN also manages accounts and
    the letterhead, and downloads backups.
    """

    VIEWER = "viewer"
    OPERATOR = "operator"
    ENGINEER = "engineer"
    APPROVER = "approver"
    ADMIN = "admin"

    def covers(self, needed: "Role") -> bool:
        """Whether this role may do what the `needed` one may."""
        return list(Role).index(self) >= list(Role).index(needed)


@dataclass(frozen=True)
class Account:
    """A person or a rig that may use the web app.

    name: what it logs in with, and what the audit trail calls it.
    role: what it may do.
    enabled: false once it is disabled: its logins and tokens then stop working.
    tokens: the ids of its live tokens. Only `list_users` fills this in.
    """

    name: str
    role: Role
    enabled: bool
    tokens: tuple[str, ...] = ()
    stamp: str = field(default="", repr=False)  # changes with the password


@dataclass(frozen=True)
class Token:
    """A new key to the HTTP API.

    id: what `list_users` shows and `revoke_token` takes.
    account: the name of the account that it acts as.
    token: the secret, shown this once. The store keeps only its digest.
    """

    id: str
    account: str
    token: str


def add_user(store: Store, name: str, password: str, *, role: str = "viewer") -> Account:
    """Add an account for the web app. From the first one on, every web request needs one.

    store: the database, which is created if need be.
    name: what the account logs in with. Case does not matter.
    password: at least 8 characters, and not a common one.
    role: "viewer", "operator", "engineer", "approver" or "admin"; see `Role`.

    Raises InvalidInputError for a name, password or role that cannot be used, and ConflictError if the name is taken.
    """
    name, hashed = clean_name(name, "account"), _hashed(password, name)
    one_of(role, "role", *Role)
    with transaction(store, write=True, create=True) as connection:
        if _named(users.all_accounts(connection), name):
            raise ConflictError(
                f"The account {quoted(name)} already exists. Change it with ", UseCase("change_user"), "."
            )
        users.add_account(connection, store.actor, name=name, role=str(role), password_hash=hashed)
    return Account(name, Role(role), enabled=True)


def add_first_admin(store: Store, name: str, password: str) -> Account:
    """Nobody has to log in for this, so it is refused once any account exists."""
    name, hashed = clean_name(name, "account"), _hashed(password, name)
    with transaction(store, write=True) as connection:
        if users.any_account(connection):
            raise ConflictError("The first account has been made already. Log in, or ask its owner for an account.")
        users.add_account(connection, store.actor, name=name, role=str(Role.ADMIN), password_hash=hashed)
        return account_of(_existing(users.all_accounts(connection), name))


def change_user(
    store: Store, name: str, *, password: str | None = None, role: str | None = None, enabled: bool | None = None
) -> Account:
    """Change what is given of an account. It can be disabled but never deleted, since the audit trail names it.

    store: the database.
    name: the account.
    password: a new password, which ends the account's logins.
    role: "viewer", "operator", "engineer", "approver" or "admin"; see `Role`.
    enabled: false stops its logins and tokens from working, and True lets them work again.

    Raises InvalidInputError for no change or a bad password or role, and NotFoundError if there is no such account.
    """
    return change_account(store, name, password=password, role=role, enabled=enabled, keep_an_admin=False)


def change_account(
    store: Store,
    name: str,
    *,
    password: str | None = None,
    role: str | None = None,
    enabled: bool | None = None,
    keep_an_admin: bool = True,
) -> Account:
    """`change_user` for the web app, where nobody could undo the loss of the last admin."""
    one_of(role, "role", None, *Role)
    if password is None and role is None and enabled is None:
        raise InvalidInputError("Give a new role or password, or disable or enable the account.")
    hashed, role = None if password is None else _hashed(password, name), None if role is None else str(role)
    with transaction(store, write=True) as connection:
        before = users.all_accounts(connection)
        name = _existing(before, name).name
        users.change_account(connection, store.actor, name, password_hash=hashed, role=role, enabled=enabled)
        after = users.all_accounts(connection)
        if keep_an_admin and _has_admin(before) and not _has_admin(after):
            raise ConflictError(f"{quoted(name)} is the last enabled admin. Make another account an admin first.")
        return account_of(_existing(after, name))


def list_users(store: Store) -> tuple[Account, ...]:
    """Every account in `store`, disabled or not, with the ids of its live tokens."""
    with transaction(store) as connection:
        live = users.live_tokens(connection)
        return tuple(
            account_of(stored, tuple(token.id for token in live if token.account == stored.name))
            for stored in users.all_accounts(connection)
        )


def find_account(store: Store, name: str) -> Account:
    with transaction(store) as connection:
        return account_of(_existing(users.all_accounts(connection), name))


def create_token(store: Store, name: str) -> Token:
    """Make a token for the HTTP API, which acts with the role of the account `name` in `store`.

    Raises NotFoundError if there is no such account.
    """
    token_id = secrets.token_hex(4)
    secret = f"campaign_{token_id}_{secrets.token_urlsafe(32)}"
    with transaction(store, write=True) as connection:
        name = _existing(users.all_accounts(connection), name).name
        users.add_token(connection, store.actor, token_id=token_id, account=name, digest=digest_of(secret))
    return Token(token_id, name, secret)


def revoke_token(store: Store, token_id: str) -> None:
    """Stop a token in `store` from working, for good. `token_id` is its `Token.id`, not the secret.

    Raises NotFoundError if no live token has that id.
    """
    with transaction(store, write=True) as connection:
        if token_id not in [token.id for token in users.live_tokens(connection)]:
            raise NotFoundError("No active token has that id. ", UseCase("list_users"), " shows the ids.")
        users.revoke_token(connection, store.actor, token_id)


def account_with_password(store: Store, name: str, password: str) -> Account | None:
    with transaction(store) as connection:
        stored = _named(users.all_accounts(connection), name)
    # An unknown name takes as long as a wrong password, so that timing does not reveal the names.
    matches = check_password_hash(stored.password_hash if stored else _decoy_hash(), storable(password))
    return account_of(stored) if stored and matches and stored.enabled else None


def account_of(stored: StoredAccount, tokens: tuple[str, ...] = ()) -> Account:
    return Account(stored.name, Role(stored.role), stored.enabled, tokens, stamp=digest_of(stored.password_hash))


def _has_admin(candidates: list[StoredAccount]) -> bool:
    return any(stored.enabled and stored.role == Role.ADMIN for stored in candidates)


def _named(candidates: list[StoredAccount], name: str) -> StoredAccount | None:
    return next((stored for stored in candidates if name_key(stored.name) == name_key(name)), None)


def _existing(candidates: list[StoredAccount], name: str) -> StoredAccount:
    if found := _named(candidates, name):
        return found
    hint = suggestion(name, (stored.name for stored in candidates))
    raise NotFoundError(f"There is no account {quoted(name)}. {hint}")


def _hashed(password: str, name: str) -> str:
    from zxcvbn import zxcvbn

    password = storable(new_password(password))
    if zxcvbn(password[:_LONGEST_RATED], user_inputs=[name, "campaign"])["guesses"] < _FEWEST_GUESSES:
        raise InvalidInputError(
            "That password is too common, or too easy to guess. Use several words that do not belong together."
        )
    return generate_password_hash(password)


def digest_of(secret: str) -> str:
    """A token is long and random, so a quick hash protects it as well as a slow one."""
    return hashlib.sha256(storable(secret).encode()).hexdigest()


@cache
def _decoy_hash() -> str:
    return generate_password_hash(secrets.token_hex())
