"""Letting a form act once, however often it is sent and whichever server gets it."""

import secrets
import time
from collections.abc import Callable
from contextlib import suppress

from campaign.basics import times
from campaign.basics.errors import CampaignError, StoreError
from campaign.store.accounts import web_state
from campaign.store.accounts.web_state import Submission
from campaign.store.engine.database import Store, transaction

KEPT_HOURS = 24
PATIENCE_SECONDS = 5.0


def once(store: Store, digest: str, act: Callable[[Store], str]) -> str | None:
    """The answer that `act` gives, or gave when the form with this `digest` was first sent.

    `act` must write through the store that it is given. The form is then marked in the very transaction that acts, so
    a crash leaves both or neither. None means that it has acted, but that its answer was lost.
    """
    owner, expires = secrets.token_hex(8), times.now() + KEPT_HOURS * 3600 * times.SECOND
    if _find(store, digest):
        return _first_answer(store, digest)
    try:
        answer = act(web_state.marking_submission(store, digest, owner, expires))
    except web_state.ActedBeforeError:
        return _first_answer(store, digest)
    except CampaignError:
        # A twin may have acted meanwhile, and so caused the refusal.
        if (marked := _find(store, digest)) and marked.owner != owner:
            return _first_answer(store, digest)
        if marked:
            with transaction(store, write=True) as connection:
                web_state.drop_submission(connection, digest)
        raise
    # It has acted, so an error now must not be reported as a refusal.
    with suppress(StoreError), transaction(store, write=True) as connection:
        web_state.drop_expired(connection, times.now())
        web_state.put_submission(connection, digest, Submission(owner, answer), expires)
    return answer


def _find(store: Store, digest: str) -> Submission | None:
    with transaction(store) as connection:
        return web_state.submission(connection, digest)


def _first_answer(store: Store, digest: str) -> str | None:
    """After a double click, the first request may still be at work."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while first := _find(store, digest):
        if first.answer is not None:
            return first.answer
        if time.monotonic() >= deadline:
            break
        time.sleep(0.05)
    return None
