"""The sentences of a plan that counts trials."""

import pytest

from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import ALLOWANCE, BUDGET, PLAIN, judged


@pytest.mark.parametrize(
    ("requirement", "item", "formula", "overall"),
    [
        (PLAIN, "..", "is β^(1/n), with n the shortest run; β is the risk.", False),
        (
            BUDGET,
            "x|",
            "is β^(1/n), with n the shortest run; β is the risk of one series under the retest budget",
            True,
        ),
        (PLAIN, {"text": "", "arrangement": Arrangement(copies=2)}, "is the least B(β^(1/n))^ρ", False),
        (ALLOWANCE, "x", "Beta⁻¹(β; n − r, r + 1)", False),
        (ALLOWANCE, "x|", "Beta⁻¹(β; n − r, r + 1)", True),
    ],
)
def test_the_method_names_the_formula_that_was_used(requirement, item, formula, overall):
    judgement = judged(requirement, item)
    method = judgement.words.method(judgement)
    assert formula in method and ("The overall bound" in method) == overall


def test_the_condition_for_acceptance_states_the_plans_numbers():
    assert "passed 2 trials in a row" in PLAIN.words.acceptance(2)
    assert "4 trials since its last fix, with at most 1 failure among" in ALLOWANCE.words.acceptance(4)
