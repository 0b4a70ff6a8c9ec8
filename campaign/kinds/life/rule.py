"""The rule of a life test under a Weibull law, and what each unit earns in any life test."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING

from campaign.basics.errors import InvalidInputError
from campaign.kinds.counting.rule import ZeroFailures
from campaign.rules.protocol.rule import Lengths, Prospects, refuse_spares, refuse_threats
from campaign.rules.records.series import Amount, FailureMark, ObjectRecord, Tally, TrialRow
from campaign.rules.trials.meters import NOTHING, Earning, on_grid
from campaign.rules.verdict.judgement import Judgement
from campaign.stats.life import poisson
from campaign.stats.numerics.exact import MAX_TRIALS, at_most, precise, short_of_a_tie
from campaign.stats.pass_fail.bounds import log_of
from campaign.stats.systems.spares import Arrangement

if TYPE_CHECKING:
    from campaign.kinds.life.terms import LifeTerms


@dataclass(frozen=True)
class Ages:
    """A unit of age a earns a^shape, for its greatest age only, and no more than it does at the age `cap`."""

    per_duration: Decimal
    shape: Decimal
    cap: Decimal | None

    @precise
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        age, before = _ages(row, earlier, self.per_duration)
        gain = max(self.credit(age) - self.credit(before), NOTHING)
        return Earning(
            trials=row.size,
            units=_units(row) if earlier is None else 0,
            credit=gain * _units(row),
            survived=row.failed and self.cap is not None and not at_most(age, self.cap),
        )

    def credit(self, age: Decimal) -> Decimal:
        return _power(age if self.cap is None else min(age, self.cap), self.shape)

    @precise
    def duration_for(self, credit: Decimal) -> Decimal:
        """How long one unit must run to earn this, if there were no cap."""
        return credit ** (1 / self.shape) / self.per_duration


@dataclass(frozen=True)
class FullLengths:
    """A unit is one trial, which it passes by reaching the age `length`."""

    per_duration: Decimal
    length: Decimal

    @precise
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        age, before = _ages(row, earlier, self.per_duration)
        survived = row.failed and not at_most(age, self.length)
        if row.failed and not survived:
            return Earning(row.size, settles=True)
        reached = at_most(self.length, age) and not at_most(self.length, before)
        return Earning(_units(row) if reached else 0, survived=survived, settles=reached)


def _units(row: TrialRow) -> int:
    return row.size if row.unit is None else 1


def _ages(row: TrialRow, earlier: Decimal | None, per_duration: Decimal) -> tuple[Decimal, Decimal]:
    """The unit's age in missions at this row and before it. A failure with no duration came after the last reading."""
    before = (earlier or NOTHING) * per_duration
    return (before if row.duration is None else row.duration * per_duration), before


@lru_cache(maxsize=1024)
@precise
def _power(age: Decimal, shape: Decimal) -> Decimal:
    return on_grid(age**shape)


class ByAge(ZeroFailures):
    """The plain plan, with the credit of the units' ages in place of a run."""

    terms: "LifeTerms"
    counts_trials = False

    @precise
    def required(self, objects: int, arrangement: Arrangement) -> Amount:
        refuse_spares(arrangement, self.terms.noun)
        credit = self.terms.series_risk(objects).ln() / self.terms.target.ln()
        if credit > MAX_TRIALS:
            raise InvalidInputError("That plan needs over 10^18 missions. Ask for less reliability or more risk.")
        return short_of_a_tie(credit)

    def admit(self, objects: Sequence[ObjectRecord]) -> None:
        refuse_threats(objects, self.terms.noun)

    @precise
    def trials_for(self, length: Amount) -> int | None:
        cap = self.terms.ages.cap
        return None if cap is None else math.ceil(length / (self.terms.ages.credit(cap) or 1))

    def done(self, tally: Tally) -> Amount:
        return tally.measures.run_credit

    def comes_late(self, mark: FailureMark, required: Amount) -> bool:
        return mark.reach >= required

    def _bound(self, runs: Lengths, risk: Decimal) -> float:
        credit = float(min(run for _, run in runs))
        return math.exp(log_of(risk) / credit) if credit else 0.0

    @precise
    def chance_of_fewer_late(self, tally: Tally, required: Amount, objects: int) -> Decimal:
        expected = -self.terms.target.ln() * (tally.measures.credit - required)
        return poisson.at_most_failures(expected, tally.late - 1)

    @precise
    def prospects(self, judgement: Judgement, assumed: Decimal) -> Prospects:
        return Prospects(float(assumed ** sum(standing.remaining for standing in judgement.active)))
