"""Closed forms against enumeration."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import combinations_with_replacement, product
from math import comb, prod

import mpmath
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import campaign
from campaign.stats.systems import assessment
from campaign.stats.systems.assessment import Element
from campaign.stats.systems.spares import Arrangement

shares = st.decimals("0.05", "1", places=2)
arrangements = st.builds(
    lambda need, spare, usage: Arrangement(need + spare, need, usage), st.integers(1, 3), st.integers(0, 2), shares
)
elements = st.lists(st.builds(Element, st.just("o"), st.decimals(0, 1, places=2), arrangements), min_size=1, max_size=3)


def enough(copy, copies, need):
    return sum(comb(copies, up) * copy**up * (1 - copy) ** (copies - up) for up in range(need, copies + 1))


def reliability(parts, added):
    return prod(
        1
        - Fraction(part.arrangement.usage)
        * (1 - enough(Fraction(part.reliability), part.arrangement.copies + more, part.arrangement.need))
        for part, more in zip(parts, added, strict=True)
    )


@given(elements)
def test_reliability_and_each_objects_cost(parts):
    found, objects = assessment.assess(parts)
    assert found == pytest.approx(reliability(parts, [0] * len(parts)))
    assert objects[0].cost == pytest.approx(reliability(parts[1:], [0] * (len(parts) - 1)) - found)


@given(st.lists(arrangements, min_size=1, max_size=3).filter(lambda found: sum(item.copies for item in found) <= 11))
def test_survivability_against_every_state(parts):
    owners = [index for index, part in enumerate(parts) for _ in range(part.copies)]
    survived = Counter()
    for lost in product([0, 1], repeat=len(owners)):
        left = Counter(owner for owner, gone in zip(owners, lost, strict=True) if not gone)
        survived[sum(lost)] += all(left[index] >= part.need for index, part in enumerate(parts))
    assert assessment.survivability(parts) == pytest.approx(
        [survived[j] / comb(len(owners), j) for j in range(len(owners) + 1)]
    )


def test_survivability_of_a_thousand_pairs():
    found = assessment.survivability([Arrangement(2)] * 1000)
    for lost in (2, 50, 400, 1001):
        assert found[lost] == pytest.approx(comb(1000, lost) * 2**lost / comb(2000, lost), rel=1e-9, abs=0)


@given(elements, st.integers(0, 5))
@example(
    [Element("a", Decimal("0.3"), Arrangement(3, 3, Decimal("0.9"))), Element("b", Decimal("0.62"), Arrangement())], 3
)
def test_the_placing_of_spares_against_brute_force(parts, budget):
    placings = combinations_with_replacement(range(len(parts)), budget)
    best = max(reliability(parts, [placing.count(index) for index in range(len(parts))]) for placing in placings)
    placed, achieved = assessment.best_spares(parts, budget)
    assert sum(placed) == budget
    assert (achieved, float(reliability(parts, placed))) == pytest.approx((best, best), rel=1e-12)


def shows(target, risk, run, copies, need, usage):
    with mpmath.workdps(50):
        term = enough(mpmath.root(mpmath.mpf(str(risk)), run), copies, need) ** mpmath.mpf(str(usage)) if run else 0
        return term >= mpmath.mpf(str(target)) - mpmath.mpf("1e-40")


@given(st.decimals("0.5", "0.9999", places=4), st.decimals("0.01", "0.5", places=2), arrangements)
@example(Decimal("0.75"), Decimal("0.25"), Arrangement(2))
@example(Decimal("0.8"), Decimal("0.4096"), Arrangement(usage=Decimal("0.5")))
def test_the_required_run_and_the_copies_for_a_budget_are_the_least(target, risk, part):
    run = campaign.plan(target, risk, **vars(part)).trials
    assert shows(target, risk, run, **vars(part)) and not shows(target, risk, run - 1, **vars(part))
    copies = campaign.plan_spares(target, risk, trials=3, need=part.need, usage=part.usage).copies
    assert shows(target, risk, 3, copies, part.need, part.usage)
    assert not shows(target, risk, 3, copies - 1, part.need, part.usage)
