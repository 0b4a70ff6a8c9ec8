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
from campaign.store.trials import attachments, corrections, logged_entries
from campaign.store.trials.logged_entries import LoggedEntry

UNDO_SECONDS = 60
# How the id of a failure that `run` stored begins.
RUN_ID_PREFIX = "run-"
# The clock counts whole seconds, and a request takes some time to arrive.
_LONGEST_WAIT = (UNDO_SECONDS + 2) * times.SECOND
_REASON = "Undone by the tester right after it was entered"


@dataclass(frozen=True)
class Undone:
    """The trials from `first_trial` to `last_trial` are voided, with so many `failures`.

    repeated: they were voided already, so nothing has changed.
    status: the campaign's, afterwards.
    """

    first_trial: int
    last_trial: int
    failures: int
    repeated: bool
    status: Status


def undo(store: Store, name: str) -> Undone:
    """Void what the `actor` of `store` last logged in the campaign `name`, if that was at most a minute ago.

    It needs no reason. An undone failure is still a reservation on the certificate. A second call undoes nothing more.

    Raises NotFoundError if the actor has logged nothing since their last import, and ConflictError if it is too late,
    or if a failure came from `run_trials` or has since been described or fixed.
    """
    with open_campaign(store, name, write=True) as stored:
        if (logged := logged_entries.latest_of(stored.scope, store.actor)) is None:
            raise NotFoundError(
                "There is nothing to undo: you have logged nothing here, or nothing since your last import. To take "
                "an import back, use ",
                UseCase("void_import"),
                ".",
            )
        return take_back(stored, logged)


def take_back(stored: StoredCampaign, logged: LoggedEntry, asked_at: int | None = None) -> Undone:
    """`asked_at` is a bench's own reckoning of when its tester asked, which may be long before the request arrives."""
    scope, (first, last) = stored.scope, logged[:2]
    failures = corrections.failures_among(scope, first, last)
    if logged.who != scope.actor:
        raise _refusal(f"That entry was recorded by {logged.who}, and you can undo only your own.")
    voided = sum(void.size for void in corrections.voids(scope, {logged.series}) if first <= void.first <= last)
    if not (repeated := voided > last - first):
        _admit(stored, logged, asked_at, bool(failures))
        entry = Entry(scope)
        strike_out(stored, entry, first, last, _REASON, undone=True)
        entry.seal("void", f"Undid {numbered_trials(first, last)}")
    return Undone(first, last, failures, repeated, stored.status())


def _admit(stored: StoredCampaign, logged: LoggedEntry, asked_at: int | None, has_failure: bool) -> None:
    """A bench's word for the time is enough to undo a pass. A failure is undone only in time by the server's clock."""
    waits = [] if asked_at is None else [asked_at - logged.at]
    if has_failure or asked_at is None:
        waits.append(times.now() - logged.written_at)
    if max(waits) > _LONGEST_WAIT:
        raise _refusal("An entry can be undone only for one minute after it was stored.")
    if has_failure and (logged.id or "").startswith(RUN_ID_PREFIX):
        raise _refusal("That failure came from a command that was run, so it was not a slip.")
    item, series = stored.by_series()[logged.series]
    if has_failure and (series is not item.series[-1] or not item.in_system):
        raise _refusal("A fix or a removal has closed the series of that failure.")
    added_to = {*attachments.observations_by_trial(stored.scope), *(file.trial for file in attachments.listed(stored))}
    if has_failure and any(logged.first <= trial <= logged.last for trial in added_to):
        raise _refusal("That failure has since been described, so it was more than a slip.")


def _refusal(cause: str) -> ConflictError:
    return ConflictError(
        f"{cause} The entry still counts. If it is wrong, an approver can use ", UseCase("void_trials"), "."
    )
