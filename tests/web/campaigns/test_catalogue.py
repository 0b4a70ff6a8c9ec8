"""The list of a laboratory's work."""

import re

import campaign
from tests.web.page_forms import press, words


def test_overdue_work_comes_first_and_certified_is_a_state(accepted, browser):
    campaign.certify(accepted, "c", by="Quality lead")
    for name in ("late", "failed", "member"):
        campaign.create_campaign(accepted, name, 0.9, 0.1)
    campaign.log_trials(accepted, "failed", "fail")
    campaign.create_programme(accepted, "p", campaigns=["member"])
    page = press(browser, browser.get("/campaigns/late"), "Save", owner="Rig team", due="2020-01-31")
    assert "Owner Rig team Due 2020-01-31 Overdue" in words(page)

    def names(query=""):
        return re.findall(r'<td class="name">\s*<a [^>]*>([^<]*)', browser.get(f"/{query}").text)

    assert names() == ["late", "failed", "p", "c"]
    assert (names("?state=certified"), names("?state=accepted"), names("?q=rig")) == (["c"], [], ["late"])
    campaign.assign(accepted, "member", due="2020-01-31")
    assert set(names()[:2]) == {"late", "member"}


def test_a_programmes_bad_date_is_refused_on_its_own_page(pumps, browser):
    campaign.create_programme(pumps, "p", campaigns=["c"])
    page = press(browser, browser.get("/programmes/p"), "Save", owner="Rig team", due="soon")
    assert page.status_code == 400 and "Requirements" in words(page) and 'value="Rig team"' in page.text
