"""The pictures of a life test: how long each unit ran, and how much the bound leans on the shape."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from campaign.basics import charts, formats
from campaign.basics.charts import Chart
from campaign.basics.summary import Grid, Section
from campaign.basics.text import printable, shortened
from campaign.kinds.common.plots import ReliabilityPlots, units_grid
from campaign.rules.protocol.wording import Counts
from campaign.rules.records.series import SeriesCount, Timing
from campaign.rules.trials.units import Unit, units_in
from campaign.rules.verdict.judging import judge
from campaign.rules.verdict.status import Status, status_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from campaign.kinds.life.terms import LifeTerms


MOST_BARS = 30
OTHER_SHAPES = tuple(map(Decimal, ("0.5", "0.75", "1", "1.25", "1.5")))


class _Bar(NamedTuple):
    label: str
    duration: float
    failed: bool


class LifePlots(ReliabilityPlots):
    terms: "LifeTerms"
    has_section = True

    def section(self, status: Status, counts: Counts) -> Section:
        bars = [bar for item in status.objects for bar in _bars(status, item.name, counts[item.name][-1])]
        grids = units_grid(self.terms, status, counts)
        grids += [_other_shapes(self.terms, status, counts, self.terms.shape)] if self.terms.shape else []
        return Section("Time on test", charts=[_times(self.terms, bars)] if bars else [], grids=grids)


def _bars(status: Status, name: str, series: SeriesCount) -> list[_Bar]:
    """One for each serial, and one for each entry that has none."""
    owner = f"{name}: " if len(status.objects) > 1 else ""
    return [
        _Bar(owner + _label(unit), float(unit.time), unit.failed) for unit in units_in(series.rows, Timing.UNIT_TOTAL)
    ]


def _label(unit: Unit) -> str:
    return f"{unit.count:,} of lot {unit.lot}" if unit.lot and not unit.serial else unit.label


def _times(terms: "LifeTerms", bars: Sequence[_Bar]) -> Chart:
    labelled = len(bars) <= MOST_BARS
    shown = bars if labelled else sorted(bars, key=lambda bar: -bar.duration)

    def draw(axes: "Axes") -> None:
        places, durations = range(len(shown)), [bar.duration for bar in shown]
        if labelled:
            axes.figure.subplots_adjust(left=0.24)
            axes.barh(places, durations, color=charts.BLUE, height=0.55)
            axes.set_yticks(places, [shortened(printable(bar.label), 26) for bar in shown])
        else:
            # Entries of one length share a step, so that many thousands make a small picture.
            edges = [0, *(place for place in places[1:] if durations[place - 1] - durations[place] > 0), len(shown)]
            edges = [*edges[: -1 : len(edges) // 400 + 1], len(shown)]
            heights = [durations[end - 1] for end in edges[1:]]
            axes.stairs(heights, edges, orientation="horizontal", fill=True, color=charts.BLUE)
            axes.set_ylabel("Entries, longest first")
        if failed := [(bar.duration, place) for place, bar in enumerate(shown) if bar.failed]:
            axes.plot(*zip(*failed, strict=True), "X", color=charts.RED, markersize=8, label="Failed", clip_on=False)
        axes.axvline(float(1 / terms.on_test.per_duration), color=charts.MUTED, linestyle=":", label="One mission")
        if terms.test_multiple:
            axes.axvline(float(terms.planned_duration), color=charts.INK, linestyle="--", label="Planned length")
        axes.set(ylim=(len(shown) - 0.4, -0.6 - 0.15 * len(shown) - 0.6), xlabel=f"Time on test ({terms.measured_in})")
        axes.grid(False, axis="y")
        axes.legend(loc="upper left", ncols=3, frameon=True, edgecolor="white", borderpad=0.1)

    return Chart("Each unit's time in the current series", draw, 1.1 + 0.2 * len(bars) if labelled else 2.9)


def _other_shapes(terms: "LifeTerms", status: Status, counts: Counts, assumed: Decimal) -> Grid:
    rows = []
    for multiple in OTHER_SHAPES:
        bound = _bound_under(replace(terms, shape=assumed * multiple), terms, status, counts)
        remark = "as assumed" if multiple == 1 else ""
        rows.append([formats.plain(assumed * multiple), terms.words.bound(bound), remark])
    return Grid(
        "If the shape is not as assumed",
        [">Weibull shape", ">Reliability shown", ""],
        rows,
        "The test cannot check the shape, so the result holds only if the assumed shape is right.",
    )


def _bound_under(other: "LifeTerms", assumed: "LifeTerms", status: Status, counts: Counts) -> float:
    """The overall bound, if other terms were the true ones."""
    if not other.earns_by_age:
        # The trials are the same, and only what each one shows of a mission changes.
        return other.per_mission(float(assumed.per_trial(Decimal(status.bounds.overall))))
    records = [
        replace(
            item.record,
            series=tuple(
                other.rule.tally(other.ages.count(own.rows, closed=place < len(item.record.closed)))
                for place, own in enumerate(counts[item.record.name])
            ),
        )
        for item in status.judgement.standings
    ]
    return status_of(status.name, judge(other, records)).bounds.overall
