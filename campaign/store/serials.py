"""Finding a unit among an object's trials, in a time that does not grow with them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from campaign.rules.units import unit_key
from campaign.store import corrections, tables, trial_rows
from campaign.store.stored import StoredCampaign, StoredObject

LATEST_ROWS = 5000

_TRIALS = tables.trials.c


class EarlierTrial(NamedTuple):
    """`series` is the place among the object's series."""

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
            numbers = trial_rows.numbers_of_unit(scope, series, serial)
        else:
            numbers = scope.select(tables.trials, _TRIALS.number).where(_TRIALS.series == series.number)
            numbers = numbers.order_by(_TRIALS.at.desc(), _TRIALS.number.desc())
        rows = scope.all(columns.where(tables.among_trials(numbers.limit(left))))
        yield from (row for row in rows if row.standing and row.serial and unit_key(row.serial) == unit)
        left -= len(rows)
        if not left:
            return
