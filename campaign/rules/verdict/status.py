"""What the evidence allows us to say: the verdict with its bounds and its real risk."""

import math
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from campaign.rules.fields.particulars import Particulars
from campaign.rules.fields.requirement import Requirement
from campaign.rules.protocol.terms import Terms
from campaign.rules.records.history import Approval
from campaign.rules.records.tracking import Tracking
from campaign.rules.trials.units import CurrentUnits
from campaign.rules.verdict import plain_count
from campaign.rules.verdict.defences import mttf_lower_bound, mttf_overall_bound
from campaign.rules.verdict.judgement import Gauge, Hold, Judgement, Standing, State, Stop, Verdict, reason_to_stop


class Bounds(NamedTuple):
    """Lower bounds on the quantity of the campaign's rule: from the current series, and from the whole record.

    These are the ones to show, so neither is above the plain count.
    """

    current: float
    overall: float


@dataclass(frozen=True)
class UnitStatus:
    """A unit in the current series of an `object`, in a life or MTBF test.

    serial, count: its serial or, with none, how many units were entered together.
    time: how long it has run in the series.
    failed, running: whether it has failed, and whether it is still on test.
    target: the time that it should reach for the series to pass, or None if it need not run on.
    reading: where its meter stands, if that has been read.
    """

    object: str
    serial: str | None
    count: int
    time: float
    failed: bool
    running: bool
    target: float | None
    reading: float | None
    label: str = field(repr=False)


@dataclass(frozen=True)
class ObjectStatus:
    """Where one object stands. A field that does not apply to the kind of plan is None.

    series, state: the number of its current series, from 1, and how that stands.
    on_hold, hold: whether a failure of it awaits a fix or a waiver, and why.
    stop: why the bench must stop testing it, or None.
    run: the current series' passes before its first failure.
    done, required, remaining: its progress in trials. After a failed series, `remaining` is the length of the next.
    lower_bound: what the current series shows of this object.
    trials, failures: those of all its series, without voided ones.
    copies, need, usage, threat: as given to `add_objects`.
    credit, required_credit: its progress in a life test, in missions to the power of the shape, or in an MTBF test.
    mean, deviation, k: the sample of a variables plan, and the plan's factor. Under a lognormal law, the first two are
        those of the natural logarithms.
    least, greatest: the extreme values of that sample.
    tolerance_lower, tolerance_upper: its mean ∓ k deviations, as values, on each side that has a limit.
    ppk: under a normal law, the distance from its mean to the nearer limit, over three deviations.
    normality_p_value: that of the Shapiro-Wilk test, once that sample is complete.
    mtbf_lower_bound: in place of `lower_bound`, in an MTBF test.
    """

    name: str
    series: int
    state: State
    on_hold: bool
    hold: Hold | None
    stop: Stop | None
    run: int | None
    done: int | None
    required: int | None
    remaining: int | None
    lower_bound: float | None
    trials: int
    failures: int
    copies: int
    need: int
    usage: Decimal
    threat: Decimal | None
    gauge: Gauge = field(repr=False)
    share_done: float = field(repr=False)
    bound: float = field(repr=False)
    credit: float | None = None
    required_credit: float | None = None
    mean: float | None = None
    deviation: float | None = None
    k: float | None = None
    mtbf_lower_bound: float | None = None
    normality_p_value: float | None = None
    least: float | None = None
    greatest: float | None = None
    tolerance_lower: float | None = None
    tolerance_upper: float | None = None
    ppk: float | None = None


@dataclass(frozen=True)
class Status(Tracking):
    """Where a campaign stands. A field that does not apply to the kind of plan is None.

    reliability, risk, confidence: repeated from the `requirement`. The first is None if only a size was required.
    lower_bound: the system's reliability as the current series show it, at that confidence. It assumes that every
        fix worked, and that the order of the record is true.
    overall_bound: the same from the whole record, even if no fix changed anything, and never above the plain count of
        the current series. This is the one to quote.
    mtbf_lower_bound, mtbf_overall_bound: in place of those two, in an MTBF test.
    provisional: the bounds may not be relied on until the plan is complete.
    retest_risk: the worst chance that a system below the requirement gets this far, if no fix helped.
    mttf_lower_bound, mttf_overall_bound: the same two for the mean time to failure under threats. None with no threats.
    trials, failures, failed_series: of the whole record, with removed objects and without voided trials.
    remaining: the trials still to run.
    weakest: the object with the lowest bound.
    objects, removed: those in the system, and the names of those taken out.
    warnings: about a requirement that is allowed but is probably not what was meant.
    approval: the latest of its test plan. Given by `status`, and by what changes the plan.
    distribution_free_bound: in a variables plan, the overall bound that needs no law.
    units: those of the current series, if they were asked for.
    acceleration: how many times as harsh as service the test is, repeated from the `requirement`.
    fit_upper_bound: the overall bound as the most failures in 10⁹ hours, where the unit is hours. It is given for an
        MTBF test and, as the mean rate over the mission, for a life test with no law.

    The rest are given by `status`, `list_campaigns` and `assign`, and are None elsewhere.

    owner, due: who answers for it, and by when.
    overdue: that day has passed, and it is neither certified nor rejected.
    certified: it has a certificate that is current.
    last_activity: when anything but its owner or due date was last stored.
    forecast: the day on which testing ends at the recent pace, with no further failure. None with too little to go on.
    pace: that pace for each day, in trials or, in a life or MTBF test, in time on test.
    """

    name: str
    verdict: Verdict
    reliability: Decimal | None
    risk: Decimal
    confidence: Decimal
    requirement: Requirement
    particulars: Particulars
    lower_bound: float | None
    overall_bound: float | None
    mtbf_lower_bound: float | None
    mtbf_overall_bound: float | None
    provisional: bool
    retest_risk: float
    mttf_lower_bound: float | None
    mttf_overall_bound: float | None
    trials: int
    failures: int
    failed_series: int
    remaining: int | None
    weakest: str | None
    objects: tuple[ObjectStatus, ...]
    removed: tuple[str, ...]
    warnings: tuple[str, ...]
    bounds: Bounds = field(repr=False)
    judgement: Judgement = field(repr=False, compare=False)
    approval: Approval | None = None
    distribution_free_bound: float | None = None
    units: tuple[UnitStatus, ...] | None = None
    acceleration: Decimal | None = None
    fit_upper_bound: float | None = None


def status_of(name: str, judgement: Judgement, particulars: Particulars | None = None) -> Status:
    rule, terms = judgement.rule, judgement.terms
    objects = tuple(_object_status(judgement, standing) for standing in judgement.active)
    lower_bound = rule.system_bound(judgement) if objects else 0.0
    overall_bound = rule.overall_bound(judgement) if objects and not judgement.clean else lower_bound
    shown = Bounds(lower_bound, overall_bound)
    if objects:
        shown = Bounds(*(plain_count.capped(bound, judgement, judgement.active) for bound in shown))
    if judgement.verdict is Verdict.ACCEPTED:
        lower_bound = _at_least_required(lower_bound, terms)
        shown = Bounds(*(_at_least_required(bound, terms) for bound in shown))
    current, overall = rule.published(lower_bound), rule.published(shown.overall)
    tallies = [tally for standing in judgement.standings for tally in standing.record.series]
    return Status(
        name=name,
        verdict=judgement.verdict,
        reliability=terms.requirement.reliability,
        risk=terms.risk,
        confidence=terms.confidence,
        requirement=terms.requirement,
        particulars=particulars or Particulars(),
        lower_bound=current.reliability,
        overall_bound=overall.reliability,
        mtbf_lower_bound=current.mtbf,
        mtbf_overall_bound=overall.mtbf,
        bounds=shown,
        provisional=rule.provisional(judgement),
        retest_risk=float(rule.retest_risk(judgement)),
        mttf_lower_bound=mttf_lower_bound(judgement),
        mttf_overall_bound=mttf_overall_bound(judgement),
        trials=sum(tally.trials for tally in tallies),
        failures=sum(tally.reported_failures for tally in tallies),
        failed_series=judgement.failed_series,
        remaining=sum(item.remaining or 0 for item in objects) if rule.plans_trials else None,
        weakest=min(objects, key=lambda item: item.bound).name if objects else None,
        objects=objects,
        removed=tuple(standing.record.name for standing in judgement.standings if not standing.record.in_system),
        warnings=judgement.words.warnings(judgement),
        judgement=judgement,
        distribution_free_bound=rule.bound_with_no_law(judgement) if objects else None,
        acceleration=terms.acceleration,
        fit_upper_bound=terms.fit(shown.overall),
    )


def unit_statuses(judgement: Judgement, units: CurrentUnits) -> tuple[UnitStatus, ...]:
    found = []
    for standing in judgement.active:
        own = units.get(standing.record.name, ())
        targets = judgement.terms.targets(standing, own) if standing.state is State.OPEN else [None] * len(own)
        found += [
            UnitStatus(
                object=standing.record.name,
                serial=unit.serial,
                count=unit.count,
                time=float(unit.time),
                failed=unit.failed,
                running=unit.running,
                target=None if target is None else float(target),
                reading=None if unit.meter is None else float(unit.meter),
                label=unit.label,
            )
            for unit, target in zip(own, targets, strict=True)
        ]
    return tuple(found)


def _object_status(judgement: Judgement, standing: Standing) -> ObjectStatus:
    rule, record = judgement.rule, standing.record
    lower_bound = rule.object_bound(judgement, standing)
    if standing.state is State.PASSED:
        lower_bound = _at_least_required(lower_bound, judgement.terms)
    return ObjectStatus(
        name=record.name,
        series=len(record.series),
        state=standing.state,
        on_hold=standing.held,
        hold=standing.hold,
        stop=reason_to_stop(judgement.verdict, standing.state, standing.held),
        run=standing.tally.run if rule.counts_trials else None,
        done=int(standing.done) if rule.counts_trials else None,
        required=rule.trials_for(standing.required),
        remaining=rule.trials_for(standing.remaining),
        lower_bound=rule.published(lower_bound).reliability,
        mtbf_lower_bound=rule.published(lower_bound).mtbf,
        gauge=judgement.words.gauge_for_people(standing),
        share_done=min(float(standing.done / standing.required), 1.0),
        bound=plain_count.capped(lower_bound, judgement, [standing]),
        **rule.figures_of(standing),
        trials=sum(series.trials for series in record.series),
        failures=sum(series.reported_failures for series in record.series),
        copies=record.arrangement.copies,
        need=record.arrangement.need,
        usage=record.arrangement.usage,
        threat=record.threat,
    )


def _at_least_required(lower_bound: float, terms: Terms) -> float:
    """Exact arithmetic passed the series; at a tie the float bound can still fall a last digit short."""
    target = float(terms.target)
    return target if lower_bound < target and math.isclose(lower_bound, target, rel_tol=1e-11) else lower_bound


def by_urgency(objects: tuple[ObjectStatus, ...]) -> list[ObjectStatus]:
    """Failed objects, then those on hold, then the rest from the weakest."""
    return sorted(objects, key=lambda item: (item.state is not State.FAILED, not item.on_hold, item.bound))
