"""What the sentences of several kinds share."""

from decimal import ROUND_FLOOR, Decimal

from campaign.basics import formats
from campaign.basics.formats import counted
from campaign.basics.text import listing, quoted
from campaign.rules.protocol.terms import Terms
from campaign.rules.protocol.wording import Figure
from campaign.rules.records.series import Tally
from campaign.rules.verdict.judgement import Gauge, Judgement, Standing, State

RUN_HAS_ENDED = "The pass is stored, but it does not count, because the failure before it has not been fixed."

LOWER_BOUND = ("R", "the lower bound on the reliability")
RISK = ("β", "the risk (1 minus the confidence)")


def sentences(*parts: str | None) -> str | None:
    return " ".join(filter(None, parts)) or None


def allowance_used(judgement: Judgement, allowance: int) -> str:
    shared = ", for all objects together" if len(judgement.active) > 1 else ""
    if judgement.charged > allowance:
        return f"Failures: {judgement.charged:,}, and the plan allows {allowance:,}{shared}."
    return f"Allowed failures used: {judgement.charged:,} of {allowance:,}{shared}."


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


def lots_left(terms: Terms, standing: Standing) -> str:
    """What follows an order to run trials: the lots to take them from."""
    if not terms.lots:
        return ""
    share, begun = int(standing.planned) // terms.lots, standing.tally.measures.shares
    begun = () if standing.state is State.FAILED else begun
    if len(begun) > terms.lots:
        return f", with at most {share:,} in all from any lot"
    parts = [f"{share - filled:,} from lot {quoted(lot)}" for lot, filled in begun if filled < share]
    if new := terms.lots - len(begun):
        other = "other " if begun else ""
        parts.append(f"{share:,} from each of {new:,} {other}lots" if new > 1 else f"{share:,} from one {other}lot")
    return f": {listing(parts)}"


def beyond_share(terms: Terms, before: Tally, after: Tally) -> str | None:
    """What the tester must know of passes that a plan in lots does not count."""
    if not terms.lots or after.repeats <= before.repeats:
        return None
    why = "this lot has already given all the trials that it may" + (
        ", or this unit was counted before" if terms.fresh_units else ""
    )
    return f"Stored but not counted, because {why}: {counted(after.repeats - before.repeats, 'pass', 'passes')}."


def mixed_units(judgement: Judgement) -> str | None:
    if not (mixed := sum(standing.tally.measures.mixed_units for standing in judgement.active)):
        return None
    return (
        f"{counted(mixed, 'serial comes', 'serials come')} with more than one lot. Such a serial counts as one unit, "
        "in the first of those lots. Give each unit a serial of its own, such as A-01 and B-01."
    )
