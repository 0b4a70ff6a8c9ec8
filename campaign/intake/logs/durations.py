"""Durations, in the campaign's unit where they count."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import repeat

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message
from campaign.basics.text import name_key, quoted
from campaign.basics.times import seconds_in
from campaign.basics.values import amount
from campaign.intake.columns import measures, units
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.measures import Measure, MeasureColumn
from campaign.intake.columns.numbers import is_no_value
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading

_CLOCK = re.compile(r"(\d{1,9}):([0-5]\d):([0-5]\d(?:\.\d+)?)", re.ASCII)


def look_like(cells: Sequence[str]) -> bool:
    return measures.holds_measures(["0" if _CLOCK.fullmatch(cell) else cell for cell in cells])


def from_seconds(durations: Sequence[float | None], unit: str) -> list[float | None]:
    """Seconds say nothing of a unit such as cycles, so there they are dropped."""
    size = seconds_in(unit)
    return [None if size is None or seconds is None else float(Decimal(str(seconds)) / size) for seconds in durations]


class DurationColumn:
    """A reader of the `role` duration, or meter, whose readings are a running total."""

    def __init__(self, table: Table, role: str, reading: TrialReading, needs: Needs) -> None:
        self._table, self._role, self._unit = table, role, needs.duration_unit
        own = self._unit_of_column(self._unit, reading) if self._unit else ""
        self.measures = MeasureColumn(table, table.columns[role], reading, self._unit, own)
        self._readings: dict[tuple[str, str], Decimal] = {}

    def _unit_of_column(self, wanted: str, reading: TrialReading) -> str:
        table, role = self._table, self._role
        own = units.of_duration(table.heading(role), wanted)
        if own and not units.sizes(own, wanted):
            problem = f"The column is in {quoted(own)}, which cannot be converted to the campaign's {quoted(wanted)}."
            way_out = Message(" Correct its header, or name another column with ", choose_column(role), ".")
            raise table.source.error(Message(problem, way_out), column=table.label(role))
        return own or measures.unit_of_plain_numbers(table, table.columns[role], reading, wanted)

    def read(self, batch: CellBatch) -> tuple[list[float | None], list[float | None]]:
        """The rows' durations, and the meter's readings if the campaign counts those."""
        cells = batch.cells[self._role]
        # Beside measured values, a column of units is theirs.
        row_units = () if "value" in batch.cells or not self._unit else batch.cells.get("unit", ())
        read = list(zip(cells, self.measures.read(batch.lines, cells, row_units), strict=True))
        known: dict[tuple[str, Measure | str], Decimal | None] = {}
        for line, key in zip(batch.lines, read, strict=True):
            if key not in known:
                try:
                    known[key] = self._length(*key)
                except InvalidInputError as error:
                    problem = Message(error.message, " To ignore the column, give ", choose_column(self._role, ""), ".")
                    raise self._table.error(problem, line, self._role) from None
        exact = list(map(known.__getitem__, read))
        lengths = [None if length is None else float(length) for length in exact]
        if self._role == "meter":
            return self._differences(batch, exact), lengths if self._unit else []
        return lengths, []

    def _length(self, cell: str, measure: Measure | str) -> Decimal | None:
        if isinstance(measure, Measure):
            if measure.bound:
                raise InvalidInputError(
                    f"{quoted(cell)} is not an exact duration. Write the time that the unit is known to have run."
                )
            return amount(measure.number, "duration", zero=True)
        if clock := _CLOCK.fullmatch(cell):
            if (own := seconds_in(self._unit) if self._unit else Decimal(1)) is None:
                raise InvalidInputError(f"{quoted(cell)} is a time, but the campaign is measured in {self._unit}.")
            return (int(clock[1]) * 3600 + int(clock[2]) * 60 + Decimal(clock[3])) / own
        if is_no_value(cell):
            return None
        raise InvalidInputError(measure)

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
                    "The meter reading is lower than the one before. Sort the rows oldest first, or correct the "
                    "reading.",
                    line,
                    "meter",
                )
            lengths.append(float(max(reading - before, Decimal(0))))
            self._readings[unit] = reading
        return lengths


def _units_of(batch: CellBatch) -> list[tuple[str, str]]:
    names, serials = (batch.cells.get(role) or repeat("") for role in ("object", "serial"))
    return [(name_key(name), name_key(serial)) for _, name, serial in zip(batch.lines, names, serials, strict=False)]
