"""What `verify`, OpenSSL and Poppler make of signed files, whole and changed."""

import asyncio
import io
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import campaign
from campaign import verify
from campaign.reporting.documents.pdf import pdf_of
from campaign.reporting.signatures.signing import signed_pdf
from tests.signing import PASSWORD, OwnKey
from tests.support import ROOT


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    key = campaign.create_key(folder / "lab.p12", PASSWORD, name="Лабораторія")
    with campaign.Store(str(folder / "lab.db")) as store:
        campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
        campaign.log_trials(store, "c", "pump", "pass")
        campaign.certify(store, "c", folder / "c.pdf", by="QA", key=key)
        campaign.reprint(store, "c", folder / "unsigned.pdf")
    return folder


@pytest.fixture(autouse=True)
def received(issued, isolated):
    shutil.copytree(issued, ".", dirs_exist_ok=True)


def facts(file, trust=None):
    result = verify(file, trust=trust)
    return {name for name in ("intact", "signed", "trusted", "attachment_only", "valid") if getattr(result, name)}


def change(file, old, new):
    content = Path(file).read_bytes()
    assert old in content
    Path(file).write_bytes(content.replace(old, new, 1))


def tool(line):
    if not shutil.which(line.split()[0]):
        pytest.skip(f"{line.split()[0]} is not installed")
    return subprocess.run(line.split(), capture_output=True, text=True, timeout=60)


@pytest.mark.parametrize("file", ["c.html", "c.pdf"])
def test_only_the_signers_own_key_is_trusted_whatever_its_name(file):
    assert facts(file, "lab.pem") == {"intact", "signed", "trusted", "valid"}
    assert facts(file) == {"intact", "signed", "valid"}
    assert (verify(file).signer, verify(file).trusted) == ("Лабораторія", None)
    OwnKey("Лабораторія")
    assert facts(file, "Лабораторія.pem") == {"intact", "signed"}


def test_openssl_accepts_the_signature_and_notices_a_changed_byte():
    line = "openssl cms -verify -binary -inform DER -in c.html.p7s -content c.html -CAfile lab.pem -out checked.html"
    assert tool(line).returncode == 0
    change("c.html", b"pump", b"pumq")
    assert "verification failure" in tool(line).stderr.lower()
    assert facts("c.html") == set()


def test_poppler_accepts_the_signature_and_notices_a_changed_byte():
    line = "pdfsig -nocert c.pdf"
    shown = tool(line).stdout
    assert all(told in shown for told in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached"))
    assert tool("pdfdetach -savefile original.html c.pdf").returncode == 0
    assert Path("original.html").read_bytes() == Path("c.html").read_bytes()
    change("c.pdf", b"%PDF-1.7", b"%PDF-1.6")
    assert "Digest Mismatch" in tool(line).stdout
    assert facts("c.pdf") == {"intact", "attachment_only"}


def test_a_signature_that_does_not_match_is_a_negative_answer(store):
    campaign.create_campaign(store, "other", 0.5, 0.5, objects=["valve"])
    campaign.log_trials(store, "other", "valve", "pass")
    Path("c.html").write_bytes(campaign.certify(store, "other", by="QA").document)
    assert facts("c.html") == facts("c.html", "lab.pem") == {"intact"}
    assert "does not match the .p7s" in verify("c.html").problems[0]


def test_a_signature_with_changed_digits_or_none_is_not_accepted():
    whole = Path("c.html.p7s").read_bytes()
    for damaged in (b"", b"text", whole[:200], whole[:-1] + bytes([whole[-1] ^ 1])):
        Path("c.html.p7s").write_bytes(damaged)
        assert facts("c.html") == {"intact"}
    Path("c.html.p7s").unlink()
    assert (facts("c.html"), facts("c.html", "lab.pem")) == ({"intact", "valid"}, {"intact"})


def test_of_an_unsigned_pdf_only_the_attachment_is_checked(shell):
    assert facts("unsigned.pdf") == {"intact", "attachment_only", "valid"}
    assert facts("unsigned.pdf", "lab.pem") == {"intact", "attachment_only"}
    shown = shell("verify unsigned.pdf").stdout
    assert shown.startswith("INTACT (attachment only)") and "Its pages may say something else" in shown


def updated(pdf, edit):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, result = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    edit(writer.root)
    writer.update_root()
    writer.write(result)
    return result.getvalue()


@pytest.mark.parametrize(
    "append",
    [
        pytest.param(lambda pdf: pdf + b"\n", id="a line break"),
        pytest.param(lambda pdf: updated(pdf, lambda root: root.pop("/Outlines")), id="an update"),
        pytest.param(lambda pdf: updated(pdf, lambda root: root.pop("/AcroForm")), id="one that drops the signature"),
    ],
)
def test_a_pdf_with_something_appended_is_rejected(append):
    longer = append(Path("c.pdf").read_bytes())
    assert facts(longer) == facts(longer, "lab.pem") == {"intact", "attachment_only"}


def test_a_damaged_pdf_is_a_negative_answer(shell):
    whole = Path("c.pdf").read_bytes()
    places = range(10, whole.index(b"/Contents <"), len(whole) // 25)
    flipped = [whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :] for place in places]
    for damaged in (b"%PDF-", whole[: len(whole) // 3], whole[:-30], *flipped):
        Path("damaged.pdf").write_bytes(damaged)
        result = shell("verify damaged.pdf", status=3)
        assert result.stdout.startswith("NOT VALID") and not result.stderr


def test_a_signed_pdf_of_something_else_is_no_certificate():
    assert facts(signed_pdf(pdf_of(b"<p>Accepted"), OwnKey("own").load()), "own.pem") == {"signed", "trusted"}


def test_a_pdf_without_the_attachment_says_so():
    bare = updated(Path("unsigned.pdf").read_bytes(), lambda root: root.pop("/Names"))
    assert "no readable HTML original" in verify(bare).problems[0]


def test_it_works_inside_an_event_loop():
    async def in_a_notebook():
        return facts("c.html")

    assert "signed" in asyncio.run(in_a_notebook())


def test_the_signature_is_visible_beside_the_authoriser():
    fingerprint = verify("c.pdf").signer_fingerprint
    signed, unsigned = (tool(f"pdftotext -layout -l 1 {name} -").stdout for name in ("c.pdf", "unsigned.pdf"))
    block = signed.partition("AUTHORISED BY")[2].partition("Method")[0]
    assert "Digitally signed by Лабораторія" in block and fingerprint in block and re.search(r"\d\d:\d\d UTC", block)
    assert "Digitally signed by" not in unsigned


def test_a_certificate_of_an_earlier_release_is_stamped_in_its_margin():
    document = (ROOT / "tests/released/campaign_0005/certificate.html").read_bytes()
    Path("old.pdf").write_bytes(signed_pdf(pdf_of(document), OwnKey("own").load()))
    assert tool("pdftotext -layout -l 1 old.pdf -").stdout.split()[:3] == ["Digitally", "signed", "by"]
    assert facts("old.pdf", "own.pem") == {"intact", "signed", "trusted", "valid"}
