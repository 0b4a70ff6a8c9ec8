"""The rule of a life test under a Weibull law."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING

from campaign.basics.errors import InvalidInputError
from campaign.kinds.counting.rule import ZeroFailures
from campaign.rules.protocol.rule import Lengths, PlainCount, Prospects
from campaign.rules.records.series import Amount, FailureMark, Tally
from campaign.rules.verdict.judgement import Judgement
from campaign.stats.life import poisson
from campaign.stats.numerics.exact import MAX_TRIALS, precise, short_of_a_tie
from campaign.stats.pass_fail.bounds import log_of
from campaign.stats.systems.spares import Arrangement

if TYPE_CHECKING:
    from campaign.kinds.life.terms import LifeTerms


class ByAge(ZeroFailures):
    """The plain plan, with the credit of the units' ages in place of a run."""

    terms: "LifeTerms"
    counts_trials = False

    @precise
    def length(self, objects: int) -> Amount:
        credit = _logarithm(self.terms.series_risk(objects)) / _logarithm(self.terms.target)
        if credit > MAX_TRIALS:
            raise InvalidInputError("That plan needs over 10^18 missions. Ask for less reliability or more risk.")
        return short_of_a_tie(credit)

    @precise
    def trials_for(self, length: Amount) -> int | None:
        each = self.terms.ages.full_credit()
        return None if each is None else math.ceil(length / (each or 1))

    def done(self, tally: Tally) -> Amount:
        return tally.measures.run_credit

    def comes_late(self, mark: FailureMark, required: Amount) -> bool:
        return mark.reach >= required

    def _bound(self, runs: Lengths, risk: Decimal) -> float:
        credit = float(min(run for _, run in runs))
        return math.exp(log_of(risk) / credit) if credit else 0.0

    @precise
    def plain_count(self, tally: Tally, arrangement: Arrangement) -> PlainCount:
        return PlainCount(tally.measures.credit - tally.measures.unproven, tally.possible_failures, arrangement)

    def order_free_bound(self, counts: Sequence[PlainCount], risk: Decimal) -> float:
        return math.exp(-poisson.pooled_rate_upper([(float(item.amount), item.failures) for item in counts], risk))

    @precise
    def chance_of_fewer_late(self, tally: Tally, required: Amount, objects: int) -> Decimal:
        expected = -self.terms.target.ln() * (tally.measures.credit - required)
        return poisson.at_most_failures(expected, tally.late - 1)

    @precise
    def prospects(self, judgement: Judgement, assumed: Decimal) -> Prospects:
        return Prospects(float(assumed ** sum(standing.remaining for standing in judgement.active)))


@lru_cache(maxsize=64)
@precise
def _logarithm(share: Decimal) -> Decimal:
    """Every object's standing asks for the same few."""
    return share.ln()
