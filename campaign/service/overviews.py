"""What the pages show beyond a status. None of these writes."""

from dataclasses import dataclass

from campaign.basics.summary import Section
from campaign.reporting import documents, programme_wording, record_wording
from campaign.rules.history import IssuedCertificate
from campaign.rules.programmes import ProgrammeStatus, programme_of
from campaign.rules.status import Status
from campaign.service.dossiers import counts_by_object, issued_by
from campaign.service.programmes.viewing import assess, combined
from campaign.store import approvals
from campaign.store.database import Store, transaction
from campaign.store.loading import load_campaign, open_campaign
from campaign.store.programmes import Member, load_programme, member_names
from campaign.store.recounting import recount
from campaign.store.scope import all_scopes, any_scope


@dataclass(frozen=True)
class Subject:
    """A campaign or a programme, as one who approves or certifies it must see it.

    whole: a campaign stands here as a programme of one requirement. Each status has its approval.
    started: it has had a trial, even a voided one.
    has_plan: it keeps an approved plan of its own.
    configuration: as a certificate gives it, with the revisions that fixes have brought.
    """

    whole: ProgrammeStatus
    is_programme: bool
    started: bool
    has_plan: bool
    certificates: tuple[IssuedCertificate, ...]
    configuration: str | None

    @property
    def name(self) -> str:
        return self.whole.name

    @property
    def statuses(self) -> list[Status]:
        return [item.status for item in self.whole.requirements]


def subject_named(store: Store, name: str) -> Subject:
    with any_scope(store, name) as scope:
        programme = load_programme(scope) if scope.is_programme else None
        assessed, started = [], False
        for member in programme.members if programme else [Member(scope.name, None, scope, declared=False)]:
            stored = load_campaign(member.scope)
            assessed.append(assess(member, stored, approvals.status_with_approval(stored)))
            started |= stored.started
        plan, _ = approvals.latest_document(scope)
        return Subject(
            whole=combined(programme, assessed) if programme else programme_of(scope.name, [assessed[0].row], ()),
            is_programme=scope.is_programme,
            started=started,
            has_plan=plan is not None,
            certificates=issued_by(scope),
            configuration=programme_wording.shared(
                record_wording.configuration(row.status.particulars.configuration, series) for row, series in assessed
            ),
        )


def memberships(store: Store) -> dict[str, list[str]]:
    """The names of each programme's campaigns, by its own name."""
    with transaction(store) as connection:
        return member_names(connection)


def names_by_age(store: Store) -> list[str]:
    """Those of the campaigns and the programmes together, oldest first."""
    with transaction(store) as connection:
        return [scope.name for scope in all_scopes(connection, store.actor)]


def kind_section(store: Store, name: str) -> Section | None:
    """The pictures that only this campaign's kind of plan has."""
    with open_campaign(store, name) as stored:
        if not stored.terms.plots.has_section:
            return None  # so that its trials are not counted again for nothing
        return documents.section_of(stored.status(), counts_by_object(stored, recount(stored)))
