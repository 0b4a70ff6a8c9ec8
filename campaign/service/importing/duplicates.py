"""Finding which of an import's rows the campaign already has: by their ids, or else by what they say.

`rules.trials.identity` says when two trials are the same. This file only keeps count: each stored trial accounts for
one trial of a file, so five identical rows match five stored trials and no more.
"""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import compress, repeat
from operator import is_not
from pathlib import PurePath

from campaign.basics import times
from campaign.basics.dates import When
from campaign.basics.messages import Message
from campaign.basics.text import quoted
from campaign.intake.batches import OrderedBatch
from campaign.intake.columns.headers import choose_column
from campaign.intake.earlier_readings import EarlierReadings
from campaign.intake.sources import Source
from campaign.intake.spool import SpooledTrials
from campaign.rules.trials import identity, origins
from campaign.rules.trials.identity import Claim, Detail, Difference
from campaign.rules.trials.origins import PlaceInDay, WrittenTime
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.imports import imported_rows
from campaign.store.imports.imported_rows import ImportedTrials
from campaign.store.trials import trial_ids
from campaign.store.trials.trial_ids import TrialWithId

# Only its outcome and any value or time on test tell a pass under an id, so one claim serves a million with none.
_A_PASS = Claim(passes=1)

_ObjectAndId = tuple[int, str]
_SHORT_FILES_ROWS, _MOST_SPANS = 50_000, 4


class KnownIds:
    def __init__(self, stored: StoredCampaign, tick: int) -> None:
        self._stored, self._tick = stored, tick
        # Keyed by a hash of the object and the id, to keep a million of them within bounds.
        self._in_file: dict[int, Claim] = {}

    def known_rows(self, source: Source, batch: OrderedBatch, owners: Sequence[int]) -> Iterator[int]:
        """The places of the rows that repeat a trial. A row that gives a known id to another trial is refused."""
        if not any(batch.id):
            return
        on_record, widths = self._on_record(set(filter(None, batch.id))), self._padded_widths
        timed = self._stored.terms.timed
        for row, (owner, given) in enumerate(zip(owners, batch.id, strict=True)):
            if not (given and batch.count[row]):
                continue
            offered = _claim(batch, row, timed=timed) if batch.failed[row] or batch.value or timed else _A_PASS
            if trial := on_record.get((owner, given)):
                known = trial.claim() if trial.failed or trial.value or timed else _A_PASS
            elif widths and self._lost_its_zeros(on_record, owner, given, batch, row):
                yield row
                continue
            elif (key := hash((owner, given))) in self._in_file:
                known = self._in_file[key]
            else:
                self._in_file[key] = offered
                continue
            if known is not offered and (found := identity.difference_of_row(known, offered, self._tick)):
                raise source.error(_conflict(given, known, found), batch.line[row])
            yield row

    def next_file(self) -> None:
        """The last file's ids are on record by now."""
        self._in_file = {}

    @cached_property
    def _padded_widths(self) -> list[int]:
        return trial_ids.padded_id_widths(self._stored.scope)

    def _on_record(self, ids: set[str]) -> dict[_ObjectAndId, TrialWithId]:
        """The trials that have these ids, as they are or with leading zeros."""
        places = self._stored.by_series()
        padded = ([given.zfill(width) for given in ids if len(given) < width] for width in self._padded_widths)
        return {
            (places[trial.series][0].number, trial.id): trial
            for spellings in (list(ids), *padded)
            for trial in trial_ids.trials_with_ids(self._stored.scope, spellings)
        }

    def _lost_its_zeros(
        self, on_record: dict[_ObjectAndId, TrialWithId], owner: int, given: str, batch: OrderedBatch, row: int
    ) -> bool:
        padded = (on_record.get((owner, given.zfill(width))) for width in self._padded_widths)
        return any(
            identity.id_lost_its_zeros(trial.claim(), _claim(batch, row, timed=False)) for trial in padded if trial
        )


def _claim(batch: OrderedBatch, row: int, *, timed: bool) -> Claim:
    origin, when = origins.decode(batch.origin[row]), None
    if isinstance(origin, PlaceInDay) and batch.date_only and batch.date_only[row]:
        # The row's own time may have been moved within its day, to follow a fix.
        when = When(times.instant(times.moment(origin.midnight).replace(tzinfo=None)), date_only=True)
    elif isinstance(origin, PlaceInDay | WrittenTime):
        when = When(batch.at[row])
    return Claim(
        passes=0 if batch.failed[row] else batch.count[row],
        failures=batch.failed[row],
        serial=batch.serial[row] if batch.serial else None,
        when=when,
        origin=origin,
        value=batch.value[row] if batch.value else None,
        duration=batch.duration[row] if timed and batch.duration and not batch.reading else None,
        reading=batch.reading[row] if batch.reading else None,
        lot=batch.lot[row] if batch.lot else None,
    )


def _conflict(given: str, known: Claim, difference: Difference) -> Message:
    what = "a failure" if known.failures else "a pass"
    if difference is Difference.TIME and known.when:
        what += f" at another time ({times.local(times.moment(known.when.at))})"
    elif difference is Difference.SERIAL:
        what += f" with another serial ({quoted(known.serial)})" if known.serial else " with no serial"
    elif difference is Difference.LOT:
        what += f" of another lot ({quoted(known.lot)})"
    elif difference is Difference.VALUE:
        what += f" with the value {known.value}"
    elif difference is Difference.DURATION:
        what += " with another duration or reading"
    return Message(
        f"The id {quoted(given)} is already known as {what}, which conflicts with this row. If the row is the same "
        "trial, correct the row. If it is a different trial, give it a new id. To ignore all the ids, give ",
        choose_column("id", ""),
        ".",
    )


class _Unmatched:
    """How many stored trials of each fingerprint the current file has not yet matched."""

    def __init__(self) -> None:
        self.counts: dict[int, int] = {}
        # Arrays, because there may be a million.
        self._next_prints, self._next_counts = array("q"), array("q")

    def add(self, prints: Iterable[int], counts: Iterable[int]) -> None:
        unmatched = self.counts
        for fingerprint, count in zip(prints, counts, strict=True):
            if count:
                unmatched[fingerprint] = unmatched.get(fingerprint, 0) + count

    def match(self, prints: Sequence[int], new: list[int], rows: Iterable[int], more_files: bool) -> None:
        """Take from the `new` counts of these rows whatever stored trials account for."""
        unmatched = self.counts
        for row in rows:
            if new[row] and (available := unmatched.get(prints[row])):
                matched = min(new[row], available)
                unmatched[prints[row]] = available - matched
                new[row] -= matched
                if more_files:
                    self._next_prints.append(prints[row])
                    self._next_counts.append(matched)

    def add_for_next_file(self, prints: Iterable[int], counts: Iterable[int]) -> None:
        self._next_prints.extend(prints)
        self._next_counts.extend(counts)

    def next_file(self) -> None:
        self.add(self._next_prints, self._next_counts)
        self._next_prints, self._next_counts = array("q"), array("q")


class DuplicateFinder:
    """A finder of one import's duplicates. For each file, call `new_counts` with each batch, then `finish_file`."""

    def __init__(self, stored: StoredCampaign, files: Sequence[SpooledTrials]) -> None:
        self._details = tuple(detail for detail in Detail if any(detail in file.details for file in files))
        self._tick = identity.tick_of_files(any(file.has_seconds for file in files))
        self._last_file = files[-1]
        self._ids = KnownIds(stored, self._tick)
        # Kept apart, because a row with an unknown id is not a trial that has another.
        self._without_id, self._with_id = _Unmatched(), _Unmatched()
        self._stored_detail_sets: set[tuple[Detail, ...]] = set()
        self._new_failures_as_passes = array("q")
        self._told_apart: set[SpooledTrials] = set()
        self._may_have_gained_details = True
        self._earlier = {
            file: EarlierReadings(file)
            for file in files
            if file.findings.extra_roles
            and imported_rows.was_imported(stored.scope, PurePath(file.source.name).name, file.findings.digest)
        }

        owners = {number: item.number for number, (item, _) in stored.by_series().items()}
        for trials in self._candidates(stored, files):
            prints = list(
                identity.fingerprints(map(owners.__getitem__, trials.series), trials, self._details, self._tick)
            )
            for unmatched, counts in self._by_id(trials.external_id, trials.count):
                unmatched.add(prints, counts)
            self._stored_detail_sets |= self._detail_sets(trials)

    def _candidates(self, stored: StoredCampaign, files: Sequence[SpooledTrials]) -> Iterable[ImportedTrials]:
        """The stored trials that a row could repeat. Short files are spared the reading of a long record."""
        with_ids = not all(file.has_ids for file in files)
        if self._earlier or sum(file.findings.account.rows for file in files) > _SHORT_FILES_ROWS:
            return imported_rows.imported_trials(stored.scope, with_ids=with_ids)
        series = {one.number for file in files for name in file.objects for one in stored.find(name).series}
        codes = (code for file in files for batch in file.batches() for code in batch.origin)
        spans = origins.spans_around(codes, _MOST_SPANS)
        return imported_rows.imported_trials(stored.scope, with_ids=with_ids, series=series, spans=spans)

    def match_every_detail(self, file: SpooledTrials) -> None:
        """For a file that is known to be no earlier one with a column added."""
        self._told_apart.add(file)
        self._earlier.pop(file, None)

    def must_see(self, file: SpooledTrials) -> bool:
        """If not, all of the file's rows are new, and no later file can repeat them."""
        return self._any_stored() or file.has_ids or file is not self._last_file

    def new_counts(self, file: SpooledTrials, batch: OrderedBatch, owners: Sequence[int]) -> list[int]:
        """How many of each row's trials are new. `owners` has the number of each row's object."""
        new, more_files = list(batch.count), file is not self._last_file
        for row in self._ids.known_rows(file.source, batch, owners):
            new[row] = 0
        self._may_have_gained_details = file not in self._told_apart
        if self._any_stored():
            self._match_fingerprints(batch, owners, new, more_files)
            if batch.reading:
                # Earlier releases stored a meter's rises, and not its readings.
                self._match_fingerprints(replace(batch, reading=[]), owners, new, more_files)
            if once := file.findings.once_failures:
                failed = [int(was or origin in once) for was, origin in zip(batch.failed, batch.origin, strict=True)]
                self._match_fingerprints(replace(batch, failed=failed), owners, new, more_files)
            for earlier in self._earlier[file].of(batch) if file in self._earlier else ():
                self._match_fingerprints(earlier, owners, new, more_files)
            self._note_new_failures(batch, owners, new)
        if more_files:
            prints = list(identity.fingerprints(owners, batch, self._details, self._tick))
            for unmatched, counts in self._by_id(batch.id, new):
                unmatched.add_for_next_file(prints, counts)
        return new

    def finish_file(self) -> int:
        """Return how many of the file's new failures are like a stored pass that the file does not have."""
        replaced_passes = sum(bool(self._without_id.counts.get(key)) for key in self._new_failures_as_passes)
        self._new_failures_as_passes = array("q")
        self._without_id.next_file()
        self._with_id.next_file()
        self._ids.next_file()
        return replaced_passes

    def _any_stored(self) -> bool:
        return bool(self._without_id.counts or self._with_id.counts)

    def _match_fingerprints(self, batch: OrderedBatch, owners: Sequence[int], new: list[int], more_files: bool) -> None:
        # A log may gain a column or have gaps filled, so try all details first, and then each set that is on record.
        fewer_details = sorted(self._stored_detail_sets - {self._details}, key=len, reverse=True)
        for details in [self._details, *(fewer_details if self._may_have_gained_details else ())]:
            if not any(new):
                return
            prints, rows = list(identity.fingerprints(owners, batch, details, self._tick)), range(len(new))
            self._without_id.match(prints, new, rows, more_files)
            if self._with_id.counts:
                self._with_id.match(prints, new, [row for row in rows if not (batch.id and batch.id[row])], more_files)

    def _note_new_failures(self, batch: OrderedBatch, owners: Sequence[int], new: list[int]) -> None:
        if any(compress(new, batch.failed)):
            as_passes = identity.fingerprints(owners, replace(batch, failed=[0] * len(new)), self._details, self._tick)
            self._new_failures_as_passes.extend(compress(as_passes, map(min, new, batch.failed)))

    def _by_id(self, ids: Sequence[str | None], counts: Sequence[int]) -> Iterator[tuple[_Unmatched, Sequence[int]]]:
        """Share the rows' counts between the trials with no id and those with one."""
        if not any(ids):
            yield self._without_id, counts
            return
        yield self._without_id, [0 if given else count for given, count in zip(ids, counts, strict=True)]
        yield self._with_id, [count if given else 0 for given, count in zip(ids, counts, strict=True)]

    def _detail_sets(self, trials: ImportedTrials) -> set[tuple[Detail, ...]]:
        """Each combination of details that some of these trials have filled in."""
        filled = (map(is_not, detail.column(trials), repeat(None)) for detail in self._details)
        return {tuple(compress(self._details, flags)) for flags in set(zip(*filled, strict=True))}
