"""From the planner to the certificate in a browser, with no object named."""

import re

import campaign
from tests.cli.test_cli_simple_path import OF_MANY_OBJECTS
from tests.web.page_forms import press, words


def test_each_page_leads_to_the_next(pumps, browser):
    planner = browser.get("/planner")
    choice = re.search(r'name="choose" value="(.*?)"\s+aria-label="Choose the plan of 77 trials"', planner.text)[1]
    planner = press(browser, planner, "Choose", choose=choice)
    assert "Run 77 trials; accept if at most 1 fails" in words(planner)
    overview = press(browser, planner, "Start the campaign", name="fans")
    assert campaign.status(pumps, "fans").requirement.failures == 1
    bench = press(browser, overview, "Record results")
    assert "Review and certify" not in words(bench)
    bench = press(browser, bench, "Record the batch", passes="76", failures="1")
    certificates = browser.get(re.search(r'href="([^"]*)">Review and certify', bench.text)[1])
    assert "at least 95% at 90% confidence" in words(certificates) and "Nobody has authorised" in words(certificates)
    issued = press(browser, certificates, "Issue a certificate", by="Quality lead")
    assert "Nobody has authorised" not in words(issued) and "<iframe" in issued.text
    others = [
        browser.get(f"/campaigns/fans{page}") for page in ("", "/history", "/history?show=failures", "/requirement")
    ]
    assert OF_MANY_OBJECTS.findall(" ".join(map(words, [overview, bench, certificates, issued, *others]))) == []


def test_a_date_with_no_time_is_not_given_to_the_browser_as_a_time(pumps, browser):
    campaign.log_trials(pumps, "c", "pump", "pass", at="2025-12-03")
    assert "<time>2025-12-03</time>" in browser.get("/campaigns/c/history").text
