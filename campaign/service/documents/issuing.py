"""Issuing test plans, progress reports and certificates, for a campaign or a programme."""

from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from datetime import datetime

from campaign.basics import times
from campaign.basics.errors import ConflictError, NotFoundError
from campaign.basics.files import FilePath
from campaign.basics.messages import UseCase
from campaign.basics.text import name_key, quoted, required_text, suggestion
from campaign.reporting.documents import rendering
from campaign.reporting.documents.evidence import read_evidence
from campaign.reporting.documents.rendering import Subject
from campaign.reporting.signatures.keys import SigningKey
from campaign.rules.certificates.qualifications import Qualification
from campaign.rules.records.history import Approval
from campaign.rules.records.letterhead import Letterhead
from campaign.rules.verdict.judgement import Verdict
from campaign.service.campaigns import growth
from campaign.service.documents.delivering import deliver, delivering
from campaign.service.documents.dossiers import issued_by, subject_of, with_dossiers
from campaign.store.campaigns.loading import load_campaign
from campaign.store.campaigns.programmes import StoredSubject, open_subject
from campaign.store.documents import approvals, certificates, letterheads
from campaign.store.engine.database import Store
from campaign.store.scope import any_scope


@dataclass(frozen=True)
class Certificate:
    """An issued certificate.

    number, digest, issued_at: as printed on it.
    replaces: the number of the one before it.
    document: the HTML file, byte for byte as issued.
    outdated_by: each reason why it is no longer current.
    qualifications: its reservations, which a reader must know to weigh it.
    """

    number: str
    digest: str
    issued_at: datetime
    replaces: str | None
    document: bytes = field(repr=False)
    outdated_by: tuple[str, ...] = field(default=(), compare=False)
    qualifications: tuple[Qualification, ...] = ()


def report(store: Store, name: str, output: FilePath | None = None) -> bytes:
    """A progress report on the campaign or programme `name` in `store`, in any state, as HTML.

    output: also write it to this .html or .pdf file.

    Raises NotFoundError if there is no such campaign, and CampaignError if the file cannot be written.
    """
    with open_subject(store, name) as stored:
        growing = [
            section
            for member in stored.members
            for section in growth.sections(load_campaign(member.scope), member.id if stored.children else None)
        ]
        document = rendering.report(*with_dossiers(stored), growing, _letterhead(stored), times.this_moment())
    deliver(output, document, keep_html=False)
    return document


def certify(
    store: Store, name: str, output: FilePath | None = None, *, by: str, key: SigningKey | None = None
) -> Certificate:
    """Issue the next numbered certificate of the campaign or programme `name` in `store`.

    output: also write it to this .html file, or to a .pdf file with the .html beside it.
    by: the person or role that authorises it.
    key: sign the PDF with it, and write a .p7s signature beside the HTML.

    Raises ConflictError unless the verdict is accepted, and CampaignError if the file cannot be written.
    """
    by = required_text(by, "authoriser")
    # The file is written before the commit and put in place after it, so it exists only if the store has it too.
    # Holding the write lock throughout means that no failure can slip in between the verdict and the issue.
    with ExitStack() as written, open_subject(store, name, write=True) as stored:
        issue = certificates.next_issue(stored.scope, by, times.now())
        subject, dossiers = with_dossiers(stored)
        _refuse_unless_accepted(subject)
        document, digest = rendering.certificate(subject, dossiers, _letterhead(stored), issue)
        certificates.keep(stored, issue, document, digest)
        written.enter_context(delivering(output, document, key))
    return Certificate(
        issue.number, digest, issue.at, issue.replaces, document, qualifications=subject.qualifications()
    )


def _letterhead(stored: StoredSubject) -> Letterhead:
    return letterheads.current(stored.scope.connection)


def _refuse_unless_accepted(subject: Subject) -> None:
    if subject.verdict is not Verdict.ACCEPTED:
        raise ConflictError(
            f"Only an accepted {subject.noun} can be certified, and the verdict is {subject.verdict}. ",
            f"{subject.waiting()} See ",
            subject.next_steps,
            ", or write a progress report with ",
            UseCase("report"),
            ".",
        )


def reprint(
    store: Store, name: str, output: FilePath | None = None, *, number: str | None = None, key: SigningKey | None = None
) -> Certificate:
    """A certificate of the campaign or programme `name` in `store`, exactly as it was issued.

    output: also write it to this file, as for `certify`.
    number: which one. By default, the latest.
    key: sign the file with it, as for `certify`.

    Raises NotFoundError if there is no such certificate.
    """
    with open_subject(store, name) as stored:
        scope, issued = stored.scope, issued_by(stored)
        matches = [item for item in issued if number is None or name_key(item.number) == name_key(number)]
        if not matches:
            hint = suggestion(number or "", (item.number for item in issued))
            raise NotFoundError(f"{quoted(scope.name)} has no such certificate. {hint}")
        found = matches[-1]
        document = certificates.document(scope, found.number)
    deliver(output, document, key)
    evidence = read_evidence(document)
    return Certificate(
        number=found.number,
        digest=found.digest,
        issued_at=found.issued_at,
        replaces=found.replaces,
        document=document,
        outdated_by=found.reasons,
        qualifications=evidence.qualifications if evidence else (),
    )


def approve(
    store: Store, name: str, output: FilePath | None = None, *, by: str, key: SigningKey | None = None
) -> Approval:
    """Issue and store the test plan of the campaign or programme `name` in `store`.

    output, key: also write it to this .html or .pdf file, and sign that, as for `certify`.
    by: the person or role that approves it.

    Raises NotFoundError if there is no such campaign or programme, and CampaignError if the file cannot be written.
    """
    by = required_text(by, "approver")
    with ExitStack() as written, open_subject(store, name, write=True) as stored:
        at, started = times.this_moment(), any(load_campaign(member.scope).started for member in stored.members)
        document, digest = rendering.plan(subject_of(stored), _letterhead(stored), started, by, at)
        written.enter_context(delivering(output, document, key, keep_html=False))
        approval = Approval(by, at, digest, before_first_trial=False if started else None)
        approvals.keep(stored.scope, approval, document)
        for member in stored.children:
            approvals.keep(member, replace(approval, programme=stored.scope.name), None)
    return approval


def approved_plan(store: Store, name: str, output: FilePath | None = None, *, key: SigningKey | None = None) -> bytes:
    """The test plan that was last approved for the campaign or programme `name` in `store`, exactly as it was issued.

    output, key: also write it to this .html or .pdf file, and sign that, as for `certify`.

    Raises NotFoundError if none was approved.
    """
    with any_scope(store, name) as scope:
        document, programme = approvals.latest_document(scope)
    if programme is not None:
        raise NotFoundError(
            f"Its plan was approved with the programme {quoted(programme)}. Ask for the programme's plan."
        )
    if document is None:
        raise NotFoundError(f"{quoted(scope.name)} has no approved plan. See ", UseCase("approve"), ".")
    deliver(output, document, key, keep_html=False)
    return document
