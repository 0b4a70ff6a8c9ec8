"""Reading a series trial by trial, for a rule that looks at durations or values."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any

from sqlalchemy import Select, func

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import stored_number
from campaign.rules.records import TrialRow
from campaign.rules.units import unit_key
from campaign.store import corrections, tables
from campaign.store.scope import CampaignScope
from campaign.store.stored import StoredSeries

_TRIALS = tables.trials.c


def rows_of(scope: CampaignScope, series: StoredSeries, waived: Collection[int]) -> list[TrialRow]:
    """Those that are not voided, in the order of their places."""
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
