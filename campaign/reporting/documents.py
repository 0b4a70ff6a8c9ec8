"""A campaign's test plan, progress report and certificate."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from markupsafe import Markup

from campaign.basics.summary import Section
from campaign.reporting import appendix, evidence, pages, seal, strips
from campaign.rules.circumstances import Circumstances
from campaign.rules.full_record import FullRecord
from campaign.rules.history import Attachment, Correction, Failure, Interruption, Issue, SeriesHistory
from campaign.rules.protocol.wording import Counts
from campaign.rules.qualifications import Qualification
from campaign.rules.status import Status
from campaign.rules.steps import NextSteps


@dataclass(frozen=True)
class Dossier:
    """All that a document tells of a campaign. `pictures` has small copies of failures' photographs, as data URLs."""

    status: Status
    series: tuple[SeriesHistory, ...]
    failures: tuple[Failure, ...]
    corrections: tuple[Correction, ...]
    counts: Counts
    interruptions: tuple[Interruption, ...]
    circumstances: Circumstances
    qualifications: tuple[Qualification, ...]
    record: FullRecord
    pictures: Sequence[tuple[Attachment, str]]


def certificate(dossier: Dossier, issue: Issue) -> tuple[bytes, str]:
    """The sealed document and its digest."""
    embedded = evidence_of(dossier) | evidence_of_issue(issue)
    return sealed("certificate.html", **context(dossier), issue=issue, evidence=embedded)


def evidence_of(dossier: Dossier) -> dict[str, Any]:
    return {
        **evidence.evidence_of(dossier.status, dossier.counts, dossier.qualifications),
        "declared_at": dossier.circumstances.declared_at.isoformat(),
        "units": dossier.circumstances.units,
    }


def evidence_of_issue(issue: Issue) -> dict[str, Any]:
    return {
        "uid": issue.uid,
        "number": issue.number,
        "issued_at": issue.at.isoformat(),
        "replaces": issue.replaces,
        "audit": {"entry": issue.audit_entry, "digest": issue.audit_digest},
    }


def sealed(template: str, **values: Any) -> tuple[bytes, str]:
    return seal.seal(pages.render(template, **values, blank=seal.BLANK))


def plan(status: Status, started: bool, by: str, at: datetime) -> tuple[bytes, str]:
    """The sealed document and its digest. `started` says that the campaign has had a trial."""
    return sealed("test-plan.html", **plan_context(status), curve=curve_of(status), started=started, by=by, at=at)


def report(dossier: Dossier, steps: NextSteps, at: datetime) -> bytes:
    return pages.render("report.html", **context(dossier), steps=steps, at=at).encode()


def is_plan(document: bytes) -> bool:
    return b'<body class="test-plan">' in document


def curve_of(status: Status) -> Markup | None:
    terms, lengths = status.judgement.terms, status.judgement.lengths
    return terms.plots.characteristic(terms.rule.curve(lengths)).inline() if lengths else None


def section_of(status: Status, counts: Counts) -> Section | None:
    """The part of a document that only its kind of plan has."""
    tested = any(item.trials for item in status.objects)
    return status.judgement.terms.plots.section(status, counts) if tested else None


def plan_context(status: Status) -> dict[str, Any]:
    return {
        "status": status,
        "particulars": status.particulars,
        "on_page_one": set(),
    }


def context(dossier: Dossier, *, with_curve: bool = True) -> dict[str, Any]:
    status, approvals = dossier.status, dossier.circumstances.approvals
    return {
        **vars(dossier),
        **plan_context(status),
        "strips": strips.strips(dossier.series, dossier.failures),
        "tested": dates_of(dossier.series),
        "curve": curve_of(status) if with_curve else None,
        "section": section_of(status, dossier.counts),
        "credited": [item for item in status.objects if item.copies > 1 or item.usage < 1],
        "plain_length": status.judgement.rule.length(status.judgement.planned_objects),
        "plan_digest": approvals[-1].digest if approvals else None,
        "too_long": None if dossier.record.complete else appendix.summary(dossier.record, status),
        "appendix": appendix.grids(dossier.record, status.judgement.terms),
    }


def dates_of(series: Iterable[SeriesHistory]) -> tuple[datetime, datetime] | None:
    times = [at for item in series for at in (item.first_at, item.last_at) if at]
    return (min(times), max(times)) if times else None
