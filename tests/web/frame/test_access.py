import pytest

import campaign
from campaign.store import tables
from campaign.store.engine.database import transaction
from campaign.web.app import create_app

TRIAL = {"object": "pump", "outcome": "pass", "id": "1"}


def bearer(store, name):
    return {"Authorization": f"Bearer {campaign.create_token(store, name).token}"}


def test_an_operator_cannot_record_a_fix_through_a_file(pumps, browser, tmp_path):
    campaign.add_user(pumps, "bench-3", "long enough", role="operator")
    browser.log_in("bench-3")
    (file := tmp_path / "a.csv").write_text("object,outcome,fix\npump,fail,Rework\n")
    assert "only an engineer may do" in browser.post("/campaigns/c/import/confirm", file=file.open("rb")).text
    assert campaign.status(pumps, "c").trials == 0


@pytest.mark.parametrize(("role", "objects"), [("operator", 2), ("approver", 3)])
def test_only_an_approver_adds_objects_through_a_file(pumps, browser, tmp_path, role, objects):
    campaign.add_user(pumps, "someone", "long enough", role=role)
    browser.log_in("someone")
    (file := tmp_path / "a.csv").write_text("object,outcome\nmotor,pass\n")
    response = browser.post("/campaigns/c/import/confirm", file=file.open("rb"), add_objects="on")
    assert ("only an engineer may do" in response.text) == (role == "operator")
    assert len(campaign.status(pumps, "c").objects) == objects


def test_disabling_an_account_ends_its_login_and_refuses_a_new_one(pumps, browser):
    campaign.add_user(pumps, "lead", "long enough", role="approver")
    browser.log_in("lead")
    assert browser.get("/").status_code == 200
    campaign.change_user(pumps, "lead", enabled=False)
    assert browser.get("/").status_code == 302
    assert browser.post("/campaigns/c/bench/pump", outcome="pass").status_code == 401
    assert browser.log_in("lead").status_code == 401


def test_the_audit_trail_names_the_account_and_secrets_are_stored_hashed(app, pumps):
    campaign.add_user(pumps, "rig", "long enough", role="operator")
    headers = bearer(pumps, "rig")
    assert app.test_client().post("/api/v1/campaigns/c/trials", json=TRIAL, headers=headers).status_code == 201
    with transaction(pumps) as connection:
        assert [row.who for row in connection.execute(tables.audit.select()) if row.kind == "log"] == ["rig"]
        everything = repr([connection.execute(table.select()).all() for table in tables.metadata.sorted_tables])
    assert "long enough" not in everything and headers["Authorization"][-30:] not in everything


@pytest.mark.parametrize(
    "withdraw",
    [
        lambda store: campaign.revoke_token(store, campaign.list_users(store)[0].tokens[0]),
        lambda store: campaign.change_user(store, "rig", enabled=False),
    ],
)
def test_a_token_can_be_withdrawn(app, pumps, withdraw):
    campaign.add_user(pumps, "rig", "long enough")
    headers = bearer(pumps, "rig")
    assert app.test_client().get("/api/v1/campaigns", headers=headers).status_code == 200
    withdraw(pumps)
    assert app.test_client().get("/api/v1/campaigns", headers=headers).status_code == 401


def test_a_new_password_ends_a_login_and_a_cookie_does_not_open_the_api(pumps, browser):
    campaign.add_user(pumps, "lead", "long enough")
    assert browser.post("/login?next=//elsewhere.example", name="LEAD", password="long enough").location == "/"
    assert (browser.get("/").status_code, browser.get("/api/v1/campaigns").status_code) == (200, 401)
    campaign.change_user(pumps, "lead", password="another long one")
    assert browser.get("/").status_code == 302


def test_logins_are_throttled(pumps, browser):
    campaign.add_user(pumps, "lead", "long enough")
    assert [browser.log_in("lead", "wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    assert browser.log_in("lead").status_code == 429


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8000", "Origin": "http://127.0.0.1:8000"}, 201),
        ({"Host": "[::1]:8000"}, 201),
        ({"Host": "other.example"}, 400),
        ({"Host": "localhost.other.example"}, 400),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://localhost:9999"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_foreign_hosts_and_origins_are_refused(app, headers, status):
    assert app.test_client().post("/api/v1/campaigns/c/trials", json=TRIAL, headers=headers).status_code == status


def test_a_form_needs_its_csrf_token(app, pumps):
    assert app.test_client().post("/campaigns/c/bench/pump", data={"outcome": "pass"}).status_code == 400
    assert campaign.status(pumps, "c").trials == 0


def test_behind_a_proxy_only_the_public_name_is_added(pumps):
    campaign.add_user(pumps, "lead", "long enough")
    client = create_app(pumps, public_url="https://lab.example").test_client()
    response = client.get("/login", headers={"Host": "lab.example", "Origin": "https://lab.example"})
    assert response.status_code == 200 and "Secure" in response.headers["Set-Cookie"]
    assert client.get("/login", headers={"Host": "other.example"}).status_code == 400


def test_it_will_not_go_public_without_accounts(store):
    with pytest.raises(campaign.ConflictError, match="add_user"):
        campaign.serve(store, public_url="https://lab.example", port=0)


def test_it_will_not_listen_beyond_loopback_without_accounts(pumps, monkeypatch):
    monkeypatch.setattr("campaign.web.server.create_server", lambda *_, **__: pytest.fail("It would have listened."))
    with pytest.raises(campaign.ConflictError, match="add_user"):
        campaign.serve(pumps, host="0.0.0.0")


def test_the_user_commands(shell):
    assert "too short" in shell("user add lead", stdin="short\n", status=1).stderr
    shell("user add lead --role operator", stdin="long enough\n")
    made = shell.json("user token LEAD")
    shell("user change lead --role approver --password", stdin="another long one\n")
    assert shell.json("user list")["users"] == [
        {"name": "lead", "role": "approver", "enabled": True, "tokens": [made["id"]]}
    ]
    shell(f"user revoke {made['id']}")
    assert made["id"] not in shell("user list").stdout


@pytest.mark.parametrize("password", ["password", "12345678", "Password1!", "qwertyuiop", "bench-two1"])
def test_a_common_password_is_refused(pumps, password):
    campaign.add_user(pumps, "bench-two", "long enough")
    with pytest.raises(campaign.InvalidInputError, match="too common"):
        campaign.change_user(pumps, "bench-two", password=password)
