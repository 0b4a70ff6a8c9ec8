"""Checking a certificate that somebody was given."""

import shutil
from pathlib import Path

from flask import Blueprint, g, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage

import campaign
from campaign.basics.messages import Mention, Setting, spelled_within
from campaign.basics.text import shortened
from campaign.reporting.signatures.signing import signature_file
from campaign.service.accounts.users import Role
from campaign.web.frame import forms, labels
from campaign.web.frame.access import needs
from campaign.web.frame.context import http_status, site, store
from campaign.web.frame.kept_files import KeptFile

routes = Blueprint("verifying", __name__, url_prefix="/verify")

FILE_ALONE = "Another laboratory issued it"


@routes.get("")
@needs(Role.VIEWER)
def page() -> str:
    return render_template("web/tools/verify.html", file_alone=FILE_ALONE, found=None)


@routes.post("")
@needs(Role.VIEWER)
def verify() -> ResponseReturnValue:
    folder = site().new_folder()
    try:
        certificate = _certificate(folder)
        trust = _saved(sent, folder / "trust") if (sent := request.files.get("trust")) else None
        found = campaign.verify(certificate, None if forms.text("no_db") else store(), trust=trust)
    except campaign.CampaignError as error:
        g.error = error.message
        return page(), http_status(error)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
    problems = spelled_within(list(found.problems), _spell)
    return render_template(
        "web/tools/verify.html", file_alone=FILE_ALONE, found=found, filename=certificate.name, problems=problems
    )


def _certificate(folder: Path) -> KeptFile:
    """Saved with its signature beside it, if one came too."""
    sent = [file for file in request.files.getlist("files") if file]
    signatures = [file for file in sent if _ends_with(file, ".p7s")]
    documents = [file for file in sent if file not in signatures]
    if any(_ends_with(file, ".pem") for file in documents):
        # A key that merely came along with the certificate must not vouch for it.
        raise campaign.InvalidInputError("A .pem file has a field of its own: “Signer to trust”.")
    if len(documents) != 1 or len(signatures) > 1:
        raise campaign.InvalidInputError("Choose one certificate: a PDF, or an HTML file with its .p7s if it has one.")
    certificate = _saved(documents[0], folder / "certificate")
    for signature in signatures:
        signature.save(signature_file(certificate))
    return certificate


def _ends_with(file: FileStorage, suffix: str) -> bool:
    return (file.filename or "").lower().endswith(suffix)


def _saved(file: FileStorage, path: Path) -> KeptFile:
    file.save(path)
    return KeptFile(path, shortened(file.filename or "", 200))


def _spell(mention: Mention) -> str:
    return f"“{FILE_ALONE}”" if mention == Setting("no_db", True) else labels.spell(mention)
