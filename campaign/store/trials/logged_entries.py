"""The trials that one call of `log` stored, and who made it."""

from typing import NamedTuple

from sqlalchemy import func

from campaign.store import tables
from campaign.store.scope import CampaignScope

_TRIALS, _AUDIT = tables.trials.c, tables.audit.c


class LoggedEntry(NamedTuple):
    """The trials from `first` to `last`, of one `series`, are dated `at`. `who` stored them at `written_at`.

    id: the one that they were logged with, if any.
    """

    first: int
    last: int
    series: int
    at: int
    who: str
    written_at: int
    id: str | None


def latest_of(scope: CampaignScope, who: str) -> LoggedEntry | None:
    """None if they have logged nothing, or have imported a file since."""
    own = scope.select(tables.audit, _AUDIT.number).where(_AUDIT.kind.in_(["log", "import"]), _AUDIT.who == who)
    latest = scope.first(own.order_by(_AUDIT.number.desc()))
    return latest and _of_write(scope, latest.number)


def holding(scope: CampaignScope, trial: int) -> LoggedEntry | None:
    """None if there is no such trial, or if it was imported."""
    row = scope.first(scope.select(tables.trials, _TRIALS.entry).where(_TRIALS.number == trial))
    return row and _of_write(scope, row.entry)


def _of_write(scope: CampaignScope, entry: int) -> LoggedEntry | None:
    write = scope.first(scope.select(tables.audit).where(_AUDIT.number == entry))
    if write.kind != "log":
        return None
    # Trials are numbered in order of entry, so this looks back from the last one and no further than it must.
    earlier = scope.select(tables.trials, _TRIALS.number).where(_TRIALS.entry < entry).order_by(_TRIALS.number.desc())
    (before,) = scope.first(earlier) or (0,)
    span = func.min(_TRIALS.number), func.max(_TRIALS.number + _TRIALS["count"] - 1)
    shared = map(func.min, (_TRIALS.series, tables.STATED_TIME, _TRIALS.external_id))
    query = scope.select(tables.trials, *span, *shared)
    first, last, series, at, given_id = scope.first(query.where(_TRIALS.number > before, _TRIALS.entry == entry))
    return LoggedEntry(first, last, series, at, write.who, write.at, given_id)
