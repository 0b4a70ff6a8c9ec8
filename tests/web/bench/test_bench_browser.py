"""The bench in a real browser, while the network, the server and the clock misbehave."""

import io
import json
import subprocess
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

import pytest
from PIL import Image
from playwright.sync_api import expect

import campaign
from tests.support import COMMAND


class Lab:
    """A real server that can be killed and started again on its port, and browsers at its bench."""

    def __init__(self, target, chromium):
        self.target, self.chromium, self.port, self.errors = target, chromium, 0, []

    def start(self):
        command = [*COMMAND, "--db", self.target, "serve", "--port", str(self.port), "--json"]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE)
        self.url = json.loads(self.process.stdout.readline())["url"]
        self.port = urlsplit(self.url).port

    def kill(self):
        with self.process:
            self.process.kill()

    def bench(self, name="c", context=None, **options):
        page = (context or self.chromium.new_context(**options)).new_page()
        page.on("pageerror", self.errors.append)
        page.goto(f"{self.url}campaigns/{name}/bench/pump")
        return page


@pytest.fixture
def lab(pumps, target, chromium):
    made = Lab(target, chromium)
    made.start()
    yield made
    made.kill()
    assert made.errors == []


def press(page, name, **typed):
    for label, text in typed.items():
        page.locator("#trial").get_by_label(label).fill(text)
    page.get_by_role("button", name=name, exact=True).click()


def stored(store, name="c"):
    return [(row.serial, row.outcome, row.series) for row in campaign.history(store, name).trials]


def says(page, part, text):
    expect(page.locator(part)).to_contain_text(text)


def all_is_sent(page):
    expect(page.locator("#unsent")).to_be_empty()


def test_the_network_is_cut_and_two_tabs_keep_their_results(lab, pumps):
    page = lab.bench()
    tab = lab.bench(context=page.context)
    page.context.set_offline(True)
    # This tab reckons the time ahead of the other, which must not put the failure before its pass.
    tab.evaluate("() => { const now = performance.now.bind(performance); performance.now = () => now() + 3000 }")
    press(page, "Pass", Serial="A")
    says(tab, "#unsent", "Pass · A")
    press(tab, "Pass", Serial="B")
    press(page, "Fail", Serial="C")
    photograph = io.BytesIO()
    Image.new("RGB", (900, 900)).save(photograph, "BMP")  # over the limit of an ordinary form
    page.get_by_label("What was seen").fill("Leak at the seal")
    page.get_by_label("Photograph").set_input_files(
        {"name": "Насос №3.bmp", "mimeType": "image/bmp", "buffer": photograph.getvalue()}
    )
    press(page, "Add to the failure")
    says(tab, "#unsent", "Not sent yet: 5")
    page.close()
    assert stored(pumps) == []

    tab.context.set_offline(False)
    with tab.expect_download() as download:
        tab.get_by_role("link", name="Насос №3.bmp").click()
    assert download.value.suggested_filename == "Насос №3.bmp"
    assert download.value.path().read_bytes() == photograph.getvalue()
    all_is_sent(tab)
    assert stored(pumps) == [("A", "pass", 1), ("B", "pass", 1), ("C", "fail", 1)]
    (failure,) = campaign.history(pumps, "c").failures
    assert (failure.position, failure.seen) == (3, "Leak at the seal")


def test_the_server_dies_before_its_answer_and_the_login_ends(lab, pumps):
    def log_in(name):
        page.get_by_label("Name").fill(name)
        page.get_by_label("Password").fill("long enough")
        with page.expect_navigation():  # until the bench's script has loaded
            press(page, "Log in")

    def store_and_die(route):
        route.fetch()
        lab.kill()
        route.abort()

    for name in ("day", "night"):
        campaign.add_user(pumps, name, "long enough", role="operator")
    page = lab.bench()
    # Before the login, since a route that is set while a page loads can miss that page's requests.
    page.route("**/results", store_and_die, times=1)
    log_in("day")
    press(page, "Fail", Serial="A")
    says(page, "#unsent", "Fail · A")
    press(page, "Fail", Serial="B")
    says(page, "#unsent", "Fail · B")
    assert stored(pumps) == [("A", "fail", 1)]

    campaign.change_user(pumps, "day", enabled=False)
    lab.start()
    page.locator("#unsent").get_by_role("link", name="Log in").click()
    says(page, "#unsent", "Not sent yet: 2")
    log_in("night")
    says(page, "#latest", "serial B")
    all_is_sent(page)
    assert stored(pumps) == [("A", "fail", 1), ("B", "fail", 1)]
    assert {row.operator for row in campaign.history(pumps, "c").trials} == {"day"}


def test_a_stale_csrf_token_is_renewed(lab, pumps):
    page = lab.bench()
    page.route("**/bench/token", lambda route: route.fulfill(json={"token": "stale"}), times=1)
    page.context.clear_cookies()
    press(page, "Fail", Serial="A")
    says(page, "#standing[role=alert]", "Stop")
    assert stored(pumps) == [("A", "fail", 1)]


def test_two_benches_on_one_object(lab, pumps):
    first, second = lab.bench(), lab.bench()
    press(first, "Fail", Serial="A")
    says(second, "#standing[role=alert]", "Stop")
    second.get_by_label("What was changed").fill("New shaft")
    first.get_by_label("What was changed").fill("New seal")
    first.get_by_label("New revision").fill("rev B")
    press(first, "Record the fix")
    says(first, "#standing", "Series 2 · rev B")
    says(second, "#standing", "A fix has closed series 1")

    press(second, "Pass", Serial="B")
    says(second, "#receipts", "it belongs to series 1")
    press(second, "Record the fix")
    says(second, "main", "The fix is for series 1")
    press(second, "Pass", Serial="C")
    says(first, "#standing", "21 to go")
    assert stored(pumps) == [("A", "fail", 1), ("B", "pass", 1), ("C", "pass", 2)]
    assert [item.fix and item.fix.action for item in campaign.history(pumps, "c", "pump").series] == ["New seal", None]


def test_a_wrong_clock_quick_keys_and_a_double_click(lab, pumps):
    campaign.log_trials(pumps, "c", "pump", "fail")
    campaign.record_fix(pumps, "c", "pump", action="New seal")
    page = lab.bench()
    for year, serial in ((2001, "A"), (2099, "B")):
        page.clock.set_system_time(datetime(year, 1, 1))
        page.reload()
        page.get_by_label("Serial").fill(serial)
        page.get_by_role("button", name="Pass").dblclick()
        says(page, "#latest", f"serial {serial}")
    page.keyboard.type("a\n")
    says(page, "#tested", "'a' was already tested: it passed trial 2")
    page.keyboard.type("C\n")
    page.keyboard.press("Alt+p")
    page.keyboard.press("Alt+f")
    says(page, "#standing[role=alert]", "Stop")
    assert stored(pumps)[1:] == [("A", "pass", 2), ("B", "pass", 2), ("C", "pass", 2), (None, "fail", 2)]
    history = campaign.history(pumps, "c")
    assert all(abs(datetime.now(UTC) - row.at) < timedelta(hours=1) for row in history.trials)
    assert history.failures[-1].position == 4 and b"dated before it" not in campaign.report(pumps, "c")


def test_a_refused_result_stays_until_it_is_corrected(lab, store):
    campaign.create_campaign(store, "v", 0.9, 0.1, objects=["pump"], lower=5, measured_in="bar")
    page = lab.bench("v", viewport={"width": 390, "height": 800})
    press(page, "Record", Serial="A", Value="6..1")
    says(page, "#unsent", "must be a number")
    press(page, "Record", Serial="B", Value="4,9")
    says(page, "#seen", "Describe trial 1")
    assert page.evaluate("document.documentElement.scrollWidth") == 390

    campaign.record_fix(store, "v", "pump", action="New seal")
    page.goto(lab.url)
    page.locator("#unsent").get_by_label("Value").fill("6.1")
    press(page, "Send again")
    says(page, "#receipts", "belongs to series 1")
    all_is_sent(page)
    assert stored(store, "v") == [("B", "fail", 1), ("A", "pass", 1)]


def test_a_browser_that_can_keep_nothing_sends_the_form(lab, pumps):
    context = lab.chromium.new_context()
    context.add_init_script("indexedDB.open = () => { throw new Error('Storage is off') }")
    page = lab.bench(context=context)
    press(page, "Fail", Serial="A")
    says(page, "#seen", "Describe trial 1")
    assert stored(pumps) == [("A", "fail", 1)]


def test_with_scripts_off_through_a_restart(lab, pumps):
    page = lab.bench(java_script_enabled=False)
    press(page, "Pass", Serial="A")
    says(page, "#standing", "21 to go")
    lab.kill()
    lab.start()
    press(page, "Fail", Serial="A", Duration="long")
    says(page, "#receipts", "'A' was already tested")
    page.get_by_label("What was seen").fill("Leak")
    page.get_by_label("Photograph").set_input_files({"name": "a.jpg", "mimeType": "image/jpeg", "buffer": b"a" * 2**21})
    press(page, "Add to the failure")
    says(page, "#receipts", "Added to trial 2: what was seen, a.jpg.")
    assert stored(pumps) == [("A", "pass", 1), ("A", "fail", 1)]
    assert campaign.history(pumps, "c").failures[0].note == "Duration as typed: long"


def test_a_daily_reading_of_a_rig_with_the_network_cut(lab, pumps):
    campaign.create_campaign(pumps, "rig", 0.9, 0.1, objects=["pump"], mission=1000, shape=2, measured_in="h")
    for serial in "ABC":
        campaign.log_trials(pumps, "rig", "pass", serial=serial, duration=24)
    page = lab.bench("rig")
    page.context.set_offline(True)
    everyone = page.get_by_label("All running units are now at")
    everyone.fill("480")
    everyone.press("Enter")
    says(page, "#question", "480 is far beyond")
    page.keyboard.press("Enter")  # as a scanner would
    expect(everyone).to_have_value("480")
    everyone.fill("48")
    everyone.press("Enter")
    says(page, "tr[data-serial=C]", "48, not sent yet")
    page.get_by_label("Now at, B").fill("50")
    page.get_by_role("button", name="B failed").dblclick()
    says(page, "#standing", "Failure")
    page.get_by_label("Now at, C").fill("5")

    page.context.set_offline(False)
    says(page, "#standing[role=alert]", "Stop")
    all_is_sent(page)
    units = campaign.status(pumps, "rig", units=True).units
    assert [(unit.serial, unit.time, unit.failed) for unit in units] == [("A", 48, 0), ("B", 50, 1), ("C", 48, 0)]
    assert campaign.status(pumps, "rig").failures == 1
    expect(page.get_by_label("Now at, C")).to_have_value("5")
    expect(page.get_by_label("Now at, C")).to_be_focused()
    press(page, "Pass", Duration="60")
    says(page, "#question", "no serial")


def test_on_a_phone_the_count_goes_on_and_an_undo_waits_with_the_network_cut(lab, pumps):
    page = lab.bench(viewport={"width": 375, "height": 667}, has_touch=True, is_mobile=True)
    page.context.set_offline(True)
    for serial, left in (("A", 21), ("B", 20)):
        press(page, "Pass", Serial=serial)
        says(page, "#standing .ahead", f"{left} to go")
    page.evaluate("scrollTo(0, 0)")  # Playwright scrolls while it waits for a resting button
    for part in ("button.passed", "#receipts", "#undo"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
    button, receipt = (page.locator(part).bounding_box() for part in ("button.passed", "#receipts .notice"))
    assert button["y"] + button["height"] <= receipt["y"]
    press(page, "Undo")
    says(page, "#standing .ahead", "21 to go")
    press(page, "Fail", Serial="C")
    expect(page.locator("#receipts .failure")).to_contain_text("Fail · C")
    press(page, "Undo")
    press(page, "Yes")
    says(page, "#unsent", "Undo of “Fail · C”")
    assert stored(pumps) == []

    page.context.set_offline(False)
    says(page, "#receipts", "Undid trial 3")
    all_is_sent(page)
    rows = campaign.history(pumps, "c").trials
    assert [(row.serial, row.outcome, row.voided) for row in rows] == [
        ("A", "pass", 0),
        ("B", "pass", 1),
        ("C", "fail", 1),
    ]


def test_the_bench_needs_nothing_that_came_with_safari_16(lab, pumps, chromium):
    context = chromium.new_context()
    context.add_init_script("delete AbortSignal.timeout; delete HTMLFormElement.prototype.requestSubmit")
    page = lab.bench(context=context)
    press(page, "Pass", Serial="A")
    says(page, ".count", "21 to go")
    page.keyboard.press("Alt+f")
    says(page, "#standing", "Stop")
    expect(page.locator("#old-browser")).to_be_hidden()
    assert stored(pumps) == [("A", "pass", 1), (None, "fail", 1)]


def test_an_older_browser_is_told_so_and_sends_plain_forms(lab, pumps, chromium):
    context = chromium.new_context()
    context.add_init_script("delete window.SubmitEvent; delete window.BroadcastChannel")
    page = lab.bench(context=context)
    expect(page.get_by_text("This browser is too old")).to_be_visible()
    with page.expect_navigation():
        press(page, "Fail", Serial="A")
    assert stored(pumps) == [("A", "fail", 1)]
    assert {error.message for error in lab.errors} == {"This browser is too old for the outbox."}
    page.close()
    lab.errors.clear()
