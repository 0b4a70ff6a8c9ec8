"""What the sentences of several kinds share."""

from decimal import Decimal

from campaign.basics import formats
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import Tally
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing

LATE_FAILURES = "and every later failure has been fixed or waived"

RUN_HAS_ENDED = "Stored, but a pass after a failure and before its fix does not lengthen the run."


def allowance_used(judgement: Judgement, allowance: int) -> str:
    return f"Allowed failures used: {judgement.charged:,} of {allowance:,}, shared by all."


def duration_in_words(terms: Terms, duration: Decimal) -> str:
    """Rounded up, so that running for as long as is shown is enough."""
    return terms.with_unit(formats.figure_up(float(f"{duration:.11g}")))


def gauge_of_credit(standing: Standing, unit: str) -> Gauge:
    """What is done is rounded down and what is required up, but enough must not read as too little."""
    required = formats.figure_up(float(standing.required))
    done = formats.figure_down(float(standing.done))
    if not standing.remaining and Decimal(done.replace(",", "")) < Decimal(required.replace(",", "")):
        done = required
    return Gauge(done, required, formats.figure_up(float(standing.remaining)), unit)


def remark_on_failures(judgement: Judgement, allowance: int, before: Tally, after: Tally) -> str | None:
    """What a new failure has used of an allowance or, with none, that a pass came too late."""
    if after.failures > before.failures:
        return allowance_used(judgement, allowance) if allowance else None
    return RUN_HAS_ENDED if after.failures and not allowance else None
