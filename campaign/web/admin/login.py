"""Logging in and out."""

import re

from flask import Blueprint, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from campaign.service.accounts import logins
from campaign.service.accounts.users import Account, Role
from campaign.web.frame import server_log
from campaign.web.frame.access import needs, try_password
from campaign.web.frame.context import http_status, site

routes = Blueprint("login", __name__)


@routes.route("/login", methods=["GET", "POST"])
@needs(None)
def page() -> ResponseReturnValue:
    if not g.login_needed:
        return redirect(url_for("campaigns.index"))
    if request.method != "POST":
        return render_template("web/login.html")
    try:
        account = try_password(request.form.get("name", "")[:500])
    except logins.ThrottledError as error:
        g.error = error.message
        return render_template("web/login.html"), http_status(error)
    if account is None:
        g.error = "The name or the password is wrong."
        return render_template("web/login.html"), 401
    log_in(account)
    wanted = request.args.get("next", "")
    on_this_site = re.fullmatch(r"/(?!/)[\w~/.?=&%+-]*", wanted, re.ASCII)
    return redirect(wanted if on_this_site else url_for("campaigns.index"), 303)


@routes.post("/logout")
@needs(Role.VIEWER)
def logout() -> ResponseReturnValue:
    _end_login()
    server_log.note("Logged out")
    return redirect(url_for("login.page"), 303)


def log_in(account: Account) -> None:
    _end_login()
    session["login"] = logins.start_login(site().store, account)
    server_log.note("Logged in", account=account.name)


def _end_login() -> None:
    if "login" in session:
        logins.end_login(site().store, session["login"])
    session.clear()
