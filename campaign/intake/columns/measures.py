"""Columns of measures, read as they display: with a unit, or as a bound such as <0.01."""

import re
from collections.abc import Sequence
from decimal import Context, Decimal
from itertools import repeat
from typing import NamedTuple

from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import listing, quoted
from campaign.basics.values import measured
from campaign.intake.columns import units
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.numbers import NumberColumn, approximate, are_plain
from campaign.intake.columns.tables import Table
from campaign.intake.doubts import Answer
from campaign.intake.readings import Reading, TrialReading

BELOW, ABOVE = "<", ">"
_BOUNDS = {"<": BELOW, "≤": BELOW, "＜": BELOW, ">": ABOVE, "≥": ABOVE, "＞": ABOVE}
_SHOWN = re.compile(
    r"((?:[<>≤≥＜＞]=?)?)\s*([+−-]?[.,]?\d(?:[\d.,]|[\s'’](?=\d{3}))*(?:[eE][+-]?\d+)?)\s*((?:[%°℃]|[^\W\d_])[^\d]{0,14}[23]?)?"
)
_NO_UNITS = choose_column("unit", "")
# No gauge has more digits than these, and a conversion must not seem to add any.
_CONVERTED = Context(prec=12)


class Shown(NamedTuple):
    """The parts of a cell, as text. One that holds no measure is all `number`."""

    bound: str
    number: str
    unit: str


class Measure(NamedTuple):
    """A number in the wanted unit. With a `bound`, the true one is BELOW or ABOVE it, or also equal if `closed`."""

    number: Decimal
    bound: str = ""
    closed: bool = False


def parts_of(cell: str) -> Shown:
    """
    >>> parts_of("<= 0,5 kN"), parts_of("n/a")
    (Shown(bound='<=', number='0,5', unit='kN'), Shown(bound='', number='n/a', unit=''))
    """
    found = None if cell[-1:].isdigit() and cell[:1].isdigit() and "m" not in cell else _SHOWN.fullmatch(cell)
    return Shown(*found.groups("")) if found else Shown("", cell, "")


def bound_of(cell: str) -> str:
    """BELOW, ABOVE, or "" for a cell that is no bound."""
    return _BOUNDS.get(parts_of(cell).bound[:1], "")


def figures(cells: Sequence[str]) -> list[float | None]:
    """The numbers in the cells, whatever stands beside them. These are signs, and nothing is stored by them."""
    return approximate(cells if are_plain(cells) else [parts_of(cell.strip()).number for cell in cells])


def holds_measures(cells: Sequence[str]) -> bool:
    """Whether most of the cells that are filled hold numbers, with or without a known unit."""
    if are_plain(cells) and cells and all(cell[-1:].isdigit() and "-" not in cell[1:] for cell in cells):
        return True
    shown = [parts_of(cell.strip()) for cell in cells if cell]
    numbers = approximate([number for _, number, unit in shown if not unit or units.is_unit(unit)])
    return 2 * (len(numbers) - numbers.count(None)) > len(shown)


def unit_shown(header: str, cells: Sequence[str], wanted: str | None) -> str:
    """The unit after the first number that has one, or else that in the header, or ""."""
    return next(filter(None, (parts_of(cell.strip()).unit for cell in cells)), "") or units.of_value(header, wanted)


def unit_of_plain_numbers(table: Table, place: int, reading: TrialReading, wanted: str) -> str:
    """That of a column whose header names none that is known: the one that the user gave, or "" for the `wanted`.

    To choose the column says nothing of its unit, so a title such as "All forces in kN" is still asked about.
    """
    if reading.unit and units.sizes(reading.unit, wanted):
        return reading.unit
    if "unit" in table.columns or unit_shown("", table.head.sample[place], wanted):
        return ""
    titles = [unit for _, cells in table.above for cell in cells for unit in units.named_in(cell)]
    named = {unit: sizes for unit in titles if (sizes := units.sizes(unit, wanted))}
    if named and all(given != own for given, own in named.values()) and len(other := max(named, key=len)) > 1:
        ask_for_unit(table, f"A title above the table names the unit {quoted(other)}.", place, [other, wanted])
    return ""


def ask_for_unit(table: Table, sign: str, place: int, candidates: Sequence[str]) -> None:
    answers = (Answer(f"The column is in {unit}", (Setting("unit", unit),)) for unit in candidates)
    question = f"{sign} Which unit is column {table.head.label(place)} in?"
    table.source.doubt("unit", question, *answers, must_choose=True)


class MeasureColumn:
    """A reader of one column, in the unit that is `wanted`.

    A cell's unit is the one after its number, or else that in its row's column of units, or else the column's `own`.
    If no unit is wanted, the first that is named serves for all.
    """

    def __init__(self, table: Table, place: int, reading: Reading, wanted: str | None, own: str = "") -> None:
        self._numbers, self.wanted, self._own = NumberColumn(table, place, reading), wanted or own, own
        self._label, self._converted = table.head.label(place), dict[str, None]()

    def notes(self) -> list[str]:
        converted = listing(map(quoted, self._converted))
        return [f"Column {self._label} was converted from {converted} to {self.wanted}."] if converted else []

    def read(self, lines: Sequence[int], cells: Sequence[str], row_units: Sequence[str] = ()) -> list[Measure | str]:
        """In place of a cell that is no measure, a sentence says why."""
        shown = {cell: parts_of(cell) for cell in dict.fromkeys(cells)}
        numbers = self._numbers.plain(lines, [shown[cell].number for cell in cells])
        keys = list(zip(cells, numbers, row_units or repeat(""), strict=False))
        known = {key: self._measure(shown[key[0]], *key) for key in dict.fromkeys(keys)}
        return list(map(known.__getitem__, keys))

    def _measure(self, shown: Shown, cell: str, plain: str, row_unit: str) -> Measure | str:
        try:
            number = measured(plain, "cell")
        except InvalidInputError:
            return f"{quoted(cell)} is not a number that can be read. Correct the cell."
        if unit := shown.unit or row_unit or self._own:
            if not self.wanted and unit == "%":
                return (
                    f"{quoted(cell)} is a percentage, but no unit was declared, so the limits may not be percentages. "
                    "Write a plain number."
                )
            self.wanted = self.wanted or unit
            if not (sizes := units.sizes(unit, self.wanted)):
                problem = f"{quoted(cell)} is in {quoted(unit)}, which cannot be converted to {quoted(self.wanted)}."
                if shown.unit:
                    return f"{problem} Convert the number, or correct the unit."
                return Message(
                    problem, " Convert the number. If that unit belongs to another column, give ", _NO_UNITS, "."
                )
            if sizes[0] != sizes[1]:
                self._converted[unit] = None
                number = Decimal(f"{_CONVERTED.divide(number * sizes[0], sizes[1]).normalize():f}")
        return Measure(number, bound_of(cell), closed=shown.bound not in "<>＜＞") if shown.bound else Measure(number)
