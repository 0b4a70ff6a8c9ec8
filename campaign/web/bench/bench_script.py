"""What the bench's script asks of the server.

The script takes only an answer with `stored` as a confirmation, and only one with `refused` as final. After any other,
such as that to a lost login or a stale CSRF token, it keeps the result and tries again.
"""

from flask import Blueprint, g, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import generate_csrf

from campaign.basics.errors import CampaignError, StoreError
from campaign.service.accounts.users import Role
from campaign.service.trials import benches
from campaign.web.bench import bench_forms, bench_page
from campaign.web.bench.bench_forms import Receipt
from campaign.web.frame import forms, server_log
from campaign.web.frame.access import needs
from campaign.web.frame.context import http_status, store
from campaign.web.frame.labels import spelled

routes = Blueprint("bench_script", __name__)

_BENCH = "/campaigns/<name:name>/bench/<name:object_name>"


@routes.get("/bench/token")
@needs(Role.OPERATOR)
def token() -> ResponseReturnValue:
    return {"token": generate_csrf()}


@routes.get(f"{_BENCH}/state")
@needs(Role.VIEWER)
def state(name: str, object_name: str) -> ResponseReturnValue:
    """Asked every few seconds, so it reads no trials unless something was written since the bench's `entry`."""
    pulse, html = benches.pulse(store(), name, object_name), None
    if pulse.entry != request.args.get("entry", type=int):
        shown = bench_page.standing(name, object_name, request.args.get("series", type=int))
        html = render_template("web/bench_state.html", **shown, pulse=pulse)
    return {**pulse._asdict(), "html": html, "token": generate_csrf(), "operator": g.account and g.account.name}


@routes.get(f"{_BENCH}/serial")
@needs(Role.VIEWER)
def serial(name: str, object_name: str) -> ResponseReturnValue:
    typed = forms.optional("serial")
    return {"warning": typed and benches.serial_warning(store(), name, object_name, typed)}


@routes.post(f"{_BENCH}/results")
@needs(Role.OPERATOR)
def log(name: str, object_name: str) -> ResponseReturnValue:
    return _stored(bench_forms.record(name, object_name, bench_forms.typed_result()))


@routes.post(f"{_BENCH}/observations")
@needs(Role.OPERATOR)
def describe(name: str, object_name: str) -> ResponseReturnValue:
    return _stored(bench_forms.describe(name, object_name))


@routes.post(f"{_BENCH}/undone")
@needs(Role.OPERATOR)
def undo(name: str, object_name: str) -> ResponseReturnValue:
    return _stored(bench_forms.undo(name, object_name))


@routes.errorhandler(CampaignError)
def _refusal(error: CampaignError) -> ResponseReturnValue:
    server_log.note_if_fault(error)
    return {"unavailable" if isinstance(error, StoreError) else "refused": spelled(error.message)}, http_status(error)


def _stored(receipt: Receipt) -> ResponseReturnValue:
    return {"stored": spelled(receipt._asdict())}
