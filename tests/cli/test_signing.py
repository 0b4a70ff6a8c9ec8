"""Making keys, refusing bad ones before anything is issued, and whom to trust."""

import os
import socket
import stat
import sys
from pathlib import Path

import pytest

import campaign
from campaign.basics import times
from campaign.service.documents.delivering import contents
from tests.signing import PASSWORD, OwnKey
from tests.support import process

CERTIFY = "certify c --by QA -o c.html"


@pytest.fixture(autouse=True)
def accepted(shell, isolated, monkeypatch):
    monkeypatch.setenv("CAMPAIGN_KEY_PASSWORD", PASSWORD)
    shell("new c --reliability 0.5 --risk 0.5 --object pump")
    shell("log c pump pass")


def refusal(shell, line):
    before = sorted(Path().glob("c.*"))
    message = shell(line, status=1).stderr
    assert shell.json("history c")["certificates"] == [] and sorted(Path().glob("c.*")) == before
    return message


def move_clock(monkeypatch, days):
    later = times.now() + days * 86400 * times.SECOND
    monkeypatch.setattr(times, "now", lambda: later)


def test_a_new_key_is_private_is_never_overwritten_and_stays_out_of_the_database(shell, monkeypatch):
    made = shell.json("key new lab.p12 --name Laboratory")
    assert stat.S_IMODE(Path("lab.p12").stat().st_mode) == 0o600 and b"PRIVATE" not in Path("lab.pem").read_bytes()
    assert "never overwritten" in shell("key new lab.p12 --name Other", status=1).stderr
    assert "'lab.pem' exists" in shell("key new lab.pfx --name Other", status=1).stderr
    assert not Path("lab.pfx").exists()
    monkeypatch.delenv("CAMPAIGN_KEY_PASSWORD")
    assert "c.html.p7s, signed as 'Laboratory'" in shell(f"{CERTIFY} --key lab.p12", stdin=f"{PASSWORD}\n").stdout
    assert shell.json("verify c.html --trust lab.pem")["signer_fingerprint"] == made["fingerprint"]
    assert not any(PASSWORD.encode() in path.read_bytes() for path in Path().iterdir())


@pytest.mark.parametrize(
    ("file", "password", "name", "cause"),
    [
        ("lab.p12", "short", "Lab", "too short"),
        ("lab.pem", PASSWORD, "Lab", "known endings"),
        ("lab.p12", PASSWORD, "Я" * 33, "too long"),
        ("lab.p12", PASSWORD, " ", "empty"),
        ("nowhere/lab.p12", PASSWORD, "Lab", "Cannot write"),
    ],
)
def test_a_key_is_not_made_from_bad_input(file, password, name, cause):
    with pytest.raises(campaign.CampaignError, match=cause):
        campaign.create_key(file, password, name=name)
    assert list(Path().glob("lab.*")) == []


def test_a_bad_key_is_refused_before_anything_is_issued(shell, monkeypatch):
    from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, pkcs12

    own, lock = OwnKey("lab"), BestAvailableEncryption(PASSWORD.encode())
    OwnKey("old", days=-0.5)
    Path("public.p12").write_bytes(pkcs12.serialize_key_and_certificates(None, None, own.identity, None, lock))
    Path("private.p12").write_bytes(pkcs12.serialize_key_and_certificates(None, own.secret, None, None, lock))
    causes = {
        "none.p12": "Cannot read",
        "lab.pem": "not a PKCS#12 file",
        "old.p12": "expired on",
        "public.p12": "lacks the private key",
        "private.p12": "lacks the private key",
    }
    for file, cause in causes.items():
        assert cause in refusal(shell, f"{CERTIFY} --key {file}")
    monkeypatch.setenv("CAMPAIGN_KEY_PASSWORD", "another")
    assert "password is wrong" in refusal(shell, f"{CERTIFY} --key lab.p12")


def test_without_the_extra_only_signatures_are_refused(shell, monkeypatch):
    OwnKey("lab")
    monkeypatch.setitem(sys.modules, "pyhanko.sign.validation", None)
    for line in (f"{CERTIFY} --key lab.p12", "key new c.p12 --name Lab"):
        assert 'pip install ".[sign]"' in refusal(shell, line)
    shell(CERTIFY)
    shell("verify c.html")
    Path("c.html.p7s").touch()
    assert 'pip install ".[sign]"' in shell("verify c.html", status=1).stderr


def test_the_trusted_file_is_the_signers_or_an_authoritys_and_nothing_is_fetched(shell, monkeypatch):
    def connect(*address):
        pytest.fail(f"A connection to {address}")

    monkeypatch.setattr(socket.socket, "connect", connect)
    authority = OwnKey("authority", authority=True)
    OwnKey("lab", issuer=authority)
    OwnKey("neighbour", issuer=authority)
    shell(f"{CERTIFY} --key lab.p12")
    assert "anyone can make a key" in shell("verify c.html").stdout
    for trusted in ("lab.pem", "authority.pem"):
        assert "Signed by 'lab', whom you trust" in shell(f"verify c.html --trust {trusted}").stdout
    assert "not one that you trust" in shell("verify c.html --trust neighbour.pem", status=3).stdout
    for wrong in ("lab.p12", "c.html", "c.html.p7s"):
        assert "holds no X.509 certificate" in shell(f"verify c.html --trust {wrong}", status=1).stderr


def test_a_trusted_signer_cannot_vouch_for_another(shell):
    OwnKey("friend", issuer=OwnKey("lab"))
    shell(f"{CERTIFY} --key friend.p12")
    assert shell.json("verify c.html --trust lab.pem", status=3)["trusted"] is False


def test_an_expired_key_neither_signs_nor_is_trusted(shell, monkeypatch):
    held = OwnKey("lab", days=30).load()
    shell(f"{CERTIFY} --key lab.p12")
    move_clock(monkeypatch, days=31)
    result = shell.json("verify c.html --trust lab.pem", status=3)
    assert (result["intact"], result["signed"], result["trusted"]) == (True, True, False)
    assert "expired on" in result["problems"][0]
    with pytest.raises(campaign.InvalidInputError, match="expired on"):
        contents("c.html", b"document", held)


def test_a_reprint_is_signed_without_a_new_issue_and_leaves_no_stale_signature(shell):
    OwnKey("lab")
    shell(CERTIFY)
    shell("reprint c -o c.pdf --key lab.p12")
    assert shell.json("verify c.pdf --trust lab.pem")["current"]
    shell("reprint c -o c.html")
    assert "signature of another document" in shell(CERTIFY, status=1).stderr
    assert shell.json("verify c.html --trust lab.pem")["current"]


def test_a_key_with_no_file_to_sign_is_refused():
    with campaign.Store("campaign.db") as store:
        with pytest.raises(campaign.InvalidInputError, match="Only a file is signed"):
            campaign.certify(store, "c", by="QA", key=OwnKey("lab").load())
        assert not campaign.history(store, "c").certificates


def test_a_zone_with_no_name_can_sign(shell):
    OwnKey("lab")
    shell(CERTIFY)
    nameless = {**os.environ, "TZ": "EET-2"}
    assert (done := process("reprint c -o c.pdf --key lab.p12", env=nameless)).returncode == 0, done.stderr
    assert (
        shell.json("verify c.pdf --trust lab.pem")["trusted"] and shell.json("verify c.html --trust lab.pem")["trusted"]
    )
