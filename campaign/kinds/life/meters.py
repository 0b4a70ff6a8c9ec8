"""What each unit of a life test earns, and what its failure means."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from campaign.rules.records.series import NOTHING, SeriesCount, Timing, TrialRow
from campaign.rules.trials import units
from campaign.rules.trials.meters import Earning, Meter, count_rows, credit_before, earnings, on_grid
from campaign.rules.trials.units import Unit
from campaign.stats.numerics.exact import at_most, precise


class Fate(Enum):
    """When a unit failed, against the length of its trial.

    WITHIN: before it, or in a test with no fixed length.
    FOUND_AT_END: at it or beyond, but it may have failed at any time since its last passing reading.
    AFTER: beyond it, as a passing reading or a waiver shows. The unit passed its trial.
    UNVOUCHED: beyond it, with nothing yet to show that. It stands as a pass, and holds the campaign.
    """

    WITHIN = auto()
    FOUND_AT_END = auto()
    AFTER = auto()
    UNVOUCHED = auto()


class _Failure(NamedTuple):
    """A failed `row` of a `unit`, with the `time` of the failure and that of the `last_pass` before it."""

    unit: Unit
    row: TrialRow
    time: Decimal
    last_pass: Decimal
    fate: Fate

    @property
    def outlived_trial(self) -> bool:
        return self.fate in (Fate.AFTER, Fate.UNVOUCHED)

    @property
    def counted_time(self) -> Decimal:
        return self.last_pass if self.fate is Fate.FOUND_AT_END else self.time


@dataclass(frozen=True, kw_only=True)
class _Ageing(Meter):
    """A meter of ages. A trial of fixed `length`, in missions, is shown to users as the duration `printed`."""

    per_duration: Decimal
    length: Decimal | None
    printed: Decimal | None

    @precise
    def count(self, rows: Sequence[TrialRow], *, closed: bool) -> SeriesCount:
        timed = units.with_durations(rows, Timing.UNIT_TOTAL)
        failures = list(self._failures(timed, closed))
        timed = _as_counted(timed, failures)
        series = count_rows(timed, earnings(self, timed))
        fates = {failure.row.first: failure for failure in failures}
        marks = [mark for mark in series.marks if not fates[mark.trial].outlived_trial]
        survivals = [
            mark._replace(unvouched=fates[mark.trial].fate is Fate.UNVOUCHED)
            for mark in series.marks
            if fates[mark.trial].outlived_trial
        ]
        youngest = min((failure.counted_time for failure in failures if not failure.outlived_trial), default=None)
        measures = series.measures._replace(
            run_credit=min(credit_before(marks, series.measures.credit), self._side_by_side(timed, youngest)),
            failure_age=youngest or NOTHING,
            unproven=series.measures.credit - self._proven(timed, failures) if failures else NOTHING,
            survivals=len(survivals),
            unvouched=sum(mark.unvouched for mark in survivals),
        )
        return series._replace(marks=marks, survivals=survivals, measures=measures, rows=rows)

    def reaches_length(self, time: Decimal) -> bool:
        return self.length is not None and at_most(self.length, time * self.per_duration)

    def _failures(self, rows: Sequence[TrialRow], closed: bool) -> Iterator[_Failure]:
        failed = {units.key_of(row) for row in rows if row.failed} - {None}
        own = [row for row in rows if row.failed or units.key_of(row) in failed]
        places = {row.first: place for place, row in enumerate(own)}
        for unit in units.units_in(own, Timing.UNIT_TOTAL):
            for row in unit.failures:
                time = _last_reading(unit, row, places) if row.duration is None else row.duration
                # A pass at the very time of the failure is often a rig's entry for all its units, so it shows nothing.
                passes = [item.duration or NOTHING for item in unit.rows if not item.failed and item.entry <= row.entry]
                last_pass = max((passed for passed in passes if passed < time), default=NOTHING)
                fate = self._fate(row, time, last_pass, closed)
                if fate is Fate.WITHIN and row.duration is None and time in passes:
                    last_pass = time
                yield _Failure(unit, row, time, last_pass, fate)

    def _fate(self, row: TrialRow, time: Decimal, last_pass: Decimal, closed: bool) -> Fate:
        if self.printed is None or not self.reaches_length(time):
            return Fate.WITHIN
        if self.reaches_length(last_pass):
            return Fate.AFTER
        if row.duration is not None and time <= self.printed:
            return Fate.FOUND_AT_END
        # The waiver of a failure behind a fix says only that the fix covers it.
        if row.waived and row.entered_in is None:
            return Fate.AFTER
        return Fate.FOUND_AT_END if closed else Fate.UNVOUCHED

    def _side_by_side(self, rows: Sequence[TrialRow], youngest: Decimal | None) -> Decimal:
        """The credit by the age of the `youngest` failure, as if all units had started together."""
        return Decimal("Infinity") if youngest is None else self._credit([_cut(row, youngest) for row in rows])

    def _proven(self, rows: Sequence[TrialRow], failures: Sequence[_Failure]) -> Decimal:
        """The credit if each failed unit earns only up to its last passing reading."""
        ends = _ends([failure for failure in failures if failure.fate is not Fate.AFTER])
        return self._credit([_cut(row, ends.get(row.first)) for row in rows])

    def _credit(self, rows: Sequence[TrialRow]) -> Decimal:
        return sum((earning.credit for earning in earnings(self, rows).values()), NOTHING)

    def _growth(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        """The units and the time that a row adds."""
        time, before, count = row.duration or NOTHING, earlier or NOTHING, _units(row)
        return Earning(0, count if earlier is None else 0, max(time - before, NOTHING) * count, reached=time)


def _last_reading(unit: Unit, failure: TrialRow, places: dict[int, int]) -> Decimal:
    """A reading that was entered or is dated after a failure does not show that the unit had lasted so long."""
    dated = [row.duration or NOTHING for row in unit.rows if places[row.first] < places[failure.first]]
    return min(unit.time_before(failure), max(dated, default=NOTHING))


def _as_counted(rows: Sequence[TrialRow], failures: Sequence[_Failure]) -> Sequence[TrialRow]:
    """Each failure has its time, and a unit that was found failed at the end stops at its last passing reading."""
    if not failures:
        return rows
    timed = {failure.row.first: failure.row._replace(duration=failure.time) for failure in failures}
    ends = _ends([failure for failure in failures if failure.fate is Fate.FOUND_AT_END])
    return [_cut(timed.get(row.first, row), ends.get(row.first)) for row in rows]


def _ends(failures: Sequence[_Failure]) -> dict[int, Decimal]:
    """For each row of a failed unit, the last passing reading before the unit's youngest failure."""
    youngest_last = sorted(failures, key=lambda failure: failure.last_pass, reverse=True)
    return {row.first: failure.last_pass for failure in youngest_last for row in failure.unit.rows}


def _cut(row: TrialRow, end: Decimal | None) -> TrialRow:
    return row if end is None or (row.duration or NOTHING) <= end else row._replace(duration=end)


def _units(row: TrialRow) -> int:
    return row.size if units.key_of(row) is None else 1


@dataclass(frozen=True, kw_only=True)
class Ages(_Ageing):
    """A unit of age a earns a^shape, for its greatest age only, and no more than it does at the trial's length."""

    shape: Decimal

    @precise
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        gain = max(self.credit(row.duration or NOTHING) - self.credit(earlier or NOTHING), NOTHING)
        return self._growth(row, earlier)._replace(trials=0 if row.time_kept else row.size, credit=gain * _units(row))

    @precise
    def credit(self, time: Decimal) -> Decimal:
        age = time * self.per_duration
        return _power(age if self.length is None else min(age, self.length), self.shape)

    @precise
    def full_credit(self) -> Decimal | None:
        """What a unit earns by the trial's length, if that is fixed."""
        return None if self.length is None else _power(self.length, self.shape)

    @precise
    def duration_for(self, credit: Decimal) -> Decimal:
        """How long one unit must run to earn this, if the trial had no fixed length."""
        return credit ** (1 / self.shape) / self.per_duration


@dataclass(frozen=True, kw_only=True)
class FullLengths(_Ageing):
    """A unit is one trial, which it passes by reaching the trial's length."""

    @precise
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        growth, reached = self._growth(row, earlier), self.reaches_length(row.duration or NOTHING)
        if row.failed and not reached:
            return growth._replace(trials=row.size, settles=True)
        first_time = reached and not self.reaches_length(earlier or NOTHING)
        return growth._replace(trials=_units(row) if first_time else 0, settles=first_time)


@lru_cache(maxsize=1024)
@precise
def _power(age: Decimal, shape: Decimal) -> Decimal:
    return on_grid(age**shape)
