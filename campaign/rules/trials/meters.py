"""What a trial earns, in a campaign that looks at more than its outcome."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from campaign.rules.records.series import NOTHING, FailureMark, Measures, SeriesCount, Tally, Timing, TrialRow
from campaign.rules.trials import lots, order, units
from campaign.rules.trials.lots import Quota
from campaign.stats.numerics.exact import MAX_TRIALS, precise

# Credits are rounded to one grid, so that their sum is the same in any order. It is finer than a tie.
_GRID = Decimal("1e-95")


class Earning(NamedTuple):
    """What one row adds: `trials` that take a place in the series, new `units`, their `time`, and `credit`.

    The row gives the `value` so many `times`, also where it takes no place. Its unit has `reached` that time in all.
    After a row that `settles` its unit, the unit takes no further place in the series. Its trials fill places
    in the share of their `lot`, unless it is a failure that is `extra` to that share.
    """

    trials: int
    units: int = 0
    time: Decimal = NOTHING
    reached: Decimal = NOTHING
    credit: Decimal = NOTHING
    value: Decimal | None = None
    times: int = 0
    settles: bool = False
    lot: str | None = None
    extra: bool = False


@dataclass(frozen=True)
class Meter(ABC):
    """The reader of a series' durations, values or lots. Implement `earn`. With a `quota`, each lot gives its share."""

    quota: Quota | None = field(default=None, kw_only=True)

    @abstractmethod
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        """`earlier` is the greatest duration that the series has had of the row's unit, or None for a new unit."""

    def count(self, rows: Sequence[TrialRow], *, closed: bool) -> SeriesCount:
        """A series from all its rows, in the order of their places. A fix or a removal has ended a `closed` one."""
        return count_rows(rows, earnings(self, rows))


@dataclass(frozen=True)
class Outcomes(Meter):
    """Each trial takes one place, apart from the passes of a unit that is not fresh."""

    fresh_units: bool

    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        repeats = units.repeats_among(row.size, earlier is None) if self.fresh_units and not row.failed else 0
        return Earning(row.size - repeats)


def on_grid(credit: Decimal) -> Decimal:
    return min(credit, Decimal(MAX_TRIALS)).quantize(_GRID)


def earnings(meter: Meter, rows: Iterable[TrialRow]) -> dict[int, Earning]:
    """By each row's first trial, in order of entry, whatever the rows' dates."""
    found, settled, greatest = {}, set[str](), dict[str, Decimal]()
    shares = meter.quota and lots.Shares(meter.quota)
    for row in lots.in_order_of_entry(rows):
        unit = units.key_of(row)
        earning = meter.earn(row, None if unit is None else greatest.get(unit))
        if unit is not None:
            earning = earning._replace(trials=0) if unit in settled else earning
            greatest[unit] = max(greatest.get(unit, NOTHING), row.duration or NOTHING)
            if earning.settles:
                settled.add(unit)
        found[row.first] = _within_share(earning, row, shares) if shares else earning
    return found


def _within_share(earning: Earning, row: TrialRow, shares: lots.Shares) -> Earning:
    """Every failure counts, but one that its lot has no room for does not stand in for another lot's trial."""
    taken = shares.take(row.lot, earning.trials)
    if row.failed:
        return earning._replace(lot=row.lot, extra=taken < earning.trials)
    return earning._replace(lot=row.lot, trials=taken)


@precise
def count_rows(rows: Sequence[TrialRow], earned: dict[int, Earning]) -> SeriesCount:
    """Add up what the rows have earned, and give each failure its place."""
    counted, extra, credit = 0, 0, NOTHING
    failed, ranks, reaches = [], [], []
    for row in rows:
        earning = earned[row.first]
        counted, credit = counted + earning.trials, credit + earning.credit
        if row.failed:
            failed.append(row)
            ranks.append(order.Ranked(counted - extra, row.entry, weight=earning.trials - earning.extra))
            extra += earning.extra
            reaches.append(order.Ranked(credit, row.entry, weight=earning.credit))
    marks = [
        FailureMark(row.first, max(int(position), 1), row.waived, row.entered_in, at=row.at, reach=Decimal(reach))
        for row, position, reach in zip(failed, order.kept_places(ranks), order.kept_places(reaches), strict=True)
    ]
    shares = _shares(earned.values())
    measures = _added(Measures(), earned.values())._replace(
        run_credit=credit_before(marks, credit),
        has_readings=any(row.reading is not None for row in rows),
        shares=shares,
        extra_failures=extra,
        mixed_units=lots.units_in_several_lots(rows) if shares else 0,
    )
    trials = sum(row.size for row in rows if not row.time_kept)
    return SeriesCount(trials, marks, trials - counted, measures=measures, rows=rows)


def _shares(earned: Iterable[Earning]) -> tuple[tuple[str, int], ...]:
    filled = Counter[str]()
    for earning in earned:
        if earning.lot is not None:
            filled[earning.lot] += earning.trials - earning.extra
    return tuple((+filled).items())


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
def with_passes(meter: Meter, tally: Tally, unit: units.Unit, row: TrialRow) -> Tally | None:
    """What counting again would give after a timed row of passes, which is added to its `unit` and comes last.

    None if only counting again can tell. The series' first reading needs that too.
    """
    # In a life test a failure bears on what its own unit earns, and on what any other earns up to its age.
    if unit.timing is Timing.UNIT_TOTAL and (unit.failed or unit.time < tally.measures.failure_age):
        return None
    earlier, row = unit.time if unit.rows else None, unit.add(row)
    earning = meter.earn(row, earlier)
    run_credit = tally.measures.run_credit + (0 if tally.failures else earning.credit)
    extended = tally.extended(earning.trials, failed=False, window=0).with_repeats(row.size - earning.trials)
    return extended._replace(measures=_added(tally.measures, [earning])._replace(run_credit=run_credit))
