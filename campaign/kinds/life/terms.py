"""The terms of a life test."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Self

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.kinds.common.terms import require_unit
from campaign.kinds.counting.terms import FixedLengthTerms
from campaign.kinds.life.plots import LifePlots
from campaign.kinds.life.rule import Ages, ByAge, FullLengths
from campaign.kinds.life.wording import ByAgeWording, WholeTrialsWording
from campaign.rules.fields.options import PlanKind
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.protocol.terms import Timing
from campaign.rules.protocol.wording import Plots, Wording
from campaign.stats.life.longer_trials import LifeLaw, Mission


@dataclass(frozen=True, kw_only=True)
class LifeTerms(FixedLengthTerms):
    """The terms of a life test.

    Under a Weibull law and with no failure allowed, a unit earns credit by its age. Otherwise trials count whole.
    """

    mission: Decimal
    acceleration: Decimal | None = None

    noun = "a life test"
    also_takes = ("units",)
    timing = Timing.UNIT_TOTAL

    def _with_law(self, objects: int, units: int | None) -> Self:
        require_unit(self, "A mission")
        terms = super()._with_law(objects, units)
        if not (terms.earns_by_age or terms.test_multiple):
            raise InvalidInputError(
                "With allowed failures or the lambda law, the trials' length must be fixed. Give ",
                Setting("test_multiple"),
                " or ",
                Setting("units"),
                ".",
            )
        return terms

    @property
    def earns_by_age(self) -> bool:
        return self.life is LifeLaw.WEIBULL and not (self.failures or self.producer_risk)

    @property
    def kind(self) -> PlanKind:
        return PlanKind.LIFE if self.earns_by_age else super().kind

    @property
    def on_test(self) -> Mission:
        return Mission(self.mission, self.acceleration)

    @property
    def trial_duration(self) -> Decimal | None:
        """How long each trial runs, if that is fixed."""
        return self.test_multiple and self.on_test.duration_of(self.test_multiple)

    @property
    def planned_duration(self) -> Decimal:
        return self.trial_duration or 1 / self.on_test.per_duration

    @property
    def ages(self) -> Ages:
        return Ages(self.on_test.per_duration, self.shape or Decimal(1), self.test_multiple)

    @cached_property
    def rule(self) -> DecisionRule:
        if self.earns_by_age:
            return ByAge(self, self.ages)
        return self.counting_rule(FullLengths(self.on_test.per_duration, self.test_multiple or Decimal(1)))

    @property
    def words(self) -> Wording:
        return ByAgeWording(self) if self.earns_by_age else WholeTrialsWording(self)

    @property
    def plots(self) -> Plots:
        return LifePlots(self)


TERMS = LifeTerms
