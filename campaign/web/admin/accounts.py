"""Managing accounts, from the first one on."""

from flask import Blueprint, abort, g, render_template, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.text import quoted
from campaign.service.accounts.users import Role, add_first_admin, change_account, find_account
from campaign.web.admin.settings import chosen_password
from campaign.web.frame import forms, server_log
from campaign.web.frame.access import confirm_password, is_from_this_machine, login_needed, needs
from campaign.web.frame.context import store

routes = Blueprint("accounts", __name__, url_prefix="/settings/accounts")

ROLE_HINTS = {
    Role.VIEWER: "Sees everything, plans and downloads documents",
    Role.OPERATOR: "Also logs and imports trials",
    Role.ENGINEER: "Also starts and assigns campaigns, and records fixes",
    Role.APPROVER: "Also voids, waives, approves plans and certifies",
    Role.ADMIN: "Also manages accounts and the letterhead, and downloads backups",
}


@routes.get("")
@needs(Role.ADMIN)
def page() -> str:
    if not login_needed():
        return render_template("web/settings/first-account.html", local=is_from_this_machine())
    return render_template("web/settings/accounts.html", accounts=campaign.list_users(store()), roles=ROLE_HINTS)


@routes.post("")
@needs(Role.ADMIN)
def add() -> ResponseReturnValue:
    def first() -> tuple[str, str]:
        made = add_first_admin(store(), forms.text("name"), chosen_password())
        server_log.note("First account made", account=made.name)
        return f"{made.name} is the admin. From now on, everybody logs in.", url_for("login.page")

    def another() -> tuple[str, str]:
        confirm_password()
        made = campaign.add_user(store(), forms.text("name"), chosen_password(), role=forms.text("role"))
        return f"Added {made.name} as {made.role}.", url_for(".page")

    if not (login_needed() or is_from_this_machine()):
        abort(403, "The first account can be made only in a browser on the server's own machine, with no proxy.")
    return forms.submit(another if login_needed() else first, page)


@routes.get("/<name:account_name>")
@needs(Role.ADMIN)
def edit(account_name: str) -> str:
    return render_template("web/settings/account.html", account=find_account(store(), account_name), roles=ROLE_HINTS)


@routes.post("/<name:account_name>")
@needs(Role.ADMIN)
def change(account_name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        confirm_password()
        password = chosen_password() if forms.text("new_password") or forms.text("repeated_password") else None
        # Only what was changed on the page is sent on, so a page left open undoes nothing that another admin did.
        role = None if forms.text("role") == forms.text("shown_role") else forms.text("role")
        enabled = None if forms.text("enabled") == forms.text("shown_enabled") else bool(forms.text("enabled"))
        if password is None and role is None and enabled is None:
            return f"Nothing was changed of {quoted(account_name)}.", url_for(".page")
        changed = change_account(store(), account_name, password=password, role=role, enabled=enabled)
        message = f"Saved {changed.name}: {changed.role}, {'enabled' if changed.enabled else 'disabled'}."
        return message, url_for("settings.page" if changed.name == g.account.name else ".page")

    return forms.submit(act, lambda: edit(account_name))
