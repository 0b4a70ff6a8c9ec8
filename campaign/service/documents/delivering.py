"""An issued HTML document on its way to a reader: as HTML or PDF, signed if there is a key."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from campaign.basics import files
from campaign.basics.errors import ConflictError, InvalidInputError
from campaign.basics.files import FilePath
from campaign.basics.messages import Setting
from campaign.basics.text import quoted
from campaign.reporting.documents.pdf import pdf_of
from campaign.reporting.signatures import signing
from campaign.reporting.signatures.identities import MAX_KEY_BYTES
from campaign.reporting.signatures.keys import SigningKey


def contents(
    output: FilePath, document: bytes, key: SigningKey | None = None, *, keep_html: bool = True
) -> dict[Path, bytes]:
    """Each file that delivers `document` under the name `output`, that one first. Nothing is read or written.

    keep_html: put the HTML beside a PDF, since checking it needs no extra.
    """
    path = Path(output)
    if files.suffix_among(path, ".html", ".htm", ".pdf") == ".pdf":
        pdf = pdf_of(document)
        beside = contents(path.with_suffix(".html"), document, key) if keep_html else {}
        return {path: signing.signed_pdf(pdf, key) if key else pdf, **beside}
    if key is None:
        return {path: document}
    return {path: document, signing.signature_file(path): signing.detached_signature(document, key)}


@contextmanager
def delivering(
    output: FilePath | None, document: bytes, key: SigningKey | None = None, *, keep_html: bool = True
) -> Iterator[None]:
    """Write the files on entry, where any refusal comes, and put them in place if the block succeeds."""
    if output is None and key:
        raise InvalidInputError("Only a file is signed. Name the file to write, or leave out ", Setting("key"), ".")
    delivered = {} if output is None else contents(output, document, key, keep_html=keep_html)
    with ExitStack() as written:
        for path, content in delivered.items():
            if key is None and content == document:
                _refuse_stale_signature(path, document)
            written.enter_context(files.replacing(path)).write_bytes(content)
        yield


def deliver(output: FilePath | None, document: bytes, key: SigningKey | None = None, *, keep_html: bool = True) -> None:
    with delivering(output, document, key, keep_html=keep_html):
        pass


def _refuse_stale_signature(path: Path, document: bytes) -> None:
    """Beside an earlier document's signature, the new one would look forged."""
    beside = signing.signature_file(path)
    if files.exists(beside) and not signing.was_made_for(files.read_file(beside, MAX_KEY_BYTES, "signature"), document):
        raise ConflictError(
            f"{quoted(beside)} is the signature of another document, and would not match this one. "
            "Use another file name, or move that signature away."
        )
