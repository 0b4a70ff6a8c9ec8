"""Trials row by row, for a rule that looks at durations or values, and the earlier trials of a unit."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, func

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import stored_number
from campaign.rules.records.series import Timing, TrialRow
from campaign.rules.trials.units import CurrentUnits, Unit, unit_key, units_in
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign, StoredObject, StoredSeries
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections

_TRIALS = tables.trials.c
LATEST_ROWS = 5000


def rows_of(stored: StoredCampaign, series: StoredSeries, waived: Collection[int] = ()) -> list[TrialRow]:
    """A series' rows in the order of their places. Of voided ones it has only those whose time was kept."""
    return rows_where(stored, series, _TRIALS.series == series.number, waived)


def rows_of_unit(stored: StoredCampaign, series: StoredSeries, serial: str) -> list[TrialRow]:
    return rows_where(stored, series, tables.among_trials(numbers_of_unit(stored.scope, series, serial)))


def rows_where(
    stored: StoredCampaign, series: StoredSeries, chosen: ColumnElement[bool], waived: Collection[int] = ()
) -> list[TrialRow]:
    scope, failures = stored.scope, tables.failures.c
    standing, kept = corrections.standing_count(scope), corrections.times_kept(scope)
    behind = scope.select(tables.failures, failures.number, failures.entered_in).where(failures.series == series.number)
    entered_in: dict[int, int] = dict(scope.all(behind.where(failures.entered_in > series.ordinal)))
    columns = _TRIALS["number", "entry", "at", "failed", "duration", "serial", "value", "reading", "withdrawn", "lot"]
    query = scope.select(tables.trials, *columns, standing.label("size")).where(chosen)
    tells_units_apart = stored.terms.tracks_units
    return [
        TrialRow(
            first=row.number,
            size=row.size or 1,
            failed=bool(row.failed and row.size),
            duration=exact_duration(row.duration),
            unit=row.serial if tells_units_apart else None,
            value=None if row.value is None else stored_number(row.value, "value"),
            entry=row.entry,
            at=row.at,
            waived=row.number in waived,
            entered_in=entered_in.get(row.number),
            reading=exact_duration(row.reading),
            withdrawn=bool(row.withdrawn),
            time_kept=not row.size,
            lot=row.lot,
        )
        for row in scope.all(query.order_by(_TRIALS.at, _TRIALS.number))
        if row.size or row.number in kept
    ]


def units_of(stored: StoredCampaign, series: StoredSeries) -> Sequence[Unit]:
    """A series' units, in a life or MTBF test."""
    timing = stored.terms.timing
    return units_in(rows_of(stored, series), timing) if timing else ()


def current_units(stored: StoredCampaign) -> CurrentUnits:
    return {item.name: units_of(stored, item.series[-1]) for item in stored.objects.values() if item.in_system}


def has_unit(scope: CampaignScope, series: StoredSeries, serial: str) -> bool:
    """Whether the series has a trial of this unit that is not voided."""
    own = tables.among_trials(numbers_of_unit(scope, series, serial))
    query = scope.select(tables.trials, _TRIALS.number).where(own, corrections.standing_count(scope) > 0)
    return scope.first(query) is not None


def highest_reading(scope: CampaignScope, among: Iterable[StoredSeries], serial: str | None) -> Decimal | None:
    """The most that a unit's meter has shown in these series. Readings with no serial are those of one meter."""
    own: ColumnElement[bool] = _TRIALS.series.in_([series.number for series in among])
    if serial is None:
        own &= _TRIALS.serial.is_(None)
    else:
        own = tables.among_trials(
            scope.select(tables.trials, _TRIALS.number).where(own, _TRIALS.unit == unit_key(serial))
        )
    counting = (corrections.standing_count(scope) > 0) | _TRIALS.number.in_(corrections.times_kept(scope))
    return exact_duration(scope.first(scope.select(tables.trials, func.max(_TRIALS.reading)).where(own, counting))[0])


def has_readings(stored: StoredCampaign) -> bool:
    query = stored.scope.select(tables.trials, _TRIALS.number).where(_TRIALS.reading.is_not(None))
    return stored.terms.timed and stored.scope.first(query) is not None


def has_lots(stored: StoredCampaign) -> bool:
    return (
        stored.scope.first(stored.scope.select(tables.trials, _TRIALS.number).where(_TRIALS.lot.is_not(None)))
        is not None
    )


def rows_by_lot(stored: StoredCampaign, series: StoredSeries) -> list[TrialRow]:
    """A series' rows. Where its rule reads no more than their outcomes, one row stands for all that are alike."""
    if stored.rule.meter:
        return rows_of(stored, series)
    standing, alike = corrections.standing_count(stored.scope), (_TRIALS.lot, _TRIALS.failed)
    query = stored.scope.select(tables.trials, func.min(_TRIALS.number), func.sum(standing), *alike)
    groups = stored.scope.all(query.where(in_series(stored.scope, series.number), standing > 0).group_by(*alike))
    return [TrialRow(first, int(size), bool(failed), lot=lot) for first, size, lot, failed in groups]


def in_series(scope: CampaignScope, series: int) -> ColumnElement[bool]:
    """The SQL condition that a trial is in this series, for a query that the index of order cannot answer alone."""
    return tables.among_trials(scope.select(tables.trials, _TRIALS.number).where(_TRIALS.series == series))


def numbers_of_unit(scope: CampaignScope, series: StoredSeries, serial: str) -> Select[Any]:
    own = _TRIALS.series == series.number, _TRIALS.unit == unit_key(serial)
    return scope.select(tables.trials, _TRIALS.number).where(*own)


def exact_duration(duration: float | None) -> Decimal | None:
    """A stored float means its shortest decimal spelling."""
    if duration is not None and not isinstance(duration, float | int):
        raise InvalidInputError("A duration is not a number.")
    return None if duration is None else Decimal(repr(duration))


class EarlierTrial(NamedTuple):
    """A stored trial of a unit. `series` is the place among the object's series."""

    trial: int
    series: int
    failed: bool
    duration: float | None


def earlier_trial(stored: StoredCampaign, item: StoredObject, serial: str) -> EarlierTrial | None:
    """The unit's latest failure, or else its latest pass. Voided trials are left out."""
    ordinals = {series.number: series.ordinal for series in item.series}
    found = [
        EarlierTrial(row.number, ordinals[row.series], bool(row.failed), row.duration)
        for row in _trials_of_unit(stored, item, serial)
    ]
    return max(found, key=lambda earlier: (earlier.failed, earlier.trial), default=None)


def _trials_of_unit(stored: StoredCampaign, item: StoredObject, serial: str) -> Iterator[Any]:
    """A life test and a campaign of fresh units have an index of all their units. Any other has its latest rows."""
    scope, terms, unit, left = stored.scope, stored.terms, unit_key(serial), LATEST_ROWS
    standing = corrections.standing_count(scope).label("standing")
    columns = scope.select(tables.trials, *_TRIALS["number", "series", "failed", "duration", "serial"], standing)
    for series in reversed(item.series):
        if terms.fresh_units or terms.timing is Timing.UNIT_TOTAL:
            numbers = numbers_of_unit(scope, series, serial)
        else:
            numbers = scope.select(tables.trials, _TRIALS.number).where(_TRIALS.series == series.number)
            numbers = numbers.order_by(_TRIALS.at.desc(), _TRIALS.number.desc())
        rows = scope.all(columns.where(tables.among_trials(numbers.limit(left))))
        yield from (row for row in rows if row.standing and row.serial and unit_key(row.serial) == unit)
        left -= len(rows)
        if not left:
            return
