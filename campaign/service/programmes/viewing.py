"""Questions about programmes. None of these writes."""

from dataclasses import replace

from campaign.rules.verdict import programmes, steps
from campaign.rules.verdict.programmes import ProgrammeStatus, ProgrammeSteps
from campaign.service.campaigns.tracking import tracked, tracking_of
from campaign.service.documents.dossiers import assess, subject_of
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import StoredSubject, load_subject, open_programme
from campaign.store.documents.earlier_campaigns import Systems
from campaign.store.engine.database import Store, transaction
from campaign.store.scope import all_scopes
from campaign.store.trials.trial_rows import current_units


def programme_status(store: Store, name: str) -> ProgrammeStatus:
    """Where the programme `name` in `store` stands, requirement by requirement.

    Raises NotFoundError if there is no such programme.
    """
    with open_programme(store, name) as stored:
        return tracked_programme(stored)


def tracked_programme(stored: StoredSubject) -> ProgrammeStatus:
    systems = Systems(stored.scope.connection)
    loaded = ((member, load_campaign(member.scope)) for member in stored.members)
    members = [assess(member, own, tracked(own, systems=systems)) for member, own in loaded]
    tracking = tracking_of(stored, [member.row.status for member in members], systems)
    return replace(subject_of(stored, members).whole, **vars(tracking))


def programme_steps(store: Store, name: str) -> ProgrammeSteps:
    """What to do now for each requirement of the programme `name` in `store`.

    Raises NotFoundError if there is no such programme.
    """
    with open_programme(store, name) as stored:
        loaded = {member.id: load_campaign(member.scope) for member in stored.members}
        found = {
            label: steps.next_steps(own.scope.name, own.judge(), current_units(own)) for label, own in loaded.items()
        }
    return programmes.steps_of(stored.scope.name, found)


def list_programmes(store: Store) -> tuple[ProgrammeStatus, ...]:
    """The status of every programme in `store`, oldest first.

    Raises StoreError if there is no database.
    """
    with transaction(store) as connection:
        scopes = [scope for scope in all_scopes(connection, store.actor) if scope.is_programme]
        return tuple(tracked_programme(load_subject(scope)) for scope in scopes)
