"""The labels of settings and use cases. Forms and messages both read them, so the two cannot disagree."""

from typing import Any

from campaign.basics import messages
from campaign.basics.messages import Mention, Setting, UseCase
from campaign.rules.fields.options import ARRANGEMENT_OPTIONS, OPTIONS, PLANNER_OPTIONS
from campaign.rules.fields.particulars import PARTICULARS
from campaign.rules.fields.trials import DETAILS, FAILURE_FIELDS, FIX_FIELDS, TRIAL_FIELDS, VOID_FIELDS

_DECLARED = (
    PLANNER_OPTIONS
    | DETAILS
    | {name: FIX_FIELDS[name] for name in ("action", "revision")}
    | {name: FAILURE_FIELDS[name] for name in ("seen", "mode", "owner")}
    | {"keep_time": VOID_FIELDS["keep_time"]}
    | {"running": TRIAL_FIELDS["running"]}
    | OPTIONS
    | ARRANGEMENT_OPTIONS
    | PARTICULARS
)

FIELD_LABELS = {
    **{name: field.label for name, field in _DECLARED.items()},
    # The planner
    "objects": "Objects",
    "prior_passes": "Prior a",
    "prior_failures": "Prior b",
    # A campaign's page
    "campaigns": "Campaigns to include",
    "due": "Due date",
    "threat": "Threat",
    "by": "Authorised by",
    # The bench, and corrections
    "withdrawn": "With this pass, the unit is taken off the test",
    "first": "From trial",
    "through": "Through trial",
    "reason": "Reason",
    # The letterhead
    "address": "Address",
    "logo": "Logo",
    "numbering": "Pattern of certificate numbers",
    "next_number": "Next number",
    # Importing
    "object": "Object of every row",
    "sheet": "Sheet",
    "encoding": "Encoding",
    "separator": "Separator",
    "pass_words": "More words for a pass",
    "fail_words": "More words for a failure",
    "skip_words": "More words for a row to skip",
    "date_order": "Order of day and month",
    "order": "Order of rows",
    "decimal": "Decimal mark",
    "columns": "Columns",
    "hidden": "Hidden and struck-through rows",
    "ignore": "Columns to ignore",
    "lines": "Lines to read",
    "columns_are": "Each column of outcomes is",
    "zone": "Time zone",
    "exit_status": "The runner's exit status",
    "per": "One trial is",
    "fixed_after_failure": "Fix after every failure",
    "add_objects": "Add objects that the campaign lacks",
    "again": "Import rows even if they were imported before",
    "forget": "Forget the remembered options",
    "confirm": "Import from the preview",
    "no_header": "The file has no header",
    "outcome": "Outcome of every row",
    "unit": "Unit of the numbers",
}

FIELD_HINTS = {
    **{name: field.hint for name, field in _DECLARED.items()},
    "objects": "Only if several parts are tested separately: their names, one on each line.",
    "prior_passes": "Acts like a number of earlier passes",
    "prior_failures": "Acts like a number of earlier failures",
}

CHOICE_LABELS = {
    **{name: {"": "None", **field.type.choices} for name, field in OPTIONS.items() if field.type.choices},
    "law": {"": "Normal", "lognormal": "Lognormal"},
    "date_order": {
        "": "From the file",
        "dmy": "Day first (dmy)",
        "mdy": "Month first (mdy)",
        "ymd": "Year first (ymd)",
    },
    "order": {"": "From the file", "oldest-first": "Oldest first", "newest-first": "Newest first"},
    "decimal": {"": "From the file", "point": "Point", "comma": "Comma"},
    "per": {
        "": "From the file",
        "row": "A row of a table",
        "unit": "All the steps of a unit",
        "case": "A test of a report",
        "run": "The whole report",
        "repeat": "Each repeat of a test",
    },
    "columns_are": {"": "From the file", "trials": "A trial", "objects": "An object"},
    "outcome": {"": "From the file", "pass": "Pass", "fail": "Fail"},
    "hidden": {"": "Ask", "skip": "Leave them out", "read": "Read them"},
}

USE_CASE_LABELS = {
    "add_objects": "“Add objects”",
    "amend_programme": "“Particulars”",
    "approve": "“Approve the plan”",
    "certify": "“Issue a certificate”",
    "change_user": "“Change”",
    "check": "“Check the database”",
    "create_campaign": "the Planner page",
    "history": "the History page",
    "import_trials": "the Import page",
    "list_campaigns": "the Campaigns page",
    "log_trials": "the Bench page",
    "next_steps": "“What to do next”",
    "plan": "the Planner page",
    "programme_status": "the Programmes page",
    "programme_steps": "“What to do next”",
    "record_fix": "“Record the fix”",
    "remove_object": "“Remove this object from the system”",
    "report": "“Progress report”",
    "status": "the Overview page",
    "void_import": "“Void the import”",
    "void_trials": "“Void”",
    "waive_failure": "“Waive”",
}


def spell(mention: Mention) -> str:
    """What no page offers is called by its name in plain words, since a browser's user may have no terminal."""
    if isinstance(mention, UseCase):
        return USE_CASE_LABELS.get(mention.name) or f"“{_in_words(mention.name)}”"
    return _filled_field(mention)


def spelled(value: Any) -> Any:
    return messages.spelled_within(value, spell)


def _in_words(name: str) -> str:
    return name.replace("_", " ").capitalize()


def _filled_field(setting: Setting) -> str:
    label = FIELD_LABELS.get(setting.name) or _in_words(setting.name)
    if not isinstance(setting.value, str):
        return f"“{label}”"
    shown = CHOICE_LABELS.get(setting.name, {}).get(setting.value, setting.value)
    return f"“{label}: {shown if setting.key is None else f'{setting.key}={shown}'}”"
