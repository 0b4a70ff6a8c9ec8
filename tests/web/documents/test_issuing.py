"""Particulars, approving and certifying."""

import pytest

import campaign
from tests.web.page_forms import press, words

PLAN, CERTIFICATES, SAVE = "/campaigns/c/requirement", "/campaigns/c/certificates", "Save the particulars"


def test_a_stale_page_keeps_what_another_has_changed(pumps, browser):
    stale = browser.get(PLAN)
    campaign.amend_campaign(pumps, "c", particulars=campaign.Particulars(customer="Newer"))
    press(browser, stale, SAVE, equipment="Rig 2", configuration="Revision B")
    expected = campaign.Particulars(customer="Newer", equipment="Rig 2", configuration="Revision B")
    assert campaign.status(pumps, "c").particulars == expected


@pytest.mark.parametrize("name", ["c", "both"])
def test_a_stale_edit_of_the_same_field_is_refused_until_it_was_seen(pumps, browser, name):
    campaign.create_programme(pumps, "both", campaigns=["c"])
    stale = browser.get(f"/campaigns/{name}/requirement")
    campaign.amend_campaign(pumps, "c", particulars=campaign.Particulars(customer="Newer", system="Pump"))
    refused = press(browser, stale, SAVE, customer="Mine")
    assert refused.status_code == 409 and "it is now 'Newer'" in words(refused)
    assert campaign.status(pumps, "c").particulars.customer == "Newer"
    press(browser, refused, SAVE)
    assert campaign.status(pumps, "c").particulars == campaign.Particulars(customer="Mine", system="Pump")


def test_a_text_that_the_page_shows_differently_is_neither_stale_nor_rewritten(pumps, browser):
    odd = "Rig\t2\n\u202eB"
    campaign.amend_campaign(pumps, "c", particulars=campaign.Particulars(equipment=odd, customer=odd))
    press(browser, browser.get(PLAN), SAVE, customer="")
    assert campaign.status(pumps, "c").particulars == campaign.Particulars(equipment=odd)


def test_particulars_that_differ_within_a_programme_stay_unless_typed(pumps, browser):
    campaign.create_campaign(pumps, "d", 0.9, 0.1, particulars=campaign.Particulars(customer="Other"))
    campaign.create_programme(pumps, "both", campaigns=["c", "d"])
    for typed, customers in [({"system": "Pump"}, [None, "Other"]), ({"customer": "One"}, ["One", "One"])]:
        press(browser, browser.get("/campaigns/both/requirement"), SAVE, **typed)
        assert [campaign.status(pumps, name).particulars.customer for name in "cd"] == customers


def test_the_preview_warns_and_issues_nothing(accepted, browser):
    campaign.void_trials(accepted, "c", campaign.log_trials(accepted, "c", "pump", "fail").last_trial, reason="Slip")
    campaign.amend_campaign(accepted, "c", particulars=campaign.Particulars(system="Pump", laboratory="Lab"))
    page = browser.get(CERTIFICATES)
    assert "not a certificate" in words(page) and "Not stated: customer, specification," in words(page)
    assert campaign.history(accepted, "c").certificates == ()
    press(browser, page, "Issue a certificate", by="Quality lead")
    (qualification,) = campaign.reprint(accepted, "c").qualifications
    assert qualification.text in words(page)


def test_the_preview_gives_the_configuration_that_was_tested(pumps, browser):
    campaign.amend_campaign(pumps, "c", particulars=campaign.Particulars(configuration="Rev A"))
    campaign.record_fix(pumps, "c", "pump", action="New seal", revision="Rev B")
    assert "Rev A at the start; after the fix, pump Rev B" in words(browser.get(CERTIFICATES))


def test_no_certificate_is_offered_before_acceptance(browser):
    page = words(browser.get(CERTIFICATES))
    assert "Not ready to certify" in page and "Issue a certificate" not in page


def test_nobody_signs_what_they_have_not_seen(accepted, browser):
    plan, preview = browser.get(PLAN), browser.get(CERTIFICATES)
    campaign.remove_object(accepted, "c", "valve", reason="Redesigned")
    assert press(browser, plan, "Approve the plan", by="Quality lead").status_code == 409
    refused = press(browser, preview, "Issue a certificate", by="Quality lead")
    assert refused.status_code == 409 and "does not cover 'valve'" in words(refused)
    history = campaign.history(accepted, "c")
    assert history.approvals == history.certificates == ()
    assert "Issued certificate" in press(browser, refused, "Issue a certificate").text


@pytest.mark.parametrize(
    ("address", "button", "record"),
    [(PLAN, "Approve the plan", "approvals"), (CERTIFICATES, "Issue a certificate", "certificates")],
)
def test_the_password_is_asked_again(accepted, browser, address, button, record):
    campaign.add_user(accepted, "lead", "long enough", role="approver")
    browser.log_in("lead")
    refused = press(browser, browser.get(address), button, by="Quality lead", password="not the one")
    assert "password is wrong" in refused.text and "not the one" not in refused.text
    press(browser, refused, button, by="Somebody else", password="long enough")
    assert [item.by for item in getattr(campaign.history(accepted, "c"), record)] == ["lead"]


def test_the_overview_says_that_a_certificate_is_out_of_date(accepted, browser):
    campaign.certify(accepted, "c", by="Quality lead")
    assert "is out of date" not in words(browser.get("/campaigns/c"))
    campaign.log_trials(accepted, "c", "pump", "fail")
    assert "is out of date" in words(browser.get("/campaigns/c"))
