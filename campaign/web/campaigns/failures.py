"""Failures as they are followed up: a page for each, and the list of those of all campaigns."""

from typing import Any

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.reporting.charts import tracking_charts
from campaign.reporting.documents import pictures
from campaign.reporting.wording.tracking_wording import FAILURE_STATES
from campaign.rules.records.failures import count_modes
from campaign.service.accounts.users import Role
from campaign.service.trials import failures
from campaign.service.trials.attaching import MAX_ATTACHMENT_BYTES, intact_files
from campaign.web.documents.downloads import document, send_and_delete
from campaign.web.frame import forms
from campaign.web.frame.access import needs
from campaign.web.frame.context import site, store
from campaign.web.frame.listing import Order, listed, natural, search_text

routes = Blueprint("failures", __name__)

_FAILURE = "/campaigns/<name:name>/failures/<int:trial>"
_ORDERS = {
    "attention": Order("Open ones first"),
    "latest": Order("Latest first", lambda item: item.at, reverse=True),
    "age": Order("Longest open first", lambda item: (not item.open, item.at)),
    "campaign": Order("Campaign", lambda item: (natural(item.campaign), item.trial)),
}


@routes.get("/failures")
@needs(Role.VIEWER)
def index() -> str:
    found = campaign.failures(store(), forms.optional("campaign")).failures
    listing = listed(found, failures.searched_texts, _ORDERS, FAILURE_STATES, lambda item: item.state)
    modes = count_modes(item.mode for item in listing.found)
    return render_template(
        "web/failures.html",
        listing=listing,
        only=forms.optional("campaign"),
        is_empty=not found,
        pareto=modes and tracking_charts.pareto(modes),
        without_mode=sum(item.mode is None for item in listing.found),
    )


@routes.get("/failures/modes.svg")
@needs(Role.VIEWER)
def pareto() -> ResponseReturnValue:
    if not (modes := campaign.failures(store(), **_asked()).modes):
        abort(404, "None of these failures has a mode.")
    return document(tracking_charts.pareto(modes).image("svg"), "failure-modes.svg")


@routes.get("/failures.<any(csv, xlsx):kind>")
@needs(Role.VIEWER)
def export(kind: str) -> ResponseReturnValue:
    path = site().new_folder() / f"failures.{kind}"
    campaign.failures(store(), output=path, separator=request.args.get("separator", ","), **_asked())
    return send_and_delete(path, path.name)


def _asked() -> dict[str, Any]:
    state = request.args.get("state")
    return {
        "name": forms.optional("campaign"),
        "search": search_text(),
        "state": state if state in FAILURE_STATES else None,
    }


@routes.get(_FAILURE)
@needs(Role.VIEWER)
def page(name: str, trial: int) -> str:
    failure, status = failures.failure(store(), name, trial), campaign.status(store(), name)
    return render_template(
        "web/failure.html",
        failure=failure,
        status=status,
        item=next((item for item in status.objects if item.name == failure.object), None),
        files=[(file, pictures.thumbnail(content)) for file, content in intact_files(store(), name, trial)],
        most_bytes=MAX_ATTACHMENT_BYTES,
    )


@routes.post(_FAILURE)
@needs(Role.OPERATOR)
def describe(name: str, trial: int) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        return add_what_was_sent(name, trial), url_for("failures.page", name=name, trial=trial)

    return forms.submit(act, lambda: page(name, trial))


def add_what_was_sent(name: str, trial: int) -> str:
    """A field that still shows what the page gave it is left alone, since another person may have changed it since."""
    words = {
        field: forms.text(field).strip()
        for field in ("seen", "mode", "cause", "owner")
        if forms.text(field).split() != forms.text(f"{field}_was").split()
    }
    photographs = [file for file in request.files.getlist("photograph") if file.filename]
    if not (words or photographs):
        raise campaign.InvalidInputError("There is nothing to add. Say what is known, or choose a photograph.")
    if words:
        campaign.describe_failure(store(), name, trial, **words)
    files = [campaign.attach(store(), name, trial, file.read(), file_name=file.filename).file for file in photographs]
    added = ["what was seen" if field == "seen" else f"the {field}" for field in words]
    return f"Added to trial {trial}: {', '.join(added + files)}."
