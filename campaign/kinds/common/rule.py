"""What the decision rules of several kinds share."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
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

    @abstractmethod
    def bound_within(self, length: Amount, failures: int, risk: Decimal) -> float:
        """The bound from so many failures in so much of the planned length. More than that earns nothing."""

    def state(self, tally: Tally, required: Amount, charged: int) -> State:
        if tally.charged and charged > self.allowance:
            return State.FAILED
        return State.PASSED if self.done(tally) >= required else State.OPEN

    def provisional(self, judgement: Judgement) -> bool:
        # The bound is for a length that was fixed beforehand. Read after every trial, it overstates too often.
        return self.allowance > 0 and any(standing.done < standing.required for standing in judgement.active)

    def overall_bound(self, judgement: Judgement) -> float:
        done = min(standing.done for standing in judgement.active)
        return self._with_closed(judgement, done, judgement.charged, judgement.closed)

    def best_overall_bound(self, judgement: Judgement) -> float:
        failed = [standing.tally for standing in judgement.active if standing.state is State.FAILED]
        charged = self.allowance - allowance_left(judgement, self.allowance)
        return self._with_closed(judgement, self.length(1), charged, [*judgement.closed, *failed])

    def _with_closed(self, judgement: Judgement, length: Amount, charged: int, closed: Sequence[Tally]) -> float:
        failures, risk = charged + sum(tally.failures for tally in closed), self.terms.risk
        if len(judgement.active) > 1 or failures <= self.allowance:
            return self.bound_within(length, failures, risk)
        # An attempt of one object passes no more often than the plan allows, however badly the others failed.
        attempts = retests.series_risk(risk, 1, sum(map(self.is_retest, closed)))
        return self.bound_within(length, max(charged, self.allowance), attempts)


def allowance_left(judgement: Judgement, allowance: int) -> int:
    """A failed object starts again after its fix, which frees its part of the allowance."""
    spent = sum(standing.tally.charged for standing in judgement.active if standing.state is not State.FAILED)
    return allowance - spent
