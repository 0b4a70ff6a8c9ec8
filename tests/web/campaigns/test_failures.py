"""The page of a failure, and the list of all."""

import io

from PIL import Image

import campaign
from tests.web.page_forms import press, words

PAGE = "/campaigns/c/failures/1"


def test_a_failure_is_followed_up_from_its_page_to_its_fix(pumps, browser):
    campaign.log_trials(pumps, "c", "pump", "fail", serial="P-7", lot="L2", mode="Leak")
    Image.new("RGB", (900, 900)).save(photograph := io.BytesIO(), "BMP")  # over the limit of an ordinary form
    photograph.seek(0)
    typed = {"cause": "<b>Swollen</b> seal", "owner": "Design lead", "photograph": (photograph, "seal.bmp")}
    page = press(browser, browser.get(PAGE), "Add to the failure", **typed)
    assert "Added to trial 1: the cause, the owner, seal.bmp." in words(page)
    assert "Serial P-7 Lot L2 Mode Leak Cause so far <b>Swollen</b> seal" in words(page)
    assert 'src="data:image/jpeg' in page.text
    press(browser, page, "Record the fix", action="New seal")
    assert "Fixed on the same day" in words(browser.get(PAGE)) and "Fix New seal" in words(browser.get(PAGE))


def test_a_stale_page_does_not_take_back_what_another_person_set(pumps, browser):
    campaign.log_trials(pumps, "c", "pump", "fail", mode="Leak")
    stale = browser.get(PAGE)
    campaign.describe_failure(pumps, "c", 1, mode="Seal leak", owner="Design lead")
    press(browser, stale, "Add to the failure", seen="Drips")
    (failure,) = campaign.failures(pumps).failures
    assert (failure.mode, failure.owner) == ("Seal leak", "Design lead")


def test_the_list_its_chart_and_its_export_follow_the_search(pumps, browser):
    assert "There are no failures yet" in words(browser.get("/failures"))
    for name, mode in (("pump", "Seal leak"), ("valve", "Costs $5 <or> $6")):
        campaign.log_trials(pumps, "c", name, "fail", mode=mode)
    for address in ("/failures", "/failures/modes.svg", "/failures.csv"):
        assert "Seal leak" in browser.get(address).text
        found = browser.get(f"{address}?q=valve&state=open").text
        assert "Costs $5" in found and "Seal leak" not in found
    assert '<option value="Seal leak">' in browser.get("/campaigns/c/bench/valve").text
    assert [browser.get(f"/campaigns/c/failures/{trial}").status_code for trial in (3, 10**30)] == [404, 404]
