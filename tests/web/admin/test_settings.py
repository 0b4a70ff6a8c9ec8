import re
import urllib.request
from pathlib import Path

import pytest

import campaign
from campaign.service.accounts.logins import identify
from campaign.service.accounts.users import account_with_password, add_first_admin, digest_of
from campaign.store.accounts import users
from campaign.store.engine import engines, locks
from campaign.store.engine.database import transaction
from campaign.web.app import create_app
from tests.support import fill_as_the_first_release_did

ACCOUNTS, OWN = "/settings/accounts", {"password": "long enough"}
NEW = {"new_password": "another long one", "repeated_password": "another long one"}
AS_SHOWN = {"role": "admin", "shown_role": "admin", "enabled": "on", "shown_enabled": "on"}


@pytest.fixture
def logged_in(pumps, visit):
    def logged_in(name, role):
        campaign.add_user(pumps, name, "long enough", role=role)
        browser = visit()
        browser.log_in(name)
        return browser

    return logged_in


@pytest.fixture
def admin(logged_in):
    return logged_in("lead", "admin")


def roles(store):
    return {account.name: account.role for account in campaign.list_users(store) if account.enabled}


def test_the_first_account_is_an_admin_and_closes_the_door(pumps, browser):
    assert "differ" in browser.post(ACCOUNTS, name="lead", new_password="long enough").text
    assert browser.post(ACCOUNTS, name="lead", role="viewer", **NEW).location == "/login"
    assert browser.post(ACCOUNTS, name="second", **NEW).status_code == 401
    with pytest.raises(campaign.ConflictError):
        add_first_admin(pumps, "second", "long enough")
    assert roles(pumps) == {"lead": "admin"}


@pytest.mark.parametrize(
    "environ",
    [{"REMOTE_ADDR": "192.0.2.1"}, {"HTTP_X_FORWARDED_FOR": "192.0.2.1"}, {"HTTP_FORWARDED": "for=192.0.2.1"}],
)
def test_the_first_account_is_not_made_from_afar(pumps, browser, environ):
    browser.client.environ_base.update(environ)
    assert "new_password" not in browser.get(ACCOUNTS).text
    assert (browser.post(ACCOUNTS, name="lead", **NEW).status_code, roles(pumps)) == (403, {})


@pytest.mark.parametrize("site", [{"public_url": "https://lab.example"}, {"exposed": True}])
def test_a_public_site_offers_no_first_account(pumps, site):
    assert create_app(pumps, **site).test_client().get(ACCOUNTS).location.startswith("/login")


def test_the_real_server_lets_a_proxys_header_be_seen(server):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for headers, offered in (({}, True), ({"X-Forwarded-For": "192.0.2.1"}, False)):
        with opener.open(urllib.request.Request(server + ACCOUNTS[1:], headers=headers)) as page:
            assert (b"new_password" in page.read()) == offered


def test_an_admin_adds_and_changes_an_account(pumps, admin):
    refused = admin.post(ACCOUNTS, form="account", name="Стенд/2", role="operator", password="wrong", **NEW).text
    assert "password is wrong" in refused and 'value="Стенд/2"' in refused and "another long" not in refused
    admin.post(ACCOUNTS, name="Стенд/2", role="operator", **OWN, **NEW)
    (address,) = re.findall(r'href="([^"]+)"\s+aria-label="Change Стенд', admin.get(ACCOUNTS).text)
    admin.post(address, role="approver", shown_role="operator", **OWN)
    assert account_with_password(pumps, "Стенд/2", "another long one").role == "approver"
    assert campaign.check(pumps).intact


def test_a_page_left_open_does_not_enable_an_account_again(pumps, admin):
    campaign.add_user(pumps, "other", "long enough", role="admin")
    campaign.change_user(pumps, "other", enabled=False)
    assert admin.post(f"{ACCOUNTS}/other", **AS_SHOWN, **OWN, **NEW).status_code == 303
    assert roles(pumps) == {"lead": "admin"}


@pytest.mark.parametrize("change", [{"role": "approver"}, {"enabled": ""}])
def test_the_last_enabled_admin_stays(pumps, admin, change):
    campaign.add_user(pumps, "deputy", "long enough", role="admin")
    campaign.change_user(pumps, "deputy", enabled=False)
    assert "last enabled admin" in admin.post(f"{ACCOUNTS}/lead", **AS_SHOWN | change, **OWN).text
    assert roles(pumps) == {"lead": "admin"}
    campaign.change_user(pumps, "deputy", enabled=True)
    admin.post(f"{ACCOUNTS}/lead", **AS_SHOWN | change, **OWN)
    assert roles(pumps).get("lead") != "admin"


def test_ones_own_password(logged_in):
    browser = logged_in("guest", "viewer")
    assert browser.post("/settings/password", password="wrong", **NEW).status_code == 400
    assert browser.post("/settings/password", **OWN, **NEW).location == "/login"
    assert browser.get("/").status_code == 302
    assert browser.log_in("guest", "another long one").status_code == 303


def test_asking_again_is_throttled_with_the_login(admin):
    assert [admin.post("/settings/backup", password="wrong").status_code for _ in range(6)] == [400] * 5 + [429]
    assert (admin.post("/settings/backup", **OWN).status_code, admin.log_in("lead").status_code) == (429, 429)


def test_a_token_is_shown_once_and_is_its_owners_or_an_admins(app, pumps, admin, logged_in):
    rig = logged_in("rig", "operator")
    others = campaign.create_token(pumps, "lead").id
    assert rig.post("/settings/tokens", account="lead", **OWN).status_code == 404
    assert rig.post("/settings/tokens/revoke", token=others).status_code == 404
    assert rig.post("/settings/tokens", account="rig", password="wrong").status_code == 400

    secret, token_id = re.search(
        r"(campaign_(\w{8})_[\w-]+)", rig.post("/settings/tokens", account="rig", **OWN).text
    ).groups()
    listed = rig.get("/settings/tokens").text
    assert token_id in listed and secret not in listed and others not in listed
    with transaction(pumps) as connection:
        assert secret not in repr(connection.exec_driver_sql("SELECT * FROM submissions").all())
    bearer = {"Authorization": f"Bearer {secret}"}
    assert app.test_client().get("/api/v1/campaigns", headers=bearer).status_code == 200
    admin.post("/settings/tokens/revoke", token=token_id)
    assert app.test_client().get("/api/v1/campaigns", headers=bearer).status_code == 401


def test_a_backup_downloads_whole_and_leaves_no_copy(app, accepted, admin):
    with admin.post("/settings/backup", **OWN) as response:
        Path("copy.db").write_bytes(response.data)
    with campaign.Store("copy.db") as copy:
        assert (campaign.status(copy, "c").trials, campaign.check(copy).intact) == (44, True)
    assert list(app.extensions["campaign"].scratch.iterdir()) == []


def test_the_check_shows_what_it_finds(accepted, browser):
    assert ">Intact<" in browser.post("/settings/check").text
    with transaction(accepted, write=True) as connection:
        connection.exec_driver_sql("UPDATE tallies SET run = 1")
    page = browser.post("/settings/check").text
    assert ">Not intact<" in page and "cached counts" in page


def test_a_released_account_keeps_its_role_and_tokens_and_can_become_an_admin(target):
    fill_as_the_first_release_did(target)
    engine = engines.make_engine(engines.locate(target))
    with engine.connect() as old:
        locks.begin(old, write=True)
        users.add_token(old, "bench-2", token_id="1", account="quality-lead", digest=digest_of("old token"))
        old.commit()
    engine.dispose()
    with campaign.Store(target) as store:
        assert roles(store) == {"quality-lead": "approver"} and campaign.check(store).problems == ()
        campaign.change_user(store, "quality-lead", role="admin")
        account = account_with_password(store, "quality-lead", "invented password")
        assert (account.role, campaign.check(store).problems) == ("admin", ())
        assert identify(store, token="old token").account == account
        for statement in ("UPDATE accounts SET role = 'owner'", "DELETE FROM accounts"):
            with pytest.raises(campaign.StoreError, match="constraint"), transaction(store, write=True) as connection:
                connection.exec_driver_sql(statement)
