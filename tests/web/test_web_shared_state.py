"""Logins, forms and the throttle are the database's. A second app stands for a restart, or for another server."""

import re
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from flask import flash, get_flashed_messages

import campaign
from campaign.basics import times
from campaign.service.accounts import logins, submissions
from campaign.store import tables
from campaign.store.engine.database import transaction
from campaign.web.app import create_app
from campaign.web.frame import forms

OBJECTS = "/campaigns/c/objects"


@pytest.fixture
def lead(pumps, browser):
    campaign.add_user(pumps, "lead", "long enough", role="approver")
    browser.log_in("lead")
    return browser


@pytest.fixture
def elsewhere(target):
    """Makes a client of another server, with the cookie that a browser has now."""
    with campaign.Store(target) as store:

        def elsewhere(browser):
            client = create_app(store).test_client()
            name = browser.client.application.config["SESSION_COOKIE_NAME"]
            client.set_cookie(name, browser.client.get_cookie(name).value)
            return client

        yield elsewhere


def filled_form(browser, **fields):
    token = re.search(r'name="csrf_token" value="([^"]+)"', browser.get("/campaigns/c").text)[1]
    return {"csrf_token": token, "nonce": "1", **fields}


def later(monkeypatch, seconds):
    then = times.now() + seconds * times.SECOND
    monkeypatch.setattr(times, "now", lambda: then)


def test_a_login_and_an_open_form_work_on_another_server_and_act_once(pumps, lead, elsewhere):
    form = filled_form(lead, objects="motor")
    answers = [client.post(OBJECTS, data=form) for client in (elsewhere(lead), lead.client, elsewhere(lead))]
    assert {(answer.status_code, answer.location) for answer in answers} == {(303, answers[0].location)}
    assert len(campaign.status(pumps, "c").objects) == 3


@pytest.mark.parametrize(
    "end",
    [
        lambda store, browser: browser.post("/logout"),
        lambda store, browser: browser.log_in("lead"),
        lambda store, browser: campaign.change_user(store, "lead", password="long enough"),
        lambda store, browser: [campaign.change_user(store, "lead", enabled=state) for state in (False, True)],
    ],
    ids=["logout", "new login", "password", "disabled for a while"],
)
def test_an_ended_login_is_ended_on_every_server(pumps, lead, elsewhere, end):
    copied = elsewhere(lead)
    assert copied.get("/").status_code == 200
    end(pumps, lead)
    assert copied.get("/").status_code == 302


@pytest.mark.parametrize(("hours", "status"), [(11, 200), (12, 302)])
def test_a_login_lasts_twelve_hours(lead, monkeypatch, hours, status):
    later(monkeypatch, hours * 3600)
    assert lead.get("/").status_code == status


def test_a_password_that_was_changed_while_it_was_checked_gives_no_login(pumps):
    campaign.add_user(pumps, "lead", "long enough")
    account = logins.try_password(pumps, "lead", "long enough", "here")
    campaign.change_user(pumps, "lead", password="another long one")
    with pytest.raises(campaign.ConflictError):
        logins.start_login(pumps, account)


def test_servers_share_the_throttle_until_it_expires(lead, elsewhere, monkeypatch):
    wrong = filled_form(lead, name="LEAD", password="wrong")
    clients = [lead.client, elsewhere(lead)] * 3
    assert [client.post("/login", data=wrong).status_code for client in clients] == [401] * 5 + [429]
    assert lead.log_in("lead").status_code == 429
    later(monkeypatch, 300)
    assert lead.log_in("lead").status_code == 303


def test_an_address_is_throttled_for_its_failures_alone(pumps, monkeypatch):
    monkeypatch.setattr(logins, "account_with_password", lambda store, name, password: password == "right")
    for number in range(30):
        assert logins.try_password(pumps, "lead", "right", "here")
        assert not logins.try_password(pumps, f"name {number}", "wrong", "here")
    with pytest.raises(logins.ThrottledError):
        logins.try_password(pumps, "lead", "right", "here")
    assert logins.try_password(pumps, "lead", "right", "there")


def test_the_database_holds_no_login_and_a_backup_none_of_the_state(pumps, lead):
    lead.post(OBJECTS, objects="motor")
    with lead.client.session_transaction() as session:
        login = session["login"]
    with transaction(pumps) as connection:
        state = [connection.execute(table.select()).all() for table in tables.WEB_STATE]
    assert all(state) and login not in repr(state)

    campaign.backup(pumps, "copy.db")
    assert [rows for rows in state if rows[0][0].encode() in Path("copy.db").read_bytes()] == []
    with campaign.Store("copy.db") as copy:
        assert campaign.check(copy).intact and logins.identify(copy, login=login) == logins.Caller(None, True)
        cookie_names = {create_app(store).config["SESSION_COOKIE_NAME"] for store in (pumps, copy, copy)}
    assert len(cookie_names) == 2


def test_a_database_that_cannot_be_written_is_still_served():
    with campaign.Store("full.db") as store:
        campaign.create_campaign(store, "c", 0.9, 0.1)
        with closing(sqlite3.connect("full.db")) as raw:
            raw.execute("CREATE TRIGGER no_room BEFORE INSERT ON cookie_keys BEGIN SELECT RAISE(ABORT, 'full'); END")
        assert create_app(store).test_client().get("/campaigns/c").status_code == 200


def test_a_repeated_form_gets_the_warnings_of_the_first(app):
    def act():
        flash("Take care.", "warning")
        return "Done.", "/"

    for action in (act, pytest.fail):
        with app.test_request_context(method="POST", data={"nonce": "1"}):
            forms.submit(action, pytest.fail)
            assert get_flashed_messages(with_categories=True) == [("warning", "Take care."), ("message", "Done.")]


def log_a_pass(store):
    return f"Trial {campaign.log_trials(store, 'c', 'pump', 'pass').last_trial}"


def test_twins_that_arrive_together_act_once(pumps):
    both_are_acting = threading.Barrier(2, timeout=60)

    def act(store):
        both_are_acting.wait()
        return log_a_pass(store)

    with ThreadPoolExecutor() as threads:
        answers = list(threads.map(lambda _: submissions.once(pumps, "form", act), range(2)))
    assert (answers, campaign.status(pumps, "c").trials) == (["Trial 1"] * 2, 1)


@pytest.mark.parametrize(("stored", "answer"), [(True, None), (False, "Trial 1")])
def test_a_form_acts_once_wherever_the_server_dies(pumps, monkeypatch, stored, answer):
    def dying(store):
        if stored:
            log_a_pass(store)
            raise SystemExit
        with transaction(store, write=True):
            raise SystemExit

    monkeypatch.setattr(submissions, "PATIENCE_SECONDS", 0)
    with pytest.raises(SystemExit):
        submissions.once(pumps, "form", dying)
    assert (submissions.once(pumps, "form", log_a_pass), campaign.status(pumps, "c").trials) == (answer, 1)


def test_a_refused_form_can_be_sent_again(pumps):
    with pytest.raises(campaign.NotFoundError):
        submissions.once(pumps, "form", lambda store: campaign.log_trials(store, "c", "motor", "pass"))
    assert submissions.once(pumps, "form", log_a_pass) == "Trial 1"
