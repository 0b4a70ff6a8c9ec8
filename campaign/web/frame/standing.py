"""How the pages name a verdict or a state, and which of them need attention first."""

from collections import Counter
from collections.abc import Sequence
from statistics import fmean

from campaign.basics.formats import counted
from campaign.rules.verdict.judgement import Stop, Verdict
from campaign.rules.verdict.programmes import ProgrammeStatus
from campaign.rules.verdict.status import ObjectStatus, Status
from campaign.service.campaigns.tracking import Work

# In the order of attention. A rejected campaign is over, so it comes last.
VERDICTS: dict[str, str] = {
    Verdict.FAILED: "Needs a fix",
    Verdict.ON_HOLD: "Needs a review",
    Verdict.IN_PROGRESS: "In progress",
    Verdict.ACCEPTED: "Accepted",
    Verdict.REJECTED: "Rejected",
}
WORK_STATES = {
    **{verdict: label for verdict, label in VERDICTS.items() if verdict is not Verdict.REJECTED},
    "certified": "Certified",
    Verdict.REJECTED: VERDICTS[Verdict.REJECTED],
}
OBJECT_STATES = {
    "failed": "Needs a fix",
    "on-hold": "Needs a review",
    "rejected": "Failed",
    "open": "In progress",
    "stopped": "Stopped",
    "passed": "Passed",
}


def tally(programme: ProgrammeStatus) -> str:
    verdicts, size = Counter(item.verdict.value for item in programme.requirements), len(programme.requirements)
    accepted = f"{verdicts.pop(Verdict.ACCEPTED, 0):,} of {counted(size, 'requirement')} accepted."
    return " ".join([accepted, *(f"{label}: {verdicts[key]:,}." for key, label in VERDICTS.items() if verdicts[key])])


def work_state(work: Work) -> str:
    return "certified" if work.tracking.certified else work.verdict


def object_state(item: ObjectStatus) -> str:
    """In a rejected campaign no fix or trial can help, so none is asked for."""
    if item.stop is Stop.REJECTED and (item.on_hold or item.state != "passed"):
        return "rejected" if item.state == "failed" else "stopped"
    return "on-hold" if item.on_hold else item.state.value


def object_share(item: ObjectStatus) -> float:
    """A failed series counts for nothing, since the next starts from zero."""
    return 0.0 if item.state == "failed" else item.share_done


def share_done(statuses: Sequence[Status]) -> float:
    """Each campaign weighs the same, and so does each of its objects."""
    return fmean(fmean(map(object_share, status.objects)) if status.objects else 0.0 for status in statuses)


def percent_done(statuses: Sequence[Status]) -> int:
    """Rounded down, so that 100 means that nothing is left."""
    return int(100 * share_done(statuses))
