"""The lists of campaigns and of programmes, the demo that an empty one offers, and the look-up of a serial."""

from collections.abc import Sequence
from dataclasses import dataclass

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.rules.verdict.programmes import verdict_of
from campaign.service.accounts.users import Role
from campaign.service.campaigns import demonstration, overviews, searching
from campaign.service.programmes import demonstration as programme_demonstration
from campaign.web.frame import forms, standing
from campaign.web.frame.access import needs
from campaign.web.frame.context import store
from campaign.web.frame.listing import ROWS, Listing, Order, listed, natural, search_text

routes = Blueprint("catalogue", __name__)


@dataclass(frozen=True)
class Entry:
    """A campaign with its own status, or a programme with those of its campaigns."""

    name: str
    statuses: Sequence[campaign.Status]
    noun: str
    in_a_programme: bool

    @property
    def verdict(self) -> campaign.Verdict:
        return verdict_of(status.verdict for status in self.statuses)


_ORDERS = {
    "attention": Order("Most urgent first", lambda entry: -list(standing.VERDICTS).index(entry.verdict), True),
    "newest": Order("Newest first", reverse=True),
    "name": Order("Name", lambda entry: natural(entry.name)),
    "progress": Order("Least progress first", lambda entry: standing.share_done(entry.statuses)),
}


def entries() -> list[Entry]:
    """Oldest first."""
    # The names are read first, so that none can be newer than the statuses.
    names, members = overviews.names_by_age(store()), overviews.memberships(store())
    statuses = {status.name: status for status in campaign.list_campaigns(store())}
    grouped = {name for own in members.values() for name in own}
    return [
        Entry(
            name,
            [statuses[own] for own in members.get(name, [name])],
            "programme" if name in members else "campaign",
            name in grouped,
        )
        for name in names
    ]


def listing_of(shown: Sequence[Entry]) -> Listing[Entry]:
    def texts(entry: Entry) -> list[str | None]:
        stated = [status.particulars for status in entry.statuses]
        return [entry.name, *{text for own in stated for text in (own.system, own.customer)}]

    return listed(shown, texts, _ORDERS, standing.VERDICTS, lambda entry: entry.verdict)


def render_index() -> str:
    """A programme stands for its campaigns, unless a search asks for them."""
    known = entries()
    shown = [entry for entry in known if search_text() or not entry.in_a_programme]
    return render_template("web/index.html", listing=listing_of(shown), is_empty=not known)


@routes.post("/demo")
@needs(Role.APPROVER)
def demo() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        if overviews.names_by_age(store()):
            raise campaign.ConflictError("The demo is added only to an empty database, and this one has campaigns.")
        demonstration.build(store())
        programme_demonstration.build(store())
        return "Added a campaign and a programme. All their data is invented.", url_for("campaigns.index")

    return forms.submit(act, render_index)


@routes.get("/serials")
@needs(Role.VIEWER)
def serials() -> str:
    serial = request.args.get("serial", "").strip()
    unit = searching.find_serial(store(), serial) if serial else searching.UnitRecord((), ())
    return render_template("web/serials.html", serial=serial, unit=unit, page=forms.paged(unit.sightings, size=ROWS))
