"""Units: the samples of an object that trials are made on, told apart by their serials."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from campaign.basics.text import folded


def unit_key(serial: str) -> str:
    """The form in which serials are compared: as names are, and without the leading zeros that a spreadsheet drops."""
    return folded(serial).lstrip("0") or "0"


class UnitTrials(NamedTuple):
    """The `size` trials of one `unit` that were recorded together, numbered from `first`."""

    first: int
    size: int
    at: int
    failed: bool
    unit: str


def repeats_among(passes: int, unit_is_fresh: bool) -> int:
    """How many passes of one unit earn nothing in a campaign of fresh units."""
    return passes - unit_is_fresh


def repeated_passes(series: Iterable[UnitTrials]) -> Iterator[UnitTrials]:
    """The passes that earn nothing because their series had had their unit. The trials come in order of entry."""
    seen = set()
    for trials in series:
        if not trials.failed and (repeats := repeats_among(trials.size, trials.unit not in seen)):
            yield trials._replace(size=repeats)
        seen.add(trials.unit)
