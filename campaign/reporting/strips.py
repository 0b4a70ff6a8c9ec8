"""The geometry of a series' picture: a strip of passes, with marks for failures, the required length and the fix."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from campaign.rules.history import Failure, SeriesHistory

WIDTH = 300
# Beyond this many trials, single cells would blur, and the strip is drawn solid.
MOST_CELLS = 75
# Failures closer together than this share a mark.
MARK_WIDTH = 7


@dataclass(frozen=True)
class Strip:
    """Lengths are in the picture's units. `cell` is one trial's width, or None for a solid strip."""

    series: SeriesHistory
    done: float
    required: float
    cell: float | None
    failures: tuple[float, ...]


def strips(series: Sequence[SeriesHistory], failures: Sequence[Failure]) -> dict[str, list[Strip]]:
    """Each object's strips, drawn to one scale."""
    positions, longest = defaultdict(list), defaultdict[str, int](int)
    for failure in failures:
        positions[failure.object, failure.series].append(failure.position)
    for item in series:
        longest[item.object] = max(longest[item.object], item.trials, item.required)
    found = defaultdict(list)
    for item in series:
        unit = WIDTH / longest[item.object]
        marks: list[float] = []
        for position in positions[item.object, item.series]:
            centre = round((position - 0.5) * unit, 1)
            if not marks or centre - marks[-1] >= MARK_WIDTH:
                marks.append(centre)
        done = max(round(item.trials * unit, 1), 1) if item.trials else 0
        cell = round(unit, 3) if longest[item.object] <= MOST_CELLS else None
        found[item.object].append(Strip(item, done, round(item.required * unit, 1), cell, tuple(marks)))
    return dict(found)
