"""The fixes that one file brings."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple

from campaign.basics import times
from campaign.basics.messages import Message, UseCase
from campaign.basics.text import quoted
from campaign.intake.batches import OrderedBatch
from campaign.intake.spool import SpooledTrials
from campaign.rules.trials.order import Timeline
from campaign.store.campaigns import writes
from campaign.store.campaigns.stored import StoredObject
from campaign.store.imports import import_records, imported_rows
from campaign.store.imports.imported_rows import StoredFix
from campaign.store.ledger.entries import Entry


class _Fix(NamedTuple):
    """A fix follows the row at `position` among those with the time `at`."""

    at: int
    position: int
    action: str
    line: int
    day: str | None


class FileFixes:
    """One file's fixes. `collect` from each batch, then `open_series`. `items` are its objects, in its order."""

    def __init__(self, entry: Entry, file: SpooledTrials, items: list[StoredObject], after_failure: str | None) -> None:
        self._entry, self._file, self._items, self._after_failure = entry, file, items, after_failure
        self._by_place: dict[int, list[_Fix]] = defaultdict(list)
        # For each object and time, the positions of the rows whose fix a voided import had recorded.
        self._kept: dict[tuple[int, int], list[int]] = {}
        self.expected = bool(after_failure or file.has_fixes)

    def collect(self, start: int, batch: OrderedBatch, new: Sequence[int]) -> None:
        """`start` is the position of the batch's first row, and `new` has each row's new trials."""
        if not (self._after_failure or batch.fix):
            return
        days = batch.days()
        for row, failed in enumerate(batch.failed):
            stated = batch.fix[row] if batch.fix else None
            if action := stated or (self._after_failure if failed else None):
                place = batch.object[row]
                fix = _Fix(batch.at[row], start + row, action, batch.line[row], days[row] if days else None)
                if not (self._keep_fix(place, fix) if new[row] else self._claim_stored_fix(place, fix, bool(failed))):
                    self._by_place[place].append(fix)

    def open_series(self, timelines: Sequence[Timeline]) -> list[str]:
        """Record the fixes, and return their texts."""
        for place, fixes in self._by_place.items():
            fixes.sort()
            last = timelines[place].last(fixes[0].at)
            if last > fixes[0].at:
                problem = (
                    f"This row's fix is dated before the latest record of {quoted(self._items[place].name)}, at "
                    f"{times.local(times.moment(last))}. Import older files first, or record the fix with "
                )
                raise self._file.source.error(Message(problem, UseCase("record_fix"), "."), fixes[0].line)
        opened = [
            writes.NewFix(self._items[place], fix.at, fix.day, fix.action)
            for place, fixes in self._by_place.items()
            for fix in fixes
        ]
        writes.open_series(self._entry, opened)
        return [fix.action for fix in opened]

    def count_before(self, place: int, at: int, position: int) -> int:
        """How many of the file's fixes of this object come before a row.

        A timeline puts a row after the stored fixes of its very time, so those that the file has later are taken off.
        """
        kept = self._kept.get((place, at), ())
        return bisect_left(self._by_place.get(place, ()), (at, position)) - (len(kept) - bisect_left(kept, position))

    def time_of_undated(self, place: int, usual: int) -> int:
        """Rows with no time go last, unless they must go back around the fixes of their file's voided import."""
        return self._undated_times.get(self._items[place].number, usual)

    @cached_property
    def _undated_times(self) -> dict[int, int]:
        if not self.expected or self._file.earliest is not None:
            return {}
        scope, name = self._entry.scope, PurePath(self._file.source.name).name
        redone = imported_rows.voided_since_last_import(scope, name, self._file.findings.digest)
        return {item: fix.at for item, fixes in self._unclaimed.items() for fix in fixes if fix.entry in redone}

    @cached_property
    def _voided_entries(self) -> set[int]:
        return set(import_records.void_reasons(self._entry.scope))

    def _keep_fix(self, place: int, fix: _Fix) -> bool:
        """Whether a voided import left the fix of this new row on record.

        One that is dated earlier will not do, since trials from before the fix would count as coming after it.
        """
        on_record = self._unclaimed[self._items[place].number] if self._voided_entries else []
        for index, stored in enumerate(on_record):
            if stored.entry in self._voided_entries and stored.action == fix.action and stored.at >= fix.at:
                del on_record[index]
                if stored.at == fix.at:
                    self._kept.setdefault((place, fix.at), []).append(fix.position)
                return True
        return False

    @cached_property
    def _unclaimed(self) -> dict[int, list[StoredFix]]:
        return imported_rows.fixes_by_object(self._entry.scope)

    def _claim_stored_fix(self, place: int, fix: _Fix, after_failure: bool) -> bool:
        """Whether the fix of a row that is not new is on record. It may have been added to the row since."""
        on_record, undated = self._unclaimed[self._items[place].number], self._file.earliest is None
        for index, stored in enumerate(on_record):
            # A day's slack allows for a file that was first read in another time zone.
            same = stored.action == fix.action and (undated or stored.at >= fix.at - times.DAY)
            if same or (after_failure and (undated or stored.at >= fix.at)):
                del on_record[index]
                return True
        return False
