"""What the decision rules of several kinds share."""

from abc import abstractmethod
from collections.abc import Callable
from decimal import Decimal

from campaign.rules.protocol.rule import Curve, DecisionRule
from campaign.rules.records.series import Amount, Tally
from campaign.rules.verdict.judgement import Judgement, State
from campaign.stats.pass_fail import retests

# Closer together at the ends, where a curve flattens.
CHANCES = tuple(
    Decimal(per_mille).scaleb(-3)
    for per_mille in (1, 2, 3, 5, 7, 10, 14, 20, 28, *range(40, 961, 20), 972, 980, 986, 990, 994, 997, 999)
)


def curve_from_bound(bound_at_risk: Callable[[Decimal], float]) -> Curve:
    """The reliability that passes with chance a is the lower bound that a passed plan gives at risk a."""
    return [*((bound_at_risk(chance), float(chance)) for chance in CHANCES), (1.0, 1.0)]


def risk_of_one_object(judgement: Judgement) -> Decimal:
    """1 − (1 − β)^(k + 1), for k closed series that were followed by a second chance."""
    return retests.retest_risk(judgement.terms.risk, 1, sum(map(judgement.rule.is_retest, judgement.closed)))


class AllowanceRule(DecisionRule):
    """A rule for a test of fixed length, in which all objects together may have some failures."""

    @property
    @abstractmethod
    def allowance(self) -> int: ...

    def state(self, tally: Tally, required: Amount, charged: int) -> State:
        if tally.charged and charged > self.allowance:
            return State.FAILED
        return State.PASSED if self.done(tally) >= required else State.OPEN

    def provisional(self, judgement: Judgement) -> bool:
        # The bound is for a length that was fixed beforehand. Read after every trial, it overstates too often.
        return self.allowance > 0 and any(standing.done < standing.required for standing in judgement.active)


def all_failures(judgement: Judgement) -> int:
    """The failures that an overall bound counts under a shared allowance."""
    return judgement.charged + sum(tally.failures for tally in judgement.closed)


def all_failures_at_best(judgement: Judgement) -> int:
    """The late failures of a series that must start again will count too, once its fix has closed it."""
    return all_failures(judgement) + sum(item.tally.late for item in judgement.active if item.state is State.FAILED)


def allowance_left(judgement: Judgement, allowance: int) -> int:
    """A failed object starts again after its fix, which frees its part of the allowance."""
    spent = sum(standing.tally.charged for standing in judgement.active if standing.state is not State.FAILED)
    return allowance - spent
