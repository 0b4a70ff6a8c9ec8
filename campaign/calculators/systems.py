"""The system calculator."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from campaign.basics import dates, formats
from campaign.basics.dates import AmbiguousDateError, DateOrder
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Setting
from campaign.basics.text import clean_name, listing, name_key, quoted, suggestion
from campaign.basics.values import Number, amount, measured, probability, whole
from campaign.basics.zones import zone_named
from campaign.intake.columns.headers import Layout, column_roles
from campaign.intake.columns.records import Record, records
from campaign.intake.columns.tables import unused_column_warnings
from campaign.intake.columns.timestamps import timestamp_of
from campaign.intake.columns.words import in_english
from campaign.intake.formats.readers import open_table
from campaign.intake.readings import Reading
from campaign.stats.systems import assessment
from campaign.stats.systems.assessment import Element, Interval, SystemModel, usage_from_intervals
from campaign.stats.systems.spares import MAX_COPIES, Arrangement

_REQUESTS = ("share", "busy_time", "idle_time")
_ROLES = column_roles(
    "system",
    "name",
    "reliability",
    "copies",
    "need",
    "usage",
    "gain",
    *_REQUESTS,
    "offset",
    required=["name", "reliability"],
)
_TOO_MANY = f"The system has over {assessment.MAX_TOTAL_COPIES:,} copies in all."

_share = partial(probability, zero=True, one=True)
_copies = partial(whole, least=1, most=MAX_COPIES)
_ENDS = ("start", "end")
_LOG_ROLES = column_roles("activity", "object", *_ENDS, required=("object", *_ENDS))
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)


def system(
    file: FilePath,
    reading: Reading | None = None,
    *,
    throughput: Number | None = None,
    cost: Number | None = None,
    failed: int | None = None,
    spares: int | None = None,
    activity: FilePath | None = None,
) -> SystemModel:
    """A system's reliability Π(1 − ρ(1 − B(x)) + Θ) and its survivability, from a table of its objects.

    file: a table with the columns name and reliability. It may add copies, need, usage and gain, or share, busy_time,
        idle_time and offset in place of usage. "-" is standard input.
    reading: how to read it, where the file alone does not say.
    throughput: what the system delivers. With `cost`, it gives the efficiency K(failed) · throughput / cost.
    cost: what the system costs.
    failed: the copies lost, for the efficiency. By default none.
    spares: this many more copies are placed where they help most.
    activity: a log with the columns name, start and end, in dates or numbers. An object's usage is then the union of
        its rows over the log's whole span. In `reading`, the log's roles are object, start and end.

    Raises InvalidInputError if the file cannot be read in just one way, an object is listed twice, a value is out of
    range, only one of `throughput` and `cost` is given, or the log names an unknown object.
    """
    if (throughput is None) != (cost is None):
        raise InvalidInputError("The efficiency needs both ", Setting("throughput"), " and ", Setting("cost"), ".")
    reading = reading or Reading()
    rows, warnings = _read(file, reading, with_log=activity is not None)
    measured = {} if activity is None else measure_usage(activity, reading, list(rows))
    elements = _elements(rows, measured)
    warnings += _doubts_about_log(rows, measured) if measured else ()
    reliability, objects = assessment.assess(elements)
    survivability = assessment.survivability([element.arrangement for element in elements])
    efficiency, placed, improved = None, None, None
    if failed is not None:
        failed = whole(failed, "number of failed copies", most=len(survivability) - 1)
    if throughput is not None and cost is not None:
        failed = failed or 0
        efficiency = survivability[failed] * float(amount(throughput, "throughput", zero=True) / amount(cost, "cost"))
    if spares is not None:
        added, improved = assessment.best_spares(
            elements, whole(spares, "number of spares", most=assessment.MAX_SPARES)
        )
        placed = {element.name: copies for element, copies in zip(elements, added, strict=True)}
    ranking = tuple(item.name for item in sorted(objects, key=lambda item: (-item.cost, item.effective)))
    return SystemModel(
        reliability, objects, ranking, survivability, failed, efficiency, placed, improved, warnings, tuple(measured)
    )


def _read(file: FilePath, reading: Reading, with_log: bool) -> tuple[dict[str, Record], tuple[str, ...]]:
    """Each object's row by its name, and the warnings."""
    chosen = {role: choice for role, choice in reading.choices().items() if not (with_log and role in _LOG_ROLES)}
    rows: dict[str, tuple[str, Record]] = {}
    with open_table(file, Layout(_ROLES, chosen), reading) as table:
        for record in records(table, reading, numeric=("busy_time", "idle_time")):
            name = record.required("name", clean_name)
            if name_key(name) in rows:
                raise record.error(f"{quoted(name)} is listed twice. Give each object one row.", "name")
            rows[name_key(name)] = name, record
            if len(rows) > assessment.MAX_TOTAL_COPIES:
                raise record.error(_TOO_MANY, "copies")
        return dict(rows.values()), unused_column_warnings(table)


def _elements(rows: Mapping[str, Record], measured: Mapping[str, Decimal]) -> list[Element]:
    elements, total = [], 0
    for name, record in rows.items():
        elements.append(_element(name, record, measured.get(name)))
        if (total := total + elements[-1].arrangement.copies) > assessment.MAX_TOTAL_COPIES:
            raise record.error(_TOO_MANY, "copies")
    return elements


def _doubts_about_log(rows: Mapping[str, Record], measured: Mapping[str, Decimal]) -> tuple[str, ...]:
    stated = [name for name in measured if any(map(rows[name].has, ("usage", *_REQUESTS, "offset")))]
    doubts = {
        "The usage from the log replaces the usage in the table for": stated,
        "Objects with no row in the log keep the table's usage (1 by default):": rows.keys() - measured.keys(),
    }
    return tuple(f"{text} {listing(map(quoted, sorted(names)), 10)}." for text, names in doubts.items() if names)


def _element(name: str, record: Record, measured_usage: Decimal | None) -> Element:
    try:
        copies, need = record.optional("copies", _copies, 1), record.optional("need", _copies, 1)
        if need > copies:
            raise record.error(f"An object cannot need {need} copies when it has only {copies}.", "need")
        arrangement = Arrangement(copies, need, _usage(record) if measured_usage is None else measured_usage)
        gain = record.optional("gain", _signed, Decimal(0))
        element = Element(name, record.required("reliability", _share), arrangement, gain)
        if not 0 <= element.effective() <= 1:
            effective = formats.figure(float(element.effective()), 12)
            raise record.error(f"The gain takes the effective reliability to {effective}, outside 0 to 1.", "gain")
    except InvalidInputError as error:
        raise InvalidInputError(error.message, f" The object is {quoted(name)}.") from None
    return element


def _usage(record: Record) -> Decimal:
    if not any(map(record.has, (*_REQUESTS, "offset"))):
        return record.optional("usage", _share, Decimal(1))
    if record.has("usage"):
        raise record.error("Give the usage, or the share with its times and offset, but not both.", "usage")
    share, offset = record.required("share", _share), record.optional("offset", _signed, Decimal(0))
    busy, idle = (record.required(role, partial(amount, zero=True)) for role in _REQUESTS[1:])
    if not (share and busy) and not (share < 1 and idle):
        raise record.error(
            "With this share, busy time and idle time, requests would take no time. Correct the row.", "busy_time"
        )
    usage = assessment.usage_from_requests(share, busy, idle, offset)
    if not 0 <= usage <= 1:
        raise record.error(
            f"The offset takes the usage to {formats.figure(float(usage), 12)}, outside 0 to 1.", "offset"
        )
    return usage


def _signed(text: str, label: str) -> Decimal:
    size = _share(text.lstrip("-−"), label)
    return size.copy_negate() if text.startswith(("-", "−")) and size else size


def measure_usage(log: FilePath, reading: Reading, names: Sequence[str]) -> dict[str, Decimal]:
    """By name, for those of the system's objects that the log has. The reading's sheet is not the log's."""
    chosen = {role: choice for role, choice in reading.choices().items() if role in _LOG_ROLES}
    known = {name_key(name): name for name in names}
    intervals: dict[str, list[Interval]] = {}
    with open_table(log, Layout(_LOG_ROLES, chosen), replace(reading, sheet=None, lines=None)) as table:
        rows = list(records(table, reading, numeric=_ENDS))
        clock = _Clock(rows, reading)
        for record in rows:
            intervals.setdefault(_owner(record, known), []).append(clock.interval(record))
        if (usage := usage_from_intervals(intervals)) is None:
            raise table.source.error("The log spans no time: every row starts and ends at the same moment.")
    return usage


def _owner(record: Record, known: Mapping[str, str]) -> str:
    """A misspelt name is refused, since its time would otherwise be missing from its object's usage."""
    name = record.required("object", clean_name)
    if name_key(name) not in known:
        raise record.error(f"The system has no object {quoted(name)}. {suggestion(name, known.values())}", "object")
    return known[name_key(name)]


class _Clock:
    """A reader of a log's times: all as numbers, or all as dates, according to the first."""

    def __init__(self, rows: Sequence[Record], reading: Reading) -> None:
        self._numbers = bool(_NUMBER.fullmatch(rows[0].cells["start"]))
        self._zone = None if reading.zone is None else zone_named(reading.zone)
        self._order = None if self._numbers else reading.date_order or _order_shown(rows)

    def interval(self, record: Record) -> Interval:
        start, end = (record.required(role, self._time) for role in _ENDS)
        if end < start:
            raise record.error(
                f"The row ends before its start, {quoted(record.cells['start'])}. Correct the row.", "end"
            )
        return Interval(start, end)

    def _time(self, cell: str, label: str) -> Decimal:
        if bool(_NUMBER.fullmatch(cell)) != self._numbers:
            kind = "number" if self._numbers else "date"
            raise InvalidInputError(
                f"{quoted(cell)} is not a {kind}, but the first start time is. Write all times in the same form."
            )
        if self._numbers:
            return measured(cell, label)
        if dates.is_unset(cell):
            raise InvalidInputError(f"{quoted(cell)} is the date of a clock that was not set. Correct it.")
        try:
            stated = dates.parse(in_english(cell), self._order)
        except AmbiguousDateError:
            problem = f"The date {quoted(cell)} can be read in two ways. Give "
            raise InvalidInputError(problem, Setting("date_order"), ".") from None
        if not 1900 <= stated.year <= 9000:
            raise InvalidInputError(f"The date {quoted(cell)} has an unlikely year. Correct it.")
        return Decimal(timestamp_of(stated, self._zone).at or 0)


def _order_shown(rows: Sequence[Record]) -> DateOrder | None:
    """The first date that can be read in only one order settles it for all."""
    shown = (dates.order_shown_by(in_english(record.cells[role])) for record in rows for role in _ENDS)
    return next(filter(None, shown), None)
