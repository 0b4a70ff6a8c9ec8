"""Sentences about owners, due dates, forecasts and the follow-up of failures."""

from campaign.basics import formats, times
from campaign.basics.formats import counted
from campaign.rules.records.failures import FailureState, TrackedFailure
from campaign.rules.records.history import Observation
from campaign.rules.records.tracking import Tracking
from campaign.rules.verdict.forecast import RECENT_DAYS
from campaign.rules.verdict.status import Status

FORECASTS = f"A forecast assumes the pace of the last {RECENT_DAYS} days at most, and no further failure."
FAILURE_STATES: dict[str, str] = {
    FailureState.OPEN: "Open",
    FailureState.FIXED: "Fixed",
    FailureState.WAIVED: "Waived",
    FailureState.SURVIVED: "Counts as a pass",
    FailureState.REMOVED: "Object removed",
}


def assignment(work: Tracking) -> str | None:
    late = f", overdue by {counted((times.today() - work.due).days, 'day')}" if work.due and work.overdue else ""
    parts = [work.owner and f"Owner: {work.owner}.", work.due and f"Due: {work.due}{late}."]
    return " ".join(map(str, filter(None, parts))) or None


def forecast(work: Tracking) -> str | None:
    if work.forecast is None:
        return None
    pace = "the recent pace of each requirement"
    if isinstance(work, Status):
        terms, amount = work.judgement.terms, formats.figure(work.pace, 3)
        pace = f"the recent pace of {terms.with_unit(amount) + ' on test' if terms.timed else amount + ' trials'} a day"
    late = " That is after the due date." if work.due and work.forecast > work.due else ""
    return f"Forecast: testing ends on {work.forecast}, at {pace} and with no further failure.{late}"


def lines(work: Tracking) -> list[str]:
    return list(
        filter(None, ["It has a current certificate." * bool(work.certified), assignment(work), forecast(work)])
    )


def observation(added: Observation) -> str:
    owner = None if added.owner is None else f"owner: {added.owner or 'nobody'}"
    parts = [added.seen, added.mode and f"mode: {added.mode}", added.cause and f"cause: {added.cause}", owner]
    return "; ".join(filter(None, parts))


def age(failure: TrackedFailure) -> str | None:
    """How long it has been open, or was."""
    if failure.days_open is None:
        return None
    if not failure.days_open:
        return "since today" if failure.open else "on the same day"
    return f"{'for' if failure.open else 'after'} {counted(failure.days_open, 'day')}"
