"""The API for rigs. It takes no cookie, and no body that a web page's form could send, so it needs no CSRF token."""

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.values import one_of
from campaign.service.accounts.users import Role
from campaign.service.trials.attaching import MAX_ATTACHMENT_BYTES
from campaign.web.api import openapi
from campaign.web.api.bodies import FIX, NEXT_STEPS_QUERY, OBSERVATION, TRIAL, VOID, read_body, result_body
from campaign.web.documents import attachments
from campaign.web.frame.access import needs
from campaign.web.frame.context import store

routes = Blueprint("api", __name__, url_prefix=openapi.ROOT)


@routes.get("/openapi.json")
@needs(None)
def description() -> ResponseReturnValue:
    return openapi.document()


@routes.get("/campaigns")
@needs(Role.VIEWER)
def campaigns() -> ResponseReturnValue:
    return result_body({"campaigns": campaign.list_campaigns(store())})


@routes.get("/campaigns/<path:name>")
@needs(Role.VIEWER)
def status(name: str) -> ResponseReturnValue:
    units = request.args.get("units", "false")
    one_of(units, "units parameter", "true", "false")
    return result_body(campaign.status(store(), name, units=units == "true"))


@routes.get("/campaigns/<path:name>/next")
@needs(Role.VIEWER)
def next_steps(name: str) -> ResponseReturnValue:
    query = {field: request.args.get(field) for field in NEXT_STEPS_QUERY}
    return result_body(campaign.next_steps(store(), name, **query))


@routes.post("/campaigns/<path:name>/trials")
@needs(Role.OPERATOR)
def trials(name: str) -> ResponseReturnValue:
    return _answer(campaign.log_trials(store(), name, **read_body(TRIAL)))


@routes.post("/campaigns/<path:name>/fixes")
@needs(Role.ENGINEER)
def fixes(name: str) -> ResponseReturnValue:
    return _answer(campaign.record_fix(store(), name, **read_body(FIX)))


@routes.post("/campaigns/<path:name>/trials/<int:trial>/void")
@needs(Role.APPROVER)
def void(name: str, trial: int) -> ResponseReturnValue:
    return result_body(campaign.void_trials(store(), name, trial, **read_body(VOID)))


@routes.post("/campaigns/<path:name>/trials/<int:trial>/observations")
@needs(Role.OPERATOR)
def describe(name: str, trial: int) -> ResponseReturnValue:
    return result_body(campaign.describe_failure(store(), name, trial, **read_body(OBSERVATION)))


@routes.post("/campaigns/<path:name>/trials/<int:trial>/attachments")
@needs(Role.OPERATOR)
def attach(name: str, trial: int) -> ResponseReturnValue:
    if request.mimetype != attachments.BYTES:
        abort(415, f"Send the file as the body, with the header Content-Type: {attachments.BYTES}.")
    request.max_content_length = MAX_ATTACHMENT_BYTES
    kept = campaign.attach(store(), name, trial, request.get_data(), file_name=request.args.get("file_name"))
    return result_body(kept)


@routes.get("/campaigns/<path:name>/attachments/<int:number>")
@needs(Role.VIEWER)
def attachment(name: str, number: int) -> ResponseReturnValue:
    return attachments.download(name, number)


def _answer(result: campaign.Progress) -> ResponseReturnValue:
    return result_body(result), 200 if result.repeated else 201
