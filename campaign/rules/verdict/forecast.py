"""When testing will end, if it goes on at its recent pace and nothing more fails."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from statistics import fmean
from typing import NamedTuple

from campaign.basics import times
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.status import Status

RECENT_DAYS = 28
FEWEST_DAYS = 3
_FURTHEST_DAYS = 20 * 365


class Forecast(NamedTuple):
    day: date
    pace: float


def first_recent_day(today: date) -> date:
    return today - timedelta(RECENT_DAYS)


def pace_of(work_by_day: Mapping[date, float], today: date) -> float:
    """The work of the first day took an unknown time, so that day only starts the clock. Idle days since count."""
    days = sorted(day for day in work_by_day if first_recent_day(today) <= day <= today)
    if len(days) < FEWEST_DAYS:
        return 0
    return sum(work_by_day[day] for day in days[1:]) / (today - days[0]).days


def pace_of_units(units: Sequence[Unit], today: date) -> float:
    """A unit that has just started will gain time as the others on the rig do. Those are the ones read last."""
    in_all = _time_by_day(units)
    running = (_time_by_day([unit]) for unit in units if unit.running and unit.serial)
    on_rig = [own for own in running if max(own) == max(in_all)]
    known = [pace for own in on_rig if (pace := pace_of(own, today))]
    return max(pace_of(in_all, today), fmean(known) * len(on_rig) if known else 0)


def forecast(pace: float, work_left: float, today: date) -> Forecast | None:
    if not 0 < work_left <= pace * _FURTHEST_DAYS:
        return None
    return Forecast(today + timedelta(math.ceil(work_left / pace)), pace)


def _time_by_day(units: Iterable[Unit]) -> dict[date, float]:
    """The time on test that was entered on each day. A meter's first reading gives its day, and no time."""
    found: dict[date, float] = defaultdict(float)
    for unit in units:
        for row, gain in zip(unit.rows, unit.gains, strict=True):
            found[times.day_of(times.moment(row.at))] += float(gain) * unit.count
    return found


def of_programme(requirements: Sequence[Status]) -> date | None:
    """An unfinished requirement with no forecast could take any time."""
    days = [status.forecast for status in requirements if status.verdict is not Verdict.ACCEPTED]
    return max(filter(None, days)) if days and all(days) else None
