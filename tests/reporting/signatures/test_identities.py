"""Keys that may not sign, and the reason that a reader is given. OpenSSL makes what the product would refuse to."""

import subprocess
from pathlib import Path

import pytest

import campaign
from campaign.reporting.signatures.checking import check_detached
from campaign.reporting.signatures.identities import read_trusted
from campaign.reporting.signatures.signing import detached_signature
from tests.signing import PASSWORD, OwnKey
from tests.support import ROOT

SERVER, EMAIL, DOCUMENTS = (f"1.3.6.1.5.5.7.3.{number}" for number in (1, 4, 36))


def openssl(line):
    subprocess.run(["openssl", *line.split()], check=True, capture_output=True)


def distrust(options=""):
    """Of a signature by lab.key, for a reader who trusts root.pem."""
    Path("document").write_bytes(b"invented")
    openssl(f"cms -sign -binary -in document -signer lab.pem -inkey lab.key -outform DER -out signature {options}")
    return check_detached(b"invented", Path("signature").read_bytes(), read_trusted("root.pem")).distrust


@pytest.mark.parametrize(
    ("root", "lab", "reason"),
    [
        ({}, {"rsa_bits": 1024}, "too weak: it has 1024 bits"),
        ({"rsa_bits": 1024}, {}, "the authority 'root', whose key is too weak"),
        ({}, {"purposes": [SERVER]}, "not issued for signing documents, but for server auth"),
    ],
)
def test_an_unfit_key_neither_signs_nor_is_trusted(root, lab, reason):
    own = OwnKey("lab", issuer=OwnKey("root", authority=True, **root), **lab)
    with pytest.raises(campaign.InvalidInputError, match=reason):
        own.load()
    assert reason in distrust()


def test_a_weak_digest_is_named_in_a_signature_and_in_a_certificate():
    OwnKey("lab", issuer=OwnKey("root", authority=True))
    assert distrust() is None
    assert "made with SHA1" in distrust("-md sha1")
    openssl(
        "req -config /dev/null -new -x509 -key lab.key -subj /CN=lab -CA root.pem -CAkey root.key -sha1 -out lab.pem"
    )
    assert "certified with SHA1" in distrust()
    openssl(f"pkcs12 -export -in lab.pem -inkey lab.key -out lab.p12 -passout pass:{PASSWORD[:8]}")
    with pytest.raises(campaign.InvalidInputError, match="certified with SHA1"):
        campaign.load_key("lab.p12", PASSWORD[:8])


@pytest.mark.parametrize(
    ("between", "reason"),
    [
        ({"authority": False}, "'between', whose key may not certify others"),
        ({"authority": True, "days": -0.5}, "'between', whose key expired on"),
    ],
)
def test_a_broken_link_of_the_chain_is_named(between, reason):
    OwnKey("lab", issuer=OwnKey("between", issuer=OwnKey("root", authority=True), **between))
    assert reason in distrust("-certfile between.pem")


def test_a_key_that_only_names_a_trusted_authority_is_not_trusted():
    OwnKey("lab", issuer=OwnKey("root", authority=True))
    OwnKey("root", authority=True)
    assert "not one that you trust" in distrust()


@pytest.mark.parametrize("purposes", [[SERVER, EMAIL], [DOCUMENTS]])
@pytest.mark.parametrize("trust", ["root.pem", "lab.pem"])
def test_an_authoritys_key_for_documents_is_trusted_here_and_by_the_manuals_openssl_line(purposes, trust):
    key = OwnKey("lab", issuer=OwnKey("root", authority=True), purposes=purposes).load()
    Path("copy.html").write_bytes(b"invented")
    Path("copy.html.p7s").write_bytes(signature := detached_signature(b"invented", key))
    assert check_detached(b"invented", signature, read_trusted(trust)).distrust is None
    line = (ROOT / "docs/signatures.md").read_text().replace("\\\n", "").partition("\nopenssl ")[2].partition("\n")[0]
    openssl(line.replace("lab.pem", trust))


def test_trusted_certificates_are_read_however_they_were_saved():
    expected = [OwnKey(name).identity.serial_number for name in ("a", "b")]
    text = Path("a.pem").read_text() + Path("b.pem").read_text()
    for encoding in ("utf-8-sig", "utf-16"):
        Path(encoding).write_text(text, encoding, newline="\r\n")
    for form in ("PEM", "DER"):
        openssl(f"crl2pkcs7 -nocrl -certfile a.pem -certfile b.pem -outform {form} -out {form}.p7b")
    for name in ("utf-8-sig", "utf-16", "PEM.p7b", "DER.p7b"):
        assert [identity.serial_number for identity in read_trusted(name)] == expected
    openssl("x509 -in a.pem -outform DER -out a.cer")
    assert read_trusted("a.cer")[0].serial_number == expected[0]
