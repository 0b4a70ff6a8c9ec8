"""A document as PDF, through the optional WeasyPrint."""

import contextlib
import io

from campaign.basics.errors import CampaignError


def pdf_of(document: bytes) -> bytes:
    try:
        # WeasyPrint prints advice when its system libraries are missing, which would spoil --json.
        with contextlib.redirect_stdout(io.StringIO()):
            from weasyprint import HTML
    except (ImportError, OSError):
        raise CampaignError(
            "PDF needs the extra `pdf` and the system's Pango library: run pip install '.[pdf]' in the checkout. "
            "Or write .html, and print that from a browser."
        ) from None
    return bytes(HTML(string=document.decode()).write_pdf())
