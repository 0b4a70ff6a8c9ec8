"""One's own password, API tokens, the backup and the check."""

from flask import Blueprint, g, render_template, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics import times
from campaign.basics.text import find_name
from campaign.service.accounts.users import Account, Role, change_account
from campaign.web.documents.downloads import send_and_delete
from campaign.web.frame import forms, server_log
from campaign.web.frame.access import confirm_password, may, needs
from campaign.web.frame.context import http_status, site, store

routes = Blueprint("settings", __name__, url_prefix="/settings")


def chosen_password() -> str:
    if forms.text("new_password") != forms.text("repeated_password"):
        raise campaign.InvalidInputError("The new password and its repetition differ. Type both again.")
    return forms.text("new_password")


@routes.get("")
@needs(Role.VIEWER)
def page() -> str:
    admins = [item.name for item in campaign.list_users(store()) if item.enabled and item.role is Role.ADMIN]
    return render_template("web/settings/general.html", admins=admins, key=site().key)


@routes.post("/password")
@needs(Role.VIEWER)
def password() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        if g.account is None:
            raise campaign.ConflictError("There are no accounts yet, so there is no password to change.")
        confirm_password()
        change_account(store(), g.account.name, password=chosen_password())
        server_log.note("Password changed")
        return "Your password is changed, and all your logins have ended. Log in again.", url_for("login.page")

    return forms.submit(act, page)


@routes.get("/tokens")
@needs(Role.VIEWER)
def tokens() -> str:
    return render_template("web/settings/tokens.html", accounts=_token_holders(), made=g.get("new_token"))


@routes.post("/tokens")
@needs(Role.VIEWER)
def add_token() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        confirm_password()
        name = find_name(forms.text("account"), (item.name for item in _token_holders() if item.enabled))
        if name is None:
            raise campaign.NotFoundError("Choose one of the accounts that are offered.")
        g.new_token = campaign.create_token(store(), name)
        return f"Made the token {g.new_token.id} for {name}. It is shown only once.", url_for(".tokens")

    answer = forms.submit(act, tokens)
    # The secret is in this one page, and never in a message, since those are stored.
    return tokens() if "new_token" in g else answer


@routes.post("/tokens/revoke")
@needs(Role.VIEWER)
def revoke_token() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        token_id = forms.text("token")
        if not any(token_id in item.tokens for item in _token_holders()):
            raise campaign.NotFoundError("That token is revoked already, or is not one of yours.")
        campaign.revoke_token(store(), token_id)
        return f"Revoked the token {token_id}.", url_for(".tokens")

    return forms.submit(act, tokens)


@routes.get("/database")
@needs(Role.APPROVER)
def database() -> str:
    return render_template("web/settings/database.html", found=None)


@routes.post("/check")
@needs(Role.APPROVER)
def check() -> str:
    return render_template("web/settings/database.html", found=campaign.check(store()))


@routes.post("/backup")
@needs(Role.ADMIN)
def backup() -> ResponseReturnValue:
    try:
        confirm_password()
        path = site().new_folder() / "backup.db"
        campaign.backup(store(), path)
    except campaign.CampaignError as error:
        server_log.note_if_fault(error)
        g.error = error.message
        return database(), http_status(error)
    server_log.note("Backup downloaded")
    return send_and_delete(path, f"campaign-backup-{times.localised(times.moment(times.now())):%Y-%m-%d-%H%M}.db")


def _token_holders() -> list[Account]:
    """An admin manages everybody's tokens, and anybody else their own."""
    return [item for item in campaign.list_users(store()) if may(Role.ADMIN) or item.name == g.account.name]
