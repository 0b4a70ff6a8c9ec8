"""The rival in which a unit ran only from one of its row's dates to another, and the duration is what was planned."""

from collections.abc import Iterable, Mapping

from campaign.basics import times
from campaign.basics.text import listing
from campaign.intake.columns import shapes
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.logs.unused_dates import instant_of, orders_of
from campaign.intake.rivals.weighing import UNCHANGED, Evidence, Rival, Sign


class ShorterSpan(Rival):
    """A row's dates are closer together than its duration is long.

    They are taken for its start and its end if a header says so, or if they leave room for some other row's duration.
    """

    def plausible(self, rows: ReadRows) -> Iterable[int]:
        head, self._line = self.head, 0
        self._seconds = times.seconds_in(self.needs.duration_unit or "")
        if not (self._seconds and "duration" in head.columns):
            return ()
        orders = {place: orders_of(head, place, self.reading) for place in [*head.places("time"), *head.free()]}
        self._dates = [place for place, found in orders.items() if found]
        # Where the order of day and month is unclear, each is tried.
        self._orders = {order for found in orders.values() for order in found}
        if len(self._dates) < 2:
            return ()
        is_named = any(shapes.has_word(head.title(place), "signs.start") for place in self._dates)
        return self._dates[-1:] if is_named or any(length <= span for _, length, span in self._spans(rows)) else ()

    def _spans(self, rows: ReadRows) -> list[tuple[int, float, float]]:
        """The line, the duration and the longest time between the dates, of each row that has them all."""
        columns = [self.table.cells_at(rows.entries, place) for place in self._dates]
        cells = {cell for column in columns for cell in column}
        readings = [{cell: instant_of(cell, order) for cell in cells} for order in self._orders]
        found = []
        for line, length, *own in zip(rows.trials.line, rows.trials.duration, *columns, strict=False):
            instants = ([at for cell in own if (at := reading[cell])] for reading in readings)
            widths = [max(ats) - min(ats) for ats in instants if len(ats) == len(own)]
            if length and widths:
                # A date with no time of day may mean its start or its end.
                found.append((line, length, (max(widths) + times.DAY) / times.SECOND / float(self._seconds or 1)))
        return found

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        spans = self._spans(rows)
        if not (short := [line for line, length, span in spans if span < length]):
            return UNCHANGED
        self._line = self._line or short[0]
        return Evidence(
            share=sum(min(length, span) for _, length, span in spans) / sum(length for _, length, _ in spans)
        )

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head = self.head
        own, dates = self.table.label("duration"), listing(map(head.label, self._dates))
        question = (
            f"The duration in column {own} is longer than the time between {dates}. If the unit ran only between "
            "those dates, correct its duration. Did the unit run for the whole duration?"
        )
        yes = Answer("Yes", self.ignoring(self._dates[1:]))
        head.source.doubt("shorter-span", question, yes, line=self._line, must_choose=True)
