"""One campaign's overview, with its fixes and objects."""

from flask import Blueprint, abort, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.formats import counted
from campaign.reporting.charts import strips
from campaign.reporting.wording import status_wording, tracking_wording
from campaign.rules.verdict.judgement import Stop
from campaign.rules.verdict.status import by_urgency
from campaign.service.accounts.users import Role
from campaign.service.campaigns import overviews
from campaign.service.campaigns.objects import ensure_an_object
from campaign.service.campaigns.viewing import is_programme
from campaign.web.campaigns import catalogue, programmes
from campaign.web.documents.downloads import document
from campaign.web.frame import forms, standing
from campaign.web.frame.access import needs
from campaign.web.frame.context import store
from campaign.web.frame.listing import Order, listed, natural

routes = Blueprint("campaigns", __name__)

PROBLEMS_PER_PAGE = 3

_ORDERS = {
    "attention": Order(
        "Most urgent first", lambda item: list(standing.OBJECT_STATES).index(standing.object_state(item))
    ),
    "name": Order("Name", lambda item: natural(item.name)),
    "progress": Order("Least progress first", standing.object_share),
    "failures": Order("Most failures first", lambda item: -item.failures),
}


@routes.get("/")
@needs(Role.VIEWER)
def index() -> str:
    return catalogue.render_index()


@routes.get("/campaigns/<name:name>")
@needs(Role.VIEWER)
def page(name: str) -> ResponseReturnValue:
    if is_programme(store(), name):
        return redirect(url_for("programmes.page", name=name), 303)
    return overview(name)


def overview(name: str) -> str:
    status, history = campaign.status(store(), name), campaign.history(store(), name, limit=0)
    objects = listed(status.objects, lambda item: [item.name], _ORDERS, standing.OBJECT_STATES, standing.object_state)
    shown = {item.name for item in objects.page.items}
    stopped = [item for item in by_urgency(status.objects) if item.stop in (Stop.FIX, Stop.REVIEW)]
    return render_template(
        "web/campaign.html",
        status=status,
        history=history,
        steps=campaign.next_steps(store(), name),
        objects=objects,
        problems=forms.paged(stopped, "problems", PROBLEMS_PER_PAGE),
        strips=strips.strips([item for item in history.series if item.object in shown], history.failures),
        sections=overviews.sections(store(), name),
    )


@routes.get("/campaigns/<name:name>/charts/<int:number>.svg")
@needs(Role.VIEWER)
def chart(name: str, number: int) -> ResponseReturnValue:
    charts = [chart for section in overviews.sections(store(), name) for chart in section.charts]
    if not 1 <= number <= len(charts):
        abort(404, "The campaign has no such chart.")
    return document(charts[number - 1].image("svg"), "chart.svg")


@routes.post("/campaigns/<name:name>/assignment")
@needs(Role.ENGINEER)
def assign(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        status = campaign.assign(store(), name, owner=forms.text("owner"), due=forms.text("due"))
        return f"Saved. {tracking_wording.assignment(status) or 'It has no owner and no due date.'}", _address(name)

    return forms.submit(act, lambda: (programmes.matrix_page if is_programme(store(), name) else overview)(name))


@routes.post("/campaigns/<name:name>/fixes")
@needs(Role.ENGINEER)
def fix(name: str) -> ResponseReturnValue:
    return forms.submit(lambda: (record_fix(name, forms.text("object")), _address(name)), lambda: overview(name))


def record_fix(name: str, object_name: str) -> str:
    change = {field: forms.optional(field) for field in ("cause", "series", "revision")}
    done = campaign.record_fix(store(), name, object_name, action=forms.text("action"), **change)
    forms.warn(*done.notes)
    return status_wording.fix_recorded(done.series, done.summary)


@routes.post("/campaigns/<name:name>/start")
@needs(Role.OPERATOR)
def start(name: str) -> ResponseReturnValue:
    """Go to the bench of a campaign whose object was never named."""

    def act() -> tuple[str, str]:
        bench = url_for("bench.page", name=name, object_name=ensure_an_object(store(), name))
        return "Record the result of each trial here.", bench

    return forms.submit(act, lambda: overview(name))


@routes.post("/campaigns/<name:name>/objects")
@needs(Role.ENGINEER)
def add(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        given = {field: forms.optional(field) for field in ("copies", "need", "usage", "threat")}
        status = campaign.add_objects(store(), name, forms.lines("objects"), **given)
        saved = counted(len(forms.lines("objects")), "object")
        return f"Saved {saved}. {status_wording.verdict(status)}", _address(name)

    return forms.submit(act, lambda: overview(name))


def _address(name: str) -> str:
    return url_for("campaigns.page", name=name)
