"""Handing out the files that are kept with trials."""

import io

from flask import Blueprint, Response, send_file

from campaign.basics.text import printable
from campaign.service.accounts.users import Role
from campaign.service.trials.attaching import named_content
from campaign.web.frame.access import needs
from campaign.web.frame.context import store

routes = Blueprint("attachments", __name__)

BYTES = "application/octet-stream"


@routes.get("/campaigns/<name:name>/attachments/<int:number>")
@needs(Role.VIEWER)
def download(name: str, number: int) -> Response:
    """Anyone at a bench may have put it there, so a browser must save it and never show it."""
    file_name, content = named_content(store(), name, number)
    response = send_file(io.BytesIO(content), BYTES, as_attachment=True, download_name=printable(file_name))
    response.headers["Content-Security-Policy"] = "default-src 'none'; frame-ancestors 'none'; sandbox"
    return response
