"""A campaign's history, with voids and waivers. The page of each first shows what it would strike."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.basics.formats import counted
from campaign.basics.values import whole
from campaign.reporting.wording import record_wording, status_wording
from campaign.reporting.wording.tracking_wording import FAILURE_STATES
from campaign.rules.records.failures import FailureState
from campaign.rules.records.history import History, Outcome, SeriesHistory
from campaign.service.accounts.users import Role
from campaign.service.campaigns.searching import TrialFilter, find_trials
from campaign.stats.numerics.exact import MAX_TRIALS
from campaign.web.campaigns import overview
from campaign.web.frame import forms, standing
from campaign.web.frame.access import needs
from campaign.web.frame.context import store
from campaign.web.frame.listing import ROWS, Listing, Order, listed, search_text

_BY_ENTRY = {"latest": Order("Latest first", reverse=True), "oldest": Order("Oldest first")}
_TRIAL_STATES = {"fail": "Failures", "pass": "Passes", "voided": "Voided"}
routes = Blueprint("history", __name__, url_prefix="/campaigns/<name:name>")

_CORRECTION = "/<any(void, waive):kind>/<int:trial>"


def _closed_series(history: History) -> list[SeriesHistory]:
    fixed_at = {item: item.fix.at for item in history.series if item.fix}
    return sorted(fixed_at, key=fixed_at.__getitem__)


class _Part(NamedTuple):
    """One list of the history. Its `rows` come oldest first, and a search looks in their `texts`."""

    rows: Callable[[History], Sequence[Any]]
    texts: Callable[[Any], list[object]]
    orders: Mapping[str, Order] = _BY_ENTRY
    states: Mapping[str, str] | None = None
    state_of: Callable[[Any], str] = str


PARTS = {
    "failures": _Part(
        lambda history: sorted(history.failures, key=lambda item: item.trial),
        lambda item: [item.trial, item.object, item.serial, item.lot, item.seen, item.note, item.cause, item.action],
        orders={
            "attention": Order("Open ones first", lambda item: FailureState.of(item) is FailureState.OPEN, True),
            **_BY_ENTRY,
        },
        states=FAILURE_STATES,
        state_of=FailureState.of,
    ),
    "fixes": _Part(
        _closed_series,
        lambda item: [item.object, item.fix.cause, item.fix.action, item.fix.revision, item.fix.by],
    ),
    "corrections": _Part(
        lambda history: history.corrections,
        lambda item: [item.object, status_wording.correction(item), item.reason, item.by],
    ),
    "imports": _Part(lambda history: history.imports, lambda item: [item.file, item.by, item.digest, item.void_reason]),
    "attachments": _Part(
        lambda history: history.attachments, lambda item: [item.file, item.object, item.trial, item.by]
    ),
    "approvals": _Part(lambda history: history.approvals, lambda item: [item.by, item.programme, item.digest]),
    "interruptions": _Part(lambda history: history.interruptions, lambda item: [item.object, item.note, item.by]),
}


def trials(name: str, only: str | None) -> Listing[Any]:
    """The list of trials. They can be millions, so the store does the searching."""
    state, number = request.args.get("state", ""), forms.page_number("page")
    outcome = Outcome(state) if state in tuple(Outcome) else None
    found = find_trials(
        store(),
        name,
        TrialFilter(object=only, text=search_text(), outcome=outcome, voided=state == "voided"),
        limit=ROWS,
        offset=(number - 1) * ROWS,
        oldest_first=request.args.get("sort") == "oldest",
    )
    orders = {value: order.label for value, order in _BY_ENTRY.items()}
    return Listing(forms.Page(found.rows, "page", number, found.total, ROWS), orders, _TRIAL_STATES)


@routes.get("/history")
@needs(Role.VIEWER)
def page(name: str) -> str:
    only, show = request.args.get("object") or None, request.args.get("show", "")
    history = campaign.history(store(), name, only, limit=0)
    rows = {key: part.rows(history) for key, part in PARTS.items()}
    if part := PARTS.get(show):
        listing = listed(rows[show], part.texts, part.orders, part.states, part.state_of)
    else:
        show, listing = "trials", trials(name, only)
    status = campaign.status(store(), name)
    shown = {item.object for item in history.series}
    return render_template(
        "web/history.html",
        status=status,
        only=only,
        show=show,
        listing=listing,
        counts={key: len(own) for key, own in rows.items() if own or key == show},
        waiting=[item.name for item in status.objects if item.stop in ("fix", "review") and item.name in shown],
        failure_state=FailureState.of,
        import_words=record_wording,
    )


@routes.get(_CORRECTION)
@needs(Role.APPROVER)
def correction(name: str, kind: str, trial: int) -> str:
    first, last = _span(trial) if kind == "void" else (_number(trial), trial)
    found = find_trials(store(), name, TrialFilter(span=(first, last)), limit=ROWS, oldest_first=True)
    if not found.total:
        raise campaign.NotFoundError(f"There is no trial {first}.")
    failures = campaign.history(store(), name, limit=0).failures
    return render_template(
        "web/correction.html",
        status=campaign.status(store(), name),
        kind=kind,
        trial=trial,
        first=first,
        last=last,
        found=found,
        failures=[item for item in failures if first <= item.trial <= last],
    )


def _span(trial: int) -> tuple[int, int]:
    """The first and last trials to void. A link to a batch gives their `count`."""
    given: Any = request.form if request.method == "POST" else request.args
    first = _number(given.get("first", "").strip() or trial)
    last = given.get("through", "").strip() or first + _number(given.get("count") or 1) - 1
    return first, whole(last, "last trial number", least=first, most=MAX_TRIALS)


def _number(given: int) -> int:
    return whole(given, "trial number", least=1, most=MAX_TRIALS)


@routes.post(_CORRECTION)
@needs(Role.APPROVER)
def correct(name: str, kind: str, trial: int) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        if kind == "waive":
            status = campaign.waive_failure(store(), name, trial, reason=forms.text("reason"))
        else:
            first, last = _span(trial)
            keep_time = bool(forms.optional("keep_time"))
            status = campaign.void_trials(
                store(), name, first, through=last, reason=forms.text("reason"), keep_time=keep_time
            )
        bench = request.args.get("bench")
        back = url_for("bench.page", name=name, object_name=bench) if bench else url_for("campaigns.page", name=name)
        return f"{'Waived' if kind == 'waive' else 'Voided'}. {_where(status)}", back

    return forms.submit(act, lambda: correction(name, kind, trial))


@routes.post("/waive/normality")
@needs(Role.APPROVER)
def waive_normality(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        status = campaign.waive_normality(store(), name, reason=forms.text("reason"))
        return f"Waived. {_where(status)}", url_for("campaigns.page", name=name)

    return forms.submit(act, lambda: overview.overview(name))


@routes.get("/imports/<int:number>/void")
@needs(Role.APPROVER)
def import_to_void(name: str, number: int) -> str:
    history = campaign.history(store(), name, limit=0)
    if not (files := [item for item in history.imports if item.number == number]):
        raise campaign.NotFoundError(f"There is no import {number}.")
    return render_template("web/void_import.html", name=history.name, files=files, import_words=record_wording)


@routes.post("/imports/<int:number>/void")
@needs(Role.APPROVER)
def void_import(name: str, number: int) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        done = campaign.void_import(store(), name, number, reason=forms.text("reason"))
        forms.warn(*done.notes)
        struck = f"{counted(done.trials, 'trial')} ({counted(done.failures, 'failure')})"
        back = url_for("history.page", name=name, show="imports")
        return f"Voided import {number}, with {struck}. {_where(done.status)}", back

    return forms.submit(act, lambda: import_to_void(name, number))


def _where(status: campaign.Status) -> str:
    return f"{standing.VERDICTS[status.verdict]}. {status_wording.verdict(status)}"
