"""The plain records from which a verdict is computed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from campaign.basics.text import quoted
from campaign.stats.systems.spares import Arrangement

# A length of testing: a number of trials, or a credit.
Amount = int | Decimal
NOTHING = Decimal(0)
# The object of a campaign whose user has named none.
UNNAMED_OBJECT = "sample"


def in_a_message(object_name: str) -> str:
    return "this test" if object_name == UNNAMED_OBJECT else quoted(object_name)


class Timing(StrEnum):
    """What a trial's duration means, in a plan that needs one."""

    UNIT_TOTAL = "unit-total"
    SINCE_LAST_ENTRY = "since-last-entry"


class TrialRow(NamedTuple):
    """The `size` trials numbered from `first`, which were recorded together by the write `entry`.

    unit, reading: their serial, in a campaign whose rule tells units apart, and what that unit's meter showed.
    withdrawn: the unit was taken off the test.
    time_kept: it was a failure that has been voided, and only its running time counts.
    lot: the batch that their units came from.
    """

    first: int
    size: int
    failed: bool = False
    duration: Decimal | None = None
    unit: str | None = None
    value: Decimal | None = None
    entry: int = 0
    at: int = 0
    waived: bool = False
    entered_in: int | None = None
    reading: Decimal | None = None
    withdrawn: bool = False
    time_kept: bool = False
    lot: str | None = None


class Measures(NamedTuple):
    """What a meter has read of a series.

    credit, run_credit: what all its trials earned, and the part that came before any failure.
    unproven: the part that failed units earned after their last passing reading.
    units, time, longest: its units, their time in all, and the greatest time of any one.
    failure_age: in a life test, the age of its youngest failure.
    has_readings: whether any entry gave a meter's reading.
    survivals, unvouched: the failures after their trial's length, and those of them that nothing shows to be so.
    values, law_waived: its sample, and whether a doubt about that may stand.
    lots_of_values: the lot of each of the `values`, if any has one.
    value_count, value_sum, square_sum: all its values, later ones too, on the scale on which they are normal.
    outside_law: the values that their law rules out, which those sums lack.
    shares, extra_failures: the places that each lot has filled, and the failures that fill none.
    mixed_units: in a plan with lots, the serials that come with more than one.
    """

    credit: Decimal = NOTHING
    run_credit: Decimal = NOTHING
    unproven: Decimal = NOTHING
    units: int = 0
    time: Decimal = NOTHING
    longest: Decimal = NOTHING
    failure_age: Decimal = NOTHING
    has_readings: bool = False
    survivals: int = 0
    unvouched: int = 0
    values: tuple[Decimal, ...] = ()
    law_waived: bool = False
    value_count: int = 0
    value_sum: Decimal = NOTHING
    square_sum: Decimal = NOTHING
    lots_of_values: tuple[str | None, ...] = ()
    outside_law: int = 0
    shares: tuple[tuple[str, int], ...] = ()
    extra_failures: int = 0
    mixed_units: int = 0


class FailureMark(NamedTuple):
    """A failure and its place in its series, counted from 1 over the trials that count.

    If a fix had already closed that series when the failure was stored, `entered_in` is the series that was open.
    Under a meter, `reach` is the credit up to the failure, its own included. The `first_release` stored it under
    rules that let any late failure be waived. One that is `unvouched` was logged beyond its trial's length, and
    nothing shows that its unit still worked there.
    """

    trial: int
    position: int
    waived: bool = False
    entered_in: int | None = None
    at: int = 0
    reach: Decimal = NOTHING
    first_release: bool = False
    unvouched: bool = False

    @property
    def behind_a_fix(self) -> bool:
        return self.entered_in is not None


class SeriesCount(NamedTuple):
    """A series as its trials have it, without the voided ones. `repeats` are passes that take no place.

    Only a meter gives `measures`, the failures that count as passes (`survivals`), and the `rows` that it read.
    """

    trials: int = 0
    marks: Sequence[FailureMark] = ()
    repeats: int = 0
    measures: Measures = Measures()
    survivals: Sequence[FailureMark] = ()
    rows: Sequence[TrialRow] = ()


class Tally(NamedTuple):
    """All that the rules need of a series, in a size that does not grow with its trials.

    `charged` counts the failures inside the plan's window, and `unwaived` those beyond it with no waiver. `repeats`
    counts the passes that earn nothing: their unit was not fresh or ran too short, or their lot had given its share.
    `uncovered_in` is the series that was open when the latest failure with no waiver was put into this one behind its
    fix, or 0. `waivers` counts those that hold only while the late failures do not contradict the plan.
    """

    trials: int = 0
    failures: int = 0
    run: int = 0
    charged: int = 0
    unwaived: int = 0
    repeats: int = 0
    uncovered_in: int = 0
    waivers: int = 0
    measures: Measures = Measures()

    @property
    def counted(self) -> int:
        return self.trials - self.repeats

    @property
    def reported_failures(self) -> int:
        """With those that count as passes."""
        return self.failures + self.measures.survivals

    @property
    def possible_failures(self) -> int:
        """With those that count as passes only if somebody vouches for them."""
        return self.failures + self.measures.unvouched

    @property
    def late(self) -> int:
        """In a series that has passed, the failures after the required trials."""
        return self.failures - self.charged

    @classmethod
    def of(cls, series: SeriesCount, window: int) -> "Tally":
        return cls.split(series, lambda mark: mark.position <= window)

    @classmethod
    def split(cls, series: SeriesCount, in_window: Callable[[FailureMark], bool]) -> "Tally":
        marks = series.marks
        # A failure that counts as a pass fills no place, if its lot has given its share.
        places = series.trials - series.repeats - series.measures.extra_failures
        return cls(
            trials=series.trials,
            failures=len(marks),
            run=min(mark.position for mark in marks) - 1 if marks else places,
            charged=sum(map(in_window, marks)),
            unwaived=sum(not (in_window(mark) or mark.waived) for mark in marks),
            repeats=series.repeats,
            uncovered_in=max((mark.entered_in or 0 for mark in marks if not mark.waived), default=0),
            waivers=sum(mark.waived and not mark.first_release for mark in marks),
            measures=series.measures,
        )

    def extended(self, count: int, failed: bool, window: int) -> "Tally":
        """The tally after `count` more trials of one outcome at the end of the series."""
        if not failed:
            return self._replace(trials=self.trials + count, run=self.run + (0 if self.failures else count))
        charged = max(0, min(count, window - self.counted))
        return self._replace(
            trials=self.trials + count,
            failures=self.failures + count,
            charged=self.charged + charged,
            unwaived=self.unwaived + count - charged,
        )

    def with_repeats(self, repeats: int) -> "Tally":
        return self._replace(trials=self.trials + repeats, repeats=self.repeats + repeats)


class Membership(Enum):
    IN_SYSTEM = auto()
    # Taken out once testing had begun. It still counts among the objects that the plan was made for.
    REMOVED = auto()
    # Taken out before the campaign's first trial, as if it had never been added.
    WITHDRAWN = auto()

    @classmethod
    def on_removal(cls, testing_has_begun: bool) -> "Membership":
        return cls.REMOVED if testing_has_begun else cls.WITHDRAWN


@dataclass(frozen=True)
class ObjectRecord:
    """An object and its series, oldest first. `failed_when_closed` holds places among them, from 1."""

    name: str
    series: tuple[Tally, ...] = (Tally(),)
    arrangement: Arrangement = Arrangement()  # noqa: RUF009 (frozen)
    threat: Decimal | None = None
    membership: Membership = Membership.IN_SYSTEM
    failed_when_closed: frozenset[int] = frozenset()

    @property
    def in_system(self) -> bool:
        return self.membership is Membership.IN_SYSTEM

    @property
    def closed(self) -> tuple[Tally, ...]:
        """The series that the verdict no longer rests on: those that a fix closed, and all of a removed object's."""
        return self.series[:-1] if self.in_system else self.series
