"""The OpenAPI document is valid, and says what the routes take and give."""

import re

import pytest
from openapi_schema_validator import OAS31Validator
from openapi_spec_validator import OpenAPIV31SpecValidator

import campaign

BYTES = "application/octet-stream"
# Each kind of campaign, and what a rig says of a pass in it.
KINDS = {
    "zero failures": ({"reliability": 0.9}, {"outcome": "pass", "count": 3}),
    "allowed failures": ({"reliability": 0.9, "failures": 2}, {"passes": 5, "failures": 1}),
    "sequential": ({"reliability": 0.9, "sequential": True, "good": 0.98, "producer_risk": 0.1}, {"passes": 5}),
    "fresh units": ({"reliability": 0.9, "fresh_units": True}, {"outcome": "pass", "serial": 601}),
    "variables": ({"reliability": 0.9, "lower": 5, "samples": 5}, {"value": 6.2}),
    "life": ({"reliability": 0.9, "mission": 10, "shape": 2, "measured_in": "h"}, {"outcome": "pass", "duration": 12}),
    "mtbf": ({"mtbf": 500, "measured_in": "h"}, {"outcome": "pass", "duration": "12,5"}),
}


@pytest.fixture
def document(app):
    return app.test_client().get("/api/v1/openapi.json").json


@pytest.fixture
def call(app, document):
    """Makes a request, and holds it and its answer against the document. No answer may have a field that it lacks."""
    closed = {
        name: schema | {"additionalProperties": False} for name, schema in document["components"]["schemas"].items()
    }

    def check(value, content):
        OAS31Validator(content["application/json"]["schema"] | {"components": {"schemas": closed}}).validate(value)

    def call(path, status, **options):
        ((method, operation),) = document["paths"][path].items()
        address = "/api/v1" + path.format(name="k", trial=1, number=1)
        response = app.test_client().open(address, method=method, **options)
        assert response.status_code == status, response.text
        content = operation["responses"][str(status)]["content"]
        assert response.mimetype in content
        if response.is_json:
            check(response.json, content)
        if "json" in options and status < 400:
            check(options["json"], operation["requestBody"]["content"])
        assert set(options.get("query_string", ())) <= {item["name"] for item in operation["parameters"]}
        return response

    return call


def test_it_is_valid(document):
    OpenAPIV31SpecValidator(document).validate()


def test_it_has_every_route_with_its_role(app, document):
    routes = {
        (re.sub(r"<\w+:(\w+)>", r"{\1}", rule.rule), method.lower()): app.view_functions[rule.endpoint].role
        for rule in app.url_map.iter_rules()
        for method in rule.methods - {"HEAD", "OPTIONS"}
        if rule.rule.startswith("/api/")
    }
    described = {
        (document["servers"][0]["url"] + path, method): operation.get("description")
        for path, methods in document["paths"].items()
        for method, operation in methods.items()
    }
    assert described == {route: role and f"Needs the role {role}." for route, role in routes.items()}


@pytest.mark.parametrize("kind", KINDS)
def test_a_rig_runs_each_kind_as_described(store, call, kind):
    options, passed = KINDS[kind]
    campaign.create_campaign(store, "k", risk=0.1, objects=["pump"], **options)
    own, failure = "/campaigns/{name}", {"object": "pump", "id": 1, "outcome": "fail", "series": 1, "note": None}
    call(f"{own}/trials", 201, json=failure)
    call(f"{own}/trials", 200, json=failure)
    call(own + "/trials/{trial}/observations", 200, json={"seen": "Leak"})
    upload = {"data": b"x" * 2**21, "content_type": BYTES, "query_string": {"file_name": "rig.log"}}
    assert [call(own + "/trials/{trial}/attachments", 200, **upload).json["number"] for _ in range(2)] == [1, 1]
    assert call(own + "/attachments/{number}", 200).data == upload["data"]
    call(f"{own}/next", 200)
    call(f"{own}/fixes", 201, json={"object": "pump", "action": "New seal", "revision": "B", "series": 1})
    assert call(f"{own}/trials", 201, json={"object": "pump", "id": 2, **passed}).json["logged_series"] == 2
    campaign.approve(store, "k", by="Quality lead")
    call(own, 200)
    call("/campaigns", 200)
    history = campaign.history(store, "k")
    assert (history.failures[0].seen, history.series[0].fix.revision) == ("Leak", "B")


def test_errors_are_as_described(store, call):
    own = "/campaigns/{name}"
    upload = own + "/trials/{trial}/attachments"
    call(own, 404)
    campaign.create_campaign(store, "k", 0.9, 0.1, objects=["pump"])
    call(f"{own}/next", 400, query_string={"assume": "much"})
    call(f"{own}/fixes", 409, json={"object": "pump", "action": "New seal", "series": 2})
    call(upload, 404, data=b"x", content_type=BYTES)
    call(upload, 415, data=b"x", content_type="text/plain")
    call(upload, 413, data=b"x" * (25 * 2**20 + 1), content_type=BYTES)
    campaign.add_user(store, "lead", "long enough")
    call(own, 401)
