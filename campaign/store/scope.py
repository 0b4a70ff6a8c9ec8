"""The rows of one campaign or programme, inside one transaction."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from sqlalchemy import ColumnElement, Connection, Integer, Select, Table, bindparam, func, select

from campaign.basics.errors import NotFoundError
from campaign.basics.messages import UseCase
from campaign.basics.text import find_name, quoted, suggestion
from campaign.store import tables
from campaign.store.engine import locks
from campaign.store.engine.database import Store, closed_with_transaction, take_locks, transaction
from campaign.store.engine.driver import Query

CAMPAIGN, PROGRAMME = "campaign", "programme"
_CAMPAIGN = bindparam("campaign", type_=Integer)


def own_rows(table: Table, *columns: Any) -> Select[Any]:
    """A query on the rows of whichever scope runs it.

    Building a query takes several times as long as running it, so those that every command needs are built once.
    """
    return select(*columns or [table]).where(table.c.campaign_id == _CAMPAIGN)


def signed(table: Table, *columns: Any) -> Select[Any]:
    """A table's rows in order, with `who` wrote each row and when (`written_at`)."""
    audit = tables.audit.c
    query = own_rows(table, *columns or [table], audit.who, audit.at.label("written_at"))
    return query.where(audit.campaign_id == _CAMPAIGN, audit.number == table.c.entry).order_by(table.c.number)


@cache
def _in_order(table: Table) -> Select[Any]:
    return own_rows(table).order_by(table.c.number)


@cache
def _latest(table: Table) -> Query:
    return Query(own_rows(table).order_by(table.c.number.desc()).limit(1))


@cache
def _first_entry(table: Table) -> Select[Any]:
    return own_rows(table, table.c.entry).order_by(table.c.number).limit(1)


@cache
def _last_number(table: Table) -> Select[Any]:
    return own_rows(table, func.max(table.c.number))


_WRITTEN_AT = own_rows(tables.audit, tables.audit.c.at).where(tables.audit.c.number == bindparam("entry"))
_CAMPAIGNS = Query(select(tables.campaigns).order_by(tables.campaigns.c.id))


@dataclass(frozen=True)
class CampaignScope:
    connection: Connection
    id: int
    uid: str
    name: str
    actor: str
    kind: str = CAMPAIGN

    @property
    def is_programme(self) -> bool:
        return self.kind == PROGRAMME

    def select(self, table: Table, *columns: Any) -> Select[Any]:
        """A query limited to this campaign."""
        return select(*columns or [table]).where(table.c.campaign_id == self.id)

    def rows(self, table: Table, *conditions: ColumnElement[bool]) -> Sequence[Any]:
        return self.all(_in_order(table).where(*conditions) if conditions else _in_order(table))

    def all(self, query: Select[Any] | Query, **parameters: object) -> Sequence[Any]:
        if isinstance(query, Query):
            return query.rows(self.connection, campaign=self.id, **parameters)
        return self.connection.execute(query, {_CAMPAIGN.key: self.id, **parameters}).all()

    def one(self, query: Select[Any] | Query, **parameters: object) -> Any:
        """The row of a query that gives one row or none."""
        return next(iter(self.all(query, **parameters)), None)

    def first(self, query: Select[Any]) -> Any:
        return self.one(query.limit(1))

    def latest(self, table: Table) -> Any:
        return self.one(_latest(table))

    def first_entry(self, table: Table) -> int | None:
        """The audit entry that wrote the table's first row."""
        row = self.one(_first_entry(table))
        return None if row is None else int(row.entry)

    def written_at(self, entry: int) -> int:
        """The time of an audit entry."""
        return int(self.one(_WRITTEN_AT, entry=entry).at)

    def batches(self, query: Select[Any], size: int = 20_000, **parameters: object) -> Iterator[Sequence[Any]]:
        result = self.connection.execute(
            query, {_CAMPAIGN.key: self.id, **parameters}, execution_options={"yield_per": size}
        )
        yield from closed_with_transaction(self.connection, result).partitions()

    def stay_awake(self) -> None:
        """Call it now and then during a write that sends nothing for long."""
        locks.stay_awake(self.connection)

    def next_number(self, table: Table) -> int:
        if table is tables.trials:
            last = self.latest(table)
            return int(last.number + last._asdict()["count"]) if last else 1
        return int(self.one(_last_number(table))[0] or 0) + 1


def all_scopes(connection: Connection, actor: str) -> list[CampaignScope]:
    """Campaigns and programmes, which share one set of names."""
    rows = _CAMPAIGNS.rows(connection)
    return [CampaignScope(connection, key, uid, name, actor, kind or CAMPAIGN) for key, uid, name, kind in rows]


def all_campaigns(connection: Connection, actor: str) -> list[CampaignScope]:
    return [scope for scope in all_scopes(connection, actor) if not scope.is_programme]


def scope_named(known: Sequence[CampaignScope], name: str, kind: str = CAMPAIGN) -> CampaignScope:
    """A campaign or a programme. `kind` is what the refusal calls it."""
    found = find_name(name, (scope.name for scope in known))
    if found is None:
        hint = suggestion(name, (scope.name for scope in known if scope.is_programme or kind != PROGRAMME))
        raise NotFoundError(f"There is no {kind} {quoted(name)}. {hint}")
    return next(scope for scope in known if scope.name == found)


def campaign_named(known: Sequence[CampaignScope], name: str) -> CampaignScope:
    scope = scope_named(known, name)
    if scope.is_programme:
        raise NotFoundError(
            f"{quoted(scope.name)} is a programme, not a campaign. Name one of its campaigns, as in "
            f"{quoted(scope.name + '/ID')}. For the ids, see ",
            UseCase("programme_status"),
            ".",
        )
    return scope


@contextmanager
def campaign_scope(store: Store, name: str, *, write: bool = False) -> Iterator[CampaignScope]:
    with transaction(store, write=write, whole_database=False) as connection:
        scope = campaign_named(all_scopes(connection, store.actor), name)
        if write:
            take_locks(store, connection, {scope.id: scope.name})
        yield scope


@contextmanager
def any_scope(store: Store, name: str, *, write: bool = False, kind: str = CAMPAIGN) -> Iterator[CampaignScope]:
    """That of a campaign, or of a programme with its members. `kind` is what a refusal calls it."""
    with transaction(store, write=write, whole_database=False) as connection:
        known = all_scopes(connection, store.actor)
        scope = scope_named(known, name, kind)
        if write:
            uids = {scope.uid, *(row.member for row in scope.rows(tables.members))}
            take_locks(store, connection, {other.id: other.name for other in known if other.uid in uids})
            # Such a write issues a document, or goes through many campaigns.
            locks.allow_long_pauses(connection)
        yield scope
