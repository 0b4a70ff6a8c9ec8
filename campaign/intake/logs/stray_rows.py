"""Rows that may be no trials: totals, statistics, limits, and passes that a formula filled down."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, islice, repeat

from campaign.basics.formats import counted
from campaign.basics.messages import Message
from campaign.basics.text import listing, quoted
from campaign.intake.columns import outcomes, shapes
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.columns.words import is_total, tells_of_failure, totals_among, word_key
from campaign.intake.doubts import Answer
from campaign.intake.logs import wide
from campaign.intake.logs.statistics import Statistics
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_OBSERVED = ("object", "time", "clock", "serial", "value", "duration", "meter", "count")
_REMARKS = ("note", "fix", "mode", "cause")
_DATE = re.compile(r"\d{1,4}([./-])\d\d?\1\d{2,4}|\d{4}[./年-]\d\d?[./月-]\d")
_SENTENCE = re.compile(r"[^\W\d_]{2}\W* \S+ \S")
_ONE_SERIAL = re.compile(r"\D{0,4}\d+")
_WORDS = re.compile(r"\D*[^\W\d_]{2}\D*")


class StrayRows:
    """A finder of rows of totals: by their name, or in any language by their sum or their lack of a date.

    It also takes out the rows of statistics and limits. `ask` puts one question about all that are not certain, since
    one choice of lines must settle it.
    """

    def __init__(self, table: Table, reading: TrialReading, needs: Needs, also_measured: Sequence[int] = ()) -> None:
        self._table, self._reading = table, reading
        roles = table.columns.keys()
        self._summed = sorted(roles & {"passes", "failures"} if "count" not in roles else {"count"})
        if needs.adds_durations and "duration" in roles and not roles & {"count", "passes"}:
            self._summed = ["duration"]
        is_measured = needs.limits or needs.duration_unit or also_measured
        self._has_numbers = bool(self._summed or is_measured or wide.shape_of(table.head))
        self._lines_chosen = reading.lines is not None
        if self._lines_chosen:
            self._summed = []
        self._sums: defaultdict[object, float] = defaultdict(float)
        self._rows: Counter[object] = Counter()
        self._first: tuple[int, float] | None = None
        self._last_named: int | None = None
        self._lines: list[int] = []
        self._footnotes: dict[int, str] = {}
        self._named_lines: set[int] = set()
        self._rows_share_lines = self._may_hide_failure = False
        self._last_line = 0
        counting = ["value", wide.TRIALS, wide.OBJECTS] if needs.limits else []
        counting += ["duration", "meter"] if needs.duration_unit else []
        measured = [*also_measured, *(place for role in counting for place in table.head.places(role))]
        self._statistics = None if self._lines_chosen else Statistics(table, measured, needs.limits)

    def without(self, batch: CellBatch) -> CellBatch:
        self._last_line = batch.lines[-1]
        self._rows_share_lines |= batch.lines[-1] - batch.lines[0] < len(batch.lines) - 1
        found = self._named(batch)
        self._named_lines.update(batch.lines[row] for row in found)
        if self._summed:
            found |= self._by_sum(batch, found) | self._daily_totals(batch)
        if not self._lines_chosen:
            found |= closing_rows(self._table, batch, self._reading) | self._footnotes_of(batch)
        found |= self._statistics.among(batch) if self._statistics else set()
        self._table.lines_left_out |= self._statistics.certain if self._statistics else set()
        self._lines += [batch.lines[row] for row in sorted(found)]
        return batch.only([row not in found for row in range(len(batch.lines))]) if found else batch

    def _footnotes_of(self, batch: CellBatch) -> set[int]:
        """The last rows that have nothing but a sentence, outside the columns that a trial or a fix could be in."""
        table, found = self._table, set[int]()
        telling = {place for role in ("outcome", "fix") for place in table.head.places(role)}
        telling |= set(table.head.places("value")) - {0}
        for row in reversed(range(len(batch.lines)) if len(table.head.sample) > 1 else ()):
            cells = ((place, table.cells_at(batch, place)[row].strip()) for place in range(len(table.head.sample)))
            (place, text), *others = [*islice(((place, cell) for place, cell in cells if cell), 2)] or [(0, "")]
            if others or place in telling or not _SENTENCE.search(text):
                break
            found.add(row)
            self._footnotes[batch.lines[row]] = text
        return found

    def notes(self) -> list[str]:
        lines = sorted(self._table.lines_left_out)
        which = f"{'lines' if lines[1:] else 'line'} {listing(map(str, lines))}"
        return [f"Left out as totals, statistics or limits: {which}."] if lines else []

    def ask(self, tail: tuple[int, int] | None) -> None:
        """`tail` is that of FilledDown."""
        table, lines, signs = self._table, {*self._lines, *filter(None, [self._last_named])}, []
        if self._first and self._rows["all"] > 2 and 2 * self._first[1] == self._sums["all"]:
            lines.add(self._first[0])
        lines -= table.lines_left_out
        has_named = bool(self._named_lines & lines)
        first, totals = min(lines, default=None), sorted(lines - self._footnotes.keys())
        if self._footnotes:
            texts = listing((quoted(text) for _, text in sorted(self._footnotes.items())), 3)
            signs.append(
                f"The table ends in text: {texts}. An import cannot understand such text. If the text reports a "
                "failure, lost time or anything else that changes the rows, correct the rows first."
            )
        if totals:
            others = totals[1:]
            what = "totals, statistics or limits" if self._statistics and self._statistics.found else "totals"
            also = f", as {'do lines' if others[1:] else 'does line'} {listing(map(str, others))}" if others else ""
            which = "This" if totals[0] == first else f"Line {totals[0]}"
            signs.insert(0, f"{which} looks like a row of {what}{also}.")
        if tail:
            passes = counted(tail[1], "pass", "passes")
            signs.append(
                f"After line {tail[0]}, the rows have outcomes ({passes}) but no observations, like unused rows of a "
                "template."
            )
            lines.update(range(tail[0] + 1, self._last_line + 1))
        if not signs:
            return
        kept, every = table.only_lines(without=lines), table.only_lines()
        # Lines cannot cut rows out of JSON that has several on a line.
        if not kept.value or self._rows_share_lines:
            way_out = Message() if has_named else Message(" If they are trials, give ", every, ".")
            raise table.source.error(Message(" ".join(signs), " Delete such rows.", way_out), first)
        no = "No, leave them out" + (". The other rows are complete and correct" if self._footnotes else "")
        answers = [Answer(no, (kept,)), *([] if has_named else [Answer("Yes", (every,))])]
        may_hide_trial = self._may_hide_failure or bool(self._statistics and self._statistics.may_hide_trial)
        # In any language, a footnote with a number may name a unit that failed.
        may_hide_trial |= any(tells_of_failure(text) or shapes.has_digit(text) for text in self._footnotes.values())
        table.source.doubt(
            "total-row" if first else "filled-down",
            " ".join([*signs, "Are those rows trials?"]),
            *answers,
            line=first,
            must_choose=may_hide_trial,
        )

    def _named(self, batch: CellBatch) -> set[int]:
        """Among plain outcomes "Sum" may be a test's name, so there it must be the last row or have no outcome."""
        first = self._table.cells_at(batch, 0)
        if "" in first and len(self._table.head.sample) > 1:
            first = [cell or other for cell, other in zip(first, self._table.cells_at(batch, 1), strict=True)]
        if self._has_numbers:
            return totals_among(first)
        words = batch.cells["outcome"]
        only_last = is_total(first[-1]) and first.count(first[-1]) == 1
        self._last_named = batch.lines[-1] if only_last and not self._lines_chosen else None
        if all(map(outcomes.is_usual, set(words))):
            return set()
        return {
            row for row in totals_among(first) if words[row] not in ("0", "1") and not outcomes.is_usual(words[row])
        }

    def _daily_totals(self, batch: CellBatch) -> set[int]:
        """One dated row may be a sum by chance, but not the last row of every day."""
        if "time" not in batch.cells or len(set(batch.cells["time"])) * 3 > len(batch.lines):
            return set()
        numbers = zip(*(shapes.rough_numbers(batch.cells[role]) for role in self._summed), strict=True)
        sizes = [sum(filter(None, parts)) for parts in numbers]
        days = [list(rows) for _, rows in groupby(range(len(sizes)), batch.cells["time"].__getitem__)]
        days = [rows for rows in days if len(rows) > 2]
        are_sums = all(
            sizes[last] > 2 and math.isclose(sizes[last], sum(sizes[first:last])) for first, *_, last in days
        )
        return {rows[-1] for rows in days} if len(days) > 1 and are_sums else set()

    def _by_sum(self, batch: CellBatch, named: set[int]) -> set[int]:
        found, sums, rows = set(), self._sums, self._rows
        numbers = zip(*(shapes.rough_numbers(batch.cells[role]) for role in self._summed), strict=True)
        said = (batch.cells.get(role, repeat("")) for role in ("time", "object", "outcome", "serial"))
        for row, (parts, time, name, word, serial) in enumerate(zip(numbers, *said, strict=False)):
            size = sum(filter(None, parts))
            groups = ("all", "block", ("object", name), ("outcome", word))
            # A row with a date or a numbered serial of its own is no total.
            is_unlabelled = not (time[:1].isdigit() or re.search(r"\d", time) or _ONE_SERIAL.fullmatch(serial))
            # A row of 2 after two rows of 1 is too common to be taken for their total.
            if row in named or (
                is_unlabelled and size > 2 and any(rows[key] > 1 and abs(sums[key] - size) < 1e-6 for key in groups)
            ):
                found.add(row)
                self._may_hide_failure |= row not in named and outcomes.is_failure(word)
                sums["block"] = rows["block"] = 0
            elif size:
                if is_unlabelled and not rows["all"]:
                    self._first = batch.lines[row], size
                for key in groups:
                    sums[key] += size
                    rows[key] += 1
        return found


@dataclass
class _Filling:
    """How many of a column's cells are filled, and how many rows and which line it took to reach the last of them."""

    cells: int = 0
    rows: int = 0
    line: int = 0

    def add(self, column: Sequence[object], empty: object, lines: Sequence[int], rows_before: int) -> None:
        if filled := len(column) - column.count(empty):
            last = next(row for row in reversed(range(len(column))) if column[row] != empty)
            self.cells, self.rows, self.line = self.cells + filled, rows_before + last + 1, lines[last]


class FilledDown:
    """Passes at the end of a table, after its observations have stopped."""

    def __init__(self) -> None:
        self._fillings: dict[str | int, _Filling] = {}
        self._not_passed, self._rows = _Filling(), 0
        self._last: CellBatch | None = None

    def watch(self, batch: CellBatch, passed: Sequence[bool]) -> None:
        columns: dict[str | int, Sequence[str]] = {
            role: batch.cells[role] for role in (*_OBSERVED, *_REMARKS) if role in batch.cells
        }
        columns.update(batch.unused.items())
        for key, column in columns.items():
            self._fillings.setdefault(key, _Filling()).add(column, "", batch.lines, self._rows)
        self._not_passed.add(passed, True, batch.lines, self._rows)
        self._rows, self._last = self._rows + len(passed), batch

    def tail(self) -> tuple[int, int] | None:
        """The last line before such passes, and their number."""
        stopped = {key: filling for key, filling in self._fillings.items() if filling.rows < self._rows}
        end = max([self._not_passed, *stopped.values()], key=lambda filling: filling.rows)
        # A column with many gaps is one of remarks, or has its date only where the day changes.
        observed = [key for key, filling in stopped.items() if key not in _REMARKS and filling.cells >= 0.8 * end.rows]
        size = self._rows - end.rows
        if not (size and end.rows) or len(observed) * end.rows < 2 or (observed == ["time"] and size < 3):
            return None
        running = self._fillings.keys() - stopped.keys()
        return (end.line, size) if all(self._is_prepared(key, size) for key in running) else None

    def _is_prepared(self, key: str | int, size: int) -> bool:
        """Whether a column that goes on to the end could have been written beforehand: constant, or numbered."""
        assert self._last is not None
        if key in ("object", "time", "clock", "value", "duration", "meter"):
            return key == "object"
        column = self._last.unused[key] if isinstance(key, int) else self._last.cells[key]
        cells = column[-max(size, 3) :]
        numbers = [float(found[0]) if (found := re.search(r"[0-9]{1,15}$", cell)) else None for cell in cells]
        constant = len(set(column[-max(size, 2) :])) == 1
        return constant or (None not in numbers and set(shapes.steps_of(numbers)) == {1})


def closing_rows(table: Table, batch: CellBatch, reading: TrialReading) -> set[int]:
    """Their places in the batch. None is found in a log of counts, or if any of them names a failure or a fix."""
    # Under an unknown header, a row's own date is in one of the first columns. A later one may be of a repair.
    leading = [table.cells_at(batch, place) for place in range(min(2, len(table.head.sample)))]
    columns = [batch.cells["time"]] if "time" in batch.cells else leading
    rows = next(filter(None, map(_worded_end, columns)), range(0))
    if not rows:
        return set()
    failing = {key for key, meaning in outcomes.meanings("", reading).items() if key and meaning == outcomes.FAIL}
    cells = (table.cells_at(batch, place)[row] for place in range(len(table.head.sample)) for row in rows)
    fixes = batch.cells.get("fix", [])[rows.start :]
    has_event = any(word_key(cell) in failing for cell in cells) or any(fixes)
    return set() if has_event or batch.cells.keys() & {"passes", "failures"} else set(rows)


def _worded_end(cells: Sequence[str]) -> range:
    """The last rows that have words, if the row before them has a date."""
    start = len(cells)
    while start and _WORDS.fullmatch(cells[start - 1][:100]):
        start -= 1
    return range(start, len(cells)) if start and _DATE.match(cells[start - 1].strip()) else range(0)
