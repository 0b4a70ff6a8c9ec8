"""Trials that last several missions, converted through a law of life."""

import math
from decimal import Decimal
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple, Protocol

from campaign.stats.numerics.exact import precise, root
from campaign.stats.pass_fail.binomial import pass_probability

MIN_SHAPE, MAX_SHAPE = Decimal("0.01"), 100


class LifeLaw(StrEnum):
    """The law of life through which a longer trial is converted to missions."""

    WEIBULL = "weibull"
    LAMBDA = "lambda"


class Mission(NamedTuple):
    """A mission's `length`, on a test that is `acceleration` times as harsh as service."""

    length: Decimal
    acceleration: Decimal | None = None

    @property
    @precise
    def per_duration(self) -> Decimal:
        """The age, in missions, that one unit of time on test brings."""
        return (self.acceleration or Decimal(1)) / self.length

    @precise
    def duration_of(self, missions: Decimal) -> Decimal:
        """The time on test that brings this age."""
        return missions / self.per_duration


class TrialLength(Protocol):
    """A law that converts between the chance of surviving a mission and that of surviving a trial."""

    def per_trial(self, mission_reliability: Decimal) -> Decimal:
        """Exact, since a plan's length depends on it."""

    def per_mission(self, trial_reliability: float) -> float: ...


class MissionTrials:
    """Trials of one mission each, which need no law."""

    def per_trial(self, mission_reliability: Decimal) -> Decimal:
        return mission_reliability

    def per_mission(self, trial_reliability: float) -> float:
        return trial_reliability


class WeibullTrials(NamedTuple):
    """Trials of `multiple` missions each, under a Weibull law of that `shape`."""

    multiple: Decimal
    shape: Decimal

    def per_trial(self, mission_reliability: Decimal) -> Decimal:
        return _weibull_survival(mission_reliability, self.multiple, self.shape)

    def per_mission(self, trial_reliability: float) -> float:
        if trial_reliability in (0, 1):
            return trial_reliability
        return math.exp(math.log(trial_reliability) / math.pow(self.multiple, self.shape))


class LambdaTrials(NamedTuple):
    """Trials of `multiple` missions each, under the λ-law."""

    multiple: Decimal

    def per_trial(self, mission_reliability: Decimal) -> Decimal:
        return _lambda_survival(mission_reliability, self.multiple)

    def per_mission(self, trial_reliability: float) -> float:
        if trial_reliability in (0, 1):
            return trial_reliability
        hazard = -math.log(trial_reliability)
        age = hazard + math.sqrt(2 * hazard)
        for _ in range(8):  # Newton's method on u − ln(1 + u), from a start that is already close
            age -= (age - math.log1p(age) - hazard) * (1 + age) / age
        age /= float(self.multiple) ** 2
        return math.exp(math.log1p(age) - age)


def trial_length(law: LifeLaw | None, multiple: Decimal | None, shape: Decimal | None) -> TrialLength:
    if law is None or multiple is None:
        return MissionTrials()
    return LambdaTrials(multiple) if shape is None else WeibullTrials(multiple, shape)


@precise
def hazard_shown(risk: Decimal, failures: int, units: int) -> Decimal:
    """The cumulative hazard of one trial at which `units` trials pass with the chance `risk`."""
    return root(lambda hazard: -pass_probability((-hazard).exp(), units, failures).ln(), -risk.ln())


@precise
def weibull_multiple(reliability: Decimal, hazard: Decimal, shape: Decimal) -> Decimal:
    """The missions in which a system of this reliability builds up the cumulative hazard."""
    return (hazard / -reliability.ln()) ** (1 / shape)


@precise
def lambda_multiple(reliability: Decimal, hazard: Decimal) -> Decimal:
    """The missions in one trial that give this hazard, under the λ-law."""
    return (_lambda_age(hazard) / _lambda_age(-reliability.ln())).sqrt()


@lru_cache(maxsize=64)
@precise
def _weibull_survival(reliability: Decimal, multiple: Decimal, shape: Decimal) -> Decimal:
    return reliability if reliability in (0, 1) else reliability ** (multiple**shape)


@lru_cache(maxsize=64)
@precise
def _lambda_survival(reliability: Decimal, multiple: Decimal) -> Decimal:
    if reliability in (0, 1):
        return reliability
    age = _lambda_age(-reliability.ln()) * multiple**2
    return (1 + age) * (-age).exp()


def _lambda_age(hazard: Decimal) -> Decimal:
    """The u with (1 + u)·e^(−u) = e^(−hazard)."""
    return root(lambda age: age - (1 + age).ln(), hazard)
