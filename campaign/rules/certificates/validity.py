"""Whether an issued certificate, or an approved plan, is still current."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from enum import Enum
from typing import NamedTuple

from campaign.basics.text import quoted
from campaign.rules.records.history import IssuedCertificate
from campaign.rules.verdict.judgement import Verdict


class Change(Enum):
    """The writes that put an earlier certificate out of date. Other passes do not."""

    FAILURE = "a failure was recorded"
    FAILURE_LEFT_OUT = "an import left out a possible failure"
    NEW_OBJECT = "an object was added"
    ARRANGEMENT = "an object's copies, usage or threat changed"
    REQUIREMENT = "the requirement was changed"
    TRIAL_DEFINITION = "the definition of a trial was changed"
    AMENDMENT = "the particulars were amended"
    FIX = "a fix was recorded"
    VOID = "a trial was voided"
    REMOVAL = "an object was removed"
    RETURN = "an object was put back"
    LATER_VALUES = "values were added that speak against its sample"


_RESULTS = (Change.FAILURE, Change.FAILURE_LEFT_OUT, Change.FIX, Change.VOID, Change.LATER_VALUES)
PLAN_CHANGES = tuple(change for change in Change if change not in _RESULTS)


class CertificateRecord(NamedTuple):
    """A stored certificate, with the `changes` that were made after it was issued, in words."""

    number: str
    digest: str
    issued_at: datetime
    by: str
    changes: Sequence[str]


def changes_since(entry: int, last_changes: Mapping[Change, int]) -> tuple[str, ...]:
    """`last_changes` has the latest audit entry that made each kind of change."""
    return tuple(change.value for change in Change if last_changes.get(change, 0) > entry)


def failures_elsewhere(issued_at: int, last_failures: Iterable[tuple[str, int]]) -> tuple[str, ...]:
    """`last_failures` names earlier campaigns on the same system, each with a time at which it stored a failure.

    A sample that fails on its margin is one too.
    """
    names = dict.fromkeys(name for name, at in last_failures if at > issued_at)
    return tuple(f"a failure was recorded in {quoted(name)}, a campaign on the same system" for name in names)


def with_validity(issued: Sequence[CertificateRecord], verdict: Verdict) -> tuple[IssuedCertificate, ...]:
    """`issued` is oldest first."""
    found = []
    for index, item in enumerate(issued):
        reasons = list(item.changes)
        if verdict is not Verdict.ACCEPTED:
            reasons.append(f"the verdict is now {verdict}")
        if item is not issued[-1]:
            reasons.append(f"certificate {issued[index + 1].number} replaced it")
        found.append(
            IssuedCertificate(
                number=item.number,
                digest=item.digest,
                issued_at=item.issued_at,
                by=item.by,
                replaces=issued[index - 1].number if index else None,
                current=not reasons,
                reasons=tuple(reasons),
            )
        )
    return tuple(found)
