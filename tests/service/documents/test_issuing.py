"""What it takes to issue a certificate, and what the store says of it afterwards."""

from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from types import SimpleNamespace

import pytest

import campaign
from campaign import certify, log_trials, reprint, verify
from campaign.intake.commands import AttemptInterrupted
from campaign.reporting.documents import envelope
from tests.support import run_sql


@pytest.fixture(autouse=True)
def no_drawing(monkeypatch):
    """Plots and PDF take most of the time, and have tests of their own."""
    chart = SimpleNamespace(inline=lambda: None)
    monkeypatch.setattr("campaign.kinds.common.plots.operating_characteristic", lambda *_, **__: chart)
    monkeypatch.setattr("campaign.service.documents.delivering.pdf_of", lambda document: b"%PDF" + document)


@pytest.fixture
def retested(store):
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
    log_trials(store, "c", "pump", "fail", note="Burst")
    campaign.record_fix(store, "c", "pump", action="Thicker wall")
    log_trials(store, "c", "pump", "pass")
    return store


def test_it_takes_an_authoriser_and_an_accepted_campaign(retested):
    with pytest.raises(campaign.InvalidInputError, match="authoriser"):
        certify(retested, "c", by=" ")
    log_trials(retested, "c", "pump", "fail")
    with pytest.raises(campaign.ConflictError, match="verdict is on-hold"):
        certify(retested, "c", by="QA")
    with pytest.raises(campaign.NotFoundError, match="no such certificate"):
        reprint(retested, "c")


def test_a_cache_that_hides_a_failure_is_not_certified(retested):
    run_sql(retested, "UPDATE tallies SET failures = 0")
    with pytest.raises(campaign.StoreError, match=r"pump.* disagree"):
        certify(retested, "c", by="QA")


def test_no_failure_slips_in_between_the_verdict_and_the_issue(retested, target, monkeypatch):
    def fail():
        with campaign.Store(target) as other:
            log_trials(other, "c", "pump", "fail")

    def print_while_a_bench_logs(document):
        assert not wait([bench.submit(fail)], timeout=0.2).done
        return document

    monkeypatch.setattr("campaign.service.documents.delivering.pdf_of", print_while_a_bench_logs)
    with ThreadPoolExecutor(1) as bench:
        certify(retested, "c", "c.pdf", by="QA")
    assert "a failure was recorded" in reprint(retested, "c").outdated_by


def test_it_tells_the_whole_record(retested):
    campaign.void_trials(retested, "c", log_trials(retested, "c", "pump", "fail").last_trial, reason="Loose cable")
    issued = certify(retested, "c", by="Quality lead")
    assert [item.kind for item in issued.qualifications] == ["retest", "voided-failure"]
    assert reprint(retested, "c").qualifications == issued.qualifications
    assert all(told in issued.document for told in (b"Burst", b"Thicker wall", b"Loose cable", b"Quality lead"))


def test_an_interrupted_attempt_qualifies_it(store, monkeypatch):
    def stopped(*_, **__):
        raise AttemptInterrupted(seconds=1, output="")

    monkeypatch.setattr("campaign.intake.commands.attempt", stopped)
    campaign.create_campaign(store, "c", 0.5, 0.5, objects=["pump"])
    campaign.run_trials(store, "c", "pump", ["never-started"])
    log_trials(store, "c", "pump", "pass")
    assert [item.kind for item in certify(store, "c", by="QA").qualifications] == ["interrupted"]


def test_only_the_latest_is_current_and_only_in_its_own_store(retested, tmp_path):
    campaign.create_campaign(retested, "another", 0.5, 0.5)
    first, second, third = (certify(retested, "c", by="QA") for _ in range(3))
    assert (reprint(retested, "c"), reprint(retested, "c").outdated_by) == (third, ())
    again = reprint(retested, "c", number=first.number.lower())
    assert (again, again.outdated_by) == (first, (f"certificate {second.number} replaced it",))

    def found(document, store=retested):
        result = verify(document, store)
        return result.issued_here, result.current, result.valid, len(result.problems)

    assert found(third.document) == (True, True, True, 0)
    assert found(first.document) == (True, False, False, 1)
    assert found(third.document + b"\n") == (False, False, False, 1)
    resealed, _ = envelope.seal(third.document.decode().replace(third.digest, envelope.BLANK) + "\n")
    assert found(resealed) == (False, False, False, 1)
    assert "not issued from this database" in verify(resealed, retested).problems[0]
    with campaign.Store(str(tmp_path / "other.db")) as other:
        campaign.create_campaign(other, "c", 0.5, 0.5)
        assert found(third.document, other) == (False, False, False, 1)


def test_a_certificate_is_current_among_other_campaigns(accepted):
    campaign.create_campaign(accepted, "later", 0.5, 0.5, objects=["a"])
    log_trials(accepted, "later", "a", "pass")
    assert verify(certify(accepted, "later", by="QA").document, accepted).current


def test_only_a_certificates_pdf_has_its_html_beside_it(retested):
    document = certify(retested, "c", "issued.pdf", by="QA").document
    for name in ("again.pdf", "page.htm", "page.html"):
        reprint(retested, "c", name)
    report = campaign.report(retested, "c", "report.pdf")
    assert {path.name: path.read_bytes() for pattern in ("*.pdf", "*.htm*") for path in Path().glob(pattern)} == {
        **dict.fromkeys(["issued.html", "again.html", "page.htm", "page.html"], document),
        **dict.fromkeys(["issued.pdf", "again.pdf"], b"%PDF" + document),
        "report.pdf": b"%PDF" + report,
    }
