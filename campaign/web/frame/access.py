"""Who may make a request. A view that declares no role is refused to everybody."""

import ipaddress
import logging
from collections.abc import Callable
from typing import Any, TypeVar
from urllib.parse import urlsplit

from flask import abort, current_app, g, redirect, request, session, url_for
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized
from werkzeug.wrappers import Response

from campaign.basics.errors import InvalidInputError
from campaign.basics.text import find_name
from campaign.service.accounts import logins
from campaign.service.accounts.users import Account, Role, list_users
from campaign.web.frame import server_log
from campaign.web.frame.context import is_api, site

_FOREIGN_HOST = (
    "This server does not accept that host name. Behind a proxy, the server must be started with its public URL."
)

_PROXY_HEADERS = ("Forwarded", "Via", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP")

_View = TypeVar("_View", bound=Callable[..., Any])


def needs(role: Role | None) -> Callable[[_View], _View]:
    """Declare the least role for a view, or None for one that comes before the login."""

    def mark(view: _View) -> _View:
        vars(view)["role"] = role
        return view

    return mark


def may(role: str) -> bool:
    return not g.login_needed or (g.account is not None and g.account.role.covers(Role(role)))


def login_needed() -> bool:
    return bool(g.get("login_needed", True))


def try_password(name: str) -> Account | None:
    """The account, if the form's `password` is that of `name`. Raises ThrottledError after too many attempts."""
    try:
        account = logins.try_password(site().store, name, request.form.get("password", ""), request.remote_addr or "")
    except logins.ThrottledError:
        _note_refusal("Too many attempts", name)
        raise
    if account is None:
        _note_refusal("Password refused", name)
    return account


def confirm_password() -> None:
    """Where accounts exist, raise a CampaignError unless the form's `password` is that of the one logged in."""
    if login_needed() and not (g.account and try_password(g.account.name)):
        raise InvalidInputError("Your password is wrong. Type it again.")


def is_from_this_machine() -> bool:
    """A proxy connects from loopback too. It shows itself by a header, or by HTTP/1.0, which no browser speaks."""
    proxied = any(map(request.headers.get, _PROXY_HEADERS)) or request.environ.get("SERVER_PROTOCOL") == "HTTP/1.0"
    return is_loopback(request.remote_addr or "") and not (proxied or site().public_origin)


def is_loopback(host: str) -> bool:
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False


def guard() -> Response | None:
    g.account, g.login_needed = None, True
    _refuse_foreign_sites()
    if request.endpoint == "static":
        return None
    caller = _identify()
    g.account = caller.account
    g.login_needed = bool(caller.accounts_exist or site().exposed or site().public_origin)
    role = vars(current_app.view_functions[request.endpoint])["role"] if request.endpoint else Role.VIEWER
    if role is None or may(role):
        return None
    if g.account:
        abort(403, f"That needs the role {role}, but {g.account.name} has the role {g.account.role}.")
    if is_api():
        raise Unauthorized(
            "Send a valid token: Authorization: Bearer TOKEN.", www_authenticate=WWWAuthenticate("bearer")
        )
    if request.method != "GET":
        abort(401, "Nothing was stored, because you are not logged in. Log in and enter it again.")
    return redirect(url_for("login.page", next=request.full_path.rstrip("?")))


def _refuse_foreign_sites() -> None:
    """Another site's page must not reach this one through a browser, by a name of its own or from its own origin."""
    public, host = site().public_origin, request.host.lower()
    try:
        local = is_loopback(urlsplit(f"//{host}").hostname or "")
    except ValueError:
        local = False
    # Beyond loopback the machine's names are unknown, and the login is what protects it.
    if not (local or host == urlsplit(public).netloc != "" or (site().exposed and not public)):
        abort(400, _FOREIGN_HOST)
    origin = request.headers.get("Origin")
    if origin is not None and origin.lower() not in (f"http://{host}", public or None):
        abort(403, "Requests from other sites are refused.")


def _note_refusal(event: str, typed_name: str) -> None:
    """A name that is no account's is not logged, since it may be a password in the wrong field."""
    known = find_name(typed_name, (account.name for account in list_users(site().store)))
    server_log.note(event, account=known, level=logging.WARNING)


def _identify() -> logins.Caller:
    """The API takes only a token, and the pages only a login."""
    if not is_api():
        return logins.identify(site().store, login=session.get("login"))
    given = request.authorization
    token = given.token if given and given.type == "bearer" else None
    caller = logins.identify(site().store, token=token)
    if token and caller.accounts_exist and not caller.account:
        server_log.note("Token refused", level=logging.WARNING)
    return caller
