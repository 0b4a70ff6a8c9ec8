"""The changes that a campaign can undergo. Each keeps the loaded campaign in step with the rows that it writes."""

from decimal import Decimal
from typing import NamedTuple

from campaign.basics.text import name_key
from campaign.rules.records.series import Membership
from campaign.stats.systems.spares import Arrangement
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign, StoredObject, StoredSeries
from campaign.store.ledger.entries import Entry
from campaign.store.trials import tallies


def add_objects(entry: Entry, stored: StoredCampaign, names: list[str]) -> list[StoredObject]:
    first, first_series = (entry.take_numbers(table, len(names)) for table in (tables.objects, tables.series))
    added = [
        StoredObject(first + index, name, [StoredSeries(first_series + index, ordinal=1)])
        for index, name in enumerate(names)
    ]
    numbers = [item.number for item in added]
    entry.add_columns(tables.objects, {"number": numbers, "name": names})
    entry.add_columns(tables.series, {"number": [item.series[0].number for item in added], "object": numbers})
    tallies.save(entry.scope, [item.series[0] for item in added])
    stored.objects.update((name_key(item.name), item) for item in added)
    return added


def arrange(entry: Entry, item: StoredObject, arrangement: Arrangement, threat: Decimal | None) -> None:
    if (arrangement, threat) != (item.arrangement, item.threat):
        entry.add(
            tables.arrangements,
            object=item.number,
            copies=arrangement.copies,
            need=arrangement.need,
            usage=str(arrangement.usage),
            threat=None if threat is None else str(threat),
        )
        item.arrangement, item.threat = arrangement, threat


def remove(entry: Entry, stored: StoredCampaign, item: StoredObject, reason: str) -> None:
    entry.add(tables.corrections, kind="remove", series=item.series[-1].number, reason=reason)
    item.membership = Membership.on_removal(stored.started)
    tallies.refresh_on_closing(stored, item.series[-1:])


def reinstate(entry: Entry, stored: StoredCampaign, item: StoredObject) -> None:
    entry.add(tables.corrections, kind="reinstate", series=item.series[-1].number)
    item.membership = Membership.IN_SYSTEM
    tallies.refresh_on_closing(stored, item.series[-1:])


class NewFix(NamedTuple):
    """`day` is its date, if that was given with no time."""

    item: StoredObject
    at: int
    day: str | None
    action: str


def open_series(entry: Entry, fixes: list[NewFix], cause: str | None = None, revision: str | None = None) -> None:
    """Record fixes, which are in order of time for each object."""
    if not fixes:
        return
    first = entry.take_numbers(tables.series, len(fixes))
    items, ats, days, actions = zip(*fixes, strict=True)
    opened = []
    for number, (item, at, *_) in enumerate(fixes, first):
        opened.append(StoredSeries(number, len(item.series) + 1, at))
        item.series.append(opened[-1])
    entry.add_columns(
        tables.series,
        {
            "number": [series.number for series in opened],
            "object": [item.number for item in items],
            "fixed_at": ats,
            "fixed_day": days,
            "action": actions,
            "cause": [cause] * len(fixes),
            "revision": [revision] * len(fixes),
        },
    )
    tallies.save(entry.scope, opened)


def keep_as_failed(entry: Entry, series: StoredSeries) -> None:
    """Note that a series had failed when it was closed."""
    entry.add(tables.failed_series, series=series.number)
    series.failed_when_closed = True


def add_interruption(entry: Entry, series: StoredSeries, at: int, duration: float, note: str | None) -> None:
    entry.add(tables.interruptions, series=series.number, at=at, duration=duration, note=note)
