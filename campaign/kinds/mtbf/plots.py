"""The pictures of an MTBF test."""

from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import charts
from campaign.basics.charts import Chart
from campaign.basics.summary import Section
from campaign.kinds.common.plots import units_grid
from campaign.rules.protocol.rule import Curve
from campaign.rules.protocol.wording import Counts, Plots
from campaign.rules.verdict.status import Status
from campaign.stats.life import poisson

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from campaign.kinds.mtbf.planner import MtbfPlan
    from campaign.kinds.mtbf.terms import MtbfTerms


class MtbfPlots(Plots):
    terms: "MtbfTerms"
    has_section = True

    def characteristic(self, curve: Curve) -> Chart:
        return _against_mtbf(curve, self.terms.mtbf, self.terms.risk)

    def section(self, status: Status, counts: Counts) -> Section:
        return _failures_over_time(self.terms, status, counts)


def _failures_over_time(terms: "MtbfTerms", status: Status, counts: Counts) -> Section:
    test_time = float(terms.rule.test_time)
    current = {item.name: counts[item.name][-1] for item in status.objects}
    # The system has been tested for as long as the least tested of its objects.
    least = min(float(series.measures.credit) for series in current.values())
    failures = sorted(float(mark.reach) for series in current.values() for mark in series.marks)
    end = max([least, *failures])

    def draw(axes: "Axes") -> None:
        line, top = terms.failures + 0.5, max(terms.failures, len(failures)) + 1.4
        axes.fill_between([0, test_time], line, top, color=charts.RED, alpha=0.08, linewidth=0)
        axes.plot([0, test_time], [line, line], color=charts.RED, linestyle="--", label="Too many failures")
        axes.plot([test_time, test_time], [0, line], color=charts.GREEN, linewidth=2, label="Required time")
        name = "This test" if len(current) == 1 else "All objects"
        heights = [*range(len(failures) + 1), len(failures)]
        axes.step([0, *failures, end], heights, where="post", color=charts.BLUE, linewidth=2, label=name)
        axes.plot(failures, range(1, len(failures) + 1), "X", color=charts.RED, markersize=7)
        axes.set(xlim=(0, 1.04 * max(end, test_time)), ylim=(-0.1, top), ylabel="Failures so far")
        axes.set_xlabel(f"Time on test ({terms.measured_in})")
        axes.locator_params(axis="y", integer=True)
        axes.legend(loc="upper left", ncols=3)

    return Section(
        "Failures over time",
        charts=[Chart("Failures against time in the current series", draw, 2.6)],
        grids=units_grid(terms, status, counts),
    )


def plan_chart(plan: "MtbfPlan") -> Chart:
    service = plan.test_time * float(plan.acceleration or 1)
    end = max(1.25 * float(plan.good), service / poisson.multiple(0.8, plan.failures))
    truths = (end * step / 200 for step in range(1, 201))
    curve = [(truth, poisson.pass_probability(service / truth, plan.failures)) for truth in truths]
    return _against_mtbf(curve, plan.mtbf, plan.risk, good=(float(plan.good), plan.pass_probability))


def _against_mtbf(curve: Curve, mtbf: Decimal, risk: Decimal, good: tuple[float, float] | None = None) -> Chart:
    def draw(axes: "Axes") -> None:
        axes.axvspan(0, float(mtbf), color=charts.RED, alpha=0.06, linewidth=0)
        axes.plot(*zip(*curve, strict=True), color=charts.BLUE, linewidth=2)
        axes.plot([float(mtbf)], [float(risk)], "o", color=charts.RED, markersize=5, label="Requirement")
        if good:
            axes.plot(*good, "s", color=charts.GREEN, markersize=5, label="Good design")
        axes.set(xlim=(0, curve[-1][0]), xlabel="True MTBF (shaded: below the requirement)")
        charts.percent_axis(axes, "Chance of passing")
        axes.legend(loc="lower right")

    return Chart("Operating characteristic: the chance of passing against the true MTBF", draw)
