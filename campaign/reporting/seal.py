"""The digest of a whole document, which the document itself carries."""

import hashlib
import re

BLANK = "0" * 64
_FIELD = re.compile(rb'(?<=<code id="digest">)[0-9a-f]{64}(?=</code>)')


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
