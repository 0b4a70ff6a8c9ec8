"""The rule of a variables plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics.values import complement
from campaign.kinds.common.rule import risk_of_one_object
from campaign.rules.fields.options import MAX_SAMPLES
from campaign.rules.protocol.rule import Curve, DecisionRule, Lengths, PlainCount, Prospects
from campaign.rules.records.series import Amount, FailureMark, SeriesCount, Tally, TrialRow
from campaign.rules.trials import units
from campaign.rules.trials.meters import Earning, Meter, count_rows, earnings
from campaign.rules.verdict.judgement import Hold, Judgement, Standing, State
from campaign.stats.numerics.exact import precise
from campaign.stats.pass_fail import bounds, retests
from campaign.stats.variables.samples import from_sums, gauge_is_too_coarse, mean_and_deviation, normality_p_value

if TYPE_CHECKING:
    from campaign.kinds.variables.terms import VariablesTerms


SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Values(Meter):
    """The first `samples` values that a series stores are its sample."""

    samples: int
    fresh_units: bool

    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        repeats = units.repeats_among(row.size, earlier is None) if self.fresh_units and not row.failed else 0
        return Earning(row.size - repeats, value=row.value, times=row.size)

    def count(self, rows: Sequence[TrialRow], *, closed: bool) -> SeriesCount:
        earned = earnings(self, rows)
        series = count_rows(rows, earned)
        values = (item.value for item in earned.values() if item.value is not None for _ in self.places(item))
        return series._replace(measures=series.measures._replace(values=tuple(values)))

    def places(self, earning: Earning) -> range:
        """One for each value of a row that is kept singly. No row can fill more than the sample."""
        return range(0 if earning.value is None else min(earning.trials, self.samples))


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
            values += len(self.meter.places(earning))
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
        """That of the sample. Equal values get just the planned k, so that they hold the series and do not fail it."""
        mean, deviation = mean_and_deviation(tally.measures.values)
        return self._margin_of(mean, deviation) if deviation else self.factor

    def contrary_values(self, tally: Tally) -> int:
        """The count of all values, if they would fail a plan that was made for their number."""
        count = tally.measures.value_count
        if count <= self.window or self.done(tally) < self.window or not mean_and_deviation(tally.measures.values)[1]:
            return 0
        return count if self._margin_of_all(tally) < self._factor_for(min(count, MAX_SAMPLES)) else 0

    def _margin_of_all(self, tally: Tally) -> float:
        measures = tally.measures
        return self._margin_of(*from_sums(measures.value_count, measures.value_sum, measures.square_sum))

    @precise
    def _margin_of(self, mean: Decimal, deviation: Decimal) -> float:
        """The distance from the mean to the nearer limit, in deviations. With no spread it shows nothing."""
        terms = self.terms
        room = [mean - terms.lower] if terms.lower is not None else []
        room += [terms.upper - mean] if terms.upper is not None else []
        return float(min(room) / deviation) if deviation else 0.0

    def comes_late(self, mark: FailureMark, required: Amount) -> bool:
        return True

    def leans_on_order(self, tally: Tally) -> bool:
        return tally.late > 0 or tally.measures.value_count > self.window

    def doubt(self, tally: Tally) -> Hold | None:
        values = tally.measures.values
        if not mean_and_deviation(values)[1]:
            return Hold.NO_SPREAD
        if tally.measures.law_waived:
            return None
        p_value = normality_p_value(values)
        return (
            Hold.NOT_NORMAL if gauge_is_too_coarse(values) or (p_value is not None and p_value < SIGNIFICANCE) else None
        )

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
            "normality_p_value": normality_p_value(values) if len(values) == self.window else None,
        }

    def object_bound(self, judgement: Judgement, standing: Standing) -> float:
        return self._bound(self._margin_shown(standing), self.terms.risk)

    def overall_bound(self, judgement: Judgement) -> float:
        (standing,) = judgement.active
        return self._bound(min(self._margin_shown(standing), self.factor), self._overall_risk(judgement, 0))

    def best_overall_bound(self, judgement: Judgement) -> float:
        return self._bound(self.factor, self._overall_risk(judgement, judgement.active[0].state is State.FAILED))

    def order_free_bound(self, counts: Sequence[PlainCount], risk: Decimal) -> float:
        """That of all the series' values, and of its outcomes if a failure has no value."""
        (count,) = counts
        tally, found = count.tally or Tally(), 1.0
        if (values := tally.measures.value_count) > self.window:
            found = self._bound(self._margin_of_all(tally), risk, min(values, MAX_SAMPLES))
        return min(found, super().order_free_bound(counts, risk)) if tally.trials > values else found

    def bound_with_no_law(self, judgement: Judgement) -> float:
        (standing,) = judgement.active
        tally, risk = standing.tally, self._overall_risk(judgement, 0)
        run = bounds.run_lower(tally.run if judgement.clean else standing.capped_run, risk)
        return min(run, bounds.fixed_lower(tally.counted, tally.failures, risk))

    def _margin_shown(self, standing: Standing) -> float:
        """Nothing is shown by part of a sample, nor by one that holds a failure."""
        if standing.done < standing.required or standing.tally.charged:
            return 0
        return self._margin_of(*mean_and_deviation(standing.tally.measures.values))

    def _overall_risk(self, judgement: Judgement, to_come: int) -> Decimal:
        return retests.series_risk(self.terms.risk, 1, sum(map(self.is_retest, judgement.closed)) + to_come)

    def _bound(self, factor: float, risk: Decimal, samples: int | None = None) -> float:
        from campaign.stats.variables.tolerance import reliability_shown

        return reliability_shown(factor, float(risk), samples or self.window, self.terms.sides)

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
