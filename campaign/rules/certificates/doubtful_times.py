"""Signs that a series' record may count more time than its units ran."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple

from campaign.rules.records.series import NOTHING, Timing
from campaign.rules.trials.units import Unit, key_of, loose_serial


class DoubtfulTimes(NamedTuple):
    """The labels of the units that show each sign.

    went_back: an entry gives less than an earlier one, whose time still counts.
    beyond_meter: its durations give more time than its meter has shown.
    unnamed: it has no serial, and may be a unit that is on record already.
    alike: its serial differs from another's only in punctuation or zeros.
    """

    went_back: list[str]
    beyond_meter: list[str]
    unnamed: list[str]
    alike: list[str]


def doubtful_times(units: Sequence[Unit], closed: Sequence[Unit]) -> DoubtfulTimes:
    """`closed` has the units of the object's earlier series."""
    shown_before: dict[str | None, Decimal] = defaultdict(Decimal)
    for unit in closed:
        shown_before[key_of(unit.rows[0])] = max(unit.meter or NOTHING, shown_before[key_of(unit.rows[0])])
    named = [unit for unit in units if unit.serial is not None]
    spellings = defaultdict(list)
    for unit in named:
        spellings[loose_serial(unit.label)].append(unit)
    return DoubtfulTimes(
        went_back=[unit.label for unit in units if _went_back(unit, shown_before[key_of(unit.rows[0])])],
        beyond_meter=[unit.label for unit in units if unit.is_beyond_meter],
        unnamed=list(dict.fromkeys(unit.label for unit in (*_perhaps_named(units), *_perhaps_read_again(units)))),
        alike=[unit.label for own in spellings.values() if own[1:] and any(map(_can_count_twice, own)) for unit in own],
    )


def _can_count_twice(unit: Unit) -> bool:
    """Durations that add up are right whichever unit ran them. Totals and readings are not."""
    return unit.timing is Timing.UNIT_TOTAL or unit.meter is not None


def _went_back(unit: Unit, shown_before: Decimal) -> bool:
    if unit.fell_short or (unit.first_reading is not None and unit.first_reading < shown_before):
        return True
    if unit.timing is not Timing.UNIT_TOTAL:
        return False
    # The rows of one file that share a time may come in any order.
    most, in_order = NOTHING, sorted(unit.rows, key=lambda row: (row.at, row.first))
    for _, rows in groupby(in_order, lambda row: (row.at, row.entry)):
        totals = [row.duration for row in rows if row.duration is not None]
        if min(totals, default=most) < most:
            return True
        most = max([most, *totals])
    return False


def _perhaps_named(units: Sequence[Unit]) -> list[Unit]:
    if not (named := [unit for unit in units if unit.serial is not None and _can_count_twice(unit)]):
        return []
    unnamed = [unit for unit in units if unit.serial is None]
    if named[0].timing is not Timing.UNIT_TOTAL:
        return [unit for unit in unnamed if unit.time]
    # Totals only rise, so one that came first can be a named unit only if that started higher.
    highest_start = max(unit.rows[0].duration or NOTHING for unit in named)
    return [unit for unit in unnamed if unit.rows[-1].first > named[0].rows[0].first or 0 < unit.time < highest_start]


def _perhaps_read_again(units: Sequence[Unit]) -> list[Unit]:
    """A meter with no serial beside other entries, and a group with none that comes again with a greater total."""
    unnamed = [unit for unit in units if unit.serial is None]
    meters = [unit for unit in unnamed if unit.meter is not None and any(own.time for own in units if own is not unit)]
    groups = [unit for unit in unnamed if unit.timing is Timing.UNIT_TOTAL and unit.count > 1]
    return meters + [later for one, later in pairwise(groups) if later.count == one.count and later.time > one.time]
