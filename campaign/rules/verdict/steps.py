"""What to do next, and the odds of getting through it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from campaign.basics.values import Number
from campaign.rules.protocol.rule import Prospects
from campaign.rules.trials.units import CurrentUnits, Unit
from campaign.rules.verdict import plain_count
from campaign.rules.verdict.defences import DefenceTarget, defence_targets
from campaign.rules.verdict.judgement import Hold, Judgement, Standing, State, Stop, Verdict, reason_to_stop


class Action(StrEnum):
    """What an object needs: a FIX, the REVIEW of a failure, or more trials (TEST)."""

    FIX = "fix"
    REVIEW = "review"
    TEST = "test"


@dataclass(frozen=True)
class Step:
    """The `action` that an `object` needs, and its `trials`. For a fix, those are of the series that follows.

    hold: why it needs a review.
    credit: what it must still earn in a life or MTBF test, whose `trials` can be None.
    work: what to run, in words.
    instruction: the same as it is shown. In a life or MTBF test, it says how far to take the units that are running.
    """

    object: str
    action: Action
    trials: int | None
    hold: Hold | None = None
    credit: float | None = None
    work: str | None = None
    instruction: str | None = None


@dataclass(frozen=True)
class NextSteps:
    """What to do now, and the odds of getting through.

    steps, total_trials: fixes, then reviews, then tests, and the trials of them all.
    assumed: the reliability, or MTBF, of every object that the odds assume.
    pass_probability: the chance of passing all that remains, or None where there is no telling.
    expected_trials: the mean number of trials, if each object runs to its end or its first failure.
    mttf, mttf_runs: the target mean time to failure, if one was given, and the run that each defence needs for it.
    best_overall_bound: the overall bound if all that remains passes, or None if the record has no failure.
    """

    name: str
    verdict: Verdict
    steps: tuple[Step, ...]
    total_trials: int | None
    assumed: Decimal
    pass_probability: float | None
    expected_trials: float | None
    mttf: Decimal | None = None
    mttf_runs: tuple[DefenceTarget, ...] = ()
    best_overall_bound: float | None = None
    judgement: Judgement = field(repr=False, compare=False, kw_only=True)


def next_steps(
    name: str, judgement: Judgement, units: CurrentUnits, assume: Number | None = None, mttf: Decimal | None = None
) -> NextSteps:
    rule, verdict = judgement.rule, judgement.verdict
    assumed = rule.assumption(assume, len(judgement.active))
    if verdict is Verdict.REJECTED:
        return NextSteps(
            name,
            verdict,
            steps=(),
            total_trials=0,
            assumed=assumed,
            pass_probability=0.0,
            expected_trials=0.0,
            judgement=judgement,
        )
    steps = [
        step
        for standing in judgement.active
        if (step := _step(judgement, standing, units.get(standing.record.name, ())))
    ]
    steps.sort(key=lambda step: list(Action).index(step.action))
    prospects = rule.prospects(judgement, assumed) if judgement.active else Prospects(None, 0.0)
    return NextSteps(
        name=name,
        verdict=verdict,
        steps=tuple(steps),
        total_trials=sum(step.trials or 0 for step in steps) if rule.plans_trials else None,
        assumed=assumed,
        pass_probability=prospects.chance,
        expected_trials=prospects.expected_trials,
        mttf=mttf,
        mttf_runs=() if mttf is None else defence_targets(judgement, mttf),
        best_overall_bound=_best_overall_bound(judgement) if steps else None,
        judgement=judgement,
    )


def _best_overall_bound(judgement: Judgement) -> float | None:
    if judgement.clean and judgement.verdict is not Verdict.FAILED:
        return None
    bound = judgement.rule.best_overall_bound(judgement)
    return bound and plain_count.capped_at_best(bound, judgement)


def _step(judgement: Judgement, standing: Standing, units: Sequence[Unit]) -> Step | None:
    stop = reason_to_stop(judgement.verdict, standing.state, standing.held)
    if stop is None and standing.state is State.PASSED:
        return None
    action = {Stop.FIX: Action.FIX, Stop.REVIEW: Action.REVIEW, None: Action.TEST}[stop]
    rule, remaining = judgement.rule, standing.remaining
    return Step(
        object=standing.record.name,
        action=action,
        trials=rule.trials_for(remaining),
        hold=standing.hold,
        credit=None if rule.counts_trials else float(remaining),
        work=judgement.words.work_left(standing) if remaining else None,
        instruction=judgement.words.instruction(standing, () if stop is Stop.FIX else units) if remaining else None,
    )
