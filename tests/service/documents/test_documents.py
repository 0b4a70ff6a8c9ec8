import json
import random
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

import campaign
from campaign import certify, log_trials, verify
from tests.support import resealed

HOSTILE = "</script><script>alert(1)</script><img src=x>{{ 7*7 }}\u202e" + '<code id="digest">' + "0" * 64 + "</code>"


def tags_of(document):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(document.decode())
    return found


def test_only_an_accepted_campaign_is_certified(pumps):
    with pytest.raises(campaign.ConflictError, match="in-progress"):
        certify(pumps, "c", "c.html", by="QA")
    assert not Path("c.html").exists()


def test_a_certificate_that_cannot_be_written_is_not_issued(accepted):
    with pytest.raises(campaign.CampaignError, match="Cannot write"):
        certify(accepted, "c", "missing/c.html", by="QA")
    assert campaign.history(accepted, "c").certificates == ()


def test_the_store_keeps_the_certificate_as_issued(accepted):
    issued = certify(accepted, "c", "c.html", by="QA")
    log_trials(accepted, "c", "pump", "fail")
    assert campaign.reprint(accepted, "c") == issued
    assert Path("c.html").read_bytes() == issued.document == resealed(issued.document)


def test_any_edit_is_detected(accepted):
    document, choose = certify(accepted, "c", by="QA").document, random.Random(1)
    assert verify(document).intact
    places = [*choose.sample(range(len(document)), 200), document.index(b'id="digest">') + 20]
    edits = [document[:place] + bytes([document[place] ^ 1]) + document[place + 1 :] for place in places]
    assert not any(verify(edit).intact for edit in [*edits, document + b"\n", document[:-1], b""])


@pytest.mark.parametrize(
    ("old", "new"), [(b'"trials": 22', b'"trials": 21'), (b'"reliability": "0.9"', b'"reliability": "0.99"')]
)
def test_resealed_evidence_that_falls_short_is_caught_with_no_database(accepted, old, new):
    found = verify(resealed(certify(accepted, "c", by="QA").document.replace(old, new, 1)))
    assert (found.intact, found.verdict, found.current) == (False, "in-progress", None)


def test_only_the_database_exposes_a_resealed_text(accepted):
    forged = resealed(certify(accepted, "c", by="Quality lead").document.replace(b"Quality lead", b"Director"))
    assert verify(forged).valid
    assert (verify(forged, accepted).issued_here, verify(forged, accepted).valid) == (False, False)


@pytest.mark.parametrize(
    "change",
    [
        lambda store: log_trials(store, "c", "pump", "fail"),
        lambda store: campaign.waive_failure(store, "c", log_trials(store, "c", "pump", "fail").last_trial, reason="x"),
        lambda store: campaign.record_fix(store, "c", "pump", action="x"),
        lambda store: campaign.void_trials(store, "c", 45, reason="x"),
        lambda store: campaign.add_objects(store, "c", ["hose"]),
        lambda store: campaign.remove_object(store, "c", "valve", reason="x"),
        lambda store: certify(store, "c", by="QA"),
    ],
)
def test_more_passes_keep_a_certificate_current_and_other_changes_do_not(accepted, change):
    document = certify(accepted, "c", by="QA").document
    log_trials(accepted, "c", "pump", "pass")
    assert verify(document, accepted).current
    change(accepted)
    found = verify(document, accepted)
    assert (found.intact, found.issued_here, found.current) == (True, True, False)


def test_a_new_certificate_names_the_one_it_replaces(accepted):
    first, second = certify(accepted, "c", by="QA"), certify(accepted, "c", by="QA")
    assert second.replaces == first.number != second.number
    assert f"Replaces {first.number}".encode() in second.document


def test_failures_and_corrections_are_disclosed(accepted):
    campaign.add_objects(accepted, "c", ["hose"])
    log_trials(accepted, "c", "hose", "fail", note="Burst")
    campaign.record_fix(accepted, "c", "hose", action="Thicker wall", cause="Fatigue")
    campaign.remove_object(accepted, "c", "hose", reason="Replaced by a pipe")
    campaign.void_trials(accepted, "c", log_trials(accepted, "c", "pump", "fail").last_trial, reason="Loose cable")
    campaign.waive_failure(accepted, "c", log_trials(accepted, "c", "valve", "fail").last_trial, reason="Overload")
    page, embedded = certify(accepted, "c", by="QA").document.decode().split('id="evidence">')
    for told in ("Burst", "Thicker wall", "Fatigue", "Replaced by a pipe", "Failure voided", "Loose cable", "Overload"):
        assert told in page
    valve = json.loads(embedded.partition("</script>")[0])["objects"][1]
    assert valve["series"] == [{"trials": 23, "failures": [{"trial": 47, "position": 23, "waived": True}]}]


def test_users_text_stays_text_and_nothing_is_fetched(store):
    particulars = campaign.Particulars(*[HOSTILE] * 5)
    campaign.create_campaign(store, HOSTILE, 0.5, 0.5, objects=[HOSTILE], particulars=particulars)
    log_trials(store, HOSTILE, HOSTILE, "fail", note=HOSTILE, mode=HOSTILE, serial=HOSTILE)
    campaign.record_fix(store, HOSTILE, HOSTILE, action=HOSTILE, cause=HOSTILE)
    log_trials(store, HOSTILE, HOSTILE, "pass")
    document = certify(store, HOSTILE, by=HOSTILE).document
    tags = tags_of(document)
    assert [attributes["type"] for tag, attributes in tags if tag == "script"] == ["application/json"]
    assert not [attributes for _, attributes in tags if {"src", "href"} & set(attributes)]
    assert b"://" not in document and "\u202e".encode() not in document
    assert (verify(document, store).valid, verify(document).campaign) == (True, HOSTILE)


def test_a_progress_report_cannot_pass_for_a_certificate(accepted):
    document = campaign.report(accepted, "c")
    assert b"NOT A CERTIFICATE" in document and b"Accepted" not in document
    assert not verify(document, accepted).intact


def test_a_report_can_be_written_before_there_are_objects(store):
    campaign.create_campaign(store, "c", 0.9, 0.1)
    assert b"The plan needs 22 trials" in campaign.report(store, "c")


def test_the_demo_can_run_twice_and_leaves_other_databases_alone(monkeypatch):
    monkeypatch.setenv("CAMPAIGN_DB", "mine.db")
    first, second = campaign.demo(), campaign.demo()
    assert sorted(path.name for path in Path().iterdir()) == [first.folder, second.folder]
    with campaign.Store(second.database) as store:
        assert verify(second.certificate, store).current
    assert "Invented data" in Path(second.certificate).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("plan", "results", "verdict"),
    [({}, ["fail"], "failed"), ({}, ["pass", "fail"], "on-hold"), ({"retests": 0}, ["fail"], "rejected")],
)
def test_no_other_verdict_is_certified(store, plan, results, verdict):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["a"], **plan)
    for outcome in results:
        log_trials(store, "c", "a", outcome)
    with pytest.raises(campaign.ConflictError, match=f"the verdict is {verdict}"):
        certify(store, "c", by="QA")


@pytest.mark.parametrize("figure", [b"lower_bound", b"retest_risk"])
def test_a_resealed_figure_is_caught_with_no_database(accepted, figure):
    document = certify(accepted, "c", by="QA").document
    forged, changes = re.subn(rb'("%b": )[\d.]+' % figure, rb"\g<1>0.99", document)
    found = verify(resealed(forged))
    assert (changes, found.intact, found.verdict) == (1, False, "accepted")


def test_reprint_and_verify_give_the_same_reasons(accepted):
    first, second = certify(accepted, "c", by="QA"), certify(accepted, "c", by="QA")
    (reason,) = campaign.reprint(accepted, "c", number=first.number).outdated_by
    assert reason == f"certificate {second.number} replaced it"
    assert reason in verify(first.document, accepted).problems[0]
