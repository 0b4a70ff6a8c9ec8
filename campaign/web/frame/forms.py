"""Handling a form: it acts once however often it is sent, and an error keeps what was typed."""

import hashlib
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from flask import flash, g, redirect, request, session, url_for
from flask.typing import ResponseReturnValue

from campaign.basics.errors import CampaignError
from campaign.basics.messages import joined
from campaign.basics.text import shortened
from campaign.service.accounts import submissions
from campaign.store.engine.database import Store
from campaign.web.frame import server_log
from campaign.web.frame.context import http_status, site
from campaign.web.frame.labels import spelled

PAGE_SIZE = 50
_FLASHES = "_flashes"  # where Flask keeps them
_ANSWER_LOST = "That form was sent before, so it was not processed again. Check that the result is what you meant."

_Item = TypeVar("_Item")


def submit(act: Callable[[], tuple[str, str]], show_again: Callable[[], str]) -> ResponseReturnValue:
    """`act` returns a message and the address to go to. After a refusal, `show_again` renders the form's page.

    Every rendering of a form has its own nonce, so a double click or a reload sends the very same content. The second
    request gets the answer of the first, even from another server or after a restart.
    """

    try:
        answer = submissions.once(site().store, _content_digest(), partial(_act_through, act))
    except CampaignError as error:
        server_log.note_if_fault(error)
        g.error = error.message
        return show_again(), http_status(error)
    if answer is None:
        flash(_ANSWER_LOST, "warning")
        return redirect(url_for("campaigns.index"), 303)
    outcome = json.loads(answer)
    for category, message in outcome["notices"]:
        flash(message, category)
    return redirect(outcome["address"], 303)


def _act_through(act: Callable[[], tuple[str, str]], marking: Store) -> str:
    """What `act` flashes is part of its answer, since after a double click the browser shows only the second."""
    waiting = list(session.get(_FLASHES, ()))
    g.form_store = marking
    try:
        message, address = act()
    finally:
        del g.form_store
    flash(shortened(spelled(message), 600))  # it travels in a cookie
    notices, session[_FLASHES] = session[_FLASHES][len(waiting) :], waiting
    return json.dumps({"notices": notices, "address": address})


def _content_digest() -> str:
    """The form's nonce is stored nowhere, so this gives away no password in it."""
    files = []
    for name, file in request.files.items(multi=True):
        digest = hashlib.sha256()
        while chunk := file.stream.read(2**20):
            digest.update(chunk)
        file.stream.seek(0)
        files.append((name, file.filename, digest.hexdigest()))
    return hashlib.sha256(ascii((request.path, sorted(request.form.items(multi=True)), files)).encode()).hexdigest()


def text(name: str) -> str:
    return request.form.get(name, "")


def optional(name: str) -> Any:
    """None for an empty field. The services read numbers from text, so it may go wherever one is expected."""
    return request.values.get(name, "").strip() or None


def lines(name: str) -> list[str]:
    return [line for line in request.values.get(name, "").splitlines() if line.strip()]


def typed(form: str, name: str, default: str | None = "") -> str:
    """A field's value: what was typed, if this form is the one that was just sent."""
    return request.form.get(name, "") if request.form.get("form") == form else default or ""


@dataclass(frozen=True)
class Page(Generic[_Item]):
    """One page of a long list. `key` is the query argument that holds its number."""

    items: Sequence[_Item]
    key: str
    number: int
    total: int
    size: int = PAGE_SIZE

    @property
    def last(self) -> int:
        return max(1, -(-self.total // self.size))


def page_number(key: str) -> int:
    return min(max(request.args.get(key, 1, type=int), 1), 10**9)


def paged(items: Sequence[_Item], key: str = "page", size: int = PAGE_SIZE) -> Page[_Item]:
    number = min(page_number(key), max(1, -(-len(items) // size)))
    return Page(items[(number - 1) * size : number * size], key, number, len(items), size)


def warn(*messages: str) -> None:
    if messages:
        flash(shortened(spelled(joined(" ", *messages)), 500), "warning")  # it travels in a cookie
