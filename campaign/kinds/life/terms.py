"""The terms of a life test."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, Self

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.kinds.common.terms import require_unit
from campaign.kinds.counting.terms import FixedLengthTerms
from campaign.kinds.life import units as life_units
from campaign.kinds.life.meters import Ages, FullLengths
from campaign.kinds.life.plots import LifePlots
from campaign.kinds.life.rule import ByAge
from campaign.kinds.life.wording import ByAgeWording, WholeTrialsWording
from campaign.rules.certificates.qualifications import Finding
from campaign.rules.fields.options import PlanKind
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.protocol.wording import Plots, Wording
from campaign.rules.records.series import Timing
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Standing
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
    def _trial(self) -> dict[str, Any]:
        printed = self.trial_duration and formats.time_to_run(self.trial_duration)
        return {"per_duration": self.on_test.per_duration, "length": self.test_multiple, "printed": printed}

    @cached_property
    def ages(self) -> Ages:
        return Ages(**self._trial, shape=self.shape or Decimal(1))

    @cached_property
    def rule(self) -> DecisionRule:
        return ByAge(self, self.ages) if self.earns_by_age else self.counting_rule(FullLengths(**self._trial))

    def targets(self, standing: Standing, units: Sequence[Unit]) -> Sequence[Decimal | None]:
        target = life_units.target_time(self, standing, units)
        return [target if unit.running and unit.time < target else None for unit in units]

    def findings_of_units(self, name: str, current: Sequence[Unit], closed: Sequence[Unit]) -> Iterable[Finding]:
        return life_units.findings(self, name, current, closed)

    @property
    def words(self) -> Wording:
        return ByAgeWording(self) if self.earns_by_age else WholeTrialsWording(self)

    @property
    def plots(self) -> Plots:
        return LifePlots(self)


TERMS = LifeTerms
