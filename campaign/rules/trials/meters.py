"""What a trial earns, in a campaign that looks at more than its outcome."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from campaign.rules.records.series import NOTHING, FailureMark, Measures, SeriesCount, Tally, Timing, TrialRow
from campaign.rules.trials import order, units
from campaign.stats.numerics.exact import MAX_TRIALS, precise

# Credits are rounded to one grid, so that their sum is the same in any order. It is finer than a tie.
_GRID = Decimal("1e-95")


class Earning(NamedTuple):
    """What one row adds: `trials` that take a place in the series, new `units`, their `time`, and `credit`.

    The row gives the `value` so many `times`, also where it takes no place. Its unit has `reached` that time in all.
    After a row that `settles` its unit, the unit takes no further place in the series.
    """

    trials: int
    units: int = 0
    time: Decimal = NOTHING
    reached: Decimal = NOTHING
    credit: Decimal = NOTHING
    value: Decimal | None = None
    times: int = 0
    settles: bool = False


class Meter(ABC):
    """The reader of a series' durations or values. Implement `earn`."""

    @abstractmethod
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        """`earlier` is the greatest duration that the series has had of the row's unit, or None for a new unit."""

    def count(self, rows: Sequence[TrialRow], *, closed: bool) -> SeriesCount:
        """A series from all its rows, in the order of their places. A fix or a removal has ended a `closed` one."""
        return count_rows(rows, earnings(self, rows))


def on_grid(credit: Decimal) -> Decimal:
    return min(credit, Decimal(MAX_TRIALS)).quantize(_GRID)


def earnings(meter: Meter, rows: Iterable[TrialRow]) -> dict[int, Earning]:
    """By each row's first trial, in order of entry, whatever the rows' dates."""
    found, settled, greatest = {}, set[str](), dict[str, Decimal]()
    for row in sorted(rows, key=lambda row: row.first):
        if (unit := units.key_of(row)) is None:
            found[row.first] = meter.earn(row, None)
            continue
        earning = meter.earn(row, greatest.get(unit))
        found[row.first] = earning._replace(trials=0) if unit in settled else earning
        greatest[unit] = max(greatest.get(unit, NOTHING), row.duration or NOTHING)
        if earning.settles:
            settled.add(unit)
    return found


@precise
def count_rows(rows: Sequence[TrialRow], earned: dict[int, Earning]) -> SeriesCount:
    """Add up what the rows have earned, and give each failure its place."""
    counted, credit = 0, NOTHING
    failed, ranks, reaches = [], [], []
    for row in rows:
        earning = earned[row.first]
        counted, credit = counted + earning.trials, credit + earning.credit
        if row.failed:
            failed.append(row)
            ranks.append(order.Ranked(counted, row.entry, weight=earning.trials))
            reaches.append(order.Ranked(credit, row.entry, weight=earning.credit))
    marks = [
        FailureMark(row.first, max(int(position), 1), row.waived, row.entered_in, at=row.at, reach=Decimal(reach))
        for row, position, reach in zip(failed, order.kept_places(ranks), order.kept_places(reaches), strict=True)
    ]
    measures = _added(Measures(), earned.values())._replace(
        run_credit=credit_before(marks, credit), has_readings=any(row.reading is not None for row in rows)
    )
    trials = sum(row.size for row in rows if not row.time_kept)
    return SeriesCount(trials, marks, trials - counted, measures=measures, rows=rows)


def credit_before(failures: Iterable[FailureMark], credit: Decimal) -> Decimal:
    """The part of a series' credit that comes up to its first failure, in the order of the record."""
    return min((mark.reach for mark in failures), default=credit)


def _added(was: Measures, earned: Collection[Earning]) -> Measures:
    values = [(item.value, item.times) for item in earned if item.value is not None]
    return was._replace(
        credit=sum((item.credit for item in earned), was.credit),
        units=sum((item.units for item in earned), was.units),
        time=sum((item.time for item in earned), was.time),
        longest=max([was.longest, *(item.reached for item in earned)]),
        value_count=sum((times for _, times in values), was.value_count),
        value_sum=sum((value * times for value, times in values), was.value_sum),
        square_sum=sum((value * value * times for value, times in values), was.square_sum),
    )


@precise
def with_passes(meter: Meter, timing: Timing, tally: Tally, of_unit: Sequence[TrialRow], row: TrialRow) -> Tally:
    """What counting again would give after a timed row of passes that no failure follows.

    `of_unit` has the earlier rows of its unit. The series' first reading needs a recount.
    """
    (unit,) = units.units_in(of_unit, timing) or [units.Unit(timing)]
    earlier, row = unit.time if of_unit else None, unit.add(row)
    earning = meter.earn(row, earlier)
    run_credit = tally.measures.run_credit + (0 if tally.failures else earning.credit)
    extended = tally.extended(earning.trials, failed=False, window=0).with_repeats(row.size - earning.trials)
    return extended._replace(measures=_added(tally.measures, [earning])._replace(run_credit=run_credit))
