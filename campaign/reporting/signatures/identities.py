"""X.509 certificates: reading them, whose key each states, and whether that key may sign today."""

import base64
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from campaign.basics import files, times
from campaign.basics.errors import InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.text import listing, quoted
from campaign.reporting.signatures import library

if TYPE_CHECKING:
    from asn1crypto.x509 import Certificate

MAX_KEY_BYTES = 4 * 2**20
WEAK_DIGESTS = ("md2", "md5", "sha1")
# The least that pyHanko accepts when it checks a signature. It has no limit for elliptic curves.
_FEWEST_BITS = {"rsa": 2048, "rsassa_pss": 2048, "dsa": 3192, "ec": 224}
_PURPOSES_THAT_MAY_SIGN = {
    "2.5.29.37.0",  # any purpose
    "1.3.6.1.5.5.7.3.4",  # email protection, which authorities have long given to keys for documents
    "1.3.6.1.5.5.7.3.36",  # document signing
    "1.3.6.1.4.1.311.10.3.12",  # Microsoft's document signing
    "1.2.840.113583.1.1.5",  # Adobe's authentic documents
}


def name_of(identity: "Certificate") -> str:
    common_name = identity.subject.native.get("common_name")
    return common_name if isinstance(common_name, str) else str(identity.subject.human_friendly)


def fingerprint_of(identity: "Certificate") -> str:
    return str(identity.sha256.hex())


def out_of_date(identity: "Certificate") -> str | None:
    now = times.this_moment()
    if now > identity.not_valid_after:
        return f"expired on {identity.not_valid_after:%Y-%m-%d}"
    if now < identity.not_valid_before:
        return f"is not valid before {identity.not_valid_before:%Y-%m-%d %H:%M} UTC"
    return None


def unfit_because(identity: "Certificate") -> str | None:
    """What follows "The key", if it may not sign today."""
    if lapse := out_of_date(identity):
        return lapse
    if identity.key_usage_value and not identity.key_usage_value.native & {"digital_signature", "non_repudiation"}:
        return "was not issued for signing"
    purposes = identity.extended_key_usage_value
    if purposes and not any(purpose.dotted in _PURPOSES_THAT_MAY_SIGN for purpose in purposes):
        return f"was not issued for signing documents, but for {listing(purposes.native).replace('_', ' ')}"
    return weakness_of(identity)


def weakness_of(identity: "Certificate") -> str | None:
    """What follows "The key", if it or its certificate could be forged."""
    kind = identity.public_key.algorithm
    if kind in _FEWEST_BITS and (bits := identity.public_key.bit_size) < _FEWEST_BITS[kind]:
        return f"is too weak: it has {bits} bits, and such a key needs {_FEWEST_BITS[kind]}"
    # Nobody relies on the signature that a certificate has from its own key.
    with suppress(ValueError):  # an algorithm with no digest of its own
        if not identity.self_issued and identity.hash_algo in WEAK_DIGESTS:
            return f"was certified with {identity.hash_algo.upper()}, which is too weak"
    return None


def authorities_above(identity: "Certificate", known: Iterable["Certificate"]) -> Iterator["Certificate"]:
    """Its issuer, that one's issuer and so on, by their names alone."""
    by_name = {authority.subject.hashable: authority for authority in known}
    while not identity.self_issued and (issuer := by_name.pop(identity.issuer.hashable, None)):
        yield (identity := issuer)


def weak_authority(authorities: Iterable["Certificate"]) -> str | None:
    """What follows "The key", if one of these could be forged."""
    for authority in authorities:
        if weakness := weakness_of(authority):
            return f"depends on the authority {quoted(name_of(authority))}, whose key {weakness}"
    return None


def read_trusted(path: FilePath) -> list["Certificate"]:
    """The certificates in a .pem, .cer or .p7b file."""
    library.require("Checking a signature")
    content = files.read_file(path, MAX_KEY_BYTES, "key")
    try:
        # The parser is lazy. Asking for each name finds a damaged file now.
        trusted = [identity for identity in _certificates_in(content) if identity.subject.native]
    except (ValueError, TypeError, LookupError, AttributeError):
        trusted = []
    if not trusted:
        way_out = "Give the signer's .pem or .p7b file. A signature (.p7s) cannot vouch for itself."
        raise InvalidInputError(f"{quoted(path)} holds no X.509 certificate to trust. {way_out}")
    return trusted


def _certificates_in(content: bytes) -> Iterator["Certificate"]:
    from asn1crypto import cms, core, x509

    # Without its zero bytes, the UTF-16 that PowerShell writes is ASCII.
    armoured = re.findall(rb"-----BEGIN (?:CERTIFICATE|PKCS7|CMS)-----([^-]*)-----END", content.replace(b"\0", b""))
    for item in map(base64.b64decode, armoured) if armoured else [content]:
        if isinstance(core.Sequence.load(item)[0], core.ObjectIdentifier):
            bundle = cms.ContentInfo.load(item)["content"]
            # A signature has the same form and carries its own signer, who must not be trusted for that.
            if not bundle["signer_infos"]:
                yield from (choice.chosen for choice in bundle["certificates"] or ())
        else:
            yield x509.Certificate.load(item)
