"""What a certificate's file carries beside its text: its digest, and its evidence as JSON."""

import base64
import hashlib
import json
import re
import zlib
from typing import Any

BLANK = "0" * 64
# Longer evidence is packed: {"format": 4, "packed": its JSON, compressed with zlib, in Base64}.
PACKED_FORMAT = 4
MOST_PLAIN_BYTES = 1_500_000
_MOST_UNPACKED_BYTES = 2**30
_FIELD = re.compile(rb'(?<=<code id="digest">)[0-9a-f]{64}(?=</code>)')
_EMBEDDED = re.compile(rb'<script type="application/json" id="evidence">([^<]*)</script>')


def packed_if_long(evidence: dict[str, Any]) -> dict[str, Any]:
    text = json.dumps(evidence, separators=(",", ":")).encode()
    if len(text) <= MOST_PLAIN_BYTES:
        return evidence
    return {"format": PACKED_FORMAT, "packed": base64.b64encode(zlib.compress(text)).decode()}


def embedded(document: bytes) -> Any:
    """The evidence, unpacked. Raises ValueError unless the document holds exactly one that can be read."""
    (source,) = _EMBEDDED.findall(document)
    stated = json.loads(source)
    if stated["format"] != PACKED_FORMAT:
        return stated
    try:
        return json.loads(zlib.decompressobj().decompress(base64.b64decode(stated["packed"]), _MOST_UNPACKED_BYTES))
    except zlib.error as error:
        raise ValueError(error) from None


def stated_format(document: bytes) -> int | None:
    """A quick look, which spares reading the evidence."""
    found = _EMBEDDED.search(document)
    number = found and re.search(rb'"format": (\d{1,9}),', found[1])
    return int(number[1]) if number else None


def seal(document: str) -> tuple[bytes, str]:
    """Fill the blank digest field with the SHA-256 of the document as it stands."""
    blank = document.encode()
    digest = hashlib.sha256(blank).hexdigest()
    return _FIELD.sub(digest.encode(), blank, count=1), digest


def stated_digest(document: bytes) -> str | None:
    found = _FIELD.search(document)
    return found[0].decode() if found else None


def actual_digest(document: bytes) -> str:
    return hashlib.sha256(_FIELD.sub(BLANK.encode(), document, count=1)).hexdigest()
