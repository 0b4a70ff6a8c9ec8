"""Facts about how a campaign was run, which do not change its verdict but bear on its weight."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from campaign.basics import times
from campaign.rules.earlier_campaigns import EarlierFailures
from campaign.rules.history import Approval


class Backdated(NamedTuple):
    """Results of one write that are dated before a failure or a fix which their object already had on record."""

    object: str
    first_trial: int
    trials: int
    dated: datetime
    entered_at: datetime


class RepeatedUnit(NamedTuple):
    """A unit with several trials that count in the current series of an object."""

    object: str
    serial: str
    trials: int


@dataclass(frozen=True)
class Circumstances:
    """The facts about how a campaign was run.

    `units` counts the distinct serials, and `without_serial` the trials that have none. Voids are left out.
    Values are read only for a rule that weighs them. `voided_values` counts those that were struck out, and
    `current_values` has each that passed in a current series, with its number of trials.
    """

    declared_at: datetime = times.EPOCH
    trials_before_plan: int = 0
    backdated: tuple[Backdated, ...] = ()
    units: int = 0
    without_serial: int = 0
    repeated_units: tuple[RepeatedUnit, ...] = ()
    earlier_campaigns: tuple[EarlierFailures, ...] = ()
    voided_values: int = 0
    approvals: tuple[Approval, ...] = ()
    current_values: tuple[tuple[Decimal, int], ...] = ()
