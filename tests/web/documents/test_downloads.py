import re
from pathlib import Path
from urllib.parse import unquote

import pytest
from werkzeug.http import parse_options_header

import campaign
from campaign.reporting.documents import pdf
from campaign.web.app import create_app
from campaign.web.documents.downloads import file_stem


def filename(response):
    return parse_options_header(response.headers["Content-Disposition"])[1]["filename"]


@pytest.fixture
def signing(accepted):
    """A client of a server that has a key."""
    pytest.importorskip("pyhanko")
    if not pdf.available():
        pytest.skip("WeasyPrint is not installed")
    from tests.signing import OwnKey

    return create_app(accepted, key=OwnKey("lab").load()).test_client()


def test_a_file_downloads_under_its_own_name(pumps, browser):
    campaign.create_campaign(pumps, "Насос №3", 0.9, 0.1)
    assert filename(browser.get("/campaigns/Насос №3/export.csv")) == "Насос №3.csv"
    assert filename(browser.get("/campaigns/Насос №3/report?download")) == "Насос №3-progress-report.html"


@pytest.mark.parametrize(
    ("name", "stem"), [('../a\\b:"c"\r\n', "_a_b__c___"), ("...", "campaign"), ("ab" + "泵" * 200, "ab" + "泵" * 59)]
)
def test_a_name_is_made_fit_for_a_file(name, stem):
    assert file_stem(name) == stem


def test_certificates_and_plans_are_signed_and_reports_never(accepted, signing):
    campaign.approve(accepted, "c", by="Quality lead")
    number = campaign.certify(accepted, "c", by="Quality lead").number
    found = {
        kind: campaign.verify(signing.get(f"/campaigns/c/{kind}?pdf=1").data, accepted, trust="lab.pem")
        for kind in (f"certificates/{number}", "approved-plan", "report")
    }
    assert [(item.signed, item.trusted, item.valid) for item in found.values()] == [
        (True, True, True),
        (True, True, False),
        (False, False, False),
    ]


def test_an_outdated_certificate_is_not_signed(accepted, signing):
    number = campaign.certify(accepted, "c", by="Quality lead").number
    campaign.log_trials(accepted, "c", "pump", "fail")
    found = campaign.verify(signing.get(f"/campaigns/c/certificates/{number}?pdf=1").data)
    assert (found.intact, found.signed) == (True, False)


def test_an_outdated_certificate_says_so_in_its_name(accepted, browser):
    issued = campaign.certify(accepted, "c", by="Quality lead")
    campaign.log_trials(accepted, "c", "pump", "fail")
    response = browser.get(f"/campaigns/c/certificates/{issued.number}?download=1")
    assert (response.data, filename(response)) == (issued.document, f"certificate-{issued.number}-out-of-date.html")


def test_an_outdated_certificate_says_so_above_the_document(accepted, browser):
    campaign.change_letterhead(accepted, numbering="TR/{n}")
    issued = campaign.certify(accepted, "c", by="Quality lead")
    address = re.search(r'<iframe[^>]*src="(.*?)"', browser.get("/campaigns/c/certificates").text)[1]
    assert browser.get(address).data == issued.document
    campaign.log_trials(accepted, "c", "pump", "fail")
    above = browser.get(address).text.partition("<body")[2].partition("<header>")[0]
    assert "out of date" in above and "a failure was recorded" in above


def test_a_programme_has_the_same_downloads(accepted, browser):
    campaign.create_programme(accepted, "p", campaigns=["c"])
    assert browser.get("/campaigns/p/approved-plan").status_code == 404
    campaign.approve(accepted, "p", "plan.html", by="Quality lead")
    issued = campaign.certify(accepted, "p", by="Quality lead")
    assert browser.get("/campaigns/p/approved-plan").data == Path("plan.html").read_bytes()
    assert browser.get(f"/campaigns/p/certificates/{issued.number}").data == issued.document
    assert [browser.get(f"/campaigns/p/{kind}").status_code for kind in ("report", "export.json")] == [200, 200]


def test_serve_refuses_a_key_that_it_cannot_open(shell):
    pytest.importorskip("pyhanko")
    Path("lab.p12").write_text("no key")
    assert "Cannot open the key" in shell("serve --port 0 --key lab.p12", stdin="wrong\n", status=1).stderr


def test_the_export_with_semicolons(accepted, browser):
    link = "/campaigns/c/export.csv?separator=;"
    assert link in unquote(browser.get("/campaigns/c/certificates").text)
    header = browser.get(link).text.splitlines()[0]
    assert ";" in header and "," not in header
    assert browser.get("/campaigns/c/export.csv?separator=x").status_code == 400
