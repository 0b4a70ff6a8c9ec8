"""Signs that a series' record may count more time than its units ran."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from campaign.basics.text import folded
from campaign.rules.records.series import Timing
from campaign.rules.trials.units import Unit


class DoubtfulTimes(NamedTuple):
    """The labels of the units that show each sign.

    went_back: a later entry gives less time than the one that counts.
    unnamed: it has no serial, and may be a unit that is on record under one.
    alike: its serial differs from another's only in punctuation or zeros.
    """

    went_back: list[str]
    unnamed: list[str]
    alike: list[str]


def doubtful_times(units: Sequence[Unit]) -> DoubtfulTimes:
    named = [unit for unit in units if unit.serial is not None]
    # Durations that add up are right whichever unit ran them. Totals and readings are not.
    tracked = [unit for unit in named if unit.timing is Timing.UNIT_TOTAL or unit.meter is not None]
    since = min((unit.rows[0].first for unit in tracked), default=None)
    unnamed = [unit for unit in units if unit.serial is None and since is not None and _may_repeat(unit, since)]
    spellings = defaultdict(list)
    for unit in tracked:
        spellings[_bare(unit.label)].append(unit.label)
    return DoubtfulTimes(
        went_back=[unit.label for unit in units if unit.went_back],
        unnamed=[unit.label for unit in unnamed],
        alike=[serial for serials in spellings.values() if len(serials) > 1 for serial in serials],
    )


def _may_repeat(unit: Unit, first_named: int) -> bool:
    """Whether it adds time or a unit after serials came into use. A meter with no serial may be theirs at any time."""
    adds = unit.time > 0 or unit.timing is Timing.UNIT_TOTAL
    return adds and (unit.rows[-1].first > first_named or unit.meter is not None)


def _bare(serial: str) -> tuple[str, ...]:
    """Its runs of letters and its numbers, so that F-02 and F2 are alike, and 1-11 and 11-1 are not."""
    return tuple(part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", folded(serial))) or (serial,)
