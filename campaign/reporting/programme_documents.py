"""A programme's test plan, progress report and certificate. Each leads with the matrix."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from markupsafe import Markup

from campaign.reporting import documents, evidence, pages, programme_wording, record_wording
from campaign.reporting.documents import Dossier
from campaign.rules.fields.particulars import Particulars
from campaign.rules.history import Issue
from campaign.rules.programmes import ProgrammeStatus


def certificate(programme: ProgrammeStatus, dossiers: Sequence[Dossier], issue: Issue) -> tuple[bytes, str]:
    """The sealed document and its digest."""
    members = [
        {"id": item.id, "description": item.description, **documents.evidence_of(dossier)}
        for item, dossier in zip(programme.requirements, dossiers, strict=True)
    ]
    embedded = {
        "format": evidence.FORMAT,
        "programme": programme.name,
        "verdict": programme.verdict.value,
        "qualifications": evidence.qualification_values(programme.own_qualifications),
        "requirements": members,
        **documents.evidence_of_issue(issue),
    }
    values = _context(programme) | _results(programme, dossiers)
    return documents.sealed("programme-certificate.html", **values, issue=issue, evidence=embedded)


def report(programme: ProgrammeStatus, dossiers: Sequence[Dossier], at: datetime) -> bytes:
    return pages.render("programme-report.html", **_context(programme), **_results(programme, dossiers), at=at).encode()


def plan(programme: ProgrammeStatus, started: bool, by: str, at: datetime) -> tuple[bytes, str]:
    """The sealed document and its digest. A curve is drawn once, for the first requirement that has it."""
    sections, drawn = [], dict[object, str]()
    for place, item in enumerate(programme.requirements, 1):
        status = item.status
        first = drawn.setdefault((status.judgement.terms, frozenset(status.judgement.lengths)), item.id)
        curve, same_curve = (documents.curve_of(status), None) if first == item.id else (None, first)
        values = {**documents.plan_context(status), "curve": curve, "same_curve": same_curve}
        sections.append(_part("parts/requirement-plan.html", **values, requirement=item, place=place))
    values = {**_context(programme), "sections": sections}
    return documents.sealed("programme-plan.html", **values, started=started, by=by, at=at)


def _context(programme: ProgrammeStatus) -> dict[str, Any]:
    stated = [vars(item.status.particulars) for item in programme.requirements]
    texts: dict[str, Any] = {
        name: programme_wording.shared(own[name] for own in stated) for name in stated[0] if name != "invented"
    }
    return {
        "programme": programme,
        "particulars": Particulars(**texts, invented=any(own["invented"] for own in stated)),
        "titles": _alike(programme),
    }


def _alike(programme: ProgrammeStatus) -> dict[str, str | None]:
    """The particulars for the first page that all requirements share."""
    stated = [vars(item.status.particulars) for item in programme.requirements]
    names = ("system", "customer", "laboratory", "specification")
    return {name: stated[0][name] for name in names if len({own[name] for own in stated}) == 1}


def _results(programme: ProgrammeStatus, dossiers: Sequence[Dossier]) -> dict[str, Any]:
    last_approvals = [next(reversed(dossier.circumstances.approvals), None) for dossier in dossiers]
    approvals = [record_wording.approval(last) if last else None for last in last_approvals]
    digests = {last.digest if last else None for last in last_approvals}
    front = {**_alike(programme), **({"approval": approvals[0]} if len(set(approvals)) == len(digests) == 1 else {})}
    members = [
        {**documents.context(dossier, with_curve=False), "requirement": item, "place": place, "on_page_one": set(front)}
        for place, (item, dossier) in enumerate(zip(programme.requirements, dossiers, strict=True), 1)
    ]
    return {
        "plan_digest": digests.pop() if len(digests) == 1 else None,
        "sections": [_part("parts/requirement.html", **member) for member in members],
        "appendices": [_part("parts/requirement-appendix.html", **member) for member in members],
        "tested": documents.dates_of(series for dossier in dossiers for series in dossier.series),
        "approval": programme_wording.shared(approvals),
        "configuration": programme_wording.shared(
            record_wording.configuration(item.status.particulars.configuration, item.series) for item in dossiers
        ),
    }


def _part(template: str, **values: Any) -> Markup:
    return Markup(pages.render(template, **values))
