"""Searching the lists and the history, and correcting what was found."""

import re

import pytest

import campaign
from campaign.service.campaigns.searching import find_serial
from tests.web import laboratory
from tests.web.page_forms import press, words


@pytest.fixture
def tested(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", count=5)
    campaign.log_trials(pumps, "c", "pump", "pass", serial="007", note="100% load")
    campaign.log_trials(pumps, "c", "valve", "fail", serial="Б-7", mode="Течь")
    campaign.void_trials(pumps, "c", 3, reason="Entered twice")
    return pumps


@pytest.mark.parametrize(
    ("query", "rows"),
    [
        ("", [7, 6, 1]),
        ("sort=oldest", [1, 6, 7]),
        ("state=fail", [7]),
        ("state=voided", [1]),
        ("object=pump&state=pass", [6, 1]),
        ("q=VAL", [7]),
        ("q=течь", [7]),
        ("q=%25", [6]),
        ("q=4", [1]),
        ("q=%00", []),
        ("q=" + "9" * 30, []),
        ("state=x&sort=y&show=z&page=-1", [7, 6, 1]),
    ],
)
def test_searching_the_trials(tested, browser, query, rows):
    page = browser.get(f"/campaigns/c/history?{query}")
    assert page.status_code == 200 and [int(row) for row in re.findall(r'"Trial">(\d+)', page.text)] == rows


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("", ["card-10", "card-9", "valve", "pump"]),
        ("sort=name", ["card-9", "card-10", "pump", "valve"]),
        ("state=open", ["valve"]),
        ("q=CARD&state=on-hold", ["card-9"]),
    ],
)
def test_searching_the_objects(pumps, browser, query, names):
    campaign.add_objects(pumps, "c", ["card-9", "card-10"])
    for name in ("pump", "card-9"):
        campaign.log_trials(pumps, "c", name, "pass", count=22)
    for name in ("card-9", "card-10"):
        campaign.log_trials(pumps, "c", name, "fail")
    assert re.findall('"Bench for (.*?)"', browser.get(f"/campaigns/c?{query}").text) == names


def test_a_rejected_campaign_asks_for_no_fix(pumps, browser):
    campaign.amend_campaign(pumps, "c", 0.9, 0.1, retests=0)
    campaign.log_trials(pumps, "c", "pump", "fail")
    page = words(browser.get("/campaigns/c"))
    assert "pump Failed" in page and "valve Stopped" in page and "Needs a fix" not in page


def test_the_next_page_keeps_the_search(pumps, browser):
    campaign.add_objects(pumps, "c", [f"card-{number}" for number in range(30)])
    assert "/campaigns/c?q=card&amp;page=2#objects" in browser.get("/campaigns/c?q=card").text


def test_a_serial_is_found_in_every_campaign(tested, browser):
    campaign.create_campaign(tested, "d", 0.9, 0.1, objects=["motor"])
    campaign.log_trials(tested, "d", "motor", "fail", serial="7", at="2020-01-05")
    unit = find_serial(tested, "07")
    assert [(found.campaign, found.trials.trial) for found in unit.sightings] == [("c", 6), ("d", 1)]
    assert find_serial(tested, "7").similar == ("Б-7",)
    assert "1 trial in 1 campaign, with 1 failure" in words(browser.get("/serials?serial=б-7"))


def test_a_void_strikes_the_trials_that_it_showed(tested, browser):
    page = browser.get("/campaigns/c/void/1?first=5&through=7")
    assert all(text in words(page) for text in ("only trials 5 to 7", "serial 007", "Течь", "voids 1 failure"))
    press(browser, page, "Void", reason="Wrong rig")
    assert [row.voided for row in campaign.history(tested, "c").trials] == [2, 1, 1]
    assert browser.get("/campaigns/c/void/8").status_code == 404


def test_voiding_an_import_tells_success_from_warning(pumps, browser, tmp_path):
    (file := tmp_path / "rig.csv").write_text("object,result\nmotor,OK\nmotor,NOK\n")
    campaign.import_trials(pumps, "c", file, add_objects=True)
    page = browser.get("/campaigns/c/imports/1/void")
    assert "2 rows gave 2 new trials (1 failure)" in words(page)
    done = press(browser, page, "Void the import", reason="Another product's log").text
    assert re.search('"notice" role="status">Voided import 1.*?"notice caution".*?that the import added', done, re.S)
    assert campaign.status(pumps, "c").trials == 0


def test_waiving_the_doubt_about_the_normal_law(pumps, browser):
    campaign.create_campaign(pumps, "force", 0.9, 0.1, objects=["clip"], lower=300, samples=12)
    for value in laboratory.SKEWED:
        campaign.log_trials(pumps, "force", "clip", None, value=value)
    press(browser, browser.get("/campaigns/force"), "Waive the doubt", reason="The outlier is on the safe side")
    assert campaign.status(pumps, "force").verdict == "accepted"


def test_times_are_in_the_browsers_zone(pumps, chromium, server):
    campaign.log_trials(pumps, "c", "pump", "pass", at="2020-01-05T23:30:00+00:00")
    page = chromium.new_page(timezone_id="Asia/Tokyo")
    page.goto(f"{server}campaigns/c/history")
    assert page.locator("time").inner_text() == "2020-01-06 08:30 GMT+9"
