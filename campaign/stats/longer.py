"""Trials that last several missions, converted through a law of life."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from campaign.stats.exact import precise, root


@dataclass(frozen=True)
class LongerTrials:
    """Each trial is `multiple` missions long, under a Weibull law of that `shape` or, with none, the λ-law."""

    multiple: Decimal
    shape: Decimal | None

    def per_trial(self, mission_reliability: Decimal) -> Decimal:
        return _stretched(mission_reliability, self.multiple, self.shape, 1)

    def per_mission(self, trial_reliability: Decimal) -> Decimal:
        return _stretched(trial_reliability, self.multiple, self.shape, -1)


@precise
def multiple_between(mission_reliability: Decimal, trial_reliability: Decimal, shape: Decimal | None) -> Decimal:
    """The k that turns the one reliability into the other."""
    if shape is None:
        return (_lambda_age(trial_reliability) / _lambda_age(mission_reliability)).sqrt()
    return (trial_reliability.ln() / mission_reliability.ln()) ** (1 / shape)


@lru_cache(maxsize=1024)
@precise
def _stretched(reliability: Decimal, multiple: Decimal, shape: Decimal | None, direction: int) -> Decimal:
    if reliability in (0, 1):
        return reliability
    if shape is None:
        age = _lambda_age(reliability) * multiple ** (2 * direction)
        return (1 + age) * (-age).exp()
    return reliability ** (multiple ** (shape * direction))


def _lambda_age(reliability: Decimal) -> Decimal:
    """The u with (1 + u)·e^(−u) = reliability."""
    return root(lambda age: age - (1 + age).ln(), -reliability.ln())
