"""The JSON API for rigs. It takes no cookie and only JSON bodies, so it needs no CSRF token."""

from collections.abc import Mapping
from typing import Any

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

import campaign
from campaign import InvalidInputError, as_json
from campaign.basics.text import listing, quoted
from campaign.service.accounts import Role
from campaign.web.access import needs
from campaign.web.context import store

routes = Blueprint("api", __name__, url_prefix="/api/v1/campaigns")

_TEXT, _LABEL, _NUMBER = (str,), (str, int), (int, float, str)
_TRIAL = {
    **dict.fromkeys(("object", "outcome", "at", "operator", "note", "mode", "cause"), _TEXT),
    "id": _LABEL,
    "serial": _LABEL,
    "count": _NUMBER,
    "duration": _NUMBER,
}
_FIX = {**dict.fromkeys(("object", "action", "cause", "at"), _TEXT), "id": _LABEL}


@routes.get("")
@needs(Role.VIEWER)
def campaigns() -> ResponseReturnValue:
    return {"campaigns": as_json(campaign.list_campaigns(store()))}


@routes.get("/<path:name>")
@needs(Role.VIEWER)
def status(name: str) -> ResponseReturnValue:
    return dict(as_json(campaign.status(store(), name)))


@routes.get("/<path:name>/next")
@needs(Role.VIEWER)
def next_steps(name: str) -> ResponseReturnValue:
    return dict(
        as_json(campaign.next_steps(store(), name, assume=request.args.get("assume"), mttf=request.args.get("mttf")))
    )


@routes.post("/<path:name>/trials")
@needs(Role.OPERATOR)
def trials(name: str) -> ResponseReturnValue:
    return _answer(campaign.log_trials(store(), name, **_body(_TRIAL, "object", "outcome", "id")))


@routes.post("/<path:name>/fixes")
@needs(Role.APPROVER)
def fixes(name: str) -> ResponseReturnValue:
    return _answer(campaign.record_fix(store(), name, **_body(_FIX, "object", "action")))


def _answer(result: campaign.Progress) -> ResponseReturnValue:
    return dict(as_json(result)), 200 if result.repeated else 201


def _body(fields: Mapping[str, tuple[type, ...]], *required: str) -> dict[str, Any]:
    if not request.is_json:
        abort(415, "Send JSON, with the header Content-Type: application/json.")
    try:
        body = request.get_json(silent=True)
    except RecursionError:
        body = None
    if not isinstance(body, dict):
        raise InvalidInputError("The body must be one JSON object.")
    for name, value in body.items():
        if name not in fields:
            raise InvalidInputError(f"There is no field {quoted(name)}. The fields are {listing(fields, 20)}.")
        if value is not None and type(value) not in fields[name]:
            raise InvalidInputError(
                f"The field {quoted(name)} must be {'a number' if fields[name] is _NUMBER else 'text'}."
            )
    if missing := [name for name in required if body.get(name) is None]:
        raise InvalidInputError(f"The body lacks {listing(map(quoted, missing))}.")
    return {
        "object_name" if name == "object" else name: str(value) if fields[name] is _LABEL else value
        for name, value in body.items()
        if value is not None
    }
