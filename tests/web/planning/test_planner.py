"""Every kind of plan, from the planner to a campaign, with no scripts."""

from decimal import Decimal

import pytest

import campaign
from campaign.web.planning.planner import FORMS
from tests.web.page_forms import press, words

LIMITS = {"lower": "4", "upper": "6", "measured_in": "V"}
CASES = [
    ("fixed", {}, "zero-failures"),
    ("fixed", {"retests": "1", "fresh_units": "on", "test_multiple": "2", "life": "lambda"}, "zero-failures"),
    ("fixed", {"good": "0.99", "producer_risk": "10%"}, "allowed-failures"),
    ("sequential", {}, "sequential"),
    ("variables", LIMITS, "variables"),
    ("variables", {"lower": "0", "samples": "", "good": "0.999", "producer_risk": "10%"}, "variables"),
    ("limits", {**LIMITS, "failures": "1"}, "allowed-failures"),
    ("sequential-limits", LIMITS, "sequential"),
    ("life", {"acceleration": "3"}, "life"),
    ("life", {"units": ""}, "life"),
    ("mtbf", {"failures": "2"}, "mtbf"),
    ("mtbf", {"arrhenius": "0.7 55 125"}, "mtbf"),
    ("fixed", {"trials": "60", "lots": "3"}, "zero-failures"),
    ("fixed", {"lots": "3", "retests": "1"}, "zero-failures"),
    ("size", {}, "allowed-failures"),
    ("size-limits", {**LIMITS, "failures": ""}, "zero-failures"),
    ("size-life", {"arrhenius": "0.7 55 125"}, "zero-failures"),
    ("ageing", {}, "zero-failures"),
    ("two-stage", {}, "two-stage"),
    ("two-stage-limits", LIMITS, "two-stage"),
    ("variables", {**LIMITS, "law": "lognormal", "lots": "3"}, "variables"),
]


def start(browser, plan, **typed):
    return press(browser, browser.get(f"/planner?plan={plan}"), "Start the campaign", name="new", objects="x", **typed)


@pytest.mark.parametrize("plan", FORMS)
def test_each_kind_opens_with_an_answer(browser, plan):
    page = browser.get(f"/planner?plan={plan}").text
    assert 'class="answer"' in page and ("Start the campaign" in page) == (plan not in ("lot", "prior", "spares"))


@pytest.mark.parametrize(("plan", "typed", "kind"), CASES)
def test_a_plan_starts_its_campaign_and_amending_shows_all_of_it(pumps, browser, plan, typed, kind):
    assert "Created new." in start(browser, plan, **typed).text
    assert campaign.status(pumps, "new").requirement.kind == kind
    assert "would change nothing" in press(browser, browser.get("/planner?amend=new"), "Amend the requirement").text


@pytest.mark.parametrize("level", [{"confidence": "95%"}, {"confidence": "", "risk": "0,05"}])
def test_a_confidence_or_a_risk(pumps, browser, level):
    assert "Run 59 trials" in press(browser, browser.get("/planner"), "Calculate", **level).text  # ln 0.05 / ln 0.95
    start(browser, "fixed", **level)
    assert campaign.status(pumps, "new").remaining == 59


@pytest.mark.parametrize(
    ("plan", "typed", "refusal"),
    [
        ("fixed", {"risk": "5%"}, "not both"),
        ("fixed", {"reliability": " "}, "Fill in “Required reliability”."),
        ("limits", {}, "Give “Lower limit”, “Upper limit” or both."),
        ("life", {"mission": ""}, "Fill in “Length of a mission”."),
        ("sequential", {"good": ""}, "Fill in “Reliability of a good design”."),
        ("mtbf", {"measured_in": ""}, "Give “Unit”."),
    ],
)
def test_an_incomplete_plan_starts_nothing(pumps, browser, plan, typed, refusal):
    assert refusal in words(start(browser, plan, **typed))
    assert [status.name for status in campaign.list_campaigns(pumps)] == ["c"]


def test_the_released_fields_still_start_a_campaign(pumps, browser):
    browser.post("/planner/campaign", name="new", reliability="0.8", risk="0.2", objects="a\nb", customer="Utility")
    made = campaign.status(pumps, "new")
    assert (made.risk, made.remaining, made.particulars.customer) == (Decimal("0.2"), 16, "Utility")


def test_the_requirement_can_change_kind_until_the_first_trial(pumps, browser):
    page = browser.get("/planner?amend=c&plan=mtbf")
    assert "now an MTBF of at least 500 h" in press(browser, page, "Amend the requirement", mtbf="500").text
    campaign.log_trials(pumps, "c", "pump", "pass", duration=5)
    assert "requirement cannot be changed" in press(browser, page, "Amend the requirement", mtbf="5").text
    assert campaign.status(pumps, "c").requirement.mtbf == 500
