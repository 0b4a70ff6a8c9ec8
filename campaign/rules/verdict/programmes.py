"""A programme is accepted when each of its requirements is.

If any one falls short, it is accepted at most as often as its own risk, so the risks need no correction.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from campaign.rules.certificates.qualifications import Qualification
from campaign.rules.records.tracking import Tracking
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.status import Status
from campaign.rules.verdict.steps import NextSteps


@dataclass(frozen=True)
class RequirementStatus:
    """One row of a programme's matrix.

    id, description: as the programme lists it.
    campaign: the name of the campaign that tracks it, whose whole `status` this repeats in part.
    verdict, lower_bound, overall_bound: as in `Status`.
    qualifications: those that a certificate would have now.
    details: the other cells of its row in the list, such as a test method, by their headers.
    """

    id: str
    description: str | None
    campaign: str
    verdict: Verdict
    lower_bound: float | None
    overall_bound: float | None
    qualifications: tuple[Qualification, ...]
    status: Status
    details: dict[str, str] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class ProgrammeStatus(Tracking):
    """Where a programme stands. Its `verdict` is the first of `Verdict` that any of its `requirements` has.

    own_qualifications: those of the programme as a whole. Each requirement has its own besides.
    owner, due, overdue, certified, last_activity: as in `Status`. `programme_status`, `list_programmes` and `assign`
        give them.
    forecast: the latest forecast of its unfinished requirements, if each of them has one.
    pace: always None, since each requirement has its own.
    """

    name: str
    verdict: Verdict
    requirements: tuple[RequirementStatus, ...]
    own_qualifications: tuple[Qualification, ...] = ()


@dataclass(frozen=True)
class ProgrammeSteps:
    """What to do now in a programme.

    requirements: the steps of each that is not accepted, by its id, the most urgent first.
    total_trials: those of them all, apart from tests that are measured in time.
    """

    name: str
    verdict: Verdict
    requirements: dict[str, NextSteps]
    total_trials: int


def urgency(verdict: Verdict) -> int:
    return list(Verdict).index(verdict)


def verdict_of(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=urgency, default=Verdict.IN_PROGRESS)


def requirement_status(
    label: str,
    description: str | None,
    status: Status,
    qualifications: tuple[Qualification, ...],
    details: Mapping[str, str] | None = None,
) -> RequirementStatus:
    return RequirementStatus(
        id=label,
        description=description,
        campaign=status.name,
        verdict=status.verdict,
        lower_bound=status.lower_bound,
        overall_bound=status.overall_bound,
        qualifications=qualifications,
        status=status,
        details=dict(details or {}),
    )


def programme_of(
    name: str, requirements: Sequence[RequirementStatus], own: Iterable[Qualification] = ()
) -> ProgrammeStatus:
    return ProgrammeStatus(name, verdict_of(item.verdict for item in requirements), tuple(requirements), tuple(own))


def qualifications_of(programme: ProgrammeStatus) -> tuple[Qualification, ...]:
    return programme.own_qualifications + tuple(
        Qualification(found.kind, f"{item.id}: {found.text}")
        for item in programme.requirements
        for found in item.qualifications
    )


def steps_of(name: str, steps: dict[str, NextSteps]) -> ProgrammeSteps:
    left = sorted((item for item in steps.items() if item[1].verdict is not Verdict.ACCEPTED), key=_by_urgency)
    return ProgrammeSteps(
        name=name,
        verdict=verdict_of(item.verdict for item in steps.values()),
        requirements=dict(left),
        total_trials=sum(item.total_trials or 0 for item in steps.values()),
    )


def _by_urgency(item: tuple[str, NextSteps]) -> int:
    return urgency(item[1].verdict)
