"""How objects and campaigns stand once they have been judged."""

from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import Amount, FailureMark, ObjectRecord, Tally
from campaign.stats.pass_fail.retests import series_risk
from campaign.stats.systems.spares import Arrangement

if TYPE_CHECKING:
    from campaign.rules.protocol.rule import DecisionRule
    from campaign.rules.protocol.wording import Wording


class Verdict(StrEnum):
    """A campaign's verdict is the first of these that applies.

    REJECTED: the retest budget is exceeded, for good.
    FAILED: an object's series has failed and awaits a fix.
    ON_HOLD: a failure awaits a fix or a waiver.
    IN_PROGRESS: trials remain, or there is no object yet.
    ACCEPTED: every object has passed, so the campaign can be certified.
    """

    REJECTED = "rejected"
    FAILED = "failed"
    ON_HOLD = "on-hold"
    IN_PROGRESS = "in-progress"
    ACCEPTED = "accepted"


class State(StrEnum):
    """Whether a series still needs trials (OPEN), has met the plan (PASSED) or cannot meet it (FAILED)."""

    OPEN = "open"
    PASSED = "passed"
    FAILED = "failed"


class Hold(StrEnum):
    """Why an object holds its campaign back, though its current series has not failed.

    LATE: a failure came after the required trials, and needs a fix or a waiver.
    CONTRADICTED: so many did that they contradict the requirement, and only a fix will do.
    UNCOVERED: a failure was entered behind a fix, and needs a new fix, or a waiver that says the old one covers it.
    UNVOUCHED: a unit failed beyond its trial's length, and needs a fix, or a waiver that says it still worked there.
    NOT_NORMAL: the values of a variables plan do not look as their law says, and need a fix or a waiver.
    NO_SPREAD: they are all the same, and only a fix will do.
    NOT_POSITIVE: under a lognormal law, one is 0 or less, and only a fix will do.
    """

    LATE = "late"
    CONTRADICTED = "contradicted"
    UNCOVERED = "uncovered"
    UNVOUCHED = "unvouched"
    NOT_NORMAL = "not-normal"
    NO_SPREAD = "no-spread"
    NOT_POSITIVE = "not-positive"

    @property
    def waivable(self) -> bool:
        return self not in (Hold.CONTRADICTED, Hold.NO_SPREAD, Hold.NOT_POSITIVE)


class Gauge(NamedTuple):
    """An object's progress as text. Trials have no `unit`. A `summary` stands in place of "14 of 22"."""

    done: str
    required: str
    remaining: str
    unit: str = ""
    summary: str | None = None


class Standing(NamedTuple):
    """An object under the rules: the state of each of its series, and its progress.

    `planned` is the length of a new series, and `required` that of the current one.
    """

    record: ObjectRecord
    planned: Amount
    required: Amount
    states: tuple[State, ...]
    done: Amount
    hold: Hold | None

    @property
    def held(self) -> bool:
        return self.hold is not None

    @property
    def state(self) -> State:
        return self.states[-1]

    @property
    def tally(self) -> Tally:
        return self.record.series[-1]

    @property
    def remaining(self) -> Amount:
        return self.planned if self.state is State.FAILED else max(0, self.required - self.done)

    @property
    def capped_run(self) -> int:
        return min(self.tally.run, int(self.required))


class Judgement(NamedTuple):
    """A campaign with its rule applied.

    `standings` has every object in order, and `active` those that are still in the system.

    `planned_objects` is the number that the series' lengths allow for, and `charged` the failures that the current
    series have charged to the allowance.
    """

    rule: "DecisionRule"
    verdict: Verdict
    standings: tuple[Standing, ...]
    active: tuple[Standing, ...]
    planned_objects: int
    failed_series: int
    charged: int

    @property
    def terms(self) -> Terms:
        return self.rule.terms

    @property
    def words(self) -> "Wording":
        return self.terms.words

    @property
    def several_objects(self) -> bool:
        """Whether a reader must be told which object is meant. Removed ones count, since documents show them."""
        return len(self.standings) > 1

    @property
    def closed(self) -> list[Tally]:
        return [tally for standing in self.standings for tally in standing.record.closed]

    @property
    def clean(self) -> bool:
        """Whether the whole record has no failure and no retest, voided trials aside."""
        failed = any(standing.tally.possible_failures for standing in self.active)
        return not (failed or any(map(self.rule.is_retest, self.closed)))

    @property
    def retests(self) -> int:
        """The series that were started again for a second chance."""
        return sum(self.rule.is_retest(tally) for standing in self.standings for tally in standing.record.series[:-1])

    def overall_risk(self, retests_made: int) -> Decimal:
        """The β′ of the declared budget or, with none or beyond it, of a budget equal to the retests made."""
        terms = self.terms
        if terms.retests is None:
            return series_risk(terms.risk, max(len(self.active), 1), retests_made)
        return series_risk(terms.risk, max(self.planned_objects, 1), max(terms.retests, retests_made))

    @property
    def lengths(self) -> set[tuple[Arrangement, Amount]]:
        """The kinds of object in the system, and the length of each one's series. With none, those of a plain one."""
        own = {(standing.record.arrangement, standing.planned) for standing in self.active}
        return own or {(Arrangement(), self.rule.length(1))}

    def is_late(self, standing: Standing, series: int, mark: FailureMark) -> bool:
        """Whether a failure in that series, counted from 1, came after the series had passed."""
        return standing.states[series - 1] is State.PASSED and self.rule.comes_late(mark, standing.planned)


class Stop(StrEnum):
    """Why further trials of an object would earn nothing.

    REJECTED: the campaign is over.
    FIX: its series has failed, and needs a fix.
    REVIEW: a failure needs a fix or a waiver.
    """

    REJECTED = "rejected"
    FIX = "fix"
    REVIEW = "review"


def reason_to_stop(verdict: Verdict, state: State, on_hold: bool) -> Stop | None:
    if verdict is Verdict.REJECTED:
        return Stop.REJECTED
    if state is State.FAILED:
        return Stop.FIX
    return Stop.REVIEW if on_hold else None
