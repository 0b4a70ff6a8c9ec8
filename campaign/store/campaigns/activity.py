"""Who answers for a campaign or a programme, and how its work has gone on."""

from collections.abc import Collection
from datetime import date, datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Connection, func, select

from campaign.basics import times
from campaign.store import tables
from campaign.store.engine.driver import Query
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, own_rows
from campaign.store.trials import corrections

_AUDIT, _TRIALS = tables.audit.c, tables.trials.c
_ASSIGN = "assign"
_LAST_WORK = Query(
    own_rows(tables.audit, _AUDIT.at).where(_AUDIT.kind != _ASSIGN).order_by(_AUDIT.number.desc()).limit(1)
)
_LATEST_DIGEST = select(_AUDIT.digest).where(_AUDIT.campaign_id == tables.campaigns.c.id).order_by(_AUDIT.number.desc())
_HEADS = Query(select(tables.campaigns.c.id, _LATEST_DIGEST.limit(1).scalar_subquery().label("digest")))


class Assignment(NamedTuple):
    owner: str | None = None
    due: date | None = None


def assignment(scope: CampaignScope) -> Assignment:
    row = scope.latest(tables.assignments)
    return Assignment(row.owner, times.optional_day(row.due)) if row else Assignment()


def assign(scope: CampaignScope, new: Assignment) -> None:
    entry = Entry(scope)
    entry.add(tables.assignments, owner=new.owner, due=new.due and new.due.isoformat())
    entry.seal(_ASSIGN, "Set the owner and the due date")


def last_activity(scope: CampaignScope) -> datetime | None:
    """A new owner or date is none, or it would hide that the work has stopped."""
    row = scope.one(_LAST_WORK)
    return row and times.moment(row.at)


def heads(connection: Connection) -> dict[int, str]:
    """The latest digest of each audit trail, by its campaign's id. Every write changes it."""
    return dict(_HEADS.rows(connection))


def trials_by_day(scope: CampaignScope, series: Collection[int], first_day: date) -> dict[date, float]:
    """The trials of these series that are not voided, from that day on."""
    start = times.midnight_of(first_day)
    day = ((_TRIALS.at - start) // times.DAY).label("days_on")
    query = scope.select(tables.trials, day, func.sum(corrections.standing_count(scope)))
    recent = query.where(_TRIALS.series.in_(series), _TRIALS.at >= start).group_by("days_on")
    return {first_day + timedelta(int(days)): float(trials) for days, trials in scope.all(recent) if trials}
