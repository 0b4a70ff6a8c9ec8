"""The pictures of a variables plan: each value, a histogram against the limits, and a normal probability plot."""

import math
from collections.abc import Sequence
from decimal import Decimal
from statistics import NormalDist
from typing import TYPE_CHECKING

from campaign.basics import charts
from campaign.basics.charts import Chart
from campaign.basics.summary import Grid, Section
from campaign.kinds.common.plots import ReliabilityPlots
from campaign.kinds.variables.wording import normality
from campaign.rules.protocol.wording import Counts
from campaign.rules.verdict.status import Status
from campaign.stats.variables.samples import mean_and_deviation

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from campaign.kinds.variables.terms import VariablesTerms


VALUES_IN_A_ROW = 8


class VariablesPlots(ReliabilityPlots):
    terms: "VariablesTerms"
    has_section = True

    def section(self, status: Status, counts: Counts) -> Section:
        return _measured_values(self.terms, status, counts)


def _measured_values(terms: "VariablesTerms", status: Status, counts: Counts) -> Section:
    grids = [
        _values(terms, name, ordinal, series.measures.values)
        for name, own in counts.items()
        for ordinal, series in enumerate(own, 1)
        if series.measures.values
    ]
    sample = status.judgement.active[0].tally.measures.values
    if len(sample) < 2:
        return Section("Measured values", grids=grids)
    remark = terms.words.remark_on_progress(status.judgement) or normality(sample)
    return Section("Measured values", [remark], [_histogram(terms, sample), _probability_plot(terms, sample)], grids)


def _values(terms: "VariablesTerms", name: str, ordinal: int, values: Sequence[Decimal]) -> Grid:
    rows = [
        [f"{start + 1}", *(f"{value:f}" for value in values[start : start + VALUES_IN_A_ROW])]
        for start in range(0, len(values), VALUES_IN_A_ROW)
    ]
    width = max(map(len, rows))
    unit = terms.measured_in
    return Grid(
        f"Series {ordinal} of {name}",
        ["From no.", *[">"] * (width - 1)],
        [row + [""] * (width - len(row)) for row in rows],
        f"In the order stored{f', and in {unit}' if unit else ''}. The first {terms.samples:,} are its sample.",
    )


def _histogram(terms: "VariablesTerms", sample: tuple[Decimal, ...]) -> Chart:
    factor = terms.rule.factor
    mean, deviation = map(float, mean_and_deviation(sample))

    def draw(axes: "Axes") -> None:
        bins = math.ceil(math.log2(len(sample))) + 1
        axes.hist(list(map(float, sample)), bins, color=charts.BLUE, alpha=0.75, edgecolor="white")
        sides = [(float(limit), sign) for limit, sign in ((terms.lower, -1), (terms.upper, 1)) if limit is not None]
        for place, (limit, sign) in enumerate(sides):
            axes.axvline(limit, color=charts.RED, linewidth=2, label=None if place else "Limit")
            reach = mean + sign * factor * deviation
            axes.axvline(reach, color=charts.INK, linestyle="--", label=None if place else "Mean ∓ k deviations")
        axes.set(xlabel=_axis_label(terms), ylabel="Values")
        axes.locator_params(axis="y", integer=True)
        axes.margins(y=0.3)
        axes.legend(loc="upper center", ncols=2, frameon=True, edgecolor="white")

    return Chart("The sample against its limits", draw, 2.3)


def _probability_plot(terms: "VariablesTerms", sample: tuple[Decimal, ...]) -> Chart:
    mean, deviation = map(float, mean_and_deviation(sample))

    def draw(axes: "Axes") -> None:
        law, size = NormalDist(), len(sample)
        # Blom's plotting positions.
        scores = [law.inv_cdf((rank - 0.375) / (size + 0.25)) for rank in range(1, size + 1)]
        ends = [scores[0] - 0.3, scores[-1] + 0.3]
        axes.plot([mean + score * deviation for score in ends], ends, color=charts.MUTED, linewidth=1)
        axes.plot(sorted(map(float, sample)), scores, "o", color=charts.BLUE, markersize=4)
        shares = [share for share in (0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999) if abs(law.inv_cdf(share)) < ends[1]]
        axes.set_yticks([law.inv_cdf(share) for share in shares], [f"{100 * share:g}%" for share in shares])
        axes.set(xlabel=_axis_label(terms), ylabel="Share below")

    return Chart("Normal probability plot, on which a normal sample lies along the line", draw, 2.3)


def _axis_label(terms: "VariablesTerms") -> str:
    unit = terms.measured_in
    return f"Value ({unit})" if unit else "Value"
