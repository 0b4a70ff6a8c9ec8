"""What the sentences of several kinds share."""

from decimal import ROUND_FLOOR, Decimal

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.rules.protocol.terms import Terms
from campaign.rules.protocol.wording import Figure
from campaign.rules.records.series import Tally
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing

LATE_FAILURES = "and every later failure has been fixed or waived"

RUN_HAS_ENDED = "Stored, but a pass after a failure and before its fix does not lengthen the run."


def allowance_used(judgement: Judgement, allowance: int) -> str:
    return f"Allowed failures used: {judgement.charged:,} of {allowance:,}, shared by all."


def duration_in_words(terms: Terms, duration: Decimal) -> str:
    """A time to run for, rounded up."""
    return terms.with_unit(formats.figure(float(formats.time_to_run(duration))))


def gauge_of_credit(standing: Standing, unit: str) -> Gauge:
    """What is done is rounded down and what is required up, but enough must not read as too little."""
    required = formats.figure_up(float(standing.required))
    done = formats.figure_down(float(standing.done))
    if not standing.remaining and Decimal(done.replace(",", "")) < Decimal(required.replace(",", "")):
        done = required
    return Gauge(done, required, formats.figure_up(float(standing.remaining)), unit)


def time_run(terms: Terms, time: Decimal) -> str:
    return terms.with_unit(formats.figure(float(time), 8, ROUND_FLOOR))


def plain_count_cap(judgement: Judgement) -> str:
    """What a method's sentence adds where the cap on the overall bound can bite."""
    failed = any(standing.tally.late or standing.tally.measures.unvouched for standing in judgement.active)
    return (
        " The overall bound is at most the textbook one from the series' totals, with waived failures counted." * failed
    )


def timed_extent(label: str, value: str, detail: str, judgement: Judgement) -> Figure:
    """The headline figure of a timed test, which is that of its current series."""
    failures = counted(sum(standing.tally.reported_failures for standing in judgement.active), "failure")
    since = ", since the last fix" if any(len(standing.states) > 1 for standing in judgement.active) else ""
    return Figure(label, value, f"{detail}with {failures}{since}")


def remark_on_failures(judgement: Judgement, allowance: int, before: Tally, after: Tally) -> str | None:
    """What a new failure has used of an allowance or, with none, that a pass came too late."""
    if after.failures > before.failures:
        return allowance_used(judgement, allowance) if allowance and after.charged > before.charged else None
    return RUN_HAS_ENDED if after.failures and not allowance else None
