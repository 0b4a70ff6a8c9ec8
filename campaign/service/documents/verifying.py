"""Checking a certificate as it was received: its signature, its digest, its evidence and whether it is current."""

from dataclasses import dataclass, field, replace

from campaign.basics import files
from campaign.basics.files import FilePath
from campaign.basics.messages import Message, Setting
from campaign.reporting.documents import pdf, rendering
from campaign.reporting.documents.envelope import actual_digest, stated_digest
from campaign.reporting.documents.evidence import (
    Evidence,
    read_evidence,
    reassessment_notes,
)
from campaign.reporting.signatures import checking, identities
from campaign.reporting.signatures.signing import signature_file
from campaign.reporting.wording import bound_wording
from campaign.rules.certificates.qualifications import Qualification
from campaign.rules.verdict.judgement import Verdict
from campaign.service.documents.dossiers import issued_by
from campaign.store.campaigns.programmes import load_subject
from campaign.store.engine.database import Store, transaction
from campaign.store.scope import all_scopes

MAX_BYTES = 512 * 2**20


@dataclass(frozen=True, kw_only=True)
class Provenance:
    """The facts about a file's signature. `Verification` inherits and explains them."""

    signed: bool = False
    signer: str | None = None
    signer_fingerprint: str | None = None
    trusted: bool | None = None
    signature_broken: bool = False
    attachment_only: bool = False

    @property
    def signature_refused(self) -> bool:
        """The signature does not match, or a trusted signer was asked for and is lacking."""
        return self.signature_broken or self.trusted is False


@dataclass(frozen=True)
class Received:
    """A file to be verified.

    `document` is empty if a PDF yields none. `problems` are those of the file around it and of its signature.
    """

    document: bytes
    provenance: Provenance
    problems: tuple[str, ...]


def receive(file: FilePath | bytes, trust: FilePath | None = None) -> Received:
    """Open a PDF, or an HTML file with the .p7s that may lie beside it. A bad signature is an answer, not an error."""
    content = file if isinstance(file, bytes) else files.read_file(file, MAX_BYTES, "certificate")
    trusted = [] if trust is None else identities.read_trusted(trust)
    is_pdf = content.startswith(b"%PDF-")
    facts, problems, signature = Provenance(trusted=None if trust is None else False), [], None
    try:
        if is_pdf:
            signature = checking.check_pdf(content, trusted)
        elif not isinstance(file, bytes) and files.exists(beside := signature_file(file)):
            detached = files.read_file(beside, identities.MAX_KEY_BYTES, "signature")
            signature = checking.check_detached(content, detached, trusted)
    except checking.BrokenSignatureError as broken:
        facts = replace(facts, signature_broken=True)
        problems.append(str(broken))
    if signature:
        facts = replace(facts, signed=True, signer=signature.signer, signer_fingerprint=signature.fingerprint)
    if trust is not None and not facts.signature_broken:
        distrust = signature.distrust if signature else "It is not signed, or its .p7s file is not beside it."
        facts = replace(facts, trusted=distrust is None)
        problems += [distrust] if distrust else []
    document = pdf.original_in(content, MAX_BYTES) if is_pdf else content
    if is_pdf and not document and not facts.signature_broken:
        problems.append("This PDF has no readable HTML original attached. Ask the issuer for the HTML file.")
    return Received(document, replace(facts, attachment_only=is_pdf and not signature), tuple(problems))


@dataclass(frozen=True)
class Verification(Provenance):
    """What `verify` found.

    intact: the file matches its digest, and its evidence gives the result that it states.
    issued_here, current: whether the store issued it, and nothing has put it out of date. None with no store.
    number, campaign: as the certificate states them.
    verdict: computed afresh from its evidence.
    digest: that of the file as it is.
    problems: each reason why it is not valid.
    overall_bound, mtbf_overall_bound: the reliability, or the MTBF, that its whole record shows, computed afresh.
    distribution_free_bound: for a variables plan, whose bound holds only under its law, the one that needs none.
    qualifications: those that it states. One from the first release states none (`states_qualifications` is false),
        and these are the ones that its counts show.
    corrections: for a certificate of an earlier release, each way in which today's rules make less of its evidence.
    corrected_bound: the overall bound by today's rules, if that is lower than the one that it gave. For a programme it
        is that of the first such requirement.
    signed: it has a signature that matches the whole file.
    signer, signer_fingerprint: the name that the signing key states, and the SHA-256 of the key's X.509 certificate.
    trusted: that key is one given as `trust`, or was certified by one, and is valid today. None with no `trust`.
    signature_broken: its signature does not match, or the signature or the PDF is too damaged to tell.
    attachment_only: it is a PDF with no matching signature, so nothing here speaks for its pages.
    """

    intact: bool
    issued_here: bool | None
    current: bool | None
    number: str | None
    campaign: str | None
    verdict: Verdict | None
    digest: str
    problems: tuple[str, ...]
    overall_bound: float | None = None
    mtbf_overall_bound: float | None = None
    qualifications: tuple[Qualification, ...] = ()
    states_qualifications: bool = False
    corrections: tuple[str, ...] = ()
    corrected_bound: float | None = None
    distribution_free_bound: float | None = None
    shows: str | None = field(default=None, repr=False)

    @property
    def valid(self) -> bool:
        """Intact, accepted, not known to be out of date, with no broken signature, and trusted if that was asked."""
        standing = self.verdict is Verdict.ACCEPTED and self.current is not False
        return self.intact and standing and not self.signature_refused


def verify(certificate: FilePath | bytes, store: Store | None = None, *, trust: FilePath | None = None) -> Verification:
    """Check a `certificate`, given as its HTML or PDF file or its bytes.

    store: also check that it was issued from this database and is still current.
    trust: require a signature by a key in this .pem file, or by one that an authority in it certified.

    A bad certificate is an answer, not an error. Raises InvalidInputError if a file cannot be read, and
    CampaignError for a PDF or a signature without the extra `sign`.
    """
    received = receive(certificate, trust)
    document = received.document
    digest, stated = actual_digest(document), stated_digest(document)
    problems, evidence = [], None
    if stated is None:
        problems.append("It carries no digest, so it is not a certificate, or not the original HTML file of one.")
    elif stated != digest:
        problems.append("It does not match its digest: it was edited, or saved again by another program.")
    elif rendering.is_plan(document):
        problems.append("It is a test plan, which matches its digest. It is not a certificate.")
    elif (evidence := read_evidence(document)) is None:
        problems.append("Its evidence is missing or unreadable.")
    elif not evidence.as_stated:
        problems.append(f"Its evidence does not give the result that it states (verdict: {evidence.verdict}).")
    intact, issued_here, current = not problems, None, None
    reassessed = evidence.reassessments if evidence and intact else ()
    if any(item.status.verdict is not Verdict.ACCEPTED for item in reassessed):
        problems.append("It was issued under rules that have been corrected since, and today's do not accept it.")
    if store is not None:
        reasons = _reasons_outdated(store, evidence, digest)
        issued_here, current = reasons is not None, reasons == ()
        if reasons is None and intact:
            problems.append(
                Message(
                    "It was not issued from this database. To check the file alone, use ", Setting("no_db", True), "."
                )
            )
        problems += [f"It is out of date: {reason}." for reason in reasons or ()]
    status = evidence.status if evidence else None
    return Verification(
        intact=intact,
        issued_here=issued_here,
        current=current,
        number=evidence.number if evidence else None,
        campaign=evidence.name if evidence else None,
        verdict=evidence.verdict if evidence else None,
        digest=digest,
        problems=(*received.problems, *problems),
        overall_bound=status.overall_bound if status else None,
        mtbf_overall_bound=status.mtbf_overall_bound if status else None,
        qualifications=evidence.qualifications if evidence else (),
        states_qualifications=bool(evidence and evidence.states_qualifications),
        corrections=reassessment_notes(evidence) if evidence and intact else (),
        corrected_bound=next((getattr(item.status, name) for item in reassessed for name in item.stated), None),
        distribution_free_bound=status.distribution_free_bound if status else None,
        shows=bound_wording.whole_record(status) if status else None,
        **vars(received.provenance),
    )


def _reasons_outdated(store: Store, evidence: Evidence | None, digest: str) -> tuple[str, ...] | None:
    """None if the store issued no certificate with this digest."""
    with transaction(store) as connection:
        for scope in all_scopes(connection, store.actor):
            if evidence and scope.uid == evidence.uid:
                return next((item.reasons for item in issued_by(load_subject(scope)) if item.digest == digest), None)
    return None
