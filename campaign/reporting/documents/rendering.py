"""The test plan, the progress report and the certificate, of a campaign or of a programme."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, ClassVar, TypeVar

from markupsafe import Markup

from campaign.basics.messages import UseCase
from campaign.basics.summary import Section
from campaign.basics.text import listing
from campaign.reporting import pages
from campaign.reporting.charts import strips
from campaign.reporting.documents import appendix, envelope, evidence
from campaign.reporting.wording import bound_wording, programme_wording, record_wording, status_wording
from campaign.reporting.wording.qualification_wording import Reservation, with_sections
from campaign.rules.certificates.qualifications import Conduct, Qualification
from campaign.rules.fields.particulars import PARTICULARS, Particulars
from campaign.rules.protocol.wording import Counts, Method
from campaign.rules.records.history import (
    Attachment,
    Correction,
    Failure,
    FullRecord,
    Interruption,
    Issue,
    SeriesHistory,
)
from campaign.rules.records.letterhead import Letterhead
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.programmes import ProgrammeStatus, qualifications_of
from campaign.rules.verdict.status import Status
from campaign.rules.verdict.steps import next_steps

_Said = TypeVar("_Said")


@dataclass(frozen=True)
class Dossier:
    """All that a document tells of a campaign.

    `tested` has the first and the last day of its trials, and `pictures` small copies of failures' photographs.
    """

    status: Status
    series: tuple[SeriesHistory, ...]
    failures: tuple[Failure, ...]
    corrections: tuple[Correction, ...]
    counts: Counts
    interruptions: tuple[Interruption, ...]
    conduct: Conduct
    qualifications: tuple[Qualification, ...]
    record: FullRecord
    tested: Sequence[date]
    pictures: Sequence[tuple[Attachment, str]]


class Subject(ABC):
    """What documents and pages are about. In `whole`, a campaign stands as a programme of one requirement.

    The templates that differ between the two are in the folder that is named by the `noun`.
    """

    noun: ClassVar[str]
    # The use case that says what to do next.
    next_steps: ClassVar[UseCase]

    def __init__(self, whole: ProgrammeStatus) -> None:
        self.whole, self.name, self.verdict = whole, whole.name, whole.verdict
        self.statuses = [item.status for item in whole.requirements]

    @property
    def particulars(self) -> Particulars:
        stated = [vars(status.particulars) for status in self.statuses]
        texts: dict[str, Any] = {name: programme_wording.shared(own[name] for own in stated) for name in PARTICULARS}
        return Particulars(**texts, invented=any(own["invented"] for own in stated))

    @property
    def titles(self) -> dict[str, str | None]:
        """The particulars for the first page that all requirements share."""
        stated = [vars(status.particulars) for status in self.statuses]
        return {name: stated[0][name] for name in PARTICULARS if len({own[name] for own in stated}) == 1}

    @abstractmethod
    def claim(self) -> list[str]:
        """What it has shown once it is accepted, in paragraphs."""

    @abstractmethod
    def progress(self) -> str:
        """Where it stands, in any state."""

    def waiting(self) -> str:
        """Why it is not accepted."""
        return self.progress()

    @abstractmethod
    def qualifications(self) -> tuple[Qualification, ...]: ...

    def methods(self) -> dict[Method, list[str]]:
        """Each method once, with the ids of the requirements that use it."""
        return self._shared(lambda status: [status.judgement.words.method(status.judgement)])

    def rules_on_failures(self) -> dict[str, list[str]]:
        """The same for the rules about failures."""
        return self._shared(lambda status: status.judgement.words.after_failure(status.judgement))

    def assumptions(self) -> dict[str, list[str]]:
        """The same for the assumptions."""
        return self._shared(status_wording.assumptions)

    def _shared(self, said_of: Callable[[Status], Iterable[_Said]]) -> dict[_Said, list[str]]:
        """What holds for all requirements has no ids."""
        users: dict[_Said, list[str]] = {}
        for item in self.whole.requirements:
            for said in said_of(item.status):
                users.setdefault(said, []).append(item.id)
        return {said: ids if len(ids) < len(self.statuses) else [] for said, ids in users.items()}

    def reservations(self) -> list[Reservation]:
        """The qualifications as page one lists them."""
        return with_sections(self.qualifications())

    @abstractmethod
    def plan_values(self) -> dict[str, Any]:
        """What its own templates need for a test plan."""

    @abstractmethod
    def result_values(self, dossiers: Sequence[Dossier]) -> dict[str, Any]:
        """What its own templates need for a report or a certificate."""

    @abstractmethod
    def evidence(self, dossiers: Sequence[Dossier]) -> dict[str, Any]: ...


class Campaign(Subject):
    noun = "campaign"
    next_steps = UseCase("next_steps")

    def claim(self) -> list[str]:
        return bound_wording.claim(self.statuses[0])

    def progress(self) -> str:
        return status_wording.verdict(self.statuses[0])

    def qualifications(self) -> tuple[Qualification, ...]:
        return self.whole.requirements[0].qualifications

    def plan_values(self) -> dict[str, Any]:
        return {**_plan_context(self.statuses[0]), "curve": _curve(self.statuses[0])}

    def result_values(self, dossiers: Sequence[Dossier]) -> dict[str, Any]:
        (dossier,) = dossiers
        units = {name: own[-1] for name, own in dossier.conduct.on_test.items()}
        return {**_context(dossier), "steps": lambda: next_steps(self.name, dossier.status.judgement, units)}

    def evidence(self, dossiers: Sequence[Dossier]) -> dict[str, Any]:
        return _evidence(dossiers[0])


class Programme(Subject):
    """A programme as a subject. Its documents lead with the matrix, and have a section for each requirement."""

    noun = "programme"
    next_steps = UseCase("programme_steps")

    def claim(self) -> list[str]:
        return programme_wording.claim(self.whole)

    def progress(self) -> str:
        return programme_wording.tally(self.whole)

    def waiting(self) -> str:
        waiting = listing(item.id for item in self.whole.requirements if item.verdict is not Verdict.ACCEPTED)
        return f"Not accepted: {waiting}."

    def qualifications(self) -> tuple[Qualification, ...]:
        return qualifications_of(self.whole)

    def reservations(self) -> list[Reservation]:
        return [Reservation(text) for text in programme_wording.qualifications(self.whole)]

    def plan_values(self) -> dict[str, Any]:
        """A curve is drawn once, for the first requirement that has it."""
        sections, drawn = [], dict[object, str]()
        for place, item in enumerate(self.whole.requirements, 1):
            status = item.status
            first = drawn.setdefault((status.judgement.terms, frozenset(status.judgement.lengths)), item.id)
            curve, same_curve = (_curve(status), None) if first == item.id else (None, first)
            values = {
                **_plan_context(status),
                "curve": curve,
                "same_curve": same_curve,
                "on_page_one": set(self.titles),
            }
            sections.append(_part("programme/requirement-plan.html", **values, requirement=item, place=place))
        return {"programme": self.whole, "particulars": self.particulars, "sections": sections}

    def result_values(self, dossiers: Sequence[Dossier]) -> dict[str, Any]:
        last_approvals = [next(reversed(dossier.conduct.approvals), None) for dossier in dossiers]
        approvals = [record_wording.approval(last) if last else None for last in last_approvals]
        digests = {last.digest if last else None for last in last_approvals}
        configurations = {
            record_wording.configuration(own.status.particulars.configuration, own.series) for own in dossiers
        }
        front = {**self.titles, **({"approval": approvals[0]} if len(set(approvals)) == len(digests) == 1 else {})}
        if len(configurations) > 1:
            front.pop("configuration", None)
        members = [
            {**_context(dossier, with_curve=False), "requirement": item, "place": place, "on_page_one": set(front)}
            for place, (item, dossier) in enumerate(zip(self.whole.requirements, dossiers, strict=True), 1)
        ]
        return {
            "programme": self.whole,
            "particulars": self.particulars,
            "plan_digest": digests.pop() if len(digests) == 1 else None,
            "sections": [_part("programme/requirement.html", **member) for member in members],
            "records": [_part("programme/requirement-record.html", **member) for member in members],
            "tested": sorted(day for dossier in dossiers for day in dossier.tested),
            "approval": programme_wording.shared(approvals),
            "configuration": programme_wording.shared(configurations),
        }

    def evidence(self, dossiers: Sequence[Dossier]) -> dict[str, Any]:
        return evidence.of_programme(self.whole, list(map(_evidence, dossiers)))


SUBJECTS: dict[str, Callable[[ProgrammeStatus], Subject]] = {subject.noun: subject for subject in (Campaign, Programme)}


def plan(subject: Subject, letterhead: Letterhead, started: bool, by: str, at: datetime) -> tuple[bytes, str]:
    """The sealed test plan and its digest. `started` says that there has been a trial."""
    values = subject.plan_values()
    return _sealed("test-plan.html", **values, subject=subject, letterhead=letterhead, started=started, by=by, at=at)


def report(
    subject: Subject, dossiers: Sequence[Dossier], growth: Sequence[Section], letterhead: Letterhead, at: datetime
) -> bytes:
    """Only a report has the sections on `growth`, which are estimates."""
    values = subject.result_values(dossiers)
    return pages.render("report.html", **values, subject=subject, growth=growth, letterhead=letterhead, at=at).encode()


def certificate(
    subject: Subject, dossiers: Sequence[Dossier], letterhead: Letterhead, issue: Issue
) -> tuple[bytes, str]:
    """The sealed certificate and its digest."""
    values, embedded = subject.result_values(dossiers), subject.evidence(dossiers) | evidence.of_issue(issue)
    embedded = envelope.packed_if_long(embedded)
    return _sealed("certificate.html", **values, subject=subject, letterhead=letterhead, issue=issue, evidence=embedded)


def marked_out_of_date(document: bytes, reasons: Sequence[str]) -> bytes:
    """A copy of a certificate for the screen, with a notice above it. It is no longer the original."""
    notice = pages.render("parts/out-of-date.html", reasons=reasons).encode()
    return re.sub(rb"<body[^>]*>", lambda start: start[0] + notice, document, count=1)


def is_plan(document: bytes) -> bool:
    return b'<body class="test-plan">' in document


def section_of(status: Status, counts: Counts) -> Section | None:
    """The part of a document that only its kind of plan has."""
    tested = any(item.trials for item in status.objects)
    return status.judgement.terms.plots.section(status, counts) if tested else None


def _sealed(template: str, **values: Any) -> tuple[bytes, str]:
    return envelope.seal(pages.render(template, **values, blank=envelope.BLANK))


def _evidence(dossier: Dossier) -> dict[str, Any]:
    return {
        **evidence.evidence_of(dossier.status, dossier.counts, dossier.qualifications),
        "declared_at": dossier.conduct.declared_at.isoformat(),
        "units": dossier.conduct.units,
    }


def _curve(status: Status) -> Markup:
    terms, lengths = status.judgement.terms, status.judgement.lengths
    return terms.plots.characteristic(terms.rule.curve(lengths)).inline()


def _plan_context(status: Status) -> dict[str, Any]:
    return {
        "status": status,
        "particulars": status.particulars,
        "on_page_one": set(),
    }


def _part(template: str, **values: Any) -> Markup:
    return Markup(pages.render(template, **values))


def _context(dossier: Dossier, *, with_curve: bool = True) -> dict[str, Any]:
    status, approvals = dossier.status, dossier.conduct.approvals
    return {
        **vars(dossier),
        **_plan_context(status),
        "reservations": with_sections(dossier.qualifications),
        "strips": strips.strips(dossier.series, dossier.failures),
        "curve": _curve(status) if with_curve else None,
        "section": section_of(status, dossier.counts),
        "credited": [item for item in status.objects if item.copies > 1 or item.usage < 1],
        "plain_length": status.judgement.rule.length(status.judgement.planned_objects),
        "plan_digest": approvals[-1].digest if approvals else None,
        "too_long": None if dossier.record.complete else appendix.summary(dossier.record, status),
        "appendix": appendix.grids(dossier.record, status.judgement),
    }
