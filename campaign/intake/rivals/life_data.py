"""Rivals for a table of life data: a column with no role is the count, the event, the last inspection or the unit."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from campaign.intake.columns import measures, words
from campaign.intake.columns.headers import choose_column, column_roles
from campaign.intake.columns.shapes import has_unit, has_word, listed, whole_numbers, words_of
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.weighing import Evidence, Rival, Sign

_SERIAL = column_roles("trials", "serial")["serial"]
_MOST_OFFERED = 6


class _OpenRole(Rival):
    """A `role` that has no column. Any column for it would change the fit, so no time stays as it was read."""

    role: str

    @abstractmethod
    def could_fill(self, rows: ReadRows, place: int) -> bool: ...

    def plausible(self, rows: ReadRows) -> Iterator[int]:
        is_open = self.role not in {*self.head.columns, *self.chosen}
        return (place for place in self.head.free() if is_open and self.could_fill(rows, place))

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        return Evidence(share=0.0)

    def yes(self, signs: Mapping[int, Sign]) -> list[Answer]:
        texts = {place: f"Yes, column {self.head.label(place)}" if len(signs) > 1 else "Yes" for place in signs}
        return [Answer(text, (self.head.choose(self.role, place),)) for place, text in texts.items()][:_MOST_OFFERED]

    def no(self, text: str) -> Answer:
        return Answer(text, (choose_column(self.role, ""),))

    def named(self, signs: Mapping[int, Sign]) -> str:
        return f"column {' or '.join(map(self.head.label, list(signs)[:_MOST_OFFERED]))}"

    def is_label(self, place: int) -> bool:
        title = self.head.title(place)
        lists = ("signs.label", "signs.specimen", "signs.sample")
        is_serial = bool(self.head.keys and _SERIAL.candidates([self.head.keys[place]]))
        return has_unit(title) or is_serial or any(has_word(title, name) for name in lists)


def _starts_intervals(rows: ReadRows, header: str, cells: Sequence[str]) -> bool:
    """By its header, or in any language by its numbers: each starts where another ends, or all are equally long."""
    ends = measures.figures(rows.batch.cells["time"])
    read = zip(measures.figures(cells), ends, rows.failures, strict=True)
    spans = [(start, end) for start, end, failed in read if failed and start is not None and end is not None]
    if not any(start < end for start, end in spans) or not all(0 <= start <= end for start, end in spans):
        return False
    if has_word(header, "life_signs.start"):
        return True
    later_starts = {start for start, _ in spans if start}
    # A column of 0 and 1 is more likely the event.
    if later_starts <= {1} or len({start for start, _ in spans}) < 2:
        return False
    chained = 2 * len(later_starts.intersection(ends)) >= len(later_starts)
    return chained or len({f"{end - start:.6g}" for start, end in spans}) == 1


class Inspections(_OpenRole):
    role = "since"

    def could_fill(self, rows: ReadRows, place: int) -> bool:
        return _starts_intervals(rows, self.head.title(place), rows.batch.unused[place])

    def ask(self, signs: Mapping[int, Sign]) -> None:
        question = (
            f"The last inspection that each unit passed may be in {self.named(signs)}. Did each failure happen between "
            f"that time and the one in column {self.table.label('time')}?"
        )
        answers = (*self.yes(signs), self.no("No, the times are exact ages at failure"))
        self.head.source.doubt("inspections", question, *answers)


class Event(_OpenRole):
    """A column has two values, or words for events. Beside another that is the event, it says "left censored"."""

    role = "event"

    def plausible(self, rows: ReadRows) -> Iterator[int]:
        if "event" not in self.head.columns or "event" in self.chosen or "since" in self.head.columns:
            return super().plausible(rows)
        return (place for place in self.head.free() if any(map(words.is_left_censored, set(rows.batch.unused[place]))))

    def could_fill(self, rows: ReadRows, place: int) -> bool:
        cells = {cell.strip() for cell in rows.batch.unused[place]}
        if cells - {""} and all(map(words.is_usual, cells - {""})) and not all(map(words.is_exact_failure, cells)):
            return True
        # Two rows have two of anything.
        is_flag = len(cells) == 2 and (len(rows.batch.lines) > 2 or cells <= {"", "0", "1"})
        return (
            is_flag
            and not self.is_label(place)
            and not _starts_intervals(rows, self.head.title(place), rows.batch.unused[place])
        )

    def ask(self, signs: Mapping[int, Sign]) -> None:
        no = (
            Answer("No", self.ignoring(signs))
            if "event" in self.head.columns
            else self.no("No, every time is a failure")
        )
        question = f"Does {self.named(signs)} say whether each unit failed or was still working?"
        # Words such as "censored" speak for themselves.
        is_plain = all(map(words.is_usual, self.head.sample[next(iter(signs))])) and "event" not in self.head.columns
        self.head.source.doubt("unused-event", question, *self.yes(signs), no, must_choose=not is_plain)


class Count(_OpenRole):
    """A column has whole numbers, which do not number the rows."""

    role = "count"

    def could_fill(self, rows: ReadRows, place: int) -> bool:
        title, cells = self.head.title(place), rows.batch.unused[place]
        if not (numbers := whole_numbers(cells)) or max(numbers) <= 1:
            return False
        if listed("life_signs.count") & set(words_of(title)[:1]) and not has_unit(title):
            return True
        is_counter = len(set(numbers)) == len(numbers) == max(numbers) - min(numbers) + 1
        varies = len(set(numbers)) > 1 and all(cells)
        return varies and not (is_counter or self.is_label(place) or _starts_intervals(rows, title, cells))

    def ask(self, signs: Mapping[int, Sign]) -> None:
        question = f"Is {self.named(signs)} the number of units in each row?"
        answers = (self.no("No, each row is one unit"), *self.yes(signs))
        self.head.source.doubt("unused-count", question, *answers, must_choose=True)


class SameUnit(Rival):
    """A column names units that have a row for each inspection: each works at rising times, until its last."""

    def plausible(self, rows: ReadRows) -> Iterator[int]:
        self._earlier: dict[int, list[int]] = {}
        times = measures.figures(rows.batch.cells["time"])
        for place in self.head.free() if self.reading.lines is None and None not in times else ():
            if not all(rows.batch.unused[place]):
                continue
            units = defaultdict(list)
            for row, name in enumerate(rows.batch.unused[place]):
                units[name.strip()].append(row)
            ordered = [sorted(own, key=lambda row: times[row] or 0) for own in units.values()]
            earlier = [row for own in ordered for row in own[:-1]]
            rise = all(len({times[row] for row in own}) == len(own) for own in ordered)
            if len(ordered) > 1 and len(earlier) > 1 and rise and not any(rows.failures[row] for row in earlier):
                self._earlier[place] = [rows.batch.lines[row] for row in earlier]
                yield place

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        return Evidence(share=1 - len(self._earlier[place]) / len(rows.batch.lines))

    def ask(self, signs: Mapping[int, Sign]) -> None:
        place = next(iter(signs))
        self.head.source.doubt(
            "same-unit",
            f"Names are repeated in column {self.head.label(place)}, with rising times. Do rows with the same name "
            "belong to one unit?",
            Answer("Yes, use the last row of each unit", (self.table.only_lines(without=self._earlier[place]),)),
            Answer("No, each row is about different units", self.ignoring(signs)),
        )
