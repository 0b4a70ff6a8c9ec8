"""What qualifies a programme's certificate, and shows in none of its requirements alone."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from campaign.basics.text import name_key
from campaign.rules.certificates.qualifications import Finding, QualificationKind
from campaign.rules.records.history import SeriesHistory
from campaign.rules.verdict.judgement import Judgement, Verdict
from campaign.rules.verdict.status import Status


class Tested(NamedTuple):
    """A requirement of the programme, with all its series."""

    id: str
    status: Status
    series: Sequence[SeriesHistory]


class Omitted(NamedTuple):
    """A requirement that this programme lacks, of an earlier `programme` with which it shares others."""

    programme: str
    id: str
    judgement: Judgement


def left_out(omitted: Sequence[Omitted]) -> Iterator[Finding]:
    failing = [item for item in omitted if _is_failing(item.judgement)]
    for programme in dict.fromkeys(item.programme for item in failing):
        ids = [item.id for item in failing if item.programme == programme]
        yield Finding(QualificationKind.LEFT_OUT, {"programme": programme, "ids": ids})


def _is_failing(judgement: Judgement) -> bool:
    if judgement.verdict is Verdict.IN_PROGRESS:
        return any(tally.failures or judgement.rule.is_retest(tally) for tally in judgement.closed)
    return judgement.verdict is not Verdict.ACCEPTED


def earlier_revisions(requirements: Sequence[Tested]) -> Iterator[Finding]:
    """A fix restarts one requirement, but the revision that it names may be that of the whole product."""
    for system in dict.fromkeys(map(_system, requirements)):
        alike = [item for item in requirements if _system(item) == system]
        if not (newest := _newest_revision(alike)):
            continue
        since, label, revision = newest
        if stale := [item.id for item in alike if _rests_on_older_trials(item, revision, since)]:
            yield Finding(QualificationKind.EARLIER_REVISION, {"fixed_in": label, "revision": revision, "ids": stale})


def _system(item: Tested) -> str:
    return name_key(item.status.particulars.system or "")


def _revisions(item: Tested) -> list[tuple[datetime, str]]:
    return [(one.fix.at, one.fix.revision) for one in item.series if one.fix and one.fix.revision]


def _newest_revision(requirements: Sequence[Tested]) -> tuple[datetime, str, str] | None:
    """When, in which requirement and by what name it first appeared."""
    first: dict[str, tuple[datetime, str, str]] = {}
    for at, label, revision in sorted((at, item.id, name) for item in requirements for at, name in _revisions(item)):
        first.setdefault(name_key(revision), (at, label, revision))
    return max(first.values(), default=None)


def _rests_on_older_trials(item: Tested, revision: str, since: datetime) -> bool:
    named = [item.status.particulars.configuration or "", *(name for _, name in _revisions(item))]
    if name_key(revision) in map(name_key, named):
        return False
    active = {standing.record.name for standing in item.status.judgement.active}
    current = (one for one in item.series if one.fix is None and one.object in active)
    return any(one.first_at is not None and one.first_at < since for one in current)
