"""Sentences about a programme, and the cells of its matrix."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from campaign.basics.formats import counted
from campaign.basics.text import listing
from campaign.reporting.wording import bound_wording, status_wording
from campaign.reporting.wording.qualification_wording import WORDINGS
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.programmes import ProgrammeStatus, RequirementStatus
from campaign.rules.verdict.status import Status


class MatrixRow(NamedTuple):
    """The cells of one requirement. `bound` is the overall one.

    `explanation` reconciles the verdict with the bound, where the two could seem to disagree.
    """

    target: str
    plan: str
    progress: str
    bound: str
    verdict: str
    qualifications: str
    explanation: str | None


def matrix_row(item: RequirementStatus) -> MatrixRow:
    status = item.status
    return MatrixRow(
        target=status.judgement.words.in_brief(),
        plan=plan(status),
        progress=_progress(status),
        bound=status.judgement.words.bound(status.bounds.overall) if status.bounds.overall else "–",
        verdict=status_wording.verdict_name(item.verdict),
        qualifications=", ".join(found.kind.replace("-", " ") for found in item.qualifications) or "none",
        explanation=" ".join(bound_wording.claim(status)) if _needs_explaining(status) else None,
    )


def _needs_explaining(status: Status) -> bool:
    return status.verdict is Verdict.ACCEPTED and (
        bound_wording.falls_short(status) or bound_wording.two_bounds(status)
    )


def plan(status: Status) -> str:
    terms = status.judgement.terms
    lots = terms.lots and counted(terms.lots, "lot")
    retests = None if terms.retests is None else counted(terms.retests, "retest")
    return ", ".join(map(str, filter(None, [terms.words.name(), lots, retests, terms.limits])))


def caveats(programme: ProgrammeStatus) -> list[str]:
    """What a list of its bounds must add about some of them."""
    return list(dict.fromkeys(filter(None, (item.status.judgement.words.caveat for item in programme.requirements))))


def _progress(status: Status) -> str:
    """A failure that the plan allows is no reservation, so it must show here."""
    passed = sum(item.state == "passed" for item in status.objects)
    done = f"{passed:,} of {counted(len(status.objects), 'object')}"
    if len(status.objects) == 1:
        done = status_wording.done_of(status.objects[0].gauge) + " after a fix" * bool(status.judgement.retests)
    failures = sum(standing.tally.failures for standing in status.judgement.active)
    return f"{done}, with {counted(failures, 'failure')}" if failures else done


def tally(programme: ProgrammeStatus) -> str:
    verdicts = Counter(item.verdict for item in programme.requirements)
    counts = (f"{verdicts[kind]:,} {status_wording.verdict_name(kind).lower()}" for kind in Verdict if verdicts[kind])
    return f"{counted(len(programme.requirements), 'requirement')}: {listing(counts)}."


def headline(programme: ProgrammeStatus) -> str:
    verdict = status_wording.verdict_name(programme.verdict).upper()
    return f"{programme.name}: {verdict}{after_retests(programme)}. {tally(programme)}"


def after_retests(programme: ProgrammeStatus) -> str:
    """What follows the word "accepted"."""
    retests = sum(item.status.judgement.retests for item in programme.requirements)
    return f" after {counted(retests, 'retest')}" if retests and programme.verdict is Verdict.ACCEPTED else ""


def claim(programme: ProgrammeStatus) -> list[str]:
    """What an accepted programme has shown, in a few short paragraphs."""
    size = len(programme.requirements)
    met = f"{'The requirement' if size == 1 else f'Each of the {size:,} requirements'} passed its test."
    conditions: dict[str, list[str]] = {}
    for item in programme.requirements:
        conditions.setdefault(item.status.judgement.words.condition, []).append(item.id)
    rests_on = [
        f"For {listing(ids, 8)}, the result holds only{text.removeprefix(',')}."
        for text, ids in conditions.items()
        if text
    ]
    return [" ".join([met, *rests_on]), *filter(None, [shortfall(programme)])]


def shortfall(programme: ProgrammeStatus) -> str | None:
    """Which of the accepted requirements show less than was required, and why."""
    short = [item for item in programme.requirements if bound_wording.falls_short(item.status)]
    retested = [item.id for item in short if bound_wording.rests_on_a_change(item.status)]
    others = [item.id for item in short if item.id not in retested]
    found = [
        f"{listing(retested, 8)} passed only after a fix or another change. If that made no difference, the whole "
        "record shows less than the required level." * bool(retested),
        f"For {listing(others, 8)}, later results bring the whole record below the required level." * bool(others),
    ]
    return " ".join([*filter(None, found), "The table of requirements gives the figures."]) if short else None


def qualifications(programme: ProgrammeStatus) -> list[str]:
    """In full while they are few. Beyond that, each kind with the requirements that have it."""
    found = [(item.id, one) for item in programme.requirements for one in item.qualifications]
    own = [one.text for one in programme.own_qualifications]
    if len(found) <= 6:
        return own + [f"{label}: {one.text}" for label, one in found]
    kinds = dict.fromkeys(one.kind for _, one in found)
    return own + [
        f"{WORDINGS[kind].in_brief} in {listing((label for label, one in found if one.kind == kind), 10)}."
        for kind in kinds
    ]


def shared(values: Iterable[str | None]) -> str | None:
    """A particular of all the members together."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else "Differs by requirement: see each section"
