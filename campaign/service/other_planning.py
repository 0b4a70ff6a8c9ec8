"""Sequential and MTBF plans, which need no database."""

import math

from campaign.basics import formats
from campaign.basics.errors import InvalidInputError
from campaign.basics.values import Number, amount, complement, consumer_risk, probability, whole
from campaign.rules.other_plans import MtbfPlan, SequentialPlan
from campaign.rules.requirement import cautions
from campaign.rules.terms import admit_two_risks, read_good
from campaign.stats import mtbf as constant_rate
from campaign.stats import sequential
from campaign.stats.binomial import MAX_FAILURES

FEWEST_ROWS, MOST_ROWS = 10, 1000


def plan_sequential(
    reliability: Number,
    risk: Number | None = None,
    *,
    confidence: Number | None = None,
    good: Number,
    producer_risk: Number,
) -> SequentialPlan:
    """Wald's test between `reliability` and a `good` design, with its true risks and expected length.

    >>> plan_sequential(0.9, 0.1, good=0.98, producer_risk=0.1).accept_at[:3]
    (26, 46, 66)
    """
    target, beta = probability(reliability, "reliability"), consumer_risk(risk, confidence)
    better, alpha = read_good(good, target), probability(producer_risk, "producer's risk")
    admit_two_risks(target, beta, alpha)
    lines = sequential.lines(target, beta, better, alpha)
    at_target, at_good = (sequential.behaviour(lines, float(complement(value))) for value in (target, better))
    counts = range(min(max(at_target.usual_failures + 1, at_good.usual_failures + 1, FEWEST_ROWS), MOST_ROWS))
    true_alpha = max(1 - at_good.pass_probability, 0.0)
    overruns = tuple(
        f"The true {whose} risk, {formats.risk(true)}, is above the {formats.percent(asked)} asked. Ask for less."
        for whose, true, asked in (("consumer's", at_target.pass_probability, beta), ("producer's", true_alpha, alpha))
        if true > float(asked) + 1e-12
    )
    return SequentialPlan(
        reliability=target,
        risk=beta,
        good=better,
        nominal_producer_risk=alpha,
        accept_at=tuple(map(lines.accept_at, counts)),
        reject_by=tuple(last if (last := lines.reject_by(count)) >= max(count, 1) else None for count in counts),
        accept_intercept=float(lines.accept),
        reject_intercept=float(lines.reject),
        trials_per_failure=float(lines.slope),
        consumer_risk=at_target.pass_probability,
        producer_risk=true_alpha,
        expected_trials=at_good.expected_trials,
        expected_trials_at_requirement=at_target.expected_trials,
        warnings=cautions(target, beta) + overruns,
    )


def plan_mtbf(
    mtbf: Number,
    risk: Number | None = None,
    *,
    confidence: Number | None = None,
    failures: int | None = None,
    good: Number | None = None,
    producer_risk: Number | None = None,
) -> MtbfPlan:
    """The total time θ·χ²⁻¹(1 − β; 2c + 2)/2 that shows a mean time between failures θ.

    With a `good` MTBF and a `producer_risk`, c is the least that meets both risks.

    >>> round(plan_mtbf(800, 0.1, failures=3).test_time)
    5345
    """
    theta, beta = amount(mtbf, "MTBF"), consumer_risk(risk, confidence)
    better = theta * 3 if good is None else amount(good, "good design's MTBF")
    if better <= theta:
        raise InvalidInputError("The good design's MTBF must be above the required one. Raise --good.")
    if producer_risk is None:
        allowed = whole(failures or 0, "number of failures", most=MAX_FAILURES)
    elif good is None or failures is not None:
        raise InvalidInputError("Give --producer-risk with --good and without --failures: the two risks set those.")
    else:
        alpha = probability(producer_risk, "producer's risk")
        allowed = constant_rate.least_failures(float(beta), float(better / theta), float(alpha))
    multiple = constant_rate.multiple(float(beta), allowed)
    if not 0 < float(theta) * multiple < math.inf:
        raise InvalidInputError("That test time is out of range. Check the risk, or give the MTBF in another unit.")
    passing = constant_rate.pass_probability(multiple * float(theta / better), allowed)
    return MtbfPlan(
        mtbf=theta,
        risk=beta,
        test_time=float(theta) * multiple,
        failures=allowed,
        consumer_risk=float(beta),
        producer_risk=None if good is None else 1 - passing,
        good=better,
        pass_probability=passing,
        warnings=cautions(None, beta),
    )
