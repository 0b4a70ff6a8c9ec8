"""The rule of a sequential test."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics.values import complement
from campaign.kinds.common.rule import risk_of_one_object
from campaign.rules.protocol.rule import Curve, DecisionRule, Lengths, PlainCount, Prospects
from campaign.rules.records.series import Amount, FailureMark, Tally
from campaign.rules.verdict.judgement import Judgement, Standing, State
from campaign.stats.numerics.exact import MAX_TRIALS
from campaign.stats.pass_fail import sequential_lines

if TYPE_CHECKING:
    from campaign.kinds.sequential.terms import SequentialTerms


class Sequential(DecisionRule):
    terms: "SequentialTerms"

    def length(self, objects: int) -> Amount:
        return self.terms.lines.accept_at(0)

    def required_of(self, tally: Tally, planned: Amount) -> Amount:
        return self.terms.lines.accept_at(tally.failures)

    @property
    def window(self) -> int:
        """Every failure counts against the series, so none is late and none can be waived."""
        return MAX_TRIALS

    def state(self, tally: Tally, required: Amount, charged: int) -> State:
        if tally.counted >= self.terms.lines.accept_at(tally.failures):
            return State.PASSED
        return State.FAILED if tally.counted <= self.terms.lines.reject_by(tally.failures) else State.OPEN

    def comes_late(self, mark: FailureMark, required: Amount) -> bool:
        return False

    def object_bound(self, judgement: Judgement, standing: Standing) -> float:
        return self._bound([standing.tally])

    def overall_bound(self, judgement: Judgement) -> float:
        return self._bound([tally for standing in judgement.standings for tally in standing.record.series])

    def order_free_bound(self, counts: Sequence[PlainCount], risk: Decimal) -> float:
        """The series' own bound, which needs no order. An old design's passes say nothing for a new one."""
        return self._bound([count.tally or Tally() for count in counts])

    def best_overall_bound(self, judgement: Judgement) -> None:
        """None, since every pass raises the bound and so it has no ceiling."""

    def _bound(self, series: Iterable[Tally]) -> float:
        passes, failures = map(
            sum, zip(*((item.counted - item.failures, item.failures) for item in series), strict=True)
        )
        return sequential_lines.lower_bound(passes, failures, self.terms.good, self.terms.risk)

    def retest_risk(self, judgement: Judgement) -> Decimal:
        return risk_of_one_object(judgement)

    def curve(self, lengths: Lengths) -> Curve:
        from campaign.stats.pass_fail.sequential import behaviour

        widest = min(2.5 * float(complement(self.terms.target)), 0.999)
        shortfalls = (widest * (step / 40) ** 1.5 for step in range(40, 0, -1))
        return [*((1 - share, behaviour(self.terms.lines, share).pass_probability) for share in shortfalls), (1.0, 1.0)]

    def prospects(self, judgement: Judgement, assumed: Decimal) -> Prospects:
        from campaign.stats.pass_fail.sequential import behaviour

        (standing,) = judgement.active
        if assumed == 1 or not standing.remaining:
            return Prospects(1.0, float(standing.remaining))
        tally = Tally() if standing.state is State.FAILED else standing.tally
        found = behaviour(self.terms.lines.after(tally.counted, tally.failures), float(complement(assumed)))
        return Prospects(found.pass_probability, found.expected_trials)
