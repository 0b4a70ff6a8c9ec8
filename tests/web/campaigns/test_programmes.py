"""Programmes and the demo, with no scripts."""

import io
import re

import campaign
from campaign.web.app import create_app
from tests.web.conftest import Browser
from tests.web.page_forms import press, words


def preview(browser, content):
    return press(browser, browser.get("/new-programme"), "Preview", name="p", file=(io.BytesIO(content), "list.csv"))


def test_the_example_is_previewed_and_then_created(pumps, browser):
    page = preview(browser, browser.get("/static/requirements.csv").data)
    assert "4 requirements in list.csv" in words(page) and campaign.list_programmes(pumps) == ()
    press(browser, page, "Create the programme", customer="Utility", campaigns="c")
    made = [item.status for item in campaign.programme_status(pumps, "p").requirements]
    assert [item.requirement.kind for item in made] == ["zero-failures", "variables", "life", "mtbf", "zero-failures"]
    assert [item.particulars.customer for item in made] == [*["Utility"] * 4, None]


def test_a_doubt_is_a_question(pumps, browser):
    content = b"id,reliability,confidence,Zeta\nR1,0.9,0.9,400\n"
    asked = preview(browser, content)
    assert "holds numbers" in words(asked) and "Create the programme" not in asked.text
    field = "answer_" + asked.text.partition('name="answer_')[2].partition('"')[0]
    answered = press(browser, asked, "Preview", **{field: "0"})
    another = press(browser, answered, "Preview", file=(io.BytesIO(content), "list.csv"))
    assert "Create the programme" not in another.text
    lower = re.search(r'value="(\d+)">Lower limit<', asked.text)[1]
    mapped = press(browser, asked, "Preview", **{field: lower})
    press(browser, mapped, "Create the programme")
    assert campaign.status(pumps, "p/R1").requirement.lower == 400
    assert "Created q" in press(browser, answered, "Create the programme", name="q").text


def test_a_bad_row_is_named(browser):
    page = preview(browser, b"id,reliability,confidence\nR1,0.9,0.9\nR2,,0.9\n")
    assert page.status_code == 400 and "list.csv, line 3" in words(page)


def test_existing_campaigns_are_approved_and_certified_together(accepted, browser):
    press(browser, browser.get("/new-programme"), "Create the programme", name="p", campaigns="c")
    press(browser, browser.get("/campaigns/p/requirement"), "Approve the plan", by="Quality lead")
    press(browser, browser.get("/campaigns/p/certificates"), "Issue a certificate", by="Quality lead")
    assert campaign.status(accepted, "c").approval.programme == "p"
    assert campaign.verify(campaign.reprint(accepted, "p").document, accepted).current
    assert "/campaigns/p/approved-plan" in browser.get("/campaigns/c/requirement").text


def test_a_programmes_own_qualification_is_shown_and_never_signed_unseen(store, tmp_path):
    (file := tmp_path / "list.csv").write_text("id,reliability,risk\nLATCH,0.5,0.2\nSEAL,0.5,0.2\n")
    campaign.create_programme(store, "p", file)
    campaign.log_trials(store, "p/SEAL", "sample", "pass", count=3)
    campaign.create_programme(store, "part", campaigns=["p/SEAL"])
    browser, remark = Browser(create_app(store)), "from 'p', but leaves out LATCH"
    stale = browser.get("/campaigns/part/certificates")
    assert remark not in words(stale) + words(browser.get("/programmes/part"))
    campaign.log_trials(store, "p/LATCH", "sample", "fail")
    refused = press(browser, stale, "Issue a certificate", by="Quality lead")
    assert "The record has changed" in words(refused) and remark in words(refused)
    assert remark in words(browser.get("/programmes/part"))
    assert "Issued certificate" in words(press(browser, refused, "Issue a certificate", by="Quality lead"))


def test_the_matrix_says_what_a_variables_bound_assumes(pumps, browser):
    press(browser, preview(browser, browser.get("/static/requirements.csv").data), "Create the programme")
    campaign.create_programme(pumps, "counted", campaigns=["c"])
    assert "normal law" in words(browser.get("/programmes/p"))
    assert "normal law" not in words(browser.get("/programmes/counted"))


def test_members_do_not_swamp_the_index_and_trouble_leads_the_matrix(pumps, browser, tmp_path):
    (file := tmp_path / "list.csv").write_text("id,reliability,risk\n" + "".join(f"R{n},0.9,0.1\n" for n in range(25)))
    campaign.create_programme(pumps, "p", file)
    campaign.log_trials(pumps, "p/R24", "sample", "fail")
    index = words(browser.get("/"))
    assert "p Needs a fix Programme 25 requirements" in index and "p/R" not in index
    assert "p/R24 Needs a fix" in words(browser.get("/?q=r24"))
    matrix = words(browser.get("/campaigns/p", follow_redirects=True))
    assert "Shown R24 Needs a fix" in matrix and "Page 1 of 2" in matrix


def test_only_an_empty_database_takes_the_demo(store):
    browser = Browser(create_app(store))
    page = press(browser, browser.get("/"), "Add the demo")
    assert words(page).count("Invented data") == 2 and "Add the demo" not in page.text
    assert all(status.particulars.invented for status in campaign.list_campaigns(store))
    assert browser.post("/demo").status_code == 409
