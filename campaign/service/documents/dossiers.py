"""Gathering all that documents and pages tell of a campaign or a programme."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from itertools import islice
from typing import NamedTuple

from campaign.basics import charts
from campaign.basics.errors import StoreError
from campaign.basics.messages import UseCase
from campaign.basics.text import quoted
from campaign.reporting.documents.pictures import thumbnail
from campaign.reporting.documents.rendering import SUBJECTS, Dossier, Subject
from campaign.reporting.wording.qualification_wording import worded
from campaign.rules.certificates.programme_qualifications import Omitted, Tested, earlier_revisions, left_out
from campaign.rules.certificates.qualifications import Qualification, Record, findings
from campaign.rules.records.history import Attachment, IssuedCertificate, Outcome, SeriesHistory
from campaign.rules.records.series import SeriesCount
from campaign.rules.verdict.programmes import RequirementStatus, programme_of, requirement_status
from campaign.rules.verdict.status import Status
from campaign.service.trials.attaching import intact_content
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import Member, StoredSubject, omitted_members
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.documents import certificates
from campaign.store.documents.conduct import conduct_of
from campaign.store.scope import CampaignScope
from campaign.store.trials import history_queries
from campaign.store.trials.history_queries import full_record
from campaign.store.trials.recounting import Recount, recount

# What one document has room for. A programme shares these out among its requirements.
MOST_ROWS, MOST_PICTURES = 3_000, 24
_LEAST_ROWS, _LEAST_PICTURES = 60, 2
_LONG_RECORD = 100_000


def dossier_of(stored: StoredCampaign, *, sharing: int) -> Dossier:
    """A document rests on the trials themselves, so they are counted again and not taken from the cache.

    `sharing` is the number of campaigns in the document.
    """
    status, rule, fresh = stored.status(), stored.rule, recount(stored)
    with charts.loading_meanwhile() if status.trials > _LONG_RECORD else nullcontext():
        conduct = conduct_of(stored)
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
        tested=history_queries.days_tested(stored),
        pictures=list(islice(pictures, max(MOST_PICTURES // sharing, _LEAST_PICTURES))),
        status=status,
        counts=counts,
        series=history_queries.series_history(stored, status.judgement),
        failures=history_queries.failures(stored, status.judgement, fresh),
        corrections=corrections,
        interruptions=interruptions,
        conduct=conduct,
        qualifications=worded(findings(Record.of(status.judgement, corrections, interruptions, conduct))),
    )


def counts_by_object(stored: StoredCampaign, fresh: dict[int, Recount]) -> dict[str, list[SeriesCount]]:
    """Each object's series in order, by its name."""
    return {item.name: [fresh[series.number].counted for series in item.series] for item in stored.objects.values()}


def _pictures(scope: CampaignScope, attached: Iterable[Attachment]) -> Iterator[tuple[Attachment, str]]:
    for item in attached:
        if address := thumbnail(intact_content(scope, item)):
            yield item, address


def _qualifications_now(stored: StoredCampaign, status: Status) -> tuple[Qualification, ...]:
    """The qualifications that a certificate would have now."""
    corrections, interruptions = history_queries.corrections(stored), history_queries.interruptions(stored)
    return worded(findings(Record.of(status.judgement, corrections, interruptions, conduct_of(stored))))


class Assessed(NamedTuple):
    """A member's row of the matrix, and its series."""

    row: RequirementStatus
    series: Sequence[SeriesHistory]


def assess(member: Member, campaign: StoredCampaign, status: Status) -> Assessed:
    row = requirement_status(
        member.id, member.description, status, _qualifications_now(campaign, status), member.details
    )
    return Assessed(row, history_queries.series_history(campaign, status.judgement))


def subject_of(stored: StoredSubject, members: Sequence[Assessed] | None = None) -> Subject:
    """The members together, with the qualifications that only the whole has. By default they are assessed here."""
    if members is None:
        loaded = ((member, load_campaign(member.scope)) for member in stored.members)
        members = [assess(member, campaign, campaign.status()) for member, campaign in loaded]
    omitted = [Omitted(name, item.id, load_campaign(item.scope).judge()) for name, item in omitted_members(stored)]
    tested = [Tested(row.id, row.status, series) for row, series in members]
    own = worded([*left_out(omitted), *earlier_revisions(tested)])
    return SUBJECTS[stored.scope.kind](programme_of(stored.scope.name, [member.row for member in members], own))


def with_dossiers(stored: StoredSubject) -> tuple[Subject, list[Dossier]]:
    dossiers = [dossier_of(load_campaign(member.scope), sharing=len(stored.members)) for member in stored.members]
    members = [
        Assessed(
            requirement_status(member.id, member.description, own.status, own.qualifications, member.details),
            own.series,
        )
        for member, own in zip(stored.members, dossiers, strict=True)
    ]
    return subject_of(stored, members), dossiers


def issued_by(stored: StoredSubject) -> tuple[IssuedCertificate, ...]:
    """Its certificates, each with whether it is current."""
    return certificates.issued(stored, [load_campaign(member.scope).judge() for member in stored.members])
