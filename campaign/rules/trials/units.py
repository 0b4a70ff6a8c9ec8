"""Units: the samples of an object that trials are made on, told apart by their serials."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from campaign.basics import formats
from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.messages import Setting
from campaign.basics.text import folded, listing, quoted
from campaign.rules.records.series import NOTHING, Timing, TrialRow
from campaign.stats.numerics.exact import precise

# Stands for the serial of readings that have none. They are those of one meter.
_ONLY_METER = ""


def unit_key(serial: str) -> str:
    """The form in which serials are compared: as names are, and without the leading zeros that a spreadsheet drops."""
    return folded(serial).lstrip("0") or "0"


def unit_keys(serials: str) -> list[str]:
    """The key of the serial on each line. Folding them together is several times as quick."""
    return [line.strip().lstrip("0") or "0" for line in folded(serials).split("\n")]


def loose_serial(serial: str) -> tuple[str, ...]:
    """What serials share that may be two spellings of one: F-02 and F2, but not 1-11 and 11-1."""
    return tuple(part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", folded(serial))) or (serial,)


def key_of(row: TrialRow) -> str | None:
    """What the rows of one unit share. A row with None stands for units of its own."""
    if row.unit is not None:
        return unit_key(row.unit)
    return None if row.reading is None else _ONLY_METER


@dataclass(slots=True)
class Unit:
    """A unit on test in one series, or `count` of them that were entered together with no serial.

    rows: its entries in order. Each has the duration that it stands for, also where it gave a reading.
    gains: the time that each of those entries added.
    time: how long each has run in the series.
    meter: the highest reading of its meter.
    running: it is still on test.
    fell_short: a reading gave it less time than it had.

    Durations and readings tell of the same running, so its time is the greater of the two accounts and not their sum.
    """

    timing: Timing
    serial: str | None = None
    count: int = 1
    rows: list[TrialRow] = field(default_factory=list)
    gains: list[Decimal] = field(default_factory=list)
    time: Decimal = NOTHING
    meter: Decimal | None = None
    running: bool = True
    failed: bool = False
    fell_short: bool = False
    _sum_of_durations: Decimal = NOTHING
    # What its meter showed, or would have, when its time in this series was 0.
    _start: Decimal = NOTHING

    def add(self, row: TrialRow, *, dated_last: bool = True) -> TrialRow:
        """Take in its next entry, and return that with its duration. `dated_last` says that none has a later date."""
        before = self.time
        if row.reading is not None:
            shown = self._read(row.reading, dated_last)
            self.fell_short |= dated_last and shown < before
            row = self._advance(row, shown)
        elif row.duration is not None:
            self._sum_of_durations += self.time_added_by(row)
            row = self._advance(row, row.duration if self._gives_totals else self._sum_of_durations)
        self.failed |= row.failed
        # A unit that gains time after it was stopped is back on test, but a life ends at its failure.
        stops = row.failed or row.withdrawn or row.time_kept or (self._gives_totals and self.failed)
        self.running = not stops and (self.running or self.time > before)
        self.rows.append(row)
        self.gains.append(self.time - before)
        return row

    @property
    def _gives_totals(self) -> bool:
        return self.timing is Timing.UNIT_TOTAL

    def _advance(self, row: TrialRow, time: Decimal) -> TrialRow:
        """Move on to the time that a row gives, if that is more."""
        gain, self.time = max(time - self.time, NOTHING), max(time, self.time)
        return row._replace(duration=time if self._gives_totals else gain / self._entries_in(row))

    def _entries_in(self, row: TrialRow) -> int:
        """Each trial of a row has the duration, but a reading is one for all."""
        return row.size // self.count if row.reading is None else 1

    def _read(self, reading: Decimal, dated_last: bool) -> Decimal:
        """Its time by this reading. The first only sets the start, since a meter need not begin at 0."""
        if self.meter is None:
            # The durations so far came before it, unless its date or its size shows that it was entered late.
            self._start = reading - (min(self.time, reading) if dated_last else NOTHING)
        elif self.rows[-1].withdrawn:
            # What the meter gained off the test is no time on test.
            self._start += max(reading - self.meter, NOTHING)
        self.meter = max(reading, self.meter or NOTHING)
        return max(reading - self._start, NOTHING)

    def time_added_by(self, row: TrialRow) -> Decimal:
        """Where durations add up, what a row gives in all."""
        return (row.duration or NOTHING) * self._entries_in(row)

    def time_before(self, row: TrialRow) -> Decimal:
        """Where durations are totals, the greatest that was entered before this row."""
        return max((own.duration or NOTHING for own in self.rows if own.first < row.first), default=NOTHING)

    @property
    def failures(self) -> list[TrialRow]:
        return [row for row in self.rows if row.failed]

    @property
    def is_beyond_meter(self) -> bool:
        """Whether it has a meter, and has time that the meter has not shown."""
        return self.meter is not None and self.time > self.meter - self._start

    @property
    def lot(self) -> str | None:
        return next((row.lot for row in self.rows if row.lot is not None), None)

    @property
    def first_reading(self) -> Decimal | None:
        return next((row.reading for row in self.rows if row.reading is not None), None)

    @property
    def label(self) -> str:
        first = self.rows[0].first
        return self.serial or (f"trial {first}" if self.count == 1 else f"trials {first}–{first + self.count - 1}")


# The units of each object's current series, by the object's name.
CurrentUnits = Mapping[str, Sequence[Unit]]


@precise
def units_in(rows: Iterable[TrialRow], timing: Timing) -> list[Unit]:
    """The units of a series, in the order in which they were first entered. The rows come in order of place."""
    found: dict[str | int, Unit] = {}
    last_places: dict[str | int, int] = {}
    for place, row in sorted(enumerate(rows), key=lambda placed: placed[1].first):
        key = key_of(row)
        own = row.first if key is None else key
        if own not in found:
            found[own] = Unit(timing, row.unit, row.size if key is None else 1)
        last_places[own] = max(place, last_places.get(own, place))
        found[own].add(row, dated_last=last_places[own] == place)
    if timing is Timing.SINCE_LAST_ENTRY and any(unit.meter is not None for unit in found.values()):
        # A failure with no serial is likely that of a unit whose meter already gives its time.
        for unit in found.values():
            if (unit.failed or unit.rows[0].time_kept) and key_of(unit.rows[0]) is None:
                unit.time, unit.rows, unit.gains = NOTHING, [unit.rows[0]._replace(duration=None)], [NOTHING]
    return list(found.values())


def with_durations(rows: Sequence[TrialRow], timing: Timing) -> Sequence[TrialRow]:
    """The rows in the same order, each reading with the duration that it stands for."""
    if all(row.reading is None for row in rows):
        return rows
    timed = {row.first: row for unit in units_in(rows, timing) for row in unit.rows}
    return [timed[row.first] for row in rows]


def refuse_early_withdrawal(unit: Unit, duration: Decimal | None, at: int) -> None:
    """Refuse to withdraw a unit before some of its time, since that would go on counting."""
    if later := [row for row in unit.rows if row.at > at]:
        raise InvalidInputError(
            f"Trial {later[0].first} of {quoted(unit.label)} is dated after this withdrawal. If that trial is "
            "wrong, void it first."
        )
    if unit.timing is Timing.UNIT_TOTAL and duration is not None and duration < unit.time:
        raise InvalidInputError(
            f"{quoted(unit.label)} has {_plain(unit.time)} on record, which is more than {_plain(duration)}. If the "
            "earlier entry was wrong, void it first."
        )


def refuse_falling(reading: Decimal, highest: Decimal | None, serial: str | None) -> None:
    """Refuse the reading of a pass, if its unit's meter has shown more."""
    if highest is not None and reading < highest:
        meter = "The meter" if serial is None else f"The meter of {quoted(serial)}"
        raise InvalidInputError(
            f"{meter} goes back from {_plain(highest)} to {_plain(reading)}. Enter readings oldest first. If the "
            "earlier reading was wrong, void it. If the meter was reset or replaced, continue with a new serial."
        )


def running_together(units: Sequence[Unit], *, by_reading: bool) -> list[str]:
    """The serials of the running units, which one entry can serve only if they stand alike."""
    running = [unit for unit in units if unit.running and unit.serial is not None]
    by_last_entry: dict[Decimal | None, list[str]] = {}
    for unit in running:
        by_last_entry.setdefault(_last_entry(unit, by_reading), []).append(unit.serial or "")
    if not by_last_entry:
        raise ConflictError(
            "No unit with a serial is running in this series. Log each unit with ", Setting("serial"), "."
        )
    if len(by_last_entry) > 1:
        fewest_first = sorted(by_last_entry.items(), key=lambda group: len(group[1]))
        stands = (f"{listing(map(quoted, own))} at {_plain(last)}" for last, own in fewest_first[:4])
        raise _not_alike(f"The running units' last entries differ: {'; '.join(stands)}.")
    behind = min(running, key=lambda unit: unit.rows[-1].first)
    since = [unit for unit in units if unit.rows[-1].first > behind.rows[-1].first]
    if nameless := next((unit for unit in since if unit.failed and unit.serial is None), None):
        raise _not_alike(f"The failure of {nameless.label} has no serial, so it may belong to a running unit.")
    if not by_reading and any(_has_left_behind(unit, behind) for unit in since):
        raise _not_alike(f"Other units have been logged several times since the last entry of {quoted(behind.label)}.")
    return next(iter(by_last_entry.values()))


def _has_left_behind(unit: Unit, other: Unit) -> bool:
    """Where durations add up, equal last entries can hide a unit that is no longer being logged."""
    later = sum(row.first > other.rows[-1].first for row in unit.rows[-2:])
    return unit.running and unit.time > other.time and later == 2


def _not_alike(cause: str) -> ConflictError:
    way_out = " Log the units one by one. For a unit that was taken off the test, log a pass with "
    return ConflictError(cause, way_out, Setting("withdrawn", True), ".")


def _last_entry(unit: Unit, by_reading: bool) -> Decimal | None:
    if by_reading:
        return unit.meter
    return unit.time if unit.timing is Timing.UNIT_TOTAL else unit.rows[-1].duration


def _plain(number: Decimal | None) -> str:
    return "no reading" if number is None else formats.figure(float(number), 12)


class UnitTrials(NamedTuple):
    """The `size` trials of one `unit` that were recorded together, numbered from `first`."""

    first: int
    size: int
    at: int
    failed: bool
    unit: str


def repeats_among(passes: int, unit_is_fresh: bool) -> int:
    """How many passes of one unit earn nothing in a campaign of fresh units."""
    return passes - unit_is_fresh


def repeated_passes(series: Iterable[UnitTrials]) -> Iterator[UnitTrials]:
    """The passes that earn nothing because their series had had their unit. The trials come in order of entry."""
    seen = set()
    for trials in series:
        if not trials.failed and (repeats := repeats_among(trials.size, trials.unit not in seen)):
            yield trials._replace(size=repeats)
        seen.add(trials.unit)
