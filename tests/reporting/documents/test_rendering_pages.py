"""How many printed pages a document takes, and that it says each thing once."""

from pathlib import Path

import pytest

import campaign
from campaign.reporting.documents import pdf
from campaign.rules.fields.particulars import PARTICULARS
from tests.support import text_of

STATED = campaign.Particulars(**{name: f"An invented {name}, of about the usual length" for name in PARTICULARS})
IDS = [f"R{number}" for number in range(1, 7)]


def page_of_each_title(document, size):
    if not pdf.available():
        pytest.skip("PDF is not installed")
    from weasyprint import CSS, HTML

    pages = HTML(string=document.decode()).render(stylesheets=[CSS(string=f"@page {{ size: {size} }}")]).pages
    return {title: number for number, page in enumerate(pages, 1) for _, title, *_ in page.bookmarks}


@pytest.fixture
def lab(store):
    campaign.change_letterhead(store, name="Invented laboratory", address="Street 1\nTown\nCountry")
    return store


@pytest.fixture
def programme(lab):
    Path("list.csv").write_text("id,reliability,confidence\n" + "".join(f"{label},50%,80%\n" for label in IDS))
    campaign.create_programme(lab, "p", "list.csv", particulars=STATED)
    for label in IDS:
        campaign.log_trials(lab, f"p/{label}", "pass", count=3)
    return campaign.certify(lab, "p", by="Quality lead").document


@pytest.mark.parametrize("size", ["A4", "letter"])
def test_a_clean_campaign_reaches_its_record_on_page_two(lab, size):
    campaign.create_campaign(lab, "c", 0.9, 0.1, particulars=STATED)
    campaign.approve(lab, "c", by="Quality lead")
    campaign.log_trials(lab, "c", "pass", count=22)
    pages = page_of_each_title(campaign.certify(lab, "c", by="Quality lead").document, size)
    assert pages["The record"] == 2 and not pages.keys() & {"Failures and fixes", "Voids, waivers and removals"}


@pytest.mark.parametrize("size", ["A4", "letter"])
def test_a_programme_has_a_short_summary_and_half_a_page_for_each_requirement(programme, size):
    pages = page_of_each_title(programme, size)
    assert pages["How to check this certificate"] <= 2 and pages["The record"] - pages["R1"] <= len(IDS) / 2


def test_a_programme_makes_its_shared_statements_once(programme):
    text = text_of(programme)
    assert [text.count(said) for said in ("are independent of", "R = β", STATED.customer, STATED.equipment)] == [1] * 4
