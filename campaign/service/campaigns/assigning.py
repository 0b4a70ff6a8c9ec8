"""Saying who answers for a campaign or a programme, and by when."""

from datetime import date

from campaign.basics import dates, times
from campaign.basics.errors import InvalidInputError
from campaign.basics.text import MAX_NAME_LENGTH, optional_text
from campaign.rules.verdict.programmes import ProgrammeStatus
from campaign.rules.verdict.status import Status
from campaign.service.campaigns.tracking import tracked
from campaign.service.programmes.viewing import tracked_programme
from campaign.store.campaigns import activity
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import open_subject
from campaign.store.engine.database import Store


def assign(
    store: Store, name: str, *, owner: str | None = None, due: str | date | None = None
) -> Status | ProgrammeStatus:
    """Say who answers for the campaign or programme `name` in `store`, and by when. No certificate is affected.

    owner, due: a name or a role, and a date such as "2031-05-01". None keeps the value, and an empty text removes it.

    Raises InvalidInputError if neither is given or the date is bad, and NotFoundError if there is no such campaign.
    """
    if owner is None and due is None:
        raise InvalidInputError("Give the owner, the due date or both.")
    new_owner, new_due = optional_text(owner, "owner", MAX_NAME_LENGTH), _read_day(due)
    with open_subject(store, name, write=True) as stored:
        was = activity.assignment(stored.scope)
        new = activity.Assignment(was.owner if owner is None else new_owner, was.due if due is None else new_due)
        if new != was:
            activity.assign(stored.scope, new)
        return tracked_programme(stored) if stored.scope.is_programme else tracked(load_campaign(stored.scope))


def _read_day(given: str | date | None) -> date | None:
    stated = dates.when(given.strip() or None if isinstance(given, str) else given)
    return stated and times.day_of(times.moment(stated.at))
