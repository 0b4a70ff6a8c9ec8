"""Each role against each route of the app's URL map. A new route fails here until it is listed."""

import re

import pytest
from flask import url_for

import campaign

ROLES = ["viewer", "operator", "engineer", "approver", "admin"]
# Written out, not read from the views, so that a change of policy has to be made twice.
LEAST_ROLES = {
    "GET accounts.edit": "admin",
    "GET accounts.page": "admin",
    "POST accounts.add": "admin",
    "POST accounts.change": "admin",
    "GET api.attachment": "viewer",
    "GET api.campaigns": "viewer",
    "GET api.description": None,
    "GET api.next_steps": "viewer",
    "GET api.status": "viewer",
    "POST api.attach": "operator",
    "POST api.describe": "operator",
    "POST api.fixes": "engineer",
    "POST api.trials": "operator",
    "POST api.void": "approver",
    "GET attachments.download": "viewer",
    "GET bench.page": "viewer",
    "POST bench.describe": "operator",
    "POST bench.fix": "engineer",
    "POST bench.log": "operator",
    "POST bench.remove": "approver",
    "POST bench.undo": "operator",
    "GET bench_script.serial": "viewer",
    "GET bench_script.state": "viewer",
    "GET bench_script.token": "operator",
    "POST bench_script.describe": "operator",
    "POST bench_script.log": "operator",
    "POST bench_script.undo": "operator",
    "GET failures.export": "viewer",
    "GET failures.index": "viewer",
    "GET failures.page": "viewer",
    "GET failures.pareto": "viewer",
    "POST failures.describe": "operator",
    "GET letterhead.logo": "viewer",
    "GET letterhead.page": "viewer",
    "POST letterhead.change": "admin",
    "POST campaigns.start": "operator",
    "GET calculators.chart": "viewer",
    "GET calculators.download": "viewer",
    "GET calculators.index": "viewer",
    "GET calculators.page": "viewer",
    "POST calculators.calculate": "viewer",
    "GET campaigns.chart": "viewer",
    "GET campaigns.index": "viewer",
    "GET campaigns.page": "viewer",
    "POST campaigns.add": "engineer",
    "POST campaigns.assign": "engineer",
    "POST campaigns.fix": "engineer",
    "GET catalogue.serials": "viewer",
    "POST catalogue.demo": "approver",
    "GET downloads.certificate": "viewer",
    "GET downloads.export": "viewer",
    "GET downloads.blank_sheet": "viewer",
    "GET downloads.plan": "viewer",
    "GET downloads.report": "viewer",
    "GET downloads.style": None,
    "GET history.correction": "approver",
    "GET history.import_to_void": "approver",
    "GET history.page": "viewer",
    "POST history.correct": "approver",
    "POST history.void_import": "approver",
    "POST history.waive_normality": "approver",
    "GET issuing.certificates": "viewer",
    "GET issuing.plan": "viewer",
    "POST issuing.amend": "engineer",
    "POST issuing.approve": "approver",
    "POST issuing.certify": "approver",
    "GET login.page": None,
    "POST login.logout": "viewer",
    "POST login.page": None,
    "GET new_programme.page": "engineer",
    "POST new_programme.create": "engineer",
    "POST new_programme.preview": "engineer",
    "GET planner.page": "viewer",
    "GET planner.picture": "viewer",
    "POST planner.amend": "engineer",
    "POST planner.create": "engineer",
    "POST planner.page": "viewer",
    "POST planner.result": "viewer",
    "GET programmes.index": "viewer",
    "GET programmes.page": "viewer",
    "GET settings.database": "approver",
    "GET settings.page": "viewer",
    "GET settings.tokens": "viewer",
    "POST settings.add_token": "viewer",
    "POST settings.backup": "admin",
    "POST settings.check": "approver",
    "POST settings.password": "viewer",
    "POST settings.revoke_token": "viewer",
    "GET static": None,
    "GET uploads.page": "operator",
    "GET uploads.account": "operator",
    "GET uploads.sheet_account": "operator",
    "GET uploads.sheet_page": "operator",
    "POST uploads.sheet_confirm": "operator",
    "POST uploads.sheet_preview": "operator",
    "POST uploads.confirm": "operator",
    "POST uploads.preview": "operator",
    "GET verifying.page": "viewer",
    "POST verifying.verify": "viewer",
}
# Any other part of an address is 1, or the first of its choices.
PARTS = {"name": "c", "object_name": "pump", "account_name": "someone", "filename": "app.js"}


def routes(app):
    """Logging out comes last."""
    found = [(method, rule) for rule in app.url_map.iter_rules() for method in rule.methods - {"HEAD", "OPTIONS"}]
    return sorted(found, key=lambda route: (route[1].endpoint == "login.logout", route[1].endpoint, route[0]))


def address(app, method, rule):
    choices = {name: first for first, name in re.findall(r"<any\(\W*([\w-]+)[^)]*\):(\w+)>", rule.rule)}
    values = {name: choices.get(name) or PARTS.get(name, "1") for name in rule.arguments} | (rule.defaults or {})
    with app.test_request_context():
        return url_for(rule.endpoint, _method=method, **values)


def test_the_table_names_every_route(app):
    assert {f"{method} {rule.endpoint}" for method, rule in routes(app)} == set(LEAST_ROLES)


@pytest.mark.parametrize("role", [None, *ROLES])
def test_each_role_against_each_route(app, pumps, browser, role):
    campaign.add_user(pumps, "someone", "long enough", role=role or "admin")
    headers = {"Authorization": f"Bearer {campaign.create_token(pumps, 'someone').token}"} if role else {}
    if role:
        browser.log_in("someone")
    for method, rule in routes(app):
        route, where = f"{method} {rule.endpoint}", address(app, method, rule)
        if where.startswith("/api/"):
            response = app.test_client().open(where, method=method, headers=headers, json={})
        else:
            response = (browser.get if method == "GET" else browser.post)(where)
        if (least := LEAST_ROLES[route]) is None:
            assert response.status_code == (401 if method == "POST" else 200), route
        elif role is None:
            assert response.status_code == 401 or response.location.startswith("/login"), route
        else:
            assert (response.status_code == 403) == (ROLES.index(role) < ROLES.index(least)), route
            assert response.status_code not in (302, 401, 405) and response.status_code < 500, route
