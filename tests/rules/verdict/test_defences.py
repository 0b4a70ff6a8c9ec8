"""The mean time to failure that the runs of defences show."""

import math
from dataclasses import replace
from decimal import Decimal

import pytest

from campaign import ConflictError, InvalidInputError
from campaign.rules.records.series import ObjectRecord
from campaign.rules.verdict.defences import admit_defences
from campaign.rules.verdict.status import status_of
from campaign.rules.verdict.steps import next_steps
from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import ALLOWANCE, BUDGET, LONGER, PLAIN, judged, series_risk


def defence(text, threat="0.1"):
    return {"text": text, "threat": Decimal(threat)}


def shown(run, risk=0.35):
    """For one defence, against a threat of 0.1."""
    return 1.1 * run / (0.1 * -math.log(risk))


@pytest.mark.parametrize(
    ("requirement", "objects", "current", "overall"),
    [
        (PLAIN, ["..", defence("-..")], None, None),
        (PLAIN, ["x|.."], None, None),
        (PLAIN, [defence("")], 11, 11),
        (PLAIN, [defence("."), "."], 11, 11),
        (PLAIN, [defence(".....")], shown(5), shown(5)),
        (PLAIN, [defence("...."), defence(".....", "0.2")], *[1.3 * 5 / (0.2 * -math.log(0.35))] * 2),
        (PLAIN, [defence(".....w")], shown(5), shown(2)),
        (PLAIN, [defence("x|.....")], shown(5), shown(2, series_risk(0.35, 1, 1))),
        (BUDGET, [defence("x|....."), "-"], shown(5, series_risk(0.35, 2, 1)), shown(3, series_risk(0.35, 2, 1))),
        (ALLOWANCE, [defence("x...|....|.....")], shown(5), shown(4, series_risk(0.35, 1, 1))),
    ],
)
def test_the_bounds(requirement, objects, current, overall):
    status = status_of("c", judged(requirement, *objects))
    assert (status.mttf_lower_bound, status.mttf_overall_bound) == pytest.approx((current, overall))


@pytest.mark.parametrize(
    ("text", "mttf", "expected"),
    [
        ("...", 100, {"required": 10, "remaining": 7, "needs_fix": False, "reachable": True}),
        ("....", 30, {"required": 3, "remaining": 0, "needs_fix": False, "reachable": True}),
        ("..w", 20, {"required": 2, "remaining": 0, "needs_fix": False, "reachable": True}),
        (".x", 13, {"required": 2, "remaining": 2, "needs_fix": True, "reachable": True}),
        (".x", 100, {"required": 15, "remaining": 15, "needs_fix": False, "reachable": False}),
        ("x|....", 100, {"required": 15, "remaining": 13, "needs_fix": False, "reachable": False}),
    ],
)
def test_the_run_that_a_target_needs(text, mttf, expected):
    """Each pass shows 10.5 steps, or 6.7 after a failed series."""
    found = next_steps("c", judged(PLAIN, defence(text)), {}, None, Decimal(mttf))
    (target,) = found.mttf_runs
    assert (found.mttf, target.object) == (mttf, "a")
    assert {name: getattr(target, name) for name in expected} == expected


def test_a_target_needs_a_defence():
    with pytest.raises(ConflictError, match="No object defends"):
        next_steps("c", judged(PLAIN, ".."), {}, None, Decimal(10))


def test_which_defences_are_admitted():
    half, voting = ObjectRecord("a", threat=Decimal("0.5")), Arrangement(copies=3, need=2)
    admit_defences([half, replace(half, arrangement=Arrangement(copies=2)), ObjectRecord("b", arrangement=voting)])
    replace(PLAIN, **LONGER).rule.admit([ObjectRecord("b")])
    for terms, objects, refusal in [
        (replace(PLAIN, **LONGER), [half], "longer trials"),
        (PLAIN, [replace(half, arrangement=voting)], "several copies"),
        (PLAIN, [half, replace(half, threat=Decimal("0.51"))], "more than 1"),
    ]:
        with pytest.raises(InvalidInputError, match=refusal):
            terms.rule.admit(objects)
            admit_defences(objects)
