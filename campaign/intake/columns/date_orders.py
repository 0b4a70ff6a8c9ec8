"""The order of day, month and year, settled from a column of dates as a whole."""

from collections.abc import Sequence
from functools import cached_property

from campaign.basics import dates
from campaign.basics.dates import AmbiguousDateError, DateOrder
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import quoted
from campaign.intake.columns.tables import Table
from campaign.intake.columns.words import in_english
from campaign.intake.doubts import Answer

FIRST_PART = {"dmy": "day", "mdy": "month", "ymd": "year"}


class DateOrders:
    """The order of the parts of a column's dates. `numeric` is that of dates in numbers, once it has been needed.

    `usual` serves where these dates show no order, and `is_usual` says that it did.
    """

    def __init__(self, table: Table, given: DateOrder | None, usual: DateOrder | None = None) -> None:
        self._table, self._given, self._usual = table, given, usual
        self.numeric, self.in_doubt, self.is_usual = given, False, False

    def order_for(self, text: str) -> DateOrder | None:
        if self._given:
            return self._given
        if dates.has_short_year(text):
            return self._order_around_names
        if dates.needs_order(text):
            self.numeric = self._order_of_numbers
        return self.numeric

    @cached_property
    def _order_around_names(self) -> DateOrder:
        cells = self._cells()
        short = {text: place for text, place in cells.items() if dates.has_short_year(text)}
        return self._ask(short, ("dmy", "ymd")) if dates.year_may_be_first(short) else "dmy"

    @cached_property
    def _order_of_numbers(self) -> DateOrder | None:
        cells = self._cells()
        shown: dict[DateOrder, str] = {}
        for text, (cell, line) in cells.items():
            if order := dates.order_shown_by(text):
                shown.setdefault(order, f"{quoted(cell)} on line {line}")
        if len(shown) > 1:
            problem = f"The dates mix day first ({shown['dmy']}) and month first ({shown['mdy']}), so no "
            raise self._table.source.error(
                Message(problem, Setting("date_order"), " fits them all. Write all dates in the same order.")
            )
        if shown:
            return next(iter(shown))
        unclear = {text: place for text, place in cells.items() if dates.needs_order(text) and _is_ambiguous(text)}
        if unclear and self._usual and all(_reads(text, self._usual) for text in unclear):
            self.is_usual = True
            return self._usual
        return self._ask(unclear, ("dmy", "mdy", "ymd")) if unclear else None

    def _cells(self) -> dict[str, tuple[str, int]]:
        """Each date in English, with the cell as written and its first line."""
        found: dict[str, tuple[str, int]] = {}
        for batch in self._table.batches():
            for cell, line in zip(batch.cells["time"], batch.lines, strict=True):
                text = in_english(cell)
                # Without the time of day there are few to keep.
                day = text.partition(" ")[0]
                found.setdefault(day if dates.needs_order(day) or dates.has_short_year(day) else text, (cell, line))
        return found

    def _ask(self, cells: dict[str, tuple[str, int]], orders: Sequence[DateOrder]) -> DateOrder:
        """Raise the doubt, and return an order under which to read on."""
        text, (cell, line) = next(iter(cells.items()))
        possible = [order for order in orders if all(_reads(other, order) for other in cells)]
        if not possible or self.in_doubt:
            return orders[0]
        answers = (
            Answer(
                f"The {FIRST_PART[order]} is first, as in {dates.parse(text, order):%Y-%m-%d}",
                (Setting("date_order", order),),
            )
            for order in possible
        )
        parts = " or ".join(f"{FIRST_PART[order]} first" for order in (possible if len(possible) > 1 else orders))
        self._table.source.doubt(
            "date-order", f"{quoted(cell)} could be {parts}. Which order do the dates use?", *answers, line=line
        )
        self.in_doubt = True
        # Trials lie in the past, so this order is the least likely to put one in the future.
        return min(possible, key=lambda order: max(dates.parse(other, order).toordinal() for other in cells))


def _is_ambiguous(text: str) -> bool:
    try:
        dates.parse(text)
    except InvalidInputError as error:
        return isinstance(error, AmbiguousDateError)
    return False


def _reads(text: str, order: DateOrder) -> bool:
    try:
        dates.parse(text, order)
    except InvalidInputError:
        return False
    return True
