"""A certificate's evidence, from which a reader can compute its verdict again."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from typing import Any, NamedTuple

from campaign.basics.errors import CampaignError, InvalidInputError
from campaign.basics.fields import stored_number, stored_probability
from campaign.basics.values import whole
from campaign.kinds import codec
from campaign.reporting.documents import envelope
from campaign.reporting.wording.bound_wording import corrected
from campaign.reporting.wording.qualification_wording import worded
from campaign.rules.certificates.qualifications import Conduct, Qualification, QualificationKind, Record, findings
from campaign.rules.protocol.wording import Counts
from campaign.rules.records.history import Issue
from campaign.rules.records.series import FailureMark, Membership, ObjectRecord, SeriesCount, Tally, TrialRow
from campaign.rules.trials.meters import Meter
from campaign.rules.trials.units import units_in
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.programmes import ProgrammeStatus, programme_of, qualifications_of, requirement_status
from campaign.rules.verdict.status import Status, status_of
from campaign.stats.numerics.exact import MAX_TRIALS
from campaign.stats.systems.spares import Arrangement

FORMAT = 3

# The figures that each format states. The first had neither an overall bound nor qualifications. The first two were
# written under rules that have been corrected since.
_OF_CURRENT_SERIES = ("lower_bound", "retest_risk", "mttf_lower_bound", "mtbf_lower_bound")
_OVERALL = ("overall_bound", "mtbf_overall_bound", "mttf_overall_bound")
_FIGURES = {1: _OF_CURRENT_SERIES[:2], 2: _OF_CURRENT_SERIES + _OVERALL, 3: _OF_CURRENT_SERIES + _OVERALL}


class Reassessment(NamedTuple):
    """Where today's rules make less of an earlier release's evidence, for a campaign or a `requirement` of a programme.

    `stated` has the bounds that it gave, for those of today's `status` that are lower. `added` has the qualifications
    that it lacks.
    """

    requirement: str | None
    status: Status
    stated: Mapping[str, float]
    added: tuple[Qualification, ...]


@dataclass(frozen=True)
class Evidence:
    """The evidence of a certificate, read back.

    `verdict` is computed afresh, as is the `status` of a campaign; a programme has none. `as_stated` says whether it is
    accepted, with all that was stated of it. Of an earlier release, that asks only for what no correction of the rules
    has changed, and the rest is in `reassessments`.

    Unless the certificate `states_qualifications`, those here are only the ones that its counts show.
    """

    uid: str
    number: str
    name: str
    verdict: Verdict
    status: Status | None
    as_stated: bool
    qualifications: tuple[Qualification, ...]
    states_qualifications: bool
    reassessments: tuple[Reassessment, ...]


class _Result(NamedTuple):
    status: Status
    as_stated: bool
    qualifications: tuple[Qualification, ...]
    reassessment: Reassessment | None


def evidence_of(status: Status, counts: Counts, qualifications: Sequence[Qualification]) -> dict[str, Any]:
    """`counts` has each object's series, by its name."""
    records = (standing.record for standing in status.judgement.standings)
    return {
        "format": FORMAT,
        "campaign": status.name,
        "requirement": codec.encode(status.judgement.terms),
        "notation": status.judgement.terms.notation.encode(),
        "verdict": status.verdict.value,
        **{name: getattr(status, name) for name in _FIGURES[FORMAT]},
        "qualifications": _qualification_values(qualifications),
        "objects": [_object_value(record, counts[record.name]) for record in records],
    }


def of_programme(programme: ProgrammeStatus, members: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """`members` has the evidence of each requirement's campaign."""
    rows = zip(programme.requirements, members, strict=True)
    return {
        "format": FORMAT,
        "programme": programme.name,
        "verdict": programme.verdict.value,
        "qualifications": _qualification_values(programme.own_qualifications),
        "requirements": [{"id": item.id, "description": item.description, **member} for item, member in rows],
    }


def of_issue(issue: Issue) -> dict[str, Any]:
    return {
        "uid": issue.uid,
        "number": issue.number,
        "issued_at": issue.at.isoformat(),
        "replaces": issue.replaces,
        "audit": {"entry": issue.audit_entry, "digest": issue.audit_digest},
    }


def _qualification_values(qualifications: Sequence[Qualification]) -> list[dict[str, str]]:
    return [{"kind": str(item.kind), "text": item.text} for item in qualifications]


def _qualifications(values: Any) -> tuple[Qualification, ...]:
    """One of a kind that this version does not know is still shown, by its text."""
    known = {kind.value: kind for kind in QualificationKind}
    return tuple(Qualification(known.get(value["kind"], str(value["kind"])), str(value["text"])) for value in values)


def _object_value(record: ObjectRecord, counts: Sequence[SeriesCount]) -> dict[str, Any]:
    return {
        "name": record.name,
        "copies": record.arrangement.copies,
        "need": record.arrangement.need,
        "usage": str(record.arrangement.usage),
        "threat": None if record.threat is None else str(record.threat),
        "removed": not record.in_system,
        "withdrawn": record.membership is Membership.WITHDRAWN,
        "failed_when_closed": sorted(record.failed_when_closed),
        "series": list(map(_series_value, counts)),
    }


def _series_value(series: SeriesCount) -> dict[str, Any]:
    if series.rows:
        return {"rows": list(map(_row_value, series.rows)), **_filled(law_waived=series.measures.law_waived)}
    failures = [
        {
            "trial": mark.trial,
            "position": mark.position,
            "waived": mark.waived,
            **_filled(entered_in=mark.entered_in, first_release=mark.first_release),
        }
        for mark in series.marks
    ]
    return {"trials": series.trials, "failures": failures, **_filled(repeats=series.repeats)}


def _row_value(row: TrialRow) -> dict[str, Any]:
    fields = {name: str(value) if isinstance(value, Decimal) else value for name, value in row._asdict().items()}
    return _filled(**fields)


def _filled(**values: object) -> dict[str, object]:
    return {name: value for name, value in values.items() if value}


def is_of_earlier_release(document: bytes) -> bool:
    return (envelope.stated_format(document) or FORMAT) < FORMAT


def read_evidence(document: bytes) -> Evidence | None:
    """None if the document holds no evidence that makes sense."""
    try:
        stated = envelope.embedded(document)
        if (version := whole(stated["format"], "format", least=1)) <= FORMAT:
            return _read_programme(stated, version) if "programme" in stated else _read_campaign(stated, version)
    except codec.UnknownPlanError:
        pass
    except (CampaignError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        return None
    raise InvalidInputError("That certificate was issued by a newer campaign. Upgrade campaign to verify it.")


def _read_campaign(stated: Any, version: int) -> Evidence:
    status, as_stated, qualifications, reassessment = _recomputed(stated, version)
    return Evidence(
        uid=str(stated["uid"]),
        number=str(stated["number"]),
        name=status.name,
        verdict=status.verdict,
        status=status,
        as_stated=as_stated,
        qualifications=qualifications,
        states_qualifications=version > 1,
        reassessments=(reassessment,) if reassessment else (),
    )


def _read_programme(stated: Any, version: int) -> Evidence:
    results = [(str(member["id"]), _recomputed(member, version)) for member in stated["requirements"]]
    rows = [requirement_status(label, None, result.status, result.qualifications) for label, result in results]
    programme = programme_of(str(stated["programme"]), rows, _qualifications(stated.get("qualifications", ())))
    return Evidence(
        uid=str(stated["uid"]),
        number=str(stated["number"]),
        name=programme.name,
        verdict=programme.verdict,
        status=None,
        as_stated=stated["verdict"] == Verdict.ACCEPTED
        and bool(results)
        and all(result.as_stated for _, result in results),
        qualifications=qualifications_of(programme),
        states_qualifications=True,
        reassessments=tuple(own.reassessment._replace(requirement=label) for label, own in results if own.reassessment),
    )


def _recomputed(stated: Any, version: int) -> _Result:
    terms = codec.decode(stated["requirement"], stated.get("notation"))
    rule = terms.rule
    objects = stated["objects"]
    counts = [_counts(item, rule.meter, version) for item in objects]
    records = [_record(item, tuple(map(rule.tally, own))) for item, own in zip(objects, counts, strict=True)]
    status = status_of(str(stated["campaign"]), judge(terms, records))
    waivers = sum(mark.waived for own in counts for series in own for mark in (*series.marks, *series.survivals))
    on_test = {
        record.name: [units_in(series.rows, terms.timing) for series in own]
        for record, own in zip(records, counts, strict=True)
        if terms.timing
    }
    shown = worded(findings(Record(status.judgement, waivers, facts=Conduct(on_test=on_test))))
    listed = _qualifications(stated["qualifications"]) if version > 1 else shown
    lacking = tuple(item for item in shown if item.kind not in {own.kind for own in listed})
    # The corrections bear on every overall bound, and on all that a meter reads.
    comparable = _FIGURES[version] if version == FORMAT else set(_FIGURES[version]) - set(_OVERALL)
    as_stated = stated["verdict"] == Verdict.ACCEPTED and (
        (version < FORMAT and rule.meter is not None and any(series.rows for own in counts for series in own))
        or (
            status.verdict is Verdict.ACCEPTED
            and all(_agree(stated[name], getattr(status, name)) for name in comparable)
            and not lacking
        )
    )
    return _Result(status, as_stated, listed, None if version == FORMAT else _reassessed(stated, status, lacking))


def _reassessed(stated: Any, status: Status, lacking: tuple[Qualification, ...]) -> Reassessment | None:
    claimed = {"overall_bound": stated["lower_bound"]} | {name: stated[name] for name in _OVERALL if name in stated}
    lowered = {
        name: float(bound)
        for name, bound in claimed.items()
        if bound is not None and (now := getattr(status, name)) < bound and not _agree(bound, now)
    }
    stands = status.verdict is Verdict.ACCEPTED and not (lowered or lacking)
    return None if stands else Reassessment(None, status, lowered, lacking)


def reassessment_notes(evidence: Evidence) -> tuple[str, ...]:
    """What today's rules make of an earlier release's certificate, in sentences."""
    return tuple(
        f"{item.requirement}: {note}" if item.requirement else note
        for item in evidence.reassessments
        for note in corrected(item.status, item.stated, item.added)
    )


def _agree(stated: float | None, computed: float | None) -> bool:
    return stated == computed if stated is None or computed is None else math.isclose(stated, computed, rel_tol=1e-9)


def _counts(item: Any, meter: Meter | None, version: int) -> list[SeriesCount]:
    current = None if item["removed"] is True else len(item["series"])
    return [_series(value, meter, version, closed=place != current) for place, value in enumerate(item["series"], 1)]


def _series(value: Any, meter: Meter | None, version: int, *, closed: bool) -> SeriesCount:
    if meter:
        counted = meter.count(_rows(value.get("rows", ())), closed=closed)
        return counted._replace(measures=counted.measures._replace(law_waived=value.get("law_waived") is True))
    trials = whole(value["trials"], "trials", most=MAX_TRIALS)
    marks = [
        FailureMark(
            trial=mark["trial"],
            position=whole(mark["position"], "position", least=1, most=trials),
            waived=mark["waived"] is True,
            entered_in=whole(mark.get("entered_in", 0), "series") or None,
            first_release=version == 1 or mark.get("first_release") is True,
        )
        for mark in value["failures"]
    ]
    return SeriesCount(trials, marks, whole(value.get("repeats", 0), "repeats", most=trials))


def _rows(values: Any) -> list[TrialRow]:
    """They are in the order of their places. Earlier formats give no times, so there each write counts as one time."""
    writes = (list(own) for _, own in groupby(values, lambda value: value["entry"]))
    return [_row(value, value.get("at", place)) for place, own in enumerate(writes) for value in own]


def _row(value: Any, at: Any) -> TrialRow:
    duration, reading, measured = (
        None if name not in value else stored_number(value[name], name) for name in ("duration", "reading", "value")
    )
    failed = value.get("failed") is True
    return TrialRow(
        first=whole(value["first"], "trial", most=MAX_TRIALS),
        size=whole(value["size"], "trials", least=1, most=1 if failed else MAX_TRIALS),
        failed=failed,
        duration=duration,
        unit=str(value["unit"]) if "unit" in value else None,
        value=measured,
        entry=whole(value["entry"], "entry"),
        at=int(at),
        waived=value.get("waived") is True,
        entered_in=whole(value.get("entered_in", 0), "series") or None,
        reading=reading,
        withdrawn=value.get("withdrawn") is True,
        time_kept=value.get("time_kept") is True,
        lot=str(value["lot"]) if "lot" in value else None,
    )


def _record(value: Any, tallies: tuple[Tally, ...]) -> ObjectRecord:
    membership = Membership.IN_SYSTEM
    if value["removed"] is True:
        membership = Membership.on_removal(testing_has_begun=value["withdrawn"] is not True)
    return ObjectRecord(
        name=str(value["name"]),
        series=tallies,
        arrangement=Arrangement.read(
            value["copies"], value["need"], stored_probability(value["usage"], "usage", one=True)
        ),
        threat=None if value["threat"] is None else stored_probability(value["threat"], "threat", one=True),
        membership=membership,
        failed_when_closed=frozenset(value.get("failed_when_closed", ())),
    )
