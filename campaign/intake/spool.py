"""The trials read from one file, parked on disk until the whole file is known to be sound."""

import marshal
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from itertools import compress, repeat
from typing import IO, NamedTuple, cast

from campaign.basics import times
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import clean_name, name_key
from campaign.intake.batches import Findings, OrderedBatch, TrialBatch
from campaign.intake.doubts import Answer
from campaign.intake.sources import Source
from campaign.rules.trials import origins
from campaign.rules.trials.identity import Detail
from campaign.rules.trials.origins import OriginCode, PlaceInDay, PlaceInFile, UndatedPass

_UNDATED_PASS = origins.encode(UndatedPass())


@contextmanager
def spool_file() -> Iterator[IO[bytes]]:
    spool = tempfile.TemporaryFile()  # noqa: SIM115
    try:
        yield spool
    finally:
        # Closing repeats a write that the disk refused, and that error would hide the first.
        with suppress(OSError):
            spool.close()


class _RowTime(NamedTuple):
    at: int
    origin: OriginCode | None
    date_only: bool


class SpooledTrials:
    """A file's trials, set aside. `add` each batch, `settle_order`, and then read `batches` as often as need be.

    `objects` lists the names met. `earliest` and `latest` are None if no row has a time. `details` and the `has_` flags
    say what any of the rows have.
    """

    def __init__(self, source: Source, findings: Findings, spool: IO[bytes]) -> None:
        self.source, self.findings = source, findings
        self.objects: list[str] = []
        self.earliest: int | None = None
        self.latest: int | None = None
        self._bare_dates: set[int | None] = set()
        self.details: set[Detail] = set()
        self.has_ids = self.has_fixes = self.has_bare_dates = self.has_seconds = False
        self._spool = spool
        self._extents: list[tuple[int, int]] = []
        self._places: dict[str, int] = {}
        self._places_by_key: dict[str, int] = {}
        self._new_places: list[int] = []
        self.first_time: _RowTime | None = None
        self._previous_time: _RowTime | None = None
        self._borrowed_times = 0
        self._order = RowOrder()
        self._reversed = False

    def add(self, batch: TrialBatch) -> None:
        if not batch.line:
            return
        places = self._places_of_objects(batch)
        if batch.at:
            self._borrow_times(batch)
            self._check_times(batch)
            self._order.observe(batch, places)
        self._note_columns(batch)
        # Later versions of marshal look for repeated values, which takes longer.
        packed = marshal.dumps(vars(batch) | {"object": places}, 2)
        self._extents.append((self._spool.seek(0, 2), len(packed)))
        self._spool.write(packed)
        self._spool.flush()

    def settle_order(self, newest_first: bool | None) -> None:
        """With None, the rows' own times decide."""
        self._reversed = self._order.newest_first(self.source) if newest_first is None else newest_first
        notes = self.findings.account.notes
        if self._reversed:
            notes.append(
                "The file lists the newest rows first, so rows with the same time were read from the bottom up."
            )
        if (line := self._order.first_stray_line()) is not None:
            notes.append(
                f"Rows are out of order from line {line}, and were sorted by their times. Check that no time is "
                "mistyped: a wrong time can move a failure before a fix, or after the required trials."
            )
        if self._borrowed_times and self.earliest is not None:
            notes.append(
                f"Rows that had no date and were given the date of a neighbouring row: {self._borrowed_times:,}."
            )

    def day_at(self, at: int | None) -> date | None:
        """The date that a row gave with no time, if `at` stands for one."""
        return times.day_of(times.moment(at)) if at is not None and at in self._bare_dates else None

    def respell(self, spelling: Callable[[str], str]) -> None:
        """Rename the objects, once, after the last batch. Those that get the same name become one."""
        names = list(map(spelling, self.objects))
        places = {name: place for place, name in enumerate(dict.fromkeys(names))}
        if len(places) < len(names):
            self._new_places = list(map(places.__getitem__, names))
        self.objects = list(places)

    def batches(self) -> Iterator[OrderedBatch]:
        """Oldest first, as far as the file has an order."""
        first, placer = self.first_time, OriginPlacer(self.first_time)
        for start, size in reversed(self._extents) if self._reversed else self._extents:
            self._spool.seek(start)
            columns = marshal.loads(self._spool.read(size))
            rows = columns.pop("row")
            if self._reversed and rows:
                order = sorted(range(len(rows)), key=rows.__getitem__, reverse=True)
                columns = {name: values and list(map(values.__getitem__, order)) for name, values in columns.items()}
            elif self._reversed:
                columns = {name: values[::-1] for name, values in columns.items()}
            if self._new_places:
                columns["object"] = list(map(self._new_places.__getitem__, columns["object"]))
            ats, stated = columns.pop("at"), columns.pop("origin") or [None] * len(columns["line"])
            batch = OrderedBatch(**columns, at=[], origin=[])
            if first and None in ats:
                batch.at = [first.at if at is None else at for at in ats]
                batch.date_only = [
                    first.date_only if at is None else bare for at, bare in zip(ats, batch.date_only, strict=True)
                ]
            elif first:
                batch.at = ats
            batch.origin = placer.completed(batch, stated)
            yield batch

    def _places_of_objects(self, batch: TrialBatch) -> list[int]:
        for name in dict.fromkeys(batch.object):
            if name not in self._places:
                try:
                    cleaned = clean_name(name, "object")
                except InvalidInputError as error:
                    raise self.source.error(error.message, batch.line[batch.object.index(name)]) from None
                self._places[name] = self._places_by_key.setdefault(name_key(name), len(self.objects))
                if self._places[name] == len(self.objects):
                    self.objects.append(cleaned)
        return list(map(self._places.__getitem__, batch.object))

    def _borrow_times(self, batch: TrialBatch) -> None:
        """An empty date takes the one above it. Those at the very top wait for the first."""
        has_gaps = None in batch.at
        if has_gaps and not batch.date_only:
            batch.date_only = [False] * len(batch.at)
        for index in range(len(batch.at)) if has_gaps else (0, -1):
            if (at := batch.at[index]) is not None:
                self._previous_time = _RowTime(
                    at, batch.origin[index], bool(batch.date_only and batch.date_only[index])
                )
                self.first_time = self.first_time or self._previous_time
                continue
            self._borrowed_times += 1
            if above := self._previous_time:
                batch.at[index], batch.date_only[index] = above.at, above.date_only
                batch.origin[index] = batch.origin[index] or (above.origin if batch.failed[index] else _UNDATED_PASS)

    def _check_times(self, batch: TrialBatch) -> None:
        if not (known := [at for at in batch.at if at is not None]):
            return
        if max(known) > times.now() + times.DAY:
            problem = "The date is more than a day in the future. Check the date, and the order of day and month ("
            line = batch.line[batch.at.index(max(known))]
            raise self.source.error(Message(problem, Setting("date_order"), ")."), line)
        self._bare_dates.update(compress(batch.at, batch.date_only))
        self.earliest = min(known if self.earliest is None else [*known, self.earliest])
        self.latest = max(known if self.latest is None else [*known, self.latest])

    def _note_columns(self, batch: TrialBatch) -> None:
        self.details.update(detail for detail in Detail if detail.column(batch))
        self.has_ids |= bool(batch.id)
        self.has_fixes |= bool(batch.fix)
        self.has_bare_dates |= bool(batch.date_only)
        self.has_seconds = self.has_seconds or origins.any_has_seconds(batch.origin)


class OriginPlacer:
    """A counter of each object's trials from batch to batch, which gives an origin to each row with no time of day."""

    def __init__(self, first_time: _RowTime | None) -> None:
        self._first_time = first_time
        self._trials_in_file: Counter[int] = Counter()
        self._trials_in_day: dict[int, tuple[int, int]] = {}

    def completed(self, batch: OrderedBatch, stated: list[OriginCode | None]) -> list[OriginCode]:
        if self._first_time:
            self._place_in_days(batch, stated)
        if None not in stated:
            return cast(list[OriginCode], stated)
        self._place_undated_failures(batch, stated)
        return [code or _UNDATED_PASS for code in stated]

    def _place_in_days(self, batch: OrderedBatch, stated: list[OriginCode | None]) -> None:
        midnights = origins.midnights(stated)
        if midnights.count(None) == len(midnights):
            return
        for index, (place, midnight) in enumerate(zip(batch.object, midnights, strict=True)):
            if midnight is None:
                continue
            day, trials = self._trials_in_day.get(place, (0, 0))
            if midnight and midnight != day:
                day, trials = midnight, 0
            self._trials_in_day[place] = day, trials + batch.count[index]
            if midnight and batch.failed[index]:
                stated[index] = origins.encode(PlaceInDay(midnight, trials))

    def _place_undated_failures(self, batch: OrderedBatch, stated: list[OriginCode | None]) -> None:
        first, trials = self._first_time, self._trials_in_file
        for index, (place, count, failed) in enumerate(zip(batch.object, batch.count, batch.failed, strict=True)):
            trials[place] += count
            if failed and stated[index] is None:
                stated[index] = first.origin if first else origins.encode(PlaceInFile(trials[place]))


class RowOrder:
    """The direction in which a file runs, judged by each object's own rows, since it may be grouped by object."""

    def __init__(self) -> None:
        # Each object's previous row: its time, whether it failed, and whether it has only a date.
        self._previous: dict[int, tuple[int, int, bool]] = {}
        self._forward = self._backward = 0
        self._first_forward = self._first_backward = 0
        self._tie_matters = False
        # When the first and the last object to appear begin: the only hint if no object's rows show an order.
        self._beginnings: list[int] = []

    def observe(self, batch: TrialBatch, objects: Sequence[int]) -> None:
        previous = self._previous
        rows = zip(batch.line, objects, batch.at, batch.failed, batch.date_only or repeat(False), strict=False)
        for line, place, at, failed, date_only in rows:
            if at is None:
                continue
            if before := previous.get(place):
                then, had_failed, had_date_only = before
                # A bare date ties with every time of its day.
                if at > then and not (had_date_only and at < times.end_of_day(then)):
                    self._forward += 1
                    self._first_forward = self._first_forward or line
                elif at < then and not (date_only and then < times.end_of_day(at)):
                    self._backward += 1
                    self._first_backward = self._first_backward or line
                elif failed != had_failed:
                    self._tie_matters = True
            else:
                self._beginnings = [*self._beginnings[:1], at]
            previous[place] = at, failed, date_only

    def first_stray_line(self) -> int | None:
        """Where a file that runs both ways first goes against its usual one."""
        if not (self._forward and self._backward):
            return None
        return self._first_backward if self._forward >= self._backward else self._first_forward

    def newest_first(self, source: Source) -> bool:
        if self._backward and not self._forward:
            return True
        hinted = self._backward > self._forward or (not self._forward and self._beginnings != sorted(self._beginnings))
        if hinted and self._tie_matters:
            source.doubt(
                "row-order",
                "A pass and a failure have the same time, and the file's order does not show which came first. In "
                "which order are the rows?",
                Answer("Newest first", (Setting("order", "newest-first"),)),
                Answer("Oldest first", (Setting("order", "oldest-first"),)),
            )
        return False
