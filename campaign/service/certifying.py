"""Progress reports and certificates."""

from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from campaign.basics import files, times
from campaign.basics.errors import ConflictError, NotFoundError, StoreError
from campaign.basics.files import FilePath
from campaign.basics.text import name_key, quoted, required_text, suggestion
from campaign.reporting import documents, wording
from campaign.reporting.documents import Dossier, Issue
from campaign.reporting.pdf import pdf_of
from campaign.rules.records import Tally
from campaign.rules.steps import next_steps
from campaign.rules.verdict import Verdict
from campaign.store import counts, lookups, past, tables
from campaign.store.book import opened
from campaign.store.database import Store
from campaign.store.ledger import Entry
from campaign.store.state import CampaignState, load


@dataclass(frozen=True)
class Certificate:
    """`document` is the HTML file, byte for byte as issued. `outdated_by` says what has changed since."""

    number: str
    digest: str
    issued_at: datetime
    replaces: str | None
    document: bytes = field(repr=False)
    outdated_by: tuple[str, ...] = field(default=(), compare=False)


def report(store: Store, name: str, output: FilePath | None = None) -> bytes:
    """A progress report as HTML, in any state. It is also written to `output` (.html or .pdf), if given."""
    with opened(store, name) as book:
        dossier = _dossier(load(book))
    steps = next_steps(dossier.status.name, dossier.status.judgement, None)
    document = documents.report(dossier, steps, times.moment(times.now()))
    for path, content in _outputs(output, document, keep_html=False).items():
        files.write_file(path, content)
    return document


def certify(store: Store, name: str, output: FilePath | None = None, *, by: str) -> Certificate:
    """Issue the next numbered certificate, authorised `by` a person or role. Refused unless the verdict is accepted."""
    by = required_text(by, "authoriser (--by)")
    # The file is written before the commit and put in place after it, so it exists only if the store has it too.
    # Holding the write lock throughout means that no failure can slip in between the verdict and the issue.
    with ExitStack() as written, opened(store, name, write=True) as book:
        state = load(book)
        status = state.status()
        if status.verdict is not Verdict.ACCEPTED:
            raise ConflictError(
                f"Only an accepted campaign is certified, and the verdict is {status.verdict}. "
                f"{wording.verdict(status)} See `campaign next`, or write a `campaign report`."
            )
        earlier, head = lookups.certificates(book), book.latest(tables.audit)
        issue = Issue(
            uid=book.uid,
            number=f"{book.uid[:8].upper()}-{len(earlier) + 1:02d}",
            at=times.moment(times.now()),
            by=by,
            replaces=earlier[-1].label if earlier else None,
            audit_entry=head.number,
            audit_digest=head.digest,
        )
        document, digest = documents.certificate(_dossier(state), issue)
        for path, content in _outputs(output, document, keep_html=True).items():
            written.enter_context(files.replacing(path)).write_bytes(content)
        entry = Entry(book)
        entry.add(tables.certificates, label=issue.number, authorised_by=by, digest=digest, document=document.decode())
        entry.seal("certify", f"Issued certificate {issue.number}", at=times.instant(issue.at))
    return Certificate(issue.number, digest, issue.at, issue.replaces, document)


def reprint(store: Store, name: str, output: FilePath | None = None, *, number: str | None = None) -> Certificate:
    """A certificate exactly as it was issued; by default the latest."""
    with opened(store, name) as book:
        rows = lookups.certificates(book)
        labels = [row.label for row in rows]
        matches = [index for index, label in enumerate(labels) if number is None or name_key(label) == name_key(number)]
        if not matches:
            raise NotFoundError(f"{quoted(book.name)} has no such certificate. {suggestion(number or '', labels)}")
        index = matches[-1]
        document = lookups.certificate_document(book, rows[index].number).encode()
        changes = tuple(lookups.changes_since(book, rows[index].entry))
    for path, content in _outputs(output, document, keep_html=True).items():
        files.write_file(path, content)
    replaces = labels[index - 1] if index else None
    return Certificate(labels[index], rows[index].digest, times.moment(rows[index].at), replaces, document, changes)


def _outputs(output: FilePath | None, document: bytes, *, keep_html: bool) -> dict[FilePath, bytes]:
    """Only the HTML can be verified, so a certificate's PDF always has it alongside."""
    if output is None:
        return {}
    if files.suffix_among(output, ".html", ".htm", ".pdf") != ".pdf":
        return {output: document}
    return {output: pdf_of(document), **({Path(output).with_suffix(".html"): document} if keep_html else {})}


def _dossier(state: CampaignState) -> Dossier:
    """A document rests on the trials themselves, so they are counted again and not taken from the cache."""
    counted, window = counts.recount(state.book), state.requirement.window
    for number, (item, series) in state.by_series().items():
        if series.tally != Tally.of(counted[number].trials, counted[number].marks, window):
            raise StoreError(
                f"The stored counts of {quoted(item.name)} disagree with its trials. Run `campaign check` to see why."
            )
    status = state.status()
    return Dossier(
        status,
        past.series_history(state, status.judgement),
        past.failures(state, status.judgement, counted),
        past.corrections(state),
    )
