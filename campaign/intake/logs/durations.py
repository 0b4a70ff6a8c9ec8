"""Durations, in the campaign's unit where they count."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import repeat

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import name_key, quoted
from campaign.basics.times import seconds_in
from campaign.basics.values import amount
from campaign.intake.columns import shapes
from campaign.intake.columns.head import Head
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.numbers import NumberColumn, is_no_value
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.columns.words import seconds_in_unit_of
from campaign.intake.doubts import Answer
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_CLOCK = re.compile(r"(\d{1,9}):([0-5]\d):([0-5]\d(?:\.\d+)?)", re.ASCII)


def look_like(cells: Iterable[str]) -> bool:
    return shapes.is_numeric("0" if _CLOCK.fullmatch(cell) else cell for cell in cells)


def names_length_in(header: str, unit: str) -> bool:
    """Whether a header says no more than how long, in this unit or in one that converts to it.

    >>> [names_length_in(header, "h") for header in ("Operating hours", "Time (min)", "Speed (km/h)", "Min")]
    [True, True, False, False]
    """
    words = _unit_words(header)
    if len(shapes.words_of(header)) == 1 and len(header) <= len("min"):
        return _same(words, unit)
    return _same(words, unit) or (len(words) == 1 and bool(seconds_in(unit) and _seconds_in(words[0])))


def _unit_words(text: str) -> list[str]:
    """Its words, less those that only say "how long". In a format such as h:mm:ss, the first letters are the unit."""
    return [word for word in shapes.words_of(re.sub(r":\w+", "", text)) if word not in shapes.listed("signs.length")]


def _same(words: Sequence[str], unit: str) -> bool:
    def singular(words: Sequence[str]) -> set[str]:
        words = ["cycles" if word in shapes.listed("signs.cycles") else word for word in words]
        return {word.removesuffix("s") if len(word) > len("ms") else word for word in words}

    return bool(words) and singular(words) == singular(_unit_words(unit) or [name_key(unit)])


def _seconds_in(word: str) -> Decimal | None:
    # Outside a format, mm is a length.
    return seconds_in(word) or (Decimal(size) if word != "mm" and (size := seconds_in_unit_of(word)) else None)


def from_seconds(durations: Sequence[float | None], unit: str) -> list[float | None]:
    """Seconds say nothing of a unit such as cycles, so there they are dropped."""
    size = seconds_in(unit)
    return [None if size is None or seconds is None else float(Decimal(str(seconds)) / size) for seconds in durations]


class DurationColumn:
    """A reader of the role `duration`, or `meter`, whose readings are a running total."""

    def __init__(self, table: Table, reading: TrialReading, needs: Needs) -> None:
        self.role = "meter" if "meter" in table.columns else "duration"
        self._table, self._numbers, self._unit = table, NumberColumn(table, self.role, reading), needs.duration_unit
        self._may_be_meter = needs.adds_durations and self.role == "duration" and "duration" not in reading.choices()
        self._readings: dict[tuple[str, str], Decimal] = {}
        self.notes: list[str] = []
        self._size = self._size_of_column_unit(self._unit) if self._unit and self.role in table.columns else None

    def read(self, batch: CellBatch) -> tuple[list[float | None], list[float | None]]:
        """The rows' durations, and the meter's readings if the campaign counts those."""
        cells = self._numbers.plain(batch.lines, batch.cells[self.role])
        known: dict[str, Decimal | None] = {}
        for line, cell in zip(batch.lines, cells, strict=True):
            if cell not in known:
                try:
                    known[cell] = self._length(cell)
                except InvalidInputError as error:
                    problem = Message(error.message, " To ignore the column, give ", choose_column(self.role, ""), ".")
                    raise self._table.error(problem, line, self.role) from None
        floats = {cell: None if length is None else float(length) for cell, length in known.items()}
        lengths = list(map(floats.__getitem__, cells))
        if self.role == "meter":
            return self._differences(batch, list(map(known.__getitem__, cells))), lengths if self._unit else []
        if self._may_be_meter and self._runs_one_way(lengths, batch):
            doubt_meter(self._table.head, self._table.columns["duration"], "only rises, or only falls")
        self._may_be_meter = False
        return lengths, []

    def _runs_one_way(self, lengths: Sequence[float | None], batch: CellBatch) -> bool:
        """Under a header such as "Total hours", two readings are enough."""
        named = shapes.has_word(self._table.heading(self.role), "signs.meter")
        return bool(named and min(shapes.steps_of(lengths), default=0) > 0) or shapes.is_counter(
            lengths, _units_of(batch)
        )

    def _refuse_column_of_units(self, unit: str) -> None:
        head = self._table.head
        for place in head.free() + head.places("object"):
            words = set(filter(None, head.sample[place]))
            # A lone letter is as likely a grade or a name.
            sizes = set(map(seconds_in, words)) if max(map(len, words), default=0) > 1 else {None}
            if None not in sizes and sizes != {seconds_in(unit)}:
                problem = (
                    f"Column {head.label(place)} names units of time other than {quoted(unit)}. Write all durations"
                )
                way_out = Message(
                    " in one unit and name it in their header, or give ", Setting("ignore", head.choice(place))
                )
                raise head.source.error(Message(problem, way_out, "."))

    def _size_of_column_unit(self, unit: str) -> Decimal | None:
        """The seconds in the unit that the header names, or None if its numbers are in the campaign's."""
        self._refuse_column_of_units(unit)
        header = self._table.heading(self.role)
        stated = _unit_words(shapes.remark_of(header))
        words = _unit_words(header)
        if _same(stated or words, unit):
            return None
        stated = stated or [word for word in words if _seconds_in(word) or word in shapes.listed("units.other")]
        if not stated or _same(stated, unit):
            return None
        if len(stated) == 1 and (size := _seconds_in(stated[0])) and (own := seconds_in(unit)):
            if size != own:
                self.notes.append(f"Column {self._table.label(self.role)} was converted to {unit}.")
            return size
        problem = f"The column is in {quoted(' '.join(stated))}, which cannot be converted to the campaign's "
        way_out = Message(f"{quoted(unit)}. Correct its header, or name another with ", choose_column(self.role), ".")
        raise self._table.source.error(Message(problem, way_out), column=self._table.label(self.role))

    def _length(self, cell: str) -> Decimal | None:
        own = seconds_in(self._unit) if self._unit else Decimal(1)
        if clock := _CLOCK.fullmatch(cell):
            if own is None:
                raise InvalidInputError(f"{quoted(cell)} is a time, and the campaign is measured in {self._unit}.")
            return (int(clock[1]) * 3600 + int(clock[2]) * 60 + Decimal(clock[3])) / own
        if is_no_value(cell):
            return None
        number = amount(cell, "duration", zero=True)
        return number * self._size / own if self._size and own else number

    def _differences(self, batch: CellBatch, readings: Sequence[Decimal | None]) -> list[float | None]:
        """A unit's first reading earns nothing, since the meter may not have started at 0."""
        lengths: list[float | None] = []
        for line, unit, reading in zip(batch.lines, _units_of(batch), readings, strict=False):
            if reading is None:
                lengths.append(None)
                continue
            # A campaign that counts readings checks them itself, in the order of their dates and series by series.
            if reading < (before := self._readings.get(unit, reading)) and not self._unit:
                raise self._table.error(
                    "The meter goes back. Sort the rows oldest first, or correct it.", line, "meter"
                )
            lengths.append(float(max(reading - before, Decimal(0))))
            self._readings[unit] = reading
        return lengths


def doubt_meter(head: Head, place: int, sign: str) -> None:
    head.source.doubt(
        "meter",
        f"Column {head.label(place)} {sign}. Is it a meter's running total?",
        Answer("Yes, count what it gains after the first reading", (choose_column("meter", head.choice(place)),)),
        Answer("No, each row has a time of its own", (choose_column("duration", head.choice(place)),)),
    )


def _units_of(batch: CellBatch) -> list[tuple[str, str]]:
    names, serials = (batch.cells.get(role) or repeat("") for role in ("object", "serial"))
    return [(name_key(name), name_key(serial)) for _, name, serial in zip(batch.lines, names, serials, strict=False)]
