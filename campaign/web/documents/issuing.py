"""The test plan and the certificates of a campaign or a programme: its particulars, approving and certifying."""

import hashlib

from flask import Blueprint, g, render_template, request, url_for
from flask.typing import ResponseReturnValue

import campaign
from campaign.reporting.documents.rendering import Subject
from campaign.service.accounts.users import Role
from campaign.service.campaigns.declaring import amend_particulars
from campaign.service.campaigns.overviews import Overview, overview_of
from campaign.web.documents import particulars
from campaign.web.frame import access, forms
from campaign.web.frame.access import needs
from campaign.web.frame.context import store

routes = Blueprint("issuing", __name__, url_prefix="/campaigns/<name:name>")

_ROWS = 10


@routes.get("/requirement")
@needs(Role.VIEWER)
def plan(name: str) -> str:
    overview = overview_of(store(), name)
    subject = overview.subject
    return render_template(
        "web/test_plan.html",
        subject=subject,
        overview=overview,
        seen=_plan_mark(subject),
        requirements=forms.paged(subject.whole.requirements, size=_ROWS),
        stated=particulars.shared(subject.statuses),
        unstated=_unstated(subject),
        edits=particulars.edits(),
    )


@routes.post("/particulars")
@needs(Role.ENGINEER)
def amend(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        if not particulars.edits():
            raise campaign.InvalidInputError("You changed none of the particulars.")
        amend_particulars(store(), name, particulars.typed(), particulars.believed())
        return "The particulars are saved.", url_for(".plan", name=name)

    return forms.submit(act, lambda: plan(name))


@routes.post("/approvals")
@needs(Role.APPROVER)
def approve(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        access.confirm_password()
        _refuse_unseen(_plan_mark(overview_of(store(), name).subject), "The plan")
        campaign.approve(store(), name, by=_signer())
        return "The test plan is approved.", url_for(".plan", name=name)

    return forms.submit(act, lambda: plan(name))


@routes.get("/certificates")
@needs(Role.VIEWER)
def certificates(name: str) -> str:
    overview = overview_of(store(), name)
    subject = overview.subject
    return render_template(
        "web/certificates.html",
        subject=subject,
        overview=overview,
        seen=_result_mark(overview),
        issued=forms.paged(overview.certificates[::-1], size=_ROWS),
        stated=particulars.shared(subject.statuses) | {"configuration": overview.configuration or ""},
        unstated=_unstated(subject),
    )


@routes.post("/certificates")
@needs(Role.APPROVER)
def certify(name: str) -> ResponseReturnValue:
    def act() -> tuple[str, str]:
        access.confirm_password()
        _refuse_unseen(_result_mark(overview_of(store(), name)), "The record")
        issued = campaign.certify(store(), name, by=_signer())
        return f"Issued certificate {issued.number}.", url_for(".certificates", name=name)

    return forms.submit(act, lambda: certificates(name))


def _signer() -> str:
    """With accounts, nobody can put another name on a document."""
    return str(g.account.name) if g.account else forms.text("by")


def _unstated(subject: Subject) -> list[str]:
    """A letterhead names the laboratory for every campaign."""
    has_letterhead = campaign.letterhead(store()).name is not None
    return [name for name in particulars.unstated(subject.statuses) if not (name == "laboratory" and has_letterhead)]


def _refuse_unseen(mark: str, what: str) -> None:
    """Nobody should put their name to something other than what they read."""
    if request.form.get("seen", mark) != mark:
        raise campaign.ConflictError(f"{what} has changed since you opened this page. Read it again, as it is now.")


def _plan_mark(subject: Subject) -> str:
    plans = [(status.judgement.terms, status.particulars) for status in subject.statuses]
    objects = [item for status in subject.statuses for item in status.objects]
    return _mark(plans, [(item.name, item.copies, item.need, item.usage, item.threat) for item in objects])


def _result_mark(overview: Overview) -> str:
    subject = overview.subject
    results = [(item.verdict, item.status.bounds, item.qualifications) for item in subject.whole.requirements]
    own = subject.whole.own_qualifications
    return _mark(_plan_mark(subject), results, own, overview.configuration, len(overview.certificates))


def _mark(*shown: object) -> str:
    return hashlib.sha256(repr(shown).encode()).hexdigest()
