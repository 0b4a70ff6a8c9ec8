"""The geometry of a series' picture: a strip of passes, with marks for failures, the required length and the fix."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from campaign.rules.records.history import Failure, SeriesHistory

WIDTH = 300
# Beyond this many trials, single cells would blur, and the strip is drawn solid.
MOST_CELLS = 75
# Failures closer together than this share a mark.
MARK_WIDTH = 7


@dataclass(frozen=True)
class Strip:
    """The picture of one series, in its own units. `cell` is one trial's width, or None for a solid strip.

    `failures` are the centres of the marks, and `failed_spans` the start and end of each stretch of failed trials.
    """

    series: SeriesHistory
    done: float
    required: float
    cell: float | None
    failures: tuple[float, ...]
    failed_spans: tuple[tuple[float, float], ...]


def strips(series: Sequence[SeriesHistory], failures: Sequence[Failure]) -> dict[str, list[Strip]]:
    """Each object's strips, drawn to one scale."""
    positions, longest = defaultdict(list), defaultdict[str, int](int)
    for failure in (failure for failure in failures if not failure.survived):
        positions[failure.object, failure.series].append(failure.position)
    for item in series:
        longest[item.object] = max(longest[item.object], item.trials - item.repeats, item.required or 1)
    found = defaultdict(list)
    for item in series:
        unit = WIDTH / longest[item.object]
        marks: list[float] = []
        failed = sorted(positions[item.object, item.series])
        for position in failed:
            centre = round((position - 0.5) * unit, 1)
            if not marks or centre - marks[-1] >= MARK_WIDTH:
                marks.append(centre)
        done = max(round((item.trials - item.repeats) * unit, 1), 1) if item.trials else 0
        cell = round(unit, 3) if longest[item.object] <= MOST_CELLS else None
        found[item.object].append(
            Strip(
                series=item,
                done=done,
                required=round((item.required or 0) * unit, 1),
                cell=cell,
                failures=tuple(marks),
                failed_spans=_spans(failed, unit),
            )
        )
    return dict(found)


def _spans(positions: Sequence[int], unit: float) -> tuple[tuple[float, float], ...]:
    """Failures that the picture could not tell apart share a span."""
    spans: list[tuple[float, float]] = []
    for position in positions:
        start, end = round((position - 1) * unit, 1), round(position * unit, 1)
        spans.append((spans.pop()[0] if spans and start - spans[-1][1] < 1 else start, end))
    return tuple(spans)
