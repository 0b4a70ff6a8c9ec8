"""Logging in and out."""

import re
import secrets

from flask import Blueprint, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from campaign.basics.text import name_key
from campaign.service.accounts import Role, account_with_password
from campaign.web.access import needs
from campaign.web.context import site

routes = Blueprint("login", __name__)


@routes.route("/login", methods=["GET", "POST"])
@needs(None)
def page() -> ResponseReturnValue:
    if not g.login_needed:
        return redirect(url_for("campaigns.index"))
    if request.method != "POST":
        return render_template("web/login.html")
    name, throttle = request.form.get("name", "")[:500], site().throttle
    attempt = name_key(name), request.remote_addr or ""
    if not throttle.admit(*attempt):
        g.error = f"Too many attempts. Wait {throttle.SECONDS // 60} minutes and try again."
        return render_template("web/login.html"), 429
    account = account_with_password(site().store, name, request.form.get("password", ""))
    if account is None:
        g.error = "The name or the password is wrong."
        return render_template("web/login.html"), 401
    throttle.succeeded(*attempt)
    session.clear()
    session["login"] = secrets.token_urlsafe()
    site().sessions.setdefault(session["login"], (account.name, account.stamp))
    wanted = request.args.get("next", "")
    on_this_site = re.fullmatch(r"/(?!/)[\w~/.?=&%+-]*", wanted, re.ASCII)
    return redirect(wanted if on_this_site else url_for("campaigns.index"), 303)


@routes.post("/logout")
@needs(Role.VIEWER)
def logout() -> ResponseReturnValue:
    site().sessions.forget(session.get("login", ""))
    session.clear()
    return redirect(url_for("login.page"), 303)
