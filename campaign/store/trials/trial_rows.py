"""Trials row by row, for a rule that looks at durations or values, and the earlier trials of a unit."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import Select, func

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import stored_number
from campaign.rules.records.series import TrialRow
from campaign.rules.trials.units import unit_key
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign, StoredObject, StoredSeries
from campaign.store.scope import CampaignScope
from campaign.store.trials import corrections

_TRIALS = tables.trials.c
LATEST_ROWS = 5000


def rows_of(scope: CampaignScope, series: StoredSeries, waived: Collection[int]) -> list[TrialRow]:
    """A series' rows that are not voided, in the order of their places."""
    failures, standing = tables.failures.c, corrections.standing_count(scope)
    behind = scope.select(tables.failures, failures.number, failures.entered_in).where(failures.series == series.number)
    entered_in: dict[int, int] = dict(scope.all(behind.where(failures.entered_in > series.ordinal)))
    columns = _TRIALS["number", "entry", "at", "failed", "duration", "unit", "serial", "value"]
    query = scope.select(tables.trials, *columns, standing.label("size")).where(_TRIALS.series == series.number)
    return [
        TrialRow(
            first=row.number,
            size=row.size,
            failed=bool(row.failed),
            duration=exact_duration(row.duration),
            unit=row.unit and row.serial,
            value=None if row.value is None else stored_number(row.value, "value"),
            entry=row.entry,
            at=row.at,
            waived=row.number in waived,
            entered_in=entered_in.get(row.number),
        )
        for row in scope.all(query.where(standing > 0).order_by(_TRIALS.at, _TRIALS.number))
    ]


def earlier_reading(scope: CampaignScope, series: StoredSeries, serial: str | None) -> Decimal | None:
    """The greatest duration that the series has had of a unit (0 if it gave none), or None for a new unit."""
    if serial is None:
        return None
    query = scope.select(tables.trials, func.max(func.coalesce(_TRIALS.duration, 0.0))).where(
        tables.among_trials(numbers_of_unit(scope, series, serial)), corrections.standing_count(scope) > 0
    )
    return exact_duration(scope.first(query)[0])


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
        for row in _rows_of_unit(stored, item, serial)
    ]
    return max(found, key=lambda earlier: (earlier.failed, earlier.trial), default=None)


def _rows_of_unit(stored: StoredCampaign, item: StoredObject, serial: str) -> Iterator[Any]:
    """A campaign that tells units apart has an index of them. Any other is searched in its latest rows."""
    scope, terms, unit, left = stored.scope, stored.terms, unit_key(serial), LATEST_ROWS
    standing = corrections.standing_count(scope).label("standing")
    columns = scope.select(tables.trials, *_TRIALS["number", "series", "failed", "duration", "serial"], standing)
    for series in reversed(item.series):
        if terms.tracks_units:
            numbers = numbers_of_unit(scope, series, serial)
        else:
            numbers = scope.select(tables.trials, _TRIALS.number).where(_TRIALS.series == series.number)
            numbers = numbers.order_by(_TRIALS.at.desc(), _TRIALS.number.desc())
        rows = scope.all(columns.where(tables.among_trials(numbers.limit(left))))
        yield from (row for row in rows if row.standing and row.serial and unit_key(row.serial) == unit)
        left -= len(rows)
        if not left:
            return
