"""The app factory, with what applies to every request: limits, headers and errors."""

import hashlib
import mimetypes
import re
import secrets
from functools import cache
from urllib.parse import quote, unquote

from flask import Flask, Response, jsonify, make_response, render_template, request
from flask_wtf.csrf import CSRFError, CSRFProtect
from jinja2 import Environment
from werkzeug.exceptions import HTTPException
from werkzeug.routing import BaseConverter

from campaign.basics.errors import CampaignError, StoreError
from campaign.basics.files import resource_folder
from campaign.reporting import pages
from campaign.reporting.documents import pdf
from campaign.reporting.signatures.keys import SigningKey
from campaign.rules.fields.particulars import PARTICULARS
from campaign.rules.records.series import UNNAMED_OBJECT
from campaign.service.accounts import logins
from campaign.service.campaigns import overviews
from campaign.service.database.upkeep import create_database
from campaign.service.trials.failures import usual_modes
from campaign.store.engine.database import Store
from campaign.web.admin import accounts, letterhead, login, settings
from campaign.web.api import endpoints
from campaign.web.api.bodies import error_body
from campaign.web.bench import bench_page, bench_script
from campaign.web.campaigns import catalogue, failures, history, new_programme, overview, programmes
from campaign.web.documents import attachments, downloads, issuing, verifying
from campaign.web.frame import access, forms, kept_files, server_log, standing
from campaign.web.frame.context import Site, http_status, is_api, store
from campaign.web.frame.labels import CHOICE_LABELS, FIELD_HINTS, FIELD_LABELS, spelled
from campaign.web.importing import uploads
from campaign.web.planning import calculators, planner

MAX_REQUEST_BYTES = 2**20
MAX_UPLOAD_BYTES = 128 * 2**20
# A form carries each uploaded file on in two fields.
_MOST_FORM_PARTS = 3 * kept_files.MOST_FILES

_AREAS = (
    *(accounts, letterhead, login, settings, endpoints, bench_page, bench_script, uploads, calculators, planner),
    *(catalogue, failures, history, new_programme, overview, programmes, attachments, downloads, issuing, verifying),
)
_TAKING_PHOTOGRAPHS = ("bench.describe", "bench_script.describe")
# On Windows Python takes these from the registry, where another program may have made a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml"}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class NameConverter(BaseConverter):
    """A converter of any name to one path segment. It writes % as ~, since servers decode %2F before routing."""

    def to_url(self, value: str) -> str:
        escaped = re.sub(r"~|^\.", lambda match: f"%{ord(match[0]):02X}", quote(value, safe=""))
        return escaped.replace("%", "~")

    def to_python(self, value: str) -> str:
        return unquote(value.replace("~", "%"))


def create_app(
    store: Store, *, exposed: bool = False, public_url: str | None = None, key: SigningKey | None = None
) -> Flask:
    """`exposed` means that it listens beyond loopback. That, or a proxy's `public_url`, makes a login a must.

    `key` signs the PDFs of certificates and approved plans.
    """
    site = Site(store, exposed, public_url, key)
    create_database(store)
    cookie_key = _cookie_key(store)
    for ending, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, ending)
    app = Flask(__name__, static_folder=resource_folder("templates") / "web" / "static", static_url_path="/static")
    app.config.update(
        SECRET_KEY=cookie_key,
        # Browsers share cookies between ports, so each database has a cookie of its own.
        SESSION_COOKIE_NAME=f"campaign_{hashlib.sha256(cookie_key.encode()).hexdigest()[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=site.public_origin.startswith("https:"),
        MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES,
        MAX_FORM_MEMORY_SIZE=None,  # the limit of the whole request bounds a field
        MAX_FORM_PARTS=_MOST_FORM_PARTS,
        WTF_CSRF_TIME_LIMIT=None,  # a bench page may stay open through a long trial
        WTF_CSRF_SSL_STRICT=False,  # `access` checks the origin
    )
    app.extensions["campaign"] = site
    app.url_map.converters["name"] = NameConverter
    _configure_templates(app.jinja_env)

    app.before_request(access.guard)
    app.before_request(_allow_large_uploads)
    CSRFProtect(app).exempt(endpoints.routes)
    for area in _AREAS:
        app.register_blueprint(area.routes)
    app.after_request(_add_headers)
    app.register_error_handler(CampaignError, _refusal)
    app.register_error_handler(HTTPException, _http_problem)
    return app


def _cookie_key(store: Store) -> str:
    try:
        return logins.cookie_key(store)
    except StoreError as error:
        # A database that cannot be written can still be looked at.
        server_log.logger.warning("Open pages will not outlive a restart: %r", str(error))
        return secrets.token_hex(32)


def _configure_templates(environment: Environment) -> None:
    show = pages.configure(environment).finalize
    assert show is not None
    environment.finalize = lambda value: show(spelled(value))
    environment.globals.update(
        may=access.may, typed=forms.typed, nonce=secrets.token_hex, labels=FIELD_LABELS, choices=CHOICE_LABELS
    )
    environment.globals.update(unnamed_object=UNNAMED_OBJECT, usual_modes=lambda: usual_modes(store()))
    environment.globals.update(login_needed=access.login_needed, pdf_available=cache(pdf.available))
    environment.globals.update(standing=standing, hints=FIELD_HINTS, particular_fields=PARTICULARS, place_of=_place_of)


def _allow_large_uploads() -> None:
    areas = (uploads, calculators, verifying, letterhead, failures)
    if request.blueprint in (area.routes.name for area in areas) or request.endpoint in _TAKING_PHOTOGRAPHS:
        request.max_content_length = MAX_UPLOAD_BYTES


def _add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def _refusal(error: CampaignError) -> Response:
    server_log.note_if_fault(error)
    return _problem(error.message, http_status(error))


def _http_problem(error: HTTPException) -> Response:
    message = error.description or error.name
    if isinstance(error, CSRFError):
        message = "Nothing was stored: the page is out of date, perhaps because you logged in again. Reload it."
    elif error.code == 413:
        message = _too_large()
    response = _problem(message, error.code or 500)
    response.headers.extend(header for header in error.get_headers() if header[0] != "Content-Type")
    return response


def _too_large() -> str:
    most = request.max_content_length or 0
    if request.content_length is None or request.content_length > most:
        return f"The request is over the limit of {most >> 20} MB."
    return kept_files.TOO_MANY_FILES


def _problem(message: str, status: int) -> Response:
    if is_api():
        return make_response(jsonify(error_body(message)), status)
    return make_response(render_template("web/problem.html", message=message), status)


def _place_of(name: str) -> tuple[str, list[str]]:
    """Whether it is a campaign or a programme, and the programmes that it belongs to."""
    members = overviews.memberships(store())
    belongs_to = [programme for programme, own in members.items() if name in own]
    return "programme" if name in members else "campaign", belongs_to
