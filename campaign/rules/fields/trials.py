"""The fields of a trial and of a fix."""

from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Annotated

from campaign.basics import dates
from campaign.basics.fields import LABEL, MEASURE, SWITCH, TEXT, Field, FieldType, count, declared_on
from campaign.basics.text import MAX_NAME_LENGTH, optional_text, required_text
from campaign.basics.values import MAX_FAILURES_AT_ONCE, MAX_PASSES_AT_ONCE, amount

_ID = FieldType("label", partial(required_text, limit=MAX_NAME_LENGTH))
_TIME = FieldType("number", lambda given, noun: float(amount(given, noun, zero=True)))
_SERIES = count(least=1)
_AT = Field(
    FieldType("text", lambda given, _: dates.when(given)),
    "Time",
    "When, such as '2026-03-01 14:30', or a date alone. The default is now, after all other entries.",
    "TIME",
)


@dataclass(frozen=True)
class TrialDetails:
    """What is stored with a trial, beside its outcome and its time."""

    serial: Annotated[
        str | None,
        Field(LABEL, "Serial", "The unit that was tested.", columns=("serial number", "serial no", "s/n", "barcode")),
    ]
    lot: Annotated[
        str | None,
        Field(
            LABEL,
            "Lot",
            "The lot that the unit came from.",
            columns=("lot no", "lot number", "lot id", "lot code", "batch", "batch no", "batch number", "batch id"),
        ),
    ]
    operator: Annotated[
        str | None,
        Field(
            TEXT,
            "Operator",
            "Who ran the trial.",
            columns=("tester", "technician", "tested by", "inspector"),
            fallback_columns=("user", "bench", "station"),
        ),
    ]
    note: Annotated[
        str | None,
        Field(
            TEXT,
            "Note",
            "Anything else worth keeping.",
            columns=("notes", "comment", "comments", "remark", "remarks"),
            fallback_columns=("message", "description", "details"),
        ),
    ]
    duration: Annotated[
        float | None,
        Field(
            _TIME,
            "Duration",
            "How long each trial ran, in the campaign's unit. In a life test, the unit's total in this series.",
            "NUMBER",
            columns=("elapsed", "runtime"),
        ),
    ]
    reading: Annotated[
        float | None,
        Field(
            _TIME,
            "Meter reading",
            "In place of the duration: what the unit's meter shows. Its first reading in a series only sets the start.",
            "NUMBER",
            role="meter",
        ),
    ]
    withdrawn: Annotated[
        bool | None, Field(SWITCH, "Withdrawn", "With a pass: the unit is taken off the test, and keeps its time.")
    ]
    value: Annotated[
        Decimal | None,
        Field(
            MEASURE,
            "Value",
            "What was measured. If the campaign has limits, they decide pass or fail.",
            "X",
            columns=("measured value", "measurement", "reading", "measured"),
        ),
    ]
    mode: Annotated[
        str | None,
        Field(TEXT, "What was seen", "For a failure: how it showed.", noun="failure mode", columns=("failure mode",)),
    ]
    cause: Annotated[
        str | None,
        Field(TEXT, "Cause", "For a failure: why, if already known.", columns=("root cause", "failure cause")),
    ]
    id: Annotated[
        str | None,
        Field(
            _ID,
            "Id of the trial",
            "Your own id for this entry. If you send the same id again, nothing is stored.",
            columns=("trial id", "record id", "result id"),
        ),
    ]


DETAILS = declared_on(TrialDetails)
TRIAL_FIELDS = {
    "count": Field(
        count(least=1, most=MAX_PASSES_AT_ONCE), "Number of trials", "Trials with this outcome; by default 1.", "N"
    ),
    "passes": Field(
        count(most=MAX_PASSES_AT_ONCE),
        "Number of passes",
        "In place of the outcome: the passes of a batch in no known order.",
        "N",
        noun="number of passes",
    ),
    "failures": Field(
        count(most=MAX_FAILURES_AT_ONCE),
        "Number of failures",
        "The failures of that batch. They count as coming first.",
        "F",
        noun="number of failures",
    ),
    "series": Field(
        _SERIES, "Series", "The series that you believe is current. If a fix has closed it, the trials go there.", "N"
    ),
    "at": _AT,
    **DETAILS,
    "running": Field(SWITCH, "Running units", "In place of the serial: the same pass for every unit that is running."),
}
_SHORT_TEXT = FieldType("text", partial(optional_text, limit=MAX_NAME_LENGTH))
FAILURE_FIELDS = {
    "seen": Field(TEXT, "What was seen", "What was seen.", noun="description"),
    "mode": Field(_SHORT_TEXT, "Failure mode", "A short name, under which failures of one kind are counted together."),
    "cause": Field(TEXT, "Cause so far", "The cause, as far as it is known."),
    "owner": Field(_SHORT_TEXT, "Owner", "Who follows it up."),
}
VOID_FIELDS = {
    "reason": Field(FieldType("text", required_text), "Reason", "Why. It appears on the certificate."),
    "keep_time": Field(
        SWITCH, "Keep its running time", "For a failure that is not the product's: its running time still counts."
    ),
}
FIX_FIELDS = {
    "action": Field(FieldType("text", required_text), "What was changed", "What was changed."),
    "cause": Field(TEXT, "Cause", "Why it had failed."),
    "revision": Field(
        FieldType("label", partial(optional_text, limit=MAX_NAME_LENGTH)),
        "New revision",
        "The revision or lot that is tested from now on.",
    ),
    "series": Field(_SERIES, "Series", "Refuse unless this series is still current.", "N"),
    "at": _AT,
    "id": Field(_ID, "Id of the fix", "Your own id for this fix. If you send the same id again, nothing is stored."),
}
