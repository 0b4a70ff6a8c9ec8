"""Whether a signature matches, who made it, and whether the reader trusts them. Nothing is fetched."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from campaign.basics.text import quoted
from campaign.reporting.signatures import identities, library

if TYPE_CHECKING:
    from asn1crypto.x509 import Certificate
    from pyhanko.sign.validation.status import SignatureStatus

_TRACE_OF_PDF_SIGNATURE = re.compile(rb"/ByteRange\s*\[")


class BrokenSignatureError(Exception):
    """The file has a signature that does not vouch for it. The text is for the reader."""


@dataclass(frozen=True)
class Signature:
    """A signature that matches the whole file. `distrust` says why its signer is not among those trusted."""

    signer: str
    fingerprint: str
    distrust: str | None


def check_detached(document: bytes, signature: bytes, trusted: Sequence["Certificate"]) -> Signature:
    library.require("Checking the signature beside this file")
    from asn1crypto.cms import ContentInfo
    from pyhanko.sign.validation import async_validate_detached_cms

    try:
        signed_data = ContentInfo.load(signature, strict=True)["content"]
        status = library.completed(async_validate_detached_cms(document, signed_data, **_terms(trusted)))
        found = _signature(status, signed_data, trusted)
    except Exception:  # The parsers raise errors of many kinds on damaged input.
        raise BrokenSignatureError("The .p7s file beside the document is damaged, or is not a signature.") from None
    if found is None:
        raise BrokenSignatureError(
            "The document does not match the .p7s signature beside it: one of the two files was changed, or they do "
            "not belong together."
        )
    return found


def check_pdf(pdf: bytes, trusted: Sequence["Certificate"]) -> Signature | None:
    """None if it was never signed."""
    library.require("Checking a PDF")
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import SignatureCoverageLevel, async_validate_pdf_signature

    try:
        signatures = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
        if not signatures and not _TRACE_OF_PDF_SIGNATURE.search(pdf):
            return None
        # The first is the issuer's. Whoever adds another has changed the file, and could change its pages too.
        first = signatures[0]
        status = library.completed(async_validate_pdf_signature(first, skip_diff=True, **_terms(trusted)))
        *_, last_start, last_length = first.byte_range
        whole = status.coverage is SignatureCoverageLevel.ENTIRE_FILE and last_start + last_length == len(pdf)
        found = _signature(status, first.signed_data, trusted)
    except Exception:  # The parsers raise errors of many kinds on damaged input.
        raise BrokenSignatureError("The PDF or its signature is damaged. Ask the issuer for the original.") from None
    if found is None:
        raise BrokenSignatureError("The PDF does not match its signature: it was changed after signing.")
    if not whole:
        raise BrokenSignatureError("Something was added to the PDF after signing. Ask the issuer for the original.")
    return found


def _terms(trusted: Sequence["Certificate"]) -> dict[str, Any]:
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    return {
        # A list, even an empty one, keeps the computer's own authorities out of it.
        "signer_validation_context": ValidationContext(trust_roots=list(trusted), allow_fetching=False),
        # `unfit_because` checks the usage, as it does when signing.
        "key_usage_settings": KeyUsageConstraints(key_usage=set()),
    }


def _signature(status: "SignatureStatus", signed_data: Any, trusted: Sequence["Certificate"]) -> Signature | None:
    if not (status.intact and status.valid):
        return None
    identity = status.signing_cert
    enclosed = [choice.chosen for choice in signed_data["certificates"] if choice.name == "certificate"]
    authorities = list(identities.authorities_above(identity, [*enclosed, *trusted]))
    return Signature(
        identities.name_of(identity), identities.fingerprint_of(identity), _distrust(status, authorities, trusted)
    )


def _distrust(
    status: "SignatureStatus", authorities: Sequence["Certificate"], trusted: Sequence["Certificate"]
) -> str | None:
    identity = status.signing_cert
    key = f"The key that signed the document, in the name {quoted(identities.name_of(identity))},"
    again = "Ask the issuer to sign the document again"
    if reason := identities.unfit_because(identity):
        return f"{key} {reason}. {again} with a valid key."
    if status.md_algorithm in identities.WEAK_DIGESTS:
        return f"The signature was made with {status.md_algorithm.upper()}, which is too weak. {again}."
    if status.trusted and status.validation_path:
        anchor = next(status.validation_path.iter_certs(include_root=True))
        # pyHanko lets any trusted key vouch for others. Only an authority may.
        if anchor.ca or anchor.sha256 == identity.sha256:
            return None
    if {item.sha256 for item in trusted}.isdisjoint(item.sha256 for item in authorities):
        return f"{key} is not one that you trust, and no authority that you trust confirms the key today."
    reason = identities.weak_authority(authorities) or _broken_link(authorities)
    return f"{key} is not one that you trust: it {reason}. {again} with a valid key."


def _broken_link(authorities: Sequence["Certificate"]) -> str:
    """Why a chain that names a trusted authority does not hold."""
    for authority in authorities:
        usage = authority.key_usage_value
        if not authority.ca or (usage and "key_cert_sign" not in usage.native):
            return f"depends on {quoted(identities.name_of(authority))}, whose key may not certify others"
        if lapse := identities.out_of_date(authority):
            return f"depends on the authority {quoted(identities.name_of(authority))}, whose key {lapse}"
    return "names an authority that you trust, but the chain of certificates from that authority is not valid"
