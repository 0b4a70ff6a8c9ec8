"""Reports, certificates, approved plans, exports, blank sheets and the stylesheet, of a campaign or a programme."""

import io
import re
import shutil
import threading
from pathlib import Path

from flask import Blueprint, Response, request, send_file

import campaign
from campaign.basics.files import resource_folder
from campaign.reporting.documents.rendering import marked_out_of_date
from campaign.service.accounts.users import Role
from campaign.service.documents.delivering import contents
from campaign.web.frame.access import needs
from campaign.web.frame.context import site, store

routes = Blueprint("downloads", __name__)

# Control characters, marks that reverse the text, and what Windows allows in no file name.
_UNFIT_FOR_FILE_NAMES = re.compile('[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069<>:"/\\\\|?*]')
# Most file systems allow 255 bytes, and the name gets an ending.
_LONGEST_STEM_BYTES = 180
# A layout takes seconds and much memory, and its libraries are not made for threads.
_PRINTING = threading.Lock()


def file_stem(name: str) -> str:
    """As much of a name, in any alphabet, as a file can bear."""
    fitting = _UNFIT_FOR_FILE_NAMES.sub("_", name).encode(errors="replace")[:_LONGEST_STEM_BYTES]
    return fitting.decode(errors="ignore").strip(". ") or "campaign"


def document(content: bytes, filename: str) -> Response:
    """A document carries its own styles, and may run and fetch nothing. Only our own pages may frame it."""
    response = send_file(io.BytesIO(content), download_name=filename, as_attachment="download" in request.args)
    response.headers["Content-Security-Policy"] = (
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'"
    )
    return response


def send_and_delete(path: Path, filename: str) -> Response:
    """Send and then delete a file that has a folder from `Site.new_folder` to itself."""
    response = send_file(path, download_name=filename, as_attachment=True, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    response.direct_passthrough = False  # or else nothing is called on closing
    response.call_on_close(lambda: shutil.rmtree(path.parent, ignore_errors=True))
    return response


@routes.get("/style.css")
@needs(None)
def style() -> Response:
    return send_file(resource_folder("templates") / "style.css")


@routes.get("/campaigns/<name:name>/report")
@needs(Role.VIEWER)
def report(name: str) -> Response:
    return _as_asked(campaign.report(store(), name), f"{file_stem(name)}-progress-report", key=None)


@routes.get("/campaigns/<name:name>/certificates/<name:number>")
@needs(Role.VIEWER)
def certificate(name: str, number: str) -> Response:
    issued = campaign.reprint(store(), name, number=number)
    stem = f"certificate-{file_stem(issued.number)}"
    if issued.outdated_by:
        is_opened = "download" not in request.args and not _wants_pdf()
        shown = marked_out_of_date(issued.document, issued.outdated_by) if is_opened else issued.document
        # Any viewer can ask for this, and a fresh signature would seem to renew it.
        return _as_asked(shown, f"{stem}-out-of-date", key=None)
    return _as_asked(issued.document, stem, site().key)


@routes.get("/campaigns/<name:name>/approved-plan")
@needs(Role.VIEWER)
def plan(name: str) -> Response:
    return _as_asked(campaign.approved_plan(store(), name), f"{file_stem(name)}-test-plan", site().key)


@routes.get("/campaigns/<name:name>/export.<any(csv, xlsx, json):kind>")
@needs(Role.VIEWER)
def export(name: str, kind: str) -> Response:
    path = site().new_folder() / f"export.{kind}"
    campaign.export(store(), name, path, separator=request.args.get("separator", ","))
    return send_and_delete(path, f"{file_stem(name)}.{kind}")


@routes.get("/campaigns/<name:name>/sheet.xlsx")
@needs(Role.VIEWER)
def blank_sheet(name: str) -> Response:
    path = site().new_folder() / "sheet.xlsx"
    campaign.write_sheet(store(), name, path)
    return send_and_delete(path, f"{file_stem(name)}-results.xlsx")


def _wants_pdf() -> bool:
    return request.args.get("pdf", "0") not in ("", "0")


def _as_asked(html: bytes, stem: str, key: "campaign.SigningKey | None") -> Response:
    """The HTML itself, or with ?pdf=1 a PDF, which `key` signs."""
    if not _wants_pdf():
        return document(html, f"{stem}.html")
    with _PRINTING:
        (pdf,) = contents("document.pdf", html, key, keep_html=False).values()
    return send_file(io.BytesIO(pdf), download_name=f"{stem}.pdf", as_attachment=True)
