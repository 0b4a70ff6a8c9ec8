"""Signing: a detached CMS signature for any bytes, and a PAdES signature inside a PDF."""

import hashlib
import io
import threading
from collections.abc import Coroutine, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.text import quoted
from campaign.reporting.signatures import library, stamps
from campaign.reporting.signatures.keys import SigningKey, signer_of

DIGEST = "sha256"
_FIELD = "Issuer"
_ASKING_FOR_ZONE = threading.Lock()


def signature_file(document_file: FilePath) -> Path:
    return Path(f"{Path(document_file)}.p7s")


def detached_signature(document: bytes, key: SigningKey) -> bytes:
    return bytes(_signed(signer_of(key).async_sign_general_data(document, DIGEST), key).dump())


def was_made_for(signature: bytes, document: bytes) -> bool:
    """Whether a detached signature quotes this document's digest. That needs no library, and proves nothing."""
    return hashlib.new(DIGEST, document).digest() in signature


def signed_pdf(pdf: bytes, key: SigningKey) -> bytes:
    """The signature is visible, so that a reader sees that there is one and can click on it."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    writer, signer = IncrementalPdfFileWriter(io.BytesIO(pdf)), signer_of(key)
    terms = signers.PdfSignatureMetadata(
        field_name=_FIELD, md_algorithm=DIGEST, subfilter=fields.SigSeedSubFilter.PADES
    )
    page, box = stamps.place_in(writer.root)
    field = fields.SigFieldSpec(_FIELD, on_page=page, box=box)
    with stamps.stamp_of(key) as stamp:
        signing = signers.PdfSigner(terms, signer, stamp_style=stamp, new_field_spec=field).async_sign_pdf(writer)
        return bytes(_signed(signing, key).getvalue())


def _signed(signing: Coroutine[Any, Any, Any], key: SigningKey) -> Any:
    from pyhanko.sign.general import SigningError

    try:
        with _utc_if_zone_is_nameless():
            return library.completed(signing)
    except SigningError as error:
        raise InvalidInputError(f"The key of {quoted(key.name)} cannot sign ({error}). Use an RSA key.") from None


@contextmanager
def _utc_if_zone_is_nameless() -> Iterator[None]:
    """pyHanko takes no time from its caller. It asks tzlocal for the zone, which refuses a TZ such as EET-2."""
    import tzlocal

    with _ASKING_FOR_ZONE:
        original = tzlocal.get_localzone
        try:
            original()
        except (LookupError, ValueError):
            tzlocal.get_localzone = lambda: ZoneInfo("UTC")
        try:
            yield
        finally:
            tzlocal.get_localzone = original
