"""The verdict. This is the only place where it is decided."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from campaign.rules.records import ObjectRecord, Tally
from campaign.rules.requirement import Requirement


class Verdict(StrEnum):
    REJECTED = "rejected"
    FAILED = "failed"
    ON_HOLD = "on-hold"
    IN_PROGRESS = "in-progress"
    ACCEPTED = "accepted"


class State(StrEnum):
    OPEN = "open"
    PASSED = "passed"
    FAILED = "failed"


class Standing(NamedTuple):
    """An object under the rules: its required trials and the state of each of its series."""

    record: ObjectRecord
    required: int
    states: tuple[State, ...]
    done: int
    held: bool

    @property
    def state(self) -> State:
        return self.states[-1]

    @property
    def tally(self) -> Tally:
        return self.record.series[-1]

    @property
    def remaining(self) -> int:
        return self.required if self.state is State.FAILED else max(0, self.required - self.done)

    def is_late(self, series: int, position: int) -> bool:
        """Whether a failure at this place in that series, both counted from 1, came after the series had passed."""
        return position > self.required and self.states[series - 1] is State.PASSED


@dataclass(frozen=True)
class Judgement:
    """`standings` has every object in order, and `active` those that are still in the system."""

    requirement: Requirement
    verdict: Verdict
    standings: tuple[Standing, ...]
    active: tuple[Standing, ...]
    planned_objects: int
    failed_series: int
    charged: int


def judge(requirement: Requirement, objects: Sequence[ObjectRecord]) -> Judgement:
    # Once testing has begun, removing objects must not shorten the others' series: that could turn a failure
    # into a late one, or a rejected campaign into an accepted one.
    planned = sum(not record.withdrawn for record in objects)
    charged = sum(record.series[-1].charged for record in objects if not record.removed)
    lengths = {
        arrangement: requirement.trials(planned, arrangement)
        for arrangement in {record.arrangement for record in objects}
    }
    standings = tuple(_standing(requirement, record, lengths[record.arrangement], charged) for record in objects)
    active = tuple(standing for standing in standings if not standing.record.removed)
    failed_series = sum(standing.states.count(State.FAILED) for standing in standings)

    if requirement.retests is not None and failed_series > requirement.retests:
        verdict = Verdict.REJECTED
    elif any(standing.state is State.FAILED for standing in active):
        verdict = Verdict.FAILED
    elif any(standing.held for standing in active):
        verdict = Verdict.ON_HOLD
    elif active and all(standing.state is State.PASSED for standing in active):
        verdict = Verdict.ACCEPTED
    else:
        verdict = Verdict.IN_PROGRESS
    return Judgement(requirement, verdict, standings, active, planned, failed_series, charged)


def _standing(requirement: Requirement, record: ObjectRecord, required: int, charged: int) -> Standing:
    *closed, current = record.series
    states = (
        *(_state(requirement, tally, required, tally.charged) for tally in closed),
        _state(requirement, current, required, current.charged if record.removed else charged),
    )
    done = current.trials if requirement.failures else current.run
    return Standing(record, required, states, done, held=states[-1] is State.PASSED and current.unwaived > 0)


def _state(requirement: Requirement, tally: Tally, required: int, charged: int) -> State:
    """`charged` is the number of failures that share the allowance with this series, its own included."""
    if requirement.failures:
        if tally.charged and charged > requirement.failures:
            return State.FAILED
        return State.PASSED if tally.trials >= required else State.OPEN
    if tally.run >= required:
        return State.PASSED
    return State.FAILED if tally.failures else State.OPEN
