import io
import re

import pytest

import campaign
from tests.support import crawl

BENCH = "/campaigns/c/bench/pump"


@pytest.mark.parametrize("name", ['<script>alert("x")</script> a/b?#~2F%', ".."])
def test_every_link_works_and_users_text_stays_text(pumps, browser, name):
    campaign.create_campaign(pumps, name, 0.5, 0.5, objects=[name], particulars=campaign.Particulars(*[name] * 5))
    campaign.void_trials(pumps, name, campaign.log_trials(pumps, name, name, "fail").last_trial, reason=name)
    campaign.record_fix(pumps, name, name, action=name, cause=name)
    campaign.log_trials(pumps, name, name, "pass", count=2, serial=name)
    campaign.certify(pumps, name, by=name)
    campaign.log_trials(pumps, name, name, "fail", note=name)
    seen = dict(crawl(browser, "/"))
    for address, response in seen.items():
        assert b"<script>alert" not in response.data or "attachment" in response.headers["Content-Disposition"]
        assert "default-src 'none'" in response.headers["Content-Security-Policy"] and "/../" not in address
    assert any("/waive/" in address for address in seen) and any("/certificates/" in address for address in seen)


def test_the_same_form_sent_twice_acts_once(pumps, browser):
    token = re.search(r'name="csrf_token" value="([^"]+)"', browser.get(BENCH).text)[1]
    for outcome in ("pass", "pass", "fail"):
        assert (
            browser.client.post(BENCH, data={"csrf_token": token, "nonce": "1", "outcome": outcome}).status_code == 303
        )
    assert [row.outcome for row in campaign.history(pumps, "c").trials] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("address", "fields"),
    [
        (BENCH, {"form": "log", "outcome": "pass", "duration": "long", "serial": "KEPT"}),
        ("/planner/campaign", {"form": "plan", "name": "c", "customer": "KEPT"}),
        ("/campaigns/c/fixes", {"form": "fix valve", "object": "valve", "action": " ", "cause": "KEPT"}),
        ("/campaigns/c/objects", {"form": "add", "objects": "KEPT", "copies": "0"}),
        ("/campaigns/c/waive/1", {"form": "correct", "reason": "KEPT"}),
        ("/campaigns/c/import", {"form": "import", "sheet": "KEPT"}),
    ],
)
def test_a_form_with_an_error_keeps_what_was_typed(pumps, browser, address, fields):
    campaign.log_trials(pumps, "c", "valve", "fail")
    response = browser.post(address, **fields)
    assert response.status_code in (400, 409) and 'role="alert"' in response.text
    assert re.search('value="KEPT"|>KEPT</textarea>', response.text)


def test_an_upload_is_previewed_then_imported_with_the_same_options(pumps, browser):
    file = io.BytesIO(b"unit;result\npump;fine\npump;NOK\n"), "log.csv"
    asking = browser.post("/campaigns/c/import", form="import", file=file).text
    assert "1 answer needed" in asking
    kept = dict(re.findall(r'name="(upload|filename)" value="([^"]+)"', asking))
    preview = browser.post("/campaigns/c/import", form="import", pass_words="fine", **kept).text
    assert "Would import 2 trials" in preview and campaign.status(pumps, "c").trials == 0
    browser.post("/campaigns/c/import/confirm", form="import", pass_words="fine", **kept)
    assert campaign.status(pumps, "c").trials == 2


def test_an_upload_cannot_name_a_file_on_the_server(browser):
    assert "no longer on the server" in browser.post("/campaigns/c/import", upload="../..", filename="x").text


def test_long_lists_are_paged_with_trouble_first(pumps, browser):
    campaign.add_objects(pumps, "c", [f"card-{number}" for number in range(120)])
    campaign.log_trials(pumps, "c", "card-99", "fail", count=70)
    first, last = browser.get("/campaigns/c").text, browser.get("/campaigns/c?page=7").text
    assert (first.count('aria-label="Bench for'), last.count('aria-label="Bench for')) == (20, 2)
    assert "Bench for card-99" in first
    assert "Page 2 of 4" in browser.get("/campaigns/c/history?page=2").text
