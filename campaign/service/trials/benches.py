"""What a bench needs beyond `log_trials`. Its results may come late or twice, and no slip may cost a failure."""

import time
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, NamedTuple

from campaign.basics import formats, times
from campaign.basics.errors import ConflictError, InvalidInputError, NotFoundError
from campaign.basics.fields import read_field
from campaign.basics.text import quoted
from campaign.basics.values import measured, whole
from campaign.rules.fields.trials import DETAILS, TRIAL_FIELDS
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.history import Outcome
from campaign.service.trials.progress import Logged
from campaign.service.trials.recording import log_trials
from campaign.service.trials.undoing import Undone, take_back
from campaign.store import tables
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.engine.database import Store
from campaign.store.trials import logged_entries, trial_ids, trial_rows


class Pulse(NamedTuple):
    """What a bench polls. `entry` changes with every write, and `clock` is the time that a result would get now."""

    uid: str
    entry: int
    clock: int


@dataclass(frozen=True)
class BenchResult:
    """The arguments of `log_trials` as they were typed, with `at` in microseconds.

    The campaign's `uid` tells it from one of the same name in another database. With `running`, `newest_unit` is the
    first trial of the newest unit that the tester was shown.
    """

    id: str | None = None
    uid: str | None = None
    series: str | None = None
    at: str | None = None
    outcome: str | None = None
    passes: str | None = None
    failures: str | None = None
    serial: str | None = None
    operator: str | None = None
    note: str | None = None
    duration: str | None = None
    value: str | None = None
    lot: str | None = None
    reading: str | None = None
    running: str | None = None
    withdrawn: str | None = None
    newest_unit: str | None = None


def pulse(store: Store, name: str, object_name: str) -> Pulse:
    with open_campaign(store, name) as stored:
        clock = stored.find(object_name).timeline([]).last(time.time_ns() // 1000)
        return Pulse(stored.scope.uid, stored.scope.latest(tables.audit).number, clock)


def serial_warning(store: Store, name: str, object_name: str, serial: str) -> str | None:
    with open_campaign(store, name) as stored:
        return _tested_before(stored, stored.find(object_name), serial)


def failure_meant(store: Store, name: str, object_name: str, *, uid: str | None, trial: str | None, id: str) -> int:
    with open_campaign(store, name) as stored:
        found = _trial_meant(stored, object_name, uid, trial, id)
    if found is None:
        raise NotFoundError("The failure that this belongs to is not stored.")
    return found


def record(store: Store, name: str, object_name: str, result: BenchResult) -> tuple[Logged, list[str]]:
    """Store a result, and return it with what the tester must be warned of."""
    warnings: list[str] = []
    with open_campaign(store, name) as stored:
        _refuse_namesake(stored, result.uid)
        item, result = stored.find(object_name), _with_outcome(result, stored.terms)
        series = read_field(TRIAL_FIELDS, "series", result.series)
        if result.outcome == Outcome.FAIL or _has_failures(result):
            result, warnings = _without_slips(result, stored.terms)
            # A database that was put back from a backup may lack the series.
            series = series and min(series, len(item.series))
        # A retry is known by its id alone, since its time might now be reckoned otherwise.
        is_new = result.id is None or _trial_with_id(stored, item, result.id) is None
        placed = {"series": series, "at": _time_of(result, item, series) if is_new else None}
        if is_new and result.running:
            _refuse_unseen_units(stored, item, whole(result.newest_unit or 0, "trial"))
        # In a timed test a unit is expected to come again.
        if is_new and result.serial and not stored.terms.timed:
            warnings += filter(None, [_tested_before(stored, item, result.serial)])

    def log(typed: BenchResult) -> Logged:
        given: dict[str, Any] = (
            vars(typed) | placed | {"running": bool(typed.running), "withdrawn": bool(typed.withdrawn)}
        )
        del given["uid"], given["newest_unit"]
        return log_trials(store, name, object_name, **given)

    try:
        return log(result), warnings
    except InvalidInputError as error:
        if not (_has_failures(result) and result.passes):
            raise
        warnings += ["The failures are stored, but the passes are not: record them again.", error.message]
        return log(_moved_to_note(result, "passes")), warnings


def undo(
    store: Store, name: str, object_name: str, *, uid: str | None, trial: str | None, id: str, at: str | None
) -> Undone | None:
    """Undo the entry with this trial or id, as was asked `at` a time in microseconds. None if it was never stored."""
    with open_campaign(store, name, write=True) as stored:
        found = _trial_meant(stored, object_name, uid, trial, id)
        logged = found and logged_entries.holding(stored.scope, found)
        return take_back(stored, logged, whole(at, "time", most=2**62) if at and id else None) if logged else None


def _trial_meant(stored: StoredCampaign, object_name: str, uid: str | None, trial: str | None, id: str) -> int | None:
    """A bench names a trial by its number or, while it does not know that, by its id."""
    _refuse_namesake(stored, uid)
    return whole(trial, "trial", least=1, most=2**62) if trial else _trial_with_id(stored, stored.find(object_name), id)


def _refuse_unseen_units(stored: StoredCampaign, item: StoredObject, newest: int) -> None:
    """An old page, or an entry that waited in a browser, must not give time to a unit that was added meanwhile."""
    for unit in trial_rows.units_of(stored, item.series[-1]):
        if unit.running and unit.serial and unit.rows[0].first > newest:
            raise ConflictError(
                f"{quoted(unit.label)} was not in the table when this entry was made. Check it, and enter it again."
            )


def _time_of(result: BenchResult, item: StoredObject, series: int | None) -> datetime | None:
    if result.at is None:
        return None
    return times.moment(item.timeline([]).bench_time(whole(result.at, "time", most=2**62), series, times.now()))


def _refuse_namesake(stored: StoredCampaign, uid: str | None) -> None:
    if uid not in (None, stored.scope.uid):
        raise ConflictError(
            f"It was recorded for another campaign named {quoted(stored.scope.name)}. "
            "Serve the database that has that one."
        )


def _with_outcome(result: BenchResult, terms: Terms) -> BenchResult:
    """A result that names no outcome and is no batch is decided by its value."""
    if result.outcome or result.passes or result.failures or not terms.limits:
        return result
    value = terms.without_units(vars(result))["value"]
    failed = value is not None and terms.limits.exclude(measured(value, "value"))
    return replace(result, outcome=Outcome.FAIL if failed else Outcome.PASS)


def _has_failures(result: BenchResult) -> bool:
    return result.failures is not None and whole(result.failures, "number of failures") > 0


def _without_slips(failure: BenchResult, terms: Terms) -> tuple[BenchResult, list[str]]:
    warnings: list[str] = []
    failure = replace(failure, withdrawn=None)
    if failure.duration and failure.reading:
        failure = _moved_to_note(failure, "duration")
        warnings.append("It had both a duration and a meter reading. The duration is kept in the note.")
    for field in ("value", "duration", "reading"):
        try:
            read_field(DETAILS, field, terms.without_units(vars(failure))[field])
        except InvalidInputError as error:
            failure = _moved_to_note(failure, field)
            warnings += [f"Its {field} could not be read, and is kept in the note.", error.message]
    return failure, warnings


def _moved_to_note(result: BenchResult, field: str) -> BenchResult:
    kept = f"{field.capitalize()} as typed: {getattr(result, field)}"
    changes: dict[str, Any] = {field: None, "note": "; ".join(filter(None, [result.note, kept]))}
    return replace(result, **changes)


def _trial_with_id(stored: StoredCampaign, item: StoredObject, given_id: str) -> int | None:
    own = {series.number for series in item.series}
    found = trial_ids.trials_with_ids(stored.scope, [given_id])
    return next((trial.number for trial in found if trial.series in own), None)


def _tested_before(stored: StoredCampaign, item: StoredObject, serial: str) -> str | None:
    earlier, terms = trial_rows.earlier_trial(stored, item, serial), stored.terms
    if earlier is None:
        return None
    outcome = "failed" if earlier.failed else "passed"
    closed = f", in series {earlier.series}" if earlier.series < len(item.series) else ""
    after = f" after {terms.with_unit(formats.figure(earlier.duration, 8))}" if terms.timed and earlier.duration else ""
    return f"{quoted(serial)} was already tested: it {outcome} trial {earlier.trial}{after}{closed}."
