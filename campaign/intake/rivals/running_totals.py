"""The rival in which a log's times are readings of a meter, or of fewer units than it seems."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise, repeat
from typing import NamedTuple

from campaign.basics import times
from campaign.basics.messages import Setting
from campaign.basics.text import name_key
from campaign.intake import blank_sheets
from campaign.intake.columns import shapes
from campaign.intake.doubts import Answer
from campaign.intake.logs.pieces import ReadRows
from campaign.intake.rivals.labels import label_columns, rows_by_label
from campaign.intake.rivals.weighing import UNCHANGED, Evidence, Rival, Sign
from campaign.rules.trials.units import unit_key


class _Reading(NamedTuple):
    at: int
    length: float


def mostly_rise(series: Iterable[Sequence[float]]) -> bool:
    """Whether four moves in five do. A meter may stand still, but two rows alone show no trend.

    >>> mostly_rise([[90, 180, 260, 350, 44, 520]]), mostly_rise([[16, 22, 8, 24]]), mostly_rise([[5, 9], [70, 74]])
    (True, False, True)
    """
    steps = [after - before for numbers in series for before, after in pairwise(numbers)]
    rises, falls = sum(step > 0 for step in steps), sum(step < 0 for step in steps)
    return rises >= 2 and (not falls or (rises >= 4 * falls and 2 * rises > len(steps)))


class RunningTotals(Rival):
    """The times are readings of meters, or of fewer units than it seems.

    The column is that of the labels which name the units, or that of the times if the units are as they were read.
    """

    def plausible(self, rows: ReadRows) -> Iterator[int]:
        head, self._goes_back, self._falling = self.head, dict[int, bool](), set[int]()
        self._is_meter = "meter" in head.columns
        self._own = head.columns.get("meter" if self._is_meter else "duration", -1)
        if not self.needs.duration_unit or self._own < 0 or head.source.has_doubt("duration-column"):
            return
        may_be_meter = not self._is_meter and not self.is_chosen("duration")
        heading = head.title(self._own)
        self._is_named = shapes.has_word(heading, "signs.meter_name")
        has_own_totals = not self.needs.adds_durations and any(rows.trials.serial)
        if may_be_meter and (self._is_named or (not has_own_totals and self._look_like_totals(rows, self._own))):
            yield self._own
        # Serials that only number the rows may hide the true ones.
        is_known = "serial" in self.chosen or (has_own_totals and not shapes.rises_by_one(rows.entries.cells["serial"]))
        if not is_known and (may_be_meter or self._is_meter or not self.needs.adds_durations):
            labels = label_columns(self.table, rows.entries, head.places("operator"))
            yield from (place for place in labels if self._look_like_totals(rows, place))

    def _readings(self, rows: ReadRows, place: int, *, with_stored: bool = False) -> list[list[_Reading]]:
        """Those of each unit, oldest first. A sheet that is overwritten each week has its earlier ones on record."""
        trials = rows.trials
        lengths, ats = trials.reading or trials.duration, _carried_down(trials.at) or [0] * len(trials.line)
        # In a life test, failures naturally come at rising ages.
        left_out = repeat(0) if self.needs.adds_durations or self._is_meter or self._is_named else trials.failed
        entries = zip(ats, lengths, left_out, strict=False)
        read = [None if length is None or is_out else _Reading(at, length) for at, length, is_out in entries]
        step = -1 if ats and (ats[0] > ats[-1] or self.reading.order == "newest-first") else 1
        groups = rows_by_label(self.table, rows.entries, None if place == self._own else place)
        units = []
        for group in groups:
            unit = sorted(filter(None, map(read.__getitem__, group[::step])), key=lambda reading: reading.at)
            if unit and with_stored and trials.at and place == self._own:
                serial = trials.serial[group[0]] if trials.serial else None
                stored = self.needs.durations.get((name_key(trials.object[group[0]]), serial and unit_key(serial)), ())
                unit[:0] = [_Reading(at, length) for at, length in stored if at < unit[0].at]
            units += [unit] if unit else []
        return units

    def _look_like_totals(self, rows: ReadRows, place: int) -> bool:
        units, heading = self._readings(rows, place, with_stored=True), self.head.title(self._own)
        series = [[reading.length for reading in unit] for unit in units]
        steps = [after - before for lengths in series for before, after in pairwise(lengths)]
        self._goes_back[place] = min(steps, default=0) < 0
        if self._outrun_the_calendar(units, has_bare_dates=any(rows.trials.date_only)):
            return True
        if blank_sheets.SINCE_LAST_ENTRY.lower() in heading.lower():
            return False
        if len({reading.at for unit in units for reading in unit}) > 1:
            # Several units may be read on one day, with nothing to tell them apart.
            by_date = [list(dict(sorted(unit)).values()) for unit in units]
            has_trend = mostly_rise(series) or (max(map(len, by_date)) > 3 and mostly_rise(by_date))
            has_trend |= any(mostly_rise(_by_turn(unit)) for unit in units)
            has_trend |= not self.needs.adds_durations and any(map(_comes_again, units))
        else:
            if len(steps) > 2 and mostly_rise(lengths[::-1] for lengths in series):
                self._falling.add(place)
                self._goes_back[place] = max(steps) > 0
            has_trend = mostly_rise(series) or place in self._falling
        return has_trend or (shapes.has_word(heading, "signs.meter") and min(steps, default=0) > 0)

    def _outrun_the_calendar(self, units: Sequence[Sequence[_Reading]], *, has_bare_dates: bool) -> bool:
        """Whether they rise, and one unit could not have run so long between their dates."""
        if not (seconds := times.seconds_in(self.needs.duration_unit)):
            return False
        pairs = [(one, other) for unit in units for one, other in pairwise(unit) if one.at < other.at]
        outrunning = 0
        for one, other in pairs:
            elapsed = (other.at - one.at + has_bare_dates * times.DAY) / times.SECOND / float(seconds)
            # The ages of different units say nothing, but one unit's cannot rise faster than the clock.
            could_be_one = self.needs.adds_durations or other.length - one.length <= elapsed
            outrunning += one.length < other.length and other.length > elapsed and could_be_one
        return bool(pairs) and 3 * outrunning >= 2 * len(pairs)

    def _as_meter(self, place: int) -> bool:
        return self._is_meter or self.needs.adds_durations or self._is_named or place == self._own

    def evidence(self, rows: ReadRows, place: int) -> Evidence:
        if not rows.trials.line:
            return UNCHANGED
        units = self._readings(rows, place)
        rival = sum(map(_gain if self._as_meter(place) else _age, units))
        if self._is_meter:
            as_read = sum(map(_gain, self._readings(rows, self._own)))
        elif self.needs.adds_durations or not any(rows.trials.serial):
            as_read = sum(reading.length for unit in units for reading in unit)
        else:
            as_read = sum(map(_age, self._readings(rows, self._own)))
        return Evidence(share=rival / as_read) if as_read else UNCHANGED

    def ask(self, signs: Mapping[int, Sign]) -> None:
        head, own = self.head, self.head.label(self._own)
        # Which rows are of one unit is then in doubt. If they still look like readings afterwards, this is asked next.
        if head.source.has_doubt("read-points") or head.source.has_doubt("serial-above"):
            return
        # A meter that goes back would be refused, so such a reading comes after the others.
        places = sorted(signs, key=lambda place: (self._goes_back.get(place, False), signs[place].share))
        labels = [place for place in places if place != self._own]
        as_read = [] if self._is_meter else [head.choose("duration", self._own)]
        if labels and not (as_read and self.needs.adds_durations):
            as_read.append(head.choose("serial", *head.places("serial")))
        sign = (
            "has a header that suggests a meter"
            if self._is_named and not self._is_meter
            else "looks like a meter's running total"
        )
        within = f" for each name in column {head.label(places[0])}" if places[0] != self._own else ""
        no = Answer(
            "No, all readings come from one meter" if self._is_meter else "No, each row gives a separate duration",
            tuple(as_read),
        )
        question = f"Column {own} {sign}{within}. Are the rows repeated readings of the same units?"
        head.source.doubt("meter", question, *map(self._answer, places), no)

    def _answer(self, place: int) -> Answer:
        meter: tuple[Setting, ...] = (self.head.choose("meter", self._own),) if self._as_meter(place) else ()
        # With no dates, nothing else says that a meter which falls is read from the bottom up.
        meter += (Setting("order", "newest-first"),) if meter and place in self._falling else ()
        gains = "count each meter's increase since its first reading" if meter else "count the last total of each unit"
        if place == self._own:
            return Answer(f"Yes: {gains}", meter)
        serial = self.head.choose("serial", place)
        return Answer(f"Yes, of the units in column {self.head.label(place)}: {gains}", (serial, *meter))


def _carried_down(ats: Sequence[int | None]) -> list[int]:
    """An empty date takes the one above it."""
    last = next(filter(None, ats), 0)
    return [last := at or last for at in ats]


def _by_turn(readings: Sequence[_Reading]) -> list[tuple[float, ...]]:
    """If each of three dates or more has as many readings, two or more: the first of each, the second, and so on."""
    days = [[reading.length for reading in day] for _, day in groupby(readings, lambda reading: reading.at)]
    is_regular = len(days) > 2 and len(days[0]) > 1 and len(set(map(len, days))) == 1
    return list(zip(*days, strict=True)) if is_regular else []


def _comes_again(readings: Sequence[_Reading]) -> bool:
    """Whether several equal times are followed, on a later date, by as many greater ones."""
    groups = [(reading, len(list(alike))) for reading, alike in groupby(readings)]
    return any(
        size == next_size > 1 and one.at < other.at and one.length < other.length
        for (one, size), (other, next_size) in pairwise(groups)
    )


def _age(readings: Sequence[_Reading]) -> float:
    return max(reading.length for reading in readings)


def _gain(readings: Sequence[_Reading]) -> float:
    return _age(readings) - min(readings[0].length, readings[-1].length)
