"""What a trial earns, in a campaign that looks at more than its outcome."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple, Protocol

from campaign.rules.records.series import FailureMark, Measures, SeriesCount, Tally, TrialRow
from campaign.rules.trials import order, units
from campaign.stats.numerics.exact import MAX_TRIALS, precise

# Credits are rounded to one grid, so that their sum is the same in any order. It is finer than a tie.
_GRID = Decimal("1e-95")
NOTHING = Decimal(0)


class Earning(NamedTuple):
    """What one row adds: `trials` that take a place in the series, new `units`, `credit`, and `values`.

    `survived` marks a failure that came after its trial's length, and so counts as a pass. After a row that
    `settles` its unit, the unit takes no further place in the series.
    """

    trials: int
    units: int = 0
    credit: Decimal = NOTHING
    values: tuple[Decimal, ...] = ()
    survived: bool = False
    settles: bool = False


class Meter(Protocol):
    def earn(self, row: TrialRow, earlier: Decimal | None) -> Earning:
        """`earlier` is the greatest duration that the series has had of the row's unit, or None for a new unit."""


def on_grid(credit: Decimal) -> Decimal:
    return min(credit, Decimal(MAX_TRIALS)).quantize(_GRID)


def earnings(meter: Meter, rows: Sequence[TrialRow]) -> dict[int, Earning]:
    """By each row's first trial, in order of entry, whatever the rows' dates. The rows come in order of place."""
    found, settled = {}, set[str]()
    by_entry = sorted(rows, key=lambda row: row.first)
    entered_before, placed_before = _readings_before(by_entry), _readings_before(rows)
    for row in by_entry:
        unit, earlier = _unit_of(row), entered_before.get(row.first)
        if earlier is not None and row.failed and row.duration is None:
            # A reading that is dated after a failure does not show that the unit had lasted so long by then.
            earlier = min(earlier, placed_before.get(row.first, NOTHING))
        earning = meter.earn(row, earlier)
        found[row.first] = earning._replace(trials=0) if unit in settled else earning
        if unit is not None and earning.settles:
            settled.add(unit)
    return found


def _unit_of(row: TrialRow) -> str | None:
    return None if row.unit is None else units.unit_key(row.unit)


def _readings_before(rows: Sequence[TrialRow]) -> dict[int, Decimal]:
    """For each row whose unit is in an earlier one, the greatest duration among those."""
    found, greatest = {}, dict[str, Decimal]()
    for row in rows:
        if (unit := _unit_of(row)) is not None:
            if unit in greatest:
                found[row.first] = greatest[unit]
            greatest[unit] = max(greatest.get(unit, NOTHING), row.duration or NOTHING)
    return found


@precise
def count_rows(meter: Meter, rows: Sequence[TrialRow]) -> SeriesCount:
    """A series from all its rows, which come in the order of their places."""
    earned = earnings(meter, rows)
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
    failures = [mark for mark in marks if not earned[mark.trial].survived]
    survivals = [mark for mark in marks if earned[mark.trial].survived]
    measures = Measures(
        credit=credit,
        run_credit=min((mark.reach for mark in failures), default=credit),
        units=sum(earning.units for earning in earned.values()),
        survivals=len(survivals),
        values=tuple(value for earning in earned.values() for value in earning.values),
    )
    trials = sum(row.size for row in rows)
    return SeriesCount(trials, failures, trials - counted, measures=measures, survivals=survivals, rows=rows)


@precise
def with_passes(tally: Tally, passes: int, earning: Earning) -> Tally:
    """What `count_rows` would give after a row of passes that no failure follows."""
    was = tally.measures
    measures = was._replace(
        credit=was.credit + earning.credit,
        run_credit=was.run_credit + (0 if tally.failures else earning.credit),
        units=was.units + earning.units,
    )
    extended = tally.extended(earning.trials, failed=False, window=0).with_repeats(passes - earning.trials)
    return extended._replace(measures=measures)
