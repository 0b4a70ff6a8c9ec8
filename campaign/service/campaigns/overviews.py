"""What the pages show beyond a status. None of these writes."""

from dataclasses import dataclass

from campaign.basics.summary import Section
from campaign.reporting.documents import rendering
from campaign.reporting.documents.rendering import Subject
from campaign.reporting.wording import programme_wording, record_wording
from campaign.rules.records.history import IssuedCertificate
from campaign.rules.records.tracking import Tracking
from campaign.service.campaigns import growth
from campaign.service.campaigns.tracking import tracked, tracking_of
from campaign.service.documents.dossiers import assess, counts_by_object, issued_by, subject_of
from campaign.store.campaigns.loading import load_campaign, open_campaign
from campaign.store.campaigns.programmes import member_names, open_subject
from campaign.store.documents import approvals
from campaign.store.documents.earlier_campaigns import Systems
from campaign.store.engine.database import Store, transaction
from campaign.store.scope import all_campaigns
from campaign.store.trials.recounting import recount


@dataclass(frozen=True)
class Overview:
    """A campaign or a programme, as one who approves or certifies it must see it.

    subject: each of its statuses has its approval.
    started: it has had a trial, even a voided one.
    has_plan: it keeps an approved plan of its own.
    approved: it has that, or is a campaign that was approved with its programme.
    configuration: as a certificate gives it, with the revisions that fixes have brought.
    """

    subject: Subject
    tracking: Tracking
    started: bool
    has_plan: bool
    approved: bool
    certificates: tuple[IssuedCertificate, ...]
    configuration: str | None


def overview_of(store: Store, name: str) -> Overview:
    with open_subject(store, name) as stored:
        assessed, started, systems = [], False, Systems(stored.scope.connection)
        for member in stored.members:
            campaign = load_campaign(member.scope)
            assessed.append(
                assess(member, campaign, tracked(campaign, approvals.status_with_approval(campaign), systems))
            )
            started |= campaign.started
        plan, programme = approvals.latest_document(stored.scope)
        return Overview(
            subject=subject_of(stored, assessed),
            tracking=tracking_of(stored, [member.row.status for member in assessed], systems),
            started=started,
            has_plan=plan is not None,
            approved=bool(plan or programme),
            certificates=issued_by(stored),
            configuration=programme_wording.shared(
                record_wording.configuration(row.status.particulars.configuration, series) for row, series in assessed
            ),
        )


def memberships(store: Store) -> dict[str, list[str]]:
    """The names of each programme's campaigns, by its own name."""
    with transaction(store) as connection:
        return member_names(connection)


def campaign_names(store: Store) -> list[str]:
    """Oldest first."""
    with transaction(store) as connection:
        return [scope.name for scope in all_campaigns(connection, store.actor)]


def sections(store: Store, name: str) -> list[Section]:
    """The campaign's pictures: those that only its kind of plan has, and those of growth."""
    with open_campaign(store, name) as stored:
        # Without a section, its trials are not counted again for nothing.
        counts = counts_by_object(stored, recount(stored)) if stored.terms.plots.has_section else None
        own = None if counts is None else rendering.section_of(stored.status(), counts)
        return [section for section in (own, *growth.sections(stored)) if section and section.charts]
