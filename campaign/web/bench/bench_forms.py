"""What a bench sends, and what it is told. A plain form and the script send the same fields."""

from dataclasses import fields, replace
from typing import NamedTuple

from flask import g, request

import campaign
from campaign.basics.messages import joined
from campaign.reporting.wording.status_wording import outcomes
from campaign.service.trials import benches
from campaign.service.trials.attaching import MAX_ATTACHMENT_BYTES
from campaign.service.trials.benches import BenchResult
from campaign.web.frame import forms
from campaign.web.frame.context import store

_TAKING_PHOTOGRAPHS = ("bench.describe", "bench_script.describe")
_MOST_BYTES = 4 * MAX_ATTACHMENT_BYTES


class Receipt(NamedTuple):
    """What a bench is told of its result. `failure` is the number of the first trial that failed."""

    message: str
    warning: str | None = None
    failure: int | None = None


def allow_photographs(endpoint: str | None, _values: object) -> None:
    """Run on the URL's values, which is before the check of the CSRF token reads the body."""
    if endpoint in _TAKING_PHOTOGRAPHS:
        request.max_content_length = _MOST_BYTES


def typed_result() -> BenchResult:
    result = BenchResult(**{field.name: forms.optional(field.name) for field in fields(BenchResult)})
    if forms.text("form") == "batch":
        result = replace(result, passes=result.passes or "0")
    # A result that waited in the browser keeps its tester, whoever is logged in when it arrives.
    return replace(result, operator=result.operator or (g.account.name if g.account else None))


def record(name: str, object_name: str, result: BenchResult) -> Receipt:
    logged, warnings = benches.record(store(), name, object_name, result)
    first = logged.last_trial - logged.recorded + 1
    if logged.recorded == 1:
        stored = f"Recorded trial {first} as a {'failure' if logged.failures else 'pass'}."
    else:
        batch = outcomes(logged.recorded - logged.failures, logged.failures)
        stored = f"Recorded trials {first} to {logged.last_trial}: {batch}."
    notes = list(logged.notes)
    # The news of acceptance comes last. Every other note tells of something that the tester did not expect.
    good_news = [notes.pop()] if logged.verdict is campaign.Verdict.ACCEPTED and notes else []
    return Receipt(
        message=joined(" ", stored, *good_news),
        warning=joined(" ", *warnings, *notes) or None,
        failure=first if logged.failures else None,
    )


def describe(name: str, object_name: str) -> Receipt:
    seen, photographs = forms.optional("seen"), [file for file in request.files.getlist("photograph") if file.filename]
    if not (seen or photographs):
        raise campaign.InvalidInputError("There is nothing to add. Say what was seen, or choose a photograph.")
    trial = benches.failure_meant(
        store(),
        name,
        object_name,
        uid=forms.optional("uid"),
        trial=forms.optional("failure"),
        id=forms.text("failure_id"),
    )
    added = []
    if seen:
        campaign.describe_failure(store(), name, trial, seen)
        added.append("what was seen")
    added += [campaign.attach(store(), name, trial, file.read(), file_name=file.filename).file for file in photographs]
    return Receipt(f"Added to trial {trial}: {', '.join(added)}.")
