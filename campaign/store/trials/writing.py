"""Writing trials. Every trial goes through a TrialWriter, which gives it the place that the rules of order allow."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, compress
from typing import Any

from sqlalchemy import func

from campaign.rules.trials import order
from campaign.rules.trials.origins import OriginCode
from campaign.rules.trials.units import unit_key
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.ledger.entries import Columns, Entry
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections

_OF_FAILURES = ("mode", "cause")


@dataclass(kw_only=True)
class NewTrials:
    """Rows as columns. Only passes share a row, and a column that is empty is stored as nulls."""

    series: Sequence[int]
    at: Sequence[int]
    count: Sequence[int]
    failed: Sequence[int]
    day: Sequence[str | None] = ()
    serial: Sequence[str | None] = ()
    lot: Sequence[str | None] = ()
    operator: Sequence[str | None] = ()
    note: Sequence[str | None] = ()
    duration: Sequence[float | None] = ()
    reading: Sequence[float | None] = ()
    withdrawn: Sequence[int | None] = ()
    value: Sequence[str | None] = ()
    mode: Sequence[str | None] = ()
    cause: Sequence[str | None] = ()
    external_id: Sequence[str | None] = ()
    origin: Sequence[OriginCode | None] = ()

    def without_empty_rows(self) -> "NewTrials":
        if 0 not in self.count:
            return self
        return NewTrials(**{name: list(compress(values, self.count)) for name, values in vars(self).items()})


class TrialWriter:
    """The writer of all trials.

    Make it before its write records a fix or a trial, since it remembers what earlier writes had stored.

    `items` are the objects that will get trials; by default, any.
    """

    def __init__(self, stored: StoredCampaign, entry: Entry, items: Collection[StoredObject] | None = None) -> None:
        self._stored, self._entry, self._items = stored, entry, items or stored.objects.values()
        self.series_open = {item.number: len(item.series) for item in self._items}

    def place_of_pass(self, series: int, at: int) -> int:
        return order.behind_failures(at, self._last_failures.get(series))

    def add(self, rows: NewTrials, failing_together: Collection[tuple[int, int]] = ()) -> int:
        """Number and store rows, and return the last trial's number. The caller brings the tallies up to date.

        `failing_together` has the series and times at which this write holds a failure in no known order.
        """
        total = sum(rows.count)
        first = self._entry.take_numbers(tables.trials, total)
        columns = {name: values for name, values in vars(rows).items() if values}
        columns |= {"number": list(accumulate(rows.count[:-1], initial=first)), **self._times(rows, failing_together)}
        if self._stored.terms.tracks_units and rows.serial:
            columns["unit"] = [serial and unit_key(serial) for serial in rows.serial]
        self._entry.add_columns(tables.trials, {name: columns[name] for name in columns if name not in _OF_FAILURES})
        if any(rows.failed):
            self._add_failures(columns)
        return first + total - 1

    def _times(self, rows: NewTrials, failing_together: Collection[tuple[int, int]]) -> dict[str, Sequence[Any]]:
        if not (failing_together or min(rows.at) < max(self._last_failures.values(), default=-(2**62))):
            return {}

        def place(series: int, at: int, failed: int) -> int:
            if failed:
                return at
            return self.place_of_pass(series, order.behind_own_failures(at) if (series, at) in failing_together else at)

        placed = list(map(place, rows.series, rows.at, rows.failed))
        return {
            "at": placed,
            "stated_at": [was if was != at else None for was, at in zip(rows.at, placed, strict=True)],
        }

    def _add_failures(self, trials: Columns) -> None:
        names = (name for name in ("number", "series", "at", *_OF_FAILURES) if name in trials)
        failures = {name: list(compress(trials[name], trials["failed"])) for name in names}
        owners = {series.number: item.number for item in self._items for series in item.series}
        failures["entered_in"] = [self.series_open.get(owners[series], 1) for series in failures["series"]]
        self._entry.add_columns(tables.failures, failures)

    @cached_property
    def _last_failures(self) -> dict[int, int]:
        """The time of each series' latest failure that an earlier write stored."""
        scope, failures = self._stored.scope, tables.failures.c
        if not any(series.tally.reported_failures for item in self._items for series in item.series):
            return {}
        query = scope.select(tables.failures, failures.series, func.max(failures.at))
        query = query.where(failures.entry < self._entry.number, corrections.failure_stands(scope))
        return dict(scope.all(query.group_by(failures.series)))


def failure_times(scope: CampaignScope, span: tuple[int, int] = (-(2**62), 2**62)) -> dict[int, list[int]]:
    """The times of each object's failures within a span, in order."""
    failures, series = tables.failures.c, tables.series.c
    query = scope.select(tables.failures, series.object, failures.at).where(
        series.campaign_id == scope.id, series.number == failures.series, failures.at.between(*span)
    )
    found = defaultdict(list)
    for owner, at in scope.all(query.order_by(failures.at)):
        found[owner].append(at)
    return found
