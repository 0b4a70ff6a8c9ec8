"""Recording trials and fixes."""

from dataclasses import dataclass
from datetime import date

from campaign.basics import dates, times
from campaign.basics.errors import InvalidInputError
from campaign.basics.formats import counted
from campaign.basics.text import optional_text, quoted, required_text
from campaign.basics.values import MAX_FAILURES_AT_ONCE, MAX_PASSES_AT_ONCE, Number, amount, whole
from campaign.reporting import wording
from campaign.rules.history import Outcome
from campaign.rules.verdict import Judgement, State, Verdict
from campaign.store import lookups, writes
from campaign.store.book import opened
from campaign.store.database import Store
from campaign.store.ledger import Entry
from campaign.store.state import CampaignState, StoredObject, StoredSeries, load


@dataclass(frozen=True)
class Progress:
    """Where an object's current series and its campaign stand. `notes` says what else the user should know."""

    object: str
    series: int
    state: State
    on_hold: bool
    run: int
    required: int
    remaining: int
    verdict: Verdict
    message: str
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Logged(Progress):
    """The `recorded` trials end with number `last_trial`, and went to the series `logged_series`."""

    recorded: int
    last_trial: int
    logged_series: int


def log_trials(
    store: Store,
    name: str,
    object_name: str,
    outcome: str,
    *,
    count: int = 1,
    at: str | date | None = None,
    serial: str | None = None,
    operator: str | None = None,
    note: str | None = None,
    duration: Number | None = None,
    mode: str | None = None,
    cause: str | None = None,
) -> Logged:
    """Record `count` trials with the outcome "pass" or "fail". With no time `at`, they go last."""
    failed = _outcome(outcome) is Outcome.FAIL
    count = whole(count, "count", least=1, most=MAX_FAILURES_AT_ONCE if failed else MAX_PASSES_AT_ONCE)
    stated = dates.when(at)
    mode, cause = optional_text(mode, "failure mode"), optional_text(cause, "cause")
    if (mode or cause) and not failed:
        raise InvalidInputError("Only a failure has a mode or a cause. For a pass, use the note.")
    details = {
        "serial": optional_text(serial, "serial"),
        "operator": optional_text(operator, "operator"),
        "note": optional_text(note, "note"),
        "duration": None if duration is None else float(amount(duration, "duration", zero=True)),
    }
    with opened(store, name, write=True) as book:
        state = load(book)
        item = state.find_active(object_name)
        same_day = {}
        if stated and stated.date_only:
            same_day = lookups.failure_times(book, (stated.at, times.end_of_day(stated.at)))
        timeline = item.timeline(same_day.get(item.number, []))
        moment = timeline.trial_time(stated, failed, times.now())
        series = item.series[timeline.series_at(moment)]
        run_before = series.tally.run

        entry = Entry(book)
        row = {"series": series.number, "at": moment, "count": 1 if failed else count, "failed": int(failed), **details}
        columns = {column: [value] * (count if failed else 1) for column, value in row.items()}
        last_trial = writes.add_trials(entry, columns, mode, cause)
        writes.tally_added(state, series, moment, count, failed)
        entry.seal("log", f"{counted(count, *(('failure',) if failed else ('pass', 'passes')))} of {item.name}")

        judgement = state.judge()
        notes = _placement_notes(judgement, item, series, failed, lengthened=series.tally.run > run_before)
        standing = progress_of(state, item, judgement, notes)
        return Logged(**vars(standing), recorded=count, last_trial=last_trial, logged_series=series.ordinal)


def record_fix(
    store: Store, name: str, object_name: str, *, action: str, cause: str | None = None, at: str | date | None = None
) -> Progress:
    """Record a correction or a design change, which opens the object's next series."""
    action, cause, stated = required_text(action, "action"), optional_text(cause, "cause"), dates.when(at)
    with opened(store, name, write=True) as book:
        state, entry = load(book), Entry(book)
        item = state.find_active(object_name)
        closed = item.series[-1].tally
        writes.open_series(entry, [(item, item.timeline([]).fix_time(stated, times.now()), action)], cause)
        entry.seal("fix", f"Opened series {len(item.series)} of {item.name}")
        notes = []
        if closed.trials and not closed.failures:
            notes.append(f"The closed series had no failure. Its {counted(closed.trials, 'trial')} no longer count.")
        return progress_of(state, item, state.judge(), notes)


def progress_of(state: CampaignState, item: StoredObject, judgement: Judgement, notes: list[str]) -> Progress:
    standing = state.standing(item, judgement)
    if judgement.verdict is Verdict.REJECTED:
        notes = [*notes, "The retest budget is exceeded: the campaign is rejected for good."]
    elif judgement.verdict is Verdict.ACCEPTED:
        notes = [*notes, "Every object has passed: the campaign is accepted."]
    return Progress(
        object=item.name,
        series=len(item.series),
        state=standing.state,
        on_hold=standing.held,
        run=standing.tally.run,
        required=standing.required,
        remaining=standing.remaining,
        verdict=judgement.verdict,
        message=wording.progress(item.name, standing.state, standing.held, standing.done, standing.required),
        notes=tuple(notes),
    )


def _outcome(outcome: str) -> Outcome:
    try:
        return Outcome(str(outcome).strip().lower())
    except ValueError:
        raise InvalidInputError(f"The outcome must be pass or fail, not {quoted(outcome)}.") from None


def _placement_notes(
    judgement: Judgement, item: StoredObject, series: StoredSeries, failed: bool, lengthened: bool
) -> list[str]:
    allowance = judgement.requirement.failures
    if series is not item.series[-1]:
        return [f"Dated before a fix, so it belongs to series {series.ordinal} and not to the current series."]
    if allowance and failed:
        return [f"The objects have used {judgement.charged} of {counted(allowance, 'allowed failure')}."]
    if not (allowance or failed or lengthened):
        return ["Stored, but a pass after a failure and before its fix does not lengthen the run."]
    return []
