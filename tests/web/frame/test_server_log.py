import re

import pytest

import campaign
from campaign.web.frame import server_log

RECORD = r"\d{4}-\d\d-\d\dT\S+ (INFO|WARNING|ERROR) (.*)"


def test_logins_are_logged_with_no_secret_and_no_forged_line(app, pumps, browser, capsys):
    name = "lead\n2026-01-01T00:00:00+00:00 INFO Logged in\u2028\x1b[2J"
    campaign.add_user(pumps, name, "SECRET enough")
    with server_log.to_standard_error():
        browser.log_in("SECRET in the wrong field")
        browser.log_in(name, "SECRET but wrong")
        browser.log_in(name, "SECRET enough")
        browser.post("/logout")
        app.test_client().get("/api/v1/campaigns/a%0Ab?token=SECRET", headers={"Authorization": "Bearer SECRET"})
    log = capsys.readouterr().err
    events = [re.fullmatch(RECORD, line)[2].partition(":")[0] for line in log.splitlines()]
    assert events == ["Password refused", "Password refused", "Logged in", "Logged out", "Token refused"]
    assert "SECRET" not in log and "\x1b" not in log and log.count("account='lead") == 3


@pytest.mark.parametrize(
    ("error", "status", "logged"),
    [(KeyError("SECRET"), 500, "  KeyError"), (campaign.StoreError("The disk is full."), 503, "The disk is full.")],
)
def test_an_error_is_logged(app, browser, monkeypatch, capsys, error, status, logged):
    def fail(*_arguments, **_options):
        raise error

    app.testing = False
    monkeypatch.setitem(vars(campaign), "report", fail)
    with server_log.to_standard_error():
        response = browser.get("/campaigns/a%0Aforged/report")
    first, *rest = (log := capsys.readouterr().err).splitlines()
    assert re.fullmatch(RECORD, first)[1] == "ERROR" and all(line.startswith("  ") for line in rest)
    assert response.status_code == status and logged in log and "SECRET" not in log + response.text
