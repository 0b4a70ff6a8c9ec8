"""Plots of test plans."""

from collections.abc import Mapping
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import formats
from campaign.reporting import charts
from campaign.reporting.charts import Chart
from campaign.rules.characteristic import Curve

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def operating_characteristic(curves: Mapping[str, Curve], reliability: Decimal, risk: Decimal) -> Chart:
    """The first curve is the plan's, and any others are there to compare it with."""
    required = float(reliability - 1)

    def draw(axes: "Axes") -> None:
        left = max(-1.0, min(1.6 * required, *(curve[6][0] - 1 for curve in curves.values())))
        axes.axvspan(left, required, color=charts.RED, alpha=0.06, linewidth=0)
        styles = [(charts.BLUE, "-", 2.0), (charts.MUTED, "--", 1.1), (charts.MUTED, ":", 1.3)]
        for (label, curve), (colour, dashes, width) in zip(curves.items(), styles, strict=False):
            shortfalls, chances = [point[0] - 1 for point in curve], [point[1] for point in curve]
            axes.plot(shortfalls, chances, color=colour, linestyle=dashes, linewidth=width, label=label)
        label = f"Requirement: {formats.plain(reliability)} at {formats.percent(risk)} risk"
        axes.plot([required], [float(risk)], "o", color=charts.RED, markersize=5, label=label)
        axes.set_xlim(left, 0)
        axes.locator_params(axis="x", nbins=7, steps=[1, 2, 5, 10])
        axes.xaxis.set_major_formatter(charts.shortfall_label)
        axes.set_xlabel("True reliability of the system (shaded: below the requirement)")
        charts.percent_axis(axes, "Chance of passing")
        axes.legend(loc="upper left")

    return Chart("Operating characteristic: the chance of passing against the system's true reliability", draw)
