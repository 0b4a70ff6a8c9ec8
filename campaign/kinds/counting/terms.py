"""The terms of a plan that counts trials."""

import math
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, Context, Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.values import whole
from campaign.kinds.common.terms import ReliabilityTerms, admit_two_risks, two_risks_misused
from campaign.kinds.counting.rule import AllowedFailures, ZeroFailures
from campaign.kinds.counting.wording import CountingWording
from campaign.rules.fields.options import MAX_STRETCH, PlanKind
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.protocol.terms import no_guarantee
from campaign.rules.protocol.wording import Wording
from campaign.stats.life import longer_trials
from campaign.stats.life.longer_trials import LifeLaw

if TYPE_CHECKING:
    from campaign.rules.trials.meters import Meter

MIN_SHAPE, MAX_SHAPE = Decimal("0.01"), 100
_UPWARDS = Context(prec=12, rounding=ROUND_CEILING)


@dataclass(frozen=True, kw_only=True)
class FixedLengthTerms(ReliabilityTerms):
    """The terms that a count of trials shares with a life test. A trial lasts `test_multiple` missions."""

    failures: int = 0
    retests: int | None = None
    producer_risk: Decimal | None = None
    test_multiple: Decimal | None = None
    life: LifeLaw | None = None
    shape: Decimal | None = None

    @classmethod
    def from_options(cls, objects: int, **options: Any) -> Self:
        terms = cls.for_planning(objects, **options)
        terms.admit_several_objects()
        if "units" in options and terms.test_multiple:
            return replace(terms, test_multiple=_UPWARDS.plus(terms.test_multiple))
        return terms

    @classmethod
    def for_planning(cls, objects: int, **options: Any) -> Self:
        """The terms for just so many objects. With `units`, the trials' length is solved for and is not rounded."""
        terms = super().from_options(objects, **options)._with_law(objects, options.get("units"))
        if terms.retests is not None and (terms.failures or terms.producer_risk):
            raise no_guarantee("A retest budget", "allowed failures")
        if terms.producer_risk is None:
            return terms
        if terms.good is None or "failures" in options:
            raise two_risks_misused()
        admit_two_risks(terms.per_trial(terms.target), terms.risk, terms.producer_risk)
        return terms.resized(objects)

    def resized(self, objects: int) -> Self:
        """A plan with two risks allows the more failures, the more objects it has."""
        if self.good is None or self.producer_risk is None:
            return self
        from campaign.stats.pass_fail.two_risks import least_failures

        target, good = self.per_trial(self.target), self.per_trial(self.good)
        return replace(self, failures=least_failures(target, self.risk, good, self.producer_risk, max(objects, 1)))

    @property
    def kind(self) -> PlanKind:
        return PlanKind.ALLOWED_FAILURES if self.failures else PlanKind.ZERO_FAILURES

    def counting_rule(self, meter: "Meter | None" = None) -> DecisionRule:
        """The rule that counts whole trials."""
        return AllowedFailures(self, meter) if self.failures else ZeroFailures(self, meter)

    def per_trial(self, reliability: Decimal) -> Decimal:
        return longer_trials.trial_length(self.life, self.test_multiple, self.shape).per_trial(reliability)

    def per_mission(self, reliability: float) -> float:
        return longer_trials.trial_length(self.life, self.test_multiple, self.shape).per_mission(reliability)

    @property
    def planned_duration(self) -> Decimal | None:
        """How long each trial of a plan runs, if the length of a mission is known."""
        return None

    def admit_several_objects(self) -> None:
        """Under the λ-law, a short trial is easier on many slightly weak objects than on one weak one."""
        if self.life is LifeLaw.LAMBDA and self.test_multiple is not None and self.test_multiple < 1:
            raise InvalidInputError(
                "Under the lambda law, trials shorter than a mission hold no guarantee for a system of several "
                "objects. Use trials of at least one mission."
            )

    def _with_law(self, objects: int, units: int | None) -> Self:
        """A shape alone means a Weibull law."""
        terms = replace(self, life=LifeLaw.WEIBULL) if self.shape and not self.life else self
        if terms.life and (terms.life is LifeLaw.WEIBULL) != (terms.shape is not None):
            raise InvalidInputError(
                "A Weibull law needs ", Setting("shape"), ", and the lambda law has none. Give one or the other."
            )
        if terms.shape and (units or terms.timed) and not MIN_SHAPE <= terms.shape <= MAX_SHAPE:
            raise InvalidInputError(f"For this plan, the shape must be from {MIN_SHAPE} to {MAX_SHAPE}.")
        if units and (terms.test_multiple or terms.producer_risk):
            raise InvalidInputError(
                Setting("units"),
                " fixes the number of trials, so leave out ",
                Setting("test_multiple"),
                " and ",
                Setting("producer_risk"),
                ".",
            )
        if not (units or terms.test_multiple or terms.timed):
            if terms.life:
                raise InvalidInputError(
                    "A law of life matters only for longer trials. Give ", Setting("test_multiple"), " with it."
                )
            return terms
        if terms.life is None:
            raise InvalidInputError(
                "Trials that are not one mission long need a law of life. Give ",
                Setting("shape"),
                " for a Weibull law, or ",
                Setting("life", "lambda"),
                ".",
            )
        multiple = terms._multiple_for(units, objects) if units else terms.test_multiple
        if multiple and abs(float(multiple.ln()) * max(float(terms.shape or 2), 1)) > math.log(MAX_STRETCH):
            raise InvalidInputError(
                "A trial would be worth over 10^15 missions, or under 10^-15. Check the multiple and shape."
            )
        return replace(terms, test_multiple=multiple)

    def _multiple_for(self, units: int, objects: int) -> Decimal:
        units = whole(units, "number of units", least=self.failures + 1)
        hazard = longer_trials.hazard_shown(self.series_risk(objects), self.failures, units)
        if self.shape:
            return longer_trials.weibull_multiple(self.target, hazard, self.shape)
        return longer_trials.lambda_multiple(self.target, hazard)


@dataclass(frozen=True, kw_only=True)
class CountingTerms(FixedLengthTerms):
    fresh_units: bool = False
    lower: Decimal | None = None
    upper: Decimal | None = None

    noun = "a count of trials"
    also_takes = ("units", "acceleration")

    @classmethod
    def for_planning(cls, objects: int, **options: Any) -> Self:
        if "acceleration" in options:
            raise InvalidInputError(Setting("acceleration"), " shortens a mission. Give ", Setting("mission"), ".")
        return super().for_planning(objects, **options)

    @cached_property
    def rule(self) -> DecisionRule:
        return self.counting_rule()

    @property
    def words(self) -> Wording:
        return CountingWording(self)


TERMS = CountingTerms
