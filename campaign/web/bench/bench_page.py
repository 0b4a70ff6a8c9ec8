"""The bench view of one object, and its forms as they are sent with scripts off."""

from typing import Any

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.text import find_name, quoted
from campaign.service.accounts.users import Role
from campaign.service.trials import benches
from campaign.service.trials.attaching import MAX_ATTACHMENT_BYTES
from campaign.service.trials.slips import doubt_about
from campaign.service.trials.undoing import UNDO_SECONDS
from campaign.web.bench import bench_forms
from campaign.web.bench.rig import rig_of
from campaign.web.campaigns.overview import record_fix
from campaign.web.frame import forms
from campaign.web.frame.access import needs
from campaign.web.frame.context import store

routes = Blueprint("bench", __name__, url_prefix="/campaigns/<name:name>/bench/<name:object_name>")

RECENT_ROWS = 5


def standing(name: str, object_name: str, believed: int | None) -> dict[str, Any]:
    """What the templates show. `believed` is the series that the tester is on, which a fix may have closed."""
    status = campaign.status(store(), name)
    history = campaign.history(store(), name, object_name, limit=RECENT_ROWS)
    found = find_name(object_name, (item.name for item in status.objects))
    item = next((item for item in status.objects if item.name == found), None)
    if item is None:
        raise campaign.NotFoundError(f"{quoted(object_name)} was removed. Add it again to go on testing it.")
    return {
        "status": status,
        "item": item,
        "history": history,
        "rig": rig_of(status, item.name),
        "believed": believed if believed and 0 < believed < item.series else item.series,
        "here": {"name": status.name, "object_name": item.name},
    }


@routes.get("")
@needs(Role.VIEWER)
def page(name: str, object_name: str) -> str:
    # Read first, so that a write in between is fetched again and not missed.
    pulse = benches.pulse(store(), name, object_name)
    # A refused result that is corrected and sent again stays in its series.
    believed = request.form.get("series", type=int) if request.endpoint == "bench.log" else None
    return render_template(
        "web/bench.html",
        **standing(name, object_name, believed),
        pulse=pulse,
        described=request.values.get("failure", type=int),
        undoable=request.args.get("undo", type=int),
        undo_seconds=UNDO_SECONDS,
        most_bytes=MAX_ATTACHMENT_BYTES,
    )


@routes.post("")
@needs(Role.OPERATOR)
def log(name: str, object_name: str) -> ResponseReturnValue:
    result = bench_forms.typed_result()
    typed = {**vars(result), "object_name": object_name}
    if not forms.optional("anyway") and (doubt := doubt_about(store(), name, typed)):
        return render_template("web/bench_question.html", doubt=doubt, back=_address(name, object_name)), 409

    def act() -> tuple[str, str]:
        receipt = bench_forms.record(name, object_name, result)
        if receipt.warning:
            forms.warn(receipt.warning)
        asked = {"failure": receipt.failure, "_anchor": "seen"} if receipt.failure else {}
        return receipt.message, _address(name, object_name, undo=receipt.trial, **asked)

    return forms.submit(act, lambda: page(name, object_name))


@routes.post("/seen")
@needs(Role.OPERATOR)
def describe(name: str, object_name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        return bench_forms.describe(name, object_name).message, _address(name, object_name)

    return forms.submit(act, lambda: page(name, object_name))


@routes.post("/undo")
@needs(Role.OPERATOR)
def undo(name: str, object_name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        return bench_forms.undo(name, object_name).message, _address(name, object_name)

    return forms.submit(act, lambda: page(name, object_name))


@routes.post("/fix")
@needs(Role.ENGINEER)
def fix(name: str, object_name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        return record_fix(name, object_name), _address(name, object_name)

    return forms.submit(act, lambda: page(name, object_name))


@routes.post("/remove")
@needs(Role.APPROVER)
def remove(name: str, object_name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        campaign.remove_object(store(), name, object_name, reason=forms.text("reason"))
        return f"Removed {object_name}. The certificate will say so.", url_for("campaigns.page", name=name)

    return forms.submit(act, lambda: page(name, object_name))


def _address(name: str, object_name: str, **query: Any) -> str:
    return url_for("bench.page", name=name, object_name=object_name, **query)
