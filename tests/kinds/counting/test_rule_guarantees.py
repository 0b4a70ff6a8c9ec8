"""A system below the requirement is accepted no more often than the stated risk."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import product
from math import prod

import numpy as np
import pytest
from scipy.stats import binom

from campaign.kinds.counting.terms import CountingTerms
from campaign.rules.records.series import ObjectRecord, Tally
from campaign.rules.verdict.judgement import Verdict
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import status_of
from campaign.stats.systems.spares import Arrangement
from tests.rules.simulation import play
from tests.support import margin

NINETY = CountingTerms(reliability=Decimal("0.9"), risk=Decimal("0.1"))
SAMPLES = 3000


@pytest.mark.parametrize("truths", [("0.75", "0.8"), ("0.6", "1"), ("0.96", "0.625")])
def test_exactly_over_every_sequence_of_outcomes(truths):
    requirement, truths = (
        CountingTerms(reliability=Decimal("0.6"), risk=Decimal("0.1")),
        [Fraction(truth) for truth in truths],
    )
    assert prod(truths) == Fraction("0.6")
    accepted = uncovered = Fraction(0)
    for outcomes in product(product([False, True], repeat=5), repeat=2):
        chance, records = Fraction(1), []
        for truth, failures in zip(truths, outcomes, strict=True):
            tally = Tally()
            for failed in failures:
                chance, tally = chance * (1 - truth if failed else truth), tally.extended(1, failed, 0)
            records.append(ObjectRecord(str(len(records)), (tally,)))
        status = status_of("c", judge(requirement, records))
        accepted += chance * (status.verdict is Verdict.ACCEPTED)
        uncovered += chance * (status.lower_bound > 0.6)
    assert accepted == Fraction("0.6") ** 5 < Fraction("0.1")
    assert uncovered < Fraction("0.1")


@pytest.mark.parametrize("truths", [[0.9], [0.9 ** (1 / 4)] * 4, [0.91, 0.9 / 0.91]])
def test_simulated_campaigns_hold_the_risk_and_their_bounds_cover(truths):
    random = np.random.default_rng(1)
    results = [status_of("c", play(NINETY, truths, random)) for _ in range(SAMPLES)]
    accepted = sum(status.verdict is Verdict.ACCEPTED for status in results) / SAMPLES
    assert accepted == pytest.approx(0.9**22, abs=margin(0.1, SAMPLES))
    assert sum(status.lower_bound > 0.9 for status in results) / SAMPLES <= 0.1 + margin(0.1, SAMPLES)


@pytest.mark.parametrize(("objects", "fixes"), [(1, 1), (3, 2)])
def test_the_retest_risk_is_what_retesting_without_real_fixes_achieves(objects, fixes):
    random = np.random.default_rng(2)
    results = [play(NINETY, [0.9 ** (1 / objects)] * objects, random, fixes=fixes) for _ in range(SAMPLES)]
    accepted = [result for result in results if result.verdict is Verdict.ACCEPTED]
    stated = max(status_of("c", result).retest_risk for result in accepted)
    assert len(accepted) / SAMPLES == pytest.approx(stated, abs=margin(stated, SAMPLES))
    assert stated > 0.18


@pytest.mark.parametrize(("objects", "budget"), [(1, 2), (5, 2)])
def test_a_retest_budget_holds_its_risk_when_fixes_change_nothing(objects, budget):
    random, terms = np.random.default_rng(3), replace(NINETY, retests=budget)
    results = [play(terms, [0.9 ** (1 / objects)] * objects, random, fixes=99) for _ in range(SAMPLES)]
    assert {result.verdict for result in results} == {Verdict.ACCEPTED, Verdict.REJECTED}
    accepted = sum(result.verdict is Verdict.ACCEPTED for result in results) / SAMPLES
    assert accepted == pytest.approx(0.1, abs=margin(0.1, SAMPLES))


@pytest.mark.parametrize("objects", [1, 10])
def test_a_shared_allowance_holds_the_risk_and_its_bound_covers(objects):
    random, terms = np.random.default_rng(4), replace(NINETY, failures=2)
    results = [status_of("c", play(terms, [0.9 ** (1 / objects)] * objects, random)) for _ in range(SAMPLES)]
    assert 0.05 < sum(status.verdict is Verdict.ACCEPTED for status in results) / SAMPLES < 0.1 + margin(0.1, SAMPLES)
    assert sum(status.lower_bound > 0.9 for status in results) / SAMPLES < 0.1 + margin(0.1, SAMPLES)


@pytest.mark.parametrize(
    ("arrangement", "truths"),
    [
        (Arrangement(2), [0.68]),
        (Arrangement(3, 2), [0.9, 0.9, 0.87]),
        (Arrangement(usage=Decimal("0.2")), [0.945] * 10),
    ],
)
def test_credit_for_spares_and_usage_holds_the_risk_and_its_bound_covers(arrangement, truths):
    enough = binom.sf(arrangement.need - 1, arrangement.copies, truths)
    system, random = prod(1 - float(arrangement.usage) * (1 - enough)), np.random.default_rng(5)
    assert 0.89 < system < 0.905
    terms = replace(NINETY, reliability=Decimal(str(system)))
    results = [status_of("c", play(terms, truths, random, arrangement=arrangement)) for _ in range(SAMPLES)]
    assert 0.02 < sum(status.verdict is Verdict.ACCEPTED for status in results) / SAMPLES < 0.1 + margin(0.1, SAMPLES)
    assert sum(status.lower_bound > system for status in results) / SAMPLES < 0.1 + margin(0.1, SAMPLES)


@pytest.mark.parametrize("truths", [[0.95], [0.98, 0.99, 0.96]])
def test_the_bound_on_the_time_to_failure_covers(truths):
    random, threat = np.random.default_rng(6), 0.02
    mean = (1 + threat * len(truths)) / sum(threat * (1 - truth) for truth in truths)
    long_series = replace(NINETY, reliability=Decimal("0.9999"))
    results = [status_of("c", play(long_series, truths, random, threat=Decimal("0.02"))) for _ in range(SAMPLES)]
    assert 0.05 < sum(status.mttf_lower_bound > mean for status in results) / SAMPLES < 0.1 + margin(0.1, SAMPLES)
