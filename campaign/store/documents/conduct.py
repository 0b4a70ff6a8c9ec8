"""Reading how a campaign was run, for its qualifications. These queries may read every trial."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from sqlalchemy import case, func

from campaign.basics import times
from campaign.rules.certificates.earlier_campaigns import earlier_failures
from campaign.rules.certificates.qualifications import Backdated, Conduct, Explanations, RepeatedUnit
from campaign.rules.certificates.unread_columns import still_unread
from campaign.rules.trials.lots import LotResult, lot_key, results_by_lot
from campaign.rules.trials.units import repeats_among, unit_key, unit_keys
from campaign.store import tables
from campaign.store.campaigns import requirements
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.documents.approvals import approvals
from campaign.store.documents.earlier_campaigns import Systems
from campaign.store.imports import import_records
from campaign.store.scope import own_rows
from campaign.store.trials import corrections, history_queries, trial_rows
from campaign.store.trials.attachments import observations_by_trial

_TRIALS = tables.trials.c
_ZONES_APART = 2 * times.DAY
_SERIALS = own_rows(
    tables.trials, func.aggregate_strings(_TRIALS.serial, "\n"), func.count(), func.sum(_TRIALS["count"])
).where(_TRIALS.serial.is_not(None))


def conduct_of(stored: StoredCampaign) -> Conduct:
    weighs_values = stored.rule.weighs_values
    attempts = Systems(stored.scope.connection).attempts(stored.scope)
    declared_at = requirements.declared_at(stored.scope)
    units, with_serial, repeated = _all_distinct(stored) or _units(stored)
    accounts = import_records.standing_accounts(stored.scope)
    return Conduct(
        declared_at=times.moment(declared_at),
        trials_before_plan=_trials_before(stored, declared_at),
        backdated=tuple(_backdated(stored)),
        units=units,
        without_serial=sum(series.tally.trials for _, series in stored.by_series().values()) - with_serial,
        repeated_units=repeated,
        voided_values=corrections.voided_values(stored.scope) if weighs_values else 0,
        earlier_campaigns=tuple(earlier_failures(*attempts, times.now())) if attempts else (),
        approvals=approvals(stored),
        undated_failures=_undated_failures(stored) if stored.terms.allows_failures else 0,
        unread_columns=tuple(still_unread(accounts)),
        imported=tuple(account for _, account in accounts),
        on_test={
            item.name: [trial_rows.units_of(stored, series) for series in item.series]
            for item in stored.objects.values()
            if stored.terms.timed
        },
        lots=tuple(_lots(stored)) if trial_rows.has_lots(stored) else (),
        explanations=_explanations(stored),
    )


def _explanations(stored: StoredCampaign) -> Explanations:
    """What the record says of the closed series that count as a first attempt."""
    closed = (item.series[:-1] if item.in_system else item.series for item in stored.objects.values())
    if not (given_up := {series.number for own in closed for series in own if stored.rule.is_retest(series.tally)}):
        return Explanations()
    scope, failures, closing = stored.scope, tables.failures.c, history_queries.closing_fixes(stored)
    fixes, observed = (
        [closing[number] for number in sorted(given_up) if number in closing],
        observations_by_trial(scope),
    )
    standing = scope.select(tables.failures, failures.number, failures.series, failures.cause)
    causes = [
        cause
        for trial, series, logged in scope.all(standing.where(corrections.failure_stands(scope)).order_by("number"))
        if series in given_up
        for cause in (logged, *(item.cause for item in observed.get(trial, ())))
    ]
    causes += [fix.cause for fix in fixes]
    return Explanations(tuple(filter(None, causes)), tuple(fix.action for fix in fixes))


def _lots(stored: StoredCampaign) -> Iterator[LotResult]:
    for item, series in stored.by_series().values():
        rows = trial_rows.rows_by_lot(stored, series)
        yield from results_by_lot(item.name, series.ordinal, rows, series.tally, stored.terms.timing)


def _undated_failures(stored: StoredCampaign) -> int:
    """The failures that stand of the imports in which a file with no dates had some."""
    scope, failures = stored.scope, tables.failures.c
    if not any(series.tally.failures for _, series in stored.by_series().values()):
        return 0
    accounts = ((item.entry, item.record.account) for item in import_records.stored_imports(scope))
    undated = {entry for entry, account in accounts if account and account.failures and not account.first_at}
    query = scope.select(tables.failures, failures.entry).where(corrections.failure_stands(scope))
    return sum(entry in undated for (entry,) in scope.all(query)) if undated else 0


def _trials_before(stored: StoredCampaign, declared_at: int) -> int:
    """Those that are dated before that day. A date with no time may have been entered in another zone."""
    scope, found, limit = stored.scope, 0, times.start_of_day(declared_at)
    is_earlier = case(
        (_TRIALS.day.is_(None), limit > tables.STATED_TIME), else_=_TRIALS.day < times.local_day(times.moment(limit))
    )
    for _, series in stored.by_series().values():
        if series.last_at is not None and series.last_at < limit - _ZONES_APART:
            found += series.tally.trials
        elif series.first_at is not None and series.first_at < limit + _ZONES_APART:
            query = scope.select(tables.trials, func.sum(corrections.standing_count(scope)))
            found += int(scope.first(query.where(is_earlier, trial_rows.in_series(scope, series.number)))[0] or 0)
    return found


def _backdated(stored: StoredCampaign) -> Iterator[Backdated]:
    scope, places = stored.scope, stored.by_series()
    if not any(series.fixed_at is not None or series.tally.reported_failures for _, series in places.values()):
        return
    if not (events := _failures_and_fixes(stored)):
        return
    # Trials are numbered in order of entry, so this looks back from the last one and no further than it must.
    first_event = min(entry for own in events.values() for entry in own)
    earlier = scope.select(tables.trials, _TRIALS.number).where(_TRIALS.entry <= first_event)
    (last_earlier,) = scope.first(earlier.order_by(_TRIALS.number.desc())) or (0,)
    standing, earliest = corrections.standing_count(scope), func.min(tables.STATED_TIME)
    writes = scope.select(tables.trials, _TRIALS.entry, _TRIALS.series, earliest).where(_TRIALS.number > last_earlier)
    dated = scope.select(tables.trials, func.min(_TRIALS.number), func.sum(standing), earliest, func.min(_TRIALS.day))
    for entry, series, first_at in sorted(map(tuple, scope.all(writes.group_by(_TRIALS.entry, _TRIALS.series)))):
        item, _ = places[series]
        latest = max((at for written, at in events[item.number].items() if written < entry), default=first_at)
        if first_at < latest:
            own = dated.where(
                standing > 0, trial_rows.in_series(scope, series), _TRIALS.entry == entry, latest > tables.STATED_TIME
            )
            first_trial, trials, at, day = scope.first(own)
            if trials:
                when = times.optional_day(day) or times.moment(at)
                yield Backdated(item.name, first_trial, int(trials), when, times.moment(scope.written_at(entry)))


def _failures_and_fixes(stored: StoredCampaign) -> dict[int, dict[int, int]]:
    """For each object, the latest time of a failure or a fix in each write that has one."""
    scope, places, failures, series = stored.scope, stored.by_series(), tables.failures.c, tables.series.c
    failed = scope.select(tables.failures, failures.series, failures.entry, failures.at)
    fixed = scope.select(tables.series, series.number, series.entry, series.fixed_at)
    events: dict[int, dict[int, int]] = defaultdict(dict)
    for query in (failed.where(corrections.failure_stands(scope)), fixed.where(series.fixed_at.is_not(None))):
        for number, entry, at in scope.all(query):
            own = events[places[number][0].number]
            own[entry] = max(at, own.get(entry, at))
    return events


def _all_distinct(stored: StoredCampaign) -> tuple[int, int, tuple[RepeatedUnit, ...]] | None:
    """What `_units` gives, if nothing is voided and no serial comes twice. It is five times as quick."""
    if corrections.has_voids(stored.scope):
        return None
    serials, rows, trials = stored.scope.one(_SERIALS)
    if not rows:
        return 0, 0, ()
    keys = unit_keys(serials)
    return (rows, rows, ()) if rows == trials == len(keys) == len(set(keys)) else None


def _units(stored: StoredCampaign) -> tuple[int, int, tuple[RepeatedUnit, ...]]:
    """The distinct units, the trials that have a serial, and the units that a current series has more than once.

    Lots are often each numbered from 1, so a serial in another lot is another unit, unless the rule goes by serial.
    """
    scope, standing = stored.scope, corrections.standing_count(stored.scope)
    first_lots: dict[str, tuple[str, ...]] = {}
    current = {item.series[-1].number: item.name for item in stored.objects.values() if item.in_system}
    spellings: dict[tuple[str, object], str] = {}
    counting: Counter[tuple[int, str]] = Counter()
    with_serial = 0
    query = scope.select(tables.trials, _TRIALS.series, _TRIALS.serial, _TRIALS.lot, _TRIALS.failed, standing)
    for batch in scope.batches(query.where(_TRIALS.serial.is_not(None), standing > 0).order_by(_TRIALS.number)):
        for series, serial, lot, failed, trials in batch:
            with_serial += trials
            unit, own_lot = unit_key(serial), None if stored.terms.tracks_units else lot_key(lot)
            if own_lot is None or first_lots.setdefault(unit, own_lot) == own_lot:
                spelling = spellings.setdefault((unit, None), serial)
            else:
                spelling = spellings.setdefault((unit, own_lot), f"{serial} of lot {lot}")
            if series in current:
                counts_once = stored.terms.fresh_units and not failed
                repeats = repeats_among(trials, not counting[series, spelling]) if counts_once else 0
                counting[series, spelling] += trials - repeats
    repeated = (RepeatedUnit(current[series], serial, int(n)) for (series, serial), n in counting.items() if n > 1)
    return len(spellings), int(with_serial), tuple(repeated)
