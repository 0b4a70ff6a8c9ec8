"""The rows of voids and waivers, and the trials that they cover."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple

from sqlalchemy import BigInteger, ColumnElement, cast, func

from campaign.store import tables
from campaign.store.campaigns.stored import StoredObject
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, own_rows

# Not a plain comparison, or SQLite would look through every void by its kind and not find one by its trial.
_IS_VOID = tables.corrections.c.kind.concat("") == "void"
_A_VOID = own_rows(tables.corrections, tables.corrections.c.number).where(tables.corrections.c.kind == "void").limit(1)


class TrialRange(NamedTuple):
    """The `size` trials numbered from `first`, all in one row of trials."""

    first: int
    size: int
    series: int
    at: int

    @property
    def end(self) -> int:
        """The number after its last trial."""
        return self.first + self.size

    def between(self, start: int, end: int) -> "TrialRange":
        return self._replace(first=start, size=end - start)


def last_trial(scope: CampaignScope) -> int:
    return scope.next_number(tables.trials) - 1


def trial_ranges(scope: CampaignScope, first: int, last: int) -> list[TrialRange]:
    """The trials from `first` to `last`, row by row."""
    trials = tables.trials.c
    start = scope.first(scope.select(tables.trials, func.max(trials.number)).where(trials.number <= first))[0]
    query = scope.select(tables.trials, trials.number, trials["count"], trials.series, trials.at)
    query = query.where(trials.number.between(start, last)).order_by(trials.number)
    rows = list(map(TrialRange._make, scope.all(query)))
    rows[0] = rows[0].between(first, rows[0].end)
    rows[-1] = rows[-1].between(rows[-1].first, last + 1)
    return rows


def failures_among(scope: CampaignScope, first: int, last: int) -> int:
    query = scope.select(tables.failures, func.count()).where(tables.failures.c.number.between(first, last))
    return int(scope.first(query)[0])


def voids(scope: CampaignScope, series: Collection[int]) -> list[TrialRange]:
    """What is voided in these series, in the order of the trials' numbers."""
    own = tables.corrections.c
    query = scope.select(tables.corrections, own.trial, own["count"], own.series, own.at).where(own.kind == "void")
    return sorted(TrialRange._make(row) for row in scope.all(query) if row.series in series)


def times_kept(scope: CampaignScope) -> set[int]:
    """The failures that were voided with their running time kept."""
    own = tables.corrections.c
    query = scope.select(tables.corrections, own.trial).where(own.kind == "void", own.keeps_time == 1)
    return {trial for (trial,) in scope.all(query)}


def has_voids(scope: CampaignScope) -> bool:
    return scope.one(_A_VOID) is not None


def standing_count(scope: CampaignScope) -> ColumnElement[int]:
    """An SQL expression on trials: how many of a row's trials are not voided."""
    trials, own = tables.trials.c, tables.corrections.c
    if not has_voids(scope):
        return trials["count"]
    voided = scope.select(tables.corrections, cast(func.coalesce(func.sum(own["count"]), 0), BigInteger)).where(
        _IS_VOID, own.trial.between(trials.number, trials.number + trials["count"] - 1)
    )
    return trials["count"] - voided.scalar_subquery()


def failure_stands(scope: CampaignScope) -> ColumnElement[bool]:
    """The SQL condition that a failure is not voided."""
    own = tables.corrections.c
    return ~scope.select(tables.corrections, own.number).where(_IS_VOID, own.trial == tables.failures.c.number).exists()


def has_trials(scope: CampaignScope, item: StoredObject) -> bool:
    """Voided trials count: they were seen."""
    return any(series.tally.trials for series in item.series) or bool(
        voids(scope, {series.number for series in item.series})
    )


def reasons(scope: CampaignScope) -> dict[int, str]:
    """What was voided or waived in each row of trials, and why."""
    table, trials = tables.corrections, tables.trials.c
    row_number = scope.select(tables.trials, func.max(trials.number)).where(trials.number <= table.c.trial)
    query = scope.select(table, row_number.scalar_subquery(), table.c.kind, table.c.keeps_time, table.c.reason)
    found = defaultdict(list)
    for number, kind, keeps_time, reason in scope.all(query.where(table.c.trial.is_not(None)).order_by(table.c.number)):
        found[number].append(f"{kind}{', time kept' if keeps_time else ''}: {reason}")
    return {number: "; ".join(texts) for number, texts in found.items()}


def add(
    entry: Entry,
    kind: Literal["void", "waive"],
    ranges: Sequence[TrialRange],
    reason: str,
    *,
    keep_time: bool = False,
    undone: bool = False,
) -> None:
    first = entry.take_numbers(tables.corrections, len(ranges))
    entry.add_columns(
        tables.corrections,
        {
            "number": list(range(first, first + len(ranges))),
            "kind": [kind] * len(ranges),
            "reason": [reason] * len(ranges),
            "keeps_time": [1 if keep_time else None] * len(ranges),
            "undone": [1 if undone else None] * len(ranges),
            **dict(zip(("trial", "count", "series", "at"), zip(*ranges, strict=True), strict=True)),
        },
    )


def waive_law(entry: Entry, series: int, reason: str) -> None:
    entry.add(tables.corrections, kind="waive", series=series, reason=reason)


def voided_values(scope: CampaignScope) -> int:
    trials = tables.trials.c
    query = scope.select(tables.trials, func.sum(trials["count"] - standing_count(scope)))
    return int(scope.first(query.where(trials.value.is_not(None)))[0] or 0)
