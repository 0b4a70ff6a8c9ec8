"""A document as PDF, through the optional WeasyPrint, with the HTML original attached."""

import contextlib
import io
import zlib

from campaign.basics.errors import CampaignError
from campaign.reporting.signatures import library

ORIGINAL = "original.html"


def available() -> bool:
    from PIL import ImageFile

    # Importing WeasyPrint makes Pillow accept damaged pictures everywhere, and later documents would show them.
    loads_truncated = ImageFile.LOAD_TRUNCATED_IMAGES
    try:
        # WeasyPrint prints advice when its system libraries are missing, which would spoil --json.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint  # noqa: F401
    except (ImportError, OSError):
        return False
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = loads_truncated
    return True


def pdf_of(document: bytes) -> bytes:
    if not available():
        raise CampaignError(
            "PDF needs the extra `pdf` and the system's Pango library: "
            'run pip install ".[pdf]" in the checkout. '
            "Or write .html, and print that from a browser."
        )
    from weasyprint import HTML, Attachment

    original = Attachment(
        file_obj=io.BytesIO(document), name=ORIGINAL, description="The HTML original", relationship="Source"
    )
    return bytes(HTML(string=document.decode()).write_pdf(attachments=[original]))


def original_in(pdf: bytes, most_bytes: int) -> bytes:
    """The attached HTML, cut off at `most_bytes`. Empty if there is none, or if it is not the only attachment."""
    library.require("Checking a PDF")
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        _name, attachment = PdfFileReader(io.BytesIO(pdf)).root["/Names"]["/EmbeddedFiles"]["/Names"]
        stream = attachment.get_object()["/EF"]["/F"]
        if "/Filter" not in stream:
            return bytes(stream.encoded_data)
        return zlib.decompressobj().decompress(stream.encoded_data, most_bytes)
    except Exception:  # The parser raises errors of many kinds on damaged input.
        return b""
