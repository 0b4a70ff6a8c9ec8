"""What is added to a stored trial: files, and words about a failure."""

import base64
import hashlib
from collections import defaultdict

from campaign.basics.times import moment
from campaign.rules.records.history import Attachment, Observation
from campaign.store import tables
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.ledger.entries import Entry
from campaign.store.scope import CampaignScope, signed
from campaign.store.trials.corrections import TrialRange

_OWN = tables.attachments.c


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def add(entry: Entry, trial: TrialRange, file_name: str, content: bytes) -> None:
    entry.add(
        tables.attachments,
        trial=trial.first,
        series=trial.series,
        file=file_name,
        size=len(content),
        digest=digest_of(content),
        content=base64.b64encode(content).decode(),
    )


def listed(stored: StoredCampaign) -> tuple[Attachment, ...]:
    places = stored.by_series()
    query = signed(tables.attachments, *_OWN["number", "trial", "series", "file", "size", "digest"])
    return tuple(
        Attachment(
            number=row.number,
            trial=row.trial,
            object=places[row.series][0].name,
            file=row.file,
            size=row.size,
            digest=row.digest,
            at=moment(row.written_at),
            by=row.who,
        )
        for row in stored.scope.all(query)
    )


def content_of(scope: CampaignScope, attachment: Attachment) -> bytes | None:
    """None if it no longer matches its digest."""
    (text,) = scope.first(scope.select(tables.attachments, _OWN.content).where(_OWN.number == attachment.number))
    try:
        content = base64.b64decode(text)
    except ValueError:
        return None
    return content if digest_of(content) == attachment.digest else None


def is_failure(scope: CampaignScope, trial: int) -> bool:
    return bool(scope.rows(tables.failures, tables.failures.c.number == trial))


def add_observation(entry: Entry, trial: int, seen: str | None, **others: str | None) -> None:
    entry.add(tables.observations, trial=trial, seen=seen or "", **others)


def observations_by_trial(scope: CampaignScope) -> dict[int, list[Observation]]:
    """Oldest first."""
    found = defaultdict(list)
    for row in scope.all(signed(tables.observations)):
        found[row.trial].append(
            Observation(row.trial, row.seen, moment(row.written_at), row.who, row.mode, row.cause, row.owner)
        )
    return dict(found)
