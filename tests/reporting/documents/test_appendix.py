"""The appendix of a certificate or a report, and the configuration that was tested."""

import hashlib
from pathlib import Path

import pytest

import campaign
from campaign import Particulars
from campaign.service.documents import dossiers
from tests.support import text_of


def appendix(store):
    return text_of(campaign.report(store, "c")).rpartition("The record ")[2]


def test_a_failed_campaign_reports_every_trial_and_its_source(load, store):
    content = "object,outcome,serial,tester,note\na,pass,S-1,bench-1,Gauge swapped\na,pass,S-2,bench-7,\na,fail,S-3,,\n"
    load(content, "night.csv")
    campaign.void_trials(store, "c", 2, reason="Wrong unit")
    text = appendix(store)
    for words in ("pass S-1 bench-1 Gauge swapped", "pass, voided S-2 bench-7", "FAIL S-3", "night.csv", "'tester'"):
        assert words in text
    assert hashlib.sha256(content.encode()).hexdigest() in text


def test_a_long_record_keeps_its_failures_and_notes_and_sums_up_the_rest(load, store, monkeypatch):
    monkeypatch.setattr(dossiers, "MOST_ROWS", 100)
    rows = [f"a,pass,S-{n:03},bench-{n % 2},{'Seen at 250' * (n == 250)}" for n in range(300)]
    load("\n".join(["object,outcome,serial,tester,note", *rows, "a,fail,S-LAST,bench-0,"]))
    text = appendix(store)
    assert "Seen at 250" in text and "FAIL S-LAST" in text and "S-249" not in text
    assert "The 301 trials are too many" in text and "were 'bench-0' and 'bench-1'" in text
    campaign.export(store, "c", "c.json")
    digest = text.partition("up to audit entry 2: ")[2][:64]
    assert len(digest) == 64 and Path("c.json").read_text(encoding="utf-8").rstrip().endswith(f'"{digest}"}}]}}\n]}}')


def test_notes_that_find_no_room_are_counted(load, store, monkeypatch):
    monkeypatch.setattr(dossiers, "MOST_ROWS", 100)
    load("object,outcome,note\n" + "".join(f"a,pass,Case {n}\n" for n in range(130)))
    assert "30 later rows" in appendix(store)


def test_the_configuration_follows_the_fixes(pumps):
    campaign.amend_campaign(pumps, "c", particulars=Particulars(configuration="Rev A", equipment="Rig 4"))
    campaign.log_trials(pumps, "c", "pump", "fail")
    campaign.record_fix(pumps, "c", "pump", action="New seal", revision="Rev B")
    campaign.record_fix(pumps, "c", "valve", action="New spring")
    text = text_of(campaign.report(pumps, "c"))
    assert "Rev A at the start; after fixes, pump Rev B and valve (revision not stated)" in text and "Rig 4" in text
    with pytest.raises(campaign.ConflictError, match="configuration cannot be changed"):
        campaign.amend_campaign(pumps, "c", particulars=Particulars(configuration="Rev C"))
