"""A certificate's evidence gives its result again, and evidence that was changed and resealed does not."""

import json
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from campaign import InvalidInputError, verify
from campaign.reporting.documents.envelope import BLANK, PACKED_FORMAT, actual_digest, seal
from campaign.reporting.documents.evidence import (
    FORMAT,
    evidence_of,
    of_issue,
    read_evidence,
)
from campaign.rules.certificates.qualifications import Qualification, QualificationKind
from campaign.rules.records.history import Issue
from campaign.rules.records.series import FailureMark, Membership, ObjectRecord, SeriesCount, TrialRow
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import status_of
from campaign.stats.numerics.exact import MAX_TRIALS
from campaign.stats.systems.spares import Arrangement
from tests.kinds.measured import plan
from tests.rules.cases import PLAIN, judged

SERIES = {
    "a": [
        SeriesCount(1, [FailureMark(trial=9, position=1, waived=True, entered_in=2)]),
        SeriesCount(2, [FailureMark(trial=4, position=2)]),
        SeriesCount(4, repeats=1),
    ],
    "b": [SeriesCount(9)],
    "c": [SeriesCount(1)],
    "d": [SeriesCount()],
}
FIELDS = {
    "a": {"threat": Decimal(1), "failed_when_closed": frozenset({2})},
    "b": {"arrangement": Arrangement(copies=3, need=2, usage=Decimal("0.5"))},
    "c": {"membership": Membership.REMOVED},
    "d": {"membership": Membership.WITHDRAWN},
}
QUALIFICATIONS = tuple(
    Qualification(QualificationKind(kind), f"About the {kind}.")
    for kind in ("retest", "waiver", "removal", "backdated")
)


def certified(series=SERIES):
    """A status, and the evidence that a certificate would hold of it."""
    tally = PLAIN.rule.tally
    objects = [{"text": "", "series": tuple(map(tally, series[name])), **FIELDS[name]} for name in series]
    status = status_of("pumps", judged(PLAIN, *objects))
    return status, evidence_of(status, series, QUALIFICATIONS) | {"uid": "u", "number": "U-01"}


def sealed(*evidence):
    scripts = "".join(f'<script type="application/json" id="evidence">{json.dumps(each)}</script>' for each in evidence)
    return seal(f'<code id="digest">{BLANK}</code>{scripts}')[0]


def test_the_whole_record_is_read_back():
    status, evidence = certified()
    found = read_evidence(sealed(evidence))
    assert (found.uid, found.status, found.status.judgement) == ("u", status, status.judgement)
    assert evidence["objects"][0]["series"][1] == {
        "trials": 2,
        "failures": [{"trial": 4, "position": 2, "waived": False}],
    }


def test_a_waiver_of_the_first_release_is_read_back_as_one():
    def waivers_read(first_release, version):
        mark = FailureMark(trial=9, position=3, waived=True, first_release=first_release)
        _, evidence = certified({"a": [SeriesCount(3, [mark])]})
        (standing,) = read_evidence(sealed(evidence | {"format": version})).status.judgement.standings
        return standing.tally.waivers

    assert [waivers_read(False, FORMAT), waivers_read(True, FORMAT), waivers_read(False, 1)] == [1, 0, 0]


def metered(terms, *series):
    """The judgement of one object with these series, and its evidence."""
    judgement = judge(terms, [ObjectRecord("a", tuple(map(terms.rule.tally, series)))])
    return judgement, evidence_of(status_of("pumps", judgement), {"a": series}, ()) | {"uid": "u", "number": "U-01"}


def life_test(*series):
    terms = plan(0.9, 0.1, mission=10, measured_in="h", shape=2)
    return metered(terms, *(terms.rule.meter.count(rows, closed=False) for rows in series))


def test_durations_and_units_are_read_back():
    rows = [
        TrialRow(1, 1, duration=Decimal(10), unit="A", entry=1),
        TrialRow(2, 1, duration=Decimal(50), unit="A", entry=2),
        TrialRow(3, 3, duration=Decimal(5), entry=3),
        TrialRow(6, 1, failed=True, duration=Decimal(4), entry=4, waived=True),
        TrialRow(7, 1, failed=True, duration=Decimal(3), entry=5, at=9, entered_in=2),
    ]
    judgement, evidence = life_test(rows, [])
    assert read_evidence(sealed(evidence)).status.judgement.standings == judgement.standings
    assert evidence["objects"][0]["series"][0]["rows"][-2:] == [
        {"first": 6, "size": 1, "failed": True, "duration": "4", "entry": 4, "waived": True},
        {"first": 7, "size": 1, "failed": True, "duration": "3", "entry": 5, "at": 9, "entered_in": 2},
    ]


def test_a_failure_keeps_its_place_when_a_later_one_is_dated_before_it():
    failure = TrialRow(1, 1, failed=True, duration=Decimal(4), entry=1)
    _, evidence = life_test([TrialRow(2, 1, failed=True, duration=Decimal(50), entry=2), failure])
    assert read_evidence(sealed(evidence)).verdict == "failed"


@pytest.mark.parametrize("damage", [{"size": 0}, {"size": 10**30}, {"size": 2, "failed": True}, {"first": 10**30}])
def test_rows_that_cannot_be_are_unreadable(damage):
    _, evidence = life_test([TrialRow(1, 1, duration=Decimal(50), entry=1)])
    evidence["objects"][0]["series"][0]["rows"][0] |= damage
    assert read_evidence(sealed(evidence)) is None


@pytest.mark.parametrize(("waived", "verdict"), [(True, "accepted"), (False, "on-hold")])
def test_values_are_read_back_with_the_waiver_of_their_law(waived, verdict):
    terms, skewed = plan(0.9, 0.1, samples=10, lower=0), [*range(100, 109), 160]
    rows = [TrialRow(place, 1, value=Decimal(value), entry=place) for place, value in enumerate(skewed, 1)]
    series = terms.rule.meter.count(rows, closed=False)
    _, evidence = metered(terms, series._replace(measures=series.measures._replace(law_waived=waived)))
    assert read_evidence(sealed(evidence)).verdict == verdict


def test_the_issue_is_stated_with_its_place_in_the_audit_trail():
    issue = Issue("u", "U-02", datetime(2026, 3, 1, tzinfo=UTC), "Quality lead", "U-01", 7, "ab12")
    assert of_issue(issue) == {
        "uid": "u",
        "number": "U-02",
        "issued_at": "2026-03-01T00:00:00+00:00",
        "replaces": "U-01",
        "audit": {"entry": 7, "digest": "ab12"},
    }


def test_only_the_first_digest_field_is_outside_the_digest():
    field = '<code id="digest">{}</code>'.format
    document, digest = seal(field(BLANK) * 2)
    assert document.decode() == field(digest) + field(BLANK)
    assert actual_digest(document) == digest != actual_digest((field(digest) + field("1" * 64)).encode())


def test_what_is_found_with_no_database():
    status, evidence = certified()
    found = verify(document := sealed(evidence))
    assert (found.intact, found.valid, found.issued_here, found.current, found.problems) == (True, True, None, None, ())
    assert (found.number, found.campaign, found.verdict) == ("U-01", "pumps", "accepted")
    assert found.digest.encode() in document
    assert found.overall_bound == status.overall_bound < status.lower_bound
    assert (found.qualifications, found.states_qualifications) == (QUALIFICATIONS, True)


@pytest.mark.parametrize(
    "figure", ["lower_bound", "overall_bound", "retest_risk", "mttf_lower_bound", "mttf_overall_bound"]
)
def test_each_figure_must_agree_beyond_rounding(figure):
    _, evidence = certified()
    assert verify(sealed(evidence | {figure: evidence[figure] * (1 + 1e-12)})).intact
    for other in (evidence[figure] * (1 + 1e-8), None):
        found = verify(sealed(evidence | {figure: other}))
        assert not found.valid and "does not give the result" in found.problems[0]


def test_a_figure_that_the_record_does_not_give_may_not_be_stated():
    _, evidence = certified({"a": SERIES["a"]})
    evidence["objects"][0]["threat"] = None
    assert "does not give the result" in verify(sealed(evidence)).problems[0]
    assert verify(sealed(evidence | {"mttf_lower_bound": None, "mttf_overall_bound": None})).intact


def test_the_verdict_must_be_accepted_as_stated_and_as_computed():
    (_, accepted), (_, unfinished) = certified(), certified(SERIES | {"b": [SeriesCount()]})
    assert unfinished["verdict"] == "in-progress"
    for evidence in (unfinished, unfinished | {"verdict": "accepted"}, accepted | {"verdict": "failed"}):
        assert not verify(sealed(evidence)).intact


def test_a_failure_behind_the_last_fix_still_holds_the_campaign():
    uncovered = SeriesCount(1, [FailureMark(trial=9, position=1, entered_in=2)])
    _, evidence = certified({"a": [uncovered, SeriesCount(2)]})
    assert verify(sealed(evidence)).verdict == "on-hold"


def test_the_longest_series_is_read():
    _, evidence = certified({"a": [SeriesCount(MAX_TRIALS)]})
    assert verify(sealed(evidence)).intact


def test_a_qualification_that_the_counts_show_may_not_be_left_out():
    _, evidence = certified()
    listed = evidence["qualifications"]
    assert verify(sealed(evidence | {"qualifications": listed[:3]})).intact
    for item in listed[:3]:
        assert not verify(sealed(evidence | {"qualifications": [other for other in listed if other != item]})).intact


def test_the_first_format_is_given_the_qualifications_that_its_counts_show():
    _, evidence = certified()
    del evidence["qualifications"], evidence["overall_bound"]
    for item in evidence["objects"]:
        del item["failed_when_closed"]
    found = verify(sealed(evidence | {"format": 1}))
    assert (found.intact, found.states_qualifications) == (True, False)
    assert [item.kind for item in found.qualifications] == ["retest", "waiver", "removal"]


def test_a_newer_format_is_not_guessed_at():
    with pytest.raises(InvalidInputError, match="newer campaign"):
        verify(sealed(certified()[1] | {"format": PACKED_FORMAT + 1}))


@pytest.mark.parametrize(
    "series",
    [
        SeriesCount(-1),
        SeriesCount(10**30),
        SeriesCount(2, repeats=3),
        SeriesCount(2, [FailureMark(trial=1, position=0)]),
        SeriesCount(2, [FailureMark(trial=1, position=3)]),
    ],
)
def test_counts_that_cannot_be_are_unreadable(series):
    status, _ = certified()
    evidence = evidence_of(status, SERIES | {"c": [series]}, QUALIFICATIONS) | {"uid": "u", "number": "U-01"}
    assert verify(sealed(evidence)).problems == ("Its evidence is missing or unreadable.",)


def test_a_file_that_is_not_a_certificate_shows_nothing():
    _, evidence = certified()
    for document, problem in [
        (b"<p>Accepted</p>", "no digest"),
        (sealed(evidence) + b"\n", "does not match its digest"),
        (sealed(), "missing or unreadable"),
        (sealed(evidence, evidence), "missing or unreadable"),
        (sealed(evidence | {"format": 0}), "missing or unreadable"),
    ]:
        found = verify(document)
        assert not found.intact and not found.valid and problem in found.problems[0]
        assert (found.verdict, found.overall_bound, found.qualifications) == (None, None, ())
        assert not found.states_qualifications


def test_a_file_is_read_up_to_a_limit(tmp_path, monkeypatch):
    (path := tmp_path / "c.html").write_bytes(document := sealed(certified()[1]))
    monkeypatch.setattr("campaign.service.documents.verifying.MAX_BYTES", len(document))
    assert verify(path).intact
    path.write_bytes(document + b"\n")
    with pytest.raises(InvalidInputError, match="is over 0 MB, which no certificate is"):
        verify(path)
    with pytest.raises(InvalidInputError, match=r"missing\.html"):
        verify("missing.html")


def test_a_qualification_of_an_unknown_kind_is_shown_by_its_text():
    _, evidence = certified()
    evidence["qualifications"].append({"kind": "later", "text": "From a later version."})
    found = verify(sealed(evidence))
    assert found.intact and found.qualifications[-1] == Qualification("later", "From a later version.")
    assert found.qualifications[0].kind is QualificationKind.RETEST


@pytest.mark.parametrize("unknown", [{"kind": "three-stage"}, {"stages": 2}])
def test_a_plan_from_a_later_version_is_not_guessed_at(unknown):
    _, evidence = certified()
    with pytest.raises(InvalidInputError, match="newer campaign"):
        verify(sealed(evidence | {"requirement": evidence["requirement"] | unknown}))


def programme(*members, **stated):
    rows = [member | {"id": f"R{place}"} for place, member in enumerate(members, 1)]
    whole = {"format": FORMAT, "programme": "hinge", "verdict": "accepted", "uid": "p", "number": "P-01"}
    return read_evidence(sealed(whole | {"requirements": rows} | stated))


def test_a_programme_is_read_back_with_its_own_qualifications_and_those_of_its_requirements():
    (_, clean), own = certified({"a": [SeriesCount(2)]}), {"kind": "left-out", "text": "It leaves out R3."}
    found = programme(clean | {"qualifications": []}, certified()[1], qualifications=[own])
    assert (found.uid, found.number, found.name, found.status) == ("p", "P-01", "hinge", None)
    assert (found.verdict, found.as_stated, found.states_qualifications) == ("accepted", True, True)
    assert {item.kind for item in found.qualifications} == {"left-out", *(item.kind for item in QUALIFICATIONS)}
    assert all("R2" in item.text for item in found.qualifications if item.kind != "left-out")


def test_a_programme_is_as_stated_only_if_every_requirement_is():
    (_, sound), (_, unfinished) = certified(), certified({"a": [SeriesCount(1)]})
    assert programme(sound, sound).as_stated and not programme(sound, sound, verdict="failed").as_stated
    for unsound in (sound | {"lower_bound": 0.99}, sound | {"qualifications": []}, unfinished):
        assert not programme(sound, unsound).as_stated and not programme(unsound, sound).as_stated
    assert programme(sound, unfinished).verdict == "in-progress"
