"""Gathering all that a report or a certificate tells of a campaign."""

from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from itertools import islice

from campaign.basics import charts
from campaign.basics.errors import StoreError
from campaign.basics.messages import UseCase
from campaign.basics.text import quoted
from campaign.reporting.documents import Dossier
from campaign.reporting.thumbnails import thumbnail
from campaign.rules.history import Attachment, IssuedCertificate, Outcome
from campaign.rules.programmes import verdict_of
from campaign.rules.qualifications import Qualification, qualifications
from campaign.rules.records import SeriesCount
from campaign.rules.status import Status
from campaign.service.attaching import intact_content
from campaign.store import certificates, history_queries
from campaign.store.circumstances import circumstances_of
from campaign.store.full_record import full_record
from campaign.store.loading import load_campaign
from campaign.store.programmes import load_programme
from campaign.store.recounting import Recount, recount
from campaign.store.scope import CampaignScope
from campaign.store.stored import StoredCampaign

# What one document has room for. A programme shares these out among its requirements.
MOST_ROWS, MOST_PICTURES = 3_000, 24
_LEAST_ROWS, _LEAST_PICTURES = 60, 2
_LONG_RECORD = 100_000


def dossier_of(stored: StoredCampaign, *, sharing: int = 1) -> Dossier:
    """A document rests on the trials themselves, so they are counted again and not taken from the cache.

    `sharing` is the number of campaigns in the document.
    """
    status, rule, fresh = stored.status(), stored.rule, recount(stored)
    with charts.loading_meanwhile() if status.trials > _LONG_RECORD else nullcontext():
        circumstances = circumstances_of(stored)
        record = full_record(stored, max(MOST_ROWS // sharing, _LEAST_ROWS))
    counts = counts_by_object(stored, fresh)
    for item in stored.objects.values():
        if [series.tally for series in item.series] != list(map(rule.tally, counts[item.name])):
            raise StoreError(
                f"The stored counts of {quoted(item.name)} disagree with its trials. Run ",
                UseCase("check"),
                " to see why.",
            )
    corrections, interruptions = history_queries.corrections(stored), history_queries.interruptions(stored)
    failed = {row.trial for row in record.trials if row.outcome is Outcome.FAIL}
    pictures = _pictures(stored.scope, [item for item in record.attachments if item.trial in failed])
    return Dossier(
        record=record,
        pictures=list(islice(pictures, max(MOST_PICTURES // sharing, _LEAST_PICTURES))),
        status=status,
        counts=counts,
        series=history_queries.series_history(stored, status.judgement),
        failures=history_queries.failures(stored, status.judgement, fresh),
        corrections=corrections,
        interruptions=interruptions,
        circumstances=circumstances,
        qualifications=qualifications(status.judgement, corrections, interruptions, circumstances),
    )


def counts_by_object(stored: StoredCampaign, fresh: dict[int, Recount]) -> dict[str, list[SeriesCount]]:
    """Each object's series in order, by its name."""
    return {item.name: [fresh[series.number].counted for series in item.series] for item in stored.objects.values()}


def _pictures(scope: CampaignScope, attached: Iterable[Attachment]) -> Iterator[tuple[Attachment, str]]:
    for item in attached:
        if address := thumbnail(intact_content(scope, item)):
            yield item, address


def qualifications_of(stored: StoredCampaign, status: Status) -> tuple[Qualification, ...]:
    """Those that a certificate would have now."""
    corrections, interruptions = history_queries.corrections(stored), history_queries.interruptions(stored)
    return qualifications(status.judgement, corrections, interruptions, circumstances_of(stored))


def issued_by(scope: CampaignScope) -> tuple[IssuedCertificate, ...]:
    """The certificates of a campaign or a programme, each with whether it is current."""
    if not scope.is_programme:
        return certificates.issued(scope, load_campaign(scope).judge().verdict)
    members = {member.id: member.scope for member in load_programme(scope).members}
    verdict = verdict_of(load_campaign(member).judge().verdict for member in members.values())
    return certificates.issued_for_programme(scope, members, verdict)
