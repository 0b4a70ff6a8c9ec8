"""The rule of a variables plan."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics.values import complement
from campaign.kinds.common.rule import risk_of_one_object
from campaign.rules.fields.options import MAX_SAMPLES
from campaign.rules.protocol.rule import Curve, DecisionRule, Lengths, Prospects
from campaign.rules.records.series import Amount, FailureMark, SeriesCount, Tally, TrialRow
from campaign.rules.trials import units
from campaign.rules.trials.meters import Earning, earnings
from campaign.rules.verdict.judgement import Hold, Judgement, Standing, State
from campaign.stats.numerics.exact import precise
from campaign.stats.pass_fail import retests
from campaign.stats.variables.samples import mean_and_deviation, normality_p_value

if TYPE_CHECKING:
    from campaign.kinds.variables.terms import VariablesTerms


SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Values:
    """The first `samples` values that a series stores are its sample."""

    samples: int
    fresh_units: bool

    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        repeats = units.repeats_among(row.size, earlier is None) if self.fresh_units and not row.failed else 0
        trials = row.size - repeats
        return Earning(trials, values=() if row.value is None else (row.value,) * min(trials, self.samples))


class Variables(DecisionRule):
    terms: "VariablesTerms"
    meter: Values
    weighs_values = True

    @property
    def window(self) -> int:
        return self.terms.samples

    def length(self, objects: int) -> Amount:
        return self.window

    @property
    def factor(self) -> float:
        return self._factor_for(self.window)

    def _factor_for(self, samples: int) -> float:
        from campaign.stats.variables.tolerance import factor_for

        terms = self.terms
        return factor_for(float(complement(terms.target)), float(terms.risk), samples, self.terms.sides)

    def tally(self, series: SeriesCount) -> Tally:
        # A failure is early if it is among the first trials by its date, or was stored before the sample was complete.
        in_sample, values = set(), 0
        for trial, earning in earnings(self.meter, series.rows).items():
            if values < self.window:
                in_sample.add(trial)
            values += len(earning.values)
        tally = Tally.split(series, lambda mark: mark.position <= self.window or mark.trial in in_sample)
        return tally._replace(measures=tally.measures._replace(values=tally.measures.values[: self.window]))

    def state(self, tally: Tally, required: Amount, charged: int) -> State:
        if tally.charged:
            return State.FAILED
        if self.done(tally) < required:
            return State.OPEN
        return State.PASSED if self.margin(tally) >= self.factor else State.FAILED

    def done(self, tally: Tally) -> Amount:
        return len(tally.measures.values)

    def margin(self, tally: Tally) -> float:
        return self._margin_of(tally.measures.values)

    def contrary_values(self, values: Iterable[tuple[Decimal, int]]) -> int:
        """The count of all values, if they would fail a plan that was made for their number."""
        each = tuple(value for value, trials in values for _ in range(min(trials, self.window)))
        if len(each) <= self.window:
            return 0
        return len(each) if self._margin_of(each) < self._factor_for(min(len(each), MAX_SAMPLES)) else 0

    @precise
    def _margin_of(self, values: tuple[Decimal, ...]) -> float:
        """The distance from the mean to the nearer limit, in deviations. Equal values earn just the planned k."""
        terms, (mean, deviation) = self.terms, mean_and_deviation(values)
        room = [mean - terms.lower] if terms.lower is not None else []
        room += [terms.upper - mean] if terms.upper is not None else []
        return float(min(room) / deviation) if deviation else self.factor

    def comes_late(self, mark: FailureMark, required: Amount) -> bool:
        return True

    def doubt(self, tally: Tally) -> Hold | None:
        return Hold.NOT_NORMAL if self.law_in_doubt(tally) and not tally.measures.law_waived else None

    def law_in_doubt(self, tally: Tally) -> bool:
        values = tally.measures.values
        p_value = normality_p_value(values)
        return not mean_and_deviation(values)[1] or (p_value is not None and p_value < SIGNIFICANCE)

    def is_retest(self, closed: Tally) -> bool:
        """One can see bad values coming, so giving up on a series is a second chance even if nothing failed."""
        return bool(closed.failures or closed.measures.values)

    def figures_of(self, standing: Standing) -> dict[str, float | None]:
        values = standing.tally.measures.values
        mean, deviation = mean_and_deviation(values) if len(values) > 1 else (values[0] if values else None, None)
        return {
            "mean": None if mean is None else float(mean),
            "deviation": None if deviation is None else float(deviation),
            "k": self.factor,
        }

    def object_bound(self, judgement: Judgement, standing: Standing) -> float:
        return self._bound(self._margin_shown(standing), self.terms.risk)

    def overall_bound(self, judgement: Judgement) -> float:
        (standing,) = judgement.active
        return self._bound(min(self._margin_shown(standing), self.factor), self._overall_risk(judgement, 0))

    def best_overall_bound(self, judgement: Judgement) -> float:
        return self._bound(self.factor, self._overall_risk(judgement, judgement.active[0].state is State.FAILED))

    def _margin_shown(self, standing: Standing) -> float:
        """Nothing is shown by part of a sample, nor by one that holds a failure."""
        return self.margin(standing.tally) if standing.done >= standing.required and not standing.tally.charged else 0

    def _overall_risk(self, judgement: Judgement, to_come: int) -> Decimal:
        return retests.series_risk(self.terms.risk, 1, sum(map(self.is_retest, judgement.closed)) + to_come)

    def _bound(self, factor: float, risk: Decimal) -> float:
        from campaign.stats.variables.tolerance import reliability_shown

        return reliability_shown(factor, float(risk), self.window, self.terms.sides)

    def retest_risk(self, judgement: Judgement) -> Decimal:
        return risk_of_one_object(judgement)

    def curve(self, lengths: Lengths) -> Curve:
        from campaign.stats.variables.tolerance import pass_probability

        widest = min(2.5 * float(complement(self.terms.target)), 0.9)
        shortfalls = (widest * (step / 60) ** 3 for step in range(60, 0, -1))
        chances = (
            (1 - share, pass_probability(self.factor, self.window, share, self.terms.sides)) for share in shortfalls
        )
        return [*chances, (1.0, 1.0)]

    def prospects(self, judgement: Judgement, assumed: Decimal) -> Prospects:
        from campaign.stats.variables.tolerance import pass_probability

        (standing,) = judgement.active
        # Once values are in, or between two limits, the chance depends on the mean and the spread separately.
        if standing.remaining != standing.required or self.terms.sides > 1 or assumed == 1:
            return Prospects(None)
        return Prospects(pass_probability(self.factor, self.window, float(complement(assumed)), self.terms.sides))
