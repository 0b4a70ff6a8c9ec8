"""A tester's undo of their own last entry. It is a void, so the entry stays on record."""

from dataclasses import dataclass

from campaign.basics import times
from campaign.basics.errors import ConflictError, NotFoundError
from campaign.basics.formats import numbered_trials
from campaign.basics.messages import UseCase
from campaign.rules.verdict.status import Status
from campaign.service.trials.correcting import strike_out
from campaign.store.campaigns.loading import open_campaign
from campaign.store.campaigns.stored import StoredCampaign
from campaign.store.engine.database import Store
from campaign.store.ledger.entries import Entry
from campaign.store.trials import corrections, logged_entries
from campaign.store.trials.logged_entries import LoggedEntry

UNDO_SECONDS = 60
# The clock counts whole seconds, and a request takes some time to arrive.
_LONGEST_WAIT = (UNDO_SECONDS + 2) * times.SECOND
_REASON = "Undone by the tester right after it was entered"


@dataclass(frozen=True)
class Undone:
    """The trials from `first_trial` to `last_trial` are voided, with so many `failures`. `status` is that after it."""

    first_trial: int
    last_trial: int
    failures: int
    status: Status


def undo(store: Store, name: str) -> Undone:
    """Void what the `actor` of `store` last logged in the campaign `name`, if that was at most a minute ago.

    It needs no reason. An undone failure is still a reservation on the certificate. A second call undoes nothing more.

    Raises NotFoundError if the actor has logged nothing, and ConflictError if it is too late or a fix has followed.
    """
    with open_campaign(store, name, write=True) as stored:
        if (logged := logged_entries.latest_of(stored.scope, store.actor)) is None:
            raise NotFoundError("You have logged nothing in this campaign, so there is nothing to undo.")
        return take_back(stored, logged)


def take_back(stored: StoredCampaign, logged: LoggedEntry, asked_at: int | None = None) -> Undone:
    """`asked_at` is a bench's own reckoning of when its tester asked, which may be long before the request arrives."""
    scope, (first, last) = stored.scope, logged[:2]
    failures = corrections.failures_among(scope, first, last)
    if logged.who != scope.actor:
        raise _refusal(f"That entry was recorded by {logged.who}, and you can undo only your own.")
    voided = sum(void.size for void in corrections.voids(scope, {logged.series}) if first <= void.first <= last)
    if voided <= last - first:
        _refuse_if_late(stored, logged, asked_at, bool(failures))
        entry = Entry(scope)
        strike_out(stored, entry, first, last, _REASON, undone=True)
        entry.seal("void", f"Undid {numbered_trials(first, last)}")
    return Undone(first, last, failures, stored.status())


def _refuse_if_late(stored: StoredCampaign, logged: LoggedEntry, asked_at: int | None, has_failure: bool) -> None:
    """A bench's word for the time is enough to undo a pass. A failure is undone only in time by the server's clock."""
    waits = [] if asked_at is None else [asked_at - logged.at]
    if has_failure or asked_at is None:
        waits.append(times.now() - logged.written_at)
    if max(waits) > _LONGEST_WAIT:
        raise _refusal("An entry can be undone only for one minute after it was stored.")
    item, series = stored.by_series()[logged.series]
    if has_failure and (series is not item.series[-1] or not item.in_system):
        raise _refusal("A fix or a removal has closed the series of that failure.")


def _refusal(cause: str) -> ConflictError:
    return ConflictError(
        f"{cause} The entry still counts. If it is wrong, an approver can use ", UseCase("void_trials"), "."
    )
