"""Units as they stand, for a new entry, without reading every entry of a long life test.

A unit that has only gained time, in one way, stands as it would with just its first and its last entry. The engine
finds such units. Their `rows` are then those two, and the second of their `gains` is that of an average entry.
"""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import ColumnElement, func

from campaign.rules.records.series import Timing
from campaign.rules.trials.units import Unit, key_of, units_in
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign, StoredSeries
from campaign.store.trials import corrections, trial_rows

LONG_SERIES = 2_000
# More would meet the engines' limits on a query's parameters.
_MOST_UNITS = 5_000
_TRIALS = tables.trials.c


def of_series(stored: StoredCampaign, series: StoredSeries) -> Sequence[Unit]:
    return _units(stored, series, _TRIALS.series == series.number)


def of_serial(stored: StoredCampaign, series: StoredSeries, serial: str) -> Sequence[Unit]:
    """That unit, or none."""
    return _units(stored, series, tables.among_trials(trial_rows.numbers_of_unit(stored.scope, series, serial)))


def _units(stored: StoredCampaign, series: StoredSeries, chosen: ColumnElement[bool]) -> Sequence[Unit]:
    timing = stored.terms.timing
    assert timing is not None
    if timing is Timing.UNIT_TOTAL and series.tally.trials > LONG_SERIES and (plain := _plain_units(stored, chosen)):
        ends = [number for span in plain.values() for number in (span.first, span.last)]
        needed = _TRIALS.number.in_(ends) | _TRIALS.unit.is_(None) | _TRIALS.unit.not_in(plain)
        found = units_in(trial_rows.rows_where(stored, series, chosen & needed), timing)
        spans = [(unit, plain[key]) for unit in found if (key := key_of(unit.rows[0])) in plain]
        if all(_ends_highest(unit, span) for unit, span in spans):
            for unit, span in spans:
                unit.gains[-1] /= span.entries - 1
            return found
    return units_in(trial_rows.rows_where(stored, series, chosen), timing)


def _plain_units(stored: StoredCampaign, chosen: ColumnElement[bool]) -> dict[str, Any]:
    """By their keys, the units with several entries that are all passes of one sort, and none a withdrawal."""
    scope, entries = stored.scope, func.count()
    query = scope.select(
        tables.trials,
        _TRIALS.unit,
        func.min(_TRIALS.number).label("first"),
        func.max(_TRIALS.number).label("last"),
        entries.label("entries"),
        func.max(func.coalesce(_TRIALS.reading, _TRIALS.duration)).label("highest"),
    )
    standing = (corrections.standing_count(scope) > 0) | (_TRIALS.failed == 1)
    alike = (func.count(column).in_([0, entries]) for column in (_TRIALS.reading, _TRIALS.lot))
    query = query.where(chosen, _TRIALS.unit.is_not(None), standing).group_by(_TRIALS.unit)
    query = query.having(entries > 2, func.max(_TRIALS.failed) == 0, func.count(_TRIALS.withdrawn) == 0, *alike)
    return {span.unit: span for span in scope.all(query.limit(_MOST_UNITS))}


def _ends_highest(unit: Unit, span: Any) -> bool:
    last = unit.rows[-1]
    return (last.duration if last.reading is None else last.reading) == trial_rows.exact_duration(span.highest)
