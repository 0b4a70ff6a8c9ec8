"""Qualifications: what a reader must know to weigh a certificate, and how each is found in the record.

Pages and the manual call them reservations. The code keeps the name that the API was released with.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from enum import StrEnum
from typing import Any, NamedTuple, Self

from campaign.basics import times
from campaign.rules.certificates.doubtful_times import doubtful_times
from campaign.rules.certificates.earlier_campaigns import EarlierFailures
from campaign.rules.certificates.unread_columns import Unread
from campaign.rules.certificates.validity import Change
from campaign.rules.records.history import Approval, Correction, Interruption
from campaign.rules.records.imports import FileReading
from campaign.rules.trials.lots import LotResult
from campaign.rules.trials.units import Unit
from campaign.rules.verdict.judgement import Judgement, State
from campaign.stats.variables.samples import ValueLaw

Parameters = dict[str, Any]


class Backdated(NamedTuple):
    """Results of one write that are dated before a failure or a fix which their object already had on record."""

    object: str
    first_trial: int
    trials: int
    dated: date
    entered_at: datetime


class RepeatedUnit(NamedTuple):
    """A unit with several trials that count in the current series of an object."""

    object: str
    serial: str
    trials: int


class Explanations(NamedTuple):
    """The causes that are on record for the series that were given up, and the fixes that closed them."""

    causes: tuple[str, ...] = ()
    fixes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Conduct:
    """The facts about how a campaign was run.

    `units` counts the distinct serials, and `without_serial` the trials that have none. Voids are left out.
    Values are read only for a rule that weighs them. `voided_values` counts those that were struck out.
    Under a plan that allows failures, `undated_failures` came from files with no dates. In a timed test,
    `on_test` has the units of each object's series. `lots` is empty if no trial names one. `imported` has
    the account of each file whose import stands.
    """

    declared_at: datetime = times.EPOCH
    trials_before_plan: int = 0
    backdated: tuple[Backdated, ...] = ()
    units: int = 0
    without_serial: int = 0
    repeated_units: tuple[RepeatedUnit, ...] = ()
    earlier_campaigns: tuple[EarlierFailures, ...] = ()
    voided_values: int = 0
    approvals: tuple[Approval, ...] = ()
    undated_failures: int = 0
    unread_columns: tuple[Unread, ...] = ()
    imported: tuple[FileReading, ...] = ()
    on_test: Mapping[str, Sequence[Sequence[Unit]]] = field(default_factory=dict)
    lots: tuple[LotResult, ...] = ()
    explanations: Explanations = Explanations()  # noqa: RUF009 (immutable)


class QualificationKind(StrEnum):
    """Why a certificate has a reservation. The manual's page on certificates says when each applies."""

    RETEST = "retest"
    WAIVER = "waiver"
    VOIDED_FAILURE = "voided-failure"
    REMOVAL = "removal"
    BACKDATED = "backdated"
    TRIALS_BEFORE_PLAN = "trials-before-plan"
    REPEATED_UNITS = "repeated-units"
    EARLIER_CAMPAIGN = "earlier-campaign"
    INTERRUPTED = "interrupted"
    NOT_NORMAL = "not-normal"
    VOIDED_VALUE = "voided-value"
    LATER_VALUES = "later-values"
    LOTS_DIFFER = "lots-differ"
    FAILED_AFTER_TEST = "failed-after-test"
    ONE_UNIT = "one-unit"
    SHORT_OF_MISSION = "short-of-mission"
    REUSED_UNITS = "reused-units"
    DOUBTFUL_TIMES = "doubtful-times"
    UNREAD_COLUMNS = "unread-columns"
    AMENDED_PLAN = "amended-plan"
    EARLIER_REVISION = "earlier-revision"
    LEFT_OUT = "left-out"
    FAILURE_LEFT_OUT = "failure-left-out"


class Finding(NamedTuple):
    """A qualification before it is put into words: its kind, and the names and numbers that its sentence takes."""

    kind: QualificationKind
    parameters: Parameters


@dataclass(frozen=True)
class Qualification:
    """A reservation, which a reader must know to weigh a certificate: its `kind`, and its `text` on page one.

    A certificate from a later version may have a kind that this one does not know. That kind is plain text.
    """

    kind: QualificationKind | str
    text: str


class Record(NamedTuple):
    """All that qualifications are found in. A certificate's evidence gives the first two, and its units."""

    judgement: Judgement
    waivers: int = 0
    voids: Sequence[Correction] = ()
    interruptions: Sequence[Interruption] = ()
    facts: Conduct = Conduct()

    @classmethod
    def of(
        cls,
        judgement: Judgement,
        corrections: Sequence[Correction],
        interruptions: Sequence[Interruption],
        facts: Conduct,
    ) -> Self:
        waivers = sum(item.trials for item in corrections if item.kind == "waive")
        return cls(judgement, waivers, [item for item in corrections if item.kind == "void"], interruptions, facts)


def findings(record: Record) -> tuple[Finding, ...]:
    shared = (Finding(kind, found) for kind, find in _FINDERS.items() if (found := find(record)) is not None)
    named = *shared, *_of_units(record)
    return named if record.judgement.several_objects else tuple(map(_without_objects, named))


def _without_objects(finding: Finding) -> Finding:
    """The only object needs no name."""
    kind, parameters = finding
    return Finding(kind, parameters | {"objects": ()}) if "objects" in parameters else finding


def _of_units(record: Record) -> Iterator[Finding]:
    judgement, on_test = record.judgement, record.facts.on_test
    removed = [on_test.get(item.record.name, ()) for item in judgement.standings if not item.record.in_system]
    # Until a series has passed, its units have not run their course.
    passed = (item.record.name for item in judgement.active if item.state is State.PASSED)
    for name in filter(on_test.__contains__, passed):
        *earlier, current = on_test[name]
        closed = [unit for own in (earlier, *removed) for series in own for unit in series]
        yield from judgement.terms.findings_of_units(name, current, closed)
        if any(doubts := doubtful_times(current, [unit for series in earlier for unit in series])):
            yield Finding(QualificationKind.DOUBTFUL_TIMES, {"objects": [name], **doubts._asdict()})


def _if_any(**counts: int) -> Parameters | None:
    return counts if any(counts.values()) else None


def _retest(record: Record) -> Parameters | None:
    judgement = record.judgement
    closed = ((item.record.name, tally) for item in judgement.standings for tally in item.record.closed)
    if not (owners := [name for name, tally in closed if judgement.rule.is_retest(tally)]):
        return None
    failures = sum(tally.failures for tally in judgement.closed)
    values = sum(len(tally.measures.values) for tally in judgement.closed)
    counts = {"series": len(owners), "failures": failures, "values": values}
    return {**counts, "objects": owners, **record.facts.explanations._asdict()}


def _voided_failure(record: Record) -> Parameters | None:
    if not (voids := [item for item in record.voids if item.failures]):
        return None
    return {
        "failures": sum(item.failures for item in voids),
        "objects": [item.object for item in voids],
        "undone": sum(item.failures for item in voids if item.undone),
        "time_kept": sum(item.failures for item in voids if item.time_kept),
    }


def _removal(record: Record) -> Parameters | None:
    with_voids = {item.object for item in record.voids}
    removed = (standing.record for standing in record.judgement.standings if not standing.record.in_system)
    tested = [item.name for item in removed if item.name in with_voids or any(tally.trials for tally in item.series)]
    return {"removed": tested} if tested else None


def _trials_before_plan(record: Record) -> Parameters | None:
    facts = record.facts
    counts = _if_any(trials=facts.trials_before_plan, undated_failures=facts.undated_failures)
    return counts and {**counts, "declared_at": facts.declared_at}


def _repeated_units(record: Record) -> Parameters | None:
    if record.judgement.terms.timed or not (repeated := record.facts.repeated_units):
        return None
    most = max(repeated, key=lambda item: item.trials)
    return {"units": len(repeated), "serial": most.serial, "trials": most.trials}


def _earlier_campaign(record: Record) -> Parameters | None:
    if not (earlier := record.facts.earlier_campaigns):
        return None
    campaigns, objects, failures, series = zip(*earlier, strict=True)
    return {"campaigns": campaigns, "objects": objects, "failures": sum(failures), "samples": sum(series)}


def later_values(judgement: Judgement) -> int:
    """How many values the current series have, if those after a sample speak against it, or else 0."""
    return sum(judgement.rule.contrary_values(standing.tally) for standing in judgement.active)


def _failed_after_test(record: Record) -> Parameters | None:
    tallies = (tally for standing in record.judgement.standings for tally in standing.record.series)
    return _if_any(failures=sum(tally.measures.survivals - tally.measures.unvouched for tally in tallies))


def _not_normal(record: Record) -> Parameters | None:
    waived = any(standing.tally.measures.law_waived for standing in record.judgement.active)
    return {"law": record.judgement.terms.requirement.law or ValueLaw.NORMAL} if waived else None


def _lots_differ(record: Record) -> Parameters | None:
    judgement = record.judgement
    p_values = (judgement.rule.lots_differ(standing.tally) for standing in judgement.active)
    return next(({"p_value": p_value} for p_value in p_values if p_value is not None), None)


def _unread_columns(record: Record) -> Parameters | None:
    if not (unread := record.facts.unread_columns):
        return None
    return {
        "columns": [item.name for item in unread if not item.is_sheet],
        "sheets": [item.name for item in unread if item.is_sheet],
        "files": [item.file for item in unread],
    }


def _failure_left_out(record: Record) -> Parameters | None:
    """A log that grows is imported again and again, so each sheet of a file counts once."""
    accounts = sorted(record.facts.imported, key=lambda account: account.failures_left_out)
    most = {(own.file, own.sheet): own.failures_left_out for own in accounts if own.failures_left_out}
    return {"failures": sum(most.values()), "files": [file for file, _ in most]} if most else None


def _amended_plan(record: Record) -> Parameters | None:
    """Approving again once results are known does not wipe out a change to what is tested."""
    if not (approvals := record.facts.approvals):
        return None
    last = approvals[-1]
    agreed = next((item for item in reversed(approvals) if item.before_first_trial is not False), approvals[0])
    changes = [text for text in agreed.amendments if text != Change.AMENDMENT.value or text in last.amendments]
    return (
        {"changes": changes, "approved_again": last is not agreed, "approved_now": not last.amendments}
        if changes
        else None
    )


# The list of a campaign's qualifications, in the order in which they are shown. Each function gives None if its own
# does not apply. Those that a kind of plan finds in its units follow them.
_FINDERS: dict[QualificationKind, Callable[[Record], Parameters | None]] = {
    QualificationKind.RETEST: _retest,
    QualificationKind.WAIVER: lambda record: _if_any(failures=record.waivers),
    QualificationKind.VOIDED_FAILURE: _voided_failure,
    QualificationKind.FAILURE_LEFT_OUT: _failure_left_out,
    QualificationKind.REMOVAL: _removal,
    QualificationKind.BACKDATED: lambda record: _if_any(trials=sum(item.trials for item in record.facts.backdated)),
    QualificationKind.TRIALS_BEFORE_PLAN: _trials_before_plan,
    QualificationKind.REPEATED_UNITS: _repeated_units,
    QualificationKind.EARLIER_CAMPAIGN: _earlier_campaign,
    QualificationKind.INTERRUPTED: lambda record: _if_any(attempts=len(record.interruptions)),
    QualificationKind.NOT_NORMAL: _not_normal,
    QualificationKind.VOIDED_VALUE: lambda record: _if_any(values=record.facts.voided_values),
    QualificationKind.LATER_VALUES: lambda record: _if_any(values=later_values(record.judgement)),
    QualificationKind.LOTS_DIFFER: _lots_differ,
    QualificationKind.FAILED_AFTER_TEST: _failed_after_test,
    QualificationKind.UNREAD_COLUMNS: _unread_columns,
    QualificationKind.AMENDED_PLAN: _amended_plan,
}
