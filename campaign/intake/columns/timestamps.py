"""A table's column of times."""

import re
from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from itertools import repeat
from operator import floordiv, itemgetter, sub
from typing import NamedTuple

from campaign.basics import dates, times
from campaign.basics.errors import InvalidInputError
from campaign.basics.messages import Message, Setting
from campaign.basics.text import quoted
from campaign.basics.zones import zone_in, zone_named
from campaign.intake.columns.date_orders import DateOrders
from campaign.intake.columns.headers import choose_column
from campaign.intake.columns.tables import CellBatch, Table
from campaign.intake.columns.words import in_english
from campaign.rules.trials import origins
from campaign.rules.trials.origins import OriginCode

_WALL_EPOCH = times.EPOCH.replace(tzinfo=None)
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
# Clocks change on the quarter hour at the finest.
_QUARTER = 900 * times.SECOND


class Timestamp(NamedTuple):
    """A cell's instant, and its `clock` time as written, which is the same in every zone. None is an empty cell."""

    at: int | None = None
    clock: int | None = None
    date_only: bool = False


class Timestamps(NamedTuple):
    """The columns of a TrialBatch that say when."""

    at: list[int | None]
    origin: list[OriginCode | None]
    date_only: list[bool]


class _Offsets(dict[int, int]):
    def __init__(self, zone: tzinfo | None) -> None:
        self._zone = zone

    def __missing__(self, quarter: int) -> int:
        wall = quarter * _QUARTER
        offset = self[quarter] = wall - times.instant(
            (_WALL_EPOCH + wall * times.MICROSECOND).replace(tzinfo=self._zone)
        )
        return offset


class TimeColumn:
    """A reader of the roles `time` and `clock`. `zone` is that of times which name none, or None for local time."""

    def __init__(self, table: Table, orders: DateOrders, zone: str | None = None) -> None:
        self.zone = _zone_of_headers(table) or (None if zone is None else zone_named(zone))
        self._table, self._offsets, self._orders = table, _Offsets(self.zone), orders

    def read(self, batch: CellBatch) -> Timestamps:
        cells, clocks = batch.cells["time"], batch.cells.get("clock")
        joined = cells if clocks is None else list(map(" ".join, zip(cells, clocks, strict=True)))
        if quick := self._read_iso(joined):
            return quick
        known: dict[tuple[str, str], Timestamp] = {("", ""): Timestamp()}
        pairs = list(zip(cells, clocks or repeat(""), strict=False))
        for line, pair in zip(batch.lines, pairs, strict=True):
            if pair not in known:
                known[pair] = self._timestamp(line, *pair)
        at, written, date_only = zip(*map(known.__getitem__, pairs), strict=True)
        return Timestamps(list(at), origins.encode_clocks(written), list(date_only) if any(date_only) else [])

    def _read_iso(self, cells: Sequence[str]) -> Timestamps | None:
        """The usual case, with no Python code run for each row."""
        if min(map(len, cells)) < len("2026-03-01 09:00") or not set(map(itemgetter(slice(10, 14, 3)), cells)) <= {
            "T:",
            " :",
        }:
            return None
        try:
            parsed = list(map(datetime.fromisoformat, cells))
            zoned = parsed[0].tzinfo is not None
            since = map(sub, parsed, repeat(times.EPOCH if zoned else _WALL_EPOCH))
            written = list(map(floordiv, since, repeat(times.MICROSECOND)))
        except (ValueError, TypeError):
            return None
        if min(written) <= 0 or max(written) > times.now() + times.DAY // 3:
            return None
        if zoned:
            return Timestamps(list(written), origins.encode_clocks(written), [])
        offsets = map(self._offsets.__getitem__, map(floordiv, written, repeat(_QUARTER)))
        return Timestamps(list(map(sub, written, offsets)), origins.encode_clocks(written), [])

    def _timestamp(self, line: int, cell: str, clock: str) -> Timestamp:
        if not cell:
            problem = f"The row has the time of day {quoted(clock)} but no date. Fill in the date."
            raise self._table.error(problem, line, "time")
        if dates.is_unset(cell):
            return Timestamp()
        text = in_english(cell)
        order = self._orders.order_for(text)
        try:
            stated = _from_number(text) or dates.parse(text, order)
            if not 1900 <= stated.year <= 9000:
                raise InvalidInputError(f"The date {quoted(cell)} has an unlikely year. Correct it.")
            found = timestamp_of(self._with_clock(stated, clock) if clock else stated, self.zone)
        except InvalidInputError as error:
            raise self._table.error(_quoting(cell, text, error.message), line, "time") from None
        if (found.at or 0) > times.now() + times.DAY and not self._orders.in_doubt:
            problem = (
                f"The date {quoted(cell)} is more than a day in the future. Check the date, and the order of day and "
                "month ("
            )
            raise self._table.error(Message(problem, Setting("date_order"), ")."), line, "time")
        return found

    def _with_clock(self, day: date, clock: str) -> datetime:
        text = in_english(clock)
        try:
            # 12.30 is as likely a duration as a time of day.
            if re.search("[:ap]", text, re.IGNORECASE):
                return datetime.combine(day, dates.time_of_day(text))
        except ValueError:
            with_date = dates.parse(text, self._orders.order_for(text))
            if isinstance(with_date, datetime):
                return datetime.combine(day, with_date.timetz())
        raise InvalidInputError(
            f"{quoted(clock)} in column {self._table.label('clock')} is not a time of day. If that column holds "
            "something else, give ",
            choose_column("clock", ""),
            " to ignore it.",
        )


def _zone_of_headers(table: Table) -> tzinfo | None:
    for role in filter(table.columns.__contains__, ("clock", "time")):
        try:
            if zone := zone_in(table.heading(role)):
                return zone
        except InvalidInputError as error:
            raise table.source.error(error.message, column=table.label(role)) from None
    return None


def timestamp_of(stated: date, zone: tzinfo | None = None) -> Timestamp:
    """`zone` moves the instant of a time that names none. A bare date stays a local day."""
    wall = stated if isinstance(stated, datetime) else datetime.combine(stated, time())
    when = dates.when(wall.replace(tzinfo=wall.tzinfo or zone) if isinstance(stated, datetime) else stated)
    assert when is not None
    return Timestamp(when.at, times.instant(wall if wall.tzinfo else wall.replace(tzinfo=UTC)), when.date_only)


def _quoting(cell: str, text: str, problem: str) -> str:
    """A problem with the cell's translated `text`, told of the cell as the user wrote it."""
    if quoted(text) in problem:
        return problem if text == cell else problem.replace(quoted(text), quoted(cell))
    return problem if quoted(cell) in problem else Message(f"{quoted(cell)} cannot be read. ", problem)


def _from_number(cell: str) -> date | None:
    """A spreadsheet's day number, or Unix time in seconds or milliseconds."""
    if not re.fullmatch(r"(\d{5}|\d{10}|\d{13})([.,]\d+)?", cell, re.ASCII):
        return None
    number = float(cell.replace(",", "."))
    if number >= 1e9:
        return times.EPOCH + timedelta(seconds=number / 1000 if number >= 1e12 else number)
    if not 20_000 <= number < 80_000:
        return None
    stated = _SPREADSHEET_EPOCH + timedelta(seconds=round(number * 86_400))
    return stated.date() if cell.isdigit() else stated
