"""Loading a campaign as it stands, without reading its trials."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

from sqlalchemy import or_

from campaign.basics.errors import InvalidInputError, StoreError
from campaign.basics.fields import stored_probability
from campaign.basics.messages import UseCase
from campaign.basics.text import name_key, quoted
from campaign.kinds.codec import UnknownPlanError
from campaign.rules.records.series import Membership, Tally
from campaign.stats.systems.spares import Arrangement
from campaign.store import tables
from campaign.store.campaigns import requirements
from campaign.store.campaigns.stored import StoredCampaign, StoredObject, StoredSeries
from campaign.store.engine.database import Store, loaded_campaigns
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, campaign_scope, own_rows
from campaign.store.trials import tallies

_Row = TypeVar("_Row")
_MOST_LOADED = 256
_TALLIES = own_rows(tables.tallies, *tables.tallies.c["series", "first_at", "last_at", *Tally._fields])
_SERIES = own_rows(tables.series, *tables.series.c["number", "object", "fixed_at"]).order_by(tables.series.c.number)
_REMOVALS = own_rows(tables.corrections).where(
    or_(*(tables.corrections.c.kind == kind for kind in ("remove", "reinstate")))
)


@contextmanager
def open_campaign(store: Store, name: str, *, write: bool = False) -> Iterator[StoredCampaign]:
    """One transaction on one campaign, committed if the block succeeds."""
    with campaign_scope(store, name, write=write) as scope:
        yield _load_for_writing(scope) if write else load_campaign(scope)


@contextmanager
def open_for_trials(store: Store, name: str) -> Iterator[tuple[StoredCampaign, Entry]]:
    """Open a campaign for a write that changes only tallies, and leave it cached for the next such write.

    Any write extends the audit trail, so what was left is used only if the trail still ends where it did.
    """
    with campaign_scope(store, name, write=True) as scope:
        entry, loaded = Entry(scope), loaded_campaigns(store)
        digest, stored = loaded.pop(scope.uid, (None, None))
        if digest != entry.digest:
            stored = _load_for_writing(scope)
        stored.scope = scope
        yield stored, entry
        if len(loaded) >= _MOST_LOADED:
            loaded.clear()
        loaded[scope.uid] = entry.digest, stored


def _load_for_writing(scope: CampaignScope) -> StoredCampaign:
    stored = load_campaign(scope)
    tallies.save(scope, _outdated(stored))
    return stored


def _outdated(stored: StoredCampaign) -> list[StoredSeries]:
    outdated = [series for item in stored.objects.values() for series in item.series if series.cache_outdated]
    return outdated if outdated and stored.rule.meter else []


def load_campaign(scope: CampaignScope) -> StoredCampaign:
    try:
        return _load(scope)
    except UnknownPlanError as newer:
        raise StoreError(
            f"{quoted(scope.name)} needs a newer campaign. {newer} Upgrade campaign to open it."
        ) from newer
    except InvalidInputError as fault:
        raise StoreError(
            f"The records of {quoted(scope.name)} do not fit together. {fault} Run ",
            UseCase("check"),
            ", and go back to a backup.",
        ) from fault


def _load(scope: CampaignScope) -> StoredCampaign:
    """Raises InvalidInputError for rows that the product cannot have written. Any other error is a bug, and shows."""
    objects = _objects(scope)
    owners = _add_series(scope, objects)
    first_trial = scope.first_entry(tables.trials)
    _apply_removals(scope, owners, first_trial)
    by_key = {name_key(item.name): item for item in objects.values()}
    if len(by_key) < len(objects) or not all(item.series for item in objects.values()):
        raise InvalidInputError("An object is there twice, or has no series.")
    stored = StoredCampaign(scope, *requirements.in_force(scope), by_key, started=first_trial is not None)
    if outdated := _outdated(stored):
        tallies.count_again(stored, outdated)
    return stored


def _objects(scope: CampaignScope) -> dict[int, StoredObject]:
    objects = {row.number: StoredObject(row.number, str(row.name)) for row in scope.rows(tables.objects)}
    for row in scope.rows(tables.arrangements):
        item = _referred(objects, row.object, "object")
        item.arrangement = Arrangement.read(row.copies, row.need, stored_probability(row.usage, "usage", one=True))
        item.threat = None if row.threat is None else stored_probability(row.threat, "threat", one=True)
    return objects


def _add_series(scope: CampaignScope, objects: Mapping[int, StoredObject]) -> dict[int, StoredObject]:
    """Returns the owner of each series."""
    cached = {row[0]: row for row in scope.all(_TALLIES)}
    failed = {row.series for row in scope.rows(tables.failed_series)}
    owners = {}
    for number, owner, fixed_at in scope.all(_SERIES):
        item = owners[number] = _referred(objects, owner, "object")
        _, first_at, last_at, *tally = _referred(cached, number, "count of series")
        item.series.append(
            StoredSeries(
                number,
                len(item.series) + 1,
                fixed_at=fixed_at,
                tally=tallies.decode(tally),
                first_at=first_at,
                last_at=last_at,
                failed_when_closed=number in failed,
                cache_outdated=tallies.may_be_outdated(tally),
            )
        )
    return owners


def _apply_removals(scope: CampaignScope, owners: Mapping[int, StoredObject], first_trial_entry: int | None) -> None:
    # Sorted here: ORDER BY would make SQLite walk past every void.
    for row in sorted(scope.all(_REMOVALS), key=lambda row: row.number):
        started = first_trial_entry is not None and row.entry >= first_trial_entry
        item = _referred(owners, row.series, "series")
        item.membership = Membership.IN_SYSTEM if row.kind == "reinstate" else Membership.on_removal(started)


def _referred(rows: Mapping[int, _Row], number: int, what: str) -> _Row:
    if number not in rows:
        raise InvalidInputError(f"The {what} {number} is missing.")
    return rows[number]
