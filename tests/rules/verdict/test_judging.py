"""When a failure holds a campaign back, and when a waiver may let it stand."""

from dataclasses import replace
from decimal import Decimal

import pytest
from scipy.special import bdtrc

from campaign import ConflictError
from campaign.rules.records.series import FailureMark, Membership, SeriesCount
from campaign.rules.verdict.judging import refuse_unwaivable
from campaign.rules.verdict.status import status_of
from tests.rules.cases import ALLOWANCE, BUDGET, LONGER, NINETY, PLAIN, judged, series_risk

NINETY_NINE = replace(NINETY, reliability=Decimal("0.99"))


def behind_a_fix(entered_in, *later, waived=False):
    """An object whose first series was given a failure after its fix."""
    first = SeriesCount(1, [FailureMark(1, 1, waived=waived, entered_in=entered_in)])
    counts = [first, *(SeriesCount(passes) for passes in later)]
    return {"text": "", "series": tuple(map(PLAIN.rule.tally, counts))}


@pytest.mark.parametrize(
    ("item", "verdict", "hold"),
    [
        (behind_a_fix(2, 2), "on-hold", "uncovered"),
        (behind_a_fix(2, 1), "on-hold", "uncovered"),
        (behind_a_fix(2, 2, waived=True), "accepted", None),
        (behind_a_fix(2, 2, 2), "accepted", None),
        ("..x", "on-hold", "late"),
        ("x|..x", "on-hold", "late"),
        ("x|x|..x", "on-hold", "late"),
        ("..|x", "failed", None),
    ],
)
def test_why_an_object_is_held(item, verdict, hold):
    status = status_of("c", judged(PLAIN, item))
    assert (status.verdict, status.objects[0].hold, status.objects[0].on_hold) == (verdict, hold, hold is not None)


@pytest.mark.parametrize(
    ("requirement", "required", "level"),
    [
        (NINETY, 22, 0.1 ** (1 / 22)),
        (NINETY_NINE, 230, 0.1 ** (1 / 230)),
        (replace(NINETY, retests=1), 31, series_risk(0.1, 2, 1) ** (1 / 31)),
        (replace(NINETY, failures=1), 38, 0.9),
        (replace(NINETY_NINE, failures=1, **LONGER), 98, 0.99**4),
    ],
)
def test_late_failures_contradict_the_plan_at_five_percent(requirement, required, level):
    for failures, passes in [(1, 0), (2, 0), (2, 1), (2, 11), (2, 13), (3, 0), (3, 1), (3, 2), (4, 3), (4, 4)]:
        chance = failures * (failures + 1) * bdtrc(failures - 1, failures + passes, 1 - level)
        contradicted = failures > 1 and chance < 0.05
        judgement = judged(requirement, "." * (required + passes) + "x" * failures, "")
        standing, mark = judgement.active[0], FailureMark(7, required + passes + 1)
        assert (standing.required, standing.hold) == (required, "contradicted" if contradicted else "late")
        if contradicted:
            with pytest.raises(ConflictError, match=f"{failures} failures of .* after its series passed"):
                refuse_unwaivable(judgement, standing, 1, mark)
        else:
            refuse_unwaivable(judgement, standing, 1, mark)


@pytest.mark.parametrize(
    ("requirement", "text", "series", "mark", "refusal"),
    [
        (PLAIN, "..x", 1, {"position": 3}, None),
        (PLAIN, "x|..x", 2, {"position": 3}, None),
        (PLAIN, "..x|x", 1, {"position": 3}, None),
        (PLAIN, "x.x|..", 1, {"position": 3}, "only a late failure"),
        (PLAIN, ".x", 1, {"position": 2}, "only a late failure"),
        (ALLOWANCE, "...x", 1, {"position": 4}, "only a late failure"),
        (PLAIN, ".", 1, {"position": 1, "unvouched": True}, None),
        (PLAIN, "x|", 1, {"position": 1, "entered_in": 2}, None),
        (NINETY, "." * 22 + "xxx|", 1, {"position": 23, "entered_in": 2}, None),
        (NINETY, "." * 22 + "xxx|", 1, {"position": 23}, "contradict the requirement"),
    ],
)
def test_which_failures_may_be_waived(requirement, text, series, mark, refusal):
    judgement = judged(requirement, text)
    arguments = judgement, judgement.active[0], series, FailureMark(trial=7, **mark)
    if refusal is None:
        refuse_unwaivable(*arguments)
    else:
        with pytest.raises(ConflictError, match=refusal):
            refuse_unwaivable(*arguments)


@pytest.mark.parametrize(
    ("text", "failed_when_closed", "states"),
    [
        ("x...|", [], ("passed", "open")),
        ("x...|", [1], ("failed", "open")),
        ("x...|x...|", [2], ("passed", "failed", "open")),
        ("....|", [1], ("passed", "open")),
        ("xx|", [], ("failed", "open")),
        ("-x...", [1], ("failed",)),
    ],
)
def test_a_series_that_was_closed_as_failed_stays_so_while_it_has_a_failure(text, failed_when_closed, states):
    judgement = judged(ALLOWANCE, {"text": text, "failed_when_closed": frozenset(failed_when_closed)})
    assert judgement.standings[0].states == states


def test_a_removed_object_still_lengthens_the_series_and_a_withdrawn_one_does_not():
    budget = replace(NINETY, retests=BUDGET.retests)
    assert judged(budget, "", "-").active[0].required == 31
    assert judged(budget, "", {"text": "", "membership": Membership.WITHDRAWN}).active[0].required == 29
