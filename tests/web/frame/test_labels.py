"""The browser and the API each name the way out in their own words."""

import dataclasses
import io
import re

import pytest

import campaign
from campaign import Message, Setting, UseCase
from campaign.web.frame import labels
from campaign.web.frame.labels import USE_CASE_LABELS
from tests.support import ROOT

TRIALS = "/api/v1/campaigns/c/trials"
ADVICE = Message("Give ", Setting("duration"), ", or use ", UseCase("record_fix"), ".")
ADVICE_IN_BROWSER = "Give “Duration”, or use “Record the fix”."


@pytest.fixture
def advising(monkeypatch):
    """Logging and importing add ADVICE to their notes."""

    def with_advice(use_case):
        return lambda *arguments, **options: dataclasses.replace(use_case(*arguments, **options), notes=(ADVICE,))

    for name in ("log_trials", "import_trials"):
        monkeypatch.setitem(vars(campaign), name, with_advice(getattr(campaign, name)))
    monkeypatch.setattr("campaign.service.trials.benches.log_trials", campaign.log_trials)


@pytest.mark.parametrize(
    ("mention", "shown"),
    [
        (Setting("good"), "“Reliability of a good design”"),
        (Setting("again", True), "“Import rows even if they were imported before”"),
        (Setting("per", "run"), "“One trial is: The whole report”"),
        (Setting("columns", "HEADER", key="object"), "“Columns: object=HEADER”"),
        (Setting("public_url"), "“Public url”"),
        (UseCase("history"), "the History page"),
        (UseCase("restore"), "“Restore”"),
    ],
)
def test_the_browsers_spelling(mention, shown):
    assert labels.spell(mention) == shown


def test_each_quoted_button_or_heading_is_on_a_page():
    pages = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates/web").rglob("*.html"))
    assert [label for label in re.findall("“(.*?)”", " ".join(USE_CASE_LABELS.values())) if label not in pages] == []


def test_a_refused_form_names_its_field(browser):
    page = browser.post("/campaigns/c/objects", form="add", objects="motor", copies="1", need="2").text
    assert "Raise “Copies”." in page


def test_the_planner_names_its_field(browser):
    page = browser.post("/planner/result", good="0.95001", producer_risk="0.1").text
    assert "Raise “Reliability of a good design”" in page


def test_notes_are_spelled_when_flashed_and_when_previewed(browser, advising):
    assert ADVICE_IN_BROWSER in browser.get(browser.post("/campaigns/c/bench/pump", outcome="pass").location).text
    file = io.BytesIO(b"object,outcome\nvalve,pass\n"), "log.csv"
    assert ADVICE_IN_BROWSER in browser.post("/campaigns/c/import", file=file).text


def test_the_api_spells_notes_as_fields_and_routes(app, advising):
    answer = app.test_client().post(TRIALS, json={"object": "pump", "outcome": "pass", "id": 1}).json
    assert answer["notes"] == ["Give 'duration', or use `POST campaigns/NAME/fixes`."]


@pytest.mark.parametrize(
    ("body", "error", "settings"),
    [
        ({}, "The body lacks 'id'.", ["id"]),
        ({"object": "pump", "outcome": "pass"}, "The body lacks 'id'.", ["id"]),
        ({"count": []}, "The field 'count' must be a number.", ["count"]),
        ([], "The body must be one JSON object.", []),
    ],
)
def test_an_api_error_lists_its_fields(app, body, error, settings):
    assert app.test_client().post(TRIALS, json=body).json == {"error": error, "settings": settings}
