"""The rule of a variables plan."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from campaign.basics.values import complement
from campaign.kinds.common.rule import risk_of_one_object
from campaign.kinds.variables.meters import Values
from campaign.rules.fields.options import MAX_SAMPLES
from campaign.rules.protocol.rule import Curve, DecisionRule, Lengths, PlainCount, Prospects
from campaign.rules.records.series import Amount, FailureMark, SeriesCount, Tally
from campaign.rules.trials.lots import in_order_of_entry
from campaign.rules.trials.meters import earnings
from campaign.rules.verdict.judgement import Hold, Judgement, Standing, State
from campaign.stats.numerics.exact import precise
from campaign.stats.pass_fail import bounds, retests
from campaign.stats.variables.samples import (
    ValueLaw,
    admits,
    all_to_scale,
    equal_means_p_value,
    from_scale,
    from_sums,
    gauge_is_too_coarse,
    mean_and_deviation,
    normality_p_value,
    to_scale,
)

if TYPE_CHECKING:
    from campaign.kinds.variables.terms import VariablesTerms


SIGNIFICANCE, SIGNIFICANCE_OF_LOTS = 0.05, 0.01


class Moments(NamedTuple):
    """A mean and a deviation, on the scale on which the values are normal."""

    mean: Decimal
    deviation: Decimal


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
        in_sample, values, earned = set(), 0, earnings(self.meter, series.rows)
        for row in in_order_of_entry(series.rows):
            if values < self.window:
                in_sample.add(row.first)
            values += self.meter.places(row, earned[row.first])
        tally = Tally.split(series, lambda mark: mark.position <= self.window or mark.trial in in_sample)
        sample, lots = tally.measures.values[: self.window], tally.measures.lots_of_values[: self.window]
        return tally._replace(measures=tally.measures._replace(values=sample, lots_of_values=lots))

    def state(self, tally: Tally, required: Amount, charged: int) -> State:
        if tally.charged:
            return State.FAILED
        if self.done(tally) < required:
            return State.OPEN
        return State.PASSED if self.margin(tally) >= self.factor else State.FAILED

    def done(self, tally: Tally) -> Amount:
        return len(tally.measures.values)

    def margin(self, tally: Tally) -> float:
        """That of the sample. One that shows nothing gets just the planned k, so that it holds the series."""
        moments = self.moments(tally)
        return self._margin_of(*moments) if moments and moments.deviation else self.factor

    def moments(self, tally: Tally) -> Moments | None:
        """Those of the sample so far. None with fewer than two values, or with one that the law rules out."""
        law, values = self.meter.law, tally.measures.values
        if len(values) < 2 or not admits(law, min(values)):
            return None
        return Moments(*mean_and_deviation(all_to_scale(law, values)))

    def is_informative(self, tally: Tally) -> bool:
        """Whether the sample is complete, fits its law's range and has some spread."""
        moments = self.moments(tally)
        return self.done(tally) == self.window and moments is not None and moments.deviation > 0

    @precise
    def tolerance_limits(self, tally: Tally) -> tuple[float | None, float | None]:
        """x̄ ∓ k·s of a complete sample, as values, on each side that has a limit."""
        if not (self.is_informative(tally) and (moments := self.moments(tally))):
            return None, None
        reach = Decimal(self.factor) * moments.deviation
        lower, upper = (float(from_scale(self.meter.law, moments.mean + way)) for way in (-reach, reach))
        return None if self.terms.lower is None else lower, None if self.terms.upper is None else upper

    def ppk(self, tally: Tally) -> float | None:
        return self.margin(tally) / 3 if self.meter.law is ValueLaw.NORMAL and self.is_informative(tally) else None

    def values_by_lot(self, tally: Tally) -> dict[str, list[Decimal]]:
        found = defaultdict(list)
        for lot, value in zip(tally.measures.lots_of_values, tally.measures.values, strict=False):
            if lot is not None:
                found[lot].append(value)
        return found

    def lots_p_value(self, tally: Tally) -> float | None:
        if not self.is_informative(tally):
            return None
        lots = self.values_by_lot(tally).values()
        return equal_means_p_value([all_to_scale(self.meter.law, tuple(values)) for values in lots])

    def lots_differ(self, tally: Tally) -> float | None:
        p_value = self.lots_p_value(tally)
        return p_value if p_value is not None and p_value < SIGNIFICANCE_OF_LOTS else None

    def contrary_values(self, tally: Tally) -> int:
        """The count of all values, if they would fail a plan that was made for their number."""
        count = tally.measures.value_count
        if count <= self.window or not self.is_informative(tally):
            return 0
        return count if self._margin_of_all(tally) < self._factor_for(min(count, MAX_SAMPLES)) else 0

    def _margin_of_all(self, tally: Tally) -> float:
        measures = tally.measures
        return self._margin_of(*from_sums(measures.value_count, measures.value_sum, measures.square_sum))

    @precise
    def _margin_of(self, mean: Decimal, deviation: Decimal) -> float:
        """The distance from the mean to the nearer limit, in deviations. With no spread it shows nothing."""
        terms, law = self.terms, self.meter.law
        room = [mean - to_scale(law, terms.lower)] if terms.lower is not None else []
        room += [to_scale(law, terms.upper) - mean] if terms.upper is not None else []
        return float(min(room) / deviation) if deviation else 0.0

    def comes_late(self, mark: FailureMark, required: Amount) -> bool:
        return True

    def leans_on_order(self, tally: Tally) -> bool:
        return tally.late > 0 or tally.measures.value_count > self.window

    def doubt(self, tally: Tally) -> Hold | None:
        values = tally.measures.values
        if tally.measures.outside_law:
            return Hold.NOT_POSITIVE
        if not self.is_informative(tally):
            return Hold.NO_SPREAD
        if tally.measures.law_waived:
            return None
        p_value = normality_p_value(values, self.meter.law)
        return (
            Hold.NOT_NORMAL if gauge_is_too_coarse(values) or (p_value is not None and p_value < SIGNIFICANCE) else None
        )

    def is_retest(self, closed: Tally) -> bool:
        """A tester may give up a sample whose first values look poor. That is a second chance, even with no failure."""
        return bool(closed.failures or closed.measures.values)

    def figures_of(self, standing: Standing) -> dict[str, float | None]:
        tally, law = standing.tally, self.meter.law
        values, (lower, upper) = tally.measures.values, self.tolerance_limits(tally)
        figures = {
            "k": self.factor,
            "tolerance_lower": lower,
            "tolerance_upper": upper,
            "ppk": self.ppk(tally),
            "normality_p_value": normality_p_value(values, law) if self.is_informative(tally) else None,
        }
        if values:
            figures |= {"least": float(min(values)), "greatest": float(max(values))}
        if moments := self.moments(tally):
            figures |= {"mean": float(moments.mean), "deviation": float(moments.deviation)}
        elif len(values) == 1 and admits(law, values[0]):
            figures["mean"] = float(to_scale(law, values[0]))
        return figures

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
        """Nothing is shown by part of a sample, nor beside a failure or a value that the law rules out."""
        tally = standing.tally
        return (
            self.margin(tally)
            if self.is_informative(tally) and not (tally.charged or tally.measures.outside_law)
            else 0
        )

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
