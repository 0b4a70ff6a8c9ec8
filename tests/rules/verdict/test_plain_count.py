"""No overall bound is above the plain count. `tests/rules/notation.py` has the notation."""

import math
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from pytest import approx
from scipy.stats import beta, binom

from campaign.reporting.wording import bound_wording
from campaign.rules.verdict.status import status_of
from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import LONGER, NINETY, judged

RUN, SECOND_ATTEMPT = 0.1 ** (1 / 22), 1 - 0.9**0.5


def clopper_pearson(trials, failures, risk=0.1):
    return beta.ppf(risk, trials - failures, failures + 1)


def status(*objects, terms=NINETY):
    return status_of("c", judged(terms, *objects))


def waived(passes, failures=1):
    return "." * passes + "w" * failures


@pytest.mark.parametrize(
    ("objects", "bound"),
    [
        ([waived(22)], clopper_pearson(23, 1)),
        ([waived(88)], RUN),
        ([waived(43)] * 3, clopper_pearson(44, 44 * (1 - (43 / 44) ** 3))),
        ([waived(43), "." * 22], clopper_pearson(22, 0.5)),
        # A fix in place of the waiver costs a retest, unless the plain count had met the requirement.
        (["." * 22 + "x|" + "." * 22], SECOND_ATTEMPT ** (1 / 22)),
        (["." * 88 + "x|" + "." * 22], RUN),
        (["x|" + waived(29)], clopper_pearson(30, 1, 0.1 * SECOND_ATTEMPT)),
    ],
)
def test_the_overall_bound(objects, bound):
    found = status(*objects)
    assert (found.verdict, found.overall_bound) == ("accepted", approx(bound))


def test_a_count_beyond_the_retest_budget_lowers_the_bound_and_not_the_verdict():
    found = status(("." * 29 + "x|") * 2 + "." * 29, terms=replace(NINETY, retests=1))
    assert (found.verdict, found.overall_bound) == ("accepted", approx((1 - 0.9 ** (1 / 3)) ** (1 / 29)))


def test_the_cap_is_taken_through_spares_and_longer_trials():
    spare = {"text": waived(7), "arrangement": Arrangement(copies=2)}
    assert status(spare, "." * 99).overall_bound == approx(1 - (1 - clopper_pearson(8, 1)) ** 2)
    assert status(waived(6), terms=replace(NINETY, **LONGER)).overall_bound == approx(clopper_pearson(7, 1) ** 0.25)


def test_a_defences_run_is_at_most_that_of_its_plain_count():
    run = math.log(0.1) / math.log(clopper_pearson(23, 1))
    found = status({"text": waived(22), "threat": Decimal("0.02")})
    assert found.mttf_overall_bound == approx(1.02 / (-math.log(0.1) * 0.02 / run))


def test_retests_with_allowed_failures_cost_one_attempt_each():
    terms = replace(NINETY, reliability=Decimal("0.65"), risk=Decimal("0.2"), failures=4)
    found = status("xxxxx|" * 3 + "." * 18, terms=terms)
    assert (found.objects[0].required, found.overall_bound) == (18, approx(clopper_pearson(18, 4, 1 - 0.8**0.25)))


@pytest.mark.parametrize(
    ("text", "labels", "hidden"),
    [
        ("." * 22, ["Reliability shown", "Trials"], None),
        (waived(60), ["Reliability shown", "Trials"], 0.1 ** (1 / 60)),
        ("x|" + "." * 60, ["Whole record", "Design as fixed"], None),
        ("x|" + waived(200), ["Whole record", "Design as fixed"], 0.1 ** (1 / 200)),
    ],
)
def test_the_current_series_own_bound_is_shown_only_after_a_fix_and_never_flattered(text, labels, hidden):
    found = status(text)
    figures = bound_wording.figures(found)
    assert [figure.label for figure in figures[1:]] == labels
    said = str([figures, bound_wording.claim(found), bound_wording.inferences(found)])
    assert hidden is None or str(hidden)[:6] not in said


@pytest.mark.parametrize("batch", [23, 24, 26, 30, 44, 60])
def test_the_exact_worst_case_of_a_lab_that_sorts_long_batches_and_retests(batch):
    """It waives what it may, and tries 20 times. The manual quotes this figure."""
    accepted = [count for count in range(batch - 21) if status(waived(batch - count, count)).verdict == "accepted"]
    bounds = np.array(
        [
            [status("x|" * retests + waived(batch - count, count)).overall_bound for count in accepted]
            for retests in range(20)
        ]
    )

    def overstated(truth):
        chances = binom.pmf(accepted, batch, 1 - truth)
        return (1 - chances.sum()) ** np.arange(20) @ ((bounds > truth) @ chances)

    # The chance is greatest for a truth just below one of the bounds.
    assert 0.099 < max(map(overstated, bounds.flatten() * (1 - 1e-9))) < 0.15
