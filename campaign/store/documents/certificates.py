"""The certificates that a campaign or a programme has issued."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from campaign.basics import times
from campaign.basics.times import instant, moment
from campaign.rules.certificates.earlier_campaigns import last_earlier_failures
from campaign.rules.certificates.qualifications import later_values
from campaign.rules.certificates.validity import (
    CertificateRecord,
    Change,
    changes_since,
    failures_elsewhere,
    with_validity,
)
from campaign.rules.records.history import Issue, IssuedCertificate
from campaign.rules.verdict.judgement import Judgement
from campaign.rules.verdict.programmes import verdict_of
from campaign.store import tables
from campaign.store.campaigns.programmes import StoredSubject
from campaign.store.documents import letterheads
from campaign.store.documents.changes import last_changes, last_value_entries
from campaign.store.documents.earlier_campaigns import Systems
from campaign.store.engine.driver import Query
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, signed

_OWN = tables.certificates.c
_LISTED = Query(signed(tables.certificates, *_OWN["label", "digest", "authorised_by", "entry", "covers"]))


def issued(
    subject: StoredSubject, judgements: Sequence[Judgement], systems: Systems | None = None
) -> tuple[IssuedCertificate, ...]:
    """Oldest first, each with whether it is current. `judgements` are those of its members."""
    if not (rows := _rows(subject.scope)):
        return ()
    latest = [
        (member, _last_changes(member.scope, own)) for member, own in zip(subject.members, judgements, strict=True)
    ]
    systems = systems or Systems(subject.scope.connection)
    attempts = filter(None, (systems.attempts(member.scope) for member in subject.members))
    elsewhere = [failure for own, others in attempts for failure in last_earlier_failures(own, others, times.now())]
    records = []
    for row in rows:
        # How far each member's audit trail had got.
        covered = json.loads(row.covers) if row.covers else {subject.scope.uid: row.entry}
        changes = [
            f"in {member.id}, {change}" if row.covers else change
            for member, own in latest
            for change in changes_since(covered[member.scope.uid], own)
        ]
        changes += failures_elsewhere(row.written_at, elsewhere)
        records.append(CertificateRecord(row.label, row.digest, moment(row.written_at), row.authorised_by, changes))
    return with_validity(records, verdict_of(judgement.verdict for judgement in judgements))


def _last_changes(scope: CampaignScope, judgement: Judgement) -> dict[Change, int]:
    contrary = max(last_value_entries(scope).values()) if later_values(judgement) else 0
    return last_changes(scope) | {Change.LATER_VALUES: contrary}


def documents(scope: CampaignScope) -> Iterator[bytes]:
    """Each certificate as it was issued, one at a time."""
    return (document(scope, row.label) for row in _rows(scope))


def document(scope: CampaignScope, number: str) -> bytes:
    return str(scope.first(scope.select(tables.certificates, _OWN.document).where(_OWN.label == number))[0]).encode()


def next_issue(scope: CampaignScope, by: str, at: int) -> Issue:
    earlier, head = _rows(scope), scope.latest(tables.audit)
    own_number = letterheads.take_number(scope.connection, times.day_of(moment(at)).year)
    return Issue(
        uid=scope.uid,
        number=own_number or f"{scope.uid[:8].upper()}-{len(earlier) + 1:02d}",
        at=moment(at),
        by=by,
        replaces=earlier[-1].label if earlier else None,
        audit_entry=head.number,
        audit_digest=head.digest,
    )


def keep(subject: StoredSubject, issue: Issue, content: bytes, digest: str) -> None:
    covered = {member.uid: member.latest(tables.audit).number for member in subject.children}
    entry = Entry(subject.scope)
    entry.add(
        tables.certificates,
        label=issue.number,
        authorised_by=issue.by,
        digest=digest,
        document=content.decode(),
        covers=json.dumps(covered) if covered else None,
    )
    entry.seal("certify", f"Issued certificate {issue.number}", at=instant(issue.at))


def _rows(scope: CampaignScope) -> Sequence[Any]:
    return scope.all(_LISTED)
