"""How the user wants a file read, and the account of how it was read."""

import re
import sys
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from campaign.basics.dates import DateOrder
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.text import quoted
from campaign.basics.values import one_of
from campaign.basics.zones import zone_named


class LineRanges:
    """A set of line numbers, as the user writes it.

    >>> [line for line in range(14) if line in LineRanges("2-4, 9,12-")]
    [2, 3, 4, 9, 12, 13]
    """

    def __init__(self, text: str) -> None:
        self._spans: list[range] = []
        for part in text.split(","):
            found = re.fullmatch(r"([1-9]\d{0,11})(?:([-–])([1-9]\d{0,11})?)?", part.replace(" ", ""), re.ASCII)
            span = range(int(found[1]), _last(found) + 1) if found else None
            if not span or (self._spans and span.start < self._spans[-1].stop):
                problem = f"{quoted(text)} is not a list of line numbers. Write them in rising order, like "
                raise InvalidInputError(problem, Setting("lines", "2-6,9-12"), ".")
            self._spans.append(span)
        self._starts = [span.start for span in self._spans]

    def __contains__(self, line: int) -> bool:
        return line in self._spans[bisect_right(self._starts, line) - 1]

    def shared_with(self, other: "LineRanges") -> str:
        """The lines that are in both, or "".

        >>> LineRanges("2-4,7-").shared_with(LineRanges("4-"))
        '4-4,7-'
        """
        spans = (range(max(a.start, b.start), min(a.stop, b.stop)) for a in self._spans for b in other._spans)
        return ",".join(f"{span.start}-{'' if span.stop == sys.maxsize else span.stop - 1}" for span in spans if span)

    def without(self, lines: Iterable[int], last: int) -> str:
        """These ranges up to the line `last`, less some `lines`.

        >>> LineRanges("2-").without([5, 9], last=9)
        '2-4,6-8'
        """
        kept, gaps = [], sorted(lines)
        for span in self._spans:
            start, stop = span.start, min(span.stop, last + 1)
            for gap in [*(gap for gap in gaps if start <= gap < stop), stop]:
                if start < gap:
                    kept.append(f"{start}-{gap - 1}")
                start = gap + 1
        return ",".join(kept)


def _last(found: re.Match[str]) -> int:
    return int(found[3] or (sys.maxsize - 1 if found[2] else found[1]))


def one_or_more(words: str | Iterable[str]) -> tuple[str, ...]:
    """A lone string is one word, and not its letters."""
    return (words,) if isinstance(words, str) else tuple(words)


@dataclass(frozen=True)
class Reading:
    """How to read a table, where the file alone does not say.

    columns: maps a role to a header, to a column's number from 1, or to "" for no column. A role that is left out is
        found by its usual headers.
    sheet: a workbook's sheet, by name or by number from 1.
    encoding: a text file's encoding, such as "cp1251".
    decimal: the decimal mark, "point" or "comma".
    date_order: "dmy" for dates with the day first, "mdy" for the month first, or "ymd" for a two-digit year first.
    hidden: whether to "skip" or "read" a workbook's hidden and struck-through rows.
    zone: the zone of times that name none, such as "Europe/Kyiv" or "+08:00". By default they are local.
    ignore: a column or columns, by header or number, that get no role and raise no doubt.
    lines: the lines that hold the rows, such as "2-6" or "2-6,9-". By default all below the header.
    separator: the character between a text file's cells, or "tab" or "space". Several spaces count as one.
    no_header: the table has no header, so its first row is data. Its columns are then known by number.

    Raises InvalidInputError if `decimal` or `date_order` is none of its choices.
    """

    columns: Mapping[str, str | int] | None = None
    sheet: str | None = None
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: DateOrder | None = None
    hidden: Literal["skip", "read"] | None = field(default=None, kw_only=True)
    zone: str | None = field(default=None, kw_only=True)
    ignore: str | Sequence[str] = field(default=(), kw_only=True)
    lines: str | None = field(default=None, kw_only=True)
    separator: str | None = field(default=None, kw_only=True)
    no_header: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        one_of(self.decimal, "decimal mark", None, "point", "comma")
        one_of(self.hidden, "choice for hidden rows", None, "skip", "read")
        one_of(self.date_order, "date order", None, "dmy", "mdy", "ymd")
        if self.zone is not None:
            zone_named(self.zone)
        if self.lines is not None:
            LineRanges(self.lines)
        if (mark := self.separator_character()) is not None and (len(mark) != 1 or mark in '"\r\n\0' or mark.isalnum()):
            raise InvalidInputError(f"The separator must be one character, or tab or space, not {quoted(mark)}.")

    def separator_character(self) -> str | None:
        return {"tab": "\t", "\\t": "\t", "space": " "}.get((self.separator or "").lower(), self.separator)

    def choices(self) -> dict[str, str]:
        """`columns` with its roles in lower case and its choices as text."""
        return {role.strip().lower(): str(choice).strip() for role, choice in (self.columns or {}).items()}


@dataclass(frozen=True)
class TrialReading(Reading):
    """How to read a file of trials, where the file alone does not say. It also has the fields of `Reading`.

    The roles of `columns` are object, outcome, time, clock, id, serial, lot, operator, note, duration, meter, count,
    passes, failures, value, unit, check, mode, cause and fix. A programme also has requirement, and each requirement's
    id.

    object: the object of every row, for a file that names none.
    pass_words: a word or words for a pass, beside the usual ones.
    fail_words: the same for a failure.
    skip_words: the same for a row that is no trial.
    per: what one trial of a JUnit report is: each test "case", the whole "run", or each "repeat" of a test. By default
        it is what the campaign remembers, or else "case". In a table it is each "row", or all the steps of a "unit".
    order: how rows with the same time run, "oldest-first" or "newest-first". By default the other rows show it.
    exit_status: that of the runner which wrote a report. Any but 0 fails a whole run.
    columns_are: "trials" for a table with a row for each object and a column for each trial, or "objects" for one with
        a row for each unit and a column for each object. An empty cell is no trial.
    outcome: "pass" or "fail" for every row of a table that has no column of outcomes.
    unit: that of the values or durations, such as "lbf", where the file names none that is known. They are converted
        to the campaign's.
    confirm: you vouch that the columns with no role say nothing of the result, so certificates need not name them.

    Raises InvalidInputError if `per`, `order`, `decimal` or `date_order` is none of its choices.
    """

    object: str | None = None
    pass_words: str | Sequence[str] = ()
    fail_words: str | Sequence[str] = ()
    skip_words: str | Sequence[str] = ()
    per: Literal["case", "run", "repeat", "unit", "row"] | None = None
    order: Literal["oldest-first", "newest-first"] | None = None
    exit_status: int | None = field(default=None, kw_only=True)
    columns_are: Literal["trials", "objects"] | None = field(default=None, kw_only=True)
    outcome: Literal["pass", "fail"] | None = field(default=None, kw_only=True)
    unit: str | None = field(default=None, kw_only=True)
    confirm: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        super().__post_init__()
        one_of(self.per, "unit of a trial", None, "case", "run", "repeat", "unit", "row")
        one_of(self.columns_are, "meaning of the columns", None, "trials", "objects")
        one_of(self.outcome, "outcome of every row", None, "pass", "fail")
        one_of(self.order, "order of rows", None, "oldest-first", "newest-first")
