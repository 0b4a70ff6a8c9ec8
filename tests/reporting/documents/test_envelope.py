import base64
import json
import re
import zlib

import pytest

import campaign
from campaign.reporting.documents import envelope
from tests.support import resealed


@pytest.fixture
def packed(store, monkeypatch):
    monkeypatch.setattr(envelope, "MOST_PLAIN_BYTES", 100)
    campaign.create_campaign(store, "c", 0.5, 0.5, mission=100, shape=2, measured_in="h")
    for hours in (60, 120):
        campaign.log_trials(store, "c", "pass", serial="A", duration=hours)
    document = campaign.certify(store, "c", by="QA").document
    return document, re.search(rb'"packed": "([^"]+)"', document)[1]


def test_long_evidence_is_packed_whole_and_verifies(store, packed):
    document, text = packed
    rows = json.loads(zlib.decompress(base64.b64decode(text)))["objects"][0]["series"][0]["rows"]
    assert [float(row["duration"]) for row in rows] == [60, 120]
    found = campaign.verify(document, store)
    assert (found.valid, found.current, found.corrections) == (True, True, ())


def test_packed_evidence_that_is_changed_or_cut_is_not_intact(packed):
    document, text = packed
    shorter = zlib.compress(zlib.decompress(base64.b64decode(text)).replace(b'"120', b'"70'))
    for forged in (base64.b64encode(shorter), text[:40], b"AAAA", b"?"):
        assert not campaign.verify(resealed(document.replace(text, forged))).intact
