"""Finding what was changed, added or removed behind the product's back."""

from collections.abc import Iterator

from sqlalchemy import Connection, func, select

from campaign.basics.errors import StoreError
from campaign.basics.progress import OnProgress, counting
from campaign.basics.text import listing, quoted
from campaign.store import tables
from campaign.store.accounts import users
from campaign.store.campaigns.loading import load_campaign
from campaign.store.ledger import chain
from campaign.store.ledger.entries import chain_start, journal
from campaign.store.scope import PROGRAMME, CampaignScope
from campaign.store.trials.recounting import recount

# On PostgreSQL a trigger fires in an ordinary session if it is enabled for the origin, or always.
_ACTIVE_TRIGGERS = {
    "sqlite": "SELECT tbl_name, name FROM sqlite_master WHERE type = 'trigger'",
    "postgresql": "SELECT relname, tgname FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid "
    "JOIN pg_namespace ON pg_namespace.oid = relnamespace WHERE tgenabled IN ('O', 'A') AND nspname = current_schema()",
}
_REFUSED_EVENTS = {"sqlite": ("update", "delete"), "postgresql": ("update", "delete", "truncate")}


def damage(connection: Connection) -> list[str]:
    if connection.dialect.name != "sqlite":
        return []
    found = connection.exec_driver_sql("PRAGMA integrity_check(5)").scalars()
    return [f"The file is damaged: {finding}." for finding in found if finding != "ok"]


def database_faults(connection: Connection, scopes: list[CampaignScope]) -> Iterator[str]:
    yield from _missing_guards(connection)

    own = journal(connection, "")
    entries = own.rows(tables.audit)
    if entries:
        yield from (
            f"The database's own audit trail: {fault}" for fault in chain.faults(chain.replay(own), chain_start("", ""))
        )
    registered = {(entry.kind, str(entry.what)) for entry in entries if entry.kind in ("campaign", PROGRAMME)}
    present = {(scope.kind, f"{scope.uid} {scope.name}") for scope in scopes}
    for change, names in (("removed or renamed", registered - present), ("added or renamed", present - registered)):
        yield from (f"The {kind} {quoted(what.partition(' ')[2])} was {change}." for kind, what in sorted(names))
    if not users.as_last_changed(connection, [entry.what for entry in entries if entry.kind == "access"]):
        yield "The accounts or tokens were changed."

    for table in chain.CHAINED.values():
        strays = select(func.count()).where(table.c.campaign_id.not_in([own.id, *(scope.id for scope in scopes)]))
        if count := connection.execute(strays.select_from(table)).scalar():
            yield f"Rows of {table.name} belong to no campaign: {count:,}."


def _missing_guards(connection: Connection) -> Iterator[str]:
    engine = connection.dialect.name
    active = set(map(tuple, connection.exec_driver_sql(_ACTIVE_TRIGGERS[engine])))
    if bare := [
        table
        for table in (*chain.CHAINED, tables.campaigns.name)
        if any((table, f"{table}_no_{event}") not in active for event in _REFUSED_EVENTS[engine])
    ]:
        yield (
            "The append-only guards, which stop rows from being changed or deleted, were removed from "
            f"{listing(bare, 20)}."
        )
    if engine == "postgresql" and (tables.trials.name, "trials_need_series") not in active:
        yield "The guard that refuses a trial without a series was removed from trials."


def campaign_faults(scope: CampaignScope, on_progress: OnProgress | None) -> Iterator[str]:
    parts = counting(chain.replay(scope), on_progress, "Checking", chain.size_of)
    edits = list(chain.faults(parts, chain_start(scope.uid, scope.name)))
    yield from edits
    if scope.is_programme:
        return
    try:
        yield from _count_faults(scope)
    except Exception as error:
        # Edited rows can hold anything. With every row as it was written, only a StoreError is not a bug.
        if not (edits or isinstance(error, StoreError)):
            raise
        yield "The campaign's rows are no longer consistent, so its counts could not be checked."


def _count_faults(scope: CampaignScope) -> Iterator[str]:
    stored = load_campaign(scope)
    counted = recount(stored)
    rule = stored.rule
    for number, (item, series) in stored.by_series().items():
        fresh = counted[number]
        cached = {**series.tally._asdict(), "first time": series.first_at, "last time": series.last_at}
        actual = (*rule.tally(fresh.counted), fresh.first_at, fresh.last_at)
        if wrong := [
            f"{name} {was} instead of {now}"
            for (name, was), now in zip(cached.items(), actual, strict=True)
            if was != now
        ]:
            where = f"{quoted(item.name)}, series {series.ordinal}"
            yield f"The cached counts of {where}, differ from its trials: {listing(wrong)}."
