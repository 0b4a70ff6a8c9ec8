"""When a key may sign, and when what it signed is trusted."""

from datetime import timedelta
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes

from campaign import InvalidInputError
from campaign.basics import times
from campaign.reporting.signatures import identities, keys
from campaign.reporting.signatures.checking import check_detached
from campaign.reporting.signatures.signing import detached_signature
from tests.signing import PASSWORD, USAGES, OwnKey


@pytest.mark.parametrize(
    ("limit", "seconds", "reason"),
    [
        ("not_valid_before_utc", -1, "is not valid before"),
        ("not_valid_before_utc", 0, None),
        ("not_valid_after_utc", 0, None),
        ("not_valid_after_utc", 1, "expired on"),
    ],
)
def test_a_key_signs_and_is_trusted_only_between_its_dates(monkeypatch, limit, seconds, reason):
    own = OwnKey("lab")
    key = own.load()
    signature = detached_signature(b"document", key)
    monkeypatch.setattr(times, "this_moment", lambda: getattr(own.identity, limit) + timedelta(seconds=seconds))
    distrust = check_detached(b"document", signature, identities.read_trusted("lab.pem")).distrust
    if reason is None:
        assert distrust is None and own.load() == key
        return
    assert reason in distrust
    for use in (own.load, lambda: detached_signature(b"document", key)):
        with pytest.raises(InvalidInputError, match=reason):
            use()


@pytest.mark.parametrize(
    ("usage", "signs"), [("digital_signature", True), ("content_commitment", True), ("key_encipherment", False)]
)
def test_a_key_signs_only_if_it_was_issued_for_that(usage, signs):
    own = OwnKey("lab", usage=usage)
    if signs:
        signature = detached_signature(b"document", own.load())
        assert check_detached(b"document", signature, identities.read_trusted("lab.pem")).distrust is None
    else:
        with pytest.raises(InvalidInputError, match="was not issued for signing"):
            own.load()


def test_a_new_key_can_sign_documents_and_vouch_for_no_other_key():
    key = keys.create_key("lab.p12", PASSWORD, name="lab")
    identity = x509.load_pem_x509_certificate(Path("lab.pem").read_bytes())
    constraints, usage = map(identity.extensions.get_extension_for_class, (x509.BasicConstraints, x509.KeyUsage))
    assert constraints.critical and usage.critical and not constraints.value.ca
    assert [name for name in USAGES[:-2] if getattr(usage.value, name)] == ["digital_signature", "content_commitment"]
    assert (key.fingerprint, key.expires) == (identity.fingerprint(hashes.SHA256()).hex(), identity.not_valid_after_utc)


def test_a_key_with_no_common_name_is_known_by_its_whole_subject():
    assert OwnKey("lab", named_as=x509.NameOID.ORGANIZATION_NAME).load().name == "Organization: lab"
