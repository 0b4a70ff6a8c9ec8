"""The plots of growth and of failure modes."""

from collections.abc import Sequence
from itertools import accumulate
from typing import TYPE_CHECKING

from campaign.basics import charts
from campaign.basics.charts import Chart
from campaign.basics.text import printable, shortened
from campaign.rules.records.failures import ModeCount
from campaign.rules.verdict.growth import Growth

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_MODES = 10


def growth(found: Growth) -> Chart:
    terms, total = found.terms, found.ends[-1]

    def draw(axes: "Axes") -> None:
        for place, end in enumerate(found.ends[:-1]):
            axes.axvline(end, color=charts.MUTED, linestyle=":", linewidth=1, label=None if place else "Fix")
        if terms.timed:
            first = found.observed[0][0]
            times = [first + (total - first) * step / 60 for step in range(61)]
            levels = [found.current * (time / total) ** (1 - found.shape) for time in times]
            axes.plot(times, levels, color=charts.BLUE, linewidth=2, label="Estimate at that time")
            axes.set(xlabel=f"Time on test, all series ({terms.measured_in})", ylabel=f"MTBF ({terms.measured_in})")
            axes.set_ylim(0, 1.35 * max(*levels, *(level for _, level in found.observed)))
        else:
            axes.stairs(found.fitted, [0, *found.ends], baseline=None, color=charts.BLUE, linewidth=2, label="Estimate")
            axes.set(xlabel="Trials, all series", ylabel="Reliability")
            axes.locator_params(axis="x", integer=True)
            if terms.notation.percent:
                axes.yaxis.set_major_formatter(lambda level, _: f"{100 * level:.6g}%")
        label = "Mean so far, at each failure" if terms.timed else "Share of passes in a series"
        axes.plot(*zip(*found.observed, strict=True), "o", color=charts.INK, markersize=4, label=label, clip_on=False)
        axes.set_xlim(0, total)
        axes.legend(loc="upper left" if terms.timed else "best", ncols=3 if terms.timed else 1)

    return Chart(f"The estimated {terms.words.quantity} as testing went on", draw, 2.6)


def pareto(modes: Sequence[ModeCount]) -> Chart:
    """The bars lie down, so that long names can be read."""
    rest = sum(item.count for item in modes[MOST_MODES:])
    bars = [*modes[:MOST_MODES], *([ModeCount(f"{len(modes) - MOST_MODES:,} other modes", rest)] if rest else [])]
    counts = [item.count for item in bars]

    def draw(axes: "Axes") -> None:
        axes.figure.subplots_adjust(left=0.3)
        colours = [charts.BLUE if place < MOST_MODES else charts.MUTED for place in range(len(bars))]
        drawn = axes.barh(range(len(bars)), counts, color=colours, height=0.6)
        shares = (f"{100 * so_far // sum(counts)}%" for so_far in accumulate(counts))
        axes.bar_label(drawn, [f"{count:,} ({share})" for count, share in zip(counts, shares, strict=True)], padding=5)
        axes.set_yticks(range(len(bars)), [shortened(printable(item.mode), 32) for item in bars])
        axes.set(xlim=(0, 1.2 * max(counts)), ylim=(len(bars) - 0.5, -0.5))
        axes.set_xlabel("Failures (in brackets: the share of this mode and those above it)")
        axes.locator_params(axis="x", integer=True)
        axes.grid(False, axis="y")

    return Chart("Pareto chart: the failures of each mode, the commonest first", draw, 0.9 + 0.26 * len(bars))
