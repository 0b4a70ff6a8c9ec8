"""Merging one file's trials into a campaign: which rows are new, and which series each belongs to."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import compress, repeat

from campaign.basics import times
from campaign.basics.dates import When
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message
from campaign.basics.text import name_key
from campaign.intake.batches import OrderedBatch
from campaign.intake.columns.headers import choose_column
from campaign.intake.spool import SpooledTrials
from campaign.rules.records.series import NOTHING
from campaign.rules.trials import units
from campaign.rules.trials.lots import lot_key
from campaign.service.importing.duplicates import DuplicateFinder
from campaign.service.importing.fixes import FileFixes
from campaign.service.importing.summary import Merged
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.ledger.entries import Entry
from campaign.store.trials import trial_rows
from campaign.store.trials.writing import NewTrials, TrialWriter, failure_times

_LONG_AGO = -(2**62)


class Merge:
    """A merge of a file in two passes: `survey` finds the new rows and fixes, and `store` writes them unsorted."""

    def __init__(
        self,
        stored: StoredCampaign,
        entry: Entry,
        writer: TrialWriter,
        file: SpooledTrials,
        fixed_after_failure: str | None,
        *,
        again: bool,
        more_files: bool,
        order_vouched: bool,
    ) -> None:
        self._again, self._more_files = again, more_files
        self._stored, self._file = stored, file
        self._writer, self._order_unknown = writer, file.findings.has_summary_rows and not order_vouched
        self._items = [stored.objects[name_key(name)] for name in file.objects]
        failures = failure_times(stored.scope) if file.has_bare_dates else {}
        self._timelines = [item.timeline(failures.get(item.number, [])) for item in self._items]
        self._now = times.now()
        # For each batch, the new trials in each row, or None if all are new.
        self._new_counts: list[list[int] | None] = []
        self._fixes = FileFixes(entry, file, self._items, fixed_after_failure)
        # For each object's unit, the most that its meter has shown up to each series.
        self._highest: dict[tuple[int, str | None], dict[int, Decimal]] = {}
        self.merged = Merged()

    def survey(self, finder: DuplicateFinder) -> None:
        compare, numbers = finder.must_see(self._file), [item.number for item in self._items]
        if not (compare or self._fixes.expected):
            return
        for start, batch in self._timed_batches():
            new = batch.count
            if compare:
                new = finder.new_counts(self._file, batch, list(map(numbers.__getitem__, batch.object)))
            self._new_counts.append(None if new == batch.count else new)
            if not self._again:
                self.merged.duplicates += sum(batch.count) - sum(new)
                self.merged.duplicate_failures += sum(batch.failed) - sum(compress(new, batch.failed))
            self._fixes.collect(start, batch, batch.count if self._again else new)
        replaced_passes = finder.finish_file()
        self.merged.replaced_passes = replaced_passes if self.merged.duplicates else 0

    def store(self, on_rows: Callable[[int], None]) -> None:
        self.merged.fixes = self._fixes.open_series(self._timelines)
        failing_together = self._times_of_failures() if self._order_unknown else set()
        for (start, batch), new in zip(self._timed_batches(), self._new_counts or repeat(None), strict=False):
            if self._stored.terms.asks_more_than_outcome:
                self._admit_passes(batch)
            if new is None or self._again or any(new):
                trials = self._new_trials(start, batch, new)
                self._admit_readings(batch.line, trials)
                self.merged.backdated += self._count_backdated(batch.object, trials)
                self._write(trials.without_empty_rows(), failing_together)
            on_rows(len(batch.line))

    def _times_of_failures(self) -> set[tuple[int, int]]:
        """The series and time of each of the file's failures."""
        failing = ((start, batch) for start, batch in self._timed_batches() if any(batch.failed))
        return {
            place
            for start, batch in failing
            for place in compress(zip(self._series_of(start, batch), batch.at, strict=True), batch.failed)
        }

    def _admit_passes(self, batch: OrderedBatch) -> None:
        serials, lots, values = (column or repeat(None) for column in (batch.serial, batch.lot, batch.value))
        durations = batch.duration or repeat(None)
        rows = zip(batch.line, batch.count, batch.failed, serials, lots, durations, values, strict=False)
        for line, count, failed, serial, lot, duration, value in rows:
            if count and not failed:
                number = None if value is None else Decimal(value)
                try:
                    self._stored.terms.admit_pass(
                        value=number, duration=duration, serial=serial, has_lot=bool(lot_key(lot))
                    )
                except InvalidInputError as error:
                    raise self._file.source.error(self._for_a_file(error), line) from None

    def _admit_readings(self, lines: list[int], trials: NewTrials) -> None:
        serials, places = trials.serial or repeat(None), self._stored.by_series() if trials.reading else {}
        rows = zip(lines, trials.series, trials.count, trials.failed, serials, trials.reading, strict=False)
        for line, series, count, failed, serial, given in rows:
            if not count or (reading := trial_rows.exact_duration(given)) is None:
                continue
            (item, own), unit = places[series], serial and units.unit_key(serial)
            shown = self._highest.setdefault((item.number, unit), {})
            if own.ordinal not in shown:
                shown[own.ordinal] = (
                    trial_rows.highest_reading(self._stored.scope, item.series[: own.ordinal], serial) or NOTHING
                )
            highest = max(most for ordinal, most in shown.items() if ordinal <= own.ordinal)
            try:
                if not failed:
                    units.refuse_falling(reading, highest, serial)
            except InvalidInputError as error:
                raise self._file.source.error(error.message, line) from None
            shown[own.ordinal] = max(reading, highest)

    def _for_a_file(self, error: InvalidInputError) -> str:
        """What a pass lacks is given by a column here."""
        if not error.settings:
            return error.message
        role, unit = error.settings[0], self._stored.terms.measured_in
        lacking = (
            f"In this campaign a pass needs its {role}{f' in {unit}' if unit and role in ('value', 'duration') else ''}"
        )
        if self._file.findings.account.format != "table":
            return f"{lacking}, which this report does not give. Import a table that gives it."
        return Message(lacking, ". Fill it in, or name its column with ", choose_column(role), ".")

    def _new_trials(self, start: int, batch: OrderedBatch, new: list[int] | None) -> NewTrials:
        trials = NewTrials(
            series=self._series_of(start, batch),
            at=batch.at,
            day=batch.days(),
            count=batch.count,
            failed=batch.failed,
            serial=batch.serial,
            lot=batch.lot,
            operator=batch.operator,
            note=batch.note,
            duration=() if batch.reading else batch.duration,
            reading=batch.reading,
            value=batch.value,
            mode=batch.mode,
            cause=batch.cause,
            external_id=batch.id,
            origin=batch.origin,
        )
        if new is not None and self._again:
            # A row taken in a second time is not the source's row, so it must not match that row later.
            trials.origin = [origin if fresh else None for origin, fresh in zip(batch.origin, new, strict=True)]
            trials.external_id = [given if fresh else None for given, fresh in zip(batch.id, new, strict=False)]
        elif new is not None:
            trials.count = new
        return trials

    def _write(self, trials: NewTrials, failing_together: set[tuple[int, int]]) -> None:
        if not trials.count:
            return
        self._writer.add(trials, failing_together)
        self.merged.failures_first |= bool(failing_together)
        self.merged.imported += sum(trials.count)
        self.merged.failures += sum(trials.failed)
        self.merged.series.update(trials.series)
        if self._more_files:
            self._note_last_times(trials)

    def _timed_batches(self) -> Iterator[tuple[int, OrderedBatch]]:
        """Each batch with its first row's position, and with the times that the rules give its rows."""
        start, latest = 0, dict[int, int]()
        last = [self._fixes.time_of_undated(place, own.last(self._now)) for place, own in enumerate(self._timelines)]
        for batch in self._file.batches():
            self._stored.scope.stay_awake()
            if not batch.at:
                batch.at = list(map(last.__getitem__, batch.object))
            elif self._file.has_bare_dates:
                self._place_bare_dates(batch, latest)
            yield start, batch
            start += len(batch.line)

    def _place_bare_dates(self, batch: OrderedBatch, latest: dict[int, int]) -> None:
        """`latest` holds the time of each object's previous row, which a bare date on the same day follows."""
        ats, date_only = batch.at, batch.date_only
        for row, place in enumerate(batch.object):
            if date_only and date_only[row]:
                day, timeline = ats[row], self._timelines[place]
                if timeline.fixes or timeline.failures:
                    ats[row] = timeline.trial_time(When(day, True), bool(batch.failed[row]), self._now)
                if place in latest and ats[row] < latest[place] < times.end_of_day(day):
                    ats[row] = latest[place]
            latest[place] = ats[row]

    def _series_of(self, start: int, batch: OrderedBatch) -> list[int]:
        if all(len(item.series) == 1 for item in self._items):
            return list(map([item.series[0].number for item in self._items].__getitem__, batch.object))
        found = []
        for position, (place, at) in enumerate(zip(batch.object, batch.at, strict=True), start):
            index = self._timelines[place].series_at(at) + self._fixes.count_before(place, at, position)
            found.append(self._items[place].series[index].number)
        return found

    def _note_last_times(self, trials: NewTrials) -> None:
        """The next file needs these now, and the full recount comes only after the last."""
        places = self._stored.by_series()
        for number, at in zip(trials.series, trials.at, strict=True):
            series = places[number][1]
            series.last_at = at if series.last_at is None else max(series.last_at, at)

    def _count_backdated(self, places: list[int], trials: NewTrials) -> int:
        ends = [timeline.last(_LONG_AGO) for timeline in self._timelines]
        if max(ends) <= min(trials.at):
            return 0
        return sum(count for place, at, count in zip(places, trials.at, trials.count, strict=True) if at < ends[place])
