"""Which facts qualify a certificate, and the numbers and names that each qualification gives."""

from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

import campaign
from campaign.reporting.wording.qualification_wording import worded
from campaign.rules.certificates.earlier_campaigns import EarlierFailures
from campaign.rules.certificates.qualifications import Backdated, Conduct, Record, RepeatedUnit, findings
from campaign.rules.verdict.judging import contradicted_objects
from tests.rules.cases import ALLOWANCE, NINETY, PLAIN, judged

# Already 2 March in the tests' zone.
DECLARED = datetime(2026, 3, 1, 23, tzinfo=UTC)
NOTHING_UNUSUAL = {"trials_before_plan": 0, "backdated": (), "repeated_units": (), "earlier_campaigns": ()}


def correction(kind, name="a", failures=0):
    return SimpleNamespace(time_kept=False, undone=False, kind=kind, object=name, failures=failures, trials=1)


def qualified(objects=("..",), requirement=PLAIN, corrections=(), interruptions=(), **facts):
    conduct = Conduct(declared_at=DECLARED, units=0, without_serial=0, **NOTHING_UNUSUAL | facts)
    found = worded(findings(Record.of(judged(requirement, *objects), corrections, interruptions, conduct)))
    return {item.kind: item.text.translate(dict.fromkeys(map(ord, "\"'“”"))) for item in found}


UNQUALIFIED = {
    "a clean record": {},
    "a fix with no failure": {"objects": ["..|.."]},
    "an allowed failure": {"objects": ["x..."], "requirement": ALLOWANCE},
    "a voided pass": {"corrections": [correction("void")]},
    "an untested object removed": {"objects": ["..", "-"], "corrections": [correction("remove", "b")]},
}
QUALIFIED = {
    "retest": ({"objects": ["xx|..x|..", "..", "x|.."]}, "3 earlier series of a", "c had 4 failures."),
    "waiver": ({"objects": ["..w"], "corrections": [correction("waive", failures=1)]}, "1 failure was waived"),
    "voided-failure": (
        {
            "objects": ["..", "..", ".."],
            "corrections": [correction("void", "a", 2), correction("void", "b", 1), correction("void", "c")],
        },
        "out 3 failures of a",
        "b, voided",
    ),
    "removal": ({"objects": ["..", "-.|", "-", "-"], "corrections": [correction("void", "d")]}, "cover b", "d: tested"),
    "interrupted": ({"interruptions": [object(), object()]}, "2 attempts were"),
    "backdated": (
        {"backdated": [Backdated("a", 1, trials, DECLARED, DECLARED) for trials in (2, 3)]},
        "5 results were",
    ),
    "trials-before-plan": ({"trials_before_plan": 4}, "4 trials are", "on 2026-03-02"),
    "repeated-units": (
        {"repeated_units": [RepeatedUnit("a", "S2", 2), RepeatedUnit("a", "S1", 5)]},
        "2 units were",
        "S1 had 5 trials",
    ),
    "earlier-campaign": (
        {"earlier_campaigns": [EarlierFailures("old", "a", 2, 0)]},
        "(old) had 2 failures. The figures",
    ),
}


@pytest.mark.parametrize("case", UNQUALIFIED)
def test_what_does_not_qualify(case):
    assert qualified(**UNQUALIFIED[case]) == {}


@pytest.mark.parametrize("kind", QUALIFIED)
def test_each_fact_gives_its_own_qualification(kind):
    record, *phrases = QUALIFIED[kind]
    found = qualified(**record)
    assert list(found) == [kind]
    assert all(phrase in found[kind] for phrase in phrases), found


@pytest.mark.parametrize(("waived", "contradict"), [(2, False), (3, True)])
def test_waived_failures_that_contradict_the_requirement_are_named(waived, contradict):
    objects = ["." * 22, "." * 22 + "w" * waived, "xxx"]
    text = qualified(objects, NINETY, [correction("waive", "b")] * waived)["waiver"]
    assert text.startswith(f"{waived} failures were waived")
    assert contradicted_objects(judged(NINETY, *objects)) == (["b"] if contradict else [])


@pytest.mark.parametrize(("last", "kinds"), [("S5", ["repeated-units"]), ("S99", [])])
def test_a_fresh_unit_that_fails_after_it_has_counted_is_repeated(store, last, kinds):
    campaign.create_campaign(store, "c", 0.5, 0.35, objects=["a"], failures=1, fresh_units=True)
    for serial in ("S4", "S4", "S5", "S6"):
        campaign.log_trials(store, "c", "a", "pass", serial=serial)
    campaign.log_trials(store, "c", "a", "fail", serial=last)
    assert [item.kind for item in campaign.certify(store, "c", by="QA").qualifications] == kinds
