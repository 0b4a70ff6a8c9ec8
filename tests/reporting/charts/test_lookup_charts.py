"""The plots and pages of bounds and tables."""

from pathlib import Path

import pytest
from matplotlib.figure import Figure
from pytest import approx
from scipy.stats import beta

import campaign
from campaign.reporting.charts import lookup_charts


def lines_of(chart):
    axes = Figure().add_subplot()
    chart.draw(axes)
    return [line.get_xydata() for line in axes.lines]


@pytest.mark.parametrize(
    ("results", "length", "failures"), [({"runs": [40, 15]}, 15, 0), ({"trials": 50, "failures": 3}, 50, 3)]
)
def test_the_plot_of_a_bound_passes_through_the_result(results, length, failures):
    result = campaign.bound(0.9, **results)
    curve, point = lines_of(lookup_charts.bound(result))
    trials, shortfalls = curve[1:].T
    assert 1 + shortfalls == approx(beta.ppf(0.1, trials - failures, failures + 1))
    assert point.tolist() == [[length, approx(result.lower_bound - 1)]]


def test_the_plot_of_a_table_has_a_line_for_each_allowance():
    none, one, *_ = lines_of(lookup_charts.table(campaign.plan_table(["0.99", "0.9"], ["0.9"], [0, 1])))
    assert (none.tolist(), one.tolist()) == ([[1, 22], [2, 230]], [[1, 38], [2, 388]])


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("bound --risk 10% --run 15 --planned 22", "0.8576"),
        ("bound --risk 10% --run 0", "0.0000"),
        ("bound --risk 10% --run 1000000000000000", "1,000,000,000,000,000"),
        ("bound --risk 10% --trials 3 --failures 3", "with 3 failures"),
        ("plan table", "2,302"),
        ("plan table --reliability 0.9 --risk 10% --failures 2", ">52<"),
    ],
)
def test_a_bound_and_a_table_have_a_page(shell, line, says):
    assert shell.json(f"{line} -o page.html") == shell.json(line)
    page = Path("page.html").read_text(encoding="utf-8")
    assert says in page and "<svg" in page
