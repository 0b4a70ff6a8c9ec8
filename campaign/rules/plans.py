"""A test plan, worked out before any trial."""

from dataclasses import dataclass
from decimal import Decimal

from campaign.rules.requirement import Requirement, cautions
from campaign.stats import binomial


@dataclass(frozen=True)
class Plan:
    """Run `trials` on each object and accept with at most `failures`. `consumer_risk` is the risk as achieved."""

    reliability: Decimal
    risk: Decimal
    confidence: Decimal
    objects: int
    trials: int
    failures: int
    total_trials: int
    consumer_risk: float
    warnings: tuple[str, ...]


def plan_for(requirement: Requirement, objects: int) -> Plan:
    trials = requirement.trials(objects)
    return Plan(
        reliability=requirement.reliability,
        risk=requirement.risk,
        confidence=requirement.confidence,
        objects=objects,
        trials=trials,
        failures=requirement.failures,
        total_trials=trials * objects,
        consumer_risk=float(binomial.pass_probability(requirement.reliability, trials)),
        warnings=cautions(requirement.reliability, requirement.risk),
    )
