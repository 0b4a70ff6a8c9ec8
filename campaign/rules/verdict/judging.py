"""The verdict, which only this file decides, for every kind of plan, and which holds a waiver may lift."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache, partial
from itertools import zip_longest

from campaign.basics.errors import ConflictError
from campaign.rules.protocol.rule import DecisionRule
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.series import Amount, FailureMark, Membership, ObjectRecord, Tally, in_a_message
from campaign.rules.verdict.judgement import Hold, Judgement, Standing, State, Verdict
from campaign.stats.pass_fail.retests import contradiction_p_value

SIGNIFICANCE = Decimal("0.05")


def judge(terms: Terms, objects: Sequence[ObjectRecord], earlier: Judgement | None = None) -> Judgement:
    """`earlier` is a judgement of the same terms and objects, whose unchanged standings are used again."""
    rule = terms.rule
    # Once testing has begun, removing objects must not shorten the others' series: that could turn a failure
    # into a late one, or a rejected campaign into an accepted one.
    planned = len(objects) - [record.membership for record in objects].count(Membership.WITHDRAWN)
    charged = sum([record.series[-1].charged for record in objects if record.in_system])
    length = cache(partial(rule.required, planned))
    reusable = earlier.standings if earlier and (earlier.planned_objects, earlier.charged) == (planned, charged) else ()
    standings = tuple(
        [
            known
            if known and known.record is record
            else _standing(rule, record, length(record.arrangement), charged, planned)
            for record, known in zip_longest(objects, reusable)
        ]
    )
    active = tuple([standing for standing in standings if standing.record.in_system])
    failed_series = [state for standing in standings for state in standing.states].count(State.FAILED)
    states = {standing.states[-1] for standing in active}

    if terms.retests is not None and failed_series > terms.retests:
        verdict = Verdict.REJECTED
    elif State.FAILED in states:
        verdict = Verdict.FAILED
    elif any(standing.hold for standing in active):
        verdict = Verdict.ON_HOLD
    elif states == {State.PASSED}:
        verdict = Verdict.ACCEPTED
    else:
        verdict = Verdict.IN_PROGRESS
    return Judgement(rule, verdict, standings, active, planned, failed_series, charged)


def _standing(rule: DecisionRule, record: ObjectRecord, required: Amount, charged: int, planned: int) -> Standing:
    current = record.series[-1]
    states = [
        # It stays failed, unless voids have left it with no failure to blame.
        State.FAILED
        if tally.charged and place in record.failed_when_closed
        else rule.state(tally, required, tally.charged)
        for place, tally in enumerate(record.closed, 1)
    ]
    if record.in_system:
        states.append(rule.state(current, required, charged))
    hold = _hold(rule, record, states[-1], required, planned)
    return Standing(
        record,
        planned=required,
        required=rule.required_of(current, required),
        states=tuple(states),
        done=rule.done(current),
        hold=hold,
    )


def _hold(rule: DecisionRule, record: ObjectRecord, state: State, required: Amount, planned: int) -> Hold | None:
    current = record.series[-1]
    if state is State.FAILED:
        return None
    if state is State.PASSED and (current.unwaived or current.waivers):
        # Voiding passes can leave failures that were rightly waived too close together.
        if contradicts_plan(rule, current, required, planned):
            return Hold.CONTRADICTED
        if current.unwaived:
            return Hold.LATE
    if current.measures.unvouched:
        return Hold.UNVOUCHED
    # A fix since then would have opened a later series.
    if any(tally.uncovered_in == len(record.series) for tally in record.series):
        return Hold.UNCOVERED
    return rule.doubt(current) if state is State.PASSED else None


def contradicts_plan(rule: DecisionRule, tally: Tally, required: Amount, objects: int) -> bool:
    """Whether a passed series has had too many late failures for what its plan claims to show."""
    if tally.late < 2:
        return False
    return contradiction_p_value(tally.late, rule.chance_of_fewer_late(tally, required, objects)) < SIGNIFICANCE


def contradicted_objects(judgement: Judgement) -> list[str]:
    """The objects with a passed series, closed or current, whose late failures contradict the plan."""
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
    """A waiver says that a late failure may stand, that a fix covers a failure that turned up behind it, or that a
    unit still worked at the length of its trial.

    `series` is the place of the failure's series among its object's, from 1.
    """
    name, tally = in_a_message(standing.record.name), standing.record.series[series - 1]
    if mark.unvouched or mark.behind_a_fix:
        return
    if not judgement.is_late(standing, series, mark):
        raise ConflictError(
            f"Trial {mark.trial} counts against the series of {name}, and only a late failure can be waived. "
            "Record a fix, or void the trial if it was invalid."
        )
    if contradicts_plan(judgement.rule, tally, standing.planned, judgement.planned_objects):
        raise ConflictError(
            f"There were {tally.late:,} failures of {name} after its series passed. So many contradict the "
            "requirement, and cannot be waived. Find the cause and record a fix."
        )


def refuse_needless_law_waiver(standing: Standing | None) -> None:
    if standing and standing.hold is Hold.NO_SPREAD:
        raise ConflictError(
            "The values are all the same, so they show nothing about their spread, and that cannot be waived. Record a "
            "fix and measure again with a finer gauge."
        )
    if standing and standing.hold is Hold.NOT_POSITIVE:
        raise ConflictError(
            "A value is 0 or less, which a lognormal law rules out, and that cannot be waived. If it is below what the "
            "gauge can detect, record a fix and measure again with a finer one."
        )
    if standing is None or standing.hold is not Hold.NOT_NORMAL:
        raise ConflictError(
            "No doubt about the law of the values is holding this campaign back, so there is none to waive."
        )
