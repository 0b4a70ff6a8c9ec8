"""Whether an object's fixes are working. It is an estimate, and has no part in a verdict or a bound."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate

from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import SeriesCount, Timing
from campaign.rules.trials.units import with_durations
from campaign.stats import growth as crow

# With fewer, the two parameters of the model could fit any record.
FEWEST_SERIES_TO_PLOT = 3


@dataclass(frozen=True)
class Growth:
    """Crow's model, fitted to all the series of one `object`: the first T of testing has `scale` · T^`shape` failures.

    shape_upper, confidence: the upper bound of the shape, and its confidence.
    growing: that bound is under 1, so the record shows growth.
    current: the estimate for the design as it is now: the reliability in one trial, or the MTBF on test.
    series, failures: those that the fit rests on. `latest_failures` are those of the last of these series.
    """

    object: str
    shape: float
    scale: float
    current: float
    shape_upper: float
    confidence: Decimal
    growing: bool
    series: int
    failures: int
    latest_failures: int
    terms: Terms = field(repr=False, compare=False)
    # For the plot: the total at which each series ends, and what was observed, as totals with a level at each.
    ends: Sequence[float] = field(repr=False)
    observed: Sequence[tuple[float, float]] = field(repr=False)
    fitted: Sequence[float] = field(repr=False)


def has_model(terms: Terms) -> bool:
    """A life test's units are neither equal trials nor a stream of time in which age does not matter."""
    return terms.timing is not Timing.UNIT_TOTAL


def growth_of(name: str, terms: Terms, counts: Sequence[SeriesCount], confidence: Decimal) -> Growth | None:
    """None if the record is too slight for a fit."""
    return (_in_time if terms.timed else _in_trials)(name, terms, counts, confidence) if has_model(terms) else None


def _in_trials(name: str, terms: Terms, counts: Sequence[SeriesCount], confidence: Decimal) -> Growth | None:
    """Passes that a plan does not count, as of a unit that was tested before, do not count here either."""
    tested = [series for series in counts if series.trials > series.repeats]
    trials, failures = [series.trials - series.repeats for series in tested], [len(series.marks) for series in tested]
    if (fit := crow.in_trials(trials, failures, float(confidence))) is None:
        return None
    ends = list(accumulate(trials))
    observed = [(end - size / 2, 1 - failed / size) for end, size, failed in zip(ends, trials, failures, strict=True)]
    return _growth(name, terms, fit, confidence, failures, ends, observed, [1 - rate for rate in fit.rates])


def _in_time(name: str, terms: Terms, counts: Sequence[SeriesCount], confidence: Decimal) -> Growth | None:
    total, ends, failed_at, tested = 0.0, [], [], [series for series in counts if series.rows]
    for series in tested:
        for row in with_durations(series.rows, Timing.SINCE_LAST_ENTRY):
            total += float(row.duration or 0) * (row.size if row.reading is None else 1)
            failed_at += [total] * row.failed
        ends.append(total)
    if (fit := crow.in_time(failed_at, total, float(confidence))) is None:
        return None
    observed = [(time, time / count) for count, time in enumerate(failed_at, 1)]
    failures = [sum(row.failed for row in series.rows) for series in tested]
    return _growth(name, terms, fit, confidence, failures, ends, observed, [1 / fit.rates[0]])


def _growth(
    name: str,
    terms: Terms,
    fit: crow.GrowthFit,
    confidence: Decimal,
    failures: Sequence[int],
    ends: Sequence[float],
    observed: Sequence[tuple[float, float]],
    fitted: Sequence[float],
) -> Growth:
    return Growth(
        object=name,
        shape=fit.shape,
        scale=fit.scale,
        current=fitted[-1],
        shape_upper=fit.shape_upper,
        confidence=confidence,
        growing=fit.shape_upper < 1,
        series=len(ends),
        failures=sum(failures),
        latest_failures=failures[-1],
        terms=terms,
        ends=ends,
        observed=observed,
        fitted=fitted,
    )
