"""The pictures of a sequential test: its path between the two lines."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from campaign.basics import charts
from campaign.basics.charts import Chart
from campaign.basics.summary import Section
from campaign.kinds.common.plots import ReliabilityPlots
from campaign.rules.protocol.wording import Counts
from campaign.rules.verdict.judgement import Standing
from campaign.rules.verdict.status import Status
from campaign.stats.pass_fail.sequential_lines import Lines

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from campaign.kinds.sequential.planner import SequentialPlan
    from campaign.kinds.sequential.terms import SequentialTerms


# The size of the picture for the terminal, in characters.
WIDTH, MOST_ROWS = 60, 8


class SequentialPlots(ReliabilityPlots):
    terms: "SequentialTerms"
    has_section = True

    def section(self, status: Status, counts: Counts) -> Section:
        lines, series = self.terms.lines, counts[status.objects[0].name][-1]
        trials = series.trials - series.repeats
        path = [0, *sorted(mark.position for mark in series.marks), trials]
        chart = between_lines(lines, 1.1 * max(trials, lines.accept_at(len(series.marks) + 1)), path)
        return Section("Path between the lines", [self.terms.words.remark_on_progress(status.judgement) or ""], [chart])

    def sketch(self, standing: Standing, failure_places: Callable[[], Sequence[int]]) -> list[str]:
        places = failure_places()
        return path_lines(self.terms.lines, places, max([int(standing.done), *places]))


def plan_chart(plan: "SequentialPlan") -> Chart:
    lines = Lines(*map(Decimal, (plan.accept_intercept, plan.reject_intercept, plan.trials_per_failure)))
    end = max(plan.accept_at[3], 2.5 * max(plan.expected_trials, plan.expected_trials_at_requirement))
    return between_lines(lines, end)


def between_lines(lines: Lines, end: float, path: Sequence[int] = ()) -> Chart:
    """Up to the trial `end`. A `path` is 0, the place of each failure, and the trials so far."""

    def draw(axes: "Axes") -> None:
        gap = float((lines.accept - lines.reject) / lines.slope)
        accept, reject = (
            [(trials - float(intercept)) / float(lines.slope) for trials in (0, end)]
            for intercept in (lines.accept, lines.reject)
        )
        top = max(reject[1] + 0.3 * gap, len(path) - 1.5)
        axes.fill_between([0, end], accept, -gap, color=charts.GREEN, alpha=0.1, linewidth=0)
        axes.fill_between([0, end], reject, top, color=charts.RED, alpha=0.08, linewidth=0)
        axes.plot([0, end], accept, color=charts.GREEN, linewidth=2)
        axes.plot([0, end], reject, color=charts.RED, linewidth=2, linestyle="--")
        axes.text(0.97, 0.07, "Accept", color=charts.GREEN, ha="right", weight="bold", transform=axes.transAxes)
        axes.text(0.03, 0.9, "Reject", color=charts.RED, weight="bold", transform=axes.transAxes)
        if path:
            failures = [*range(len(path) - 1), len(path) - 2]
            axes.step(path, failures, where="post", color=charts.BLUE, linewidth=2, clip_on=False, zorder=3)
            axes.plot(path[-1:], failures[-1:], "o", color=charts.BLUE, clip_on=False, zorder=3)
        else:
            axes.text(end / 2, (sum(accept) + sum(reject)) / 4, "Continue", ha="center", va="center", weight="bold")
        axes.set(xlim=(0, end), ylim=(0, top), xlabel="Trials so far", ylabel="Failures so far")
        axes.locator_params(integer=True)

    subject = "The current series between the accept and reject lines" if path else "The accept and reject lines"
    return Chart(f"{subject}, as failures against trials", draw)


def path_lines(lines: Lines, failures_at: Sequence[int], trials: int) -> list[str]:
    """A row for each of the latest counts of failures, the highest first, and a column for each stretch of trials."""
    failures = len(failures_at)
    counts = range(failures + 1, max(failures + 1 - MOST_ROWS, -1), -1)
    stays = list(zip([0, *failures_at], [*failures_at, trials], strict=True))
    first = min(stays[counts[-1]][0], max(lines.reject_by(counts[-1]), 0))
    span = max(trials, lines.accept_at(counts[0])) * 1.05 - first

    def column(trial: int) -> int:
        return min(int((trial - first) * WIDTH / span), WIDTH - 1)

    def row(count: int) -> str:
        accept, reject = column(lines.accept_at(count)), lines.reject_by(count)
        cells = [
            "x" if reject > first and place <= column(reject) else "+" if place >= accept else " "
            for place in range(WIDTH)
        ]
        if count <= failures:
            start, end = map(column, stays[count])
            cells[start : end + 1] = "-" * (end - start) + ("O" if count == failures else "/")
        return f"{count:>8,} |{''.join(cells)}"

    scale = f"{f'trial {first:,}':<{WIDTH // 2}}{f'{first + span:,.0f}':>{WIDTH // 2}}"
    return ["Failures  O is now; x has failed, + is accepted", *map(row, counts), f"{'':10}{scale}"]
