"""A log's measured values, and what the limits make of them."""

from decimal import Decimal
from typing import NamedTuple

from campaign.basics.messages import Message, Setting
from campaign.basics.text import name_key, quoted
from campaign.intake.columns import measures, outcomes, units
from campaign.intake.columns.measures import BELOW, Measure, MeasureColumn
from campaign.intake.columns.numbers import is_no_value
from campaign.intake.columns.outcomes import FAIL, PASS
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.logs import wide
from campaign.intake.needs import Needs
from campaign.intake.readings import TrialReading


class Value(NamedTuple):
    """A cell, the `number` to store, and its `meaning` by the limits. Else `problem` says why it gives neither.

    A cell that `is_bound`, such as <0.01, says less than its number does.
    """

    cell: str
    number: Decimal | None = None
    meaning: str | None = None
    problem: str = ""
    is_bound: bool = False


class ValueColumns:
    """A reader of the role `value`. Where it has several columns, a row's worst value stands for it."""

    def __init__(self, table: Table, reading: TrialReading, needs: Needs) -> None:
        self._table, self._needs, self._limits = table, needs, needs.limits
        self._wanted, self._notes = needs.limits.unit if needs.limits else None, list[str]()
        places = table.head.places(wide.shape_of(table.head) or "value")
        self.units = {place: self._unit_of(place, reading) for place in places}
        # The columns of a wide table are unfolded into one, and each cell takes its unit with it.
        own = {places[0]: ""} if wide.shape_of(table.head) else self.units
        self._columns = [MeasureColumn(table, place, reading, self._wanted, unit) for place, unit in own.items()]

    def notes(self) -> list[str]:
        return [*self._notes, *(note for column in self._columns for note in column.notes())]

    def _unit_of(self, place: int, reading: TrialReading) -> str:
        table, head, wanted = self._table, self._table.head, self._wanted
        is_id = name_key(head.title(place)) == name_key(self._needs.requirement)
        own = "" if is_id else units.of_value(head.title(place), wanted)
        if not wanted:
            return own if units.is_unit(own) else ""
        if own and units.sizes(own, wanted):
            return own
        whose = "requirement" if self._needs.requirement else "campaign"
        problem = f"The column is in {quoted(own)}, but the {whose} is in {quoted(wanted)}."
        if units.is_unit(own):
            raise head.source.error(
                f"{problem} Convert the values, and correct the column's header.", column=head.label(place)
            )
        given = measures.unit_of_plain_numbers(table, place, reading, wanted)
        if given or not own or "unit" in head.columns:
            return given
        # The brackets may hold a remark, such as "left side", or a unit that is not known, such as "mbar l/s".
        names_another = units.is_quotient(own) and not own.startswith(f"{wanted}/")
        if names_another or not (head.is_chosen("value", reading.choices()) or wide.shape_of(head)):
            sign = (
                f"{quoted(own)} is not a known unit. If it differs from the {whose}'s unit, convert the numbers in "
                "the file."
            )
            measures.ask_for_unit(table, sign, place, [wanted])
        elif not wide.shape_of(head):
            self._notes.append(f"Column {head.label(place)} was assumed to be in {wanted}.")
        return ""

    def read(self, batch: CellBatch) -> list[Value]:
        columns = []
        for column, cells in zip(self._columns, batch.all_of("value"), strict=True):
            read = list(zip(cells, column.read(batch.lines, cells, batch.cells.get("unit", ())), strict=True))
            columns.append(list(map({key: self._judged(*key) for key in set(read)}.__getitem__, read)))
        return [min(row, key=self._margin) for row in zip(*columns, strict=True)] if columns[1:] else columns[0]

    def _judged(self, cell: str, measure: Measure | str) -> Value:
        if isinstance(measure, str):
            return Value(cell, problem=measure)
        number, limits = measure.number, self._limits
        if not measure.bound:
            return Value(cell, number, limits and (FAIL if limits.exclude(number) else PASS))
        if limits:
            # For a cell such as <5, `near` is the upper limit, and `far` is the one that it could lie beyond.
            sign = 1 if measure.bound == BELOW else -1
            far, near = (limits.lower, limits.upper)[::sign]
            if far is not None and (sign * number < sign * far or (number == far and not measure.closed)):
                return Value(cell, None, FAIL, is_bound=True)
            if far is None and not limits.exclude(number) and near is not None and not self._needs.weighs_values:
                return Value(cell, number, PASS, is_bound=True)
        needed = f"does not show that the value is {limits}" if limits else "is not an exact value"
        needed = "is not an exact value, and this plan needs exact values" if self._needs.weighs_values else needed
        problem = f"{quoted(cell)} {needed}. Write what was measured. If the unit failed, give "
        return Value(cell, problem=Message(problem, Setting("fail_words", cell), "."))

    def _margin(self, value: Value) -> Decimal:
        """How far inside the limits it is. A failure or a slip comes before any number, lest it be lost."""
        if value.number is None or not self._limits:
            is_blank = is_no_value(value.cell) or outcomes.is_skip(value.cell) or outcomes.is_pass(value.cell)
            return Decimal("Infinity" if is_blank else "-Infinity")
        lower, upper, _ = self._limits
        margins = (None if lower is None else value.number - lower, None if upper is None else upper - value.number)
        return min(margin for margin in margins if margin is not None)
