"""The list of programmes, and one programme's matrix."""

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.rules.verdict.programmes import urgency
from campaign.service.accounts.users import Role
from campaign.service.campaigns.overviews import overview_of
from campaign.service.campaigns.tracking import all_work
from campaign.service.campaigns.viewing import is_programme
from campaign.web.campaigns import catalogue
from campaign.web.frame import standing
from campaign.web.frame.access import needs
from campaign.web.frame.context import store
from campaign.web.frame.listing import Order, listed, natural

routes = Blueprint("programmes", __name__, url_prefix="/programmes")

_ORDERS = {
    "attention": Order("Most urgent first", lambda item: urgency(item.verdict)),
    "listed": Order("As listed"),
    "name": Order("Name", lambda item: natural(item.id)),
    "progress": Order("Least progress first", lambda item: standing.share_done([item.status])),
}


@routes.get("")
@needs(Role.VIEWER)
def index() -> str:
    programmes = [work for work in all_work(store()) if work.noun == "programme"]
    return render_template("web/programmes.html", listing=catalogue.listing_of(programmes), is_empty=not programmes)


@routes.get("/<name:name>")
@needs(Role.VIEWER)
def page(name: str) -> ResponseReturnValue:
    if not is_programme(store(), name):
        return redirect(url_for("campaigns.page", name=name), 303)
    return matrix_page(name)


def matrix_page(name: str) -> str:
    overview = overview_of(store(), name)
    subject = overview.subject
    matrix = listed(
        subject.whole.requirements,
        lambda item: [item.id, item.description, *item.details.values()],
        _ORDERS,
        standing.VERDICTS,
        lambda item: item.verdict,
    )
    steps = campaign.programme_steps(store(), name)
    return render_template("web/programme.html", subject=subject, overview=overview, matrix=matrix, steps=steps)
