"""The tables and pictures of a variables plan: its values, a histogram against the limits, and a probability plot."""

import math
from collections.abc import Sequence
from decimal import Decimal
from statistics import NormalDist, mean
from typing import TYPE_CHECKING

from campaign.basics import charts, formats
from campaign.basics.charts import Chart
from campaign.basics.summary import Grid, Section
from campaign.kinds.common.plots import ReliabilityPlots
from campaign.kinds.variables.rule import Moments
from campaign.kinds.variables.wording import lower_limit, normality, upper_limit
from campaign.rules.protocol.wording import Counts
from campaign.rules.records.series import Tally
from campaign.rules.verdict.status import Status
from campaign.stats.variables.samples import ValueLaw, from_scale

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
        _values(terms, f"Series {ordinal}" + f" of {name}" * status.judgement.several_objects, series.measures.values)
        for name, own in counts.items()
        for ordinal, series in enumerate(own, 1)
        if series.measures.values
    ]
    tally = status.judgement.active[0].tally if status.objects else Tally()
    sample, moments = tally.measures.values, terms.rule.moments(tally)
    if len(sample) < 2:
        return Section("Measured values", grids=grids)
    remark = terms.words.remark_on_progress(status.judgement) or normality(sample, terms.value_law)
    pictures = [_histogram(terms, tally), *([_probability_plot(terms, sample, moments)] if moments else [])]
    tables = [_against_specification(terms, tally, status), *_by_lot(terms, tally), *grids]
    return Section("Measured values", [remark], pictures, tables)


def _against_specification(terms: "VariablesTerms", tally: Tally, status: Status) -> Grid:
    sample, (lower, upper) = tally.measures.values, terms.rule.tolerance_limits(tally)
    rows = [
        ["Specification", *("–" if limit is None else f"{limit:f}" for limit in (terms.lower, terms.upper))],
        ["Tolerance limit", "–" if lower is None else lower_limit(lower), "–" if upper is None else upper_limit(upper)],
        ["Least and greatest value", f"{min(sample):f}", f"{max(sample):f}"],
    ]
    where = "between the tolerance limits" if terms.sides > 1 else "inside the tolerance limit"
    meaning = terms.words.of_sample_alone(status) or (
        f"With {formats.percent(terms.confidence)} confidence, at least {formats.percent(terms.reliability)} of all "
        f"values lie {where}{terms.words.condition}."
    )
    return Grid(
        "The sample against the specification",
        ["~" + _axis_label(terms), ">Lower", ">Upper"],
        rows,
        None if lower is None and upper is None else meaning,
    )


def _by_lot(terms: "VariablesTerms", tally: Tally) -> list[Grid]:
    rows = [
        [lot, f"{len(values):,}", formats.figure(float(mean(values)), 6), f"{min(values):f}", f"{max(values):f}"]
        for lot, values in terms.rule.values_by_lot(tally).items()
    ]
    note = None
    if (p_value := terms.rule.lots_p_value(tally)) is not None:
        finding = (
            "finds no difference between" if terms.rule.lots_differ(tally) is None else "finds a difference between"
        )
        note = f"An analysis of variance {finding} the lots' means at the 1% level (p = {formats.figure(p_value, 2)})."
    return [Grid("The sample by lot", ["~Lot", ">Values", ">Mean", ">Least", ">Greatest"], rows, note)] if rows else []


def _values(terms: "VariablesTerms", title: str, values: Sequence[Decimal]) -> Grid:
    rows = [
        [f"{start + 1}", *(f"{value:f}" for value in values[start : start + VALUES_IN_A_ROW])]
        for start in range(0, len(values), VALUES_IN_A_ROW)
    ]
    width = max(map(len, rows))
    unit = terms.measured_in
    return Grid(
        title,
        ["From no.", *[">"] * (width - 1)],
        [row + [""] * (width - len(row)) for row in rows],
        f"In the order stored{f', and in {unit}' if unit else ''}. The sample is {terms.words.sample()}.",
    )


def _histogram(terms: "VariablesTerms", tally: Tally) -> Chart:
    sample, reaches = tally.measures.values, terms.rule.tolerance_limits(tally)

    def draw(axes: "Axes") -> None:
        bins = math.ceil(math.log2(len(sample))) + 1
        axes.hist(list(map(float, sample)), bins, color=charts.BLUE, alpha=0.75, edgecolor="white")
        for place, limit in enumerate(limit for limit in (terms.lower, terms.upper) if limit is not None):
            axes.axvline(float(limit), color=charts.RED, linewidth=2, label=None if place else "Specification")
        for place, reach in enumerate(reach for reach in reaches if reach is not None and math.isfinite(reach)):
            axes.axvline(reach, color=charts.INK, linestyle="--", label=None if place else "Tolerance limit")
        axes.set(xlabel=_axis_label(terms), ylabel="Values")
        axes.locator_params(axis="y", integer=True)
        axes.margins(y=0.3)
        axes.legend(loc="upper center", ncols=2, frameon=True, edgecolor="white")

    return Chart("The sample against its limits", draw, 2.3)


def _probability_plot(terms: "VariablesTerms", sample: tuple[Decimal, ...], moments: Moments) -> Chart:
    law = terms.value_law

    def draw(axes: "Axes") -> None:
        normal, size = NormalDist(), len(sample)
        # Blom's plotting positions.
        scores = [normal.inv_cdf((rank - 0.375) / (size + 0.25)) for rank in range(1, size + 1)]
        ends = [scores[0] - 0.3, scores[-1] + 0.3]
        line = [float(from_scale(law, moments.mean + Decimal(score) * moments.deviation)) for score in ends]
        axes.plot(line, ends, color=charts.MUTED, linewidth=1)
        axes.plot(sorted(map(float, sample)), scores, "o", color=charts.BLUE, markersize=4)
        shares = [share for share in (0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999) if abs(normal.inv_cdf(share)) < ends[1]]
        axes.set_yticks([normal.inv_cdf(share) for share in shares], [f"{100 * share:g}%" for share in shares])
        axes.set(xlabel=_axis_label(terms), ylabel="Share below")
        if law is ValueLaw.LOGNORMAL:
            charts.logarithmic_x(axes)

    return Chart(f"{law.capitalize()} probability plot, on which a {law} sample lies along the line", draw, 2.3)


def _axis_label(terms: "VariablesTerms") -> str:
    unit = terms.measured_in
    return f"Value ({unit})" if unit else "Value"
