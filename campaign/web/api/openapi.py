"""The API's description of itself, in OpenAPI 3.1."""

import dataclasses
import inspect
import re
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

import campaign
from campaign.service.accounts.users import Role
from campaign.web.api.bodies import FIX, NEXT_STEPS_QUERY, OBSERVATION, STATUS_QUERY, TRIAL, VOID, Body, json_types
from campaign.web.documents.attachments import BYTES

Schema = dict[str, Any]

JSON_TYPES = {str: "string", int: "integer", bool: "boolean", float: "number", Decimal: "number", NoneType: "null"}


class Schemas:
    """The JSON schemas of the API's types. `named` gathers that of each record, to which the others refer."""

    def __init__(self) -> None:
        self.named: dict[str, Schema] = {}

    def of(self, kind: Any) -> Schema:
        if get_origin(kind) in (Union, UnionType):
            return {"anyOf": [self.of(option) for option in get_args(kind)]}
        if get_origin(kind) is tuple:
            return {"type": "array", "items": self.of(get_args(kind)[0])}
        if dataclasses.is_dataclass(kind) and isinstance(kind, type):
            return self.refer(kind.__name__, self._record(kind))
        if issubclass(kind, Enum):
            return {"type": "string", "enum": [member.value for member in kind]}
        if kind in (date, datetime):
            return {"type": "string", "format": "date" if kind is date else "date-time"}
        return {"type": JSON_TYPES[kind]}

    def refer(self, name: str, schema: Schema) -> Schema:
        self.named[name] = schema
        return {"$ref": f"#/components/schemas/{name}"}

    def _record(self, kind: type) -> Schema:
        hints = get_type_hints(kind)
        shown = {field.name.rstrip("_"): self.of(hints[field.name]) for field in dataclasses.fields(kind) if field.repr}
        return record(shown) | {"description": inspect.getdoc(kind)}


def record(properties: dict[str, Schema]) -> Schema:
    return {"type": "object", "properties": properties, "required": list(properties)}


ROOT = "/api/v1"

_PARAMETERS = {
    "name": "The campaign.",
    "trial": "A trial's number, such as `last_trial` of the answer that stored it.",
    "number": "The attachment's number.",
    "assume": "Every object's reliability, or MTBF, for the odds.",
    "mttf": "Also give the run that each defence needs to show this mean time to failure.",
    "units": "With `true`, also list the units of a life or MTBF test.",
    "file_name": "What to call the file.",
}
_ERRORS = {
    400: "A bad value, an unknown field, or a foreign host name.",
    401: "No live token.",
    403: "The role is too low, or the request came from another site.",
    404: "No such campaign, object, series, trial or attachment.",
    503: "The database is unavailable: retry.",
}
_ERRORS_OF_WRITES = {
    409: "The rules do not allow it, or the id stands for something else.",
    413: "The body is too large.",
    415: "The body has the wrong content type.",
}
_FILE: dict[str, Schema] = {BYTES: {}}


@dataclass(frozen=True)
class _Operation:
    """A route, which is a POST if it `takes` a body. One that is `retried` by id answers 201 at first, and then 200."""

    path: str
    summary: str
    role: Role
    gives: dict[str, Schema]
    takes: dict[str, Schema] | None = None
    query: tuple[str, ...] = ()
    retried: bool = False


def _operations(schemas: Schemas) -> dict[str, _Operation]:
    """By the names of their views."""
    own, trial = "/campaigns/{name}", "/campaigns/{name}/trials/{trial}"
    listed = record({"campaigns": schemas.of(tuple[campaign.Status, ...])})
    return {
        "campaigns": _Operation("/campaigns", "List the campaigns", Role.VIEWER, gives=_json(listed)),
        "status": _Operation(
            own, "Where a campaign stands", Role.VIEWER, gives=_json(schemas.of(campaign.Status)), query=STATUS_QUERY
        ),
        "next_steps": _Operation(
            f"{own}/next",
            "What to do next",
            Role.VIEWER,
            gives=_json(schemas.of(campaign.NextSteps)),
            query=NEXT_STEPS_QUERY,
        ),
        "trials": _Operation(
            f"{own}/trials",
            "Record a trial or a batch",
            Role.OPERATOR,
            takes=_body(TRIAL),
            gives=_json(schemas.of(campaign.Logged)),
            retried=True,
        ),
        "fixes": _Operation(
            f"{own}/fixes",
            "Record a fix, which opens the next series",
            Role.ENGINEER,
            takes=_body(FIX),
            gives=_json(schemas.of(campaign.Progress)),
            retried=True,
        ),
        "void": _Operation(
            f"{trial}/void",
            "Void a trial",
            Role.APPROVER,
            takes=_body(VOID),
            gives=_json(schemas.of(campaign.Status)),
        ),
        "describe": _Operation(
            f"{trial}/observations",
            "Add what is known of a failure. The same words are kept once",
            Role.OPERATOR,
            takes=_body(OBSERVATION),
            gives=_json(schemas.of(campaign.Observation)),
        ),
        "attach": _Operation(
            f"{trial}/attachments",
            "Keep a file with a trial. The same bytes are kept once",
            Role.OPERATOR,
            takes=_FILE,
            gives=_json(schemas.of(campaign.Attachment)),
            query=("file_name",),
        ),
        "attachment": _Operation(f"{own}/attachments/{{number}}", "Download an attachment", Role.VIEWER, gives=_FILE),
    }


@cache
def document() -> dict[str, Any]:
    schemas = Schemas()
    error = _json(schemas.refer("Error", record({"error": schemas.of(str), "settings": schemas.of(tuple[str, ...])})))
    paths = {
        operation.path: {"post" if operation.takes else "get": _described(view, operation, error)}
        for view, operation in _operations(schemas).items()
    }
    itself = {"200": {"description": "This document.", "content": _json({"type": "object"})}}
    paths["/openapi.json"] = {
        "get": {"operationId": "description", "summary": "Describe the API", "security": [], "responses": itself}
    }
    token = {"type": "http", "scheme": "bearer", "description": "Needed once the database has an account."}
    return {
        "openapi": "3.1.0",
        "info": {"title": "campaign", "summary": "Results from test rigs", "version": campaign.__version__},
        "servers": [{"url": ROOT}],
        "security": [{"token": []}, {}],
        "paths": paths,
        "components": {"schemas": schemas.named, "securitySchemes": {"token": token}},
    }


def _described(view: str, operation: _Operation, error: dict[str, Schema]) -> dict[str, Any]:
    answers = (
        {201: "Stored.", 200: "The first answer again. Nothing was stored."} if operation.retried else {200: "Done."}
    )
    errors = _ERRORS | (_ERRORS_OF_WRITES if operation.takes else {})
    described = {
        "operationId": view,
        "summary": operation.summary,
        "description": f"Needs the role {operation.role}.",
        "parameters": [
            *(_parameter(name, "path") for name in re.findall(r"{(\w+)}", operation.path)),
            *(_parameter(name, "query") for name in operation.query),
        ],
        "responses": {
            str(code): {"description": text, "content": error if code in errors else operation.gives}
            for code, text in (answers | errors).items()
        },
    }
    return described | ({"requestBody": {"required": True, "content": operation.takes}} if operation.takes else {})


def _parameter(name: str, place: str) -> dict[str, Any]:
    schema = {"type": "integer" if name in ("trial", "number") else "string"}
    return {"name": name, "in": place, "required": place == "path", "description": _PARAMETERS[name], "schema": schema}


def _body(body: Body) -> dict[str, Schema]:
    properties = {
        name: {
            "type": [JSON_TYPES[kind] for kind in json_types(field)] + ([] if name in body.required else ["null"]),
            "description": field.help,
        }
        for name, field in body.fields.items()
    }
    return _json(record(properties) | {"required": list(body.required), "additionalProperties": False})


def _json(schema: Schema) -> dict[str, Schema]:
    return {"application/json": {"schema": schema}}
