"""What the server makes of a bench's results."""

import io
from datetime import UTC, datetime, timedelta

import pytest

import campaign
from campaign.basics import times
from campaign.store.trials import trial_rows
from tests.web.page_forms import press, words

BENCH = "/campaigns/k/bench/pump"
LIMITS = {"lower": 5}
LIFE = {"mission": 10, "shape": 2, "measured_in": "h"}


@pytest.fixture
def start(store):
    return lambda **options: campaign.create_campaign(store, "k", 0.9, 0.1, objects=["pump"], **options)


@pytest.fixture
def send(browser):
    return lambda **fields: browser.post(f"{BENCH}/results", **{"id": "a", "series": 1, **fields}).json


def reckoned(**offset):
    return int((datetime.now(UTC) + timedelta(**offset)).timestamp() * 10**6)


@pytest.mark.parametrize(
    ("options", "fields", "note"),
    [
        (LIMITS, {"outcome": "fail", "value": "4..1", "note": "Leak"}, "Leak; Value as typed: 4..1"),
        (LIMITS, {"value": "4.1", "duration": "-3"}, "Duration as typed: -3"),
        (LIFE, {"outcome": "fail", "duration": "1,200"}, "Duration as typed: 1,200"),
        (LIFE, {"form": "batch", "passes": 9, "failures": 1}, "Passes as typed: 9"),
        ({}, {"form": "batch", "passes": "9.5", "failures": 1}, "Passes as typed: 9.5"),
        ({}, {"outcome": "fail", "series": 3}, None),
    ],
)
def test_no_slip_costs_a_failure(store, start, send, options, fields, note):
    start(**options)
    assert [send(**fields)["stored"]["failure"] for _ in range(2)] == [1, 1]
    assert [(row.outcome, row.note) for row in campaign.history(store, "k").trials] == [("fail", note)]


@pytest.mark.parametrize(
    ("options", "fields", "reason"),
    [
        (LIMITS, {}, "a pass needs its value. Give “Value”"),
        (LIFE, {"outcome": "pass", "duration": "long"}, "must be a number"),
        ({}, {"form": "batch"}, "The batch is empty"),
        ({}, {"outcome": "pass", "series": 2}, "no series 2"),
        ({}, {"outcome": "pass", "uid": "of another database"}, "another campaign named 'k'"),
    ],
)
def test_a_doubtful_pass_is_refused(store, start, send, options, fields, reason):
    start(**options)
    assert reason in send(**fields)["refused"]
    assert campaign.status(store, "k").trials == 0


def test_an_unavailable_database_is_no_refusal(start, send, monkeypatch):
    def unavailable(*_arguments, **_options):
        raise campaign.StoreError("The database is locked.")

    start()
    monkeypatch.setattr("campaign.service.trials.benches.log_trials", unavailable)
    assert list(send(outcome="fail")) == ["unavailable"]


def test_a_failure_that_waited_goes_ahead_of_later_passes(store, start, send):
    start()
    campaign.log_trials(store, "k", "pump", "pass", count=22)
    send(outcome="fail", at=reckoned(minutes=-5))
    assert campaign.history(store, "k").failures[0].position == 1


@pytest.mark.parametrize("days", [-4000, 4000])
def test_a_wild_time_neither_moves_nor_doubles_a_result(store, start, send, days):
    start()
    campaign.record_fix(store, "k", "pump", action="New seal", at=datetime.now(UTC) + timedelta(hours=2))
    result = {"outcome": "fail", "series": 2, "at": reckoned(days=days)}
    send(**result)
    campaign.log_trials(store, "k", "pump", "pass", at=datetime.now(UTC) + timedelta(hours=3))
    assert send(**result)["stored"]["failure"] == 1
    history = campaign.history(store, "k")
    assert [(item.series, item.at) for item in history.failures] == [(2, history.series[0].fix.at)]


def test_the_state_is_rendered_only_after_a_write(store, start, browser):
    start()
    address = f"{BENCH}/state?series=1&entry={browser.get(f'{BENCH}/state').json['entry']}"
    assert browser.get(address).json["html"] is None
    campaign.log_trials(store, "k", "pump", "fail")
    assert "Stop" in browser.get(address).json["html"]
    campaign.remove_object(store, "k", "pump", reason="Not fitted")
    assert "was removed" in browser.get(address).json["refused"]


@pytest.mark.parametrize(("options", "finds_the_oldest"), [({}, False), ({"fresh_units": True}, True)])
def test_the_search_for_a_serial_is_bounded(store, start, browser, monkeypatch, options, finds_the_oldest):
    def warning(serial):
        return browser.get(f"{BENCH}/serial?serial={serial}").json["warning"]

    monkeypatch.setattr(trial_rows, "LATEST_ROWS", 3)
    start(**options)
    campaign.log_trials(store, "k", "pump", "pass", serial="old")
    campaign.log_trials(store, "k", "pump", "fail", serial="007")
    campaign.record_fix(store, "k", "pump", action="New seal")
    campaign.log_trials(store, "k", "pump", "pass", serial="7")
    campaign.void_trials(
        store, "k", campaign.log_trials(store, "k", "pump", "pass", serial="x").last_trial, reason="Slip"
    )
    assert warning("07") == "'07' was already tested: it failed trial 2, in series 1."
    assert (warning("x"), bool(warning("old"))) == (None, finds_the_oldest)


@pytest.mark.parametrize("address", ["/campaigns/k/attachments/1", "/api/v1/campaigns/k/attachments/1"])
def test_an_attachment_is_only_ever_a_download(store, start, send, browser, address):
    start()
    send(outcome="fail")
    page = b"<script>alert(1)</script>"
    browser.post(f"{BENCH}/observations", failure_id="a", photograph=(io.BytesIO(page), "a.html"))
    response = browser.get(address)
    assert (response.data, response.content_type) == (page, "application/octet-stream")
    assert response.headers["Content-Disposition"] == "attachment; filename=a.html"
    assert response.headers["X-Content-Type-Options"] == "nosniff"
    assert "sandbox" in response.headers["Content-Security-Policy"]
    campaign.attach(store, "k", 1, b"x", file_name='a"\r\nSet-Cookie: b')
    assert "Set-Cookie" not in browser.get(address[:-1] + "2").headers


def test_a_result_brings_its_lot_and_a_failure_needs_none(store, start, send):
    start(lots=2)
    send(id="a", outcome="pass", lot="A7")
    send(id="b", outcome="fail")
    assert [(row.outcome, row.lot) for row in campaign.history(store, "k").trials] == [("pass", "A7"), ("fail", None)]


def test_an_entry_for_all_units_is_stored_once_and_undone_whole(store, start, send, browser):
    start(**LIFE)
    for serial in "AB":
        campaign.log_trials(store, "k", "pass", serial=serial, duration=1)
    answers = [send(outcome="pass", running="yes", newest_unit=2, duration="2 h", at=reckoned()) for _ in range(2)]
    assert [answer["stored"]["message"] for answer in answers] == ["Recorded 2 h for A and B."] * 2
    assert [unit.time for unit in campaign.status(store, "k", units=True).units] == [2, 2]
    assert "trials 3 to 4" in browser.post(f"{BENCH}/undone", undone_id="a", at=reckoned()).json["stored"]["message"]
    assert [unit.time for unit in campaign.status(store, "k", units=True).units] == [1, 1]


def test_an_old_table_gives_no_time_to_a_unit_that_came_since(store, start, send):
    start(**LIFE)
    campaign.log_trials(store, "k", "pass", serial="A", duration=1)
    campaign.log_trials(store, "k", "pass", serial="B", duration=1)
    assert "'B' was not in the table" in send(outcome="pass", running="yes", newest_unit=1, duration=2)["refused"]


@pytest.mark.parametrize(("outcome", "is_undone"), [("pass", True), ("fail", False)])
def test_a_late_undo_is_believed_only_for_a_pass(store, start, send, browser, monkeypatch, outcome, is_undone):
    start()
    send(outcome=outcome, at=reckoned())
    later = times.now() + 600 * times.SECOND
    monkeypatch.setattr(times, "now", lambda: later)
    assert ("stored" in browser.post(f"{BENCH}/undone", undone_id="a", at=reckoned(seconds=5)).json) == is_undone
    assert campaign.status(store, "k").trials == (not is_undone)


def test_an_operator_cannot_undo_the_entry_of_another(store, start, browser):
    start()
    campaign.log_trials(store, "k", "fail")
    campaign.add_user(store, "bench-3", "long enough", role="operator")
    browser.log_in("bench-3")
    assert "only your own" in browser.post(f"{BENCH}/undone", trial=1).json["refused"]


def test_with_no_script_a_far_value_is_asked_about_and_can_be_undone(store, start, browser):
    start(lower="1.2", upper="1.8")
    asked = browser.post(BENCH, value="155", series=1)
    assert "The value 155 is far" in words(asked) and campaign.status(store, "k").trials == 0
    page = press(browser, asked, "Yes, store it", anyway="yes")
    assert 'class="notice failure"' in page.text and campaign.status(store, "k").failures == 1
    assert "Undid trial 1" in words(press(browser, page, "Undo"))
