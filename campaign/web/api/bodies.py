"""The bodies of the API's requests and answers."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from flask import abort, request

from campaign.basics.errors import InvalidInputError
from campaign.basics.fields import TEXT, Field
from campaign.basics.formats import as_json
from campaign.basics.messages import Mention, Message, Setting, UseCase, joined, spelled_within
from campaign.basics.text import listing, quoted
from campaign.cli import spelling as command_line
from campaign.rules.fields.trials import FAILURE_FIELDS, FIX_FIELDS, TRIAL_FIELDS, VOID_FIELDS

_NUMBER = (int, float, str)
_JSON_TYPES: dict[str, tuple[type, ...]] = {"text": (str,), "label": (str, int), "switch": (bool,)}
_IN_WORDS = {"text": "text", "label": "text", "switch": "true or false"}
_OBJECT = Field(TEXT, "Object", "The object under test. Leave it out if the campaign has only one.")
_OUTCOME = Field(TEXT, "Outcome", "`pass` or `fail`. Leave it out for a batch, or to let `value` decide.")
NEXT_STEPS_QUERY = ("assume", "mttf")
STATUS_QUERY = ("units",)
_ROUTES = {
    "attach": "POST campaigns/NAME/trials/TRIAL/attachments",
    "describe_failure": "POST campaigns/NAME/trials/TRIAL/observations",
    "list_campaigns": "GET campaigns",
    "log_trials": "POST campaigns/NAME/trials",
    "next_steps": "GET campaigns/NAME/next",
    "record_fix": "POST campaigns/NAME/fixes",
    "status": "GET campaigns/NAME",
    "void_trials": "POST campaigns/NAME/trials/TRIAL/void",
}


class Body(NamedTuple):
    """The JSON object that a request takes: its `fields`, and those that are `required`."""

    fields: Mapping[str, Field]
    required: tuple[str, ...]


TRIAL = Body({"object": _OBJECT, "outcome": _OUTCOME, **TRIAL_FIELDS}, ("id",))
FIX = Body({"object": _OBJECT, **FIX_FIELDS}, ("action",))
OBSERVATION = Body(FAILURE_FIELDS, ())
VOID = Body(VOID_FIELDS, ("reason",))
ALL_FIELDS = {*TRIAL.fields, *FIX.fields, *VOID.fields, *OBSERVATION.fields, *NEXT_STEPS_QUERY, "file_name"}


def json_types(field: Field) -> tuple[type, ...]:
    return _JSON_TYPES.get(field.type.syntax, _NUMBER)


def read_body(expected: Body) -> dict[str, Any]:
    fields, required = expected
    if not request.is_json:
        abort(415, "Send JSON, with the header Content-Type: application/json.")
    try:
        body = request.get_json(silent=True)
    except RecursionError:
        body = None
    if not isinstance(body, dict):
        raise InvalidInputError("The body must be one JSON object.")
    for name, value in body.items():
        if name not in fields:
            raise InvalidInputError(f"There is no field {quoted(name)}. The fields are {listing(fields, 20)}.")
        if value is not None and type(value) not in json_types(fields[name]):
            raise InvalidInputError(
                "The field ",
                Setting(name),
                f" must be {_IN_WORDS.get(fields[name].type.syntax, 'a number')}.",
            )
    if missing := [name for name in required if body.get(name) is None]:
        *others, last = (Message(Setting(name)) for name in missing)
        raise InvalidInputError("The body lacks ", joined(", ", *others), " and " if others else "", last, ".")
    return {
        "object_name" if name == "object" else name: str(value) if fields[name].type.syntax == "label" else value
        for name, value in body.items()
        if value is not None
    }


def spell(mention: Mention) -> str:
    """What no request offers is left to the command line, and is shown as it is typed there."""
    if isinstance(mention, UseCase):
        return f"`{_ROUTES[mention.name]}`" if mention.name in _ROUTES else command_line.spell(mention)
    if mention.name not in ALL_FIELDS:
        return command_line.spell(mention)
    return quoted(mention.name) if mention.value is None else f"{quoted(mention.name)}: {quoted(mention.value)}"


def result_body(result: object) -> dict[str, Any]:
    return dict(spelled_within(as_json(result), spell))


def error_body(text: str) -> dict[str, Any]:
    message = Message(text)
    return {"error": message.spelled(spell), "settings": [name for name in message.settings if name in ALL_FIELDS]}
