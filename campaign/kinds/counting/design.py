"""A plan of a fixed length, worked out from its terms and its setting."""

import math
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from campaign.kinds.counting.terms import FixedLengthTerms
from campaign.rules.protocol.rule import Curve
from campaign.rules.protocol.wording import cautions
from campaign.stats.life.acceleration import Arrhenius
from campaign.stats.numerics.exact import precise
from campaign.stats.pass_fail import binomial, retests
from campaign.stats.systems import spares
from campaign.stats.systems.spares import Arrangement


@dataclass(frozen=True)
class Alternative:
    """The same requirement with another number of allowed `failures`. The fields are as in `Plan`."""

    failures: int
    trials: int
    consumer_risk: float
    pass_probability: float


@dataclass(frozen=True)
class Plan:
    """A test of fixed length: run `trials` on each of the `objects`, and accept with at most `failures` in all.

    reliability: the required one or, if only the trials were given, the one that they show.
    total_trials: the trials of all objects together.
    consumer_risk, producer_risk: as achieved. With a prior, the first is the belief left below the requirement.
    good, pass_probability: a good design's reliability, assumed if none was given, and its chance of passing.
    duration: how long each trial runs, if a mission was given.
    fit_upper_bound: the failure rate that passing shows, as in `Status`.
    alternatives: the plans with a few more or fewer failures allowed.
    warnings: about inputs that are allowed but are probably not what was meant.

    The other fields repeat the arguments of `plan`.
    """

    reliability: Decimal
    risk: Decimal
    confidence: Decimal
    objects: int
    trials: int
    failures: int
    total_trials: int
    consumer_risk: float
    producer_risk: float | None
    good: Decimal
    pass_probability: float
    retests: int | None
    test_multiple: Decimal | None
    life: str | None
    shape: Decimal | None
    lot: int | None
    prior: tuple[Decimal, Decimal] | None
    copies: int
    need: int
    usage: Decimal
    alternatives: tuple[Alternative, ...]
    warnings: tuple[str, ...]
    mission: Decimal | None
    measured_in: str | None
    acceleration: Decimal | None
    duration: Decimal | None
    design: "Design" = field(repr=False)
    lots: int | None = None
    arrhenius: Arrhenius | None = None
    fit_upper_bound: float | None = None


class Design(NamedTuple):
    """The terms of a plan, and the setting in which they are to be shown."""

    terms: FixedLengthTerms
    objects: int = 1
    arrangement: Arrangement = Arrangement()
    lot: int | None = None
    prior: tuple[Decimal, Decimal] | None = None

    @property
    def target(self) -> Decimal:
        return self.terms.reliability or self.terms.shown(self.objects)

    @precise
    def with_allowance(self, failures: int) -> Alternative:
        terms = self.terms
        target, good = terms.per_trial(self.target), terms.per_trial(terms.good_design)
        if self.lot is not None:
            from campaign.stats.pass_fail import lots

            trials = lots.least_trials(self.lot, target, terms.risk, failures)
            risk = lots.pass_probability(self.lot, lots.bad_units(self.lot, target), trials, failures)
            passing = lots.pass_probability(self.lot, lots.bad_units(self.lot, good), trials, failures)
            return Alternative(failures, trials, float(risk), float(passing))
        if self.prior is not None:
            from campaign.stats.pass_fail import priors

            trials = priors.least_trials(self.prior, target, terms.risk, failures)
            risk = priors.belief_below(self.prior, target, trials, failures)
        else:
            trials = int(replace(terms, failures=failures).counting_rule().required(self.objects, self.arrangement))
            risk = binomial.pass_probability(spares.weakest_copy(self.arrangement, target), trials, failures)
        # A design that the producer has declared is quoted at its worst, however its failures fall among objects.
        passing = binomial.evenly_spread(good, self.objects if terms.good and failures else 1, trials, failures)
        if terms.retests:
            passing = retests.chance_within_budget(passing, terms.retests)
        return Alternative(failures, trials, float(self.with_retests(risk)), float(passing))

    def with_retests(self, first_attempt: Decimal) -> Decimal:
        """The chance of passing within the retest budget, at best."""
        return retests.retest_risk(first_attempt, self.objects, self.terms.retests or 0)

    def curve(self, trials: int, failures: int) -> Curve:
        """The operating characteristic of a plan, counting its retests and the size of its lot."""
        if self.lot is None:
            terms = replace(self.terms, failures=failures)
            first_attempt = terms.counting_rule().curve([(self.arrangement, trials)])
            return [(truth, float(self.with_retests(Decimal(chance)))) for truth, chance in first_attempt]
        from campaign.stats.pass_fail import lots

        most = min(self.lot, 3 * lots.bad_units(self.lot, self.terms.target))
        counts = sorted({most * step // 60 for step in range(61)}, reverse=True)
        return [(1 - bad / self.lot, float(lots.pass_probability(self.lot, bad, trials, failures))) for bad in counts]

    def neighbouring_allowances(self) -> list[int]:
        terms = self.terms
        if terms.retests is not None or terms.trials or (terms.lots and terms.life) or not self.arrangement.plain:
            return [terms.failures]
        first = max(self.terms.failures - 1, 0)
        bad = math.inf if self.lot is None else self.lot * (1 - self.terms.target)
        return [failures for failures in range(first, first + 3) if failures < bad or failures == self.terms.failures]


def plan_for(design: Design) -> Plan:
    terms, shown = design.terms, design.terms.requirement
    chosen = design.with_allowance(terms.failures)
    # Near the limit on trials, a neighbour could be refused where the plan itself is not.
    allowances = design.neighbouring_allowances() if chosen.trials < 10**15 else [terms.failures]
    return Plan(
        reliability=design.target,
        risk=terms.risk,
        confidence=terms.confidence,
        objects=design.objects,
        trials=chosen.trials,
        failures=terms.failures,
        total_trials=chosen.trials * design.objects,
        consumer_risk=chosen.consumer_risk,
        producer_risk=None if terms.good is None else float(1 - Decimal(str(chosen.pass_probability))),
        good=terms.good_design,
        pass_probability=chosen.pass_probability,
        retests=terms.retests,
        test_multiple=terms.test_multiple,
        life=terms.life,
        shape=terms.shape,
        lot=design.lot,
        prior=design.prior,
        **vars(design.arrangement),
        alternatives=tuple(chosen if each == terms.failures else design.with_allowance(each) for each in allowances),
        warnings=cautions(terms.reliability, terms.risk),
        mission=shown.mission,
        measured_in=terms.measured_in,
        acceleration=shown.acceleration,
        duration=terms.planned_duration,
        lots=terms.lots,
        arrhenius=terms.arrhenius,
        fit_upper_bound=terms.fit(float(design.target)),
        design=design,
    )
