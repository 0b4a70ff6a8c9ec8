"""The letterhead of the laboratory's documents."""

import io

from flask import Blueprint, abort, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.service.accounts.users import Role
from campaign.web.frame import forms
from campaign.web.frame.access import needs
from campaign.web.frame.context import store

routes = Blueprint("letterhead", __name__, url_prefix="/settings/letterhead")


@routes.get("")
@needs(Role.VIEWER)
def page() -> str:
    return render_template("web/settings/letterhead.html", letterhead=campaign.letterhead(store()))


@routes.get("/logo.png")
@needs(Role.VIEWER)
def logo() -> ResponseReturnValue:
    if (picture := campaign.letterhead(store()).logo) is None:
        abort(404, "The letterhead has no logo.")
    return send_file(io.BytesIO(picture), mimetype="image/png")


@routes.post("")
@needs(Role.ADMIN)
def change() -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        upload = request.files.get("logo")
        campaign.change_letterhead(
            store(),
            name=forms.text("name"),
            address=forms.text("address"),
            logo=upload.read() if upload and upload.filename else "" if forms.text("no_logo") else None,
            numbering=forms.text("numbering"),
            next_number=forms.optional("next_number"),
        )
        return "The letterhead is saved. New documents will have it.", url_for(".page")

    return forms.submit(act, page)
