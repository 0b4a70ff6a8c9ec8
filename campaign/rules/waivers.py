"""Which failures a waiver may let stand."""

from decimal import Decimal

from campaign.basics.errors import ConflictError
from campaign.basics.text import quoted
from campaign.rules.judgement import Hold, Judgement, Standing, State
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.records import Amount, FailureMark, Tally
from campaign.stats.pass_fail.retests import contradiction_p_value

SIGNIFICANCE = Decimal("0.05")


def contradicts_plan(rule: DecisionRule, tally: Tally, required: Amount, objects: int) -> bool:
    """Whether a passed series has had too many late failures for what its plan claims to show."""
    if tally.late < 2:
        return False
    return contradiction_p_value(tally.late, rule.chance_of_fewer_late(tally, required, objects)) < SIGNIFICANCE


def contradicted_objects(judgement: Judgement) -> list[str]:
    """Those with a passed series, closed or current, whose late failures contradict the plan."""
    return [
        standing.record.name
        for standing in judgement.standings
        if any(
            state is State.PASSED
            and contradicts_plan(judgement.rule, tally, standing.planned, judgement.planned_objects)
            for tally, state in zip(standing.record.series, standing.states, strict=True)
        )
    ]


def refuse_unwaivable(judgement: Judgement, standing: Standing, series: int, mark: FailureMark) -> None:
    """A waiver says that a late failure may stand, or that a fix covers a failure that turned up behind it.

    `series` is the place of the failure's series among its object's, from 1.
    """
    name, tally = quoted(standing.record.name), standing.record.series[series - 1]
    if not (mark.behind_a_fix or judgement.is_late(standing, series, mark)):
        raise ConflictError(
            f"Trial {mark.trial} counts against the series of {name}, and only a late failure can be waived. "
            "Record a fix, or void the trial if it was invalid."
        )
    if mark.waived:
        raise ConflictError(f"Trial {mark.trial} is already waived.")
    if not mark.behind_a_fix and contradicts_plan(judgement.rule, tally, standing.planned, judgement.planned_objects):
        raise ConflictError(
            f"{name} has failed {tally.late:,} times since its series passed. So many contradict the requirement, and "
            "cannot be waived. Find the cause and record a fix."
        )


def refuse_needless_law_waiver(standing: Standing | None) -> None:
    if standing is None or standing.hold is not Hold.NOT_NORMAL:
        raise ConflictError("No doubt about the normal law is holding this campaign back, so there is none to waive.")
