"""Plots of systems, threats and life data."""

from typing import TYPE_CHECKING, Any

import numpy as np

from campaign.basics import charts, formats
from campaign.basics.charts import Chart
from campaign.basics.text import printable, shortened
from campaign.reporting.wording.model_summaries import LAWS
from campaign.stats.life.fitting import LifeModel
from campaign.stats.life.lifetimes import Floats, Lifetimes
from campaign.stats.systems.assessment import SystemModel
from campaign.stats.threats.closed_form import TimeToFailure

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_BARS = 10
MOST_POINTS = 300

_LINES = {
    "lambda": (charts.GREEN, "--"),
    "weibull": (charts.BLUE, "-"),
    "exponential": (charts.AMBER, ":"),
    "lognormal": (charts.RED, "-."),
}


def _bars(description: str, label: str, values: dict[str, float]) -> Chart | None:
    top = sorted((item for item in values.items() if item[1] > 0), key=lambda item: -item[1])[:MOST_BARS]

    def draw(axes: "Axes") -> None:
        axes.figure.subplots_adjust(left=0.26)
        axes.barh(range(len(top)), [value for _, value in top], color=charts.BLUE, height=0.6)
        axes.set_yticks(range(len(top)), [shortened(printable(name), 24) for name, _ in top])
        axes.invert_yaxis()
        axes.grid(False, axis="y")
        axes.xaxis.set_major_formatter(lambda value, _: formats.figure(value, 3))
        axes.locator_params(axis="x", nbins=6)
        axes.set_xlabel(label)

    return Chart(description, draw, 0.75 + 0.24 * len(top)) if top else None


def survivability(model: SystemModel) -> Chart:
    def draw(axes: "Axes") -> None:
        shown = model.survivability[: sum(share > 0.001 for share in model.survivability) + 1]
        axes.plot(shown, color=charts.BLUE, linewidth=2, marker="o" if len(shown) < 40 else "", clip_on=False)
        axes.set(xlabel="Copies lost", xlim=(0, len(shown) - 1))
        axes.locator_params(axis="x", integer=True)
        charts.percent_axis(axes, "Share of cases survived")

    return Chart(
        "Survivability: of all the ways to lose a number of copies, the share in which the system still works",
        draw,
        2.4,
    )


def costs(model: SystemModel) -> Chart | None:
    gains = {item.name: item.cost for item in model.objects}
    return _bars(
        "The objects that lower the system's reliability most", "Reliability gained if the object never failed", gains
    )


def survival(model: TimeToFailure) -> Chart:
    def draw(axes: "Axes") -> None:
        steps, shares = np.array(model.curve, dtype=float).T
        axes.plot(
            steps, shares, color=charts.BLUE, linewidth=2, drawstyle="steps-post" if steps[-1] <= 60 else "default"
        )
        if model.at is not None and model.survival is not None and model.at <= steps[-1]:
            axes.plot([model.at], [model.survival], "o", color=charts.RED, label=f"Step {model.at:,}")
            axes.legend()
        axes.set(xlabel="Steps", xlim=(0, steps[-1]))
        charts.percent_axis(axes, "Not yet failed")

    return Chart("The survival curve", draw, 2.6)


def shares(model: TimeToFailure) -> Chart | None:
    return _bars(
        "Each threat's share of failures", "Share of failures", {item.name: item.share for item in model.threats}
    )


def _thinned(size: int) -> "np.typing.NDArray[np.intp]":
    """Places of at most MOST_POINTS points, with more of them among the early failures."""
    spread = np.concatenate([np.linspace(1, size, MOST_POINTS // 2), np.geomspace(1, size, MOST_POINTS // 2)])
    return np.arange(size) if size <= MOST_POINTS else np.unique(spread.astype(np.intp) - 1)


def _fitted_hazards(model: LifeModel, times: Floats) -> list[tuple[Floats, dict[str, Any]]]:
    fits = model.models.by_name()
    return [
        (
            fits[name].cumulative_hazard(times),
            {"color": _LINES[name][0], "linestyle": _LINES[name][1], "label": LAWS[name]},
        )
        for name in model.ranking
    ]


def _failure_points(data: Lifetimes) -> tuple[Floats, Floats]:
    """Times of failures, and the cumulative hazard that the data show at each."""
    if data.inspected:
        # An inspection shows the share failed by its time. A share of 100% is off these scales.
        survival = data.turnbull()
        kept = (data.failed > 0) & (survival > 1e-6) & (survival < 1)
    else:
        after = data.kaplan_meier()
        survival, kept = (after + np.concatenate([[1], after[:-1]])) / 2, data.failed > 0
    return data.times[kept], -np.log(survival[kept])


def probability_plot(model: LifeModel) -> Chart | None:
    data = model.data
    times, observed = _failure_points(data)

    def draw(axes: "Axes") -> None:
        hazards, shown = np.maximum(observed, 1e-15), _thinned(times.size)
        span = np.geomspace(times[0] / 1.5, data.times[-1] * 1.5, 80)
        axes.loglog(times[shown], hazards[shown], "o", color=charts.INK, markersize=4, label="Failures", zorder=3)
        axes.set(xlim=(span[0], span[-1]), ylim=(hazards[0] / 3, hazards[-1] * 3))
        for fitted, style in _fitted_hazards(model, span):
            axes.plot(span, np.clip(fitted, 1e-30, 1e30), scalex=False, scaley=False, **style)
        levels = [10.0**-power for power in range(15, 1, -1)] + [0.03, 0.1, 0.3, 0.63, 0.9, 0.99]
        levels = [level for level in levels if hazards[0] / 3 <= -np.log1p(-level) <= hazards[-1] * 3]
        if len(levels) < 2:
            levels = [float(f"{-np.expm1(-hazard):.1g}") for hazard in (hazards[0] / 2, hazards[-1] * 2)]
        axes.set_yticks(-np.log1p(-np.array(levels)), [f"{100 * level:g}%" for level in levels])
        charts.logarithmic_x(axes)
        axes.minorticks_off()
        axes.set(xlabel="Time", ylabel="Share failed")
        axes.legend(loc="lower right")

    return (
        Chart("Probability plot on Weibull scales, where a Weibull law is a straight line", draw)
        if times.size
        else None
    )


def fitted_survival(model: LifeModel) -> Chart:
    data = model.data
    name = "Turnbull" if data.inspected else "Kaplan-Meier"

    def draw(axes: "Axes") -> None:
        after, shown = data.turnbull() if data.inspected else data.kaplan_meier(), _thinned(data.times.size)
        if data.inspected:
            # Points and no steps, since nothing is known between inspections.
            found = shown[data.failed[shown] > 0]
            axes.plot(data.times[found], after[found], "o", color=charts.INK, markersize=4, label=name, clip_on=False)
        else:
            axes.step([0, *data.times[shown]], [1, *after[shown]], where="post", color=charts.INK, label=name)
        if (censored := shown[data.censored[shown] > 0]).size:
            axes.plot(data.times[censored], after[censored], "|", color=charts.INK, markersize=6, label="Censored")
        span = np.linspace(0, data.times[-1] * 1.1, 120)
        for fitted, style in _fitted_hazards(model, span):
            axes.plot(span, np.exp(-fitted), **style)
        depth = 1 - after[-1] or 1
        axes.set(xlabel="Time", ylabel="Surviving", xlim=(0, span[-1]), ylim=(max(0, 1 - 1.5 * depth), 1 + depth / 40))
        axes.yaxis.set_major_formatter(lambda value, _: f"{100 * value:.6g}%")
        axes.legend(loc="lower left")

    return Chart(f"The fitted laws compared with the {name} estimate", draw)
