"""Plots of a bound against the length of the test, and of trials against reliability."""

import math
from decimal import Decimal
from itertools import product
from typing import TYPE_CHECKING

from campaign.basics import charts, formats
from campaign.basics.charts import Chart
from campaign.basics.formats import counted
from campaign.basics.values import complement
from campaign.rules.records.lookups import Bound, MtbfBound, PlanTable
from campaign.stats.pass_fail.bounds import fixed_lower

if TYPE_CHECKING:
    from matplotlib.axes import Axes

POINTS = 120
MOST_TICKS = 8
_COLOURS = (charts.BLUE, charts.AMBER, charts.GREEN, charts.RED)
_DASHES = ("-", "--", "-.", ":")


def bound(result: Bound) -> Chart:
    length, failures = result.trials or min(result.runs), result.failures or 0
    end, risk = max(3 * length, result.planned or 0, 10), complement(result.confidence)
    lengths = sorted({length, *(failures + (end - failures) * step // POINTS for step in range(POINTS + 1))})
    scale = f"Trials, with {counted(failures, 'failure')} among them" if result.trials else "Passes before a failure"

    def draw(axes: "Axes") -> None:
        # The axis holds reliability − 1. With no failure, the bound from so many trials is that from such a run.
        shortfall = result.lower_bound - 1
        curve = [fixed_lower(trials, failures, risk) - 1 for trials in lengths]
        axes.plot(lengths, curve, color=charts.BLUE, linewidth=2)
        label = f"This result: {formats.lower(result.lower_bound)} at {length:,}"
        axes.plot([length], [shortfall], "o", color=charts.RED, label=label, clip_on=False, zorder=3)
        if result.planned:
            axes.axvline(result.planned, color=charts.MUTED, linestyle=":", label=f"Planned: {result.planned:,}")
        axes.set(xlim=(0, 1.02 * end), ylim=(max(-1, min(3 * shortfall, -1e-15)), 0), xlabel=scale)
        axes.set_ylabel(f"Lower bound at {formats.percent(result.confidence)} confidence")
        axes.figure.subplots_adjust(left=0.14)
        axes.locator_params(axis="x", integer=True, nbins=7)
        axes.locator_params(axis="y", steps=[1, 2, 5, 10])
        axes.xaxis.set_major_formatter(lambda value, _: formats.figure(value))
        axes.yaxis.set_major_formatter(charts.shortfall_label)
        axes.legend(loc="lower right")

    return Chart(
        f"The lower bound against the {'number of trials' if result.trials else 'passes before a failure'}", draw
    )


def mtbf_bound(result: MtbfBound) -> Chart:
    time, lower = float(result.time), result.mtbf_lower_bound

    def draw(axes: "Axes") -> None:
        axes.plot([0, 3 * time], [0, 3 * lower], color=charts.BLUE, linewidth=2)
        axes.plot([time], [lower], "o", color=charts.RED, label=f"This result: {formats.figure_down(lower)}")
        axes.set(xlim=(0, 3 * time), ylim=(0, 3 * lower))
        axes.set_xlabel(f"Time on test, with {counted(result.failures, 'failure')}")
        axes.set_ylabel(f"MTBF at {formats.percent(result.confidence)} confidence")
        axes.figure.subplots_adjust(left=0.16)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: formats.figure(value))
        axes.legend(loc="lower right")

    return Chart("The lower bound against the time on test", draw)


def table(result: PlanTable) -> Chart:
    """A colour for each confidence and a dash for each allowance, for as many as can be told apart."""
    colours = dict(zip(dict.fromkeys(result.confidences), _COLOURS, strict=False))
    allowances = sorted(set(result.failures))
    if len(colours) > 1 or len(allowances) > len(_DASHES):
        allowances = sorted({*allowances[:1], *allowances[-1:]})
    dashes = dict(zip(allowances, _DASHES, strict=False))
    trials = {(cell.reliability, cell.confidence, cell.failures): cell.trials for cell in result.plans}
    targets = sorted(set(result.reliabilities))

    def draw(axes: "Axes") -> None:
        places = list(map(_nines, targets))
        for (confidence, colour), (failures, dash) in product(colours.items(), dashes.items()):
            needed = [trials[target, confidence, failures] for target in targets]
            axes.semilogy(places, needed, color=colour, linestyle=dash, linewidth=1.1, marker="o", markersize=2.5)
        for confidence, colour in colours.items():
            axes.plot([], [], color=colour, linewidth=4, label=f"{formats.percent(confidence)} confidence")
        for failures, dash in dashes.items():
            axes.plot([], [], color=charts.INK, linestyle=dash, label=f"{counted(failures, 'failure')} allowed")
        ticks = _spaced(targets)
        axes.set_xticks(list(map(_nines, ticks)), [charts.shortfall_label(-float(complement(tick))) for tick in ticks])
        low, high = min(trials.values(), default=1), max(trials.values(), default=1)
        axes.set_ylim(10 ** math.floor(math.log10(low)), 10 ** (math.floor(math.log10(high)) + 1))
        axes.yaxis.set_major_formatter(lambda value, _: formats.figure(value))
        axes.minorticks_off()
        axes.figure.subplots_adjust(left=0.14, right=0.76)
        axes.set(xlabel="Reliability to demonstrate", ylabel="Trials")
        axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1))

    whole = len(colours) * len(dashes) * len(targets) == len(trials)
    part = "" if whole else ", for some of the table's plans"
    return Chart(f"Trials against reliability, on logarithmic scales{part}", draw, 3.4)


def _nines(reliability: Decimal) -> float:
    return -float(complement(reliability).log10())


def _spaced(targets: list[Decimal]) -> list[Decimal]:
    """The targets whose labels do not run into each other."""
    kept = targets[:1]
    for target in targets[1:]:
        if _nines(target) - _nines(kept[-1]) >= (_nines(targets[-1]) - _nines(targets[0])) / MOST_TICKS:
            kept.append(target)
    return kept
