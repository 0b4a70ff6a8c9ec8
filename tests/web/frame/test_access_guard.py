"""Who gets past the guard, on a site that has one empty view for each role. Nothing here opens a socket."""

from types import SimpleNamespace

import pytest
from flask import Flask
from werkzeug.exceptions import BadRequest

from campaign import Role
from campaign.service.accounts.logins import Caller
from campaign.web.frame import access
from campaign.web.frame.context import Site

ROLES = ["viewer", "operator", "approver", "admin"]
PROXY = {"public_url": "https://lab.example"}


def account(role):
    return SimpleNamespace(name=role, role=Role(role))


def identify(store, token=None, login=None):
    return Caller(store.get(token or login), accounts_exist=bool(store))


@pytest.fixture
def client(monkeypatch):
    """Makes a client. An account's token and its login are its name."""

    def client(accounts=(), login=None, exposed=False, public_url=None):
        store = {item.name: item for item in accounts}
        monkeypatch.setattr(access.logins, "identify", identify)
        app = Flask(__name__)
        app.secret_key, app.testing = "for tests", True
        app.extensions["campaign"] = Site(store, exposed, public_url)
        app.before_request(access.guard)
        app.add_url_rule("/login", "login.page", access.needs(None)(lambda: ""))
        app.add_url_rule("/undeclared", "undeclared", lambda: "")
        for role in ROLES:
            for path in (f"/{role}", f"/api/{role}"):
                app.add_url_rule(path, path, access.needs(Role(role))(lambda: ""), methods=["GET", "POST"])
        made = app.test_client()
        if login:
            with made.session_transaction() as session:
                session["login"] = login.name
        return made

    return client


@pytest.mark.parametrize(
    ("role", "statuses"),
    [
        ("viewer", [200, 403, 403, 403]),
        ("operator", [200, 200, 403, 403]),
        ("approver", [200, 200, 200, 403]),
        ("admin", [200, 200, 200, 200]),
    ],
)
def test_a_role_covers_those_below_it(client, role, statuses):
    accounts, token = list(map(account, ROLES)), {"Authorization": f"Bearer {role}"}
    browser, rig = client(accounts, login=account(role)), client(accounts)
    assert [browser.post(f"/{needed}").status_code for needed in ROLES] == statuses
    assert [rig.post(f"/api/{needed}", headers=token).status_code for needed in ROLES] == statuses
    assert (browser.post("/api/viewer").status_code, rig.post("/viewer", headers=token).status_code) == (401, 401)
    assert browser.get("/no-such-page").status_code == 404


@pytest.mark.parametrize("site", [{"accounts": [account("viewer")]}, {"exposed": True}, PROXY])
def test_a_stranger_gets_only_the_login_and_static_files(client, site):
    stranger = client(**site)
    assert [stranger.get(path).location for path in ("/viewer", "/no-such-page?a=X")] == [
        "/login?next=/viewer",
        "/login?next=/no-such-page?a%3DX",
    ]
    assert [stranger.get(path).status_code for path in ("/login", "/static/missing.css")] == [200, 404]
    assert stranger.post("/viewer").status_code == 401
    for given in ("", "Bearer", "Bearer unknown", "Token viewer"):
        response = stranger.get("/api/viewer", headers={"Authorization": given})
        assert (response.status_code, response.headers["WWW-Authenticate"].strip()) == (401, "Bearer")


def test_a_local_site_with_no_accounts_is_open_but_for_a_view_with_no_role(client):
    assert client().post("/approver").status_code == 200
    with pytest.raises(KeyError):
        client().get("/undeclared")


@pytest.mark.parametrize(
    ("site", "headers", "status"),
    [
        ({}, {"Host": "LOCALHOST:8000", "Origin": "http://Localhost:8000"}, 200),
        ({}, {"Host": "[::1]:8000"}, 200),
        ({}, {"Host": "lab.example"}, 400),
        ({}, {"Host": "192.0.2.1"}, 400),
        ({}, {"Host": "not a name"}, 400),
        ({}, {"Origin": "http://lab.example"}, 403),
        ({}, {"Origin": ""}, 403),
        ({"exposed": True}, {"Host": "lab.example"}, 200),
        (PROXY, {"Host": "lab.example", "Origin": "https://lab.example"}, 200),
        (PROXY, {"Host": "lab.example", "Origin": "https://other.example"}, 403),
        (PROXY | {"exposed": True}, {"Host": "other.example"}, 400),
    ],
)
def test_which_hosts_and_origins_are_answered(client, site, headers, status):
    assert client(**site).get("/login", headers=headers).status_code == status


def test_a_host_that_cannot_be_parsed_is_refused(client):
    # The test client would stumble over it first.
    request = client().application.test_request_context("/login", environ_overrides={"HTTP_HOST": "[1:2]"})
    with request:
        with pytest.raises(BadRequest):
            access.guard()
        assert not access.may("viewer")


def test_which_names_are_this_machine():
    assert all(map(access.is_loopback, ["LocalHost", "127.0.0.1", "::1", "[::1]"]))
    assert not any(map(access.is_loopback, ["", "192.0.2.1", "localhost.example", "X127.0.0.1"]))
