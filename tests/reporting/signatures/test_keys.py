"""When a key may sign, and when what it signed is trusted."""

from datetime import timedelta

import pytest

from campaign import InvalidInputError
from campaign.basics import times
from campaign.reporting.signatures import keys
from campaign.reporting.signatures.checking import check_detached
from campaign.reporting.signatures.signing import detached_signature
from tests.signing import OwnKey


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
    distrust = check_detached(b"document", signature, keys.read_trusted("lab.pem")).distrust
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
        assert check_detached(b"document", signature, keys.read_trusted("lab.pem")).distrust is None
    else:
        with pytest.raises(InvalidInputError, match="was not issued for signing"):
            own.load()
