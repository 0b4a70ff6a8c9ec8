"""Questions about campaigns. None of these writes."""

from campaign.basics.values import Number, amount, probability, whole
from campaign.rules import steps
from campaign.rules.history import History
from campaign.rules.status import Status
from campaign.rules.steps import NextSteps
from campaign.store import counts, past
from campaign.store.book import books, opened
from campaign.store.database import Store, transaction
from campaign.store.state import load


def status(store: Store, name: str) -> Status:
    """The verdict, the bound so far, the retest risk and each object's progress."""
    with opened(store, name) as book:
        return load(book).status()


def next_steps(store: Store, name: str, *, assume: Number | None = None, mttf: Number | None = None) -> NextSteps:
    """Fixes and reviews, then tests, with the odds if every object's reliability is `assume`.

    With `mttf`, also the run that each defence needs to show that mean time to failure.
    """
    target = None if mttf is None else amount(mttf, "mean time to failure")
    assumed = None if assume is None else probability(assume, "assumed reliability", one=True)
    with opened(store, name) as book:
        return steps.next_steps(book.name, load(book).judge(), assumed, target)


def list_campaigns(store: Store) -> tuple[Status, ...]:
    """Every campaign's status, oldest first."""
    with transaction(store) as connection:
        return tuple(load(book).status() for book in books(connection, store.actor))


def history(
    store: Store, name: str, object_name: str | None = None, *, limit: int | None = 1000, offset: int = 0
) -> History:
    """All series, fixes, failures, corrections and certificates, and the latest `limit` rows of trials.

    `offset` skips that many of the latest rows, and a limit of None gives them all.
    """
    limit, offset = None if limit is None else whole(limit, "limit"), whole(offset, "offset")
    with opened(store, name) as book:
        state = load(book)
        only = None if object_name is None else state.find(object_name)
        items = state.objects.values() if only is None else [only]
        judgement, shown = state.judge(), {item.name for item in items}
        failing = [series.number for item in items for series in item.series if series.tally.failures]
        failures = past.failures(state, judgement, counts.recount(book, failing))
        return History(
            book.name,
            tuple(item for item in past.series_history(state, judgement) if item.object in shown),
            tuple(item for item in failures if item.object in shown),
            tuple(item for item in past.corrections(state) if item.object in shown),
            past.certificates(book, judgement.verdict),
            *past.trial_page(state, only, limit, offset),
        )
