"""The lists of campaigns and of programmes, the demo that an empty one offers, and the look-up of a serial."""

from collections.abc import Sequence
from datetime import date

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.service.accounts.users import Role
from campaign.service.campaigns import demonstration, overviews, searching
from campaign.service.campaigns.tracking import Work, all_work
from campaign.service.programmes import demonstration as programme_demonstration
from campaign.web.frame import forms, standing
from campaign.web.frame.access import needs
from campaign.web.frame.context import store
from campaign.web.frame.listing import ROWS, Listing, Order, listed, natural, search_text

routes = Blueprint("catalogue", __name__)


def _attention(work: Work) -> tuple[bool, int]:
    return bool(work.tracking.overdue), -list(standing.WORK_STATES).index(standing.work_state(work))


_ORDERS = {
    "attention": Order("Most urgent first", _attention, reverse=True),
    "due": Order("Earliest due date first", lambda work: work.tracking.due or date.max),
    "activity": Order("Latest activity first", lambda work: work.tracking.last_activity, reverse=True),
    "newest": Order("Newest first", reverse=True),
    "name": Order("Name", lambda work: natural(work.name)),
    "progress": Order("Least progress first", lambda work: standing.share_done(work.statuses)),
}


def listing_of(shown: Sequence[Work]) -> Listing[Work]:
    def texts(work: Work) -> list[str | None]:
        stated = [status.particulars for status in work.statuses]
        return [work.name, work.tracking.owner, *{text for own in stated for text in (own.system, own.customer)}]

    return listed(shown, texts, _ORDERS, standing.WORK_STATES, standing.work_state)


def render_index() -> str:
    """A programme stands for its campaigns, unless one of them is overdue or a search asks for them."""
    known = all_work(store())
    grouped = {status.name for work in known if work.noun == "programme" for status in work.statuses}
    shown = [work for work in known if search_text() or work.tracking.overdue or work.name not in grouped]
    return render_template("web/index.html", listing=listing_of(shown), is_empty=not known)


@routes.post("/demo")
@needs(Role.APPROVER)
def demo() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        if overviews.campaign_names(store()):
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
