"""A handle on one database, and its transactions."""

import copy
import getpass
import threading
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, nullcontext
from typing import Any, Self, TypeVar

from sqlalchemy import Connection, Result

from campaign.basics.errors import StoreError
from campaign.basics.files import FilePath
from campaign.basics.messages import Setting, UseCase
from campaign.basics.text import quoted, storable
from campaign.store.engine import backups, engines, locks, schema, write_ahead_log
from campaign.store.engine.errors import translated

_Kept = TypeVar("_Kept")


class _Shared:
    """What the copies of one Store have in common."""

    def __init__(self) -> None:
        self.ready = False
        self.writers = threading.Lock()
        self.loaded: dict[str, Any] = {}
        self.listed: dict[Hashable, Any] = {}


class Store:
    """A database of campaigns. Nothing is opened until a function uses it, and one Store can serve many threads.

    target: an SQLite path or a postgresql:// URL; by default $CAMPAIGN_DB, else campaign.db.
    actor: who the audit trail names; by default the user logged in.

    Raises StoreError if the URL is malformed, or the PostgreSQL driver is not installed.

    >>> with Store("lab.db") as store:  # doctest: +SKIP
    ...     campaign.status(store, "pump-2026").verdict
    """

    def __init__(self, target: FilePath | None = None, *, actor: str | None = None) -> None:
        self._url = engines.locate(target)
        self._engine = engines.make_engine(self._url)
        self._shared = _Shared()
        self._before_write: Callable[[Connection], None] | None = None
        self.actor = storable(actor or _login_name())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def __str__(self) -> str:
        return engines.describe(self._url)

    def close(self) -> None:
        """Close its connections, as leaving a `with` block does."""
        self._engine.dispose()

    def acting_as(self, actor: str) -> Self:
        """The same database and connections, with the name `actor` in the audit trail."""
        other = copy.copy(self)
        other.actor = storable(actor)
        return other

    def exists(self) -> bool:
        """False for an SQLite file that is not there."""
        path = engines.file_of(self._url)
        with translated(self._url):
            return path is None or path.exists()


@contextmanager
def transaction(
    store: Store, *, write: bool = False, create: bool = False, whole_database: bool = True
) -> Iterator[Connection]:
    """Commit if the block succeeds. The schema is made first with `create`, and upgraded if it is older.

    A write that is not to the `whole_database` must call `take_locks` before it reads what it will change.
    """
    with translated(store._url):
        if not store._shared.ready:
            _prepare(store, create)
        line = locks.in_line(store._shared.writers) if write and store._url.drivername == "sqlite" else nullcontext()
        with line, store._engine.connect() as connection, ExitStack() as connection.info["results"]:
            if write:
                write_ahead_log.switch_on(connection)
            locks.begin(connection, write=write)
            if write and whole_database:
                locks.lock(connection)
                take_locks(store, connection, {})
            yield connection
            connection.info["results"].close()
            connection.commit()
            if write:
                write_ahead_log.checkpoint_if_due(connection)


def take_locks(store: Store, connection: Connection, campaigns: Mapping[int, str]) -> None:
    """Wait for the other writers to these campaigns, given as their names by id."""
    # Everybody locks in the same order, so that no two wait for each other.
    for campaign_id in sorted(campaigns):
        locks.lock(connection, quoted(campaigns[campaign_id]), campaign_id)
    if store._before_write:
        store._before_write(connection)


def loaded_campaigns(store: Store) -> dict[str, Any]:
    """Room for what one write leaves to the next, by the campaign's uid."""
    return store._shared.loaded


def remembered(store: Store, key: Hashable, state: object, work_out: Callable[[], _Kept]) -> _Kept:
    """A row of a long list. It is worked out again only when the `state` that it depends on has changed."""
    known: tuple[object, _Kept] | None = store._shared.listed.get(key)
    if known is None or known[0] != state:
        known = store._shared.listed[key] = state, work_out()
    return known[1]


def before_each_write(store: Store, step: Callable[[Connection], None]) -> Store:
    """The same database, where `step` opens every transaction that writes, and is committed or undone with it."""
    other = copy.copy(store)
    other._before_write = step
    return other


def closed_with_transaction(connection: Connection, result: Result[Any]) -> Result[Any]:
    """A generator that an error leaves half read would otherwise close its cursor after the database."""
    connection.info["results"].callback(result.close)
    return result


def revision(store: Store) -> str | None:
    """None if there is no database yet."""
    if not store.exists():
        return None
    with translated(store._url), store._engine.connect() as connection:
        locks.begin(connection, write=False)
        return schema.revision_of(connection)


def _prepare(store: Store, create: bool) -> None:
    found = revision(store)
    if found is None and not create:
        raise StoreError(
            f"There is no campaign database at {store}. Start one with ",
            UseCase("create_campaign"),
            ", or give ",
            Setting("store"),
            ".",
        )
    if found != schema.HEAD:
        with store._engine.connect() as connection:
            write_ahead_log.switch_on(connection)
            schema.begin_migration(connection)
            # Another process may have got there while this one waited for the lock.
            if (found := schema.revision_of(connection)) != schema.HEAD:
                if found is not None:
                    backups.before_upgrade(connection, found)
                schema.migrate(connection)
            schema.commit_migration(connection)
    store._shared.ready = True


def _login_name() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "unknown"
