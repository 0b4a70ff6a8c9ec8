"""Which signatures match, and whose are trusted."""

import pytest
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

from campaign.reporting.documents.pdf import pdf_of
from campaign.reporting.signatures.checking import BrokenSignatureError, check_detached, check_pdf
from campaign.reporting.signatures.identities import read_trusted
from campaign.reporting.signatures.signing import detached_signature, signed_pdf
from tests.signing import OwnKey


@pytest.mark.parametrize(("days", "trusted"), [(30, True), (-0.5, False)])
def test_an_authority_vouches_through_another_only_while_that_one_is_valid(days, trusted):
    between = OwnKey("between", issuer=OwnKey("root", authority=True), authority=True, days=days)
    signature = detached_signature(b"document", OwnKey("lab", issuer=between).load())
    distrust = check_detached(b"document", signature, read_trusted("root.pem")).distrust
    assert distrust is None if trusted else "in the name 'lab', is not one that you trust" in distrust


def test_a_signature_with_something_appended_is_damaged():
    signature = detached_signature(b"document", OwnKey("lab").load())
    with pytest.raises(BrokenSignatureError, match="damaged"):
        check_detached(b"document", signature + b"more", [])


def test_a_pdf_has_a_pades_signature_which_must_leave_no_gap(monkeypatch):
    pdf = signed_pdf(pdf_of(b"<p>Invented</p>"), OwnKey("lab").load())
    assert b"ETSI.CAdES.detached" in pdf.replace(b"#2E", b".") and check_pdf(pdf, []).signer == "lab"
    monkeypatch.setattr(EmbeddedPdfSignature, "evaluate_signature_coverage", lambda _: SignatureCoverageLevel.UNCLEAR)
    with pytest.raises(BrokenSignatureError, match="Something was added"):
        check_pdf(pdf, [])
