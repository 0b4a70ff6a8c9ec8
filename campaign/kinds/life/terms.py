"""The terms of a life test."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Context, Decimal
from functools import cached_property
from typing import Any, Self

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import read_field
from campaign.basics.messages import Setting
from campaign.kinds.common.terms import require_unit
from campaign.kinds.counting.terms import FixedLengthTerms
from campaign.kinds.life import units as life_units
from campaign.kinds.life.meters import Ages, FullLengths
from campaign.kinds.life.plots import LifePlots
from campaign.kinds.life.rule import ByAge
from campaign.kinds.life.wording import ByAgeWording, WholeTrialsWording
from campaign.rules.certificates.qualifications import Finding
from campaign.rules.fields.options import OPTIONS, PlanKind
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.protocol.wording import Plots
from campaign.rules.records.series import Timing
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Standing
from campaign.stats.life.acceleration import Arrhenius, in_fit, is_hours
from campaign.stats.life.longer_trials import LifeLaw, Mission
from campaign.stats.numerics.exact import precise

# So that a unit which runs for the time that was given has surely finished its trial.
_DOWNWARDS = Context(prec=12, rounding=ROUND_FLOOR)


@dataclass(frozen=True, kw_only=True)
class LifeTerms(FixedLengthTerms):
    """The terms of a life test.

    Under a Weibull law and with no failure allowed, a unit earns credit by its age. Otherwise trials count whole, and
    with no law each is one mission long.
    """

    mission: Decimal
    acceleration: Decimal | None = None
    arrhenius: Arrhenius | None = None

    noun = "a life test"
    also_takes = ("units", "test_duration")
    timing = Timing.UNIT_TOTAL

    @classmethod
    def for_planning(cls, objects: int, **options: Any) -> Self:
        return super().for_planning(objects, **_with_test_duration(options) if "test_duration" in options else options)

    def _with_law(self, objects: int, units: int | None) -> Self:
        require_unit(self, "A life test")
        terms = super()._with_law(objects, units)
        if terms.life and not (terms.earns_by_age or terms.test_multiple):
            raise InvalidInputError(
                "With allowed failures, a given number of trials, lots or the lambda law, the trials' length must be "
                "fixed. Give ",
                Setting("test_duration"),
                ", ",
                Setting("test_multiple"),
                " or ",
                Setting("units"),
                ".",
            )
        return terms

    @property
    def earns_by_age(self) -> bool:
        return self.life is LifeLaw.WEIBULL and not (self.failures or self.producer_risk or self.trials or self.lots)

    @property
    def kind(self) -> PlanKind:
        return PlanKind.LIFE if self.earns_by_age else super().kind

    @property
    def on_test(self) -> Mission:
        return Mission(self.mission, self.acceleration)

    @property
    def missions_in_trial(self) -> Decimal | None:
        """None if a unit may run for any time."""
        return self.test_multiple if self.life else Decimal(1)

    @property
    def trial_duration(self) -> Decimal | None:
        """How long each trial runs, if that is fixed."""
        return self.missions_in_trial and self.on_test.duration_of(self.missions_in_trial)

    def fit(self, bound: float) -> float | None:
        """The mean rate over the mission, −ln R / T. Under a law of life that says little, since the rate changes."""
        if self.life or not (is_hours(self.measured_in) and 0 < bound < 1):
            return None
        return in_fit(float(self.mission) / -math.log(bound))

    @property
    def planned_duration(self) -> Decimal:
        return self.trial_duration or 1 / self.on_test.per_duration

    @property
    def _trial(self) -> dict[str, Any]:
        printed = self.trial_duration and formats.time_to_run(self.trial_duration)
        return {"per_duration": self.on_test.per_duration, "length": self.missions_in_trial, "printed": printed}

    @cached_property
    def ages(self) -> Ages:
        return Ages(**self._trial, shape=self.shape or Decimal(1))

    @cached_property
    def rule(self) -> DecisionRule:
        if self.earns_by_age:
            return ByAge(self, self.ages)
        return self.counting_rule(FullLengths(**self._trial, quota=self.quota))

    def targets(self, standing: Standing, units: Sequence[Unit]) -> Sequence[Decimal | None]:
        target = life_units.target_time(self, standing, units)
        return [target if unit.running and unit.time < target else None for unit in units]

    def work_left(self, standing: Standing, units: Sequence[Unit]) -> Decimal:
        return life_units.time_left(self, standing, units)

    def findings_of_units(self, name: str, current: Sequence[Unit], closed: Sequence[Unit]) -> Iterable[Finding]:
        return life_units.findings(self, name, current, closed)

    @property
    def words(self) -> WholeTrialsWording:
        return ByAgeWording(self) if self.earns_by_age else WholeTrialsWording(self)

    @property
    def plots(self) -> Plots:
        return LifePlots(self)


@precise
def _with_test_duration(options: Mapping[str, Any]) -> dict[str, Any]:
    """The time on test stands for so much service. That is the mission or, if one is given, a multiple of it."""
    if clashes := sorted(options.keys() & {"test_multiple", "units"}):
        raise InvalidInputError("Give either ", Setting("test_duration"), " or ", Setting(clashes[0]), ".")
    service = options["test_duration"] * options.get("acceleration", 1)
    if "mission" not in options:
        mission = read_field(OPTIONS, "mission", _DOWNWARDS.plus(service))
        return {**options, "mission": mission, **({"test_multiple": Decimal(1)} if _has_law(options) else {})}
    if not _has_law(options):
        raise InvalidInputError(
            "With no law of life, a trial is one mission long. Give either ",
            Setting("mission"),
            " or ",
            Setting("test_duration"),
            ", or declare a Weibull law with ",
            Setting("shape"),
            ".",
        )
    return {**options, "test_multiple": _DOWNWARDS.divide(service, options["mission"])}


def _has_law(options: Mapping[str, Any]) -> bool:
    return "shape" in options or "life" in options


TERMS = LifeTerms
