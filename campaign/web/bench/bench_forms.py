"""What a bench sends, and what it is told. A plain form and the script send the same fields."""

from dataclasses import fields, replace
from typing import NamedTuple

from flask import g

import campaign
from campaign.basics.messages import joined
from campaign.basics.text import listing, shortened
from campaign.reporting.wording import status_wording
from campaign.service.trials import benches
from campaign.service.trials.benches import BenchResult
from campaign.web.campaigns.failures import add_what_was_sent
from campaign.web.frame import forms
from campaign.web.frame.context import store

_MOST_SERIALS = 12


class Receipt(NamedTuple):
    """What a bench is told of its result. `trial` is the first one's number, and so is `failure` if any failed."""

    message: str
    warning: str | None = None
    failure: int | None = None
    trial: int | None = None


def typed_result() -> BenchResult:
    result = BenchResult(**{field.name: forms.optional(field.name) for field in fields(BenchResult)})
    if forms.text("form") == "batch":
        result = replace(result, passes=result.passes or "0")
    # A result that waited in the browser keeps its tester, whoever is logged in when it arrives.
    return replace(result, operator=result.operator or (g.account.name if g.account else None))


def record(name: str, object_name: str, result: BenchResult) -> Receipt:
    logged, warnings = benches.record(store(), name, object_name, result)
    first = logged.last_trial - logged.recorded + 1
    if result.running:
        stored = f"Recorded {result.reading or result.duration} for {listing(logged.serials, _MOST_SERIALS)}."
    elif logged.recorded == 1:
        entered = ", ".join(filter(None, [result.serial, result.value, result.reading or result.duration]))
        stored = f"Recorded trial {first} as a {'failure' if logged.failures else 'pass'}"
        stored += f": {shortened(entered, 80)}." if entered else "."
    else:
        batch = status_wording.outcomes(logged.recorded - logged.failures, logged.failures)
        stored = f"Recorded trials {first} to {logged.last_trial}: {batch}."
    # The first note on an entry for all running units only names them.
    notes = list(logged.notes[1:] if result.running else logged.notes)
    # The news of acceptance comes last. Every other note tells of something that the tester did not expect.
    good_news = [notes.pop()] if logged.verdict is campaign.Verdict.ACCEPTED and notes else []
    return Receipt(
        message=joined(" ", stored, *good_news),
        warning=joined(" ", *warnings, *notes) or None,
        failure=first if logged.failures else None,
        trial=first,
    )


def describe(name: str, object_name: str) -> Receipt:
    trial = benches.failure_meant(
        store(),
        name,
        object_name,
        uid=forms.optional("uid"),
        trial=forms.optional("failure"),
        id=forms.text("failure_id"),
    )
    return Receipt(add_what_was_sent(name, trial))


def undo(name: str, object_name: str) -> Receipt:
    meant = {field: forms.optional(field) for field in ("uid", "trial", "at")}
    if undone := benches.undo(store(), name, object_name, id=forms.text("undone_id"), **meant):
        return Receipt(status_wording.undone(undone.first_trial, undone.last_trial, undone.failures, undone.repeated))
    return Receipt("That entry was not stored, so there was nothing to undo.")
