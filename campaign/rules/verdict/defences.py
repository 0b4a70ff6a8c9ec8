"""Objects that defend against threats, and the mean time to failure that their runs show."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.messages import Setting, UseCase
from campaign.rules.protocol.terms import no_guarantee
from campaign.rules.records.series import ObjectRecord
from campaign.rules.verdict.judgement import Judgement, Standing
from campaign.rules.verdict.plain_count import risk_of_count, series_set_aside
from campaign.stats.numerics.exact import at_most, least_integer
from campaign.stats.pass_fail import bounds


def admit_defences(objects: Sequence[ObjectRecord]) -> None:
    """The bound on the time to failure takes one trial of one copy to stand for one threat."""
    defences = [(record, record.threat) for record in objects if record.threat]
    if any(record.arrangement.need > 1 for record, _ in defences):
        raise no_guarantee("A threat", "a defence that needs several copies")
    if sum(Fraction(threat) for _, threat in defences) > 1:
        raise InvalidInputError("The threats' probabilities would add up to more than 1. Use a shorter step.")


@dataclass(frozen=True)
class DefenceTarget:
    """The run that a defence needs for a target mean time to failure.

    required, remaining: the run, and the passes still to go.
    needs_fix: whether its series has failed, so that the run must be earned after a fix.
    reachable: false if the record holds a failure, after which no run earns more than its required trials.
    """

    object: str
    required: int
    remaining: int
    needs_fix: bool
    reachable: bool


def defence_targets(judgement: Judgement, mttf: Decimal) -> tuple[DefenceTarget, ...]:
    """Runs of ⌈−ln β · q · M / (2 − q₀)⌉, at the risk of the overall bound."""
    defences = _defences(judgement)
    if not defences:
        raise ConflictError(
            "No object defends against a threat. Give ", Setting("threat"), " to ", UseCase("add_objects"), "."
        )
    scale = -_overall_risk(judgement).ln() * mttf / (1 + sum(threat for _, threat in defences))
    clean = judgement.clean

    def target(standing: Standing, threat: Decimal) -> DefenceTarget:
        required = least_integer(lambda run: at_most(scale * threat, Decimal(run)), guess=scale * threat)
        reachable = clean or required <= standing.required
        ended = standing.tally.failures > 0 and standing.tally.run < required
        return DefenceTarget(
            object=standing.record.name,
            required=required,
            remaining=required if ended else max(0, required - (standing.tally.run if clean else standing.capped_run)),
            needs_fix=ended and reachable,
            reachable=reachable,
        )

    return tuple(target(standing, threat) for standing, threat in defences)


def mttf_lower_bound(judgement: Judgement) -> float | None:
    """From the current series, or None with no defences."""
    runs = [(float(threat), standing.tally.run) for standing, threat in _defences(judgement)]
    return _mttf(runs, judgement.terms.series_risk(judgement.planned_objects)) if runs else None


def mttf_overall_bound(judgement: Judgement) -> float | None:
    """From the whole record, or None with no defences."""
    if judgement.clean or not (defences := _defences(judgement)):
        return mttf_lower_bound(judgement)
    runs = [(float(threat), min(item.capped_run, _order_free_run(judgement, item))) for item, threat in defences]
    return _mttf(runs, _overall_risk(judgement))


def _order_free_run(judgement: Judgement, standing: Standing) -> float:
    """The run whose bound is that of the series' plain count."""
    tally = standing.tally
    if not tally.failures:
        return tally.run
    bound = bounds.fixed_lower(tally.counted, tally.failures, risk_of_count(judgement, [standing]))
    return bounds.log_of(judgement.terms.risk) / math.log(bound) if 0 < bound < 1 else tally.run * bound


def _defences(judgement: Judgement) -> list[tuple[Standing, Decimal]]:
    return [(standing, standing.record.threat) for standing in judgement.active if standing.record.threat]


def _overall_risk(judgement: Judgement) -> Decimal:
    """A failure that a plan allows still ends a run, so starting again after one is a retest of that run."""
    ended = sum(tally.charged > 0 for tally in judgement.closed)
    return judgement.overall_risk(max(series_set_aside(judgement), ended))


def _mttf(runs: Sequence[tuple[float, float]], risk: Decimal) -> float:
    """(2 − q₀) / min(Σq, −ln β · max(q/n′)), from each defence's threat q and run n′."""
    total = math.fsum(threat for threat, _ in runs)
    worst = max(threat / run if run else math.inf for threat, run in runs)
    return (1 + total) / min(total, -bounds.log_of(risk) * worst)
