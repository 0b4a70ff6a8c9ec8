"""The cap on every overall bound. The order of a record cannot be checked, so no bound exceeds its plain count."""

from collections.abc import Sequence
from decimal import Decimal

from campaign.rules.protocol.rule import PlainCount
from campaign.rules.records.series import Tally
from campaign.rules.verdict.judgement import Judgement, Standing, State
from campaign.stats.numerics.exact import precise
from campaign.stats.pass_fail.retests import series_risk

# Two ways to one bound can differ in a float's last digits.
_ROUNDING = 1e-11


def capped(bound: float, judgement: Judgement, standings: Sequence[Standing]) -> float:
    """A bound on these objects, or the order-free bound of their current series if that is lower."""
    counts = [_count(judgement, standing, standing.tally) for standing in standings]
    return _lesser(bound, judgement.rule.order_free_bound(counts, risk_of_count(judgement, standings)))


@precise
def capped_at_best(bound: float, judgement: Judgement) -> float:
    """The same for the whole system, once all that remains has passed."""
    going_on = [standing for standing in judgement.active if standing.state is not State.FAILED]
    if not any(standing.tally.possible_failures for standing in going_on):
        return bound
    counts = []
    for standing in judgement.active:
        count = _count(judgement, standing, Tally() if standing.state is State.FAILED else standing.tally)
        counts.append(count._replace(amount=count.amount + standing.remaining))
    return _lesser(bound, judgement.rule.order_free_bound(counts, risk_of_count(judgement, going_on)))


@precise
def risk_of_count(judgement: Judgement, standings: Sequence[Standing]) -> Decimal:
    """β, unless a series that passed only by the order of its record is a retest.

    Each attempt is a new chance of a lucky count, and the first has used up β. So the later ones share far less.
    """
    risk, rule = judgement.terms.risk, judgement.rule
    ordered = [item for item in standings if item.state is State.PASSED and rule.leans_on_order(item.tally)]
    retests = sum(rule.is_retest(tally) for standing in ordered for tally in standing.record.closed)
    return risk * series_risk(risk, 1, retests) if retests else risk


def series_set_aside(judgement: Judgement) -> int:
    """The failed series, and the closed ones that had passed but whose plain count was below the requirement.

    Without those, a fix in place of a waiver would be a second chance at no cost.
    """
    rule, terms = judgement.rule, judgement.terms
    passed = (
        _count(judgement, standing, tally)
        for standing in judgement.standings
        for tally, state in zip(standing.record.closed, standing.states, strict=False)
        if tally.failures and state is not State.FAILED
    )
    short = sum(rule.order_free_bound([count], terms.risk) < float(terms.target) for count in passed)
    return judgement.failed_series + short


def _count(judgement: Judgement, standing: Standing, tally: Tally) -> PlainCount:
    return judgement.rule.plain_count(tally, standing.record.arrangement)


def _lesser(bound: float, cap: float) -> float:
    return cap if cap < bound * (1 - _ROUNDING) else bound
