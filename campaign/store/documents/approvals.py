"""Approved test plans."""

from dataclasses import replace

from campaign.basics.times import instant, moment
from campaign.rules.certificates.validity import PLAN_CHANGES, changes_since
from campaign.rules.records.history import Approval
from campaign.rules.verdict.status import Status
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.documents.changes import last_changes
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, signed

_LISTED = signed(tables.approvals, *tables.approvals.c["approved_by", "digest", "programme", "entry"])


def keep(scope: CampaignScope, approval: Approval, document: bytes | None) -> None:
    entry = Entry(scope)
    entry.add(
        tables.approvals,
        approved_by=approval.by,
        digest=approval.digest,
        programme=approval.programme,
        document=None if document is None else document.decode(),
    )
    entry.seal("approve", "Approved the test plan", at=instant(approval.at))


def approvals(stored: StoredCampaign) -> tuple[Approval, ...]:
    """Oldest first."""
    scope = stored.scope
    rows = scope.all(_LISTED)
    if not rows:
        return ()
    latest = last_changes(scope, PLAN_CHANGES)
    first_trial = scope.first_entry(tables.trials)
    starts = [series.first_at for _, series in stored.by_series().values() if series.first_at is not None]

    def came_first(entry: int, at: int) -> bool | None:
        return None if first_trial is None else entry < first_trial and all(at <= start for start in starts)

    return tuple(
        Approval(
            by=row.approved_by,
            at=moment(row.written_at),
            digest=row.digest,
            programme=row.programme,
            before_first_trial=came_first(row.entry, row.written_at),
            amendments=changes_since(row.entry, latest),
        )
        for row in rows
    )


def latest_document(scope: CampaignScope) -> tuple[bytes | None, str | None]:
    """The plan that was approved last or, if a programme keeps it, that programme's name."""
    row = scope.latest(tables.approvals)
    if row is None:
        return None, None
    return None if row.document is None else row.document.encode(), row.programme


def status_with_approval(stored: StoredCampaign) -> Status:
    return replace(stored.status(), approval=next(reversed(approvals(stored)), None))
