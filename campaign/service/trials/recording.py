"""Recording trials."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from campaign.basics import dates, times
from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import read_field, read_fields
from campaign.basics.messages import Setting
from campaign.basics.text import listing, quoted
from campaign.basics.values import MAX_FAILURES_AT_ONCE, Number, whole
from campaign.reporting.wording import status_wording
from campaign.reporting.wording.status_wording import Placement
from campaign.rules.fields.trials import DETAILS, TRIAL_FIELDS, TrialDetails
from campaign.rules.records.history import Outcome
from campaign.rules.records.series import Tally, Timing, TrialRow
from campaign.rules.trials import meters, units
from campaign.rules.trials.units import Unit
from campaign.service.trials.admitting import admit_times, admitted
from campaign.service.trials.progress import Logged, progress_of
from campaign.store.campaigns.loading import open_for_trials
from campaign.store.campaigns.stored import StoredCampaign, StoredObject, StoredSeries
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.trials import brief_units, tallies, trial_rows, writing
from campaign.store.trials.writing import NewTrials, TrialWriter

_MOST_SERIALS = 50


class _Batch(NamedTuple):
    passes: int
    failures: int

    def __str__(self) -> str:
        return status_wording.outcomes(self.passes, self.failures)


def log_trials(
    store: Store,
    name: str,
    object_name: str | None = None,
    outcome: str | None = None,
    *,
    count: int = 1,
    passes: int | None = None,
    failures: int | None = None,
    series: int | None = None,
    at: str | date | None = None,
    serial: str | None = None,
    operator: str | None = None,
    note: str | None = None,
    duration: Number | None = None,
    value: Number | None = None,
    mode: str | None = None,
    cause: str | None = None,
    id: str | None = None,
    reading: Number | None = None,
    running: bool = False,
    withdrawn: bool = False,
    lot: str | None = None,
) -> Logged:
    """Record trials of `object_name` in the campaign `name` in `store`, and return where the object then stands.

    object_name: may be left out if the campaign has one object, as in `log_trials(store, name, "pass")`. A campaign
        that has none gets the object "sample".
    outcome, count: "pass" or "fail", and how many trials had it.
    passes, failures: in place of those, a batch in no known order. Its failures count first.
    series: the series that the tester believed was current. If a fix has closed it since, the trials go there.
    at: when, such as "2026-03-01 14:30". A time with no zone is local. With none, the trials go last.
    serial, operator, note: the unit that was tested, who ran the trials, and anything else worth keeping.
    lot: the lot that the units came from. In a plan with `lots`, a pass needs it, unless a life test knows its unit.
    duration: how long each trial ran, in the unit of the campaign. In a life test, a unit's total in this series.
    reading: in place of the duration, what the meter of the unit with this serial shows. It earns the rise, and its
        first reading in a series only sets the start.
    running: in place of the serial, give this pass to every unit that is running. Their last entries must be equal.
    withdrawn: the unit passed so far, and is taken off the test.
    value: what was measured, such as 24.5 or "24,5 N". In a campaign with limits it decides the outcome, which may
        then be left out.
    mode, cause: for a failure, how it showed, and why if that is already known.
    id: your own id for these trials, unique within the object. The same call again stores nothing, and gets the first
        answer with `repeated` set. A file's row with this id is the same trial.

    Raises InvalidInputError for a bad value or a pass that lacks what its campaign needs, NotFoundError if there is no
    such campaign, object or series, and ConflictError if the object was removed or has the id for other trials, or
    if the running units do not stand alike.
    """
    stated, believed = read_field(TRIAL_FIELDS, "at", at), read_field(TRIAL_FIELDS, "series", series)
    given = {
        "serial": serial,
        "lot": lot,
        "operator": operator,
        "note": note,
        "duration": duration,
        "value": value,
        "mode": mode,
        "cause": cause,
        "id": id,
        "reading": reading,
        "withdrawn": withdrawn,
    }
    with open_for_trials(store, name) as (stored, entry):
        terms = stored.terms
        details = TrialDetails(**read_fields(DETAILS, terms.without_units(given)))
        object_name, outcome = object_and_outcome(stored, object_name, outcome)
        if object_name is None and not stored.objects:
            from campaign.service.campaigns.objects import add_unnamed_object  # here, so that `log` starts sooner

            add_unnamed_object(stored, entry)
        if outcome is None and passes is None and failures is None and terms.limits and details.value is not None:
            outcome = Outcome.FAIL if terms.limits.exclude(details.value) else Outcome.PASS
        batch = _read_batch(outcome, count, passes, failures)
        if (details.mode or details.cause) and not batch.failures:
            raise InvalidInputError("Only a failure has a mode or a cause. For a pass, use the note.")
        if terms.lots and terms.timed and details.serial and details.lot is None:
            earlier_rows = trial_rows.rows_of_unit(stored, stored.find(object_name).series[-1], details.serial)
            details = replace(details, lot=next((row.lot for row in earlier_rows if row.lot), None))
        details = admitted(terms, details, **batch._asdict(), running=bool(running))

        def log() -> Logged:
            return _log(stored, entry, stored.find_active(object_name), batch, details, stated, believed, running)

        if details.id is None:
            return log()
        from campaign.service.trials import retries  # here, so that a call with no id starts sooner

        item, sizes = stored.find(object_name), batch._asdict()
        if earlier := retries.logged_before(stored, item, details.id, **sizes, when=stated, details=details):
            return earlier
        logged = log()
        retries.remember_logged(stored, item, details.id, logged, **sizes)
        return logged


def object_and_outcome(stored: StoredCampaign, named: str | None, outcome: str | None) -> tuple[str | None, str | None]:
    """Where the object is left out, the outcome stands in its place."""
    if outcome is None and named and is_outcome(named) and not stored.named(named):
        return None, named
    return named, outcome


def is_outcome(word: str) -> bool:
    return word.strip().lower() in tuple(Outcome)


def _read_batch(outcome: str | None, count: int, passes: int | None, failures: int | None) -> _Batch:
    in_batch = passes is not None or failures is not None
    if in_batch == (outcome is not None) or (in_batch and count != 1):
        raise InvalidInputError(
            "Give either the outcome, or a batch as ", Setting("passes"), " and ", Setting("failures"), "."
        )
    if in_batch:
        batch = _Batch(**read_fields(TRIAL_FIELDS, {"passes": passes or 0, "failures": failures or 0}))
        if not any(batch):
            raise InvalidInputError("The batch is empty. Give at least one pass or failure.")
        return batch
    match str(outcome).strip().lower():
        case Outcome.PASS:
            return _Batch(read_field(TRIAL_FIELDS, "count", count or 0), 0)
        case Outcome.FAIL:
            return _Batch(0, whole(count, "count", least=1, most=MAX_FAILURES_AT_ONCE))
    raise InvalidInputError(f"The outcome must be pass or fail, not {quoted(outcome)}.")


def _log(
    stored: StoredCampaign,
    entry: Entry,
    item: StoredObject,
    batch: _Batch,
    details: TrialDetails,
    stated: dates.When | None,
    believed: int | None,
    running: bool,
) -> Logged:
    same_day = {}
    if stated and stated.date_only:
        same_day = writing.failure_times(stored.scope, (stated.at, times.end_of_day(stated.at)))
    timeline = item.timeline(same_day.get(item.number, []))
    at = timeline.trial_time(stated, bool(batch.failures), times.now())
    series = item.series[timeline.series_for(at, believed)]
    lots, on_test = {details.serial: details.lot}, None
    if running:
        on_test = brief_units.of_series(stored, series)
        known = {unit.serial: unit.lot for unit in on_test}
        lots = {
            serial: known[serial] for serial in units.running_together(on_test, by_reading=details.reading is not None)
        }
    serials = list(lots)
    by = times.end_of_day(at) - 1 if stated and stated.date_only else at
    starts_meter = bool(batch.passes) and admit_times(stored, item, series, by, serials, details)
    before, extended = series.tally, _extended(stored, series, at, batch, details, serials, on_test)

    writer = TrialWriter(stored, entry, [item])
    place_of_passes = writer.place_of_pass(series.number, at)
    last_trial = writer.add(_rows(series, at, stated.day if stated else None, batch, details, lots))
    batch = batch._replace(passes=batch.passes * len(serials))
    if extended and series is item.series[-1] and tallies.order_is_kept(series, at, batch.failures):
        tallies.extend(stored, series, [at], extended)
    else:
        tallies.refresh(stored, [series])
    entry.seal("log", f"Logged {batch} of {item.name}")

    judgement = stored.judge_after_trials(item)
    placement = Placement(
        passes=batch.passes,
        failures=batch.failures,
        series=series.ordinal,
        current_series=len(item.series),
        dated_before_fix=timeline.series_at(at) + 1 == series.ordinal,
        moved_behind_failure=bool(batch.passes) and place_of_passes > at,
        repeats=series.tally.repeats - before.repeats if stored.terms.fresh_units and not stored.terms.lots else 0,
    )
    remark = judgement.words.remark_on_result(judgement, before, series.tally)
    if details.withdrawn:
        remark = "Taken off the test. The time so far still counts."
    elif starts_meter:
        remark = "A unit's first reading in a series only sets the start, and earns no time."
    notes = status_wording.notes(placement, remark)
    if running:
        notes.insert(0, f"Logged for each running unit: {listing(filter(None, serials), _MOST_SERIALS)}.")
    progress = progress_of(stored, item, judgement, notes)
    return Logged(
        **vars(progress),
        recorded=sum(batch),
        last_trial=last_trial,
        logged_series=series.ordinal,
        failures=batch.failures,
        serials=tuple(filter(None, serials)),
    )


def _extended(
    stored: StoredCampaign,
    series: StoredSeries,
    at: int,
    batch: _Batch,
    details: TrialDetails,
    serials: Sequence[str | None],
    on_test: Sequence[Unit] | None,
) -> Tally | None:
    """The tally with the batch of each serial at the series' end, or None if that takes reading the series.

    `on_test` has the series' units, if they were read already.
    """
    rule, terms, tally = stored.rule, stored.terms, series.tally
    serial = details.serial
    if rule.meter is None:
        repeats = 0
        if terms.fresh_units and batch.passes and serial is not None:
            fresh = not (batch.failures or trial_rows.has_unit(stored.scope, series, serial))
            repeats = units.repeats_among(batch.passes, fresh)
        tally = rule.with_failures(tally, batch.failures) if batch.failures else tally
        return tally.extended(batch.passes - repeats, False, rule.window).with_repeats(repeats)
    # What a pass earns depends on all the earlier trials of its lot.
    if terms.lots or batch.failures or terms.timing is None:
        return None
    # What a meter earns depends on the dates of its unit's entries, and on the failures that have no serial.
    if details.reading is not None and (not tally.measures.has_readings or at < (series.last_at or at)):
        return None
    duration, reading = map(trial_rows.exact_duration, (details.duration, details.reading))
    if not (terms.timing is Timing.UNIT_TOTAL or tally.measures.has_readings):
        on_test = ()
    elif on_test is None:
        on_test = brief_units.of_serial(stored, series, serial) if serial else ()
    known = {units.key_of(unit.rows[0]): unit for unit in on_test}
    for own in serials:
        row = TrialRow(0, batch.passes, duration=duration, unit=own, reading=reading)
        if not (
            extended := meters.with_passes(rule.meter, tally, known.get(units.key_of(row)) or Unit(terms.timing), row)
        ):
            return None
        tally = extended
    return tally


def _rows(
    series: StoredSeries,
    at: int,
    day: str | None,
    batch: _Batch,
    details: TrialDetails,
    lots: Mapping[str | None, str | None],
) -> NewTrials:
    """Failures go first, each in a row of its own. The passes of each serial in `lots` share one."""
    counts = [1] * batch.failures + [batch.passes] * bool(batch.passes) * len(lots)
    rows = len(counts)
    serials = list(lots) if len(lots) == rows else [details.serial] * rows
    return NewTrials(
        series=[series.number] * rows,
        at=[at] * rows,
        day=[day] * rows,
        count=counts,
        failed=[int(row < batch.failures) for row in range(rows)],
        serial=serials,
        lot=[lots[serial] for serial in serials],
        operator=[details.operator] * rows,
        note=[details.note] * rows,
        duration=[details.duration] * rows,
        reading=[details.reading] * rows,
        withdrawn=[1 if details.withdrawn else None] * rows,
        value=[None if details.value is None else str(details.value)] * rows,
        mode=[details.mode] * rows,
        cause=[details.cause] * rows,
        external_id=[details.id, *[None] * (rows - 1)],
    )
