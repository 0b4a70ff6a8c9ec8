"""Rivals in which another column is the measured value, or the duration."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from statistics import median

from campaign.basics.text import listing, quoted
from campaign.intake.columns import measures, shapes, units
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.weighing import UNCHANGED, Evidence, Rival, Sign

_ROWS_COMPARED = 20
# Numbers are alike in size if neither is this many times the other.
_ALIKE = 3
_MOST_OFFERED = 6


class _OtherMeasure(Rival):
    role: str

    def wanted(self) -> str | None:
        return self.needs.limits.unit if self.role == "value" and self.needs.limits else self.needs.duration_unit

    def numbers(self, place: int, cells: Sequence[str]) -> list[float | None] | None:
        """In the campaign's unit, or None if the column names another."""
        own = measures.unit_shown(self.head.title(self.head.columns[self.role]), (), None)
        wanted = self.wanted() or (own if units.is_unit(own) else None)
        unit = measures.unit_shown(self.head.title(place), cells[:3], wanted)
        if not (sizes := units.sizes(unit or self.reading.unit or "", wanted or "")):
            return None if units.is_unit(unit) or "/" in unit else measures.figures(cells)
        ratio = float(sizes[0] / sizes[1])
        return [number and number * ratio for number in measures.figures(cells)]

    def never_varies(self) -> bool:
        cells = list(filter(None, self.head.sample[self.head.columns[self.role]]))
        return len(cells) > 1 and len(set(cells)) == 1

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        head = self.head
        if self.role not in head.columns or head.source.has_doubt(f"{self.role}-column"):
            return
        own_cells = self._first_cells(head.columns[self.role])
        if not (own := list(filter(None, self.numbers(head.columns[self.role], own_cells) or ()))):
            return
        never_varies = self.never_varies()
        for place in head.spare():
            cells = self._first_cells(place)
            if not measures.holds_measures(cells) or shapes.has_word(head.title(place), "signs.limit"):
                continue
            numbers = [number for number in self.numbers(place, cells) or () if number is not None]
            if not numbers or (len(cells) > 1 and shapes.rises_by_one(cells) and min(numbers) <= 1):
                continue
            is_constant = len(numbers) > 2 and len(set(head.sample[place])) == 1
            if not is_constant and self.is_like(place, numbers, own, never_varies=never_varies):
                yield place

    def is_like(self, place: int, numbers: Sequence[float], own: Sequence[float], *, never_varies: bool) -> bool:
        size, own_size = (median(map(abs, column)) for column in (numbers, own))
        return own_size <= _ALIKE * size and size <= _ALIKE * own_size

    def _first_cells(self, place: int) -> list[str]:
        return list(filter(None, self.head.sample[place]))[:_ROWS_COMPARED]


class OtherValue(_OtherMeasure):
    """A column is the value, or another value of the same unit on test."""

    role = "value"
    finds_failures = True
    settled_by = ("value",)

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        return super().plausible(rows) if self.needs.limits else ()

    def is_like(self, place: int, numbers: Sequence[float], own: Sequence[float], *, never_varies: bool) -> bool:
        wanted = self.wanted()
        if never_varies and len(set(numbers)) > 1:
            return True
        named, own_named = (units.of_value(self.head.title(at), wanted) for at in (place, self.head.columns["value"]))
        # Beside a column that names no unit, one in the campaign's has the better claim, whatever its size.
        if wanted and units.sizes(named, wanted) and not own_named:
            return True
        # A spreadsheet drops trailing zeros, so decimals are compared loosely.
        theirs, ours = (max(map(_decimals, column)) for column in (numbers, own))
        has_decimals_alike = theirs >= ours - 1 and (theirs > 0 or ours == 0 or len(numbers) < 3)
        return has_decimals_alike and super().is_like(place, numbers, own, never_varies=never_varies)

    def evidence(self, rows: ReadRows, place: int) -> Evidence | None:
        assert self.needs.limits is not None
        if (numbers := self.numbers(place, rows.batch.unused[place])) is None:
            return None
        lower, upper, _ = self.needs.limits
        least, most = -math.inf if lower is None else float(lower), math.inf if upper is None else float(upper)
        read = zip(numbers, rows.passed, rows.failures, strict=True)
        failures = [1 if ok and number is not None and not least <= number <= most else was for number, ok, was in read]
        # Where the values themselves count, or the chosen ones look like a limit, none of them would stay.
        replaced = self.needs.weighs_values or self.never_varies()
        return Evidence(failures, 0.0 if replaced else 1.0)

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head, own = self.head, self.head.places("value")
        labels, line = listing(map(head.label, signs)), next((sign.line for sign in signs.values() if sign.line), None)
        outside = next((f", and {quoted(sign.cell)} is out of limits" for sign in signs.values() if sign.line), "")
        question = (
            f"Column {self.table.label('value')} was read as the value. {labels} could also hold the value{outside}."
        )
        both = head.choose("value", *own, *signs)
        answers = [
            Answer("All of them: a row is one trial, and its worst value counts", (both,)),
            *(
                Answer(f"Only column {head.label(place)}", (head.choose("value", place),))
                for place in list(signs)[:_MOST_OFFERED]
            ),
            Answer(f"Only column {self.table.label('value')}", self.ignoring(signs)),
        ]
        head.source.doubt(
            "other-value", f"{question} Which column is the value?", *answers, line=line, must_choose=True
        )


def _decimals(number: float) -> int:
    return len(f"{number:.9f}".rstrip("0").partition(".")[2])


class OtherDuration(_OtherMeasure):
    """The durations never vary, as planned ones do not, and another column has those that were run.

    It may have them only for the units that failed.
    """

    role = "duration"
    settled_by: Collection[str] = ("duration",)

    def is_timed(self) -> bool:
        return self.needs.duration_unit is not None

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        head, self._rows = self.head, rows
        is_planned = self.is_timed() and self.role in head.columns and self.never_varies()
        found = super().plausible(rows) if is_planned else ()
        return [place for place in found if not shapes.has_word(head.title(place), "signs.label")]

    def is_like(self, place: int, numbers: Sequence[float], own: Sequence[float], *, never_varies: bool) -> bool:
        if all(self.head.sample[place]):
            return super().is_like(place, numbers, own, never_varies=never_varies)
        filled = zip(measures.figures(self._rows.batch.unused[place]), self._rows.failures, strict=True)
        # In an MTBF test, the figure beside a failure is how long its repair took.
        return not self.needs.adds_durations and all(failed for number, failed in filled if number is not None)

    def evidence(self, rows: ReadRows, place: int) -> Evidence | None:
        own = self.numbers(self.head.columns[self.role], rows.batch.cells[self.role])
        if own is None or (numbers := self.numbers(place, rows.batch.unused[place])) is None:
            return None
        both = [
            (min(number, planned), planned)
            for number, planned in zip(numbers, own, strict=True)
            if number is not None and planned
        ]
        return (
            Evidence(share=sum(less for less, _ in both) / sum(planned for _, planned in both)) if both else UNCHANGED
        )

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head, own = self.head, self.table.label(self.role)
        full = [place for place in signs if all(head.sample[place])]
        answers = [Answer(f"Column {head.label(place)}", (head.choose(self.role, place),)) for place in full]
        copy = "" if full else f" If those numbers are the times of the failures, copy them into column {own}."
        question = (
            f"Column {own} is the same in every row, but {listing(map(head.label, signs))} has some smaller "
            f"numbers.{copy} Which column shows how long the units really ran?"
        )
        as_read = Answer(f"Column {own}", self.ignoring(signs))
        head.source.doubt("other-duration", question, *answers, as_read, must_choose=not full)


class OtherLife(OtherDuration):
    """The same in a table of life data."""

    role = "time"
    settled_by = ()

    def is_timed(self) -> bool:
        return "since" not in self.head.columns

    def wanted(self) -> str | None:
        return units.of_duration(self.head.title(self.head.columns["time"]), "h") or "h"


class StartReading(_OtherMeasure):
    """A column has what the counter showed at the start, so that only the difference was run."""

    role = "duration"

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        head, is_timed = self.head, self.needs.duration_unit and "duration" in self.head.columns
        named = (place for place in head.free() if is_timed and shapes.has_word(head.title(place), "signs.start"))
        return [place for place in named if not shapes.has_word(head.title(place), "signs.label")]

    def evidence(self, rows: ReadRows, place: int) -> Evidence | None:
        read = zip(self.numbers(place, rows.entries.unused[place]) or (), rows.trials.duration, strict=False)
        both = [(start, end) for start, end in read if start is not None and end]
        if not both or not all(0 <= start <= end for start, end in both):
            return None
        return Evidence(share=1 - sum(start for start, _ in both) / sum(end for _, end in both))

    def ask(self, signs: Mapping[int, Sign]) -> None:
        starts, own = listing(map(self.head.label, signs)), self.table.label("duration")
        question = (
            f"Column {starts} may hold the start readings for column {own}. If so, add a column with the differences, "
            f"use it as the duration, and ignore the other columns. Was the whole duration in column {own} run during "
            "this test?"
        )
        self.head.source.doubt("start-reading", question, Answer("Yes", self.ignoring(signs)), must_choose=True)
