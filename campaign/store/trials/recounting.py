"""Counting series from their rows. The engine adds up the passes, so only failures and exceptions are fetched."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby
from operator import attrgetter
from typing import Any, NamedTuple

from sqlalchemy import Select, Table, func, select, tuple_

from campaign.rules.records.series import FailureMark, SeriesCount
from campaign.rules.trials import order, units
from campaign.rules.trials.meters import Meter
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.trials import corrections, trial_rows

# Naming more series than this in a query gains little over reading them all, and meets the engines' limits.
MANY_SERIES = 500

_EARLIEST = -(2**62)
_TRIALS = tables.trials.c


@dataclass
class Recount:
    """A series as its rows have it, without voided trials."""

    trials: int = 0
    marks: list[FailureMark] = field(default_factory=list)
    repeats: int = 0
    first_at: int | None = None
    last_at: int | None = None
    metered: SeriesCount | None = None

    @property
    def counted(self) -> SeriesCount:
        return self.metered or SeriesCount(self.trials, self.marks, self.repeats)


class _Uncounted(NamedTuple):
    """Trials that take no place in their series: voided ones, and repeats of a unit."""

    at: int
    trial: int
    size: int


def recount(stored: StoredCampaign, series: Collection[int] | None = None) -> dict[int, Recount]:
    """Count the given series, or all."""
    return _Recounter(stored, series).run()


class _Recounter:
    def __init__(self, stored: StoredCampaign, series: Collection[int] | None) -> None:
        self._stored, self._scope, self._places = stored, stored.scope, stored.by_series()
        self._series = None if series is None or len(series) > MANY_SERIES else series
        self._standing = corrections.standing_count(self._scope)
        self._found: dict[int, Recount] = defaultdict(Recount)
        self._uncounted: dict[int, list[_Uncounted]] = defaultdict(list)

    def run(self) -> dict[int, Recount]:
        self._add_up()
        self._take_off_voids()
        self._find_stated_starts()
        if meter := self._stored.rule.meter:
            self._read_with(meter)
            return self._found
        if self._stored.terms.fresh_units:
            self._find_repeats()
        self._mark_failures()
        return self._found

    def _select(self, table: Table, *columns: Any) -> Select[Any]:
        query = self._scope.select(table, *columns)
        return query if self._series is None else query.where(table.c.series.in_(self._series))

    def _add_up(self) -> None:
        totals = func.sum(_TRIALS["count"]), func.min(_TRIALS.at), func.max(_TRIALS.at)
        query = self._select(tables.trials, _TRIALS.series, *totals).group_by(_TRIALS.series)
        for series, total, first_at, last_at in self._scope.all(query):
            self._found[series] = Recount(trials=int(total), first_at=first_at, last_at=last_at)

    def _take_off_voids(self) -> None:
        for void in corrections.voids(self._scope, self._places if self._series is None else set(self._series)):
            self._found[void.series].trials -= void.size
            self._uncounted[void.series].append(_Uncounted(void.at, void.first, void.size))
        for series in self._uncounted:
            times = self._scope.select(tables.trials, _TRIALS.at).where(_TRIALS.series == series, self._standing > 0)
            first, last = (self._scope.first(times.order_by(way)) for way in (_TRIALS.at, _TRIALS.at.desc()))
            self._found[series].first_at, self._found[series].last_at = first and first.at, last and last.at

    def _find_stated_starts(self) -> None:
        moved = tables.among_trials(self._select(tables.trials, _TRIALS.number).where(_TRIALS.stated_at.is_not(None)))
        query = self._scope.select(tables.trials, _TRIALS.series, _TRIALS.stated_at)
        for series, earliest in self._scope.all(query.where(moved, self._standing > 0)):
            found = self._found[series]
            found.first_at = min(earliest, found.first_at or earliest)

    def _find_repeats(self) -> None:
        columns = _TRIALS.series, _TRIALS.number, self._standing, _TRIALS.at, _TRIALS.failed, _TRIALS.unit
        query = self._select(tables.trials, *columns).where(_TRIALS.unit.is_not(None), self._standing > 0)
        for series, rows in groupby(self._scope.all(query.order_by(*columns[:2])), attrgetter("series")):
            for repeat in units.repeated_passes(units.UnitTrials._make(row[1:]) for row in rows):
                self._found[series].repeats += repeat.size
                self._uncounted[series].append(_Uncounted(repeat.at, repeat.first, repeat.size))

    def _read_with(self, meter: Meter) -> None:
        waived, law_waived = self._waived(), self._series_with_law_waived()
        for series, found in self._found.items():
            item, own = self._places[series]
            closed = own is not item.series[-1] or not item.in_system
            counted = meter.count(trial_rows.rows_of(self._stored, own, waived), closed=closed)
            found.metered = counted._replace(measures=counted.measures._replace(law_waived=series in law_waived))

    def _waived(self) -> set[int]:
        own = tables.corrections.c
        return {
            row.trial for row in self._scope.all(self._select(tables.corrections, own.trial).where(own.kind == "waive"))
        }

    def _series_with_law_waived(self) -> set[int]:
        """A later void may have changed the sample, so it ends the waiver."""
        own = tables.corrections.c
        query = self._select(tables.corrections, own.series, own.kind).order_by(own.number)
        latest = dict(
            self._scope.all(query.where((own.kind == "void") | ((own.kind == "waive") & own.trial.is_(None))))
        )
        return {series for series, kind in latest.items() if kind == "waive"}

    def _mark_failures(self) -> None:
        waived = self._waived()
        for series, rows in groupby(self._scope.all(self._failures_with_gaps()), attrgetter("series")):
            ordinal = self._places[series][1].ordinal
            standing, ranks = _ranked(list(rows), sorted(self._uncounted.get(series, ())))
            self._found[series].marks = [
                FailureMark(
                    trial=row.number,
                    position=int(position),
                    waived=row.number in waived,
                    entered_in=row.entered_in if (row.entered_in or 0) > ordinal else None,
                    at=row.at,
                    first_release=row.entered_in is None,
                )
                for row, position in zip(standing, order.kept_places(ranks), strict=True)
            ]

    def _failures_with_gaps(self) -> Select[Any]:
        """Each failure in order, with the number of trials since the one before it, itself included."""
        own = tables.failures.c
        window: dict[str, Any] = {"partition_by": own.series, "order_by": (own.at, own.number)}
        failure = (
            self._select(
                tables.failures,
                *own["series", "at", "number", "entry", "entered_in"],
                func.coalesce(func.lag(own.at).over(**window), _EARLIEST).label("previous_at"),
                func.coalesce(func.lag(own.number).over(**window), 0).label("previous_number"),
            )
            .subquery()
            .c
        )
        place = tuple_(_TRIALS.at, _TRIALS.number)
        gap = self._scope.select(tables.trials, func.sum(_TRIALS["count"])).where(
            _TRIALS.series == failure.series,
            place > tuple_(failure.previous_at, failure.previous_number),
            place <= tuple_(failure.at, failure.number),
        )
        return select(*failure, gap.scalar_subquery().label("gap")).order_by(failure.series, failure.at, failure.number)


def _ranked(failures: Sequence[Any], uncounted: Sequence[_Uncounted]) -> tuple[list[Any], Iterable[order.Ranked]]:
    """The failures that are not voided, and the rank of each among the trials that count."""
    voided = {item.trial for item in uncounted}
    uncounted_before = [0, *accumulate(item.size for item in uncounted)]
    standing, ranks = [], []
    for row, place in zip(failures, accumulate(int(row.gap or 0) for row in failures), strict=True):
        if row.number not in voided:
            rank = place - uncounted_before[bisect_left(uncounted, (row.at, row.number))]
            standing.append(row)
            ranks.append(order.Ranked(rank, row.entry, displaces=row.entered_in is None))
    return standing, ranks
