"""Reading a campaign's history."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from itertools import accumulate, chain
from typing import Any

from sqlalchemy import ColumnElement, bindparam, case, func

from campaign.basics.times import day_of, moment, optional_day, optional_moment
from campaign.rules.records.history import (
    Correction,
    Failure,
    Fix,
    FullRecord,
    Interruption,
    Outcome,
    SeriesHistory,
    Trials,
    joined_once,
)
from campaign.rules.verdict.judgement import Judgement
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign, StoredObject
from campaign.store.imports import import_records
from campaign.store.scope import CampaignScope, own_rows, signed
from campaign.store.trials import attachments
from campaign.store.trials.corrections import standing_count, voids
from campaign.store.trials.recounting import Recount

# The details of a row of trials, and their columns.
_DETAILS = {
    "serial": "serial",
    "operator": "operator",
    "note": "note",
    "duration": "duration",
    "id": "external_id",
    "reading": "reading",
    "lot": "lot",
}


_TRIALS = tables.trials.c
_TRIAL_ROWS = own_rows(
    tables.trials,
    *_TRIALS["number", "count", "series", "failed"],
    tables.STATED_TIME,
    *_TRIALS["day", "value", "withdrawn", *_DETAILS.values()],
)
_SERIES_ROWS = _TRIAL_ROWS.where(_TRIALS.series == bindparam("series")).order_by(_TRIALS.at, _TRIALS.number)
_INTERRUPTIONS = signed(tables.interruptions)


def closing_fixes(stored: StoredCampaign) -> dict[int, Fix]:
    """The fix that closed each closed series."""
    rows = stored.scope.all(signed(tables.series).where(tables.series.c.fixed_at.is_not(None)))
    opening = {
        row.number: Fix(moment(row.fixed_at), row.action, row.cause, row.who, row.revision, optional_day(row.fixed_day))
        for row in rows
    }
    return {
        series.number: opening[following.number]
        for item in stored.objects.values()
        for series, following in zip(item.series, item.series[1:], strict=False)
    }


def series_history(stored: StoredCampaign, judgement: Judgement) -> tuple[SeriesHistory, ...]:
    fixes, rule = closing_fixes(stored), judgement.rule
    return tuple(
        SeriesHistory(
            object=item.name,
            series=series.ordinal,
            state=series_state,
            required=int(rule.required_of(series.tally, standing.planned)) if rule.counts_trials else None,
            credit=None if rule.counts_trials else float(rule.done(series.tally)),
            trials=series.tally.trials,
            failures=series.tally.reported_failures,
            run=series.tally.run,
            first_at=optional_moment(series.first_at),
            last_at=optional_moment(series.last_at),
            fix=fixes.get(series.number),
            repeats=max(series.tally.repeats, 0),
            units=series.tally.measures.units or None,
            time=float(series.tally.measures.time) if stored.terms.timed else None,
        )
        for item, standing in zip(stored.objects.values(), judgement.standings, strict=True)
        for series, series_state in zip(item.series, standing.states, strict=True)
    )


def failures(stored: StoredCampaign, judgement: Judgement, counted: dict[int, Recount]) -> tuple[Failure, ...]:
    scope, failed, trials = stored.scope, tables.failures.c, tables.trials.c
    query = scope.select(
        tables.failures,
        failed.number,
        failed.entry,
        failed.at,
        failed.mode,
        failed.cause,
        trials.serial,
        trials.note,
        trials.duration,
        trials.value,
        trials.reading,
        trials.lot,
        trials.day,
    )
    rows = {
        row.number: row
        for row in scope.all(query.where(trials.campaign_id == scope.id, trials.number == failed.number))
    }
    fixes, fix_entries = closing_fixes(stored), _fix_entries(stored)
    observed = attachments.observations_by_trial(scope)
    found = []
    for item, standing in zip(stored.objects.values(), judgement.standings, strict=True):
        for series in item.series:
            count = counted.get(series.number, Recount()).counted
            survived = {mark.trial for mark in count.survivals}
            for mark in sorted([*count.marks, *count.survivals], key=lambda mark: (mark.at, mark.trial)):
                row, notes = rows[mark.trial], tuple(observed.get(mark.trial, ()))
                # A fix that was recorded before the failure was known cannot be its answer.
                answered_in = item.series[bisect_left(fix_entries[item.number], row.entry, lo=series.ordinal - 1)]
                fix, behind_a_fix = fixes.get(answered_in.number), answered_in is not series
                late = mark.trial not in survived and judgement.is_late(standing, series.ordinal, mark)
                found.append(
                    Failure(
                        trial=mark.trial,
                        object=item.name,
                        series=series.ordinal,
                        position=mark.position,
                        at=moment(row.at),
                        late=late,
                        waived=mark.waived and (late or behind_a_fix or mark.trial in survived),
                        serial=row.serial,
                        note=row.note,
                        mode=row.mode,
                        cause=joined_once([row.cause, *(added.cause for added in notes), fix.cause if fix else None]),
                        fix=fix,
                        action=fix.action if fix else None,
                        behind_a_fix=behind_a_fix,
                        survived=mark.trial in survived and not mark.unvouched,
                        unvouched=mark.unvouched,
                        reading=row.reading,
                        lot=row.lot,
                        day=optional_day(row.day),
                        duration=row.duration,
                        value=row.value and Decimal(row.value),
                        observations=notes,
                    )
                )
    return tuple(found)


def _fix_entries(stored: StoredCampaign) -> dict[int, list[int]]:
    """The audit entries of each object's fixes, in order."""
    found = defaultdict(list)
    for row in stored.scope.rows(tables.series, tables.series.c.fixed_at.is_not(None)):
        found[row.object].append(row.entry)
    return found


def interruptions(stored: StoredCampaign) -> tuple[Interruption, ...]:
    places = stored.by_series()
    return tuple(
        Interruption(
            object=places[row.series][0].name,
            series=places[row.series][1].ordinal,
            at=moment(row.at),
            duration=row.duration,
            note=row.note,
            by=row.who,
        )
        for row in stored.scope.all(_INTERRUPTIONS)
    )


def corrections(stored: StoredCampaign) -> tuple[Correction, ...]:
    """One for each series that a command touched, however many rows that took."""
    scope, places = stored.scope, stored.by_series()
    if scope.first_entry(tables.corrections) is None:
        return ()
    own, audit, failed = tables.corrections.c, tables.audit.c, tables.failures.c
    is_failure = scope.select(tables.failures, failed.number).where(failed.number == own.trial).exists()
    shared = own.entry, own.series, own.kind, own.keeps_time, own.undone, own.reason, audit.at, audit.who
    query = scope.select(
        tables.corrections,
        *shared,
        func.min(own.trial).label("first_trial"),
        func.max(own.trial + own["count"] - 1).label("last_trial"),
        func.sum(own["count"]).label("trials"),
        func.count(case((is_failure, 1))).label("failures"),
    ).where(audit.campaign_id == scope.id, audit.number == own.entry)
    seen = _words_of_voided_failures(scope)
    return tuple(
        Correction(
            kind=row.kind,
            object=places[row.series][0].name,
            series=places[row.series][1].ordinal,
            first_trial=row.first_trial,
            last_trial=row.last_trial,
            trials=int(row.trials or 0),
            failures=row.failures,
            reason=row.reason,
            at=moment(row.at),
            by=row.who,
            time_kept=bool(row.keeps_time),
            undone=bool(row.undone),
            seen=joined_once(seen.get((row.entry, row.series), ())),
        )
        for row in scope.all(query.group_by(*shared).order_by(func.min(own.number)))
    )


def _words_of_voided_failures(scope: CampaignScope) -> dict[tuple[int, int], list[str | None]]:
    """By the entry and the series of the void."""
    own, failed = tables.corrections.c, tables.failures.c
    query = scope.select(tables.corrections, own.entry, own.series, own.trial, failed.mode, failed.cause)
    query = query.where(own.kind == "void", failed.campaign_id == scope.id, failed.number == own.trial)
    found: dict[tuple[int, int], list[str | None]] = {}
    observed = attachments.observations_by_trial(scope)
    for row in scope.all(query.order_by(own.trial)):
        added = (text for item in observed.get(row.trial, ()) for text in (item.mode, item.seen, item.cause))
        found.setdefault((row.entry, row.series), []).extend([row.mode, row.cause, *added])
    return found


def trial_page(
    stored: StoredCampaign, item: StoredObject | None, limit: int | None, offset: int
) -> tuple[tuple[Trials, ...], int]:
    """Rows counted back from the latest entered, and how many there are in all."""
    scope, trials = stored.scope, tables.trials
    own = [] if item is None else [trials.c.series.in_([series.number for series in item.series])]
    total = scope.first(scope.select(trials, func.count()).where(*own))[0]
    rows = scope.all(_TRIAL_ROWS.where(*own).order_by(trials.c.number.desc()).limit(limit).offset(offset))
    return tuple(map(_row_reader(stored), reversed(rows))), total


def latest_trials(stored: StoredCampaign, item: StoredObject, limit: int) -> list[Trials]:
    """The last rows of the object's current series, the latest first."""
    query = _TRIAL_ROWS.where(_TRIALS.series == item.series[-1].number).order_by(_TRIALS.at.desc()).limit(limit)
    return list(map(_row_reader(stored), stored.scope.all(query)))


def trials_where(stored: StoredCampaign, limit: int | None, *conditions: ColumnElement[bool]) -> list[Trials]:
    """The first rows that meet the conditions, in the order of entry."""
    query = _TRIAL_ROWS.where(*conditions).order_by(tables.trials.c.number).limit(limit)
    return list(map(_row_reader(stored), stored.scope.all(query)))


def rows_in_order(scope: CampaignScope, series: int) -> Iterator[Any]:
    """A series' rows in the order of the rules, with the columns of `_TRIAL_ROWS`."""
    return chain.from_iterable(scope.batches(_SERIES_ROWS, series=series))


def void_counter(stored: StoredCampaign) -> Callable[[int, int], int]:
    """A function that says how many of a row's trials are voided, given its first trial and its count."""
    struck = voids(stored.scope, stored.by_series())
    starts, totals = [void.first for void in struck], [0, *accumulate(void.size for void in struck)]
    return lambda first, count: totals[bisect_left(starts, first + count)] - totals[bisect_left(starts, first)]


def _row_reader(stored: StoredCampaign) -> Callable[[Any], Trials]:
    places, voided_in = stored.by_series(), void_counter(stored)

    def read(row: Any) -> Trials:
        number, count, series_number, failed, at, day, value, withdrawn, *details = row
        item, series = places[series_number]
        return Trials(
            trial=number,
            count=count,
            object=item.name,
            series=series.ordinal,
            outcome=Outcome.FAIL if failed else Outcome.PASS,
            at=moment(at),
            day=optional_day(day),
            value=value and Decimal(value),
            voided=voided_in(number, count),
            withdrawn=bool(withdrawn),
            **dict(zip(_DETAILS, details, strict=True)),
        )

    return read


def days_tested(stored: StoredCampaign) -> list[date]:
    """The first and the last day of the trials that are not voided. Empty if there are none."""
    scope, day, timed = stored.scope, _TRIALS.day, case((_TRIALS.day.is_(None), tables.STATED_TIME))
    extremes = scope.select(tables.trials, func.min(day), func.max(day), func.min(timed), func.max(timed))
    first_day, last_day, first_at, last_at = scope.one(extremes.where(standing_count(scope) > 0))
    found = [*map(optional_day, (first_day, last_day)), *map(optional_moment, (first_at, last_at))]
    days = sorted(map(day_of, filter(None, found)))
    return days[:1] + days[-1:]


_NOTED_PASS = _TRIALS.note.is_not(None), _TRIALS.failed == 0


def full_record(stored: StoredCampaign, most_rows: int) -> FullRecord:
    scope, rows = stored.scope, trials_where(stored, most_rows + 1)
    complete, left_out, testers = len(rows) <= most_rows, 0, list[str]()
    if not complete:
        seen = scope.all(scope.select(tables.trials, _TRIALS.operator, _TRIALS.note.is_not(None)).distinct())
        testers, has_notes = sorted({operator for operator, _ in seen if operator}), any(noted for _, noted in seen)
        failed = trials_where(
            stored, None, tables.among_trials(scope.select(tables.failures, tables.failures.c.number))
        )
        noted = trials_where(stored, most_rows, *_NOTED_PASS) if has_notes else []
        if len(noted) == most_rows:
            left_out = scope.first(scope.select(tables.trials, func.count()).where(*_NOTED_PASS))[0] - most_rows
        rows = sorted([*failed, *noted], key=lambda row: row.trial)
    head = scope.latest(tables.audit)
    return FullRecord(
        trials=tuple(rows),
        complete=complete,
        notes_left_out=left_out,
        testers=tuple(testers),
        imports=import_records.records(scope),
        attachments=attachments.listed(stored),
        audit_entry=head.number,
        audit_digest=head.digest,
    )
