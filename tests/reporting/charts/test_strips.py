import pytest

import campaign
from campaign.reporting.charts import strips


def test_a_strip_has_cells_for_few_trials_and_a_bounded_number_of_marks_for_many(pumps):
    campaign.log_trials(pumps, "c", "pump", "pass", count=10)
    campaign.log_trials(pumps, "c", "valve", "pass", count=999_000)
    campaign.log_trials(pumps, "c", "valve", "fail", count=1000)
    history = campaign.history(pumps, "c")
    (few,), (many,) = strips.strips(history.series, history.failures).values()
    assert few.done == pytest.approx(10 * few.cell, abs=0.1)
    assert (many.cell, many.failures) == (None, (pytest.approx(0.999 * strips.WIDTH),))
