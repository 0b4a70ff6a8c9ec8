from decimal import Decimal

import pytest

import campaign
from campaign.kinds.counting.terms import CountingTerms
from campaign.reporting.charts import strips
from campaign.stats.systems.spares import Arrangement


def test_a_strip_has_cells_for_few_trials_and_a_bounded_number_of_marks_for_many(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", count=10)
    campaign.log_trials(pumps, "c", "valve", "pass", count=999_000)
    campaign.log_trials(pumps, "c", "valve", "fail", count=1000)
    history = campaign.history(pumps, "c")
    (few,), (many,) = strips.strips(history.series, history.failures).values()
    assert few.done == pytest.approx(10 * few.cell, abs=0.1)
    assert (many.cell, many.failures) == (None, (pytest.approx(0.999 * strips.WIDTH),))


def test_the_curve_of_a_zero_failure_plan_is_the_reliability_to_the_power_of_its_length():
    for reliability, chance in CountingTerms(reliability=Decimal("0.9"), risk=Decimal("0.1")).rule.curve(
        [(Arrangement(), 22)]
    ):
        assert chance == pytest.approx(reliability**22)
