"""The sentences of a plan that counts trials."""

import pytest

from campaign.stats.systems.spares import Arrangement
from tests.rules.cases import ALLOWANCE, BUDGET, PLAIN, judged


@pytest.mark.parametrize(
    ("requirement", "item", "formula", "overall"),
    [
        (PLAIN, "..", ("R = β^{1/n}", "the risk (1 minus"), False),
        (
            BUDGET,
            "x|",
            ("R = β^{1/n}", "the part of the risk that one series may use"),
            True,
        ),
        (PLAIN, {"text": "", "arrangement": Arrangement(copies=2)}, ("R = min B(β^{1/n})^{ρ}", "its usage"), False),
        (ALLOWANCE, "x", ("R = Beta^{−1}(β; n − f, f + 1)", "the failures in them"), False),
        (ALLOWANCE, "x|", ("R = Beta^{−1}(β; n − f, f + 1)", "the failures in them"), True),
    ],
)
def test_the_method_names_the_formula_that_was_used(requirement, item, formula, overall):
    judgement = judged(requirement, item)
    method = judgement.words.method(judgement)
    assert method.formulas == formula[:1] and formula[1] in str(method.symbols)
    assert ("earlier series" in str(judgement.words.after_failure(judgement))) == overall


def test_the_condition_for_acceptance_states_the_plans_numbers():
    assert PLAIN.words.acceptance(2, several=False) == "Accept after 2 trials with no failure"
    assert "every object has passed 2 trials in a row" in PLAIN.words.acceptance(2, several=True)
    assert "4 trials, with at most 1 failure among" in ALLOWANCE.words.acceptance(4, several=True)
