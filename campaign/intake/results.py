"""The trials read from one file, parked on disk until the whole file is known to be sound."""

import marshal
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import IO, Any

from campaign.basics import times
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import clean_name, name_key
from campaign.intake.sources import Source

# Rows as columns. `line`, `object`, `failed` and `count` are always there; `at`, `origin`, `bare`, `serial`,
# `operator`, `note`, `duration`, `external_id` and `fix` may be. A row with a count of 0 only carries a fix.
Columns = dict[str, list[Any]]


@dataclass
class Understanding:
    """How a file was read: each role's column, and each outcome word's meaning and number of rows."""

    file: str
    format: str
    columns: dict[str, str] = field(default_factory=dict)
    words: dict[str, tuple[str, int]] = field(default_factory=dict)
    rows: int = 0
    skipped: int = 0
    notes: list[str] = field(default_factory=list)


class Results:
    """`objects` lists the names met, and the `object` column of `batches` holds places in that list.

    `overridden_names` has the keys of the names that `--object` replaced, each with its column's header. `test_set`
    stands for the tests of a report that was taken as one run.
    """

    def __init__(self, source: Source, kind: str, spool: IO[bytes], on_rows: Callable[[int], None]) -> None:
        self.source, self.digest = source, source.digest()
        self.understood = Understanding(source.name, kind)
        self.objects: list[str] = []
        self.present: set[str] = set()
        self.earliest: int | None = None
        self.has_seconds = False
        self.overridden_names: dict[str, str] = {}
        self.test_set: int | None = None
        self._spool, self._on_rows = spool, on_rows
        self._extents: list[tuple[int, int]] = []
        self._places: dict[str, int] = {}
        self._places_by_key: dict[str, int] = {}
        self._first: tuple[int, int] | None = None
        self._previous: tuple[int, int, bool] | None = None
        self._borrowed = 0
        self._direction = _Direction()
        self._reversed = False

    def add(self, columns: Columns) -> None:
        if not columns["line"]:
            return
        columns["object"] = self._placed(columns["line"], columns["object"])
        if "at" in columns:
            self._fill_times(columns)
        self.has_seconds = self.has_seconds or any(at % times.MINUTE for at in columns.get("origin", ()) if at)
        self.present.update(columns)
        self.understood.rows += len(columns["line"])
        packed = marshal.dumps(columns, 2)  # later versions look for repeated values, which takes longer
        self._extents.append((self._spool.seek(0, 2), len(packed)))
        self._spool.write(packed)
        self._on_rows(len(columns["line"]))

    def add_rows(self, rows: Sequence[Mapping[str, Any]]) -> None:
        self.add({name: [row[name] for row in rows] for name in (rows[0] if rows else ["line"])})

    def finish(self, newest_first: bool | None) -> None:
        self._reversed = self._direction.newest_first(self.source) if newest_first is None else newest_first
        notes = self.understood.notes
        if self._reversed:
            notes.append("The file runs newest first, so rows with the same time were taken from the bottom up.")
        if (line := self._direction.first_stray_line()) is not None:
            notes.append(
                f"Rows are out of order from line {line}, and were placed by their times. Check that none is mistyped: "
                "a wrong time can move a failure before a fix, or after the required trials."
            )
        if self._borrowed and self.earliest is not None:
            notes.append(f"Rows with an empty date took their neighbour's: {self._borrowed:,}.")

    def batches(self) -> Iterator[Columns]:
        """Oldest first as far as the file has an order. `at` is missing only if no row has a time."""
        seen: Counter[int] = Counter()
        days: dict[int, tuple[int, int]] = {}
        for start, size in reversed(self._extents) if self._reversed else self._extents:
            self._spool.seek(start)
            columns: Columns = marshal.loads(self._spool.read(size))
            if self._reversed:
                columns = {name: values[::-1] for name, values in columns.items()}
            if self._first is None:
                columns.pop("at", None)
            elif None in columns["at"]:
                columns["at"] = [self._first[0] if at is None else at for at in columns["at"]]
            origins = columns.setdefault("origin", [None] * len(columns["line"]))
            if self._first and not all(origin and origin % times.DAY for origin in origins):
                _mark_places_in_day(columns, days)
            if None in origins:
                # Undated passes all look alike. An undated failure is known by its place, so that another file's
                # failure is not mistaken for it.
                for index, (place, count) in enumerate(zip(columns["object"], columns["count"], strict=True)):
                    seen[place] += count
                    if origins[index] is None:
                        known_by = self._first[1] if self._first else -seen[place]
                        origins[index] = known_by if columns["failed"][index] else 0
            yield columns

    def _placed(self, lines: list[int], names: list[str]) -> list[int]:
        for name in dict.fromkeys(names):
            if name not in self._places:
                try:
                    cleaned = clean_name(name, "object")
                except InvalidInputError as error:
                    raise self.source.error(str(error), lines[names.index(name)]) from None
                self._places[name] = self._places_by_key.setdefault(name_key(name), len(self.objects))
                if self._places[name] == len(self.objects):
                    self.objects.append(cleaned)
        return list(map(self._places.__getitem__, names))

    def _fill_times(self, columns: Columns) -> None:
        """An empty date takes the one above it. Those at the very top wait for the first."""
        ats, origins = columns["at"], columns["origin"]
        if None in ats:
            bare = columns.setdefault("bare", [False] * len(ats))
            for index, at in enumerate(ats):
                if at is not None:
                    self._previous = at, origins[index], bare[index]
                    self._first = self._first or self._previous[:2]
                    continue
                self._borrowed += 1
                if self._previous:
                    ats[index], borrowed, bare[index] = self._previous
                    origins[index] = origins[index] or (borrowed if columns["failed"][index] else 0)
        else:
            self._previous = ats[-1], origins[-1], "bare" in columns and columns["bare"][-1]
            self._first = self._first or (ats[0], origins[0])
        if known := [at for at in ats if at is not None]:
            if max(known) > times.now() + times.DAY:
                problem = "The date is more than a day ahead. Check it, and the order of day and month (--date-order)."
                raise self.source.error(problem, columns["line"][ats.index(max(known))])
            self.earliest = min(known if self.earliest is None else [*known, self.earliest])
            self._direction.observe(columns)


def _mark_places_in_day(columns: Columns, days: dict[int, tuple[int, int]]) -> None:
    """A failure with no time of day is known by its place among the day's trials, kept as microseconds in `origin`.

    `days` holds each object's latest day and its trials so far.
    """
    origins = columns["origin"]
    for index, (place, origin) in enumerate(zip(columns["object"], origins, strict=True)):
        if origin and origin % times.DAY:
            continue
        day, trials = days.get(place, (0, 0))
        if origin and origin != day:
            day, trials = origin, 0
        days[place] = day, trials + columns["count"][index]
        if origin and columns["failed"][index]:
            origins[index] += trials % times.SECOND


class _Direction:
    """Whether a file runs newest first, judged by each object's own rows, since a file may be grouped by object."""

    def __init__(self) -> None:
        self._last: dict[int, tuple[int, int, bool]] = {}
        self._forward = self._backward = 0
        self._first_forward = self._first_backward = 0
        self._tie_matters = False
        self._ends: list[int] = []

    def observe(self, columns: Columns) -> None:
        last, bares = self._last, columns.get("bare") or repeat(False)
        rows = zip(columns["line"], columns["object"], columns["at"], columns["failed"], bares, strict=False)
        for line, place, at, failed, bare in rows:
            if at is None:
                continue
            if before := last.get(place):
                # A bare date ties with every time of its day.
                if at > before[0] and not (before[2] and at < times.end_of_day(before[0])):
                    self._forward += 1
                    self._first_forward = self._first_forward or line
                elif at < before[0] and not (bare and before[0] < times.end_of_day(at)):
                    self._backward += 1
                    self._first_backward = self._first_backward or line
                elif failed != before[1]:
                    self._tie_matters = True
            else:
                self._ends = [*self._ends[:1], at]
            last[place] = at, failed, bare

    def first_stray_line(self) -> int | None:
        """Where a file that runs both ways first goes against its usual one."""
        if not (self._forward and self._backward):
            return None
        return self._first_backward if self._forward >= self._backward else self._first_forward

    def newest_first(self, source: Source) -> bool:
        if self._backward and not self._forward:
            return True
        hinted = self._backward > self._forward or (not self._forward and self._ends != sorted(self._ends))
        if hinted and self._tie_matters:
            raise source.error(
                "A pass and a failure have the same time, and the file's order does not show which came first. "
                "Give --order oldest-first or --order newest-first."
            )
        return False
