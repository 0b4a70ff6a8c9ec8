"""Logins and the throttle on passwords. They are in the database, so they outlive a server and bind every other."""

import secrets
from dataclasses import dataclass

from campaign.basics import times
from campaign.basics.errors import CampaignError, ConflictError
from campaign.basics.text import name_key
from campaign.service.accounts.users import Account, account_of, account_with_password, digest_of
from campaign.store.accounts import users, web_state
from campaign.store.engine.database import Store, transaction

LOGIN_HOURS = 12
THROTTLE_MINUTES, ATTEMPTS_PER_NAME, FAILURES_PER_ADDRESS = 5, 5, 30


class ThrottledError(CampaignError):
    """A refusal to look at a password, because too many were tried."""


@dataclass(frozen=True)
class Caller:
    """Who sent a request. `account` is None unless it has a live login or token of an enabled account."""

    account: Account | None
    accounts_exist: bool


def cookie_key(store: Store) -> str:
    """What signs cookies and forms, made at first use. It cannot make a login, since that is a secret of its own."""
    with transaction(store) as connection:
        if known := web_state.cookie_key(connection):
            return known
    with transaction(store, write=True) as connection:
        if not (known := web_state.cookie_key(connection)):
            web_state.add_cookie_key(connection, known := secrets.token_hex(32))
        return known


def identify(store: Store, *, token: str | None = None, login: str | None = None) -> Caller:
    """Every request pays for this, so it writes nothing and reads only by keys."""
    with transaction(store) as connection:
        stored = None
        if token:
            stored = users.token_holder(connection, digest_of(token))
        elif login:
            stored = users.login_holder(connection, digest_of(login), times.now())
        account = account_of(stored) if stored and stored.enabled else None
        return Caller(account, accounts_exist=stored is not None or users.any_account(connection))


def try_password(store: Store, name: str, password: str, address: str) -> Account | None:
    """None if it is wrong. An attempt is counted before it is checked, so parallel guesses gain nothing."""
    by_name, by_address = digest_of(f"name {name_key(name)}"), digest_of(f"address {address}")
    with transaction(store, write=True) as connection:
        now = times.now()
        web_state.drop_expired(connection, now)
        if (
            web_state.attempts(connection, by_name) >= ATTEMPTS_PER_NAME
            or web_state.attempts(connection, by_address) >= FAILURES_PER_ADDRESS
        ):
            raise ThrottledError(f"Too many attempts. Wait {THROTTLE_MINUTES} minutes and try again.")
        for digest in (by_name, by_address):
            web_state.count_attempt(connection, digest, now + THROTTLE_MINUTES * 60 * times.SECOND)
    account = account_with_password(store, name, password)
    if account:
        with transaction(store, write=True) as connection:
            web_state.drop_attempts(connection, by_name)
            web_state.uncount_attempt(connection, by_address)
    return account


def start_login(store: Store, account: Account) -> str:
    """The secret for the browser's cookie. The store keeps only its digest."""
    login = secrets.token_urlsafe(32)
    with transaction(store, write=True) as connection:
        present = map(account_of, users.all_accounts(connection))
        if not any(other.enabled and (other.name, other.stamp) == (account.name, account.stamp) for other in present):
            raise ConflictError("The account has just been changed. Log in again.")
        expires = times.now() + LOGIN_HOURS * 3600 * times.SECOND
        web_state.add_login(connection, digest_of(login), account.name, expires)
    return login


def end_login(store: Store, login: str) -> None:
    with transaction(store, write=True) as connection:
        web_state.drop_login(connection, digest_of(login))
