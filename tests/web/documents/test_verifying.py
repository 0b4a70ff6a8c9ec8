"""The page that verifies a certificate."""

import html
import io
import re
from pathlib import Path

import pytest

import campaign
from tests.support import ROOT


def file(content, name="table.csv"):
    return io.BytesIO(content.encode() if isinstance(content, str) else content), name


def on_disk(path):
    return file(Path(path).read_bytes(), Path(path).name)


def standing(response):
    return re.search(r'class="verdict">(.*?)<', response.text)[1]


def test_a_certificate_is_valid_until_it_is_edited_or_overtaken(accepted, browser):
    document = campaign.certify(accepted, "c", by="Quality lead").document
    assert standing(browser.post("/verify", files=file(document))) == "Valid"
    assert standing(browser.post("/verify", files=file(document.replace(b"Quality", b"Other")))) == "Not valid"
    campaign.log_trials(accepted, "c", "pump", "fail")
    assert standing(browser.post("/verify", files=file(document))) == "Not current"


def test_another_laboratorys_certificate_is_intact_at_best(browser):
    foreign = ROOT / "tests/released/campaign_0002/certificate.html"
    response = browser.post("/verify", files=on_disk(foreign))
    assert standing(response) == "Not issued here" and "use “Another laboratory issued it”" in response.text
    response = browser.post("/verify", files=on_disk(foreign), no_db="on")
    assert standing(response) == "Intact" and "it may have others" in response.text


def test_a_signature_is_trusted_only_through_its_own_field(app, accepted, browser):
    pytest.importorskip("pyhanko")
    from tests.signing import OwnKey

    campaign.certify(accepted, "c", "c.html", by="Quality lead", key=OwnKey("lab").load())
    OwnKey("other")

    def verified(*names, trust=None):
        return browser.post("/verify", files=list(map(on_disk, names)), trust=on_disk(trust) if trust else file("", ""))

    assert "anyone can make a key" in verified("c.html.p7s", "c.html").text
    assert "Signed by lab, whom you trust" in verified("c.html", "c.html.p7s", trust="lab.pem").text
    assert standing(verified("c.html", "c.html.p7s", trust="other.pem")) == "Not valid"
    assert standing(verified("c.html", trust="lab.pem")) == "Not valid"
    assert "field of its own" in verified("c.html", "c.html.p7s", "lab.pem").text
    assert "Choose one certificate" in verified("c.html.p7s").text
    assert "'c.html' holds no X.509" in html.unescape(verified("c.html", trust="c.html").text)
    assert list(app.extensions["campaign"].scratch.iterdir()) == []
