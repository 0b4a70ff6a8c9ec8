"""The operating characteristic of any plan that shows a reliability."""

from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING

from campaign.basics import charts, formats
from campaign.basics.charts import Chart
from campaign.basics.summary import Grid
from campaign.rules.protocol.rule import Curve
from campaign.rules.protocol.terms import Terms
from campaign.rules.protocol.wording import Counts, Plots
from campaign.rules.records.series import Timing
from campaign.rules.trials.units import Unit, units_in

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from campaign.rules.verdict.status import Status

MOST_UNITS = 100


class ReliabilityPlots(Plots):
    def characteristic(self, curve: Curve) -> Chart:
        curves, terms = {"This plan, at the first attempt": curve}, self.terms
        return operating_characteristic(
            curves, terms.target, terms.risk, required=terms.states_level, percent=terms.notation.percent
        )


def operating_characteristic(
    curves: Mapping[str, Curve], reliability: Decimal, risk: Decimal, *, required: bool = True, percent: bool = False
) -> Chart:
    """The first curve is the plan's, and any others are to compare it with. A `required` reliability is marked."""
    level = float(reliability - 1)
    as_given = partial(charts.shortfall_label, percent=percent)

    def draw(axes: "Axes") -> None:
        tails = (
            max(truth for truth, chance in curve if chance <= max(0.015, curve[0][1])) for curve in curves.values()
        )
        left = max(-1.0, min(1.6 * level, min(tails) - 1))
        styles = [(charts.BLUE, "-", 2.0), (charts.MUTED, "--", 1.1), (charts.MUTED, ":", 1.3)]
        for (label, curve), (colour, dashes, width) in zip(curves.items(), styles, strict=False):
            shortfalls, chances = [point[0] - 1 for point in curve], [point[1] for point in curve]
            axes.plot(shortfalls, chances, color=colour, linestyle=dashes, linewidth=width, label=label)
        if required:
            axes.axvspan(left, level, color=charts.RED, alpha=0.06, linewidth=0)
            label = f"Requirement: {as_given(level)} at {formats.percent(risk)} risk"
            axes.plot([level], [float(risk)], "o", color=charts.RED, markersize=5, label=label)
        axes.set_xlim(left, 0)
        axes.locator_params(axis="x", nbins=7, steps=[1, 2, 5, 10])
        axes.xaxis.set_major_formatter(as_given)
        axes.set_xlabel("True reliability" + (" (shaded: below the requirement)" if required else ""))
        charts.percent_axis(axes, "Chance of passing")
        axes.legend(loc="upper left")

    return Chart("Operating characteristic: the chance of passing against the true reliability", draw)


def units_grid(terms: Terms, status: "Status", counts: Counts) -> list[Grid]:
    """The table of the units that have serials, if the current series have any."""
    rows = [
        [item.name, unit.serial, formats.figure(float(unit.time), 8), f"{len(unit.rows):,}", _unit_state(unit)]
        for item in status.objects
        for unit in units_in(counts[item.name][-1].rows, terms.timing or Timing.UNIT_TOTAL)
        if unit.serial
    ]
    more = f"And {len(rows) - MOST_UNITS:,} more." if rows[MOST_UNITS:] else None
    headers = ["~Object", "~Unit", f">Time ({terms.measured_in})", ">Entries", "Outcome"]
    grid = Grid("Units of the current series", headers, rows[:MOST_UNITS], more)
    return [grid if status.judgement.several_objects else grid.without("~Object")] if rows else []


def _unit_state(unit: Unit) -> str:
    if unit.failed:
        return formats.counted(len(unit.failures), "failure")
    if any(row.time_kept for row in unit.rows):
        return "failure voided, time kept"
    return "no failure" if unit.running else "withdrawn with no failure"
